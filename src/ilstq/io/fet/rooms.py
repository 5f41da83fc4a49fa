"""The rooms that each activity may have, from all the constraints that name some for it."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ilstq.io.fet.constraint import Constraint
from ilstq.io.fet.data import Activity, Data
from ilstq.model.errors import InputError
from ilstq.model.names import ALL
from ilstq.model.requirement import Choice


def _with(**tags: str) -> Callable[[Constraint], list[Activity]]:
    def scope(c: Constraint) -> list[Activity]:
        known = {"subject": c.data.subjects, "tag": c.data.tags}
        names = {key: c.loose_name(tag, known[key]) or "" for key, tag in tags.items()}
        return c.data.matching(**names) if all(names.values()) else []

    return scope


def _of_activity(c: Constraint) -> list[Activity]:
    return [each] if (each := c.activity("Activity_Id")) else []


def _of_teacher(c: Constraint) -> list[Activity]:
    name = c.loose_name("Teacher", c.data.teachers)
    return [a for a in c.data.matching(teacher=name) if a.teachers == (name,)] if name else []


def _of_set(c: Constraint) -> list[Activity]:
    name = c.loose_name("Students", c.data.sets)
    return [a for a in c.data.matching(students=name) if a.students == (name,)] if name else []


_SCOPES: dict[str, Callable[[Constraint], list[Activity]]] = {
    "ActivityPreferred": _of_activity,
    "SubjectPreferred": _with(subject="Subject"),
    "ActivityTagPreferred": _with(tag="Activity_Tag"),
    "SubjectActivityTagPreferred": _with(subject="Subject", tag="Activity_Tag"),
    "TeacherHome": _of_teacher,
    "StudentsSetHome": _of_set,
}
KINDS = {name + end: scope for name, scope in _SCOPES.items() for end in ("Room", "Rooms")}


class Wish(NamedTuple):
    """A constraint's rooms. Its `weight` is None if it is hard."""

    label: str
    rooms: tuple[str, ...]
    weight: int | None
    is_home: bool


def wish_of(c: Constraint, activities: list[Activity]) -> Wish:
    if c.kind.endswith("Rooms"):
        rooms = c.names("Preferred_Room", c.data.rooms)
    else:
        rooms = (c.name("Room", c.data.rooms),)
    if activities and not rooms:
        raise c.error("<Preferred_Room> is missing")
    return Wish(c.label(), rooms, c.weight(), "Home" in c.kind)


class Rooms:
    """Gathers the wishes for each activity, and then settles them."""

    def __init__(self, data: Data) -> None:
        self.data = data
        self.wishes: dict[str, list[Wish]] = defaultdict(list)
        self._choices: dict[object, Choice] = {}

    def of(self, activity: Activity, *, compared: bool) -> str | Choice | None:
        """Its one room, its choice of rooms, or None if nothing asks for a room.

        Rules see only chosen rooms, so one that is priced or `compared` stays a choice.
        """
        if not (wishes := self._in_force(activity)):
            return None
        if musts := [w for w in wishes if w.weight is None and not w.is_home]:
            rooms = _common(activity, musts)
        else:
            rooms = [room for wish in wishes if not wish.is_home for room in wish.rooms]
            rooms += _common(activity, [wish for wish in wishes if wish.is_home])
        optional = all(wish.weight is not None for wish in wishes)
        rooms = list(dict.fromkeys(rooms))
        rooms = [room for room in rooms if self.data.capacities[room] >= activity.size] or rooms
        is_priced = any(w.weight and rooms[0] not in w.rooms for w in wishes if not w.is_home)
        if len(rooms) == 1 and not (optional or is_priced or compared):
            return rooms[0]
        if (key := (*rooms, optional)) not in self._choices:
            self._choices[key] = Choice(rooms, optional=optional, kind="room", role="room")
        return self._choices[key]

    def priced(self, activity: Activity) -> Iterator[Wish]:
        """Its soft wishes. FET charges for a home room only where there is no room at all."""
        anywhere = tuple(self.data.capacities) if ALL in self.data.rooms else (ALL,)
        for wish in self._in_force(activity):
            if wish.weight:
                yield wish._replace(rooms=anywhere) if wish.is_home else wish

    def _in_force(self, activity: Activity) -> list[Wish]:
        """Home rooms are a fallback, of no use to an activity that must have a preferred room."""
        wishes = self.wishes.get(activity.name, [])
        preferred = [wish for wish in wishes if not wish.is_home]
        return preferred if any(wish.weight is None for wish in preferred) else wishes


def _common(activity: Activity, wishes: list[Wish]) -> list[str]:
    if not wishes:
        return []
    shared = set(wishes[0].rooms).intersection(*(wish.rooms for wish in wishes))
    if not shared:
        labels = " and ".join(f"[{wish.label}]" for wish in wishes)
        raise InputError(f"activity {activity.name}: no room suits all of {labels}")
    return [room for room in wishes[0].rooms if room in shared]
