"""A model, or a part of one, in CP-SAT: hard terms as constraints, soft ones as the objective."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

from ilstq.exact.counts import is_count
from ilstq.exact.model import Assignment, Model, Placement, Term
from ilstq.model.collector import collector_paused
from ilstq.model.terms import Gauge, Shape
from ilstq.proofs.occupancy import NotEncodedError
from ilstq.proofs.values import Algebra, Value, total, weighted
from ilstq.proofs.variables import Variables

MOST_COST = 2**53  # CP-SAT reports costs as floating-point numbers, which are exact up to here


class Encoding:
    """A CP-SAT model in which each feasible timetable is a solution, at no more than its cost.

    With all events and terms, and nothing `left_out`, it is exact: each solution is a feasible
    timetable at its very cost. Otherwise it is a relaxation. Then the lack of a solution, and a
    lower bound, still hold for the whole school.

    Args:
        model: What to encode. Presolve it first, which makes the encoding far smaller.
        events: The events that have variables. By default, all.
        terms: The terms to encode. By default, all of the model's.
        stop: Asked now and then. If it returns true, building ends with a `TooLargeError`.

    Attributes:
        cp: The CP-SAT model.
        costs: Each soft term, with its cost.
        left_out: The terms that could not be encoded.
    """

    @collector_paused()
    def __init__(
        self,
        model: Model,
        events: Collection[int] | None = None,
        terms: Iterable[Term] | None = None,
        *,
        stop: Callable[[], bool] | None = None,
    ) -> None:
        self.algebra = Algebra(stop)
        self.cp = self.algebra.cp
        self.costs: list[tuple[Term, Value]] = []
        self.left_out: list[Term] = []
        counted = [term for term in (model.terms if terms is None else terms) if term.weight]
        present = range(len(model.events)) if events is None else sorted(events)
        self.variables = Variables(self.algebra, model, present, counted)

        self._most_cost = 0
        for term in counted:
            self.algebra.check_limits()
            try:
                self._add_hard(term) if term.hard else self._add_soft(term)
            except NotEncodedError:
                self.left_out.append(term)
        self.minimize(total(cost for _, cost in self.costs))
        self.algebra.stop = None

    def minimize(self, cost: Value) -> None:
        """Make a value the objective."""
        self.objective = cost
        self.cp.clear_objective()
        if cost.high:
            self.cp.minimize(cost.expression)

    def fix(self, number: int, blocks: Sequence[Placement]) -> None:
        """Give an event these blocks. If they break a hard rule, there is then no solution."""
        for value, setting in self.variables.events[number].settings(blocks):
            self.algebra.require(value, setting, setting)

    def hint(self, assignment: Assignment) -> None:
        """Tell the solver to try an assignment first."""
        hints = {}
        for number, event in self.variables.events.items():
            for value, setting in event.settings(assignment[number]):
                if value.literal is not None:
                    hints[value] = setting
        self.cp.clear_hints()
        for value, setting in hints.items():
            self.cp.add_hint(value.literal, setting)

    def placements(self, value_of: Callable[[Value], int]) -> dict[int, list[Placement]]:
        """Return the blocks of each event in a solution, given the value of each variable."""
        events = self.variables.events
        return {number: event.placements(value_of) for number, event in events.items()}

    def _add_hard(self, term: Term) -> None:
        formula = term.formula
        if formula.low == formula.high == 0:
            for gauge, count in self._counts(term):
                self._require_no_deviation(gauge, count)
        else:
            deviation = self._total_deviation(term)
            high = deviation.high if formula.high is None else formula.high
            self.algebra.require(deviation, formula.low, high)

    def _add_soft(self, term: Term) -> None:
        algebra, formula = self.algebra, term.formula
        distance = algebra.outside(self._total_deviation(term), formula.low, formula.high)
        amount = algebra.rounded_up(distance, formula.unit)
        if term.penalty == "step":
            amount = algebra.at_least(amount, 1)
        most = term.weight * (amount.high**2 if term.penalty == "quadratic" else amount.high)
        if self._most_cost + most > MOST_COST:
            raise NotEncodedError
        self._most_cost += most
        if term.penalty == "quadratic":
            amount = algebra.product(amount, amount)
        self.costs.append((term, weighted([(term.weight, amount)])))

    def _counts(self, term: Term) -> Iterator[tuple[Gauge, Value]]:
        """Yield each gauge of a term, with the sum that it measures."""
        formula, variables = term.formula, self.variables
        for index, gauge in enumerate(formula.gauges):
            counts = [variables.count(term, count) for count in gauge.counts]
            if index == 0 and formula.pairs:
                is_forbidden = term.hard and formula.high == 0 and is_count(gauge)
                counts.append(variables.compared(formula.pairs, is_forbidden=is_forbidden))
            if formula.per_pick:
                events = variables.model.events
                menus = (events[each.requirement].choices[each.choice] for each in formula.picks)
                for option in dict.fromkeys(option for menu in menus for option in menu):
                    picks = (variables.picked(picked, option) for picked in formula.picks)
                    yield gauge, total([*counts, *picks], plus=gauge.base)
                continue
            if index == 0:
                counts += [variables.picked(picked) for picked in formula.picks]
            yield gauge, total(counts, plus=gauge.base)

    def _total_deviation(self, term: Term) -> Value:
        """The sum of the deviations of a term's gauges, in the part where that is largest."""
        parts = defaultdict(list)
        for gauge, count in self._counts(term):
            parts[gauge.part].append(self._deviation(gauge, count))
        return self.algebra.largest([total(part) for part in parts.values() or [[]]])

    def _deviation(self, gauge: Gauge, count: Value) -> Value:
        algebra = self.algebra
        if gauge.shape is Shape.OUTSIDE:
            return algebra.outside(count, gauge.low, gauge.high)
        is_any = algebra.at_least(count, 1)
        if gauge.shape is Shape.PARTIAL:
            if gauge.high is None:
                return is_any
            return algebra.all_of([is_any, algebra.opposite(algebra.at_least(count, gauge.high))])
        # A count of 0 is raised to the lower limit, so that it does not fall short.
        raised = weighted([(1, count), (gauge.low, algebra.opposite(is_any))])
        return total(
            [algebra.outside(raised, gauge.low, None), algebra.outside(count, 0, gauge.high)]
        )

    def _require_no_deviation(self, gauge: Gauge, count: Value) -> None:
        algebra = self.algebra
        low, high = gauge.low, count.high if gauge.high is None else gauge.high
        if gauge.shape is Shape.OUTSIDE:
            algebra.require(count, low, high)
            return
        if gauge.shape is Shape.PARTIAL:
            low, high = count.high + 1 if gauge.high is None else gauge.high, count.high
        algebra.require(count, 0, high)
        if low > 1:
            algebra.require(count, low, high, when=algebra.at_least(count, 1))
