"""Why a school has no timetable, as data."""

from dataclasses import dataclass

from ilstq.model.requirement import Resource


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
