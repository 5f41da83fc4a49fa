"""Proofs by Hall's condition: some lessons together need more than all that they may draw on."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce
from itertools import permutations
from operator import or_
from typing import TypeAlias

from ilstq.analysis.hard_limits import HardLimits, Owner
from ilstq.analysis.matching import crowd
from ilstq.analysis.wording import Names, listed, shortfall
from ilstq.exact.calendar import mask_of, slots_in
from ilstq.exact.counts import is_count
from ilstq.exact.model import Option
from ilstq.model.errors import plural
from ilstq.model.impossible import Reason
from ilstq.model.requirement import KINDS, Resource

Askers: TypeAlias = Mapping[int, Sequence[tuple[int, int]]]
"""For each mask of items, the events that must draw on those items, each with how much."""


def in_one_week(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield some events of each owner that have more lessons than slots between them."""
    for owner in hard.exclusive:
        if short := _short_of_slots(hard, owner.lessons.members, [owner]):
            events, slots, lessons, room = short
            words = (
                f"{names.who(owner.clashes)} needs {plural(lessons, 'lesson')} for "
                f"{names.events(events)}, but together they can only meet in "
                f"{plural(room, 'slot')} ({names.slots(slots)})"
            )
            yield shortfall(words, lessons, room, events, names.resources(owner.clashes))


