"""The safe handle through which parts, built-in or a user's, work on the compiled state."""

import operator
from dataclasses import dataclass, field
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from ilstq._core import distance, graph, kicks
from ilstq._core.state import State
from ilstq.layout.program import Program
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable
from ilstq.search.run import Run


class StaleComponentError(RuntimeError):
    """A component was used after the timetable around it had changed."""


@dataclass(frozen=True)
class Component:
    """Lessons that can swap two slots together without adding a clash.

    Attributes:
        slots: The two slots.
        lessons: The requirement's index and the slot of each lesson or block that would move.
    """

    slots: tuple[int, int]
    lessons: tuple[tuple[int, int], ...]
    _steps: frozenset[tuple[int, int, int]] = field(repr=False)


class SearchState:
    """The current timetable and the anchor of one ILS run. Nothing done here can corrupt them.

    Costs are the true ones, except that the hard part is multiplied up where the school's hard
    weights alone would let an infeasible timetable rank above a feasible one.
    """

    def __init__(self, program: Program, run: Run, seed: np.random.SeedSequence) -> None:
        self._program, self._run = program, run
        self._current, self._anchor = map(program.new_state, seed.spawn(2))
        self._hard_factor = program.prices.soft_ceiling // program.prices.hard_unit + 1

    @property
    def instance(self) -> Instance:
        return self._program.instance

    @property
    def slots(self) -> tuple[int, ...]:
        """The numbers of the slots that can hold a lesson."""
        return self.instance.week.open

    @property
    def iteration(self) -> int:
        """How many iterations have ended."""
        return self._run.iterations

    @property
    def spent(self) -> float:
        """The share of the budget that is gone, from 0 to 1, by the tighter of its limits."""
        return self._run.budget.share(self._run.seconds(), self.iteration)

    @property
    def trace(self) -> list[Any]:
        """A list for the parts to add to, which comes back as `Result.trace`."""
        return self._run.trace

    @property
    def cost(self) -> int:
        return self._scalar(self._current.cost)

    @property
    def anchor_cost(self) -> int:
        return self._scalar(self._anchor.cost)

    @property
    def best_cost(self) -> int:
        """The lowest cost of any timetable so far, even one that a descent only passed through."""
        hard, soft = min(self._run.rank, self._program.split(self._current.best_cost))
        return int(hard * self._hard_factor + soft)

    def return_to_anchor(self) -> None:
        """Make the current timetable equal to the anchor."""
        self._current.copy_from(self._anchor)

    def timetable(self) -> Timetable:
        """A copy of the current timetable."""
        return self._program.timetable(self._current.values())

    def anchor(self) -> Timetable:
        """A copy of the anchor."""
        return self._program.timetable(self._anchor.values())

    def distance(self) -> int:
        """The cells of the class by slot matrix in which current and anchor differ.

        Where classes have groups, its rows are the smallest groups that differ in their lessons.
        """
        return distance.hamming(self._current, self._anchor)

    def random(self) -> float:
        """A number in [0, 1) from the run's generator."""
        return self._current.random()

    def randrange(self, n: SupportsIndex) -> int:
        """A whole number from 0 to n - 1 from the run's generator."""
        n = operator.index(n)
        if not 0 < n < 1 << 32:
            raise ValueError(f"n must be from 1 to 2**32 - 1, not {n}")
        return self._current.below(n)

    def random_slots(self, count: SupportsIndex = 2) -> list[int]:
        """So many different slots, in random order."""
        count = operator.index(count)
        if not 0 <= count <= len(self.slots):
            raise ValueError(f"cannot draw {count} of {len(self.slots)} slots")
        left = list(self.slots)
        return [left.pop(self.randrange(len(left))) for _ in range(count)]

    def components(self, a: SupportsIndex, b: SupportsIndex) -> list[Component]:
        """The components of two slots, but for those that are pinned or would change nothing."""
        a, b = map(operator.index, (a, b))
        members = self._program.requirements_of_meet
        return [
            Component(
                (a, b),
                tuple((member, start) for meet, start, _ in steps for member in members[meet]),
                frozenset(steps),
            )
            for steps in graph.components(self._current, a, b).values()
        ]

    def delta(self, component: Component) -> int:
        """How much the cost would rise if the component were swapped."""
        return self._swap(component, apply=False)

    def apply(self, component: Component) -> int:
        """Swap the component, and return how much the cost rose."""
        return self._swap(component, apply=True)

    def deltas(self, a: SupportsIndex, b: SupportsIndex) -> NDArray[np.int64]:
        """The `delta` of each of `components(a, b)`, in their order, without building them."""
        a, b = operator.index(a), operator.index(b)
        return graph.deltas(self._current, a, b, self._hard_factor * self._program.prices.hard_unit)

    def swap(self, a: SupportsIndex, b: SupportsIndex, index: SupportsIndex) -> int:
        """Apply `components(a, b)[index]`, and return how much the cost rose."""
        a, b, index = operator.index(a), operator.index(b), operator.index(index)
        return self._scalar(graph.apply_listed(self._current, a, b, index))

    def swap_cells(self, row: SupportsIndex, a: SupportsIndex, b: SupportsIndex) -> bool:
        """Swap two slots of `instance.classes[row]` alone, which may make clashes.

        Returns False if nothing moved: the cells are alike, a pin or a block is in the way, or the
        class is made of groups, which have rows of their own.
        """
        row, a, b = map(operator.index, (row, a, b))
        if not 0 <= row < len(self.instance.classes):
            raise IndexError(f"row {row} is not from 0 to {len(self.instance.classes) - 1}")
        core_row = self._program.row_of_class(self.instance.classes[row])
        return bool(core_row and kicks.swap_cells(self._current, core_row, a, b))

    def _swap(self, component: Component, *, apply: bool) -> int:
        for number, steps in graph.components(self._current, *component.slots).items():
            if component._steps == frozenset(steps):
                return self._scalar(graph.swap(self._current, *component.slots, number, apply)[0])
        raise StaleComponentError(
            f"the lessons of slots {component.slots} have changed: list their components again"
        )

    def _scalar(self, cost: int) -> int:
        hard, soft = self._program.split(cost)
        return hard * self._hard_factor + soft


def core_of(state: SearchState) -> tuple[State, State, float]:
    """For the built-in parts: the compiled current state and anchor, and the seconds left."""
    return state._current, state._anchor, state._run.seconds_left()
