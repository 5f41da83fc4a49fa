"""Holds the lessons that someone moved by hand in their places, where the hard rules allow it.

Each edit becomes a hard `Pin`, so no wish can undo it and no soft cost grows. Short trial searches
find the edits that no timetable can keep. Those are let go, and all the others are still held.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from time import perf_counter
from typing import NamedTuple

from ilstq.analysis.check import impossibilities
from ilstq.exact.presolve import presolved
from ilstq.model.errors import InputError
from ilstq.model.instance import Instance
from ilstq.model.rules import Pin
from ilstq.model.scoring import Evaluation, score
from ilstq.model.timetable import Timetable
from ilstq.search.anneal import Anneal
from ilstq.search.budget import Budget
from ilstq.search.run import Run
from ilstq.search.solver import search

TRIAL_SHARE = 1 / 3  # of the time that is left, for one trial ...
LEAST_TRIAL_SHARE = 0.1  # ... but at least this share of the whole limit
TRIAL_ITERATIONS = 250  # where the run has no limit


class _Placing(NamedTuple):
    """The slots that a requirement was given by hand, or a room or teacher in them."""

    requirement: str
    slots: tuple[tuple[str, str], ...]
    using: tuple[str, ...] = ()

    def pin(self) -> Pin:
        return Pin(requirements=self.requirement, slots=self.slots, using=self.using)

    def __str__(self) -> str:
        slots = " and ".join(" ".join(when) for when in self.slots)
        return " with ".join([f"{self.requirement} at {slots}", *self.using])


class HeldEdits:
    """The edits of `start` that can be held in `school`.

    Attributes:
        school: The school with a hard pin for each of those edits.
        witness: The timetable that a trial found with all of them in place, if one was needed.
    """

    def __init__(
        self, school: Instance, start: Timetable, run: Run, seed: int, workers: int
    ) -> None:
        self.school = self._unpinned = school
        self.witness: Timetable | None = None
        self._start, self._run, self._seed, self._workers = start, run, seed, workers
        self._released: dict[_Placing, str] = {}  # each with the reason
        self._placings = list(dict.fromkeys(_placings(start)))
        if self._placings:
            self._needs_trials = not score(start).feasible
            self._hold(self._placings)

    def undone(self, timetable: Timetable) -> Iterator[str]:
        """A sentence for each edit that a timetable does not keep."""
        if not self._placings:
            return
        titles = {each.name: each.title for each in self.school.requirements}
        lessons = timetable.lessons()
        there = {(it.requirement, it.day, it.period): {*it.teachers, *it.rooms} for it in lessons}
        for placing in self._placings:
            names = there.get((placing.requirement, *placing.slots[0]))
            is_kept = names is not None and names.issuperset(placing.using)
            if len(placing.slots) == 1 and not is_kept:  # a block is told by its edited lessons
                reason = self._released.get(placing, "it breaks a hard rule")
                shown = placing._replace(requirement=titles[placing.requirement])
                yield f"{shown} was placed by hand, but could not stay: {reason}."

    def _hold(self, placings: Sequence[_Placing]) -> None:
        """Hold them all if that can be done, and otherwise try each half of them."""
        if (obstacle := self._pin(placings)) is None:
            return
        if len(placings) == 1:
            self._released[placings[0]] = obstacle
        else:
            half = len(placings) // 2
            self._hold(placings[:half])
            self._hold(placings[half:])

    def _pin(self, placings: Sequence[_Placing]) -> str | None:
        """Add their pins to the school, or return what stands in the way."""
        try:
            school = replace(self.school, rules=[*self.school.rules, *map(_Placing.pin, placings)])
        except InputError as error:  # a room or teacher that the lesson cannot choose
            return str(error)
        if self._needs_trials:
            if proofs := impossibilities(school, presolved(school)):
                return proofs[0].message
            timetable, evaluation = self._try(school)
            if not evaluation.feasible and evaluation.hard > self._unavoidable:
                broken = next(each for each in evaluation.violations if each.hard and each.cost)
                return f"the best timetable that was found with it broke a hard rule ({broken})"
            self.witness = timetable
        self.school = school
        return None

    @cached_property
    def _unavoidable(self) -> int:
        """The hard cost that is left with no edit held, for which no edit is to blame."""
        return self._try(self._unpinned)[1].hard

    def _try(self, school: Instance) -> tuple[Timetable, Evaluation]:
        """Search until a timetable is feasible, or a share of the run's budget is spent."""
        budget, left = self._run.budget, self._run.seconds_left()
        seconds = max(TRIAL_SHARE * left, LEAST_TRIAL_SHARE * budget.seconds)
        iterations = TRIAL_ITERATIONS if budget.endless else budget.iterations
        trial = Run(perf_counter(), Budget(seconds, iterations), target=math.inf)
        found = search(school, school, Anneal(), trial, self._seed, self._workers, self._start)
        if trial.stopped == "interrupted":
            raise KeyboardInterrupt
        return found


def _placings(timetable: Timetable) -> Iterator[_Placing]:
    """Each lesson that was edited, and each pick that was made by hand.

    The lesson's whole block comes first, as a search takes a lone pin for a block of one.
    """
    school, week = timetable.instance, timetable.instance.week
    names = (each.name for each in school.requirements)
    blocks = dict(zip(names, timetable.blocks, strict=True))
    for requirement, when, picks in timetable.edits:
        for block in blocks.get(requirement, ()):
            if when in (slots := tuple(map(week.names, week.cover(block)))):
                yield _Placing(requirement, slots)
                yield _Placing(requirement, (when,))
                yield from (_Placing(requirement, (when,), (name,)) for name in picks)
