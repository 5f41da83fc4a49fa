"""The commands that work on one school without a search."""

from pathlib import Path

import click

import ilstq
from ilstq.cli import report
from ilstq.cli.options import (
    PATH,
    Written,
    check_outputs,
    json_option,
    on_school,
    output_option,
    refuse_impossible,
    spare_inputs,
)
from ilstq.cli.terminal import say, tell, tell_notes
from ilstq.io import findings, replace_school
from ilstq.io.files import write_bytes, writing
from ilstq.model.errors import InputError, plural
from ilstq.model.scoring import score


@click.command()
@click.argument("file", type=PATH)
@click.argument("timetable", type=PATH)
@click.option("--solution", metavar="ID", help="Which one, in an XHSTT archive of several.")
@output_option
@json_option
@on_school
def evaluate(
    school: ilstq.Instance,
    notes: list[str],
    file: Path,
    timetable: Path,
    solution: str | None,
    outputs: list[Path],
    as_json: bool,
) -> int:
    """Score TIMETABLE for the school in FILE, naming each violation.

    Lessons that were moved by hand in a workbook's grids are read.
    """
    check_outputs(outputs, school, file, timetable)
    given = ilstq.read_timetable(timetable, school, solution=solution)
    evaluation, written = score(given), Written(given, outputs)
    if as_json:
        report.show_json(evaluation, notes, {})
    else:
        verdict = "feasible" if evaluation.feasible else "NOT feasible"
        costs = f"hard cost {evaluation.hard:,}, soft cost {evaluation.soft:,}"
        report.show_verdict(given, evaluation, f"{verdict}: {costs}", notes)
        wishes = [each for each in findings.faults(school, evaluation) if not each.hard]
        say(*["Missed wishes, each with its cost:"] * bool(wishes))
        say(*(f"{each.cost:>7,}  {each}" for each in findings.gathered(given, wishes)))
        report.show_cost(evaluation)
    remedy = f"edit it again, or have solve mend it with --initial {timetable} --keep"
    return report.finish(evaluation, written, remedy, quiet=as_json)


@click.command()
@click.argument("file", type=PATH)
@on_school
def check(school: ilstq.Instance, notes: list[str], file: Path) -> int:
    """Look for errors in FILE, and list everyone's load.

    Gives each reason found why no timetable can exist, or else each class, teacher and room with
    its lessons a week and its free slots.
    """
    try:
        refuse_impossible(school, file)
    except ilstq.ImpossibleError as error:
        raise InputError(
            f"{error}\nNext: for the least change that mends it, run explain"
        ) from None
    lessons = "1 lesson" if school.lessons == 1 else f"{school.lessons:,} lessons"
    slots = plural(len(school.week.open), "slot")
    say(f"{school.name}: {report.headcount(school)} and {lessons} in {slots}. No obstacle found.")
    report.show_loads(school)
    tell_notes(notes)
    say("Counting does not find every obstacle. To be sure that a timetable exists, run explain.")
    say("Next: if the names and totals are right, run solve with -o timetable.html")
    return 0


@click.command()
@click.argument("file", type=PATH)
@click.argument("out", type=PATH)
@on_school
def convert(school: ilstq.Instance, notes: list[str], file: Path, out: Path) -> int:
    """Write the school in FILE as .xlsx, or as XHSTT (.xml).

    If OUT exists, a copy of it is kept beside it.
    """
    spare_inputs(out, file)
    tell_notes([*notes, *replace_school(school, out)])
    tell(f"Wrote {out}")
    return 0


@click.command()
@click.argument("out", type=PATH)
@click.option("--secondary", is_flag=True, help="A school with groups, options, labs and lunch.")
def template(out: Path, secondary: bool) -> None:
    """Write an example (.xlsx) to type your own school over."""
    from ilstq.io.tables import templates  # its library is slow to load

    if out.exists():
        raise InputError(f"{out}: this file exists, and may hold your work; choose another name")
    if out.suffix.lower() != ".xlsx":
        raise InputError(f"{out}: the name must end in .xlsx")
    with writing(out):
        write_bytes(out, templates.secondary() if secondary else templates.of(ilstq.example()))
    tell(f"Wrote {out}", f"Edit it, then run: ilstq solve {out} -o timetable.html")
