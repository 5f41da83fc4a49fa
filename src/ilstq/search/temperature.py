"""Controls the temperature and the penalty of a cooling, in answer to what the search does."""

import math
from abc import ABC, abstractmethod
from dataclasses import astuple, replace
from typing import NamedTuple

from ilstq.layout.program import Program
from ilstq.search.parameters import AimedCooling, Regime, SteeredCooling, Tactics
from ilstq.search.schedule import Temperatures


class Activity(NamedTuple):
    """What a search did at one temperature.

    Attributes:
        feasible: The share of its moves during which it broke no more hard rules than at its best.
        climbed: The share that were taken though they cost more energy than the temperature.
        missed: About how many wishes it missed at the end. The fast path does not count them.
    """

    moves: int
    feasible: float
    climbed: float
    missed: float = 0


class Control(ABC):
    """The settings for the next step of a cooling.

    Attributes:
        share: How much of the cooling is done.
    """

    def __init__(self, temperatures: Temperatures, tactics: Tactics) -> None:
        self.temperatures, self.tactics = temperatures, tactics
        self.share = 0.0
        self.temperature = temperatures.at(0)
        self.penalty = temperatures.penalty
        self._astray = 0.0  # the share of the budget since the search was last feasible

    @property
    def price(self) -> float:
        """What a violation counts when two timetables are compared, without their own weights."""
        return max(self.penalty, self.temperatures.penalty)

    def advance(self, share: float, activity: Activity) -> None:
        """Move on to a share of the budget, given what the last step did."""
        step, self.share = share - self.share, share
        self._astray = 0 if activity.feasible else self._astray + step
        self._answer(step, activity)

    @abstractmethod
    def _answer(self, step: float, activity: Activity) -> None: ...

    def mix(self) -> dict[str, float] | None:
        """Return how often to make each aimed proposal in a round, or None to make none."""
        return None

    @abstractmethod
    def is_lost(self) -> bool:
        """Return whether the search has to go back to its best timetable, which is feasible."""


class Scheduled(Control):
    """Follows the schedule, with aimed proposals.

    Those weigh all hard rules alike, so the one penalty rises while the search is infeasible. The
    search can still freeze around a violation, where no penalty moves it, and is then lost.
    """

    def __init__(self, temperatures: Temperatures, how: AimedCooling, program: Program) -> None:
        super().__init__(temperatures, how.tactics)
        self.how = how
        calendar = program.plan.model.calendar
        self._sizes = dict.fromkeys(vars(how.mix), float(program.instance.lessons))
        self._sizes["day_sweeps"] = calendar.size * calendar.periods / 2
        self._sizes["sweeps"] = calendar.size * calendar.size / 2

    def _answer(self, step: float, activity: Activity) -> None:
        how = self.how
        self.temperature = self.temperatures.at(self.share)
        rate = how.penalty_rise if activity.feasible < how.seldom_feasible else -how.penalty_fall
        self.penalty = max(self.penalty * math.exp(rate * step), self.temperatures.penalty)

    def mix(self) -> dict[str, float]:
        hot_end = self.how.mix_hot * self.temperatures.lightest
        coldness = min(max(math.log(hot_end / self.temperature, self.how.mix_range), 0), 1)

        mix = {
            kind: self._sizes[kind] * _between(rate.hot, rate.cold, coldness)
            for kind, rate in vars(self.how.mix).items()
        }
        shrink = min(1, self.how.round / sum(mix.values()))
        return {kind: times * shrink for kind, times in mix.items()}

    def is_lost(self) -> bool:
        return self._astray > self.how.most_astray


class Steered(Control):
    """Makes uphill moves ever rarer, at whatever temperature that takes, and ends with a quench.

    Real schools freeze anywhere from a fifth of their lightest weight to ten times it, but all at
    about the same rate of uphill moves. The penalty is steered too: it starts low, and rises as
    far as is needed to keep the search feasible for a growing share of its time.
    """

    def __init__(self, temperatures: Temperatures, how: SteeredCooling) -> None:
        super().__init__(temperatures, how.tactics)
        self.how = how
        self.penalty = self._least_penalty = how.penalty * temperatures.penalty
        self._adopt(how.many)

    def _answer(self, step: float, activity: Activity) -> None:
        how, left = self.how, 1 - self.share
        shortfall = how.last_feasible * self.share - activity.feasible
        self.penalty *= math.exp(how.penalty_gain * step * shortfall)
        self.penalty = max(self.penalty, self._least_penalty)
        regime = self._regime(activity.missed)
        self._adopt(regime)

        first, coldest = self.temperatures.at(0), how.coldest * self.temperatures.at(1)
        last = min(max(how.warmest * coldest, first / how.widest), first)
        hottest = _between(first, last, self.share)
        if left < self.temperatures.quench:
            fall = math.log(self.temperature / coldest) * (step / (step + left) if left else 1)
        else:
            wanted = _between(regime.first_climbs, regime.last_climbs, self.share)
            excess = activity.climbed / (self.temperatures.heat * wanted) - 1
            fall = how.gain * step * min(excess, how.most_excess)
        self.temperature = min(max(self.temperature * math.exp(-fall), coldest), hottest)

    def _regime(self, missed: float) -> Regime:
        """Return the settings for a search that misses so many wishes."""
        few, many = self.how.few, self.how.many
        missed = min(max(missed, few.missed), many.missed)
        share = math.log(missed / few.missed, many.missed / few.missed)
        pairs = zip(vars(few).items(), astuple(many), strict=True)
        return Regime(**{name: _between(one, other, share) for (name, one), other in pairs})

    def _adopt(self, regime: Regime) -> None:
        proposals, weighting = self.how.tactics.proposals, self.how.tactics.weighting
        rises = regime.rises * self.how.last_rises**self.share
        self.tactics = Tactics(
            proposals=replace(proposals, mending_only=regime.mending_only),
            weighting=replace(
                weighting,
                hard_rise=weighting.hard_rise * rises,
                cell_rise=weighting.cell_rise * rises,
                most_soft_gain=regime.most_soft_gain * self.how.last_soft_gain**self.share,
            ),
        )

    def is_lost(self) -> bool:
        if self._astray <= self.how.most_astray:
            return False
        self._astray = 0
        return True


def _between(first: float, last: float, share: float) -> float:
    """Return the number that lies this share of the way between two, on a logarithmic scale."""
    return math.pow(first, 1 - share) * math.pow(last, share)
