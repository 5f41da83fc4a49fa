"""The default method: population annealing, on as many threads as asked for."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ilstq.layout.program import Program
from ilstq.model.errors import InputError, quote, real, whole
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable
from ilstq.search import parameters
from ilstq.search.budget import Budget
from ilstq.search.mend import mend
from ilstq.search.open_end import MOST_SECONDS
from ilstq.search.parameters import Mending, Parameters
from ilstq.search.population import Population
from ilstq.search.run import Run
from ilstq.search.schedule import Temperatures, iteration_moves, population_size, usual_speed
from ilstq.search.temperature import Control, Scheduled, Steered


@dataclass(frozen=True, kw_only=True)
class Anneal:
    """Population annealing. The defaults follow the school and the budget, and need no tuning.

    Args:
        heat: A factor on every temperature; where those are steered, also on the rate of climbs.
        penalty: The first weight of a hard violation, as a multiple of the heaviest soft weight.
        population: The number of timetables, or 0 to choose it by the budget.
        selection: How much harder than Boltzmann's weights resampling favours the better
            members. With 0, they cool independently.
        aimed: Whether to aim proposals where the school allows it, or only draw them at random.
    """

    heat: float = 1.0
    penalty: float = parameters.Schedule.penalty
    population: int = 0
    selection: float = 1.6
    aimed: bool = True

    def __post_init__(self) -> None:
        real("heat", self.heat, 0.001, 1000)
        real("penalty", self.penalty, 0.001, 1000)
        whole("population", self.population, 0, 1024)
        real("selection", self.selection, 0, 1000)
        if self.aimed not in (True, False):
            raise InputError(f"aimed must be True or False, not {quote(self.aimed)}")

    def _search(
        self,
        school: Instance,
        run: Run,
        seed: np.random.SeedSequence,
        workers: int,
        initial: Timetable | None,
    ) -> None:
        """Search until `run` is done, and leave the best timetable in it."""
        program, tuned = Program(school, initial, even=True), parameters.TUNED
        budget = Budget(iterations=tuned.pace.first_cooling) if run.budget.endless else run.budget
        while True:
            seed, mend_seed = seed.spawn(2)
            done = partial(_done, run, run.iterations, budget)
            efforts = _mending_efforts(program, tuned.mending, run, budget)
            spent = mend(program, tuned, run, efforts, mend_seed, workers, done)
            budget = run.budget if run.open_end else budget
            if done(spent) and run.stopped != "rule":  # that one is owed a quench
                return
            warm = initial is not None and run.history[0].feasible
            cooling = _Cooling(self, program, tuned, run, budget, seed, workers, spent, warm=warm)
            if cooling.complete(done):
                return
            budget = run.budget if run.open_end else Budget(iterations=2 * budget.iterations)


def _mending_efforts(
    program: Program, how: Mending, run: Run, budget: Budget
) -> tuple[Budget, Budget]:
    """Return what mending may spend in any case, and what it may spend while it gains."""
    least = most = budget
    if run.open_end:
        least, most = Budget(run.open_end.if_broken), Budget(MOST_SECONDS)
    if all(term.hard for term in program.plan.model.terms):
        return most, most
    return least.part(how.share), most.part(how.gaining_share)


def _done(run: Run, earlier: int, budget: Budget, iterations: float) -> bool:
    """Whether the run ends, once so many `iterations` of a budget follow the `earlier` ones."""
    run.iterations = earlier + int(min(iterations + 1e-9, budget.iterations))
    return run.done()


class _Cooling:
    """One passage of a population from hot to frozen. It starts from the run's best timetable."""

    def __init__(
        self,
        method: Anneal,
        program: Program,
        tuned: Parameters,
        run: Run,
        budget: Budget,
        seed: np.random.SeedSequence,
        workers: int,
        spent: float,
        *,
        warm: bool,
    ) -> None:
        self.run, self.budget, self.selection = run, budget, method.selection
        self.tuned, self.per_iteration = tuned, iteration_moves(program, tuned)
        self.moves = round(spent * self.per_iteration)  # tried so far
        moves = budget.iterations * self.per_iteration
        size = method.population or population_size(program, tuned, moves, budget.seconds, workers)
        self.population = Population(program, seed, size, workers, run.best and run.best[1])
        temperatures = Temperatures(
            program, tuned.schedule, warm=warm, heat=method.heat, penalty=method.penalty
        )
        self.control: Control
        if method.aimed and program.mostly_plain and not run.rank[0]:
            self.control = Scheduled(temperatures, tuned.aimed, program)
        else:
            self.control = Steered(temperatures, tuned.steered)

    def complete(self, done: Callable[[float], object]) -> bool:
        """Cool, and return whether the run is done. A search that is cut short is quenched."""
        run, per_iteration = self.run, self.per_iteration
        left = Budget(self.budget.seconds, self.budget.iterations - self.moves / per_iteration)
        with self.population.working(run):
            try:
                ended = self._cool(left, lambda: done(self.moves / per_iteration))
            except KeyboardInterrupt:
                self._quench(
                    min(run.seconds() + self.tuned.pace.quench_seconds, run.budget.seconds)
                )
                raise
            if ended and run.stopped == "rule":  # bounded by moves, so that the result repeats
                self._quench(run.budget.seconds)
            return ended

    def _cool(self, budget: Budget, done: Callable[[], object]) -> bool:
        """Spread the rest of the schedule over `budget`. Return whether `done` ended it.

        The seconds of the budget count from the start of the run.
        """
        run, population, control = self.run, self.population, self.control
        pace = self.tuned.pace
        began, first_share, first_move = run.seconds(), control.share, self.moves
        budget = Budget(budget.seconds - began, budget.iterations)
        all_moves, share = budget.iterations * self.per_iteration, 0.0
        step_moves = min(all_moves / pace.steps, pace.step_moves * len(population.teams))
        step_seconds = budget.seconds / pace.steps
        if math.isinf(all_moves):  # threads that stop by the clock do not wait for each other
            step_moves, step_seconds = math.inf, min(step_seconds, pace.step_seconds)
        while not done():
            if share == 1:
                return False
            moves = min(step_moves, first_move + all_moves - self.moves)
            seconds, before = min(step_seconds, run.seconds_left()), control.temperature
            activity = population.anneal(control, moves, seconds)
            self.moves += activity.moves
            population.report(run)

            iterations = (self.moves - first_move) / self.per_iteration
            share = budget.share(run.seconds() - began, iterations)
            reached = first_share + share * (1 - first_share)
            control.advance(reached, activity)
            if not run.rank[0] and control.is_lost():
                population.return_to_best()
            colder = 1 / control.temperature - 1 / before
            population.resample(self.selection * colder, control.price)
        return True

    def _quench(self, deadline: float) -> None:
        """Rush the best member through the rest of the schedule, as a hot timetable is a poor one.

        It takes no more moves than the search has had so far, or has left.
        """
        self.population.narrow(self.run, self.control.price)
        left = self.budget.iterations * self.per_iteration - self.moves
        speed = usual_speed(self.population.program, self.tuned)
        moves = min(self.tuned.pace.quench_seconds * speed, self.moves, left)
        if moves > 0:
            self._cool(Budget(deadline, moves / self.per_iteration), lambda: False)
