"""Every number that steers the default method. `benchmarks/tune.py` tries other values of them.

A *chance* is from 0 to 1. A *share* is a part of the budget, or of the moves that were tried.
"""

from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any


@dataclass(frozen=True, kw_only=True)
class Proposals:
    """Which moves are proposed off the fast path. The fields down to `split_ring` are chances."""

    from_hard_defect: float = 0.78  # to move a meet that has a part in a broken hard rule
    from_soft_defect: float = 0.4  # otherwise, one that has a part in a missed wish
    dearer_defect: float = 0.5  # that this is the dearer of two wishes that are drawn

    repick: float = 0.125  # to change a pick of the meet, and not its start
    blamed_repick: float = 0.5  # the same, where that pick has a part in the defect
    cheap_option: float = 0.5  # that the new option is one of the cheapest
    with_ring: float = 0.75  # that the picks which should agree with it follow
    by_exchange: float = 0.5  # that its holder gets the old option, and not a free one

    recut: float = 0.25  # to split or merge blocks, where the cut is open
    split: float = 0.5  # that this splits a block of several lessons, and does not merge it whole
    rejoin: float = 0.5  # that the piece then joins another block
    in_place: float = 0.25  # that it otherwise stays where it is
    idle_merge: float = 0.01  # to take a merger that changes no cost; short blocks move more easily
    leave_out: float = 0.06  # to take a meet out of the timetable, where it may stay out

    mending_only: float = 0.9  # that a survey keeps to the starts at which the defect shrinks
    same_day: float = 0.5  # otherwise, that it keeps to the day of the meet
    clashing: float = 0.68  # that a chain is cut short, and so leaves clashes
    unbounded: float = 0.03  # that any other chain may grow past `usual_meets`
    unscreened: float = 0.01  # that one random start is scored in full, in place of a survey
    with_next: float = 0.3  # that the next lesson of its event goes along
    with_ties: float = 0.95  # that meets which a wish ties together go together
    new_room: float = 0.78  # that meets look for free rooms, in place of displacing the holders
    split_ring: float = 0.09  # that they do so even if that parts a pick from its ring

    noise: float = 0.3  # the most penalties that chance adds to the estimate of a surveyed start
    slack: float = 4.0  # by how many temperatures a chain's estimate may be too high on its way
    most_starts: int = 32  # the most starts of a survey whose chains are estimated
    tries: int = 4  # the most of those chains that are scored in full
    clashing_meets: int = 8  # the most meets in a chain that is cut short
    usual_meets: int = 10  # the most in most other chains
    day_draws: int = 3  # the most meets of a row that are drawn, to find one on a day to blame
    holders: int = 4  # where no room is free, so many holders are asked to take another
    most_repicks: int = 48  # in a chain of new picks, beyond those of its first ring


@dataclass(frozen=True, kw_only=True)
class Weighting:
    """How the weights of stubborn defects rise and fall, as multiples of what they start from."""

    least_moves: float = 150.0  # between two rises
    moves_per_defect: float = 10.0  # and so many more for each broken hard rule
    hard_rise: float = 0.26  # what a broken hard rule gains at each rise
    cell_rise: float = 0.62  # what a clash gains in its own cell
    soft_rise: float = 0.39  # what a missed wish gains
    leeway: int = 10  # ... while at most so many more hard rules are broken than at the best
    most_hard: float = 300.0  # the heaviest that a hard rule gets
    most_soft_gain: float = 3.0  # the most that a wish gains
    decay: float = 0.0004  # the share of its gain that a hard rule loses at each rise
    soft_decay: float = 0.0025  # the same for a wish
    rises_per_decay: int = 64  # the weights fall in one pass, after so many rises

    new_goal: float = 0.05  # the chance at each rise that a row with a defect looks for a goal
    drop_goal: float = 0.04  # the chance that it then forgets the one that it has
    goal_draws: int = 15  # how many it looks at
    goal_slope: float = 0.37  # what a step towards a goal weighs, as a share of what the goal gains
    stubborn: float = 100.0  # rises after which a hard rule gets a goal, even if a step lessens it


@dataclass(frozen=True, kw_only=True)
class Tactics:
    """What the core does at one temperature, off the fast path."""

    proposals: Proposals = Proposals()
    weighting: Weighting = Weighting()
    beside_aimed: float = 0.0  # proposals in an aimed round, for each meet that is not plain
    until_feasible: bool = False  # whether to return at the first feasible timetable

    @cached_property
    def for_core(self) -> dict[str, Any]:
        """The fields by name, from which Cython fills the structs of the same names."""
        return asdict(self)


