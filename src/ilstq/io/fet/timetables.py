"""Timetables in FET's two forms: locks in the school's own file, and `NAME_activities.xml`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ilstq.io.fet import document
from ilstq.io.fet.constraint import LISTS, ROOM_LOCK, TIME_LOCK, constraints_in, spellings_of
from ilstq.io.fet.data import activities_in, names_of
from ilstq.io.fet.entry import Entry
from ilstq.io.fet.spelling import UNNAMED, original
from ilstq.io.format import Encoded
from ilstq.model.errors import InputError, plural, quote
from ilstq.model.instance import Instance
from ilstq.model.requirement import Block
from ilstq.model.timetable import Picks, Timetable
from ilstq.model.week import Week

RESULT = "Activities_Timetable"

_MARK = "<!-- The locks below were written by ilstq. -->"
_ID = re.compile(r"[0-9]{1,10}(?= |\Z)")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})


class _Place(NamedTuple):
    """An activity's day, hour and room. Each is empty if it has none."""

    id: int
    day: str = ""
    hour: str = ""
    room: str = ""


def ids_of(school: Instance) -> list[int]:
    """The Id of each requirement's activity, with which its name starts."""
    ids = [int(found[0]) for each in school.requirements if (found := _ID.match(each.name))]
    are_whole = all(r.lessons == 1 or r.blocks == (r.lessons,) for r in school.requirements)
    if len(set(ids)) < len(school.requirements) or not are_whole:
        raise InputError("only a school that came from FET has timetables in FET's formats")
    return ids


def file_of(school: Instance) -> bytes:
    """The FET file to which locks can be added."""
    if school.fet_file is None:
        raise InputError("a .fet file can be written only for a school that was read from one")
    return school.fet_file


def read(root: Entry, school: Instance, lenient: bool) -> Timetable:
    """The timetable in a parsed `<fet>` or `<Activities_Timetable>`."""
    members = {number: member for member, number in enumerate(ids_of(school))}
    inactive = {each.number("Id") for each in activities_in(root) if not each.flag("Active", True)}
    blocks: list[list[Block]] = [[] for _ in members]
    chosen: list[list[Picks]] = [[] for _ in members]
    left_out, places = [], _listed(root) if root.node.tag == RESULT else _locked(root)
    if not any(place.day or place.hour for place, _ in places):
        raise InputError("no activity has a time here, so this is no timetable")
    for place, entry in places:
        if not (place.day or place.hour) or place.id in inactive:
            continue
        member = members.get(place.id)
        try:
            if member is None:
                raise InputError("the school has no such active activity")
            blocks[member], picks = [_block(place, school, member)], _picks(place, school, member)
            if picks is None and not lenient:
                raise InputError(_misfit(place, school, member))
            chosen[member] = [] if picks is None else [picks]
        except InputError as error:
            if not lenient:
                raise entry.error(f"activity {place.id}: {error}") from None
            name = str(place.id) if member is None else school.requirements[member].name
            left_out.append((name, place.day, place.hour))
    return Timetable(school, blocks, tuple(left_out), chosen)


def result(timetable: Timetable) -> Encoded:
    """What `fet-cl` writes as `NAME_activities.xml`."""
    rows = (
        _element("Activity", Id=place.id, Day=place.day, Hour=place.hour, Room=place.room)
        for place in _places(timetable)
    )
    text = f'<?xml version="1.0" encoding="UTF-8"?>\n<{RESULT}>\n{"".join(rows)}</{RESULT}>\n'
    return text.encode(), []


def locked(timetable: Timetable) -> Encoded:
    """The school's file, byte for byte, and a lock for each time and room that has none yet."""
    data = file_of(timetable.instance)
    had, lists = document.read(lambda root: _survey(root, timetable.instance.week), data)
    times, rooms, loose = [], [], 0
    for number, day, hour, room in _places(timetable):
        loose += not day
        if day and (number, day, hour, "") not in had:
            times.append(_lock(TIME_LOCK, number, Preferred_Day=day, Preferred_Hour=hour))
        if day and room and (number, "", "", room) not in had:
            rooms.append(_lock(ROOM_LOCK, number, Room=room))
    for tag, anew in lists.items():
        data = document.with_sibling(data, tag, anew)
    for tag, locks in zip(LISTS, (times, rooms), strict=True):
        if locks:
            data = document.with_items(data, tag, f"{_MARK}\n{''.join(locks)}")
    notes = [f"No lock for {plural(loose, 'lesson')} without a time."] * bool(loose)
    return data, notes


def is_ours(data: bytes) -> bool:
    """Whether `locked` wrote a file. FET drops the mark, so one that has it holds no FET work."""
    return document.holds(data, _MARK)


