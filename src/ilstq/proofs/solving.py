"""Runs CP-SAT on an encoding, so that a time limit, a stop rule and Ctrl-C all end it."""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, Literal, NamedTuple, TypeAlias

from ortools.sat.python import cp_model

from ilstq.exact.model import Placement
from ilstq.proofs.encoding import Encoding
from ilstq.proofs.values import TooLargeError, Value

Status: TypeAlias = Literal["optimal", "feasible", "infeasible", "unknown"]

_STATUSES: dict[Any, Status] = {
    cp_model.OPTIMAL: "optimal",
    cp_model.FEASIBLE: "feasible",
    cp_model.INFEASIBLE: "infeasible",
}
_SECONDS_BETWEEN_POLLS = 0.02
_DEFAULTS = {
    "num_workers": 1,
    "catch_sigint_signal": False,  # Ctrl-C is for Python, which then stops the solver
}


class Solution(NamedTuple):
    """The blocks of each event that has variables, and the value of each of the `costs`."""

    placements: dict[int, list[Placement]]
    costs: list[int]


class Outcome(NamedTuple):
    """What CP-SAT found.

    Attributes:
        bound: A cost that no solution is below.
        solution: The best one, if there is any.
        effort: The work that it took, in CP-SAT's deterministic seconds.
    """

    status: Status
    bound: int
    solution: Solution | None
    effort: float = 0


class Finished(NamedTuple):
    """A solver that has run, with its status and a cost that no solution is below."""

    status: Status
    bound: int
    solver: cp_model.CpSolver


def solution_in(encoding: Encoding, solver: Any) -> Solution:
    """Return the solution that a `CpSolver`, or one of its callbacks, holds."""

    def value_of(value: Value) -> int:
        return value.low if value.low == value.high else int(solver.value(value.expression))

    return Solution(encoding.placements(value_of), [value_of(cost) for _, cost in encoding.costs])


def solve(
    encoding: Encoding,
    seconds: float = math.inf,
    *,
    stop: Callable[[], bool] | None = None,
    on_solution: Callable[[Solution], object] | None = None,
    **parameters: Any,
) -> Outcome:
    """Solve an encoding. `on_solution` gets each better one, in another thread. See also `run`."""
    callback = None if on_solution is None else _Callback(encoding, on_solution)
    status, bound, solver = run(encoding.cp, seconds, stop=stop, callback=callback, **parameters)
    solution = solution_in(encoding, solver) if status in ("optimal", "feasible") else None
    return Outcome(status, max(bound, encoding.objective.low), solution, solver.deterministic_time)


def run(
    model: cp_model.CpModel,
    seconds: float = math.inf,
    *,
    stop: Callable[[], bool] | None = None,
    callback: cp_model.CpSolverSolutionCallback | None = None,
    **parameters: Any,
) -> Finished:
    """Run CP-SAT on any model.

    Args:
        stop: Asked now and then, in the caller's thread. True ends the search.
        parameters: CP-SAT's own. By default it has one worker.
    """
    solver = cp_model.CpSolver()
    for name, setting in (_DEFAULTS | parameters).items():
        setattr(solver.parameters, name, setting)
    solver.parameters.max_time_in_seconds = max(seconds, 0.0)

    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(solver.solve, model, callback)
        try:
            while wait([running], _SECONDS_BETWEEN_POLLS).not_done and not (stop and stop()):
                pass
        finally:
            while not running.done():  # a solver that has not begun yet misses the first request
                solver.stop_search()
                wait([running], _SECONDS_BETWEEN_POLLS)

    if running.result() == cp_model.MODEL_INVALID:
        raise TooLargeError(f"CP-SAT refuses its model: {solver.solution_info()}")
    status = _STATUSES.get(running.result(), "unknown")
    has_bound = status != "infeasible" and math.isfinite(solver.best_objective_bound)
    return Finished(status, round(solver.best_objective_bound) if has_bound else 0, solver)


class _Callback(cp_model.CpSolverSolutionCallback):
    def __init__(self, encoding: Encoding, on_solution: Callable[[Solution], object]) -> None:
        super().__init__()
        self.encoding = encoding
        self.on_solution = on_solution

    def on_solution_callback(self) -> None:
        self.on_solution(solution_in(self.encoding, self))
