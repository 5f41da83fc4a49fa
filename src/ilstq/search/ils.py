"""The loop of ILS-TQ (Saviniec, Constantino and co-authors), for built-in and users' parts."""

from dataclasses import dataclass, field

import numpy as np

from ilstq._core.start import place
from ilstq.layout.program import Program
from ilstq.model.errors import InputError, quote, whole
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable
from ilstq.search import parameters, parts
from ilstq.search.budget import Budget
from ilstq.search.handle import SearchState, core_of
from ilstq.search.mend import mend
from ilstq.search.result import Result
from ilstq.search.run import Run


@dataclass(frozen=True)
class ILS:
    """An iterated local search: kick, descend, and decide whether to keep the outcome.

    After `patience` iterations in a row that do not beat the anchor, the search returns to it.
    With 0 it never does, unless a part sends it back.
    """

    perturbation: parts.Perturbation = field(default_factory=parts.TQ)
    descent: parts.Descent = field(default_factory=parts.GreedyDescent)
    acceptance: parts.Acceptance = field(default_factory=parts.NotWorse)
    patience: int = field(default=3, kw_only=True)

    def __post_init__(self) -> None:
        for role in "perturbation", "descent", "acceptance":
            if not callable(part := getattr(self, role)) or isinstance(part, type):
                raise InputError(f"the {role} must be a function or an instance, not {quote(part)}")
        whole("patience", self.patience, 0, 10**9)

    def _search(
        self,
        school: Instance,
        run: Run,
        seed: np.random.SeedSequence,
        workers: int,
        initial: Timetable | None,
    ) -> None:
        """Search on one thread until `run` is done, and leave the best timetable in it."""
        program = Program(school, initial)
        state = SearchState(program, run, seed)
        current, anchor, _ = core_of(state)

        mending = 0  # the moves that it took

        def report() -> None:
            run.evaluations = mending + current.evaluations
            run.offer(program.split(current.best_cost), program, current.best_values)

        place(current, program.start, classes_only=initial is None and program.all_plain)
        report()
        if run.rank[0] and not program.all_plain:  # TQ moves alone may never mend such a school
            tuned, even = parameters.TUNED, program.repriced(even=True)
            effort = Budget(
                tuned.mending.ils_share * run.budget.seconds, tuned.mending.ils_iterations
            )
            mend(even, tuned, run, (effort, effort), seed.spawn(1)[0], 1, lambda _: run.announce())
            assert run.best is not None
            place(current, run.best[1])
            mending = run.evaluations
        anchor.copy_from(current)

        failures = 0
        try:
            while not run.done():
                _refuse_timetable("perturbation", self.perturbation(state), state)
                _refuse_timetable("descent", self.descent(state), state)
                failures = 0 if current.cost < anchor.cost else failures + 1
                if (accepted := self.acceptance(state)) is None:
                    raise InputError("the acceptance rule returned None, not True or False")
                _refuse_timetable("acceptance rule", accepted, state)
                if accepted:
                    anchor.copy_from(current)
                if 0 < self.patience <= failures:
                    state.return_to_anchor()
                    failures = 0
                run.iterations += 1
                report()
        finally:
            report()  # an interrupted descent may have found a new best


def _refuse_timetable(role: str, returned: object, state: SearchState) -> None:
    """Raise if a part returned a timetable other than the current one, as it would be lost."""
    if isinstance(returned, Result):
        returned = returned.timetable
    if isinstance(returned, Timetable):
        is_lost = returned.placed != state.timetable().placed
    elif isinstance(returned, np.ndarray) and returned.ndim == 2:
        matrix = state.timetable().matrix
        is_lost = returned.shape == matrix.shape and not np.array_equal(returned, matrix)
    else:
        return
    if is_lost:
        raise InputError(
            f"the {role} returned a timetable, but a part must change the state that it is given, "
            "as with state.swap; to start from a timetable, pass it as initial"
        )
