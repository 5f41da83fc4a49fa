"""Proofs that one owner, event or term has too little room, whatever the others do."""

from collections.abc import Iterator

from ilstq.analysis.counting import unavoidable
from ilstq.analysis.hard_limits import HardLimits, Owner
from ilstq.analysis.wording import Names, joined, shortfall
from ilstq.exact.calendar import slots_in
from ilstq.exact.counts import UNBOUNDED, upper
from ilstq.exact.model import Term
from ilstq.model.errors import plural
from ilstq.model.impossible import Reason
from ilstq.model.terms import Count, Measure, Shape


def full_owners(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield each owner that has more lessons than its free slots and its limits leave room for."""
    for owner in sorted((each for each in hard.exclusive if hard.spare(each) < 0), key=hard.spare):
        room, why, constraint = _tightest(names, hard, owner)
        words = f"{names.who(constraint)} has {plural(owner.demand, 'lesson')} but only {why}"
        yield shortfall(
            words, owner.demand, room, owner.lessons.members, names.resources(constraint)
        )


def _tightest(names: Names, hard: HardLimits, owner: Owner) -> tuple[int, str, int]:
    """The room of an overfull owner, what limits it to that, and the constraint to blame."""
    lessons, limits = owner.demand, tuple(owner.limits)
    if (room := owner.free.bit_count()) < lessons:
        absences = (owner.limits[limit] for limit in limits if limit.banned)
        return room, plural(room, "available slot"), next(absences, owner.clashes)
    for count, limit in enumerate(limits, 1):
        if (room := hard.room(owner.free, limits[:count], UNBOUNDED, UNBOUNDED).weekly) < lessons:
            term = names.school.constraints[owner.limits[limit]].term.replace("_", " ")
            return room, f"room for {room} under the limit on {term}", owner.limits[limit]
    room, limit = lessons + hard.spare(owner), min(limits, key=lambda limit: limit.most_days)
    return room, f"room for {room} in {plural(owner.most_days, 'working day')}", owner.limits[limit]


def full_events(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield each event that has more lessons than its slots and its limits leave room for."""
    for event, (lessons, room) in enumerate(zip(hard.needs, hard.rooms, strict=True)):
        if lessons <= room.weekly or not hard.apart[event]:
            continue
        allowed, why = hard.allowed[event], f"in {plural(room.weekly, 'slot')}"
        days = sorted(filter(None, room.daily), reverse=True)[: hard.most_days[event]]
        if room.weekly == sum(days) < allowed.bit_count():
            why = f"on {plural(len(days), 'day')}, at most {max(days, default=0)} a day"
        elif room.weekly < allowed.bit_count():
            why = f"in {room.weekly} of its slots"
        when = f" ({names.slots(allowed)})" if allowed else ""
        words = f"{names.events([event])} has {plural(lessons, 'lesson')}, but it can only meet"
        yield shortfall(f"{words} {why}{when}", lessons, room.weekly, [event])


def pins(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield the pins that an event cannot keep by itself, and those that clash."""
    if not any(hard.pins):
        return
    for event, pinned in enumerate(hard.pins):
        for slots, why in _wrong_pins(names, hard, event) if pinned else ():
            words = f"{names.events([event])} is pinned to {names.slots(slots)}, {why}"
            yield Reason(words, (event,))
    for owner in hard.exclusive:
        taken = twice = 0
        for event in owner.lessons.members:
            twice |= taken & hard.pins[event]
            taken |= hard.pins[event]
        for slot in slots_in(twice):
            events = tuple(event for event in owner.lessons.members if hard.pins[event] >> slot & 1)
            words = f"pins clash for {names.who(owner.clashes)} at {names.slots(1 << slot)}"
            yield Reason(f"{words}: {names.events(events)}", events, names.resources(owner.clashes))


def _wrong_pins(names: Names, hard: HardLimits, number: int) -> Iterator[tuple[int, str]]:
    event, pinned = hard.events[number], hard.pins[number]
    if (count := pinned.bit_count()) > event.lessons:
        yield pinned, f"so it has {plural(event.lessons, 'lesson')} but {count} pins"
    if wrong := pinned & event.banned_slots:
        owners = (owner for owner in hard.owners.values() if number in owner.lessons.members)
        absences = (
            constraint
            for o in owners
            for limit, constraint in o.limits.items()
            if limit.banned & wrong
        )
        away = dict.fromkeys(map(names.who, absences))
        yield wrong, f"where {joined(away)} is unavailable" if away else "where it is not allowed"
    for window, most in (cap for limit in hard.limits[number] for cap in limit.caps):
        if (pinned & window).bit_count() > most:
            when = "a day" if window in hard.days else f"in {names.slots(window)}"
            yield pinned & window, f"but may have {most} {when}"
    if event.lengths[:1] > (1,) and not event.irregular:
        ends = {slot + hard.calendar.longest_from[slot] for slot in slots_in(pinned)}
        if len(ends) > len(event.lengths):
            yield pinned, f"which {plural(len(event.lengths), 'block')} cannot cover"


def needed_blocks(hard: HardLimits) -> Iterator[tuple[int, Count, int]]:
    """Yield each event that must have some blocks, what counts them, and how many it must have."""
    minima: dict[int, list[tuple[Count, int]]] = {}
    for term in hard.terms:
        gauges = term.formula.gauges
        if id(gauges) not in minima:
            single = (g for g in gauges if g.shape is Shape.OUTSIDE and len(g.counts) == 1)
            of_blocks = (g for g in single if g.counts[0].measure is Measure.BLOCKS)
            minima[id(gauges)] = [(gauge.counts[0], gauge.low - gauge.base) for gauge in of_blocks]
        for count, low in minima[id(gauges)]:
            least = low - upper(term.formula.high)
            is_own = least > 0 and term.is_own and not term.formula.picks
            # A count without a window takes in the blocks that have no slot.
            if is_own and (count.slots is not None or hard.needs[term.events[0]]):
                yield term.events[0], count, least


def long_blocks(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield each event that needs a block for which it has no run of slots."""
    for event, count, _ in needed_blocks(hard):
        length = count.shortest
        if not 1 < length <= hard.events[event].lessons or (
            count.sees_own_blocks and hard.calendar.overnight
        ):
            continue
        starts = hard.calendar.starts(length, hard.events[event].banned_slots)
        days = zip(hard.days, hard.rooms[event].daily, strict=True)
        if not any(starts & day and most >= length for day, most in days) and not hard.pins[event]:
            why = "its daily limit is lower" if starts else "it has no such run of available slots"
            words = f"{names.events([event])} needs a block of {length}, but {why}"
            yield Reason(words, (event,))


def sure_breaks(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield each hard term that is broken wherever its lessons lie, and whatever they pick."""
    for term, deviation in unavoidable(hard, hard.terms):
        constraint, formula = names.school.constraints[term.constraint], term.formula
        resources, load = names.resources(term.constraint), formula.gauges[0].base // formula.unit
        if term.is_own and (why := _no_pick(names, hard, term)):
            yield Reason(f"{constraint.who} {why}", term.events)
        elif resources and load > (most := upper(formula.high) // formula.unit):
            words = f"{constraint.who} has a weekly load of {load}, but may have {most}"
            yield shortfall(words, load, most, term.events, resources, "over")
        else:
            least = constraint.rule.describe(deviation)
            words = f"{constraint.who} has at least {least} in every timetable"
            yield Reason(words, term.events, resources)


def _no_pick(names: Names, hard: HardLimits, term: Term) -> str:
    """Why a broken term leaves its event without a room or a teacher, if that is what it does."""
    school, event = names.school, term.events[0]
    each = school.requirements[event]
    for room in each.rooms if term.formula.gauges[0].base else ():
        if not school.holds(room, each):
            return f"has {each.size} pupils, but room {room} holds only {school.capacities[room]}"
    for picked in term.formula.picks:
        choice = each.choices[picked.choice]
        if not all(map(picked.amount, hard.events[event].choices[picked.choice])):
            continue
        listed = school.listed(choice)
        if choice.kind != "room" or any(school.holds(room, each) for room in listed):
            return f"needs a {choice.kind}, but hard rules forbid {joined(listed)}"
        largest = max(listed, key=school.capacities.__getitem__)
        return (
            f"has {each.size} pupils, but no room of {joined(choice.among)} is large enough: "
            f"{largest} holds the most, {school.capacities[largest]}"
        )
    return ""
