"""What a search returns."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from ilstq.model.impossible import Explanation
from ilstq.model.scoring import Evaluation, Violation
from ilstq.model.timetable import Timetable

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Stop: TypeAlias = Literal[
    "time", "iterations", "target", "optimal", "stuck", "impossible", "rule", "interrupted"
]


class Progress(NamedTuple):
    """Where a search stands: its effort so far, and the cost of its best timetable."""

    seconds: float
    iterations: int
    evaluations: int
    cost: int
    feasible: bool


class Change(NamedTuple):
    """A lesson's day and period before and after. A new or dropped lesson lacks one of them.

    They are equal if only a room or teacher that is chosen for it has changed.
    """

    requirement: str
    old: tuple[str, str] | None
    new: tuple[str, str] | None

    def __str__(self) -> str:
        old, new = (" ".join(when or ()) for when in (self.old, self.new))
        if old == new:
            return f"{self.requirement}: {old}, with another room or teacher"
        return f"{self.requirement}: {old or 'new'} -> {new or 'dropped'}"


class History(tuple[Progress, ...]):
    """An entry for each new best timetable. `pandas.DataFrame` takes it."""

    __slots__ = ()

    def plot(self, ax: "Axes | None" = None, **style: Any) -> "Axes":
        """Draw the best cost against time, from the first feasible timetable if there is one."""
        if ax is None:
            from matplotlib import pyplot

            ax = pyplot.gca()
        shown = [entry for entry in self if entry.feasible] or self
        ax.step([e.seconds for e in shown], [e.cost for e in shown], where="post", **style)
        ax.set(xlabel="seconds", ylabel="best cost")
        return ax


@dataclass(frozen=True, repr=False)
class Result(Evaluation):
    """The best timetable of a search, its `Evaluation`, and what finding it took.

    Attributes:
        method: The method's name, or "custom".
        seed: The seed that was given, or the one that was drawn.
        runtime: Seconds, with set-up.
        evaluations: The moves scored.
        stopped: What ended the search.
        lower_bound: With `bound=True` or "cp-sat", a cost that no feasible timetable is below.
        changes: How the timetable differs from `initial`.
        trace: What the parts added to `SearchState.trace`.
        unavoidable: With `bound=True`, each missed wish that no feasible timetable is able to keep,
            as far as that was proven, with the least that it must cost.
        explanation: If the timetable is not feasible and a proof was tried, what came of that.
    """

    timetable: Timetable
    method: str
    seed: int
    runtime: float
    iterations: int
    evaluations: int
    history: History
    stopped: Stop
    lower_bound: int | None = None
    changes: tuple[Change, ...] = ()
    trace: tuple[Any, ...] = ()
    unavoidable: dict[Violation, int] = field(default_factory=dict)
    explanation: Explanation | None = None

    @property
    def moved(self) -> tuple[Change, ...]:
        """The lessons of `initial` that now have another slot, room or teacher."""
        return tuple(change for change in self.changes if change.old and change.new)

    def summary(self) -> str:
        """The cost and what is known of its quality, in a line."""
        if not self.feasible:
            return f"NOT feasible: hard cost {self.hard:,}, soft cost {self.soft:,}"
        if self.lower_bound == self.cost:
            return f"cost {self.cost:,}, which is optimal"
        if self.lower_bound:
            gap = -(-1000 * (self.cost - self.lower_bound) // self.lower_bound) / 10  # rounded up
            return f"cost {self.cost:,}, at most {gap}% above the optimum"
        return f"cost {self.cost:,}"

    def __repr__(self) -> str:
        return f"<Result: {self.summary()}; {self.method}, seed {self.seed}, {self.runtime:.2f} s>"

    def _repr_html_(self) -> str:
        from ilstq.io.page import notebook

        return notebook(self.timetable, self.summary())
