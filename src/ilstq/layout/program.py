"""A school as the core sees it, and the translation of timetables and costs to and from it."""

import copy
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ilstq._core.start import place
from ilstq._core.state import State
from ilstq.exact.build import assignment_of, model_of, timetable_of
from ilstq.exact.model import LessonSet
from ilstq.exact.presolve import SEARCH_STEPS, presolve
from ilstq.layout.arrays import MOSTLY_PLAIN, Arrays
from ilstq.layout.plan import Plan
from ilstq.layout.prices import CostOverflowError, Prices
from ilstq.layout.values import assignment_from, unplaced_values, values_of
from ilstq.model.collector import collector_paused
from ilstq.model.errors import InputError
from ilstq.model.instance import Instance
from ilstq.model.requirement import Resource
from ilstq.model.timetable import Timetable

Values: TypeAlias = NDArray[np.uint16]
"""The start of each meet, then the option of each pick, then the length of each meet."""


class Program:
    """The compiled school: its model, presolved and laid out for the core.

    Args:
        start: A timetable of the school that the program must be able to hold exactly.
        even: Weigh every hard rule alike, so that the hard part of a cost counts violations.
        tabled: Whether to use look-up tables where they fit. Only tests turn them off.

    Attributes:
        start: The values of that timetable, or those from which a random one is made.
        all_plain, mostly_plain: Whether the fast path can move all meets, and nearly all.
        frozen: Whether there is only one timetable.
    """

    @collector_paused()
    def __init__(
        self,
        school: Instance,
        start: Timetable | None = None,
        *,
        even: bool = False,
        tabled: bool = True,
    ) -> None:
        given = None if start is None else assignment_of(start.carried_to(school))
        self.instance = school
        self.plan = plan = Plan(presolve(model_of(school), SEARCH_STEPS, keep=given))
        self.start = unplaced_values(plan) if given is None else values_of(plan, given)
        self._arrays = Arrays(plan, tabled=tabled)
        self.all_plain = self._arrays.plain_share == 1
        self.mostly_plain = self._arrays.plain_share >= MOSTLY_PLAIN
        is_pinned = all(home.pinned for group in plan.meets.groups for home in group.homes)
        self.frozen = is_pinned and not plan.picks.picks
        self._price(even=even)

    def repriced(self, *, even: bool) -> "Program":
        """Return the same program, with hard rules weighed alike or by their own weights."""
        other = copy.copy(self)
        other._price(even=even)
        return other

    def new_state(self, seed: np.random.SeedSequence, values: ArrayLike | None = None) -> State:
        """Return a state with a generator of its own, which holds these values or the `start`."""
        state = State(self.school, np.random.SFC64(seed).state["state"]["state"].tolist())
        place(state, self.start if values is None else values)
        return state

    def split(self, cost: int) -> tuple[int, int]:
        """Return the hard and the soft part of a cost, or of a change in cost."""
        return self.prices.split(cost)

    @collector_paused()
    def timetable(self, values: Values) -> Timetable:
        """Return the timetable in which each variable has this value."""
        return timetable_of(self.instance, assignment_from(self.plan, values.tolist()))

    @cached_property
    def requirements_of_meet(self) -> list[tuple[int, ...]]:
        return [(), *(group.events for group in self.plan.meets.groups for _ in group.meets)]

    def row_of_class(self, name: str) -> int:
        """Return the row of a class, or 0 if it has no lessons or is made of groups."""
        lessons = self._classes.get(self.instance.numbers[Resource("class", name)])
        return self.plan.rows.row_of.get(lessons, 0) if lessons else 0

    @cached_property
    def _classes(self) -> dict[int, LessonSet]:
        return dict(self.plan.model.classes)

    def _price(self, *, even: bool) -> None:
        try:
            self.prices = Prices(self._arrays.ceilings, even=even)
        except CostOverflowError as error:
            keeps = any(each.term == "moved_lessons" for each in self.instance.constraints)
            advice = ", or lower the cost of moving a lesson" if keeps else ""
            raise InputError(
                f"the soft weights of {self.instance.name} are too large: its soft cost could "
                f"reach {error.soft_ceiling:,}; use smaller ones, or rounder ones{advice}"
            ) from None
        self.school = self._arrays.school(self.prices)
