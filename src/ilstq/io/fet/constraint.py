"""One constraint of a FET file, and the ways in which its kinds say whom and when they mean."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property
from xml.etree.ElementTree import Element

from ilstq.io.fet.data import Activity, Data
from ilstq.io.fet.entry import MOST_INTEGER, Entry
from ilstq.io.fet.spelling import OF_KINDS, OF_TIME_CONSTRAINT, UNNAMED, shown
from ilstq.model.errors import unknown
from ilstq.model.week import Slot, Week

PREFIX = "Constraint"
LISTS = "Time_Constraints_List", "Space_Constraints_List"
TIME_LOCK, ROOM_LOCK = f"{PREFIX}ActivityPreferredStartingTime", f"{PREFIX}ActivityPreferredRoom"

_UNSAID = {
    *("Weight_Percentage", "Active", "Comments", "Permanently_Locked"),
    *("Activity_Id", "Preferred_Room", "Real_Room"),
}


def constraints_in(root: Entry) -> Iterator[Element]:
    """The constraints that stand in the list for their kind. FET knows no others."""
    for tag in LISTS:
        for each in root.entries(tag, OF_KINDS):
            own = {node.tag for node in each.node if _list_of(node.tag) == tag}
            each.expect(own)
            yield from (node for node in each.node if node.tag in own)


def _list_of(tag: str) -> str | None:
    if not tag.startswith(PREFIX):
        return None
    is_space = any(word in tag for word in ("Room", "Building", "Space"))
    return LISTS[is_space]


def spellings_of(node: Element) -> Mapping[str, str]:
    """The older tags that FET accepts in a constraint. Those on space have none."""
    return OF_TIME_CONSTRAINT if _list_of(node.tag) == LISTS[0] else {}


class Constraint(Entry):
    """`kind` is its tag in FET 7, without the prefix that all share."""

    def __init__(self, node: Element, data: Data, week: Week) -> None:
        super().__init__(node, data.account, spellings_of(node))
        self.data, self.week = data, week
        self.kind = data.runs.kind(node.tag.removeprefix(PREFIX))

    def label(self) -> str:
        """Its kind and its settings, by which a user finds it in FET's lists."""
        settings = [
            f"{each.tag}={shown(each.text)}"
            for each in self.node
            if each.tag not in _UNSAID and not len(each) and each.text and not _is_count(each.tag)
        ]
        return f"{self.node.tag}: {', '.join(settings)}" if settings else self.node.tag

    def note(self, message: str) -> None:
        self.account.note(message, f"[{self.label()}]")

    @property
    def is_open_start(self) -> bool:
        """Whether it is a starting time that lacks a day or an hour."""
        return self.node.tag == TIME_LOCK and not (self.has("Day") and self.has("Hour"))

    def is_active(self) -> bool:
        is_active = self.switch("Active", True)
        if self.is_open_start and not is_active:
            self.note("Without both a day and an hour, it holds though it is inactive, as in FET.")
            return True
        return is_active

    def activity(self, tag: str) -> Activity | None:
        """The activity that a tag names. None if it is inactive."""
        if (number := self.number(tag)) not in self.data.by_id:
            raise self.error(f"no activity has the Id {number}")
        return self.data.by_id[number]

    @cached_property
    def ids(self) -> tuple[int, ...]:
        """The Ids that it lists."""
        if not self.has("Activity_Id") and self.number("Number_of_Activities", 1):
            raise self.error("<Activity_Id> is missing")
        return tuple(self.integer("Activity_Id", text) for text in self.texts("Activity_Id"))

    def listed(self, least: int) -> list[Activity]:
        """The active activities that it lists, with any repeats.

        FET passes over an unknown Id, unless it is needed to make up `least` activities.
        """
        found = [each for number in self.ids if (each := self.data.by_id.get(number))]
        strangers = [number for number in self.ids if number not in self.data.by_id]
        if len(found) < least <= len(found) + len(strangers):
            raise self.error(f"no activity has the Id {strangers[0]}")
        for number in strangers:
            self.note(f"No activity has the Id {number}. As in FET, it is passed over.")
        if len(set(found)) < len(found):
            self.note("It lists an activity twice.")
        return found

    def loose_name(self, tag: str, known: Collection[str]) -> str | None:
        """The text of a tag that FET does not check. None if it is not one of `known`."""
        if ((name := self.text(tag, "")) or UNNAMED) in known:
            return name or UNNAMED
        self.note(f"As in FET, it applies to nothing: {unknown(f'<{tag}>', name, known)}")
        return None

    def filtered(self, component: int | None = None) -> list[Activity]:
        """The activities that have all that it names. What it leaves empty does not matter."""
        data = self.data
        found = data.matching(
            teacher=self.name("Teacher", data.teachers, optional=True),
            students=self.name("Students", data.sets, optional=True),
            subject=self.name("Subject", data.subjects, optional=True),
            tag=self.name("Activity_Tag", data.tags, optional=True),
        )
        duration = 0
        if "Preferred" in self.kind and self.text("Duration", ""):
            duration = max(self.number("Duration", low=-MOST_INTEGER), 0)
        found = [
            a for a in found if duration in (0, a.duration) and component in (None, a.component)
        ]
        if not found:
            self.account.note(f"No active activity matches [{self.label()}].")
        return found

    @cached_property
    def starts(self) -> Sequence[Slot]:
        """The slots with its day and hour. Either may be left open."""
        day = self.name("Day", self.data.days, optional=True)
        hour = self.name("Hour", self.data.hours, optional=True)
        if not (day or hour):
            self.note("It names no day and no hour, so it asks for nothing.")
        days, hours = [day] if day else self.data.days, [hour] if hour else self.data.hours
        return tuple((day, hour) for day in days for hour in hours)

    @cached_property
    def pinned(self) -> Sequence[Slot]:
        """The slots of its activity, if it leaves that one start at which it fits. Else none."""
        activity = self.activity("Activity_Id")
        first, length = self.week.slot(*self.starts[0]), activity.duration if activity else 0
        if len(self.starts) > 1 or self.week.longest_from[first] < length:
            return ()
        return tuple(map(self.week.names, range(first, first + length)))

    def interval(self) -> Sequence[Sequence[Slot]]:
        """The slots of each day from its start hour, up to its end hour or the end of the day."""
        hours = self.data.hours
        first = hours[self.name("Interval_Start_Hour", hours)]
        end = hours.get(self.name("Interval_End_Hour", hours, optional=True), len(hours))
        if end <= first:
            raise self.error("the interval must end after it starts")
        return tuple(tuple((day, h) for h in list(hours)[first:end]) for day in self.data.days)


def _is_count(tag: str) -> bool:
    return tag.startswith("Number_of_")
