"""How a Python value becomes a name."""

from collections.abc import Container, Iterable, Sequence
from typing import Any, TypeAlias

from ilstq.model.errors import InputError, quote

Names: TypeAlias = str | Sequence[str]
"""One name or several."""


class _All(str):
    """A star that can be told from a class, teacher or room whose name is a star."""

    __slots__ = ()

    def __str__(self) -> str:
        return self

    def __reduce__(self) -> str:
        return "ALL"


ALL: str = _All("*")
"""In place of a name: every class, every teacher, every room or every day.

A plain "*" means the same, unless the school lists a class, teacher or room of that name.
"""

_NEVER_MISSING = frozenset([str, int, bool, tuple, list])  # quicker to test for than Iterable


def means_all(names: Sequence[str], known: Container[str]) -> bool:
    """Whether some names stand for all the known classes, teachers or rooms."""
    return ALL in names and (ALL not in known or any(name is ALL for name in names))


def is_missing(value: Any) -> bool:
    """Whether it is None, or one of the marks that NumPy and pandas put in an empty cell."""
    if type(value) in _NEVER_MISSING or isinstance(value, Iterable):
        return False
    try:
        return value is None or bool(value != value)
    except TypeError:  # pandas.NA has no truth value
        return True


def as_text(value: object) -> str:
    """The value as a name, which is empty if the value is missing."""
    return "" if is_missing(value) else str(value)


def as_flag(what: str, value: Any) -> bool:
    """The value as True or False. A missing value is False."""
    if is_missing(value):
        return False
    if isinstance(value, Iterable) or value not in (True, False):
        raise InputError(f"{what} must be True or False, not {quote(value)}")
    return bool(value)


def as_list(given: Any) -> list[Any]:
    """One value or several as a list."""
    if type(given) in (tuple, list):
        return list(given)
    return [given] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)


def as_items(given: Any) -> list[Any]:
    """The same, where a missing value stands for none at all."""
    return [] if is_missing(given) else as_list(given)


def as_names(given: Any) -> tuple[str, ...]:
    """One name or several as a tuple of text, without repeats and without missing values."""
    if type(given) is str:
        return (given,)
    if {str}.issuperset(map(type, names := as_list(given))):
        return tuple(dict.fromkeys(names))
    names = [name for name in names if not is_missing(name)]
    if any(isinstance(name, list | set) for name in names):
        raise InputError(f"names go in one flat list, not {quote(names)}")
    return tuple(dict.fromkeys(map(str, names)))


def exact_names(what: str, given: Any) -> tuple[str, ...]:
    """The same where to leave a name out would change the meaning. None alone is no name."""
    if given is not None and any(map(is_missing, given := as_list(given))):
        raise InputError(f"{what} has a missing value in place of a name")
    return as_names(given)
