"""The values in one element of a FET file, taken as FET 7 takes them, slips and all."""

import re
from collections.abc import Collection, Iterable, Mapping
from xml.etree.ElementTree import Element

from ilstq.io import xml
from ilstq.io.fet.account import Account
from ilstq.io.fet.spelling import UNNAMED, respell, shown
from ilstq.model import limits
from ilstq.model.errors import InputError, quote, unknown

UNITS = 100_000
"""The cost of one of FET's soft conflicts."""

MOST_INTEGER = 2**31 - 1

# The tag that may say how often another is given.
_COUNTS = {"Activity_Id": "Number_of_Activities"} | {
    tag: f"Number_of_{tag}s"
    for tag in (
        *("Break_Time", "Not_Available_Time", "Selected_Time_Slot"),
        *("Preferred_Room", "Preferred_Starting_Time", "Preferred_Time_Slot"),
    )
}
_INTEGER = re.compile(r"\s*([+-]?)0*(\d{1,10})\s*", re.ASCII)
_DECIMAL = re.compile(r"[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|nan|inf)", re.ASCII | re.I)
_YES, _NO = ("true", "yes", "1"), ("false", "no", "0")


class Entry:
    """An element. Its account learns which of its children are read, and of every slip."""

    def __init__(self, node: Element, account: Account, spellings: Mapping[str, str] = {}) -> None:
        if spellings:
            respell(node, spellings)
        self.node, self.account = node, account
        self._asked = account.open(node)

    def error(self, message: str) -> InputError:
        return xml.error(self.node, message)

    def note(self, message: str) -> None:
        """Tell the user something about this element, which its Id or name helps to find."""
        known_by = self.node.findtext("Id") or self.node.findtext("Name")
        place = f"<{self.node.tag}> {quote(known_by)}" if known_by else f"<{self.node.tag}>"
        self.account.note(message, place)

    def skip(self) -> None:
        """Leave the rest of it unread, as it has no effect or a note covers it."""
        self.account.close(self.node)

    def has(self, tag: str) -> bool:
        return self.node.find(tag) is not None

    def expect(self, tags: Iterable[str]) -> None:
        """Answer for the children with these tags."""
        self._asked.update(tags)

    def nodes(self, tag: str) -> list[Element]:
        """The children with a tag, for which the caller then answers."""
        self._asked.add(tag)
        found = self.node.findall(tag)
        if tag in _COUNTS and (count := self.number(_COUNTS[tag], len(found))) != len(found):
            raise self.error(f"<{_COUNTS[tag]}> is {count}, but it lists {len(found)}")
        return found

    def entries(self, tag: str, spellings: Mapping[str, str] = {}) -> list["Entry"]:
        """The children with a tag that hold tags themselves."""
        return [Entry(node, self.account, spellings) for node in self.nodes(tag)]

    def texts(self, tag: str) -> list[str]:
        """The text of each child with a tag."""
        return [self._plain(node) for node in self.nodes(tag)]

    def text(self, tag: str, default: str | None = None) -> str:
        """The text of a tag, or of its last repeat. Without a default, the tag must be there."""
        self._asked.add(tag)
        if len(found := self.node.findall(tag)) > 1:
            self.note(f"<{tag}> is repeated. As in FET, the last one counts.")
        if found:
            return self._plain(found[-1])
        if default is None:
            raise self.error(f"<{tag}> is missing")
        return default

    def _plain(self, node: Element) -> str:
        if len(node) or (node.attrib and not node.text):
            raise self.error(f"<{node.tag}> holds tags or attributes in place of text")
        return shown(node.text or "")

    def integer(self, tag: str, text: str) -> int:
        """The whole number that FET finds in the text of a tag."""
        if found := _INTEGER.fullmatch(text):
            number = int(found[1] + found[2])
            if abs(number) <= MOST_INTEGER:
                return number
        self.note(f"<{tag}> {quote(text)} is read as 0, as in FET.")
        return 0

    def number(
        self, tag: str, default: int | None = None, low: int = 0, high: int = MOST_INTEGER
    ) -> int:
        """The whole number in a tag. Without a default, the tag must be there."""
        if default is not None and not self.has(tag):
            return default
        text = self.text(tag)
        if low <= (number := self.integer(tag, text)) <= high:
            return number
        raise self.error(
            f"<{tag}> must be a whole number from {low:,} to {high:,}, not {quote(text)}"
        )

    def amount(self, tag: str, default: int | None = None, low: int = 0) -> int:
        """A number of hours, days or pupils. One that no school can reach is cut short."""
        if (number := self.number(tag, default, low)) > limits.COUNT:
            self.note(f"<{tag}> is read as {limits.COUNT:,}, which is the most that ilstq counts.")
        return min(number, limits.COUNT)

    def flag(self, tag: str, default: bool) -> bool:
        """A tag that FET takes as false unless it says "true", "yes" or "1"."""
        text = self.text(tag, "true" if default else "false")
        if text not in _YES + _NO:
            self.note(f"<{tag}> {quote(text)} is read as false, as in FET.")
        return text in _YES

    def switch(self, tag: str, usual: bool) -> bool:
        """A tag that has its usual value in FET unless it, or a repeat, is just the other word."""
        texts, other = self.texts(tag), "false" if usual else "true"
        value = usual != (other in texts)
        if texts not in ([], ["true"], ["false"]):
            said = " and ".join(map(quote, texts[:3]))
            self.note(f"<{tag}> {said} is read as {str(value).lower()}, as in FET.")
        return value

    def name(self, tag: str, known: Collection[str], *, optional: bool = False) -> str:
        """The text of a tag, which is one of `known`; or, if `optional`, empty."""
        name = self.text(tag, "" if optional else None)
        return name if optional and not name else self._known(tag, name, known)

    def names(self, tag: str, known: Collection[str]) -> tuple[str, ...]:
        """The same for a tag that may repeat. An empty one names nothing, unless that is known."""
        names = (name for name in self.texts(tag) if name or UNNAMED in known)
        return tuple({self._known(tag, name, known): None for name in names})

    def _known(self, tag: str, name: str, known: Collection[str]) -> str:
        if (name or UNNAMED) not in known:
            raise self.error(unknown(f"<{tag}>", name, known))
        return name or UNNAMED

    def percent(self) -> float:
        """A constraint's weight, as FET's screens show it."""
        tag = "Weight_Percentage"
        if self.has_percent():
            return float(self.text(tag))
        said = quote(self.text(tag)) if self.has(tag) else "is missing, and"
        self.note(f"<{tag}> {said} is read as 0, as in FET.")
        return 0

    def has_percent(self) -> bool:
        """Whether its weight is there, and is a number."""
        return bool(_DECIMAL.fullmatch(self.text("Weight_Percentage", "").strip()))

    def weight(self) -> int | None:
        """What it costs to break this constraint once. None if it is hard."""
        if not 0 <= (percent := self.percent()) <= 100:
            text = self.text("Weight_Percentage")
            raise self.error(f"the weight must be a number from 0 to 100, not {quote(text)}")
        return None if percent == 100 else round(percent * UNITS / 100)
