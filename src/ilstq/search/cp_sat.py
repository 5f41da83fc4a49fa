"""The exact method: OR-Tools' CP-SAT on the whole school."""

from collections import deque
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ilstq.exact.build import assignment_of, timetable_of
from ilstq.exact.presolve import presolved
from ilstq.model.errors import InputError, quote, whole
from ilstq.model.instance import Instance
from ilstq.model.scoring import score
from ilstq.model.timetable import Timetable
from ilstq.search.run import Run

if TYPE_CHECKING:
    from ilstq.proofs.solving import Solution

ITERATION = 0.001  # of CP-SAT's deterministic seconds


@dataclass(frozen=True, kw_only=True)
class CpSat:
    """CP-SAT on the exact model. Given time enough, it proves a timetable optimal.

    Args:
        interleave: Whether all CP-SAT's strategies take turns on the threads. Without that, a few
            threads run only a few of them, and one thread runs no local search.
        linearization: How much of the model is in the linear relaxation, from 0 to 2.
    """

    interleave: bool = True
    linearization: int = 1

    def __post_init__(self) -> None:
        if self.interleave not in (True, False):
            raise InputError(f"interleave must be True or False, not {quote(self.interleave)}")
        whole("linearization", self.linearization, 0, 2)

    def _search(
        self,
        school: Instance,
        run: Run,
        seed: np.random.SeedSequence,
        workers: int,
        initial: Timetable | None,
    ) -> None:
        """Search until `run` is done, and leave the best timetable in it."""
        from ilstq.proofs.encoding import Encoding
        from ilstq.proofs.solving import solve
        from ilstq.proofs.values import TooLargeError

        model = presolved(school)
        # CP-SAT has no timetable until it has a feasible one, so the run starts with no lesson.
        empty = Timetable(school, [()] * len(school.requirements))
        start = empty if initial is None else initial.carried_to(school)
        _offer(run, start)
        found: deque[Solution] = deque()

        def is_done() -> bool:
            while found:
                _offer(run, timetable_of(school, list(found.popleft().placements.values())))
            return run.done()

        try:
            encoding = Encoding(model, stop=run.done)
            if initial is not None:
                encoding.hint(assignment_of(start))
            outcome = solve(
                encoding,
                stop=is_done,
                on_solution=found.append,
                num_workers=workers,
                random_seed=int(seed.generate_state(1)[0] >> 1),
                max_deterministic_time=run.budget.iterations * ITERATION,
                interleave_search=bool(self.interleave),
                linearization_level=self.linearization,
            )
        except TooLargeError as error:
            if run.done():
                return
            raise InputError(f"{school.name} is too large for cp-sat: {error}") from None

        found += [outcome.solution] if outcome.solution else []
        run.iterations = int(min(outcome.effort / ITERATION, run.budget.iterations))
        if run.surcharge is None:
            run.lower_bound = outcome.bound
        if outcome.status == "infeasible":
            run.stopped = "stuck"
        elif outcome.status == "optimal":
            run.stopped = "stuck" if encoding.left_out else "optimal"
        if not is_done():  # CP-SAT ends a little before or after its own limit
            run.stopped = "iterations"


class _AsFound:
    """Stands for a program in a `Run`, where the values that are kept are a timetable already."""

    frozen = False

    def timetable(self, values: Timetable) -> Timetable:
        return values


def _offer(run: Run, timetable: Timetable) -> None:
    evaluation = score(timetable)
    run.offer((evaluation.hard, evaluation.soft), _AsFound(), lambda: timetable)
