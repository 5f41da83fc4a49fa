"""The first part of a search: work on what is broken until nothing is."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ilstq._core.anneal import anneal
from ilstq._core.start import place
from ilstq._core.state import State
from ilstq.layout.program import Program
from ilstq.search.budget import Budget
from ilstq.search.parameters import Mending, Parameters
from ilstq.search.population import Population
from ilstq.search.run import Run
from ilstq.search.schedule import dearest_wish, iteration_moves


@dataclass
class _Mender:
    """Attempts on one thread.

    On many schools an attempt succeeds at once or never, as the lessons of many classes settle
    early. On others it needs long. So attempts grow longer, and take the tactics in turn.
    """

    program: Program
    how: Mending
    state: State
    penalty: float
    turn: int
    patience: float
    fewest: float = math.inf  # violations in this attempt
    waited: int = 0  # moves since then

    def work(self, moves: int, seconds: float) -> int:
        if self.waited > self.patience:
            place(self.state, self.program.start)
            self.turn += 1
            self.patience *= self.how.patience_growth
            self.fewest, self.waited = math.inf, 0
        tactics = self.how.tactics[self.turn % len(self.how.tactics)].for_core
        temperature = self.penalty * self.how.temperature
        tried, *_ = anneal(self.state, temperature, self.penalty, None, tactics, moves, seconds)
        broken, _ = self.program.split(self.state.best_cost)
        self.waited = 0 if broken < self.fewest else self.waited + tried
        self.fewest = min(self.fewest, broken)
        return tried


def mend(
    program: Program,
    parameters: Parameters,
    run: Run,
    efforts: tuple[Budget, Budget],
    seed: np.random.SeedSequence,
    workers: int,
    done: Callable[[float], object],
) -> float:
    """Offer timetables to `run` until one is feasible, and return the iterations that it took.

    It may spend the first of the `efforts`, and up to the second while it still gains. It also ends
    once `done` says so. None of these changes which moves are tried, so a generous limit does not
    delay the first feasible timetable.
    """
    how = parameters.mending
    crew = Population(program, seed, workers, workers, None)
    patience = how.patience * program.instance.lessons
    penalty = how.penalty * dearest_wish(program.instance)
    menders = [
        _Mender(program, how, state, penalty, turn, patience)
        for turn, state in enumerate(crew.members)
    ]
    per_iteration, iterations = iteration_moves(program, parameters), 0.0
    least, most = efforts
    fewest, gained_at = math.inf, 0.0  # the lowest hard cost, and the share of `most` until then
    with crew.working(run):
        while run.rank[0]:
            share = most.share(run.seconds(), iterations)
            if run.rank[0] < fewest:
                fewest, gained_at = run.rank[0], share
            is_gaining = gained_at > (1 - how.lull) * share and share < 1
            if not (is_gaining or least.share(run.seconds(), iterations) < 1) or done(iterations):
                break
            left = (most.iterations - iterations) * per_iteration / len(menders)
            step = math.ceil(min(how.step_moves, left)), most.seconds - run.seconds()
            iterations += sum(crew.side_by_side(_Mender.work, menders, *step)) / per_iteration
            crew.report(run)
    return iterations