def _survey(root: Entry, week: Week) -> tuple[set[_Place], dict[str, str]]:
    """The locks in a file that every version of FET reads, and the lists that it needs anew.

    No lock can name the later of two days or hours with one name. FET heeds the last list.
    """
    only_fet_7 = {
        node for node in constraints_in(root) if any(each.tag in ("Day", "Hour") for each in node)
    }
    had = {place for place, entry in _locks(root) if entry.node not in only_fet_7}
    lists = {}
    for tag, names in ("Day", week.days), ("Hour", week.periods):
        if len(set(names_of(root, tag))) < len(names):
            count = f"<Number_of_{tag}s>{len(names)}</Number_of_{tag}s>\n"
            items = "".join(_element(tag, Name=name) for name in names)
            lists[f"{tag}s_List"] = f"<{tag}s_List>\n{count}{items}</{tag}s_List>"
    return had, lists


def _places(timetable: Timetable) -> Iterator[_Place]:
    school = timetable.instance
    for member, number in enumerate(ids_of(school)):
        each, (block, *more) = school.requirements[member], timetable.blocks[member]
        if more and block.start is not None:
            raise InputError(f"activity {each.name} is in pieces, which FET cannot state")
        if block.start is None:
            yield _Place(number)
        else:
            room = next(filter(None, (*each.rooms, *timetable.chosen[member][0])), "")
            yield _Place(number, *school.week.names(block.start), room)


def _block(place: _Place, school: Instance, member: int) -> Block:
    week = school.week
    day = place.day or (UNNAMED if UNNAMED in week.days else "")
    hour = place.hour or (UNNAMED if UNNAMED in week.periods else "")
    block = Block(start := week.slot(day, hour), school.requirements[member].lessons)
    if week.longest_from[start] < block.length:
        raise InputError("it runs into a break or past the end of the day")
    return block


def _picks(place: _Place, school: Instance, member: int) -> Picks | None:
    """None if the requirement cannot be in that room."""
    each = school.requirements[member]
    offered = each.choices[0].among if each.choices else each.rooms
    room = place.room or (UNNAMED if UNNAMED in offered else "")
    if each.choices:
        return (room or None,) if not room or room in school.rooms else None
    return () if each.rooms == (room,) * bool(room) else None


def _misfit(place: _Place, school: Instance, member: int) -> str:
    each, has = (
        school.requirements[member],
        f"room {quote(place.room)}" if place.room else "no room",
    )
    if each.choices:
        return f"it has {has}, which the school lacks"
    allowed = f"only {quote(each.rooms[0])}" if each.rooms else "none"
    return f"it has {has}, but the school's constraints give it {allowed}"


def _listed(root: Entry) -> list[tuple[_Place, Entry]]:
    found: dict[int, tuple[_Place, Entry]] = {}
    for entry in (Entry(node, root.account) for node in root.node):
        number = entry.number("Id")
        if number in found:
            raise entry.error(f"activity {number} is listed twice")
        place = _Place(number, entry.text("Day"), entry.text("Hour"), entry.text("Room", ""))
        found[number] = place, entry
    return list(found.values())


def _locks(root: Entry) -> Iterator[tuple[_Place, Entry]]:
    """Each active, hard constraint that gives an activity one time, or one room."""
    for node in constraints_in(root):
        if node.tag not in (TIME_LOCK, ROOM_LOCK):
            continue
        entry = Entry(node, root.account, spellings_of(node))
        tags = ("Day", "Hour") if node.tag == TIME_LOCK else ("Room",)
        if entry.switch("Active", True) and all(map(entry.has, tags)) and entry.weight() is None:
            names = {tag.lower(): entry.text(tag) or UNNAMED for tag in tags}
            yield _Place(entry.number("Activity_Id"), **names), entry


def _locked(root: Entry) -> list[tuple[_Place, Entry]]:
    """Each activity's locks as one. Ours come last, so they count where two disagree."""
    locks = list(_locks(root))
    rooms = {place.id: place.room for place, _ in locks if place.room}
    times = {place.id: (place, entry) for place, entry in locks if place.day}
    return [
        (place._replace(room=rooms.get(place.id, "")), entry) for place, entry in times.values()
    ]


def _element(tag: str, **values: object) -> str:
    texts = {key: original(str(value)).translate(_ESCAPES) for key, value in values.items()}
    lines = (f"\t<{key}>{text}</{key}>\n" for key, text in texts.items())
    return f"<{tag}>\n{''.join(lines)}</{tag}>\n"


def _lock(tag: str, number: int, **where: str) -> str:
    rest = {"Permanently_Locked": "false", "Active": "true", "Comments": ""}
    return _element(tag, Weight_Percentage=100, Activity_Id=number, **where, **rest)
