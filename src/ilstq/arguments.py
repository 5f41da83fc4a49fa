"""Takes the arguments of the public functions in any form whose meaning is plain."""

import contextlib
import inspect
import math
import os
import warnings
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from ilstq.io import read, read_timetable
from ilstq.model import limits
from ilstq.model.errors import InputError, quote, real, whole
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable
from ilstq.search.result import Result

MOST_SECONDS = 1e9

Hook = TypeVar("Hook", bound=Callable[..., object])


def cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def count(what: str, value: Any, low: int, high: int) -> int:
    """A whole number, which may be written as in 1e6."""
    if isinstance(value, float | np.floating) and float(value).is_integer():
        value = int(value)
    return whole(what, value, low, high)


def seconds(value: Any) -> float:
    """A time limit, which is infinite if there is none."""
    return math.inf if _unlimited(value) else real("time_limit", value, 0, MOST_SECONDS)


def iterations(value: Any) -> float:
    """A limit on iterations, which is infinite if there is none."""
    return math.inf if _unlimited(value) else count("max_iterations", value, 0, 10**15)


def keep(value: Any) -> bool | int:
    """Whether to keep lessons in place, or the cost of moving one."""
    if value is None or isinstance(value, bool | np.bool_):
        return bool(value)
    return count("keep", value, 0, limits.WEIGHT)


def weights(given: Any) -> dict[str, int]:
    """From anything that `dict` takes, such as a pandas Series."""
    try:
        pairs = {} if given is None else dict(given)
    except (TypeError, ValueError):
        raise InputError(
            f"weights must map terms to numbers, as in {{'idle_periods': 5}}, not {quote(given)}"
        ) from None
    return {term: count(f"the weight of {term}", w, 0, limits.WEIGHT) for term, w in pairs.items()}


def hook(what: str, given: Hook | None) -> Hook | None:
    """A function of one argument. A wrong one is refused now, and not when it is first called."""
    try:
        with contextlib.suppress(ValueError):  # some built-in functions have no signature
            if given is not None:
                inspect.signature(given, follow_wrapped=False).bind(None)
    except TypeError:
        raise InputError(f"{what} must be a function of one argument, not {quote(given)}") from None
    return given


def school(given: Any) -> Instance:
    """A school, or its file."""
    if isinstance(given, Instance):
        return given
    if not isinstance(given, str | os.PathLike):
        raise InputError(f"the school must be an Instance or a path, not {quote(given)}")
    return read(given)


def timetable(given: Any, school: Instance, *, lenient: bool) -> Timetable:
    """A timetable, its file or its matrix. If `lenient`, it may be of an earlier school."""
    if isinstance(given, Result):
        raise InputError("this is a Result, where its timetable is wanted: pass result.timetable")
    if isinstance(given, str | os.PathLike):
        return read_timetable(given, school, lenient=lenient)
    if not isinstance(given, Timetable):
        built = _from_matrix(given, school)
        if chooser := next((r for r in school.requirements if r.choices and r.lessons), None):
            lack = f"a matrix does not hold what was chosen, as the {chooser.choices[0].kind} of"
            if not lenient:
                raise InputError(f"{lack} {chooser.name}; pass the Timetable")
            warnings.warn(f"{lack} {chooser.name}, so the search chooses anew", stacklevel=3)
        return built
    carried = given.carried_to(school)
    had, has = (sum(map(len, each.slots)) for each in (given, carried))
    if has < had and not (lenient and has):
        raise InputError(f"{had - has} lessons of the timetable do not belong to {school.name}")
    return carried


def _unlimited(value: object) -> bool:
    return value is None or (isinstance(value, float | np.floating) and value == math.inf)


def _from_matrix(given: Any, school: Instance) -> Timetable:
    """The inverse of `Timetable.matrix`, where that shows every lesson."""
    shape = len(school.classes), len(school.week)
    try:
        matrix = np.asarray(given, dtype=float)
    except (TypeError, ValueError):
        matrix = np.empty(0)
    if matrix.shape != shape:
        raise InputError(
            f"a timetable must be a Timetable, a path or a matrix of {shape[0]} classes by "
            f"{shape[1]} slots, not {quote(given)}"
        )
    slots = [np.flatnonzero((matrix == i).any(axis=0)) for i in range(len(school.requirements))]
    for each, taken in zip(school.requirements, slots, strict=True):
        if len(taken) != each.lessons:
            raise InputError(
                f"the matrix shows {len(taken)} of the {each.lessons} lessons of {each.name}"
            )
    built = Timetable.from_slots(school, [taken.tolist() for taken in slots])
    for row, slot in np.argwhere(built.matrix != matrix):
        raise InputError(
            f"the matrix has {matrix[row, slot]:g} in row {row}, column {slot}, which does not fit "
            f"the lessons of class {school.classes[row]}"
        )
    return built
