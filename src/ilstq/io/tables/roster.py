"""The names that a school's tables introduce, and what a typed name refers to."""

import re
from collections import defaultdict
from functools import partial

from ilstq.io.tables import layout, quotes, slips
from ilstq.io.tables.spelling import key, split_names
from ilstq.io.tables.table import Row
from ilstq.model.errors import InputError, quote, unknown
from ilstq.model.instance import CONTROL
from ilstq.model.names import ALL
from ilstq.model.requirement import JOINER, KINDS

POOL = "kind"  # what the tables call a pool


class Roster:
    """Names by what they name: "class", "teacher", "room", "subject", "tag", `POOL` and so on."""

    def __init__(self, version: int) -> None:
        self.version = version
        self.places: dict[str, dict[str, Row]] = defaultdict(dict)  # where each name first stands
        self.pools: dict[str, dict[str, list[str]]] = {kind: {} for kind in KINDS}
        self.listed: set[tuple[str, str]] = set()  # as typed on a list, so never taken apart
        self.certain: set[tuple[str, str]] = set()  # listed or quoted, so meant as they are
        self._by_key: dict[str, dict[str, str]] = defaultdict(dict)

    def split(self, text: str) -> list[str]:
        """The items of a cell, as typed."""
        if self.version == 1 or text == "-":
            return split_names(text)
        return quotes.split(text, re.escape(JOINER))

    def is_exact(self, typed: str) -> bool:
        return self.version > 1 and quotes.is_quoted(typed)

    def text(self, typed: str) -> str:
        """A cell that holds one piece of text."""
        return quotes.unquote(typed) if self.version > 1 else str(typed)

    def find(self, what: str, typed: str) -> str | None:
        """The name that this is a spelling of."""
        if (name := self.text(typed)) in self.places[what]:
            return name
        return None if self.is_exact(typed) else self._by_key[what].get(key(name))

    def find_pool(self, kind: str, typed: str) -> str | None:
        name = self.find(POOL, typed)
        return name if name in self.pools.get(kind, ()) else None

    def add(self, what: str, typed: str, row: Row) -> str:
        """The first spelling of a name stands for all that differ only in case or spacing."""
        name = self.text(typed)
        if typed == ALL or CONTROL.search(name) or (what in KINDS and not name):
            raise InputError(f"{quote(name)} cannot be a name")
        if self.is_exact(typed):
            self.certain.add((what, name))
        if (first := self.find(what, typed)) is None:
            self.places[what][name] = row
            self._by_key[what].setdefault(key(name), name)
            return name
        if first != name:
            where = row.sheet.label and f"{row.sheet.label}: "
            row.report.note(f"{where}{what} {quote(name)} is taken to be {quote(first)}.")
        return first

    def selectors(self, row: Row, *, strict: bool) -> dict[str, list[str]]:
        """Whom a row is for, by field. Unless `strict`, someone without lessons gets a note."""
        return {
            field: row.get(column, partial(self._known, row, column, strict)) or []
            for column, field in layout.SELECTORS.items()
            if row.text(column)
        }

    def _known(self, row: Row, what: str, strict: bool, text: str) -> list[str]:
        def resolve(typed: str) -> str | None:
            if typed == ALL:
                return ALL
            if what == "subject" and self.is_exact(typed) and typed == '""':
                return self.text(typed)
            name = self.find(what, typed)
            return name if name is not None or what == "class" else self.find_pool(what, typed)

        found = {typed: resolve(typed) for typed in self.split(text)}
        if (self.version == 1 or None in found.values()) and (whole := self.find(what, text)):
            return [whole]
        known = [*self.places[what], *self.pools.get(what, ())]
        for typed in (typed for typed, name in found.items() if name is None):
            if (near := slips.meant(typed, known)) is not None:
                row.error(what, f"unknown {what} {quote(typed)}; did you mean {quote(near)}?")
            elif strict:
                row.error(what, unknown(what, typed, known))
            else:
                row.report.note(f"{row.place(what)}: {quote(typed)} has no lessons.")
        return [name for name in found.values() if name is not None]

    def candidates(self, text: str) -> list[str]:
        """The rooms, teachers, classes or pools that a cell names."""
        names, whats = [], ("room", "teacher", POOL, "class")
        for typed in self.split(text):
            found = [name for what in whats if (name := self.find(what, typed)) is not None]
            if not found and typed != ALL:
                known = [name for what in whats for name in self.places[what]]
                raise InputError(unknown("room, teacher or kind", typed, known))
            exact = ALL if typed == ALL else self.text(typed)
            names.append(exact if exact in found or not found else found[0])
        return names
