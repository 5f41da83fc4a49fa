"""The class, teacher and room cells of a lesson: names, and choices such as "any lab (same)"."""

import re
from collections.abc import Callable, Collection
from typing import NamedTuple

from ilstq.io.tables import layout, quotes, slips
from ilstq.io.tables.roster import POOL, Roster
from ilstq.io.tables.spelling import key
from ilstq.io.tables.table import Row, number
from ilstq.model import limits
from ilstq.model.errors import InputError, nearest, quote
from ilstq.model.instance import Instance
from ilstq.model.names import ALL, means_all
from ilstq.model.requirement import JOINER, KINDS, Choice, Requirement

_OR = r"(?i)\sor\s"
_ANY = re.compile(r"(?i)any(?:\s+|$)")
_MARK = re.compile(r"(?i)\((?:(same|optional)|(cost|load|role)[ :]+([^()]+))\)$")
SIGNS = re.compile(r"(?i)/|(^|\s)or(\s|$)|^any(\s|$)|\((same|optional|cost|load|role)\b")
"""A name that holds one of these is written in quotes."""


class Entry(NamedTuple):
    """Someone or something that a lesson takes, and what it adds to their load."""

    who: str | Choice
    load: int | None = None


def read(text: str, kind: str, row: Row, roster: Roster, alone: Collection[str]) -> list[Entry]:
    """The entries of a cell. `alone` has the key of each name that a lesson gives by itself."""
    if roster.version == 1:
        return [Entry(roster.add(kind, typed, row)) for typed in roster.split(text)]
    return [_entry(typed, kind, row, roster, alone) for typed in roster.split(text)]


def _entry(typed: str, kind: str, row: Row, roster: Roster, alone: Collection[str]) -> Entry:
    if (kind, typed) in roster.listed:
        return Entry(str(typed))
    options = quotes.split(typed, _OR)
    if kind == "room" and _are_rooms(parts := quotes.split(typed, "/"), roster, alone):
        options = [option for part in parts for option in quotes.split(part, _OR)]
    among, costs, marks, is_open = list[str](), {}, dict[str, str](), len(options) > 1
    for option in options:
        text, own = _without_marks(option)
        if among and not (key(text) in alone or roster.find(kind, text)):
            text = slips.completed(text, among[0])
        name, is_set = _candidate(text, kind, row, roster)
        among.append(name)
        is_open |= is_set
        if "cost" in own:
            costs[name] = number(0, limits.WEIGHT)(own["cost"])
        marks |= own
    load = number(0, limits.COUNT)(marks.pop("load")) if "load" in marks else None
    if ALL in costs:
        raise InputError(f"a cost belongs to a named {kind} or {POOL}")
    if not (is_open or marks):
        return Entry(among[0], load)
    same, optional, role = "same" in marks, "optional" in marks, roster.text(marks.get("role", ""))
    return Entry(
        Choice(among, costs=costs, same=same, optional=optional, role=role, kind=kind), load
    )


def _are_rooms(parts: list[str], roster: Roster, alone: Collection[str]) -> bool:
    """Whether a slash parts two rooms, as in Lab 1/Lab 2, and is no part of a name such as B/12."""
    names = [_without_marks(part)[0] for part in parts]
    known = all(key(n) in alone or roster.find("room", n) or roster.find(POOL, n) for n in names)
    stems = {re.sub(r"\s*\d+$|\s+\S+$", "", name.casefold()) for name in names}
    return len(parts) > 1 and (known or (len(stems) == 1 and "" not in stems))


def _without_marks(text: str) -> tuple[str, dict[str, str]]:
    marks: dict[str, str] = {}
    while mark := _MARK.search(quotes.mask(text)):
        if (word := (mark[1] or mark[2]).lower()) in marks:
            raise InputError(f"({word}) is said twice")
        marks[word] = text[mark.start(3) : mark.end(3)].strip()
        text = text[: mark.start()].rstrip()
    if not text:
        raise InputError("a name must come before the brackets")
    return text, marks


def _candidate(text: str, kind: str, row: Row, roster: Roster) -> tuple[str, bool]:
    """A name, and whether it leaves something to choose."""
    if not (start := _ANY.match(text)):
        pool = None if roster.find(kind, text) else roster.find_pool(kind, text)
        return (pool, True) if pool is not None else (roster.add(kind, text, row), False)
    rest = text[start.end() :]
    for name in roster.find_pool(kind, rest), roster.find(kind, rest):
        if name is not None:
            return name, True
    if key(rest) in ("", kind):
        return ALL, True
    near = nearest(rest, roster.pools[kind])
    fix = f"did you mean {quote(near)}?" if near else f"list some on {layout.LISTS[kind].title()}"
    raise InputError(f"no {kind} is of the {POOL} {quote(rest)}; {fix}")


def write(each: Requirement, kind: str, school: Instance, spell: Callable[[str, str], str]) -> str:
    """A requirement's cell for one kind. `spell` takes what a name names, and the name."""

    def load(name: str) -> str:
        return f" (load {each.load(name)})" if name in dict(each.loads) else ""

    def option(name: str, cost: int | None, is_alone: bool) -> str:
        is_all, is_pool = means_all([name], getattr(school, KINDS[kind])), name in school.pools
        text = "any" if is_all else spell(POOL if is_pool else kind, name)
        text = f"any {text}" if is_pool or (is_alone and not is_all) else text
        return text if cost is None else f"{text} (cost {cost})"

    items = [spell(kind, name) + load(name) for name in getattr(each, KINDS[kind])]
    for count, choice in enumerate((c for c in each.choices if c.kind == kind), 1):
        costs, names = dict(choice.costs), list(choice.among)
        if [name for name in names if name in costs] != list(costs):  # a later cost overrides
            names = [*(name for name in names if name not in costs), *costs]
        text = " or ".join(option(name, costs.get(name), len(names) == 1) for name in names)
        text += " (same)" * choice.same + " (optional)" * choice.optional
        if choice.role != f"{kind} {count}".removesuffix(" 1"):
            text += f" (role {quotes.enquote(choice.role)})"
        items.append(text + load(choice.role))
    return JOINER.join(items)
