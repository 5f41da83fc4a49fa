"""Steps that settle how the lessons of an event are cut into blocks."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from ilstq.exact.calendar import Calendar
from ilstq.exact.counts import OF_BLOCKS, count_range, formula_range, gauge_range
from ilstq.exact.model import Event, Model, Term
from ilstq.model.rule import penalise
from ilstq.model.terms import Formula, Gauge, Measure, Shape

MOST_CUTS = 600  # an event that can be cut in more ways is left open


def settle_cuts(model: Model) -> Model:
    """Settle the lengths of an event's blocks if its hard rules leave only one way to cut it."""
    counts_blocks: dict[int, bool] = {}
    shaping: dict[int, list[Term]] = defaultdict(list)
    for term in model.terms:
        gauges = term.formula.gauges
        if id(gauges) not in counts_blocks:
            measures = (count.measure for gauge in gauges for count in gauge.counts)
            counts_blocks[id(gauges)] = any(measure in OF_BLOCKS for measure in measures)
        if counts_blocks[id(gauges)] and term.is_own and not term.formula.picks:
            shaping[term.events[0]].append(term)

    events = list(model.events)
    known: dict[Hashable, tuple[int, tuple[int, ...], tuple[int, ...]]] = {}
    for number, event in enumerate(events):
        terms = shaping[number]
        if event.lessons == 1:
            events[number] = event._replace(lengths=(1,))
        elif event.lessons and (event.cut_freely or any(term.hard for term in terms)):
            possible = _possible_lengths(model.calendar, event)
            shape = event.lessons, event.cut_freely, event.longest, event.may_stay_out
            key = shape, event.irregular, possible, tuple(map(_pricing, terms))
            if key not in known:
                known[key] = _settled(model.calendar, event, possible, terms)
            longest, lengths, likely = known[key]
            events[number] = event._replace(longest=longest, lengths=lengths, likely_lengths=likely)
    return replace(model, events=tuple(events))


def ignore_unseen_cuts(model: Model) -> Model:
    """Choose one way to cut each event whose blocks no term looks at.

    This breaks the symmetry between the cuts of the same lessons. An event with a choice is cut
    into single lessons, so that each can have its own pick. In any other, each run is a block.
    """
    watched = _watched_blocks(model, by_own_terms=True)
    events = list(model.events)
    for number, event in enumerate(events):
        if _is_open(event) and number not in watched:
            if event.has_open_choice:
                events[number] = event._replace(longest=1, lengths=(1,) * event.lessons)
            else:
                events[number] = event._replace(cut_freely=False, longest=event.lessons)
    return replace(model, events=tuple(events))


def let_runs_be_blocks(model: Model) -> Model:
    """Stop cutting an event freely if a hard rule allows it one block a day, so that none touch.

    Its cost then follows from its busy periods alone, which is quicker to look up.
    """
    watched = _watched_blocks(model, by_own_terms=False)
    events = list(model.events)
    known: dict[Hashable, bool] = {}
    for term in model.hard_terms:
        if not term.is_own or (number := term.events[0]) in watched:
            continue
        event = events[number]
        if _is_open(event) and not (event.may_stay_out or event.has_open_choice):
            key = id(term.formula.gauges), term.formula.high
            if key not in known:
                known[key] = allows_one_block_a_day(model.calendar, term.formula)
            if known[key]:
                events[number] = event._replace(cut_freely=False)
    return replace(model, events=tuple(events))


def allows_one_block_a_day(calendar: Calendar, formula: Formula) -> bool:
    """Return whether a formula deviates whenever two blocks start on the same day."""

    def limits(gauge: Gauge, day: Sequence[int]) -> bool:
        if gauge.shape is Shape.PARTIAL or gauge.high not in (0, 1):
            return False
        return any(
            count.measure is Measure.BLOCKS
            and count.sees_own_blocks
            and (count.shortest, count.longest) == (1, None)
            and (count.slots is None or set(count.slots).issuperset(day))
            for count in gauge.counts
        )

    days = [day for day in calendar.by_day if len(day) > 1]
    return formula.high == 0 and all(any(limits(g, day) for g in formula.gauges) for day in days)


