"""Notes on names and rules that are valid, but probably say something else than was meant."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from ilstq.io.tables import layout, slips, words
from ilstq.io.tables.roster import Roster
from ilstq.io.tables.spelling import key
from ilstq.io.tables.table import MAX_ERRORS, Row, squash
from ilstq.model import rules
from ilstq.model.errors import quote, some_of
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.requirement import JOINER, KINDS
from ilstq.model.rule import Constraint, ResourceRule, Rule
from ilstq.model.splits import as_splits
from ilstq.model.unmatched import unmatched


def on_names(roster: Roster, grouped: set[str]) -> None:
    """`grouped` has the classes that Groups relates to others."""
    needs = f" This needs {layout.UPGRADE}." if roster.version == 1 else ""
    for kind in KINDS:
        places = roster.places[kind]
        sure = {name for what, name in roster.certain | roster.listed if what == kind} | grouped
        if kind == "class":
            _on_parts(places, sure, needs)
        pairs = slips.twins(list(places), people=kind == "teacher")
        for one, other in islice((pair for pair in pairs if not sure >= {*pair}), MAX_ERRORS):
            both = f"{quote(one)} and {quote(other)}"
            places[other].note(kind, f"may hold a slip: {both} are taken as two.")
        known = set(map(key, places))
        hiding = dict(slips.hidden(list(places))) if kind == "teacher" else {}
        for name in (name for name in places if name not in sure):
            if how := _instead(name, kind, known, hiding.get(name), needs):
                places[name].note(kind, f"has {quote(name)}, which is taken as one {kind}. {how}")


def _on_parts(places: Mapping[str, Row], sure: set[str], needs: str) -> None:
    parts_of = defaultdict(list)
    for whole, part in slips.within(list(places)):
        if not sure >= {whole, part}:
            parts_of[whole].append(part)
    for whole, parts in islice(parts_of.items(), MAX_ERRORS):
        places[parts[0]].note(
            "class",
            f"has {quote(parts[0])}, which does not clash with {quote(whole)}. If they share "
            f"pupils, add a row to Groups: class {whole}, split into "
            f"{JOINER.join(parts if parts[1:] else [*parts, 'the others'])}.{needs}",
        )


def _instead(name: str, kind: str, known: set[str], hidden: str | None, needs: str) -> str:
    """What to type, if a name is probably none."""
    if squash(name) in words.NOBODY:
        return f"For no {kind}, type -"
    if squash(name) in words.EVERYBODY:
        return "For several, list them with + between."
    if kind == "class":
        return ""
    if parts := slips.alternatives(name, known, people=kind == "teacher"):
        choice = " or ".join(parts)
        return f"For any one of them, write: {choice}.{needs} For all: {JOINER.join(parts)}"
    if needs and name.lower().startswith("any "):
        return f"A choice needs {layout.UPGRADE}."
    return f"So {quote(hidden)} is not booked. Between several, type a + with spaces." * bool(
        hidden
    )


def on_rules(school: Instance, rows: Sequence[tuple[Rule, Row]], version: int) -> None:
    places = by_rule(school)
    sentences = {id(rule): sentence for rule, sentence in unmatched(school)}
    for rule, row in rows:
        if id(rule) in sentences:
            row.report.note(f"{row.place()}: {sentences[id(rule)]}")
        for column, message in _doubts(rule, row, places[id(rule)], school):
            needs = f" Groups need {layout.UPGRADE}." * (version == 1 and "on Groups" in message)
            row.note(column, message + needs)


def by_rule(school: Instance) -> Mapping[int, list[Constraint]]:
    """The places where each rule applies, by the rule's `id`."""
    places = defaultdict(list)
    for constraint in school.constraints:
        places[id(constraint.rule)].append(constraint)
    return places


def _doubts(
    rule: Rule, row: Row, places: Sequence[Constraint], school: Instance
) -> Iterator[tuple[str | None, str]]:
    lunch = "For a lunch, use the rule lunch, with slots such as * 3-5."
    named = [kind for kind in KINDS if row.text(kind) not in ("", "-", ALL)]
    is_about_one = any(len(getattr(rule, KINDS[kind])) == 1 for kind in named)
    is_clashes = isinstance(rule, rules.NoClashes)
    if isinstance(rule, ResourceRule) and named[1:] and is_about_one and not is_clashes:
        both = " and for all of ".join(f"{kind} {row.text(kind)}" for kind in named)
        yield None, (
            f"holds for all lessons of {both}, each by itself. To place only the lessons that "
            "they share, use the rule allowed slots on Rules, with the same names."
        )  # fmt: skip
    names = [*rule.classes, *rule.teachers, *rule.rooms]
    if is_clashes and school.standard_rules and ALL not in names and names[1:]:
        yield "rule", "looks at each name by itself. To keep them apart, use: never at once"
    days, periods = places[0].days if places and row.text("days") else (), len(school.week.periods)
    is_lunch = isinstance(rule, rules.DailyLoad) and {len(day) - 1 for day in days} == {rule.max}
    if "|" not in row.text("days") and any(d and d[0] // periods != d[-1] // periods for d in days):
        yield "days", f"is one stretch of several days. To part them, put | between them. {lunch}"
    elif is_lunch and _without_gaps(school) & {constraint.resource for constraint in places}:
        yield "days", f"leaves a period free, which counts as a gap. {lunch}"
    if isinstance(rule, rules.PerDay) and rule.group and _pools_classes(rule, places, school):
        yield "group", (
            "counts the lessons of all these classes as one set. For each class by itself, "
            "put class in the column each, or use the rule: not on the same day"
        )  # fmt: skip
    if isinstance(rule, rules.Together) or (type(rule) is rules.SameStart and rule.part == "slot"):
        uses = (
            Counter(r for m in constraint.members for r in school.occupies[m])
            for constraint in places
        )
        shared = (r.name for each in uses for r in each if each[r] > 1 and r.kind == "class")
        if name := next(shared, None):
            yield "rule", (
                f"asks {quote(name)} to be in two lessons at once. For an option block, split the "
                "class into a group for each option on Groups, and give each lesson its group."
            )  # fmt: skip
        elif (blocks := _blocks_tied(places, school))[1:] and not rule.classes:
            yield "rule", (
                f"ties the options of {some_of(blocks)} all to the same slots. To tie each block "
                "by itself, write a row for each, with one of its classes in the column class."
            )  # fmt: skip


def _blocks_tied(places: Sequence[Constraint], school: Instance) -> list[str]:
    """The classes of each option block, if a rule ties several blocks as one set."""
    for constraint in places:
        named = {
            name for member in constraint.members for name in school.requirements[member].classes
        }
        tied = [s for s in as_splits(school.splits) if len(named.intersection(s.options)) > 1]
        if len({frozenset(split.options) for split in tied}) > 1:
            return [JOINER.join(split.classes) for split in tied]
    return []


def _pools_classes(rule: rules.PerDay, places: Sequence[Constraint], school: Instance) -> bool:
    is_narrow = not rule.classes and bool(rule.teachers or rule.rooms or rule.requirements)
    own = [
        {*school.requirements[member].classes}
        for constraint in places
        for member in constraint.members
    ]
    return bool(own) and not (rule.each or is_narrow or set.intersection(*own))


def _without_gaps(school: Instance) -> set[int | None]:
    """The resources that may have no gap at all, or have the rule "no gaps"."""
    return {
        constraint.resource
        for constraint in school.constraints
        if isinstance(constraint.rule, rules.IdlePeriods)
        and (constraint.rule.hard or constraint.rule.excuse)
    }
