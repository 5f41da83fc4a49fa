"""What the commands say of a school or a timetable: the verdict first, and the next step last."""

from collections import Counter
from dataclasses import asdict, replace
from typing import Any

from ilstq import io
from ilstq.cli import terminal
from ilstq.cli.options import Written
from ilstq.cli.terminal import say, tell, tell_notes
from ilstq.io import findings
from ilstq.io.files import PathLike
from ilstq.model import rules
from ilstq.model.errors import plural
from ilstq.model.impossible import Explanation
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.requirement import KINDS, Resource
from ilstq.model.scoring import Evaluation, score
from ilstq.model.timetable import Timetable

MOST_OF_A_TERM = 8  # broken rules in a brief report


def show_json(evaluation: Evaluation, notes: list[str], more: dict[str, Any]) -> None:
    names = "cost", "feasible", "hard", "soft", "breakdown", "costs"
    fields = {name: getattr(evaluation, name) for name in names}
    fields["violations"] = [asdict(violation) for violation in evaluation.violations]
    terminal.show_json(fields | more | {"notes": notes})
    tell_notes(notes)


def show_verdict(
    timetable: Timetable,
    evaluation: Evaluation,
    verdict: str,
    notes: list[str],
    *,
    brief: bool = False,
) -> None:
    """The verdict, each broken rule or a few of each term, the lessons left out, and the notes."""
    school, seen, unsaid = timetable.instance, Counter[str](), 0
    skipped = findings.skipped(school)
    say(f"{school.name}: {verdict}", *skipped)
    say(*findings.in_fets_units(school, evaluation))
    for term, fault, lessons in findings.broken(timetable, evaluation):
        seen[term] += 1
        if brief and seen[term] > MOST_OF_A_TERM:
            unsaid += 1
        else:
            say(f"BROKEN  {fault}", *[f"        {lessons}"] * bool(lessons))
    if unsaid:
        say(f"BROKEN  and {unsaid:,} more like these. The page, --json and evaluate list them all.")
    if left_out := findings.left_out(timetable):
        say("Lessons left out:", *(f"  {line}" for line in left_out.values()))
    tell_notes(note for note in notes if note not in skipped)


def show_cost(evaluation: Evaluation) -> None:
    """The terms that count anything, with broken rules apart from missed wishes."""
    terminal.show_table(
        ["term", "count", "cost"], [*findings.cost_rows(evaluation), ("total", "", evaluation.cost)]
    )


def finish(evaluation: Evaluation, written: Written, remedy: str, *, quiet: bool) -> int:
    """Say what was written and what to do next, and return the exit status."""
    tell(*written.messages, *written.failures)
    if written.failures:
        return terminal.BAD_INPUT
    pages = [path for path in written.paths if path.suffix.lower() == ".html"]
    if not evaluation.feasible:
        step = f"this timetable is not usable, so {remedy}."
    elif pages:
        step = f"open {pages[0]} in a browser, pick a grid and print."
    else:
        step = "for grids to print, add -o timetable.html"
        step += "" if written.paths else "; to keep or edit them, -o timetable.xlsx"
    if not quiet:
        say(f"Next: {step}")
    return 0 if evaluation.feasible else terminal.INFEASIBLE


def explanation_fields(explanation: Explanation) -> dict[str, Any]:
    """An explanation as JSON."""
    return {
        "verdict": explanation.verdict,
        "conflicts": [asdict(conflict) for conflict in explanation.conflicts],
        "remedies": [asdict(remedy) for remedy in explanation.remedies],
    }


def next_step(explanation: Explanation, school: Instance) -> str:
    """What to do about a school that is proven impossible."""
    where = "in FET" if school.fet_file else "in the school's file"
    if len(explanation.remedies) < len(explanation.conflicts):
        return f"loosen something that is named above {where}, and solve again."
    changes = "each change" if explanation.remedies[1:] else "the change"
    return f"make {changes} that is named above {where}, and solve again."


def gap_notes(timetable: Timetable, file: PathLike | None) -> list[str]:
    """A note if pupils have gaps because a school in tables has no rule against them."""
    school = timetable.instance
    if file is None or not school.classes or not io.takes(file, "usual_rules"):
        return []
    ruled = {
        constraint.who
        for constraint in school.constraints
        if isinstance(constraint.rule, rules.IdlePeriods)
    }
    excuses = [rule for rule in school.rules if isinstance(rule, rules.Lunch | rules.Together)]
    wish = rules.IdlePeriods(classes=ALL, weight=1)
    asked = replace(school, rules=[*excuses, wish], standard_rules=False)
    free = _free_slots(school)
    gaps = [
        each.resource
        for each in score(replace(timetable, instance=asked)).violations
        if each.term == wish.TERM
        and each.resource
        and str(each.resource) not in ruled
        and any(school.week.slot(*when) in free[each.resource] for when in each.slots)
    ]
    if not gaps:
        return []
    who = f"{gaps[0]} and {plural(len(gaps) - 1, 'other')}" if gaps[1:] else gaps[0]
    return [
        f"Pupils have gaps between lessons ({who}), as no rule is against them. "
        "--usual-rules adds that rule, with an early start, even days and spread subjects."
    ]


def _free_slots(school: Instance) -> dict[Resource, set[int]]:
    """The slots in which each resource is available. For a split class, its busiest pupil."""
    free = {resource: set(school.week.open) for resource in school.resources}
    for constraint in school.constraints:
        if (
            isinstance(constraint.rule, rules.Unavailable)
            and constraint.rule.hard
            and not constraint.rule.tags
        ):
            resource = school.resources[constraint.resource or 0]
            if not school.is_divided(constraint) or constraint.members == school.busiest(resource):
                free[resource] -= constraint.slots
    return free


def headcount(school: Instance) -> str:
    """As in "25 classes, 34 options, 45 teachers"."""
    options = {name for split in school.splits for name in split[1]}
    classes = len(school.classes) - len(options)
    has_groups = any(not options.issuperset(members) for members in school.groups.values())
    counts = [plural(classes, "class") + " and groups" * has_groups]
    counts += [plural(len(options), "option")] if options else []
    return ", ".join([*counts, plural(len(school.teachers), "teacher")])


def show_loads(school: Instance) -> None:
    """Each class, teacher and room with its lessons. A group counts as its busiest part."""
    from ilstq.io.grids import shown_classes

    free = {resource: len(slots) for resource, slots in _free_slots(school).items()}
    for group in school.divided:  # an option has no more slots than its classes have
        free[group] = min(free[Resource("class", n)] for n in school.pupils.classes_of[group.name])
    offered = Counter[Resource]()
    for each, candidates in zip(school.requirements, school.candidates, strict=True):
        pairs = zip(each.choices, candidates, strict=True)
        for resource in {Resource(c.kind, name) for c, names in pairs for name in names if name}:
            offered[resource] += each.lessons
    load = {
        resource: sum(school.requirements[member].lessons for member in school.busiest(resource))
        for resource in school.resources
    }
    listed = {*shown_classes(school), *(r for each in school.requirements for r in each.resources)}

    def row(resource: Resource) -> tuple[str, int, int, int]:
        parts = school.parts(resource)
        spare = min(free[part] - load[part] for part in parts)
        return resource.name, max(load[part] for part in parts), spare, offered[resource]

    for kind in KINDS:
        own = [r for r in school.resources if r.kind == kind and (kind != "class" or r in listed)]
        header = [kind, "lessons", "free slots", "may be chosen for"]
        shown = len(header) - (not any(offered[resource] for resource in own))
        if own:
            terminal.show_table(header[:shown], [row(resource)[:shown] for resource in own])
