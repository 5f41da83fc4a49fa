"""Timetables that cool side by side. Between temperatures, the better ones replace the worse."""

import math
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from functools import cached_property
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from ilstq._core.anneal import anneal
from ilstq._core.start import place
from ilstq._core.state import State
from ilstq.layout.program import Program, Values
from ilstq.search.interrupts import interrupts_held
from ilstq.search.run import Run
from ilstq.search.temperature import Activity, Control

MAX_BYTES = 100 << 20

T = TypeVar("T")


class Population:
    """Each member has its own generator, so the outcome does not depend on the threads' timing.

    All start from the same values: those given, or else the program's `start`.
    """

    def __init__(
        self,
        program: Program,
        seed: np.random.SeedSequence,
        size: int,
        workers: int,
        start: Values | None,
    ) -> None:
        self.program, self.random = program, np.random.default_rng(seed)
        first, *others = seed.spawn(size)
        self.members = [founder := program.new_state(first, start)]
        for other in others[: MAX_BYTES // founder.nbytes]:
            self.members.append(program.new_state(other, founder.values()))
        self.teams = [self.members[i::workers] for i in range(min(workers, len(self.members)))]
        self.threads = ThreadPoolExecutor(workers, "ilstq")
        self._reported = math.inf  # the best cost that the run knows of
        self._counted = 0  # the members' evaluations that it knows of

    @contextmanager
    def working(self, run: Run) -> Iterator[None]:
        """Report before and after, and end the threads whatever happens."""
        try:
            self.report(run)
            yield
        finally:
            self.threads.shutdown()
            self.report(run)

    def side_by_side(
        self, work: Callable[..., T], each: Sequence[object], *more: object
    ) -> list[T]:
        """Call `work` on each item, one to a thread."""
        with interrupts_held() if len(each) > 1 else nullcontext():
            pending = [self.threads.submit(work, item, *more) for item in each[1:]]
            return [work(each[0], *more), *(job.result() for job in pending)]

    def anneal(self, control: Control, moves: float, seconds: float) -> Activity:
        """Share `moves` and `seconds` out among the members, at the control's temperature."""
        settings = control.temperature, control.penalty, control.mix(), control.tactics.for_core
        moves_each = math.ceil(min(moves / len(self.members), 1e18))

        def work(team: list[State]) -> list[tuple[int, float, float, int]]:
            return [anneal(member, *settings, moves_each, seconds / len(team)) for member in team]

        outcomes = [outcome for team in self.side_by_side(work, self.teams) for outcome in team]
        tried, *others = zip(*outcomes, strict=True)
        return Activity(sum(tried), *(math.fsum(values) / len(values) for values in others))

    def resample(self, colder: float, penalty: float) -> None:
        """Copy members by their Boltzmann weights for a rise of `colder` in 1 / temperature.

        This is systematic resampling: evenly spaced marks fall on the running total of the weights.
        A member with several marks is copied over those with none.
        """
        if len(self.members) == 1:
            return
        energies = self._energies(penalty)
        weights = np.cumsum(np.exp(-max(colder, 0) * (energies - energies.min())))
        marks = (self.random.random() + np.arange(len(weights))) * (weights[-1] / len(weights))
        chosen = np.searchsorted(weights[:-1], marks).tolist()
        repeats = [member for i, member in enumerate(chosen) if i and member == chosen[i - 1]]
        dropped = sorted(set(range(len(chosen))) - set(chosen))
        for target, source in zip(dropped, repeats, strict=True):
            self.members[target].copy_from(self.members[source])

    def narrow(self, run: Run, penalty: float) -> None:
        """End the threads, and go on with only the member that is now the best."""
        self.threads.shutdown()
        self.report(run)
        self.members = [best := self.members[self._energies(penalty).argmin()]]
        self.teams, self._counted = [self.members], best.evaluations

    def return_to_best(self) -> None:
        """Put every member back on the best timetable that any has held."""
        values = self._record_holder().best_values()
        for member in self.members:
            place(member, values)

    def report(self, run: Run) -> None:
        """Tell the run about the best timetable that any member has held."""
        evaluations = sum(member.evaluations for member in self.members)
        run.evaluations += evaluations - self._counted
        self._counted = evaluations
        best = self._record_holder()
        if best.best_cost < self._reported:
            rank = self.program.split(best.best_cost)
            if rank[0]:  # only a count of violations, which the school's own weights now price
                weighted, judge = self._judge
                place(judge, best.best_values())
                rank = weighted.split(judge.cost)
            run.offer(rank, self.program, best.best_values)
            self._reported = best.best_cost

    def _energies(self, penalty: float) -> NDArray[np.float64]:
        costs = [self.program.split(member.cost) for member in self.members]
        return np.array(
            [violations * penalty + soft for violations, soft in costs], dtype=np.float64
        )

    def _record_holder(self) -> State:
        return min(self.members, key=lambda member: member.best_cost)

    @cached_property
    def _judge(self) -> tuple[Program, State]:
        weighted = self.program.repriced(even=False)
        return weighted, weighted.new_state(np.random.SeedSequence(0))