def _pricing(term: Term) -> Hashable:
    """All that decides what a term charges for a cut."""
    formula = term.formula
    limits = formula.low, formula.high, formula.unit
    return id(formula.gauges), limits, term.hard, term.weight, term.penalty


def _is_open(event: Event) -> bool:
    return event.cut_freely and event.lessons > 1 and not (event.lengths or event.irregular)


def _watched_blocks(model: Model, *, by_own_terms: bool) -> set[int]:
    """The events whose blocks a term looks at, leaving aside their own terms unless asked."""
    sees_blocks: dict[int, bool] = {}
    watched: set[int] = set()
    for term in model.terms:
        for pair in term.formula.pairs:
            watched.update((pair.first, pair.second))
        if term.lesson_set is None and (by_own_terms or len(term.events) > 1):
            gauges = term.formula.gauges
            if id(gauges) not in sees_blocks:
                counts = (count for gauge in gauges for count in gauge.counts)
                sees_blocks[id(gauges)] = any(count.sees_own_blocks for count in counts)
            if sees_blocks[id(gauges)]:
                watched.update(term.events)
    return watched


def _possible_lengths(calendar: Calendar, event: Event) -> tuple[int, ...]:
    """The lengths at which a block can break no hard rule, the longest first."""

    def is_possible(length: int) -> bool:
        if event.may_stay_out and not event.bans(length) >> calendar.size:
            return True
        if event.irregular and calendar.overnight:
            return True
        return length <= event.longest and bool(event.starts(calendar, length))

    return tuple(filter(is_possible, range(event.lessons, 0, -1)))


def _settled(
    calendar: Calendar, event: Event, possible: Sequence[int], terms: Sequence[Term]
) -> tuple[int, tuple[int, ...], tuple[int, ...]]:
    """The `longest`, `lengths` and `likely_lengths` of an event."""
    cuts = list(islice(_cuts(event.lessons, possible), MOST_CUTS + 1))
    is_complete = len(cuts) <= MOST_CUTS
    if not is_complete:
        cuts += [_evenly(event.lessons, length) for length in possible]
    costs = {cut: _least_cost(calendar, event, cut, terms) for cut in cuts}
    feasible = [cut for cut in cuts if costs[cut][0] == 0]
    if not feasible:  # then the school has no timetable, and any cut may be the least bad
        return event.longest, (), (1,) * event.lessons

    longest = event.longest
    if event.cut_freely:
        longest = max(cut[0] for cut in feasible) if is_complete else possible[0]
    if is_complete and len(feasible) == 1 and calendar.pack(feasible[0]):
        return longest, feasible[0], ()
    return longest, (), min(feasible, key=lambda cut: (costs[cut], -len(cut)))


def _least_cost(
    calendar: Calendar, event: Event, lengths: Sequence[int], terms: Sequence[Term]
) -> tuple[int, int]:
    """The hard and the soft cost that blocks of these lengths are sure of, wherever they lie."""
    hard = soft = 0
    for term in terms:
        gauges = [
            gauge_range(gauge, [count_range(calendar, event, c, lengths) for c in gauge.counts])
            for gauge in term.formula.gauges
        ]
        cost = term.weight * penalise(formula_range(term.formula, gauges)[0], term.penalty)
        hard += cost * term.hard
        soft += cost * (not term.hard)
    return hard, soft


def _cuts(lessons: int, lengths: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """Yield each way to cut lessons into blocks of some lengths, which fall from first to last."""
    # Bit n of sums[i] says whether n lessons can be cut into blocks of the lengths from i on.
    sums = [1]
    for length in reversed(lengths):
        reachable = sums[0]
        for _ in range(lessons // length):
            reachable |= reachable << length
        sums.insert(0, reachable & ((2 << lessons) - 1))

    unfinished: list[tuple[tuple[int, ...], int, int]] = [((), lessons, 0)]
    while unfinished:
        cut, left, index = unfinished.pop()
        if not left:
            yield cut
        elif sums[index] >> left & 1:
            length = lengths[index]
            for count in range(left // length, -1, -1):
                unfinished.append((cut + (length,) * count, left - length * count, index + 1))


def _evenly(lessons: int, length: int) -> tuple[int, ...]:
    count, rest = divmod(lessons, length)
    return (length,) * count + (rest,) * bool(rest)