_MEND = Tactics(
    proposals=Proposals(
        from_hard_defect=0.8,
        from_soft_defect=0,
        mending_only=0.85,
        same_day=0.15,
        slack=3.0,
        noise=1.5,
        with_ties=1,
        clashing=0.7,
        clashing_meets=12,
        with_next=0.12,
        split_ring=0.62,
        usual_meets=12,
    ),
    weighting=Weighting(
        soft_rise=0,
        least_moves=48.0,
        moves_per_defect=12.0,
        hard_rise=0.5,
        cell_rise=1.5,
        most_hard=1e5,
        decay=0.0001,
        new_goal=0.1,
        goal_draws=50,
        goal_slope=0.45,
    ),
    until_feasible=True,
)
_MEND_GENTLY = replace(
    _MEND,
    proposals=replace(_MEND.proposals, from_hard_defect=0.5, mending_only=0.4),
    weighting=replace(_MEND.weighting, hard_rise=0.2, cell_rise=0.5, stubborn=1000.0),
)


@dataclass(frozen=True, kw_only=True)
class Mending:
    """The first part of a search, which ends at a feasible timetable."""

    tactics: tuple[Tactics, ...] = (_MEND, _MEND_GENTLY)  # attempts take these in turn
    share: float = 0.6  # of the budget; a school with wishes that is still broken is then cooled
    gaining_share: float = 0.9  # ... or this share, if mending still gains
    lull: float = 0.25  # it no longer does after this share of its time without a new low
    ils_share: float = 0.5  # of the time, at most, before an ILS begins
    ils_iterations: int = 200  # the same in iterations of annealing
    penalty: float = 3.5  # the weight of a violation, as a multiple of the heaviest wish
    temperature: float = 0.088  # as a multiple of that weight
    patience: float = 3000.0  # moves for each lesson without a new low, which end a first attempt
    patience_growth: float = 1.25  # from one attempt to the next
    step_moves: int = 30_000  # on each thread between two reports


@dataclass(frozen=True, kw_only=True)
class Schedule:
    """The corners of the temperatures, which fall geometrically between them."""

    hot: float = 0.28  # the first, as a multiple of the heaviest wish
    warm: float = 0.77  # the start of the second stage, as a multiple of the lightest wish
    cold: float = 0.34  # its end, likewise
    frozen: float = 0.15  # the end of the quench, likewise
    second_stage: float = 3.4  # its length, where the first's is the logarithm of its fall
    quench: float = 0.04  # the share of the budget between cold and frozen
    penalty: float = 2.0  # the first weight of a violation, as a multiple of the heaviest wish
    least_penalty: float = 3.08  # ... but at least this multiple of the lightest
    split_penalty: float = 0.1  # ... and of a wish on all the pupils of a split class
    large_school: int = 620  # lessons; on the fast path, a smaller school freezes sooner
    small_power: float = 0.23  # ... so its second stage is warmer by this power of the ratio
    small_most: float = 1.8  # ... up to this factor


@dataclass(frozen=True)
class Rate:
    """How often an aimed proposal is made in a round, when the search is hot and when cold."""

    hot: float
    cold: float


@dataclass(frozen=True, kw_only=True)
class AimedMix:
    """The proposals of `_core/aim.pyx`: sweeps for each pair of slots, others for each lesson."""

    day_sweeps: Rate = Rate(0.12, 0.24)  # every component of two slots of one day
    sweeps: Rate = Rate(0.12, 0.01)  # every component of any two slots
    shifts: Rate = Rate(0.045, 0.006)  # a lesson goes where it costs its teacher nothing
    sure_shifts: Rate = Rate(0.001, 0.01)  # ... nor the teacher at the far end
    double_shifts: Rate = Rate(0.016, 0.006)  # a double does
    exchanges: Rate = Rate(0.024, 0.058)  # two teachers trade two classes
    day_twins: Rate = Rate(0.016, 0.055)  # a double goes anywhere in its day
    twins: Rate = Rate(0.004, 0.035)  # a double goes anywhere
    relays: Rate = Rate(0.02, 0.04)  # a shift, whose far teacher moves on


