"""FET's modes, which say what the listed days of a file stand for."""

import re
from collections.abc import Collection, Mapping, Sequence
from enum import Flag, auto
from typing import TypeAlias

from ilstq.io.fet.entry import Entry
from ilstq.model.errors import InputError, quote

Runs: TypeAlias = tuple[tuple[str, ...], ...]
"""Some runs of a file's days, by their names."""


class Mode(Flag):
    OFFICIAL = auto()
    MORNINGS_AFTERNOONS = auto()  # each two days are the halves of a *real day*
    TERMS = auto()
    WHOLE_DAYS = OFFICIAL | TERMS
    ANY = WHOLE_DAYS | MORNINGS_AFTERNOONS


_MODES = {
    "official": Mode.OFFICIAL,
    "mornings_afternoons": Mode.MORNINGS_AFTERNOONS,
    "terms": Mode.TERMS,
}

# Before FET 6 the other modes were versions of their own, whose files have no <Mode>.
_OLD_VERSION = re.compile(r"-(mathmake|morocco|algeria|ma|bp)\d*\b")
_OLD_MODES = {"mathmake": "terms", "bp": "block_planning"}
_OLD_TERMS = 5  # of as many days each
_OLD_KINDS = {
    f"{who}{old}": f"{who}{new}"
    for who in ("Teacher", "Teachers", "StudentsSet", "Students")
    for old, new in {
        "MaxDaysPerWeek": "MaxRealDaysPerWeek",
        "MinDaysPerWeek": "MinRealDaysPerWeek",
        "MaxHoursDaily": "MaxHoursDailyRealDays",
        "MaxHoursDailyHalfDays": "MaxHoursDaily",
        "ActivityTagMaxHoursDaily": "ActivityTagMaxHoursDailyRealDays",
        "MaxSpanPerDay": "MaxSpanPerRealDay",
    }.items()
}

# On how many real days a teacher may work both halves.
_NUMBERS = "One day", "Two days", "Three days", "Four days", "Five days"
_BEHAVIOURS: dict[str, int | None] = {"Unrestricted": None, "Exclusive": 0} | {
    f"{words} exception": days for days, words in enumerate(_NUMBERS, 1)
}
_OLD_EXCEPTIONS = "One_Day", "Two_Days", "Three_Days"


class Days:
    """The mode of a file, and its days as that groups them.

    Attributes:
        real, terms: The listed days of each real day, and of each term.
        mornings, afternoons: The names of those half days.
    """

    def __init__(self, root: Entry, names: Sequence[str]) -> None:
        self._root = root
        said = root.text("Mode", "").strip()
        old = None if said else _OLD_VERSION.search(root.node.get("version", ""))
        self._old_version = old[1] if old else ""
        name = _OLD_MODES.get(old[1], "mornings_afternoons") if old else said.lower() or "official"
        if name not in _MODES:
            raise InputError(f"ilstq does not read files in FET's mode {quote(said or name)}")
        self.mode = _MODES[name]

        has_halves = self.mode is Mode.MORNINGS_AFTERNOONS
        if has_halves and len(names) % 2:
            raise root.error("with mornings and afternoons, the number of days must be even")
        self.real = _runs(names, 2 if has_halves else 1)
        self.mornings, self.afternoons = tuple(names[::2]), tuple(names[1::2])
        self.terms = _runs(names, self._days_in_a_term(len(names)))

    def kind(self, written: str) -> str:
        """Return what FET 7 calls a kind of constraint. Some meant real days in FET 5."""
        is_old = self._old_version and self.mode is Mode.MORNINGS_AFTERNOONS
        return _OLD_KINDS.get(written, written) if is_old else written

    def both_halves(self, teachers: Mapping[str, Entry]) -> dict[str, int]:
        """Return on how many real days each teacher may work both halves, if that has a limit."""
        if self.mode is not Mode.MORNINGS_AFTERNOONS or self._old_version == "algeria":
            return {}
        if self._old_version == "morocco":
            return dict.fromkeys(teachers, 0) | self._old_exceptions(teachers)
        tag = "Mornings_Afternoons_Behavior"
        limits = {name: _BEHAVIOURS[each.name(tag, _BEHAVIOURS)] for name, each in teachers.items()}
        return {name: days for name, days in limits.items() if days is not None}

    def _old_exceptions(self, teachers: Collection[str]) -> dict[str, int]:
        return {
            name: days
            for days, words in enumerate(_OLD_EXCEPTIONS, 1)
            for listed in self._root.entries(f"Exception_Teachers_{words}_List")
            for name in listed.names("Teacher", teachers)
        }

    def _days_in_a_term(self, days: int) -> int:
        if self.mode is not Mode.TERMS:
            return days
        terms = self._root.number("Number_of_Terms", _OLD_TERMS, low=1)
        length = self._root.number("Number_of_Days_Per_Term", _OLD_TERMS, low=1)
        if terms * length != days:
            raise self._root.error(f"{terms} terms of {length} days are not its {days} days")
        return length


def _runs(names: Sequence[str], length: int) -> Runs:
    return tuple(tuple(names[first : first + length]) for first in range(0, len(names), length))
