"""Proofs that a relation between events cannot hold."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import ceil, comb

from ilstq.analysis.hard_limits import HardLimits, Owner
from ilstq.analysis.room import needed_blocks
from ilstq.analysis.wording import Names, shortfall
from ilstq.exact.model import Term
from ilstq.exact.presolve.ties import links_events
from ilstq.model.errors import plural
from ilstq.model.impossible import Reason
from ilstq.model.terms import SAME_SLOT, Distance, Match, Pair

_OPTION_BLOCK = (
    "; for an option block, divide the class into groups, and give each option a group of its own"
)
_JOINT_LESSON = (
    "; for a joint lesson, write one requirement with all its classes; for the option blocks of "
    "several years, write a rule for each year, with one of its classes"
)


def held_together(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield each set of events that must meet at once, though they share someone."""
    sets = list(hard.ties)
    for term in hard.terms:
        if term.formula.pairs:
            sets += [pair[:2] for pair in _strict_pairs(term) if pair.spacing == SAME_SLOT]
        elif term.lesson_set is None and term.events[1:] and links_events(hard.calendar, term):
            sets.append(term.events)
    owners_of: dict[int, list[Owner]] = defaultdict(list)
    for owner in hard.exclusive if sets else ():
        for event in filter(hard.needs.__getitem__, owner.lessons.members):
            owners_of[event].append(owner)
    for events in sets:
        users: dict[Owner, list[int]] = defaultdict(list)
        for event in sorted(set(events)):
            for owner in owners_of[event]:
                users[owner].append(event)
        if shared := [owner for owner, sharing in users.items() if len(sharing) > 1]:
            yield _sharing(names, shared[0], users[shared[0]])


def _sharing(names: Names, owner: Owner, events: Sequence[int]) -> Reason:
    resources, why = names.resources(owner.clashes), "another rule keeps them apart"
    for resource in resources:
        is_named = all(resource in names.school.occupies[event] for event in events)
        why = f"share {resource if is_named else 'pupils'}"
        why += _OPTION_BLOCK if resource.kind == "class" else _JOINT_LESSON
    words = f"{names.events(events)} must meet at the same time, but {why}"
    return Reason(words, tuple(events), resources)


def days_apart(names: Names, hard: HardLimits) -> Iterator[Reason]:
    """Yield each set of events with more blocks than the week can keep far enough apart."""
    asked_for: dict[int, int] = defaultdict(int)  # by event, the most blocks that a term asks for
    for event, count, least in needed_blocks(hard):
        counts_runs = (count.cut or 0) >= hard.calendar.periods and not hard.calendar.overnight
        if count.sees_own_blocks or counts_runs:
            asked_for[event] = max(asked_for[event], least)
    for term in (term for term in hard.terms if term.formula.pairs):
        pairs = [pair for pair in _strict_pairs(term) if _keeps_days_apart(pair)]
        events = {event for pair in pairs for event in pair[:2]}
        within = {pair.first for pair in pairs if pair.first == pair.second}
        if not pairs or len({frozenset(p[:2]) for p in pairs}) < len(within) + comb(len(events), 2):
            continue
        blocks = sum(max(_fewest_blocks(hard, event), asked_for[event]) for event in within)
        blocks += sum(hard.needs[event] > 0 for event in events - within)
        distance = min(pair.spacing.low or 0 for pair in pairs)
        days = hard.calendar.days // pairs[0].spacing.unit
        if blocks > (room := (days - 1) // distance + 1):
            words = (
                f"the {blocks} or more blocks of {names.events(events)} must be "
                f"{plural(distance, 'day')} apart, but the week has room for {room}"
            )
            yield shortfall(words, blocks, room, events)


def _strict_pairs(term: Term) -> list[Pair]:
    """The pairs of a hard term that may not miss at all, whatever is picked."""
    formula = term.formula
    if formula.high != 0 or formula.gauges[0].high != 0:
        return []
    return [pair for pair in formula.pairs if pair.choices is None]


def _keeps_days_apart(pair: Pair) -> bool:
    spacing = pair.spacing
    is_minimum = spacing.distance is Distance.DAYS and (spacing.low or 0) > 0
    return is_minimum and pair.match is Match.ALL and spacing.other_days is None


def _fewest_blocks(hard: HardLimits, number: int) -> int:
    """The fewest blocks with a slot that an event's lessons and days allow."""
    event, needs = hard.events[number], hard.needs[number]
    if needs < 2 or hard.calendar.overnight:  # then one block may run on for days
        return min(needs, len(event.lengths) or 1)
    return max(len(event.lengths), hard.fewest_days(number), ceil(needs / event.longest))
