"""A school's CP-SAT model as a researcher sees it: in names and timetables."""

from typing import Any

from ortools.sat.python import cp_model

from ilstq.exact.build import assignment_of, model_of, timetable_of
from ilstq.exact.model import Assignment
from ilstq.exact.presolve import presolve
from ilstq.model.errors import InputError, quote, unknown
from ilstq.model.instance import Instance
from ilstq.model.names import ALL, Names, as_names
from ilstq.model.requirement import Resource
from ilstq.model.terms import Picked
from ilstq.model.timetable import Timetable
from ilstq.model.week import Slots
from ilstq.proofs.encoding import Encoding
from ilstq.proofs.solving import solution_in
from ilstq.proofs.values import TooLargeError, total


class CpSatModel:
    """The CP-SAT model of a school. Each solution is a feasible timetable, at its exact cost.

    Attributes:
        instance: The school.
        model: The `CpModel`, to add constraints to and to solve.
        cost: The expression that it minimises.
        left_out: A sentence for each wish that is not in `cost`, which is then too low.
    """

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        try:
            self._encoding = Encoding(presolve(model_of(instance)))
        except TooLargeError as error:
            raise InputError(f"{instance.name} is too large: {error}") from None
        self._numbers = {each.name: number for number, each in enumerate(instance.requirements)}
        self.model: cp_model.CpModel = self._encoding.cp
        self.cost: cp_model.LinearExprT = self._encoding.objective.expression
        places = (instance.constraints[term.constraint] for term in self._encoding.left_out)
        self.left_out = tuple(
            f"{place.who}: {place.term} could cost more than CP-SAT can count, so it is left out"
            for place in places
        )

    def __repr__(self) -> str:
        return f"<CpSatModel of {self.instance.name!r}>"

    def lessons(
        self, requirement: str, slots: Slots = ALL, *, using: str | None = None
    ) -> cp_model.LinearExprT:
        """Return the number of a requirement's lessons in some slots, as an expression.

        With `using`, only the lessons for which that room or teacher is chosen count.
        """
        school, number = self.instance, self._number(requirement)
        event, window = self._encoding.variables.events[number], school.week.select(slots)
        if using is None:
            counts = [event.week.lessons[slot] for slot in window]
        else:
            counts = [event.picked(picked) for picked in self._picks_of(number, using, window)]
        expression: cp_model.LinearExprT = total(counts).expression
        return expression

    def fix(self, timetable: Timetable, *, free: Names = ()) -> None:
        """Keep all lessons where a timetable has them, but those of the requirements `free`."""
        freed = {self._number(name) for name in as_names(free)}
        for number, blocks in enumerate(self._assignment(timetable)):
            if number not in freed:
                self._encoding.fix(number, blocks)

    def hint(self, timetable: Timetable) -> None:
        """Tell the solver to try a timetable first."""
        self._encoding.hint(self._assignment(timetable))

    def timetable(self, solver: Any) -> Timetable:
        """Return the solution of a `CpSolver`, or of a solution callback, as a timetable."""
        if isinstance(solver, cp_model.CpSolver) and not _has_solution(solver):
            raise InputError("the solver has no solution; solve `model`, and check the status")
        placements = solution_in(self._encoding, solver).placements
        return timetable_of(self.instance, list(placements.values()))

    def _number(self, requirement: str) -> int:
        if requirement not in self._numbers:
            raise InputError(unknown("requirement", requirement, self._numbers))
        return self._numbers[requirement]

    def _picks_of(self, number: int, name: str, slots: frozenset[int]) -> list[Picked]:
        """What counts a requirement's lessons with a pick, for each choice that lists it."""
        school, picks = self.instance, []
        choices = school.requirements[number].choices
        for index, choice in enumerate(choices):
            if name in school.listed(choice):
                among = frozenset([school.numbers[Resource(choice.kind, name)]])
                picks.append(Picked(number, index, among, inside=1, slots=slots))
        if not picks:
            known = [each for choice in choices for each in school.listed(choice)]
            raise InputError(unknown("candidate", name, known))
        return picks

    def _assignment(self, timetable: Timetable) -> Assignment:
        if not isinstance(timetable, Timetable):
            raise InputError(f"{quote(timetable)} is not a Timetable")
        return assignment_of(timetable.carried_to(self.instance))


def _has_solution(solver: cp_model.CpSolver) -> bool:
    try:
        return solver.response_proto.status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    except RuntimeError:  # it has not run
        return False
