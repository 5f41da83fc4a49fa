"""A rule as a row, and back. The form of each field says how its cell is spelt."""

import re
from collections.abc import Callable, Iterable
from dataclasses import MISSING, fields
from functools import partial
from typing import Any

from ilstq.io.tables import layout
from ilstq.io.tables.phrases import FITTED_COLUMNS, PHRASES, USUAL
from ilstq.io.tables.roster import Roster
from ilstq.io.tables.spelling import Calendar
from ilstq.io.tables.table import Row, keyword, number, squash, yes_or_no
from ilstq.model import limits, rules
from ilstq.model.errors import InputError
from ilstq.model.forms import Form
from ilstq.model.requirement import JOINER
from ilstq.model.rule import FittedRule, Rule, forms_of

NO_LIMIT = "no limit"
_NUMBER = number(0, limits.WEIGHT)


def lengths(text: str) -> list[int]:
    """Read "2+2+1"."""
    return [number(1, limits.PERIODS)(part.strip()) for part in re.split("[+;]|,(?!0)", text)]


def _is_sum(form: Form) -> bool:
    """Whether a field is always several numbers, and not one number or one for each day."""
    return isinstance(form.check("", 1), tuple)


def _numbers(form: Form, text: str) -> Any:
    if form.name == "numbers" and _is_sum(form):
        return lengths(text)
    if "|" in text:
        return tuple(_NUMBER(part.strip()) for part in text.removesuffix("|").split("|"))
    return None if squash(text) == squash(NO_LIMIT) else _NUMBER(text)


def _parse(form: Form, column: str, roster: Roster, calendar: Calendar, text: str) -> Any:
    parsers: dict[str, Callable[[str], Any]] = {
        "names": roster.candidates,
        "text": roster.text,
        "flag": yes_or_no,
        "number": partial(_numbers, form),
        "numbers": partial(_numbers, form),
        "word": keyword(f"value for {column}", list(filter(None, form.words))),
        "slots": calendar.slots,
        "days": calendar.windows,
    }
    return form.check("the value", parsers[form.name](text))


def title_of(row: Row) -> str | None:
    return row.get("rule", keyword("rule", PHRASES), required=True)


def read(row: Row, title: str | None, roster: Roster, calendar: Calendar) -> Rule | None:
    """The rule of a row, or None if it has an error."""
    whom = roster.selectors(row, strict=True)
    if title is None:
        return None
    kind: type = PHRASES[title].rule
    values = {**PHRASES[title].preset, **whom}
    if title in USUAL:  # so that reports call the wish what the school calls it
        values["name"] = title
    takes = {layout.column_of(field.name): field for field in fields(kind)}
    if PHRASES[title].is_fitted:
        fitted = set(FITTED_COLUMNS).difference(PHRASES[title].heeds)
        takes = {column: takes[column] for column in takes if column not in fitted}
    for column in list(layout.RULE_TABLE.spellings)[1:]:
        if (field := takes.get(column)) is None:
            if row.text(column):
                row.error(column, f"the rule {title} takes no {column}")
        elif not row.text(column):
            if field.default is MISSING and field.name not in values:
                row.error(column, f"the rule {title} needs {column}")
        elif column not in layout.SELECTORS:
            parse = partial(_parse, forms_of(kind)[field.name], column, roster, calendar)
            values[field.name] = row.get(column, parse)
    if row.text("min") and "max" in takes:
        values.setdefault("max", None)  # an empty cell is no limit, whatever the rule's default
    limited = values.keys() & {"min", "max", "shortest", "longest", "daily"}
    if (
        "max" in takes
        and takes["max"].default is None
        and not (limited or PHRASES[title].is_fitted)
        and kind is not rules.InOrder
    ):
        row.report.note(f"{row.place()} has no min and no max, so it limits nothing.")
    return make(row, kind, **values)


def make(row: Row, kind: type[Rule], **values: Any) -> Rule | None:
    try:
        return None if row.failed else kind(**values)
    except InputError as error:
        row.error(None, str(error))
        return None


def write(rule: Rule, calendar: Calendar, spell: Callable[[str, str], str]) -> dict[str, Any]:
    """The cells of a rule, by column. `spell` takes what a name names, and the name."""
    kind = next(each for each in type(rule).__mro__ if each in rules.RULES)
    if kind not in layout.STORED_RULES:
        raise InputError(f"the rule {kind.__name__} cannot be stored, as it holds a function")
    row: dict[str, Any] = {"rule": layout.rule_title(kind)}
    if isinstance(rule, FittedRule):
        row["rule"] = next(title for title in PHRASES if PHRASES[title].rule is type(rule))
    for field in fields(kind):
        value, column = getattr(rule, field.name), layout.column_of(field.name)
        usual = rule.weight is None if column == "hard" else field.default
        if column == "max" and "min" in row:
            usual = None
        if value != usual:
            row[column] = _cell(forms_of(kind)[field.name], value, calendar, partial(spell, column))
    return row


def _cell(form: Form, value: Any, calendar: Calendar, spell: Callable[[str], str]) -> str | int:
    match form.name, value:
        case "names", _:
            return JOINER.join(map(spell, value)) or "-"
        case "text", _:
            return spell(value)
        case "flag", _:
            return "yes" if value else "no"
        case "slots", _:
            return calendar.write_slots(calendar.week.select(value))
        case "days", _:
            days: Iterable[Any] = [value] if isinstance(value, str) else value
            return calendar.write_windows([calendar.week.select(day) for day in days])
        case "numbers", tuple() if _is_sum(form):
            return "+".join(map(str, value))
        case "numbers", tuple():
            return " | ".join(map(str, value)) + " |" * (len(value) == 1)
    return NO_LIMIT if value is None else value if isinstance(value, int) else str(value)
