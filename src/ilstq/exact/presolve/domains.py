"""Steps that turn hard rules into fewer values for each event by itself."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import replace

import numpy as np

from ilstq.exact.calendar import Calendar, mask_where
from ilstq.exact.counts import OF_LESSONS, block_counts, is_count, upper
from ilstq.exact.model import Model, Option, Term
from ilstq.model.terms import Count, Formula, Gauge, Measure, Picked, Shape

_UNPLACED = (Gauge((Count(Measure.UNPLACED),)),)
CLASHES = (Gauge((Count(Measure.CROWD, longest=1),)),)
"""The gauges that count each lesson past the first in a slot."""


def restrict_to_searched(model: Model) -> Model:
    """Leave out what a search never makes, as docs/problem.md lists it.

    No blocks of one event share a slot, and none runs on through a break or a night. Lessons stay
    out only where a rule puts a price on that.
    """
    priced = priced_if_left_out(model)
    events = (
        event._replace(irregular=False, may_stay_out=number in priced)
        for number, event in enumerate(model.events)
    )
    return replace(model, events=tuple(events))


def place_lessons(model: Model) -> Model:
    """Give a slot to every lesson that a hard rule wants placed."""
    events = list(model.events)
    for number in _events_of(term for term in model.hard_terms if _forbids(term, _UNPLACED)):
        if events[number].may_stay_out:
            events[number] = events[number]._replace(may_stay_out=False)
    return replace(model, events=tuple(events))


def forbid_overlaps(model: Model) -> Model:
    """Keep the blocks of an event apart if it has a resource that may not clash."""
    events = list(model.events)
    exclusive = _events_of(term for term in model.hard_terms if forbids_clashes(term))
    for number, event in enumerate(events):
        can_overrun = model.calendar.overnight and event.lessons > 1
        if event.irregular and not can_overrun and (number in exclusive or event.lessons < 2):
            events[number] = event._replace(irregular=False)
    return replace(model, events=tuple(events))


def narrow_choices(model: Model) -> Model:
    """Drop each option that breaks a hard rule by itself, unless the rule would leave none."""
    events = list(model.events)
    known: dict[Hashable, tuple[Option, ...]] = {}

    def narrowed(options: tuple[Option, ...], picked: Picked) -> tuple[Option, ...]:
        key = id(options), picked[2:]
        if key not in known:
            known[key] = tuple(each for each in options if not picked.amount(each)) or options
        return known[key]

    for term in model.hard_terms:
        formula = term.formula
        if formula.picks and formula.high == 0 and is_count(formula.gauges[0]):
            for picked in (picked for picked in formula.picks if picked.slots is None):
                event = events[picked.requirement]
                choices = list(event.choices)
                choices[picked.choice] = narrowed(choices[picked.choice], picked)
                events[picked.requirement] = event._replace(choices=tuple(choices))
    return replace(model, events=tuple(events))


def ban_starts(model: Model) -> Model:
    """Note the slots and starts at which a lesson or a block breaks a hard rule by itself."""
    bans = Bans(model.calendar)
    slots: dict[int, int] = defaultdict(int)
    starts: dict[int, list[tuple[int, ...]]] = defaultdict(list)
    for term in model.hard_terms:
        if banned := bans.slots(term.formula):
            for number in term.events:
                slots[number] |= banned
        if term.lesson_set is None and not term.formula.pairs:
            for number in term.events:
                if by_length := bans.starts(term.formula, model.events[number].lessons):
                    starts[number].append(by_length)

    events = list(model.events)
    for number in slots.keys() | starts.keys():
        united = _united(starts[number])
        events[number] = events[number]._replace(banned_slots=slots[number], banned_starts=united)
    return replace(model, events=tuple(events))


def priced_if_left_out(model: Model) -> set[int]:
    """Return the events for which a term, hard or soft, counts the lessons without a slot."""
    return _events_of(term for term in model.terms if term.formula.gauges == _UNPLACED)


def forbids_clashes(term: Term) -> bool:
    """Return whether a hard term allows its lesson set at most one lesson in a slot."""
    return term.lesson_set is not None and _forbids(term, CLASHES)


def _forbids(term: Term, gauges: tuple[Gauge, ...]) -> bool:
    return term.formula.high == 0 and term.formula.gauges == gauges


def _events_of(terms: Iterable[Term]) -> set[int]:
    return {number for term in terms for number in term.events}


def _united(bans: list[tuple[int, ...]]) -> tuple[int, ...]:
    """For each length, the starts that any of several terms bans."""
    united = [0] * max(map(len, bans), default=0)
    for by_length in bans:
        for index, mask in enumerate(by_length):
            united[index] |= mask
    return tuple(united)


class Bans:
    """Finds where one block alone exceeds a formula's limits, which no other block can mend."""

    def __init__(self, calendar: Calendar) -> None:
        self.calendar = calendar
        self.known_slots: dict[Hashable, int] = {}
        self.known_starts: dict[Hashable, tuple[int, ...]] = {}

    def slots(self, formula: Formula) -> int:
        """Return the mask of the slots that are banned for any lesson."""
        key = id(formula.gauges), formula.high
        if key not in self.known_slots:
            self.known_slots[key] = self._exceeding(formula, 1, of_blocks=False)
        return self.known_slots[key]

    def starts(self, formula: Formula, lessons: int) -> tuple[int, ...]:
        """Return the banned starts of each length up to `lessons`, or nothing if there are none."""
        lessons = min(lessons, self.calendar.longest)  # longer blocks fit nowhere, ban or no ban
        key = id(formula.gauges), formula.high, lessons
        if key not in self.known_starts:
            lengths = range(1, lessons + 1)
            masks = tuple(self._exceeding(formula, length, of_blocks=True) for length in lengths)
            self.known_starts[key] = masks if any(masks) else ()
        return self.known_starts[key]

    def _exceeding(self, formula: Formula, length: int, *, of_blocks: bool) -> int:
        banned = np.zeros(self.calendar.size + 1, dtype=bool)
        for gauge in formula.gauges:
            most = upper(gauge.high) + upper(formula.high) - gauge.base
            counts = [
                count
                for count in gauge.counts
                if count.measure in OF_LESSONS or (of_blocks and count.sees_own_blocks)
            ]
            if gauge.shape is not Shape.PARTIAL and 0 <= most < length * len(counts):
                banned |= sum(block_counts(self.calendar, each, length) for each in counts) > most
        return mask_where(banned)
