"""The deviations that no timetable avoids. In a hard term one is a proof, and in a wish a bound."""

from collections.abc import Hashable, Iterable, Iterator

from ilstq.analysis.hard_limits import HardLimits, counts_working_days, hard_limits
from ilstq.exact.counts import OF_LESSONS, UNBOUNDED, Range, formula_range, gauge_range, upper
from ilstq.exact.model import Model, Term
from ilstq.model.rule import penalise
from ilstq.model.terms import Count, Formula, Measure


def counted_bound(model: Model) -> int:
    """Return a lower bound on the cost of a presolved model. It is weak, but takes no time."""
    wishes = (term for term in model.terms if not term.hard)
    sure = unavoidable(hard_limits(model), wishes)
    return sum(term.weight * penalise(deviation, term.penalty) for term, deviation in sure)


def unavoidable(hard: HardLimits, terms: Iterable[Term]) -> Iterator[tuple[Term, int]]:
    """Yield each term that deviates in all timetables that keep the limits, and by how much."""
    kinds: dict[int, tuple[bool, bool]] = {}
    known: dict[Hashable, int] = {}
    for term in terms:
        formula, gauges, deviation = term.formula, term.formula.gauges, 0
        if id(gauges) not in kinds:
            has_floor = any(gauge.low or gauge.base for gauge in gauges)
            kinds[id(gauges)] = has_floor, counts_working_days(hard.calendar, gauges)
        has_floor, counts_days = kinds[id(gauges)]
        if counts_days and term.lesson_set is not None:
            deviation = (hard.fewest_days_of(term.lesson_set) - upper(formula.high)) // formula.unit
        elif formula.picks and not formula.per_pick:
            deviation = _least(formula, UNBOUNDED, _least_picked(hard, formula))
        elif (has_floor or formula.low) and not (formula.pairs or formula.picks):
            lessons = hard.events[term.events[0]].lessons if term.is_own else UNBOUNDED
            key = id(gauges), formula.low, formula.high, formula.unit, lessons
            if key not in known:
                known[key] = _least(formula, lessons, (0, 0))
            deviation = known[key]
        if deviation > 0:
            yield term, deviation


def _least(formula: Formula, lessons: int, picked: Range) -> int:
    """The least deviation of a formula on so many lessons, given what its picks can add."""
    ranges = []
    for number, gauge in enumerate(formula.gauges):
        counts = [(0, _most(count, lessons)) for count in gauge.counts]
        ranges.append(gauge_range(gauge, counts if number else [*counts, picked]))
    return formula_range(formula, ranges)[0]


def _most(count: Count, lessons: int) -> int:
    if count.measure is Measure.BLOCKS:
        return lessons // count.shortest
    return lessons if count.measure in (*OF_LESSONS, Measure.BLOCK_LESSONS) else UNBOUNDED


def _least_picked(hard: HardLimits, formula: Formula) -> Range:
    """The least that the picks of a formula add, with no upper limit."""
    least = 0
    for picked in formula.picks:
        event = hard.events[picked.requirement]
        options = event.choices[picked.choice]
        if picked.slots is None and all(map(picked.amount, options)):
            least += event.lessons * min(map(picked.amount, options))
    return least, UNBOUNDED
