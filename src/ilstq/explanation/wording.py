"""Says conflicts and changes in the user's words, with the place where each thing is written."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields
from typing import Any

from ilstq.analysis.wording import joined
from ilstq.explanation.parts import Part, Prover
from ilstq.explanation.sources import Source, is_from_fet, sources_of
from ilstq.model import rules
from ilstq.model.errors import plural
from ilstq.model.impossible import Cause, Conflict
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.requirement import Resource
from ilstq.model.rule import Constraint, RequirementRule, Rule, forms_of
from ilstq.model.week import Week

MOST_LINES = 12  # of rules, and of lessons, in a conflict's message
MOST_TITLES = 6  # a rule on more requirements is said to be on the names that select them
_SAID_OTHERWISE = {field.name for field in fields(RequirementRule)} | {"excuse", "once", "group"}
_LIMITS = {"min": "at least", "max": "at most"}


def conflict(prover: Prover, part: Part, *, is_minimal: bool) -> Conflict:
    """Return a part without a timetable as a conflict in words."""
    school, own_rules = prover.school, []
    columns: dict[int, list[str]] = defaultdict(list)
    for source, numbers in sources_of(school, part.constraints).items():
        places = [school.constraints[number] for number in numbers]
        if source.event is not None:
            columns[source.event].append(_column(school, source))
            continue
        events = {event for number in numbers for event in prover.seen_by[number] & part.events}
        words = _placed(school, source, _rule(school, source, places, part))
        own_rules.append(Cause(words, _origin(school, source), tuple(sorted(events))))
    lessons = [_lesson(school, event, columns[event]) for event in sorted(part.events)]

    reasons = prover.counted(part)
    lines = ["These cannot hold together:"]
    for causes, noun in (
        (own_rules, "rules"),
        (lessons, "activities" if school.fet_file else "requirements"),
    ):
        shown = causes if len(causes) <= MOST_LINES + 1 else causes[:MOST_LINES]
        lines += [f"- {cause}" for cause in shown]
        if more := len(causes) - len(shown):
            lines.append(f"- and {more} more {noun}")
    lines += [f"By counting, {reason}." for reason in reasons[:1]]
    if not is_minimal:
        lines.append("Time ran out, so some of these may not be needed.")
    return Conflict("\n".join(lines), tuple(own_rules), tuple(lessons), is_minimal)


def change(
    school: Instance, source: Source, places: Sequence[Constraint], values: dict[str, Any] | None
) -> str:
    """Say that a field of a rule gets another value. With None, the rule is dropped."""
    rule, who, week = source.rule, _who(school, source, places), school.week
    if values is None and source.event is not None:
        words = f"for {who}, do not ask for {_column(school, source)}"
    elif values is None and is_from_fet(school, rule):
        words = f"deactivate the constraint behind {_title(rule)} for {who}"
    elif values is None:
        words = f"drop {_title(rule)} for {who}, or make it a wish with a weight"
    elif "slots" in values:
        slots = week.select(values["slots"])
        when = week.describe(slots ^ places[0].slots)
        verb = f"add {when} to" if slots > places[0].slots else f"take {when} out of"
        words = f"{verb} the slots of {_title(rule)} for {who}"
        if isinstance(rule, rules.Unavailable):
            words = f"make {who} also available on {when} (then {_availability(week, slots)})"
    else:
        ((field, limit),) = values.items()
        old = getattr(rule, field)
        words = (
            f"for {who}, change {_title(rule)} to {_LIMITS.get(field, field)} {limit}, not {old}"
        )
        if is_from_fet(school, rule) and (setting := fet_setting(rule, old)):
            words = f"for {who}, change {setting} to {limit}, not {old}"
    return _placed(school, source, words)


def fet_setting(rule: Rule, value: int) -> str | None:
    """Return the setting with this value in the FET constraint that a rule is named after."""
    found = re.search(rf"\b(M(?:ax|in)\w+)={value}(,|$)", rule.name)
    return found[1] if found and "; at any weight" not in rule.name else None


def fewer_lessons(school: Instance, event: int, lessons: int) -> str:
    """Say that a requirement has fewer lessons."""
    each = school.requirements[event]
    words = f"give {each.title} {plural(lessons, 'lesson')}, not {each.lessons}"
    return _at(words if lessons else f"leave out {each.title}", school.origins.get(each.name, ""))


def _rule(school: Instance, source: Source, places: Sequence[Constraint], part: Part) -> str:
    rule, who = source.rule, _who(school, source, places)
    if isinstance(rule, rules.NoClashes):
        return f"{who} can have only one lesson at a time"
    if isinstance(rule, rules.Unavailable) and not rule.tags:
        return f"{who} is {_availability(school.week, places[0].slots)}"
    if places[0].resource is None:
        members = [event for constraint in places for event in constraint.members]
        if 0 < len(needed := [event for event in members if event in part.events]) <= MOST_TITLES:
            who = joined(dict.fromkeys(school.requirements[event].title for event in needed))
            who += ", among others" * (len(needed) < len(members))
    if isinstance(rule, rules.Together):
        return f"{_title(rule)} wants the same slots for {who}"
    settings = "".join(f", {each}" for each in _settings(school, rule, places[0]))
    return f"{_title(rule)}{settings}{',' * bool(settings)} holds for {who}"


def _availability(week: Week, away: frozenset[int]) -> str:
    free = set(week.open) - away
    if free and len(free) <= 2 * len(away):
        return f"available only on {week.describe(free)}"
    return f"unavailable on {week.describe(away)}"


def _settings(school: Instance, rule: Rule, constraint: Constraint) -> list[str]:
    """The fields of a rule that say what it asks for."""
    settings = []
    kind: type = type(rule)
    for field in fields(kind):
        name, value, form = field.name, getattr(rule, field.name), forms_of(kind)[field.name].name
        is_usual = value == field.default and not (name in _LIMITS and (value or name == "max"))
        if name in _SAID_OTHERWISE or is_usual or value is None or form == "function":
            continue
        if form in ("slots", "days"):
            slots = (
                constraint.slots
                if form == "slots"
                else [slot for day in constraint.days for slot in day]
            )
            settings.append(f"in {school.week.describe(slots)}")
        elif form == "flag":
            settings.append(name)
        else:
            shown = " + ".join(map(str, value)) if isinstance(value, tuple) else value
            settings.append(f"{_LIMITS.get(name, name)} {shown}")
    return [*settings, f"on lessons tagged {joined(rule.tags)}"] if rule.tags else settings


def _column(school: Instance, source: Source) -> str:
    """A rule that a requirement is short for."""
    match source.rule:
        case rules.PerDay(max=most):
            return f"at most {most} a day"
        case rules.Blocks(lengths=lengths):
            return f"{'blocks' if lengths[1:] else 'a block'} of {'+'.join(map(str, lengths))}"
        case rules.Choose(role=role, among=among):
            return f"a {role} from {joined(among)}"
        case rules.SameChoice(role=role):
            return f"always the same {role}"
    return f"a room for {school.requirements[source.event or 0].size} pupils"


def _lesson(school: Instance, event: int, columns: Sequence[str]) -> Cause:
    each = school.requirements[event]
    origin = school.origins.get(each.name, "")
    rooms = [f"in room {room}" for room in each.rooms]
    words = ", ".join([f"{each.title} has {plural(each.lessons, 'lesson')}", *columns, *rooms])
    return Cause(_at(words, origin), origin, (event,))


def _title(rule: Rule) -> str:
    """As in "the rule 'working days'"."""
    return f"the rule '{re.sub('(?<=.)(?=[A-Z])', ' ', type(rule).__name__).lower()}'"


def _who(school: Instance, source: Source, places: Sequence[Constraint]) -> str:
    """Whom a rule is on at some places. A class that it names stands for its groups."""
    if places[0].resource is None:
        events = dict.fromkeys(event for constraint in places for event in constraint.members)
        rule = source.rule
        names = [
            *rule.classes,
            *rule.teachers,
            *rule.rooms,
            *getattr(rule, "subjects", ()),
            *rule.tags,
        ]
        if len(events) > MOST_TITLES and names and ALL not in names:
            return f"the lessons of {joined(names)}"
        return joined(school.requirements[event].title for event in events)
    named = [Resource("class", name) for name in source.rule.classes if name in school.groups]
    whole_of = {part: whole for whole in named for part in school.parts(whole)}
    resources = (school.resources[constraint.resource or 0] for constraint in places)
    return joined(dict.fromkeys(str(whole_of.get(each, each)) for each in resources))


def _origin(school: Instance, source: Source) -> str:
    """Where a rule is written. A rule from FET or XHSTT has that as its name."""
    if source.event is not None:
        return school.origins.get(school.requirements[source.event].name, "")
    return school.origins.get(source.rule) or source.rule.name


def _placed(school: Instance, source: Source, words: str) -> str:
    return _at(words, _origin(school, source))


def _at(words: str, origin: str) -> str:
    return f"{words} [{origin}]" if origin else words
