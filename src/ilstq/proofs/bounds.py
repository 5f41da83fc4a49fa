"""Lower bounds from exact solutions of parts of a school.

A part is a relaxation, so its optimum is a *floor* under what its wishes cost together in any
feasible timetable. Parts overlap, so floors cannot simply be added. The bound is the least total
that the wishes can cost while every floor is met.

A good timetable shows where to look, as a floor can be above 0 only around a wish that it misses.
It guides the work, and no proof rests on it. A *wish* is a soft term, by its place in the model.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from time import process_time
from typing import Any, NamedTuple

from ilstq.exact.model import Model
from ilstq.proofs.encoding import Encoding
from ilstq.proofs.parts import Part, Parts
from ilstq.proofs.solving import Outcome, run, solve
from ilstq.proofs.values import Algebra, TooLargeError, Value, total, weighted

# Times are those of the processor, so that a busy machine tries the same parts, only later.
LEAST_SECONDS = 0.5  # for the first attempt on a part
SECONDS_PER_EVENT = 0.02
PATIENCE = 3  # each further attempt gets so many times as long
MOST_BUILDING_SECONDS = 3.0  # a part that takes longer to encode is too large to solve
MOST_UNFINISHED = 2  # a wish with so many unsolved parts gets no larger one

_LIGHT_PRESOLVE = {"max_presolve_iterations": 1, "cp_model_probing_level": 0, "symmetry_level": 0}
_STAGES: tuple[tuple[float, dict[str, Any]], ...] = (
    (0.15, _LIGHT_PRESOLVE | {"optimize_with_core": True, "linearization_level": 0}),
    (0.85, _LIGHT_PRESOLVE | {"linearization_level": 2}),
)
"""Shares of an attempt's time, with CP-SAT's parameters. Clause learning alone settles most parts
at once. Where the cause is a matter of counting, it takes the linear relaxation."""


class _Attempt(NamedTuple):
    part: Part
    seconds: float


@dataclass
class _Work:
    """What is left to try around one wish, and the time that it has had."""

    larger: Iterator[Part]
    unfinished: deque[_Attempt] = field(default_factory=deque)
    seconds: float = 0
    is_exhausted: bool = False

    def next_attempt(self) -> _Attempt | None:
        if len(self.unfinished) < MOST_UNFINISHED and (part := next(self.larger, None)) is not None:
            return _Attempt(part, max(LEAST_SECONDS, SECONDS_PER_EVENT * len(part)))
        return self.unfinished.popleft() if self.unfinished else None


class PartBounds:
    """Raises a bound on a presolved model, one part at a time.

    Attributes:
        floors: For some sets of wishes, the least that they cost together.
        total: A cost that no feasible timetable is below.
    """

    def __init__(self, model: Model) -> None:
        self.model = model
        self.floors: dict[frozenset[int], int] = {}
        self.total = 0
        self._parts = Parts(model)
        self._work: dict[int, _Work] = {}
        self._tried: set[tuple[_Attempt, frozenset[int]]] = set()

    @property
    def least_costs(self) -> dict[int, int]:
        """The wishes that no feasible timetable keeps, each with the least that it costs."""
        return {min(wishes): floor for wishes, floor in self.floors.items() if len(wishes) == 1}

    def step(self, missed: Mapping[int, int], *, is_optimal: bool = False) -> bool:
        """Solve one more part, or return false if none is left that could help.

        Args:
            missed: What each wish costs that a good timetable misses.
            is_optimal: Whether no timetable is better. Then each wish gets just one turn, to see
                whether it could have been kept.
        """
        wish = self._next_wish(missed, is_optimal=is_optimal)
        if wish is None:
            return False
        work, began = self._work.setdefault(wish, _Work(self._parts.around(wish))), process_time()
        if (attempt := work.next_attempt()) is None:
            work.is_exhausted = True
        elif not self._try(attempt, wish, missed):
            work.unfinished.append(attempt._replace(seconds=attempt.seconds * PATIENCE))
        work.seconds += process_time() - began
        return True

    def _next_wish(self, missed: Mapping[int, int], *, is_optimal: bool) -> int | None:
        """The wish that has had least time for its cost. Those whose cost is proven come last."""
        if is_optimal:
            return next((wish for wish in missed if wish not in self._work), None)
        proven: set[int] = set()
        for wishes, floor in self.floors.items():
            if floor >= sum(missed.get(wish, 0) for wish in wishes):
                proven |= wishes
        seconds = defaultdict(float, {wish: work.seconds for wish, work in self._work.items()})
        exhausted = {wish for wish, work in self._work.items() if work.is_exhausted}
        return min(
            (wish for wish in missed if wish not in exhausted),
            key=lambda wish: (wish in proven, seconds[wish] / missed[wish], -missed[wish]),
            default=None,
        )

    def _try(self, attempt: _Attempt, wish: int, missed: Mapping[int, int]) -> bool:
        """Work out the floor of a part, and return whether more time could not raise it."""
        part, terms = attempt.part, self.model.terms
        wishes = frozenset([wish, *self._parts.wishes(part)])
        if (attempt, wishes) in self._tried:  # for another of its wishes
            return True
        self._tried.add((attempt, wishes))
        chosen = [terms[number] for number in (*self._parts.musts(part), *sorted(wishes))]
        try:
            encoding = Encoding(self.model, part, chosen, stop=_after(MOST_BUILDING_SECONDS))
            outcome = _solve_in_stages(encoding, attempt.seconds)
            if outcome.bound > self.floors.get(wishes, 0):
                self.floors[wishes] = outcome.bound
                self._try_alone(encoding, outcome, {id(terms[w]): w for w in wishes if w in missed})
                self.total = max(self.total, outcome.bound, self._least_total())
        except TooLargeError:
            return True
        return outcome.status in ("optimal", "infeasible")

    def _try_alone(self, encoding: Encoding, outcome: Outcome, missed: Mapping[int, int]) -> None:
        """Find the floor of each wish by itself that both the timetable and the part miss.

        `missed` has the timetable's wishes, by the `id` of their terms.
        """
        paid = outcome.solution.costs if outcome.solution else ()
        for (term, cost), amount in zip(encoding.costs, paid, strict=False):
            wish = missed.get(id(term))
            if wish is not None and amount > self.floors.get(alone := frozenset([wish]), 0):
                encoding.minimize(cost)
                floor = _solve_in_stages(encoding, LEAST_SECONDS).bound
                if floor > self.floors.get(alone, 0):
                    self.floors[alone] = floor

    def _least_total(self) -> int:
        """The least that all wishes cost, if each costs a multiple of its weight."""
        algebra, most = Algebra(), max(self.floors.values())
        costs: dict[int, Value] = {}
        for wish in frozenset[int]().union(*self.floors):
            weight = self.model.terms[wish].weight
            costs[wish] = weighted([(weight, algebra.variable(0, -(-most // weight)))])
        for wishes, floor in self.floors.items():
            together = total(costs[wish] for wish in wishes)
            algebra.require(together, floor, together.high)
        algebra.cp.minimize(total(costs.values()).expression)
        return run(algebra.cp, stop=_after(LEAST_SECONDS)).bound


def _solve_in_stages(encoding: Encoding, seconds: float) -> Outcome:
    best = Outcome("unknown", 0, None)
    for share, parameters in _STAGES:
        found = solve(encoding, stop=_after(share * seconds), **parameters)
        best = Outcome(found.status, max(best.bound, found.bound), found.solution or best.solution)
        if found.status in ("optimal", "infeasible"):
            break
    return best


def _after(seconds: float) -> Callable[[], bool]:
    """A function that says whether so much time has passed since now."""
    deadline = process_time() + seconds
    return lambda: process_time() > deadline
