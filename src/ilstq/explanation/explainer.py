"""Takes turns between searching and proving, until a school or a changed form of it is solved."""

from collections.abc import Callable
from dataclasses import dataclass
from time import perf_counter
from typing import TypeAlias

from ilstq.explanation import wording
from ilstq.explanation.changes import DROPPED_RULE, Change, Mender, Scope, scopes_of
from ilstq.explanation.parts import Part, Prover
from ilstq.explanation.shrinking import shrink
from ilstq.explanation.suspects import Suspects
from ilstq.model.impossible import Conflict, Explanation, Remedy
from ilstq.model.instance import Instance
from ilstq.model.scoring import score
from ilstq.model.timetable import Timetable

Search: TypeAlias = Callable[[Instance, float, int], Timetable]
"""Searches a school for some seconds with a seed, and returns its first feasible timetable, or
else its best."""

LESSONS_A_SECOND = 500  # sets the time of the first search, and of the first tests after it
FIRST_ROUND_SECONDS = (
    0.2,
    1.0,
)  # the least and the most of that. Each round then takes twice as long
SHRINKING_SHARE = 0.6  # of the time that is left, so that some remains for a remedy
CHECKING_SHARE = 0.7  # likewise, so that some remains to check a larger remedy
LEAST_SECONDS = 0.05  # for another round


@dataclass
class _Cause:
    """A conflict, and the change that gives a scope around it a timetable."""

    prover: Prover
    part: Part
    conflict: Conflict
    scopes: list[Scope]
    change: Change | None = None


class Explainer:
    """Explains one school. Each conflict is mended in turn, so that the next can show."""

    def __init__(self, school: Instance, search: Search) -> None:
        self._school, self._search = school, search
        self._suspects = Suspects(Prover(school))
        self._causes: list[_Cause] = []
        self._proven: Part | None = None  # a part without a timetable, which is not yet a cause
        self._best: Timetable | None = None  # the latest that a search has found
        self._solved: Timetable | None = None
        self._searches = 0
        least, most = FIRST_ROUND_SECONDS
        self._first_round = min(max(school.lessons / LESSONS_A_SECOND, least), most)

    def proves_impossible(self, stalled: Timetable, seconds: float) -> bool:
        """Look for a proof where another search has stalled, and return whether there is one."""
        self._best = stalled.carried_to(self._school)
        self._suspects.learn_from(self._best)
        self._proven = self._suspects.conflict(seconds, perf_counter() + seconds)
        self._take_witness()
        return self._proven is not None

    def work(self, deadline: float) -> None:
        """Go on until all is explained, or until a `perf_counter`."""
        while part := self._proven or self._next_conflict(deadline):
            if (change := self._mend(part, deadline)) is None:
                return
            self._suspects = Suspects(Prover(change.school))

    def explanation(self) -> Explanation:
        """Return what is known so far."""
        conflicts = tuple(cause.conflict for cause in self._causes)
        if self._proven and not conflicts:
            conflicts = (wording.conflict(self._suspects.prover, self._proven, is_minimal=False),)
        changes = [cause.change for cause in self._causes if cause.change]
        is_solved = self._solved is not None
        return Explanation(
            verdict="impossible" if conflicts else "feasible" if is_solved else "unknown",
            conflicts=conflicts,
            remedies=tuple(Remedy(change.message, is_solved) for change in changes),
            timetable=self._solved,
        )

    def _next_conflict(self, deadline: float) -> Part | None:
        """A part without a timetable, or None once the school is solved or the time is up."""
        suspects, prover = self._suspects, self._suspects.prover
        if prover.reasons:
            counted = prover.around(prover.reasons[0].requirements)
            everything = range(len(prover.school.requirements))
            return counted if prover.counted(counted) else prover.around(everything)
        last = self._causes[-1] if self._causes else None
        if self._best is not None:  # what broke there may be another cause, which needs no search
            suspects.learn_from(self._best.carried_to(prover.school))
            suspects.add(last.scopes[0].events if last else ())
            if part := suspects.conflict(self._first_round / 2, deadline):
                return part
        if last is None or last.change is None or last.change.size >= DROPPED_RULE:
            return self._take_turns(deadline)

        # The least change may leave the school too tight to solve. Then a larger one is tried.
        if (part := self._take_turns(_after(CHECKING_SHARE, deadline))) or self._solved:
            return part
        larger = self._least_change(last, last.scopes[1], deadline, DROPPED_RULE)
        if larger is None or Prover(larger.school).reasons:
            return self._take_turns(deadline)
        timetable = self._search(larger.school, max(deadline - perf_counter(), 0), 0)
        if score(timetable).feasible:
            last.change, self._solved = larger, timetable
        return None

    def _take_turns(self, deadline: float) -> Part | None:
        """Search, test the parts where that breaks rules, and do both again for longer."""
        suspects, school, seconds = self._suspects, self._suspects.prover.school, self._first_round
        while self._solved is None and (left := deadline - perf_counter()) > LEAST_SECONDS:
            self._searches += 1
            self._best = self._search(school, min(seconds, left / 2), self._searches)
            if score(self._best).feasible:
                self._solved = self._best
            if self._solved or perf_counter() >= deadline:
                break
            suspects.learn_from(self._best)
            if part := suspects.conflict(seconds, deadline):
                return part
            self._take_witness()
            seconds *= 2
        return None

    def _take_witness(self) -> None:
        witness = self._suspects.prover.witness
        if witness is not None and score(witness).feasible:
            self._solved = witness

    def _mend(self, part: Part, deadline: float) -> Change | None:
        """Shrink a part to a conflict, and find a change for it."""
        prover = self._suspects.prover
        self._proven = part  # so that it is reported if Ctrl-C comes now
        part, is_minimal = shrink(prover, part, _after(SHRINKING_SHARE, deadline))
        self._proven = None

        # A conflict among the same lessons may only show that the last change was a poor choice.
        scopes = scopes_of(prover, part)
        if self._causes and (better := self._mend_both(self._causes[-1], scopes, deadline)):
            return better

        conflict = wording.conflict(prover, part, is_minimal=is_minimal)
        self._causes.append(cause := _Cause(prover, part, conflict, scopes))
        for scope in dict.fromkeys(scopes):
            if change := self._least_change(cause, scope, deadline):
                cause.change = change
                break
        return cause.change

    def _mend_both(self, last: _Cause, scopes: list[Scope], deadline: float) -> Change | None:
        """Give the last cause a change that mends a new conflict too, unless it is drastic."""
        both = [old.joined(new) for old, new in zip(last.scopes, scopes, strict=True)]
        if (
            last.change is None
            or both == last.scopes
            or not last.scopes[0].events & scopes[0].events
        ):
            return None
        for scope in dict.fromkeys(both):
            better = self._least_change(last, scope, deadline)
            if better and (better.size < DROPPED_RULE or last.change.size >= DROPPED_RULE):
                last.scopes, last.change = both, better
                return better
        return None

    def _least_change(
        self, cause: _Cause, scope: Scope, deadline: float, at_least: int = 0
    ) -> Change | None:
        near = self._best and self._best.carried_to(cause.prover.school)
        return Mender(cause.prover, cause.part, scope, near, deadline).least_change(at_least)


def _after(share: float, deadline: float) -> float:
    """The time at which a share of what is left until a deadline has passed."""
    now = perf_counter()
    return now + share * (deadline - now)
