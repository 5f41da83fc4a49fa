"""What a FET file lists before its constraints: the week, people, rooms and activities."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from ilstq.io.fet.entry import MOST_INTEGER, Entry
from ilstq.io.fet.modes import Days
from ilstq.io.fet.spelling import OF_ACTIVITY, OF_TAGS, OF_TIME, UNNAMED
from ilstq.model import limits
from ilstq.model.errors import quote
from ilstq.model.groups import smallest_groups
from ilstq.model.week import Slot

_LEVELS = "Year", "Group", "Subgroup"
# What FET adds to the name of a set, for the one subgroup that it makes up if the set has none.
_AUTOMATIC = {
    "Year": " Automatic Group Automatic Subgroup",
    "Group": " Automatic Subgroup",
    "Subgroup": "",
}
_USUAL_CAPACITY = 30_000
_USUAL_NAMES = {"Day": [f"D{n}" for n in range(1, 6)], "Hour": [f"H{n}" for n in range(1, 13)]}


class Activity(NamedTuple):
    """An active activity. `component` counts from 1 at the Id that its group is named by."""

    name: str
    teachers: tuple[str, ...]
    students: tuple[str, ...]
    subject: str
    tags: tuple[str, ...]
    duration: int
    size: int
    component: int


class Data:
    """The lists of a file.

    Attributes:
        runs: Its mode, and its days as that groups them.
        sets: The number of pupils in each year, group and subgroup.
        groups: The sets that each year or group is divided into.
        by_id: Every activity, or None for one that is inactive.
    """

    def __init__(self, root: Entry) -> None:
        self.account = root.account
        self.days = places_of(root, "Day")
        self.runs = Days(root, list(self.days))
        self.hours = places_of(root, "Hour")
        self.teachers = _named(root, "Teacher")
        self.subjects = _named(root, "Subject")
        self.tags = _named(root, "Activity_Tag", OF_TAGS)
        self.rooms = _named(root, "Room")
        self.virtual = {name for name, room in self.rooms.items() if room.switch("Virtual", False)}
        capacities = {name: _capacity(room) for name, room in self.rooms.items()}
        self.capacities = {name: n for name, n in capacities.items() if name not in self.virtual}
        self.sets: dict[str, int] = {}
        self.groups: dict[str, list[str]] = {}
        self._slots: dict[object, Slot] = {}
        self._levels: dict[str, str] = {}
        for students in root.entries("Students_List"):
            for year in students.entries("Year"):
                self._add_set(year, *_LEVELS)
        self.by_id: dict[int, Activity | None] = {}
        if not root.has("Activities_List"):
            raise root.error("<Activities_List> is missing")
        for entry in activities_in(root):
            self._add_activity(entry)
        self.activities = list(filter(None, self.by_id.values()))

    def is_inactive(self, number: int) -> bool:
        """Whether an Id is that of an inactive activity."""
        return number in self.by_id and self.by_id[number] is None

    def subgroups(self) -> dict[str, str]:
        """Each smallest set of students, with the name under which FET lists its timetable."""
        levels = self._levels.items()
        return {name: name + _AUTOMATIC[level] for name, level in levels if name not in self.groups}

    def matching(self, **wanted: str) -> list[Activity]:
        """The activities with a `teacher`, `subject` and `tag`, and with any pupil of `students`.

        An empty name matches all.
        """
        found = []
        for key, name in wanted.items():
            if name:
                names = self._overlapping(name) if key == "students" else (name,)
                found.append(set[int]().union(*(self._index[key, each] for each in names)))
        if not found:
            return self.activities
        return [self.activities[number] for number in sorted(set.intersection(*found))]

    def slots(self, entry: Entry, tag: str) -> tuple[Slot, ...]:
        """The day and hour in each of the tags of this name."""
        slots = []
        for node in entry.nodes(tag):  # these are most of a file, and they repeat
            key = tuple([(each.tag, each.text, len(each)) for each in node])
            if key not in self._slots:
                time = Entry(node, self.account, OF_TIME)
                self._slots[key] = time.name("Day", self.days), time.name("Hour", self.hours)
            slots.append(self._slots[key])
        if len(set(slots)) < len(slots):
            entry.note("It lists a time twice.")
        return tuple(slots)

    def _overlapping(self, name: str) -> set[str]:
        """The sets that share pupils with one."""
        return {each for part in self._smallest[name] for each in self._holders[part]}

    @cached_property
    def _smallest(self) -> dict[str, tuple[str, ...]]:
        return smallest_groups({name: tuple(self.groups.get(name, ())) for name in self.sets})

    @cached_property
    def _holders(self) -> dict[str, list[str]]:
        holders = defaultdict(list)
        for name, parts in self._smallest.items():
            for part in parts:
                holders[part].append(name)
        return holders

    @cached_property
    def _index(self) -> dict[tuple[str, str], list[int]]:
        index = defaultdict(list)
        for number, each in enumerate(self.activities):
            held = {"teacher": each.teachers, "subject": [each.subject], "tag": each.tags}
            for key, names in (*held.items(), ("students", each.students)):
                for name in names:
                    index[key, name].append(number)
        return index

    def _add_set(self, entry: Entry, level: str, *lower: str) -> str:
        """A group or subgroup may stand in several years. FET keeps what it meets first."""
        name = _name(entry)
        if self._levels.setdefault(name, level) != level:
            raise entry.error(f"{quote(name)} is also the name of a {self._levels[name].lower()}")
        size = entry.amount("Number_of_Students", 0)
        parts = _with_names(entry, lower[0]) if lower else []
        if name not in self.sets:
            self.sets[name] = size
            if parts:
                self.groups[name] = []  # so that it comes before its own groups
                self.groups[name] += (self._add_set(part, *lower) for part in parts)
            return name
        if (size, set(map(_name, parts))) != (self.sets[name], set(self.groups.get(name, ()))):
            entry.note(
                "It is listed again with another size or other parts. As in FET, the first counts."
            )
        for part in parts:
            part.skip()
        return name

    def _add_activity(self, entry: Entry) -> None:
        number = entry.number("Id")
        if number in self.by_id:
            raise entry.error(f"two activities have the Id {number}")
        self.by_id[number] = None
        if not entry.flag("Active", True):
            entry.skip()
            return
        group = entry.number("Activity_Group_Id", 0)
        teachers, sets = entry.names("Teacher", self.teachers), entry.names("Students", self.sets)
        subject = entry.name("Subject", self.subjects)
        self.by_id[number] = Activity(
            name=" ".join(f"{number} {subject} {'+'.join(sets or teachers)}".split()),
            teachers=teachers,
            students=sets,
            subject=subject,
            tags=tuple(tag for tag in entry.names("Activity_Tag", self.tags) if tag != UNNAMED),
            duration=entry.number("Duration", low=1, high=len(self.hours)),
            size=entry.amount("Number_of_Students", sum(self.sets[name] for name in sets)),
            component=number - group + 1 if group else 1,
        )


def activities_in(root: Entry) -> list[Entry]:
    """The activities of a file, active or not."""
    lists = root.entries("Activities_List")
    return [entry for each in lists for entry in each.entries("Activity", OF_ACTIVITY)]


def names_of(root: Entry, tag: str) -> list[str]:
    """The names of the days or hours. Early versions of FET 5 list them bare."""
    if not root.has(f"{tag}s_List"):
        names = _USUAL_NAMES[tag]
        root.note(f"<{tag}s_List> is missing. As in FET, it is {names[0]} to {names[-1]}.")
        return names
    *earlier, last = root.entries(f"{tag}s_List", {"Number": f"Number_of_{tag}s"})
    for each in earlier:
        root.note(f"<{tag}s_List> is repeated. As in FET, the last one counts.")
        each.skip()
    names = [each.text("Name") for each in _with_names(last, tag)] or last.texts("Name")
    count = last.number(f"Number_of_{tag}s", len(names))
    if not 0 < count == len(names):
        raise last.error(f"it should list {count or 'some'} names, not {len(names)}")
    return [name or UNNAMED for name in names]


def places_of(root: Entry, tag: str) -> dict[str, int]:
    """The place of each day or hour. A repeat gets a name of its own, as FET means the first."""
    names = names_of(root, tag)
    limits.at_most(f"{tag.lower()}s", len(names), limits.DAYS if tag == "Day" else limits.PERIODS)
    places: dict[str, int] = {}
    for place, name in enumerate(names):
        own, number = name, 1
        while own in places or (own != name and own in names):
            number += 1
            own = f"{name} ({number})"
        if own != name:
            root.note(
                f"Two {tag.lower()}s are named {quote(name)}. The later is called {quote(own)}."
            )
        places[own] = place
    return places


def _named(root: Entry, tag: str, spellings: Mapping[str, str] = {}) -> dict[str, Entry]:
    """The teachers, subjects, tags or rooms, by name."""
    found: dict[str, Entry] = {}
    for each in root.entries(f"{tag}s_List", spellings):
        for entry in each.entries(tag):
            if found.setdefault(_name(entry), entry) is not entry:
                entry.note("It is listed twice. As in FET, the first counts.")
                entry.skip()
    return found


def _with_names(parent: Entry, tag: str) -> list[Entry]:
    """The days, hours, groups or subgroups in an element, but for those that lack a name."""
    found = []
    for entry in parent.entries(tag):
        if entry.has("Name"):
            found.append(entry)
        else:
            parent.note(f"A <{tag}> without a <Name> is ignored, as in FET.")
            entry.skip()
    return found


def _name(entry: Entry) -> str:
    if name := entry.text("Name", ""):
        return name
    entry.note(f"Its name is empty, so it is called {UNNAMED}.")
    return UNNAMED


def _capacity(room: Entry) -> int:
    if (capacity := room.amount("Capacity", _USUAL_CAPACITY, low=-MOST_INTEGER)) < 0:
        room.note("A <Capacity> below 0 is read as 0.")
    return max(capacity, 0)
