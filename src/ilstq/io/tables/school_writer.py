"""Writes a school as a workbook that explains itself."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain
from typing import Any, TypeAlias

from openpyxl.worksheet.datavalidation import DataValidation

from ilstq.io.tables import (
    help_sheet,
    layout,
    quotes,
    rule_rows,
    slips,
    staffing,
    week_rows,
    words,
    xlsx_files,
)
from ilstq.io.tables.phrases import PHRASES
from ilstq.io.tables.roster import POOL
from ilstq.io.tables.spelling import Calendar, clean, key
from ilstq.model import rules
from ilstq.model.errors import InputError, quote
from ilstq.model.instance import Instance
from ilstq.model.names import ALL, means_all
from ilstq.model.requirement import JOINER, KINDS
from ilstq.model.rule import RequirementRule, Rule
from ilstq.model.splits import as_splits, is_implied

Cells: TypeAlias = dict[str, Any]

_SIGNS = re.compile(r'^[-*]?$|["“”]|(^|\s)\+(\s|$)')
_SHOWN = {  # the columns that a table has even if they are empty
    "week": ["setting", "value", layout.WEEK.remarks],
    "availability": ["teacher", "class", "room", "unavailable", "weight"],
    "groups": ["class", "split into", "made of"],
}
_SPARE_ROWS = 200  # that offer the list of rules


def workbook(school: Instance) -> bytes:
    """The workbook from which the same school is read."""
    return of_tables(tables(school))


def tables(school: Instance) -> dict[str, list[Cells]]:
    """The rows of each of `layout.TABLES`."""
    school.require_built_in_rules()
    return _Writer(school).tables()


def of_tables(tables: Mapping[str, Sequence[Cells]]) -> bytes:
    book = xlsx_files.new_book()
    for table, rows in tables.items():
        usual = _SHOWN.get(table) or layout.TABLES[table].spellings
        header = list(dict.fromkeys([*usual, *(column for row in rows for column in row)]))
        cells = [["" if row.get(c) is None else row[c] for c in header] for row in rows]
        xlsx_files.add_table(book, table.title(), header, cells, help_sheet.INTROS[table])
    sheet = xlsx_files.add_table(book, "Help", help_sheet.HEADER, help_sheet.rows())
    for row, title in enumerate(PHRASES, 1):  # too many for a list within the validation itself
        xlsx_files.put(sheet, row, 26, title)
    sheet.column_dimensions["Z"].hidden = True
    choices = DataValidation("list", f"Help!$Z$1:$Z${len(PHRASES)}")
    choices.add(f"A3:A{len(tables['rules']) + _SPARE_ROWS}")
    book["Rules"].add_data_validation(choices)
    return xlsx_files.dump(book)


def _in_cells(names: Sequence[str]) -> Iterator[list[str]]:
    """The names in lists that are short enough for a cell."""
    part, size = list[str](), 0
    for name in names:
        length = len(quotes.enquote(name) + JOINER)
        if part and size + length > xlsx_files.MAX_TEXT:
            yield part
            part, size = [], 0
        part.append(name)
        size += length
    yield part


class _Writer:
    def __init__(self, school: Instance) -> None:
        self.school, self.calendar = school, Calendar(school.week)
        self.spell = cache(self._spell)
        names = {kind: {*getattr(school, field), *school.pools} for kind, field in KINDS.items()}
        self.keys = {kind: slips.keys(own) for kind, own in names.items()}
        names[POOL] = names["among"] = names["using"] = set().union(*names.values())
        names["subject"] = {each.subject for each in school.requirements}
        names["requirement"] = {each.name for each in school.requirements}
        names["tag"] = {tag for each in school.requirements for tag in each.tags}
        self.alike = defaultdict(Counter[str], {w: Counter(map(key, n)) for w, n in names.items()})

    def _spell(self, what: str, name: str) -> str:
        """In quotes if it would otherwise be read as something else."""
        odd = bool(_SIGNS.search(name)) or clean(name) != name or self.alike[what][key(name)] > 1
        odd |= what in (*KINDS, POOL) and bool(staffing.SIGNS.search(name))
        odd |= what in (*KINDS, "subject") and words.mentions_total(name)
        odd |= what in KINDS and bool(
            slips.several(name, self.keys[what], people=what == "teacher")
        )
        odd |= what in (POOL, "tag") and bool(re.search("[,;]", name))
        return quotes.enquote(name) if odd else name

    def _rule(self, rule: Rule) -> Cells:
        def spell(what: str, name: str) -> str:
            known = getattr(self.school, KINDS[what]) if what in KINDS else ()
            is_text = what in ("name", "counts as", "role")
            return ALL if not is_text and means_all([name], known) else self.spell(what, name)

        return rule_rows.write(rule, self.calendar, spell)

    def _join(self, what: str, names: Sequence[str]) -> str:
        return JOINER.join(self.spell(what, name) for name in names)

    def tables(self) -> dict[str, list[Cells]]:
        pins, away, others = self._sort_rules()
        named = {name for rule in others for name in getattr(rule, "requirements", ())}
        school = self.school
        return {
            "week": list(week_rows.write(school, self.spell("name", school.name), self.calendar)),
            "lessons": list(self._lessons(pins, named)),
            "availability": away,
            "rules": [self._rule(rule) for rule in others],
            "groups": [*self._list("class"), *self._groups()],
            "teachers": self._list("teacher"),
            "rooms": self._list("room"),
        }

    def _sort_rules(self) -> tuple[dict[str, str], list[Cells], list[Rule]]:
        """The slots of plain pins by requirement, the rows of Availability, and the other rules."""
        pins, away, others = dict[str, str](), list[Cells](), list[Rule]()
        for rule in self.school.rules:
            if isinstance(rule, rules.Pin | rules.Unavailable):
                row = self._rule(rule)
                title, slots = row.pop("rule"), row.pop("slots")
                if title == "unavailable" and len(row.keys() - {"weight"}) == 1:
                    away.append(row | {"unavailable": slots})
                    continue
                if isinstance(rule, rules.Pin) and list(row) == ["requirement"] and slots != ";":
                    name, *more = rule.requirements
                    if not more and name != ALL and name not in pins:
                        pins[name] = slots
                        continue
            if isinstance(rule, RequirementRule) and not rule.joint and len(rule.requirements) > 1:
                others += [replace(rule, requirements=n) for n in _in_cells(rule.requirements)]
            else:
                others.append(rule)
        return pins, away, others

    def _lessons(self, pins: dict[str, str], named: set[str]) -> Iterator[Cells]:
        for each in self.school.requirements:
            who = {kind: staffing.write(each, kind, self.school, self.spell) for kind in KINDS}
            is_named = each.name in named or each.name != each.label
            yield {
                "class": who["class"] or "-",
                "teacher": who["teacher"] or "-",
                "room": who["room"],
                "subject": each.subject and self.spell("subject", each.subject),
                "lessons": each.lessons,
                "max per day": each.max_per_day,
                "doubles": each.doubles or None,
                "blocks": "+".join(map(str, each.blocks)),
                "pinned": pins.get(each.name),
                "name": self.spell("requirement", each.name) if is_named else None,
                "size": each.size or None,
                "tags": self._join("tag", each.tags),
                "touch": "yes" if each.touch else None,
            }

    def _list(self, kind: str) -> list[Cells]:
        """A row for each resource of a kind, unless the lessons and groups say all about them."""
        school, field = self.school, KINDS[kind]
        rows: dict[str, Cells] = {n: {kind: self.spell(kind, n)} for n in getattr(school, field)}
        kinds = defaultdict(list)
        for pool, members in school.pools.items():
            if ALL in members:
                raise InputError(f"a workbook cannot hold the pool {quote(pool)}, as it has a *")
            for name in members if rows.keys() >= set(members) else ():
                kinds[name].append(pool)
        for name, pools in kinds.items():
            rows[name][POOL] = self._join(POOL, pools)
        for name, capacity in school.capacities.items() if kind == "room" else ():
            rows[name]["capacity"] = capacity
        implied = [name for each in school.requirements for name in getattr(each, field)]
        if kind == "class":
            implied += [name for group, names in school.groups.items() for name in (group, *names)]
            implied += [name for split in as_splits(school.splits) for name in chain(*split)]
        chosen = any(c.kind == kind for each in school.requirements for c in each.choices)
        is_declared = school.fet_file is not None  # so no name is a slip, which listing it says
        is_declared |= ALL in rows
        says_more = chosen or is_declared or any(len(row) > 1 for row in rows.values())
        return list(rows.values()) if says_more or [*dict.fromkeys(implied)] != [*rows] else []

    def _groups(self) -> Iterator[Cells]:
        groups, splits = self.school.groups, as_splits(self.school.splits)
        for group in (group for group in groups if not is_implied(group, groups, splits)):
            for names in _in_cells(groups[group]):
                yield {"class": self.spell("class", group), "made of": self._join("class", names)}
        for classes, options in splits:
            yield {
                "class": self._join("class", classes),
                "split into": self._join("class", options),
            }
