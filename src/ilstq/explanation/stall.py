"""Decides when a search that stalls on broken rules should pause for a proof."""

import math
from collections.abc import Callable
from dataclasses import replace
from time import perf_counter
from typing import TYPE_CHECKING

from ilstq.model.impossible import Explanation
from ilstq.model.timetable import Timetable
from ilstq.search.result import Progress
from ilstq.search.run import Run

if TYPE_CHECKING:
    from ilstq.explanation.explainer import Explainer

FIRST_PAUSE_SHARE = 1 / 3  # of the time limit, before which a search is never paused
FIRST_PAUSE_SECONDS = 10.0  # or so long, if that is sooner
PAUSE_GROWTH = 4  # from the time of one pause to that of the next
PAUSE_SHARE = 0.5  # the length of a pause, as a share of the time so far
LEAST_SECONDS = 1.0  # with less time left, loading OR-Tools would take most of it
LESSONS_A_SECOND = 5_000  # in setting up for proofs, for which there must be time too
PROOF_SECONDS = 5.0  # after a search that has no time limit
REMEDY_SECONDS = 30.0  # the most, once there is a proof


class StallWatch:
    """A stop rule that ends a search once its school is proven impossible.

    A search has stalled if it is not feasible, and broke no fewer rules in the later half of its
    time. The pauses count against its time limit, and change none of its moves.
    """

    def __init__(
        self, run: Run, make_explainer: Callable[[], "Explainer"], limit: float, lessons: int
    ) -> None:
        self._run, self._make_explainer, self._limit = run, make_explainer, limit
        self._explainer: Explainer | None = None
        self._least = LEAST_SECONDS + lessons / LESSONS_A_SECOND
        self._own_stop = run.stop
        self._next_pause = min(FIRST_PAUSE_SHARE * limit, FIRST_PAUSE_SECONDS)
        self._hard, self._improved = math.inf, 0.0
        self.is_proven = False

    def __call__(self, progress: Progress) -> bool:
        run, now = self._run, self._run.seconds()
        if run.rank[0] < self._hard:
            self._hard, self._improved = run.rank[0], now
        if self._own_stop and self._own_stop(progress):
            return True
        is_stalled = not progress.feasible and now >= max(self._next_pause, 2 * self._improved)
        if is_stalled and run.best and run.seconds_left() >= self._least:
            self._next_pause = PAUSE_GROWTH * now
            program, values = run.best
            self._prove(program.timetable(values), PAUSE_SHARE * now)
        return self.is_proven

    def finish(self, best: Timetable, *, has_time: bool) -> Explanation | None:
        """Return what can be said of the school of a search that has ended infeasible.

        Args:
            has_time: Whether it may look for a proof now, if it has none yet.
        """
        if self.is_proven and self._run.stopped == "rule":
            self._run.stopped = "impossible"
        may_go_on = has_time and self._run.stopped not in ("rule", "interrupted")
        try:
            if may_go_on and not self.is_proven and self._seconds_left() >= self._least:
                self._prove(best, PROOF_SECONDS)
            if self._explainer and self.is_proven and self._run.stopped != "interrupted":
                self._explainer.work(perf_counter() + min(self._seconds_left(), REMEDY_SECONDS))
        except KeyboardInterrupt:
            self._run.stopped = "interrupted"
        if self._explainer is None:
            return None
        is_interrupted = self._run.stopped == "interrupted"
        return replace(self._explainer.explanation(), interrupted=is_interrupted)

    def _seconds_left(self) -> float:
        return self._limit - self._run.seconds()

    def _prove(self, best: Timetable, seconds: float) -> None:
        self._explainer = self._explainer or self._make_explainer()
        seconds = min(seconds, self._seconds_left())
        self.is_proven = self._explainer.proves_impossible(best, seconds)