@dataclass(frozen=True, kw_only=True)
class AimedCooling:
    """Cooling on the fast path. Rates of change are exponential, and over the whole budget."""

    mix: AimedMix = AimedMix()
    mix_hot: float = 1.6  # the mix is the hot one above so many lightest wishes
    mix_range: float = 4.0  # ... and the cold one at so many times less
    round: int = 200  # the most proposals in one round
    # The fast path needs a timetable without clashes, and whole chains never add one.
    tactics: Tactics = Tactics(
        proposals=Proposals(clashing=0, unbounded=1, from_soft_defect=0, with_next=0.25, slack=6),
        beside_aimed=0.5,
    )
    seldom_feasible: float = 0.2  # the penalty rises in a step that is feasible for a smaller share
    penalty_rise: float = 7.0  # how fast it then rises
    penalty_fall: float = 2.0  # how fast it otherwise falls back
    most_astray: float = 0.04  # the share after which an infeasible search returns to its best
    speed: float = 5e6  # the usual moves a second, to plan by
    member_moves: float = 1.4e4  # for each lesson, that a member of the population needs
    member_growth: float = 22.0  # ... or if it is less, so many times the lessons


@dataclass(frozen=True, kw_only=True)
class Regime:
    """How to cool a timetable that misses so many wishes.

    Where few are missed, each may yet be kept, and weights work better than heat. Where many are,
    most must stay missed, and the search is nearly plain annealing.
    """

    missed: float
    first_climbs: float  # the share of moves that should be climbs at the start
    last_climbs: float  # ... and at the end
    rises: float  # a factor on `hard_rise` and `cell_rise`
    most_soft_gain: float  # at the start; see `Weighting`
    mending_only: float  # see `Proposals`


@dataclass(frozen=True, kw_only=True)
class SteeredCooling:
    """Cooling off the fast path, at whatever temperature gives the wanted share of climbs."""

    tactics: Tactics = Tactics()
    few: Regime = Regime(
        missed=25.0,
        first_climbs=1.5e-3,
        last_climbs=1e-4,
        rises=0.55,
        most_soft_gain=1.8,
        mending_only=0.9,
    )
    many: Regime = Regime(
        missed=100.0,
        first_climbs=1.3e-2,
        last_climbs=2e-4,
        rises=0.5,
        most_soft_gain=0.2,
        mending_only=0.2,
    )
    gain: float = 10.0  # how fast the temperature falls if there are twice as many climbs
    most_excess: float = 2.5  # times that, at the fastest
    last_rises: float = 0.4  # the share of their `rises` that hard rules get at the end
    last_soft_gain: float = (
        0.12  # the share of their `most_soft_gain` that wishes may gain at the end
    )
    penalty: float = 0.11  # as a multiple of the schedule's, since weighting makes up the rest
    last_feasible: float = 0.5  # the share of its moves for which it should be feasible at the end
    penalty_gain: float = 20.0  # how fast the penalty rises if it falls short of that by 1
    most_astray: float = 0.2  # the share after which an infeasible search returns to its best
    coldest: float = 0.6  # as a multiple of the schedule's last temperature
    warmest: float = 14.0  # the most that it is before the quench, as a multiple of that
    widest: float = 25.0  # ... unless that is more than so many times below the first
    speed: float = 1e6  # the usual moves a second, to plan by
    member_moves: float = 1e5  # for each lesson, that a member of the population needs


@dataclass(frozen=True, kw_only=True)
class Pace:
    """How the budget is divided."""

    iteration_moves: int = 32  # for each lesson, which is about the work of an ILS-TQ iteration
    steps: int = 150  # temperatures in a short run
    step_seconds: float = 0.05  # the most that a thread works between two reports
    step_moves: int = 200_000  # the same in moves
    first_cooling: int = 250  # iterations, if the budget is endless; each later one doubles
    quench_seconds: float = 0.4  # of work at the usual speed, to end a search that is cut short
    most_members: int = 64  # in a population whose size follows from the budget


@dataclass(frozen=True, kw_only=True)
class Parameters:
    """All of them."""

    mending: Mending = field(default_factory=Mending)
    schedule: Schedule = field(default_factory=Schedule)
    aimed: AimedCooling = field(default_factory=AimedCooling)
    steered: SteeredCooling = field(default_factory=SteeredCooling)
    pace: Pace = field(default_factory=Pace)


TUNED = Parameters()
"""The parameters in use. A search looks this name up at its start, so a benchmark can set it."""