def in_pools(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield the pools that are too small: for the week, or else in the slots of their lessons."""
    owners = {
        owner.lessons.resource: owner
        for owner in hard.exclusive
        if owner.lessons.resource is not None and owner.lessons.seen is None
    }
    askers: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for event, _, pool in _choices_among(hard, owners):
        askers[pool].append((event, hard.needs[event]))
    if not askers:
        return

    def reason(pool: int, events: list[int], lessons: int, room: int, slots: int = 0) -> Reason:
        resources = names.numbered(pool)
        when, then = (f" at {names.slots(slots)}", " then") if slots else ("", "")
        words = (
            f"{names.pool(resources)} must take {plural(lessons, 'lesson')} for "
            f"{names.events(events)}{when}, with only {plural(room, 'free slot')}{then}"
        )
        return shortfall(words, lessons, room, events, resources)

    spare = [hard.spare(owners[n]) if n in owners else 0 for n in range(max(owners) + 1)]
    if short := _short(askers, spare):
        events, pool, lessons, room = short
        yield reason(pool, events, lessons, room)
        return
    for pool in askers:
        members = [owners[number] for number in slots_in(pool)]
        users = [event for inner in askers if not inner & ~pool for event, _ in askers[inner]]
        users += [event for owner in members for event in owner.lessons.members]
        if short := _short_of_slots(hard, users, members):
            events, slots, lessons, room = short
            yield reason(pool, events, lessons, room, slots)


def under_loads(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield some resources whose limits on what their picks add up to leave too little room."""
    spare: dict[int, int] = {}
    loads: dict[int, dict[tuple[int, int], int]] = {}  # by resource, what each choice would add
    for term in hard.terms:
        formula, resource = term.formula, term.lesson_set and term.lesson_set.resource
        if not formula.picks or formula.per_pick or formula.high is None or resource is None:
            continue
        left = -((formula.gauges[0].base - formula.high) // formula.unit)
        if is_count(formula.gauges[0]) and left < spare.get(resource, left + 1):
            spare[resource] = left
            loads[resource] = {
                picked[:2]: picked.inside * hard.events[picked.requirement].lessons // formula.unit
                for picked in formula.picks
                if picked.slots is None and resource in picked.among
            }
    askers: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for event, choice, pool in _choices_among(hard, spare):
        load = min(loads[resource].get((event, choice), 0) for resource in slots_in(pool))
        askers[pool].append((event, load))
    if askers and (short := _short(askers, [spare.get(n, 0) for n in range(max(spare) + 1)])):
        events, pool, load, room = short
        resources = names.numbered(pool)
        words = (
            f"{names.pool(resources)} must take a load of {load} for {names.events(events)}, "
            f"but the limits on weekly load leave room for {room}"
        )
        yield shortfall(words, load, room, events, resources, "over")


def in_one_slot(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield the slots in which those who must have a lesson have too few partners between them."""
    by_demand = sorted(hard.exclusive, key=lambda owner: owner.demand)
    owners = {who: owner for owner in by_demand for who in names.resources(owner.clashes)}
    duties = {who: _duty(hard, owners[who]) for who in names.school.resources if who in owners}
    partners = {kind: [0] * len(hard.events) for kind in KINDS}  # by event, a mask of resources
    for who, owner in owners.items():
        bit, of_kind = 1 << names.school.numbers[who], partners[who.kind]
        for event in owner.lessons.members:
            of_kind[event] |= bit

    found: dict[tuple[tuple[Resource, ...], int], int] = defaultdict(int)
    for kind, partner_kind in permutations(KINDS, 2):
        busy = {who: duty for who, duty in duties.items() if duty and who.kind == kind}
        for slot, short, few in _short_of_partners(busy, partners[partner_kind]):
            if not any(slots >> slot & 1 for slots in found.values()):
                found[short, few] |= 1 << slot
    for (short, few), slots in found.items():
        words = (
            f"at {names.slots(slots)}, {listed(short)} must each have a lesson, but they can only "
            f"have {listed(sorted(names.numbered(few)))} then"
        )
        events = (event for who in short for event in duties[who])
        yield shortfall(words, len(short), few.bit_count(), events, short, "too few")


def _duty(hard: HardLimits, owner: Owner) -> dict[int, int]:
    """For some events of an owner, the slots that each could fill where it cannot be free."""
    members, full = owner.lessons.members, 0
    if sum(daily := hard.daily(owner)) == owner.demand:
        days = (owner.usable & day for day in hard.days)
        full = sum(day for day, most in zip(days, daily, strict=True) if day.bit_count() == most)
    full &= ~_union(map(hard.pins.__getitem__, members))
    slots = {e: full & hard.allowed[e] | hard.pins[e] for e in members if hard.needs[e]}
    return {event: some for event, some in slots.items() if some}


def _short_of_partners(
    duties: Mapping[Resource, Mapping[int, int]], partners: Sequence[int]
) -> Iterator[tuple[int, tuple[Resource, ...], int]]:
    """Yield some slots, each with resources that must be busy then and their too few partners."""
    taken: dict[int, int] = defaultdict(int)  # by partner, the slots in which it is given away
    offers: dict[Resource, list[tuple[int, int]]] = {}  # some slots, each with some partners
    counted: set[int] = set()
    doubtful = 0
    for who, duty in duties.items():
        # A resource does not count where it could have a lesson that needs no partner, nor where
        # it could share a lesson, and so a partner, with an earlier one.
        excused = _union(duty[event] for event in duty if event in counted or not partners[event])
        counted.update(duty)
        offers[who] = [(slots & ~excused, partners[event]) for event, slots in duty.items()]
        # Most slots are settled by taking the first partner who is free, in all slots at once.
        lacking = _union(duty.values()) & ~excused
        for slots, some in offers[who]:
            served = lacking & slots & ~taken[some.bit_length()]
            taken[some.bit_length()] |= served
            lacking ^= served
        doubtful |= lacking
    for slot in slots_in(doubtful):
        wanted = {who: _union([p for s, p in offers[who] if s >> slot & 1]) for who in offers}
        wants = Counter(filter(None, wanted.values()))
        if short := crowd(wants, [1] * max(wants).bit_length()):
            yield slot, tuple(who for who in wanted if wanted[who] in short), _union(short)


def _choices_among(
    hard: HardLimits, resources: Mapping[int, object]
) -> Iterator[tuple[int, int, int]]:
    """Yield each event and choice that must pick one of these resources, and a mask of which."""
    pools: dict[tuple[Option, ...], int] = {}
    for number, event in enumerate(hard.events if resources else ()):
        for choice, options in enumerate(event.choices):
            if options not in pools:
                is_limited = all(option and option[0] in resources for option in options)
                pools[options] = mask_of(option[0] for option in options) if is_limited else 0
            if pools[options]:
                yield number, choice, pools[options]


def _short_of_slots(
    hard: HardLimits, events: Iterable[int], owners: Sequence[Owner]
) -> tuple[list[int], int, int, int] | None:
    """Some of these events that are `_short` of slots, if each lesson takes one of the owners."""
    askers: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for event in events:
        askers[hard.allowed[event]].append((event, hard.needs[event]))
    # Most sets are seen to fit when they are simply served in order, the narrowest first.
    asked = 0
    for slots in sorted(askers, key=int.bit_count):
        asked += sum(lessons for _, lessons in askers[slots])
        if asked > sum((owner.free & slots).bit_count() for owner in owners):
            every_slot = range(hard.calendar.size)
            return _short(askers, [sum(o.free >> slot & 1 for o in owners) for slot in every_slot])
    return None


def _short(askers: Askers, supply: Sequence[int]) -> tuple[list[int], int, int, int] | None:
    """Some events that ask too much, the items that they ask it of, how much, and what there is."""
    wants = {items: sum(amount for _, amount in asking) for items, asking in askers.items()}
    if not (short := crowd(wants, supply)):
        return None
    events = [event for items in short for event, amount in askers[items] if amount]
    room = sum(supply[item] for item in slots_in(_union(short)))
    return events, _union(short), sum(wants[items] for items in short), room


def _union(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)
