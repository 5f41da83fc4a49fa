"""The one reader behind a workbook, a folder of CSV files and a lone CSV of lessons."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ilstq.io.tables import (
    advice,
    availability,
    layout,
    lesson_rows,
    lists,
    rule_rows,
    sheets,
    staffing,
)
from ilstq.io.tables.phrases import PHRASES, USUAL
from ilstq.io.tables.roster import Roster
from ilstq.io.tables.spelling import Calendar, key
from ilstq.io.tables.table import NO_LESSONS, Header, Report, Row, Sheet, number, yes_or_no
from ilstq.io.tables.week_rows import Settings
from ilstq.model import limits, rules
from ilstq.model.constraints import plain_forms
from ilstq.model.errors import InputError, RuleError, quote
from ilstq.model.groups import smallest_groups
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.pupils import Pupils
from ilstq.model.requirement import KINDS, Choice, Requirement, fewest_slots
from ilstq.model.rule import Rule
from ilstq.model.splits import separate

_COUNT, _LESSONS = number(0, limits.COUNT), number(0, limits.SLOTS)
_USUAL_PER_DAY = 2


def read(
    found: Mapping[str, Sheet],
    name: str,
    report: Report,
    days: int | None,
    periods: int | None,
    usual_rules: bool,
) -> Instance:
    """The school in some sheets, given by title. `days` and `periods` override its week."""
    reader = _Reader(sheets.school_tables(found, report), report)
    return reader.school(name, days, periods, usual_rules)


def _usual_per_day(each: Requirement, days: int) -> int:
    """The usual limit, or more if the lessons or their blocks need it."""
    blocks = each.blocks or (1,) * each.lessons
    return max(_USUAL_PER_DAY, max(blocks, default=0) * -(-len(blocks) // days))


def _fewest_slots(lessons: Sequence[Requirement], listed: Mapping[str, Any]) -> int:
    """The slots that the lessons need, with each kind of pupil taken as a class."""
    groups, crossing = separate(listed["groups"], listed["splits"])
    smallest = smallest_groups({name: tuple(members) for name, members in groups.items()})
    parts = [[p for name in each.classes for p in smallest.get(name, (name,))] for each in lessons]
    pupils = Pupils(smallest, crossing, lessons)
    for name in pupils.splits_of:
        try:
            weeks = [pupils.members(kind.sample) for kind in pupils.kinds(name, int)]
        except InputError:  # there are too many, so the busiest stands for all
            weeks = [pupils.busiest(name)]
        for index, members in enumerate(weeks):
            for member in members:
                parts[member].append(f"{name}\n{index}")
    return fewest_slots(
        [replace(r, classes=tuple(p), loads=()) for r, p in zip(lessons, parts, strict=True)]
    )


class _Reader:
    def __init__(self, tables: dict[str, Sheet], report: Report) -> None:
        self.tables, self.report = tables, report
        self.settings = Settings(self._rows("week", layout.WEEK), report)
        self.roster = Roster(self.settings.version)
        self.rules: dict[int, tuple[Rule, Row]] = {}
        self.titles: dict[int, str] = {}  # what the table Rules calls each
        self.origins: dict[Rule | str, str] = {}  # filled in once the school has named its lessons
        for table in list(tables) if self.settings.version == 1 else ():
            if table not in layout.FIRST_TABLES:
                report.note(f"{tables.pop(table).label} is ignored: it needs {layout.UPGRADE}.")

    def school(self, name: str, days: int | None, periods: int | None, usual: bool) -> Instance:
        roster, report, settings = self.roster, self.report, self.settings
        listed = lists.read({kind: self._rows(t) for kind, t in layout.LISTS.items()}, roster)
        lessons = self._lessons()
        lists.check_pools(roster)
        listed = lists.as_named(listed, roster)
        advice.on_names(roster, lists.grouped(listed))
        fewest = partial(_fewest_slots, [each for _, each in lessons], listed)
        self.calendar = Calendar(settings.week(days, periods, fewest))
        requirements = self._requirements(lessons)
        if sheet := self._sheet("availability"):
            for rule, row in availability.read(sheet, report, roster, self.calendar):
                self._keep(rule, row)
        self._read_rules(usual)
        if "spread over the week" not in self.titles.values() and any(
            each.max_per_day is None and each.lessons > _USUAL_PER_DAY and len(each.blocks) != 1
            for each in requirements
        ):
            report.note("Where 'max per day' is empty, lessons may pile up on one day.")
        standard = settings.get("standard rules", yes_or_no) is not False
        if not standard and rules.NoClashes not in (type(r) for r, _ in self.rules.values()):
            report.note("Without the standard rules, lessons may clash. Add: no clashes.")
        title = settings.get("name", roster.text)
        weights = settings.weights(rule.counts_as for rule, _ in self.rules.values())
        report.check()
        try:
            with warnings.catch_warnings(action="ignore"):  # `on_rules` says it, with the row
                school = Instance(
                    self.calendar.week,
                    requirements,
                    [rule for rule, _ in self.rules.values()],
                    name=name if title is None else title,
                    weights=weights,
                    standard_rules=standard,
                    notes=tuple(report.notes),
                    origins=self.origins,
                    **listed,
                )
        except RuleError as error:
            for fault, message in error.faults:
                place = self.rules[id(fault)][1].place() if id(fault) in self.rules else ""
                kind = type(fault).__name__
                title = self.titles.get(id(fault), kind)
                message = message.replace(f"rule {kind} {title}", f"rule {kind}", 1)
                report.error(place, message.replace(f"rule {kind}", f"rule {title}", 1))
            raise report.failure() from None
        advice.on_rules(school, list(self.rules.values()), settings.version)
        for (row, _), each in zip(lessons, school.requirements, strict=True):
            self.origins[each.name] = row.place()
        own, notes = tuple(self._fitted(school)), tuple(report.notes)
        is_final = (own, notes) == (school.rules, school.notes)
        return school if is_final else replace(school, rules=own, notes=notes)

    def _read_rules(self, usual: bool) -> None:
        """With `usual`, also each of the usual rules that no row states for all classes."""
        stated = set()
        for row in self._rows("rules"):
            if (
                (title := self._read_rule(row))
                and row.text("class") == ALL
                and not row.text("days")
            ):
                stated.add(title)
        rows = [[title, ALL, str(weight)] for title, weight in USUAL.items() if title not in stated]
        sheet = Sheet("the usual rules", [["rule", "class", "weight"], *rows])
        for row in layout.RULE_TABLE.rows(sheet, self.report) if usual else ():
            self._read_rule(row)

    def _read_rule(self, row: Row) -> str | None:
        title = rule_rows.title_of(row)
        if (rule := rule_rows.read(row, title, self.roster, self.calendar)) and title:
            self._keep(rule, row)
            self.titles[id(rule)] = title
        return title

    def _fitted(self, school: Instance) -> Iterator[Rule]:
        places = advice.by_rule(school)
        for written, rule in plain_forms(school):
            fit = PHRASES[self.titles[id(rule)]].fit if id(rule) in self.titles else None
            for each in fit(rule, places[id(rule)], school) if fit else [rule]:
                place = self.rules[id(written)][1].place()
                if (earlier := self.origins.setdefault(each, place)) != place:
                    self.origins[each] = f"{earlier} and {place}"
                yield each

    def _sheet(self, table: str) -> Sheet | None:
        sheet = self.tables.get(table)
        return sheet if sheet and (table == "lessons" or any(map(any, sheet.rows))) else None

    def _rows(self, table: str, header: Header | None = None) -> Iterator[Row]:
        if sheet := self._sheet(table):
            yield from (header or self._header(table, sheet)).rows(sheet, self.report)

    def _header(self, table: str, sheet: Sheet) -> Header:
        header = layout.TABLES[table]
        if self.settings.version > 1:
            return header
        for column in header.columns(sheet.rows).keys() & layout.LATER_COLUMNS:
            self.report.note(f"The column {column} needs {layout.UPGRADE}.")
        return header.without(layout.LATER_COLUMNS)

    def _keep(self, rule: Rule | None, row: Row) -> None:
        if rule is not None:
            self.rules[id(rule)] = rule, row

    def _lessons(self) -> list[tuple[Row, Requirement]]:
        sheet = self.tables["lessons"]
        rows = lesson_rows.read(sheet, self._header("lessons", sheet), self.roster, self.report)
        rooms = {key(typed) for row in rows for typed in self.roster.split(row.text("room"))}
        lessons = [(row, each) for row in rows if (each := self._lesson(row, rooms))]
        if not self.report.errors and not any(each.lessons for _, each in lessons):
            self.report.error(sheet.label, NO_LESSONS)
        return lessons

    def _lesson(self, row: Row, rooms: set[str]) -> Requirement | None:
        roster = self.roster
        if not any(map(row.text, ("subject", "teacher", "room", "name"))):
            row.error("teacher", "a lesson needs a teacher or a subject; is this row a total?")
        for column in ("class", "teacher"):
            if not row.text(column):
                self.report.note(f"{row.place()} has no {column}. Type - if that is meant.")
        parse = partial(staffing.read, row=row, roster=roster, alone=rooms)
        who = {kind: row.get(kind, partial(parse, kind=kind)) or [] for kind in KINDS}
        values: dict[str, Any] = {
            **{field: [entry.who for entry in who[kind]] for kind, field in KINDS.items()},
            "subject": row.get("subject", partial(roster.add, "subject", row=row)),
            "name": row.get("name", partial(self._new_name, row)),
            "lessons": row.get("lessons", _LESSONS, required=True) or 0,
            "max_per_day": row.get("max per day", _COUNT),
            "doubles": row.get("doubles", _LESSONS),
            "blocks": row.get("blocks", rule_rows.lengths),
            "size": row.get("size", _COUNT),
            "tags": row.get("tags", partial(lists.words, "tag", row, roster)),
            "touch": row.get("touch", yes_or_no),
        }
        blocks, lessons = values["blocks"], values["lessons"]
        if blocks and lessons and sum(blocks) != lessons:
            row.error("blocks", f"these add up to {sum(blocks)}, but there are {lessons} lessons")
        if row.failed:
            return None
        try:
            each = Requirement(**values)
        except InputError as error:
            row.error(None, str(error))
            return None
        roles = (choice.role for choice in each.choices)
        entries = [entry for kind in KINDS for entry in who[kind]]
        loads = [(next(roles) if isinstance(w, Choice) else w, load) for w, load in entries]
        given = tuple((name, load) for name, load in loads if load is not None)
        return replace(each, loads=given) if given else each

    def _new_name(self, row: Row, typed: str) -> str:
        if self.roster.find("requirement", typed) is not None:
            raise InputError(f"another row is already named {quote(typed)}")
        return self.roster.add("requirement", typed, row)

    def _requirements(self, lessons: list[tuple[Row, Requirement]]) -> list[Requirement]:
        """Finish the lessons now that the week is known."""
        week, requirements = self.calendar.week, []
        first_rows: dict[object, Row] = {}
        taken = set(self.roster.places["requirement"])
        for row, each in lessons:
            if each.lessons > len(week.open):
                row.error("lessons", f"{each.lessons} lessons do not fit in {len(week.open)} slots")
            if "max per day" not in row.columns:  # else the search would lump a subject on one day
                each = replace(each, max_per_day=_usual_per_day(each, len(week.days)))
                self.report.note(
                    f"A subject meets at most {_USUAL_PER_DAY} times a day, or as few times as "
                    "fit. A column 'max per day' changes that."
                )
            first = first_rows.setdefault((each.resources, each.subject, each.name), row)
            if first is not row and each.lessons:
                self.report.note(f"{row.place()} repeats row {first.number}; both are taught.")
            if slots := row.get("pinned", self.calendar.slots):
                is_first = first is row and each.label not in taken
                name = each.name or each.label + ("" if is_first else f" (row {row.number})")
                taken.add(name)
                each = replace(each, name=name)
                self._keep(rule_rows.make(row, rules.Pin, requirements=name, slots=slots), row)
            requirements.append(each)
        return requirements
