"""Steps that tie events which must meet together, and fix lessons which must stay put."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial, reduce
from operator import or_

from ilstq.exact.calendar import Calendar, mask_of, slots_in
from ilstq.exact.model import Event, Model, Term
from ilstq.exact.presolve.cuts import allows_one_block_a_day
from ilstq.model.terms import SAME_SLOT, Formula, Measure, Shape, together


def tie_events(model: Model) -> Model:
    """Tie the events that hard rules put in the same slots, if one set of blocks can serve all."""
    tie_of: dict[int, tuple[int, ...]] = {}
    pins = _pins(model)
    never_touch = cache(partial(_never_touch, model))
    for first, second in _simultaneous(model):
        ties = tie_of.get(first, (first,)), tie_of.get(second, (second,))
        if ties[0] == ties[1]:
            continue
        leading, following = sorted(ties, key=lambda tie: -_say(model.events[tie[0]]))
        tie = leading + following
        pinned = reduce(or_, (pins[number] for number in tie))
        # Where pins contradict the rule, they are the ones to keep.
        if pinned.bit_count() > model.events[first].lessons:
            continue
        leader, follower = model.events[leading[0]], model.events[following[0]]
        if _can_lead(leader, follower) or (
            leader.lengths == follower.lengths != ()
            and never_touch().issuperset(n for n in tie if model.events[n].cut_freely)
        ):
            tie_of.update(dict.fromkeys(tie, tie))
    return replace(model, ties=tuple(dict.fromkeys(tie_of.values())))


def fix_pins(model: Model) -> Model:
    """Fix the lessons that hard rules pin, where it is certain which blocks they form."""
    leader_of = {number: tie[0] for tie in model.ties for number in tie}
    pins: dict[int, int] = defaultdict(int)
    for number, pinned in _pins(model).items():
        pins[leader_of.get(number, number)] |= pinned
    events = list(model.events)
    for number, pinned in pins.items():
        event = events[number]
        if not event.irregular:
            event = event._replace(fixed=_fixed(model.calendar, event, list(slots_in(pinned))))
        if pinned.bit_count() == event.lessons:  # however they are cut, they lie nowhere else
            elsewhere = mask_of(model.calendar.open) & ~pinned
            event = event._replace(banned_slots=event.banned_slots | elsewhere)
        events[number] = event
    return replace(model, events=tuple(events))


def links_events(calendar: Calendar, term: Term) -> bool:
    """Return whether a term asks all its events to share all their slots."""
    is_of_events = term.lesson_set is None and is_together(calendar, term.formula)
    return is_of_events and term.formula.gauges[0].high == len(term.events)


def is_together(calendar: Calendar, formula: Formula) -> bool:
    """Return whether a formula counts the slots in which some events meet, but not all."""
    if len(formula.gauges) != len(calendar.open) or formula.gauges[0].shape is not Shape.PARTIAL:
        return False
    return formula == together(formula.gauges[0].high or 0, calendar.open)


def _simultaneous(model: Model) -> Iterator[tuple[int, int]]:
    """Yield pairs of events that have the same slots in every feasible timetable."""
    events = model.events
    for term in model.hard_terms:
        pairs = []
        if links_events(model.calendar, term):
            pairs = [(a, b) for index, b in enumerate(term.events) for a in term.events[:index]]
        elif term.formula.pairs and term.formula.high == term.formula.gauges[0].high == 0:
            for pair in term.formula.pairs:
                both = events[pair.first], events[pair.second]
                if pair.spacing == SAME_SLOT and not pair.choices and all(map(_is_one_block, both)):
                    pairs.append((pair.first, pair.second))
        for first, second in pairs:
            one, other = events[first], events[second]
            if one.lessons == other.lessons and not (one.irregular or other.irregular):
                yield first, second


def _is_one_block(event: Event) -> bool:
    return len(event.lengths) == 1 and not event.may_stay_out


def _say(event: Event) -> int:
    """How much an event has to say about the blocks of a tie."""
    return 2 * event.cut_freely + bool(event.lengths)


def _can_lead(leader: Event, follower: Event) -> bool:
    """Whether the leader's blocks serve the follower wherever they lie."""
    if not follower.cut_freely:  # its blocks follow from the slots
        return True
    return leader.lengths == follower.lengths and len(set(leader.lengths)) == 1


def _never_touch(model: Model) -> set[int]:
    """The events that have a slot for each block, and no two blocks that touch."""
    known: dict[object, bool] = {}
    found: set[int] = set()
    for term in model.hard_terms:
        key = id(term.formula.gauges), term.formula.high
        if key not in known:
            known[key] = allows_one_block_a_day(model.calendar, term.formula)
        if known[key] and term.lesson_set is None:
            found.update(number for number in term.events if not model.events[number].may_stay_out)
    return found


def _pins(model: Model) -> dict[int, int]:
    """For each event, the mask of the slots that hard terms want it to fill."""
    pins: dict[int, int] = defaultdict(int)
    for term in model.hard_terms:
        if pinned := _pinned_slots(term):
            pins[term.events[0]] |= pinned
    return pins


def _pinned_slots(term: Term) -> int:
    """The mask of the slots that a hard term wants its one event to fill."""
    formula = term.formula
    if len(formula.gauges) != 1 or formula.picks or formula.high != 0 or not term.is_own:
        return 0
    (gauge,) = formula.gauges
    if len(gauge.counts) != 1 or gauge.base or gauge.shape is not Shape.OUTSIDE:
        return 0
    (count,) = gauge.counts
    if count.measure is not Measure.BUSY or count.slots is None or gauge.low < len(count.slots):
        return 0
    return mask_of(count.slots)


def _fixed(calendar: Calendar, event: Event, pinned: Sequence[int]) -> tuple[tuple[int, int], ...]:
    if len(pinned) > event.lessons:
        return ()
    if set(event.lengths) == {1} or not (event.lengths or event.cut_freely):
        return tuple((slot, 1) for slot in pinned)
    longest = event.lengths[0] if event.lengths else 0
    runs = calendar.runs(pinned, event.lessons)
    lengths = sorted((length for _, length in runs), reverse=True)
    if tuple(lengths) == event.lengths:
        return tuple(runs)
    if len(pinned) == event.lessons and set(event.lengths) == {longest}:
        blocks = calendar.runs(pinned, longest)
        return tuple(blocks) if len(blocks) == len(event.lengths) else ()
    return ()
