"""What a reader of a timetable needs to be told, on the page and in the terminal alike."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ilstq.model import rules
from ilstq.model.errors import plural, some_of
from ilstq.model.instance import Instance
from ilstq.model.scoring import Evaluation, Violation
from ilstq.model.timetable import Timetable

MOST_NAMED = 6
_SKIPPED = "Left out "  # how the note of a FET file on its unsupported constraints starts


class Broken(NamedTuple):
    """A broken rule in words, and the lessons that break it unless those words name them."""

    term: str
    fault: str
    lessons: str


class Gathered(NamedTuple):
    """Violations that have one cause."""

    faults: list[Violation]
    cause: str

    @property
    def cost(self) -> int:
        return sum(each.cost for each in self.faults)

    def __str__(self) -> str:
        if (first := self.faults[0].resource) is None:
            return self.cause
        names = dict.fromkeys(each.resource.name for each in self.faults if each.resource)
        return f"{first.kind} {some_of(list(names), MOST_NAMED)}: {self.cause}"


def faults(school: Instance, evaluation: Evaluation) -> list[Violation]:
    """The violations that cost something, without working days that merely have a price."""
    priced = {
        constraint.who: constraint.rule
        for constraint in school.constraints
        if isinstance(constraint.rule, rules.WorkingDays)
        and not (constraint.rule.min or constraint.rule.max)
    }

    def is_price(each: Violation) -> bool:
        if each.hard or (rule := priced.get(str(each.resource))) is None:
            return False
        return each.message.startswith(f"{each.resource}: {rule.describe(each.deviation)} at ")

    return [each for each in evaluation.violations if each.cost and not is_price(each)]


def broken(timetable: Timetable, evaluation: Evaluation) -> list[Broken]:
    """Each broken rule. What one lesson breaks for several classes or groups is said once."""
    school = timetable.instance
    noun = "activities" if school.fet_file else "lessons"
    found = []
    for each in gathered(timetable, [each for each in evaluation.violations if each.hard]):
        members = dict(
            lesson for fault in each.faults for lesson in lessons_at_fault(timetable, fault)
        )
        names = [school.requirements[member].title for member in members]
        is_named = each.faults[0].resource is None or not names
        lessons = "" if is_named else f"{noun}: {some_of(names, MOST_NAMED)}"
        found.append(Broken(each.faults[0].term, str(each), lessons))
    return found


def gathered(timetable: Timetable, violations: Iterable[Violation]) -> list[Gathered]:
    """The violations, with those as one that say the same of resources with a lesson in common."""
    found: list[Gathered] = []
    alike: dict[tuple[str, str, str], list[tuple[set[int], Gathered]]] = defaultdict(list)
    for each in violations:
        kind = each.resource.kind if each.resource else ""
        cause = each.message.removeprefix(f"{each.resource}: ")
        members, earlier = set(each.requirements), alike[each.term, kind, cause]
        if each.hard and (blamed := dict(lessons_at_fault(timetable, each))):
            members = set(blamed)
        if same := next((one for shared, one in earlier if not shared.isdisjoint(members)), None):
            same.faults.append(each)
        else:
            found.append(Gathered([each], cause))
            earlier.append((members, found[-1]))
    return found


def lessons_at_fault(timetable: Timetable, fault: Violation) -> list[tuple[int, int]]:
    """The requirement and the slot of each lesson that a violation blames."""
    school, who = timetable.instance, fault.resource
    slots = {school.week.slot(*when) for when in fault.slots}
    return [
        (member, slot)
        for member in fault.requirements
        for slot, picks in timetable.placed[member]
        if slot in slots and (who is None or member in school.attends[who] or who.name in picks)
    ]


def cost_rows(evaluation: Evaluation) -> list[tuple[str, int, int]]:
    """What counts anything, with its count and its cost. Broken rules come first, by themselves.

    A rule that has a name goes by it, unless its term has too many such names to list.
    """
    terms: dict[tuple[bool, str], dict[str, list[Violation]]] = defaultdict(dict)
    for each in evaluation.violations:
        terms[each.hard, each.term].setdefault(each.name, []).append(each)
    rows = []
    for (hard, term), named in terms.items():
        if len(named) > MOST_NAMED:
            named = {"": [each for own in named.values() for each in own]}
        for name, own in named.items():
            label = term.replace("_", " ") + (f": {name}" if name else "") + " (broken)" * hard
            rows.append((label, sum(v.deviation for v in own), sum(v.cost for v in own)))
    return rows


def skipped(school: Instance) -> list[str]:
    """The notes on constraints of a FET file that no verdict or cost takes account of."""
    return [note for note in school.notes if school.fet_file and note.startswith(_SKIPPED)]


def in_fets_units(school: Instance, evaluation: Evaluation) -> list[str]:
    """A line, if the school is FET's and the timetable has a cost that FET could show."""
    if not (school.fet_file and evaluation.feasible and evaluation.soft):
        return []
    from ilstq.io.fet.entry import UNITS

    return [f"In FET's units of soft conflicts, the cost is {evaluation.soft / UNITS:.10g}."]


def left_out(timetable: Timetable) -> dict[int, str]:
    """A line for each requirement that has lessons without a slot, by its index."""
    pairs = enumerate(zip(timetable.instance.requirements, timetable.placed, strict=True))
    return {
        member: f"{each.title}: {each.lessons - len(placed)} of {plural(each.lessons, 'lesson')}"
        for member, (each, placed) in pairs
        if len(placed) < each.lessons
    }
