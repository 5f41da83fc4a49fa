"""Why a school has no timetable, as data."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from ilstq.model.errors import InputError
from ilstq.model.requirement import Resource
from ilstq.model.timetable import Timetable

Verdict: TypeAlias = Literal["impossible", "feasible", "unknown"]


@dataclass(frozen=True)
class Reason:
    """One proof by counting that a school has no timetable.

    Attributes:
        message: The proof in a sentence.
        requirements: The indexes of the requirements involved.
        resources: The classes, teachers or rooms that have too little room, if any.
        needed, available: The two numbers that it compares, if it compares any.
    """

    message: str
    requirements: tuple[int, ...]
    resources: tuple[Resource, ...] = ()
    needed: int | None = None
    available: int | None = None

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Cause:
    """One rule or requirement in a conflict.

    Attributes:
        message: What it asks for, and where it is written.
        origin: That place alone: a sheet and row, or else the rule's name. It may be empty.
        requirements: The indexes of the conflict's requirements that it is about.
    """

    message: str
    origin: str
    requirements: tuple[int, ...]

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Conflict:
    """Rules and lessons that cannot hold together, whatever the rest of the school does.

    Attributes:
        message: All of it in words, with a line for each rule and requirement.
        minimal: Whether each of them is proven to be needed. It is false only if time ran out.
    """

    message: str
    rules: tuple[Cause, ...]
    lessons: tuple[Cause, ...]
    minimal: bool

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Remedy:
    """A change to one rule or requirement that ends a conflict.

    Attributes:
        checked: Whether a feasible timetable was found for the school with all the remedies.
    """

    message: str
    checked: bool

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Explanation:
    """Whether a school has a timetable, and if not, why not and what to change.

    Attributes:
        conflicts: One for each separate cause. Each is found once the earlier ones are mended.
        remedies: One for each conflict, in the same order. The last may lack one.
        timetable: A feasible one, if one was found. Its `instance` has all the remedies.
        interrupted: Whether Ctrl-C cut the work short.
    """

    verdict: Verdict
    conflicts: tuple[Conflict, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    timetable: Timetable | None = None
    interrupted: bool = False

    def __str__(self) -> str:
        if self.verdict == "feasible":
            return "A timetable exists."
        if self.verdict == "unknown":
            return "No timetable was found, and no proof that none exists."
        count = len(self.conflicts)
        causes = f", for {count} separate causes" if count > 1 else ""
        return f"No timetable exists{causes}.\n{self.details}"

    @property
    def details(self) -> str:
        """Each conflict with its remedy, and then the `assurance`."""
        lines = []
        for number, conflict in enumerate(self.conflicts):
            lines += ["", conflict.message]
            lines += [f"To mend it, {remedy}." for remedy in self.remedies[number : number + 1]]
        return "\n".join([*lines, "", self.assurance])

    @property
    def assurance(self) -> str:
        """What is known of the school once it has the remedies, in a sentence."""
        changes = "this change" if len(self.remedies) == 1 else "all these changes"
        if self.timetable is not None:
            return f"Checked: with {changes}, the school has a timetable."
        if len(self.remedies) < len(self.conflicts):
            return "No single change was found in time that mends this. Loosen one of the above."
        return f"Not checked: no timetable was found in time with {changes}, so more may be needed."


class ImpossibleError(InputError):
    """A school that counting proves to have no timetable.

    Attributes:
        reasons: Each proof, with its resources, requirements and numbers.
    """

    def __init__(
        self, message: str, reasons: Sequence[Reason], explain: Callable[[], Explanation]
    ) -> None:
        super().__init__(message, reasons, explain)
        self.reasons = tuple(reasons)
        self._explain = explain

    def __str__(self) -> str:
        return str(self.args[0])

    @cached_property
    def explanation(self) -> Explanation:
        """What `explain` gives for the school. It is worked out when it is first asked for."""
        return self._explain()

    @property
    def conflicts(self) -> tuple[Conflict, ...]:
        return self.explanation.conflicts

    @property
    def remedies(self) -> tuple[Remedy, ...]:
        return self.explanation.remedies
