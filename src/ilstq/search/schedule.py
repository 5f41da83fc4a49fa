"""The annealer's scale of temperatures and its population, from the school and the budget."""

import math

import numpy as np

from ilstq.layout.program import Program
from ilstq.model.instance import Instance
from ilstq.search.parameters import Parameters, Schedule


class Temperatures:
    """Cools geometrically in three stages.

    The first settles the heavy rules, such as which days a teacher works. The second takes most
    of the time, as the lightest rule is the slowest to settle. The last is a short quench.

    Args:
        warm: Leave out the first stage, which would melt a good timetable that was given.
        heat, penalty: The parameters of `Anneal`.

    Attributes:
        penalty: The first weight of a violation. It is low enough to let the search pass through.
    """

    def __init__(
        self, program: Program, schedule: Schedule, *, warm: bool, heat: float, penalty: float
    ) -> None:
        self.heat, self.quench = heat, schedule.quench
        self.lightest, heaviest = soft_weights(program.instance)
        hot = max(schedule.warm * self.lightest, schedule.hot * heaviest)
        first_stage = 0 if warm else math.log(hot / (schedule.warm * self.lightest))
        first_share = first_stage / (first_stage + schedule.second_stage)
        self._shares = 0, first_share, 1 - schedule.quench, 1

        scale = float(self.lightest)
        if program.mostly_plain:
            smallness = (schedule.large_school / program.instance.lessons) ** schedule.small_power
            scale *= min(max(smallness, 1), schedule.small_most)
        warm_end, cold_end = scale * schedule.warm, scale * schedule.cold
        corners = max(hot, warm_end), warm_end, cold_end, self.lightest * schedule.frozen
        self._logarithms = np.log(corners) + math.log(heat)

        usual = max(schedule.penalty * heaviest, schedule.least_penalty * self.lightest)
        usual = max(usual, schedule.split_penalty * dearest_wish(program.instance))
        self.penalty = usual * penalty / schedule.penalty

    def at(self, share: float) -> float:
        """Return the temperature once this share of the budget is spent."""
        return math.exp(np.interp(share + 1e-9, self._shares, self._logarithms))


def soft_weights(school: Instance) -> tuple[int, int]:
    """Return the weights of the lightest and the heaviest wish, as the school gave them."""
    wishes = (each for each in school.constraints if each.weight and not each.rule.hard)
    weights = set(map(school.single_weight, wishes))
    return min(weights, default=1), max(weights, default=1)


def dearest_wish(school: Instance) -> int:
    """Return the largest weight of a wish, where one on a split class counts all its pupils."""
    return max((each.weight for each in school.constraints if not each.rule.hard), default=1) or 1


def iteration_moves(program: Program, parameters: Parameters) -> int:
    return parameters.pace.iteration_moves * program.instance.lessons


def usual_speed(program: Program, parameters: Parameters) -> float:
    """Return the moves a second to plan by. They are not measured, so that a seed repeats."""
    return parameters.aimed.speed if program.mostly_plain else parameters.steered.speed


def population_size(
    program: Program, parameters: Parameters, moves: float, seconds: float, workers: int
) -> int:
    """Return how many members can each have the moves to settle. Every thread gets as many."""
    lessons, aimed = program.instance.lessons, parameters.aimed
    needed = parameters.steered.member_moves
    if program.mostly_plain:
        needed = min(aimed.member_growth * lessons, aimed.member_moves)
    moves = min(moves, seconds * workers * usual_speed(program, parameters))
    members = int(min(moves / lessons / needed, parameters.pace.most_members))
    return workers * max(1, members // workers)
