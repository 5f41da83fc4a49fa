"""The error raised for bad input, and helpers that word it."""

import difflib
import operator
from collections.abc import Iterable, Sequence
from typing import Any


class InputError(ValueError):
    """A file, school or setting that cannot be used. The message names the place and the cause."""


class RuleError(InputError):
    """Rules that do not fit their school. `faults` pairs each one with its message."""

    def __init__(self, faults: Sequence[tuple[object, str]]) -> None:
        super().__init__(faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(message for _, message in self.faults)


def fold(name: str) -> str:
    """The name without case or spacing, which people vary without meaning to."""
    return "".join(name.casefold().split())


def quote(value: object) -> str:
    """The value as a message shows it: quoted, on one line, and cut short if it is long."""
    text = repr(value)
    return text if len(text) <= 80 else f"{text[:77]}..."


def plural(count: int, noun: str) -> str:
    """As in "1 day", "2 days" and "2 classes"."""
    ending = "es" if noun.endswith("s") else "s"
    return f"{count} {noun}{'' if count == 1 else ending}"


def some_of(names: Sequence[str], most: int = 12) -> str:
    """As in "a, b and 3 more"."""
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if names[most:] else "")


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is probably a misspelling of."""
    spellings = {fold(other)[:100]: other for other in known}
    matches = difflib.get_close_matches(fold(name)[:100], spellings, n=1, cutoff=0.7)
    return spellings[matches[0]] if matches else None


def unknown(what: str, name: str, known: Iterable[str]) -> str:
    """Say that `name` is unknown, with the nearest name or else a short list of all."""
    names = list(known)
    message = f"unknown {what} {quote(name)}"
    if (near := nearest(name, names)) is not None:
        return f"{message}; did you mean {quote(near)}?"
    return f"{message}; choose from {', '.join(names)}" if 0 < len(names) <= 24 else message


def whole(what: str, value: Any, low: int, high: int) -> int:
    """Return `value` as an int, or raise unless it is a whole number from `low` to `high`."""
    try:
        number = operator.index(value)
    except TypeError:
        number = low - 1
    if not low <= number <= high:
        raise InputError(
            f"{what} must be a whole number from {low:,} to {high:,}, not {quote(value)}"
        )
    return number


def real(what: str, value: Any, low: float, high: float) -> float:
    """Return `value` as a float, or raise unless it is a number from `low` to `high`."""
    try:
        if low <= value <= high:
            return float(value)
    except TypeError:
        pass
    raise InputError(f"{what} must be a number from {low:g} to {high:g}, not {quote(value)}")
