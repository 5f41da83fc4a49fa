"""The bookkeeping that all methods share: the budget, the best timetable and when to stop."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from time import perf_counter
from typing import Any, Protocol

from ilstq.model.timetable import Timetable
from ilstq.search.budget import Budget
from ilstq.search.interrupts import interrupts_held
from ilstq.search.open_end import OpenEnd
from ilstq.search.result import Progress, Stop

REPORT_SECONDS = 0.1
SET_UP_SHARE = 0.5  # the most of a time limit that setting up is charged for
CHECKPOINT_SECONDS = 1.0  # the shortest pause before a checkpoint
CHECKPOINT_SHARE = 0.03  # of the time; the pause after a slow checkpoint is longer, to keep to this


class StopRule(Protocol):
    def __call__(self, progress: Progress, /) -> bool:
        """Whether the search should end now."""


class Layout(Protocol):
    """What gives meaning to the values in which a method keeps a timetable, such as a `Program`."""

    @property
    def frozen(self) -> bool:
        """Whether there is only one timetable."""

    def timetable(self, values: Any, /) -> Timetable:
        """Return the timetable that some values stand for."""


@dataclass
class Run:
    """One search under way.

    Timetables are ranked with their `surcharge`, but every cost that is reported is without it.
    """

    began: float
    budget: Budget = field(default_factory=Budget)
    open_end: OpenEnd | None = None  # if no limit was given, what extends the budget
    target: float = -1
    stop: StopRule | None = None
    callback: Callable[[Progress], object] | None = None
    on_best: Callable[[Timetable], object] | None = None
    checkpoint: Callable[[Timetable], object] | None = None
    floor: Callable[[], int] = lambda: 0  # the best lower bound known so far
    surcharge: Callable[[Timetable], int] | None = None  # soft cost that is not the school's own

    iterations: int = 0
    evaluations: int = 0
    rank: tuple[float, float] = (math.inf, math.inf)  # the best hard and soft cost
    best: tuple[Layout, Any] | None = None
    lower_bound: int | None = None  # what the method itself has proven
    history: list[Progress] = field(default_factory=list)
    trace: list[object] = field(default_factory=list)
    stopped: Stop = "interrupted"
    _next_report: float = 0
    _announced: int = 0  # the length of the history when the hooks were last called
    _handed: Timetable | None = None  # what `on_best` got last
    _excused: float = 0  # the seconds of set-up that the budget is not charged for
    _next_checkpoint: float = math.inf
    _saved: int = 0  # the length of the history at the last checkpoint

    def seconds(self) -> float:
        """The time that counts against the budget."""
        return perf_counter() - self.began - self._excused

    def elapsed(self) -> float:
        """The time since the run began."""
        return self.seconds() + self._excused

    def seconds_left(self) -> float:
        return self.budget.seconds - self.seconds()

    def offer(self, rank: tuple[int, int], program: Layout, values: Callable[[], Any]) -> None:
        """Keep a timetable if its hard and soft cost are the best so far."""
        if rank < self.rank:
            best = values()
            cost = sum(rank) - (self.surcharge(program.timetable(best)) if self.surcharge else 0)
            if self.best is None:
                self._end_set_up()
            self.best, self.rank = (program, best), rank
            self.record(cost, feasible=not rank[0])

    def record(self, cost: int, *, feasible: bool) -> None:
        """Add a new best to the history."""
        entry = Progress(self.elapsed(), self.iterations, self.evaluations, cost, feasible)
        self.history.append(entry)

    def announce(self, timetable: Timetable | None = None) -> None:
        """Call the hooks that are due. A `timetable` stands in for the best of the search."""
        improved, self._announced = len(self.history) > self._announced, len(self.history)
        if self.on_best and self.best and (improved or timetable):
            timetable = timetable or self.best[0].timetable(self.best[1])
            if timetable != self._handed:
                self._handed = timetable
                self.on_best(timetable)
        if self.callback and (improved or self.seconds() >= self._next_report):
            self._next_report = self.seconds() + REPORT_SECONDS
            self.callback(self._progress())

    def done(self) -> bool:
        """Report progress, and say whether to stop. A yes is final."""
        if self.stopped != "interrupted":
            return True
        self.announce()
        best = self.history[-1]
        frozen = self.best and self.best[0].frozen  # every lesson is pinned
        if best.feasible and best.cost <= self.target:
            self.stopped = "target"
        elif best.feasible and (frozen or self.rank[1] <= self.floor()):
            self.stopped = "optimal"
        elif frozen:
            self.stopped = "stuck"
        elif self.iterations >= self.budget.iterations:
            self.stopped = "iterations"
        elif self.seconds_left() <= 0 and not self._extend():
            self.stopped = "time"
        elif self.stop and self.stop(self._progress()):
            self.stopped = "rule"
        else:
            self._save_if_due()
            return False
        return True

    @contextmanager
    def finishing(self) -> Iterator[None]:
        """Let a block run to its end. An interrupt in it only marks the run as interrupted."""
        try:
            with interrupts_held():
                yield
        except KeyboardInterrupt:
            self.stopped = "interrupted"

    def _extend(self) -> bool:
        """Give a search without a limit more time if it still gains, and return whether it does."""
        while self.open_end and self.open_end.extend(self.rank):
            self.budget = Budget(self.open_end.limit)
            if self.seconds_left() > 0:
                return True
        return False

    def _end_set_up(self) -> None:
        """Leave the search its share of the time limit, however long the first timetable took."""
        self._excused = max(self.seconds() - SET_UP_SHARE * self.budget.seconds, 0)
        self._next_checkpoint = self.seconds() + CHECKPOINT_SECONDS

    def _save_if_due(self) -> None:
        is_due = len(self.history) > self._saved and self.seconds() >= self._next_checkpoint
        if self.checkpoint and self.best and is_due:
            began, (program, values) = self.seconds(), self.best
            self.checkpoint(program.timetable(values))
            pause = max((self.seconds() - began) / CHECKPOINT_SHARE, CHECKPOINT_SECONDS)
            self._saved, self._next_checkpoint = len(self.history), self.seconds() + pause

    def _progress(self) -> Progress:
        best = self.history[-1]
        return Progress(self.elapsed(), self.iterations, self.evaluations, best.cost, best.feasible)
