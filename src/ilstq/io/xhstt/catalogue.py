"""What an `<Instance>` declares: its times, resources and events."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from ilstq.io import xml
from ilstq.io.xhstt.syntax import by_id, lookup, number, text
from ilstq.model import limits
from ilstq.model.errors import quote
from ilstq.model.requirement import KINDS
from ilstq.model.week import Slots, Week


class Index:
    """The times, resources or events of an instance, and their groups, by Id."""

    def __init__(self, tag: str, instance: Element, most: int) -> None:
        parent = xml.child(instance, f"{tag}s")
        self.tag, self.nodes = tag, by_id(parent.findall(tag))
        limits.at_most(f"{tag.lower()}s", len(self.nodes), most)
        self.group_nodes = by_id(parent.findall(f"{tag}Groups/*"))
        self.groups: dict[str, dict[str, None]] = {name: {} for name in self.group_nodes}
        for name, node in self.nodes.items():
            special = [child for child in node if child.tag in ("Week", "Day", "Course")]
            for reference in special + node.findall(f"{tag}Groups/*"):
                self.group(reference)[name] = None

    def one(self, node: Element) -> str:
        return lookup(node, self.tag.lower(), self.nodes)

    def group(self, node: Element) -> dict[str, None]:
        return self.groups[lookup(node, f"{self.tag.lower()} group", self.groups)]

    def listed(self, node: Element) -> Counter[str]:
        """What an element names, directly or through groups, and how often."""
        grouped = [name for g in node.findall(f"{self.tag}Groups/*") for name in self.group(g)]
        return Counter([*grouped, *map(self.one, node.findall(f"{self.tag}s/*"))])


class Seat(NamedTuple):
    """One resource of an event. It is open if `resource` is None."""

    resource: str | None
    role: str
    type: str
    node: Element


class Event(NamedTuple):
    """An event. `time` is the Id of its preassigned start, if it has one."""

    duration: int
    time: str | None
    seats: list[Seat]
    roles: dict[str, Seat]
    node: Element

    def is_open(self, role: str) -> bool:
        return role in self.roles and self.roles[role].resource is None


class Catalogue:
    """The declarations of an instance, checked against each other.

    Attributes:
        types: The type of each resource.
        kinds: The kind that each type becomes.
        details: Each event, as read.
    """

    def __init__(self, instance: Element) -> None:
        self.times = Index("Time", instance, limits.SLOTS)
        self.resources = Index("Resource", instance, limits.RESOURCES)
        self.events = Index("Event", instance, limits.REQUIREMENTS)
        self.week = self._week(instance)
        self.slot = dict(zip(self.times.nodes, self.week.open, strict=True))
        types = by_id(instance.findall("Resources/ResourceTypes/*"))
        self.kinds = {name: _kind(f"{name} {text(node, 'Name')}") for name, node in types.items()}
        self.types = {name: self._type(node) for name, node in self.resources.nodes.items()}
        self.details = {name: self._event(node) for name, node in self.events.nodes.items()}

    def by_kind(self, resources: Iterable[str]) -> dict[str, Any]:
        """Some resources as the `classes`, `teachers` and `rooms` of a rule or a school."""
        found: dict[str, list[str]] = {field: [] for field in KINDS.values()}
        for name in resources:
            found[KINDS[self.kinds[self.types[name]]]].append(name)
        return found

    def slots(self, times: Iterable[str]) -> Slots:
        """Some times as a rule names them."""
        slots = tuple(sorted(self.slot[time] for time in times))
        if slots in self.week.by_day:
            return self.week.names(slots[0])[0]
        return [self.week.names(slot) for slot in slots]

    def _week(self, instance: Element) -> Week:
        """Consecutive times of one <Day> make a day. Shorter days end in closed slots."""
        lengths: dict[str, int] = {}
        days = [time.find("Day") for time in self.times.nodes.values()]
        bound = self._bound(instance) if None in days else set()
        for day, times in groupby(None if day is None else day.get("Reference") for day in days):
            first, count = sum(lengths.values()), len(list(times))
            label = "Day" if day is None else text(self.times.group_nodes[day], "Name") or day
            for length in [count] if day else _cut(first, first + count, bound):
                while label in lengths:
                    label += "'"
                lengths[label] = length
        periods = max(lengths.values(), default=0)
        closed = [(day, p + 1) for day, length in lengths.items() for p in range(length, periods)]
        return Week(list(lengths), periods, closed=closed, overnight=True)

    def _bound(self, instance: Element) -> set[int]:
        """The times, counted from 0, that must be in one day with the time before them."""
        rank = {name: index for index, name in enumerate(self.times.nodes)}
        bound: set[int] = set()
        for node in instance.findall("Constraints/LimitIdleTimesConstraint"):
            if number(node, "Weight") and self.resources.listed(xml.child(node, "AppliesTo")):
                for group in node.findall("TimeGroups/*"):
                    ranks = [rank[name] for name in self.times.group(group)] or [0]
                    bound.update(range(min(ranks) + 1, max(ranks) + 1))
        for event in self.events.nodes.values():
            if (fixed := event.find("Time")) is not None:
                start = rank[self.times.one(fixed)]
                bound.update(range(start + 1, start + number(event, "Duration", 1, len(rank))))
        return bound

    def _type(self, node: Element) -> str:
        return lookup(xml.child(node, "ResourceType"), "resource type", self.kinds)

    def _event(self, node: Element) -> Event:
        seats, roles = [], dict[str, Seat]()
        for each in node.findall("Resources/*"):
            role = each.findtext("Role", "").strip()
            name = self.resources.one(each) if "Reference" in each.attrib else None
            if name or role:  # nothing can fill a seat that has neither, or ask for that
                seats.append(Seat(name, role, self.types[name] if name else self._type(each), each))
            is_repeat = role and roles.setdefault(role, seats[-1]).node is not each
            if is_repeat and None in (name, roles[role].resource):  # harmless if both are filled
                raise xml.error(node, f"it has the role {quote(role)} twice")
        for group in node.findall("ResourceGroups/*"):
            seats += [Seat(n, "", self.types[n], group) for n in self.resources.group(group)]
        time = None if (fixed := node.find("Time")) is None else self.times.one(fixed)
        return Event(number(node, "Duration", 1, len(self.slot)), time, seats, roles, node)


def _cut(start: int, stop: int, bound: set[int]) -> Iterator[int]:
    """The lengths of days for times that have none: each as long as the limit and `bound` allow."""
    while start < stop:
        latest = min(start + limits.PERIODS, stop)
        end = next((end for end in range(latest, start, -1) if end not in bound), latest)
        yield end - start
        start = end


def _kind(type_name: str) -> str:
    if "teacher" in (words := type_name.casefold()):
        return "teacher"
    attends = "class" in words or "student" in words
    return "class" if attends and "room" not in words else "room"
