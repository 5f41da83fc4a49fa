"""The commands that search."""

from pathlib import Path
from typing import Any

import click

import ilstq
from ilstq.analysis.bound import BoundSearch
from ilstq.api import BOUND_SECONDS, finish_bound
from ilstq.arguments import cores
from ilstq.cli import report, terminal
from ilstq.cli.options import (
    PATH,
    Written,
    check_outputs,
    json_option,
    on_school,
    output_option,
    refuse_impossible,
)
from ilstq.cli.saving import LONG_SECONDS, Saver, one_interrupt
from ilstq.cli.terminal import say, tell_notes
from ilstq.exact.presolve import presolved
from ilstq.explanation.stall import LEAST_SECONDS
from ilstq.model import limits
from ilstq.model.errors import InputError, real
from ilstq.model.requirement import JOINER
from ilstq.proofs import INSTALL, has_ortools
from ilstq.search.open_end import MOST_SECONDS
from ilstq.search.result import Change

MOST_UNAVOIDABLE = 10  # wishes in a report
REFUSAL_SECONDS = 10.0  # for the remedy of a school that counting proves impossible


@click.command()
@click.argument("file", type=PATH, required=False)
@click.option("--example", is_flag=True, help="Solve the built-in made-up school.")
@output_option
@click.option("--time-limit", type=float, metavar="SECONDS", help="Default: while it gains, to 60.")
@click.option("--max-iterations", type=int, help="With --seed, makes the result repeat.")
@click.option("--target", type=int, metavar="COST", help="Stop at this cost.")
@click.option("--method", default="anneal", help="See: ilstq methods")
@click.option("--seed", type=int)
@click.option("--workers", type=int, help="Threads. Default: all cores.")
@click.option("--initial", type=PATH, help="A timetable to start from.")
@click.option("--keep", is_flag=True, help="Move as few lessons of --initial as possible.")
@click.option("--keep-weight", type=int, help="The cost of moving a lesson. Implies --keep.")
@click.option("--bound", is_flag=True, help="Also prove how near the optimum the result is.")
@json_option
@on_school
def solve(
    school: ilstq.Instance,
    notes: list[str],
    file: Path | None,
    outputs: list[Path],
    workers: int | None,
    keep: bool,
    keep_weight: int | None,
    as_json: bool,
    **options: Any,
) -> int:
    """Build a timetable for the school in FILE."""
    check_outputs(outputs, school, file, options["initial"])
    seconds, iterations = options["time_limit"], options["max_iterations"]
    _refuse_with_remedy(school, file, seconds)
    is_open_ended = seconds is None and iterations is None
    if is_open_ended:
        seconds = MOST_SECONDS
    may_be_long = seconds is None or seconds > LONG_SECONDS
    saver = Saver(school, outputs, waits=is_open_ended) if may_be_long else None
    # The context lasts as long as the command, so that the report is not cut off either.
    context = click.get_current_context()
    ignore_interrupts = context.with_resource(one_interrupt())
    with terminal.progress_bar() as update:

        def show(now: ilstq.Progress) -> None:
            share = max(now.seconds / (seconds or 1e99), now.iterations / (iterations or 1e99))
            caption = f"best cost {now.cost:,}{'' if now.feasible else ' (not feasible yet)'}"
            update(share, caption + "; it stops when it gains no more" * is_open_ended)
            if saver:
                saver.catch_up()

        result = ilstq.solve(
            school,
            workers=_usual_workers(options["method"]) if workers is None else workers,
            keep=keep if keep_weight is None else keep_weight,
            callback=show,
            explain=True,
            checkpoint=saver.save if saver else None,
            **options,
        )
        ignore_interrupts()

    written, timetable = Written(result, outputs), result.timetable
    interrupted = result.stopped == "interrupted"
    if saver:
        saver.finish(timetable, written, interrupted=interrupted)
    notes += report.gap_notes(timetable, context.obj)
    notes += _bound_notes() if options["bound"] else []
    if as_json:
        report.show_json(result, notes, _fields(result))
    else:
        verdict = f"{'feasible, ' * result.feasible}{result.summary()}"
        report.show_verdict(timetable, result, verdict, notes, brief=True)
        if keep or keep_weight is not None:
            _show_changes(result)
        if not outputs:
            terminal.show_week(timetable)
        report.show_cost(result)
        _show_unavoidable(result)
        say(
            f"{result.method}, seed {result.seed}, {result.evaluations:,} moves scored in "
            f"{result.runtime:.1f} s, stopped: {result.stopped}"
        )
        if result.explanation and result.explanation.conflicts:
            say("", result.explanation)
    status = report.finish(result, written, _next_step(result), quiet=as_json)
    return terminal.INTERRUPTED if interrupted and not written.failures else status


def _refuse_with_remedy(school: ilstq.Instance, file: Path | None, seconds: float | None) -> None:
    """Raise if counting proves the school impossible, and say what to change if there is time."""
    try:
        refuse_impossible(school, file)
    except ilstq.ImpossibleError as error:
        seconds = min(REFUSAL_SECONDS, REFUSAL_SECONDS if seconds is None else seconds)
        if not has_ortools() or not seconds >= LEAST_SECONDS:
            raise
        found = ilstq.explain(school, time_limit=seconds)
        if found.interrupted:
            terminal.tell(error)
            raise KeyboardInterrupt from None
        raise InputError(f"{error}\n{found.details}" if found.conflicts else error) from None


def _next_step(result: ilstq.Result) -> str:
    """What to do about a timetable that is not feasible."""
    school, found = result.timetable.instance, result.explanation
    if found and found.conflicts:
        return report.next_step(found, school).removesuffix(".")
    if found and found.verdict == "feasible":
        return "try a longer --time-limit: a feasible timetable exists"
    step = "try a longer --time-limit, or " * (result.stopped != "stuck")
    if school.fet_file:
        step += "in FET loosen or deactivate a constraint that is named above"
    else:
        step += "lengthen the week, or give a broken rule a weight"
    needs = "" if has_ortools() else f", which needs: {INSTALL}"
    return f"{step}. To learn whether any timetable exists, run explain{needs}"


def _usual_workers(method: str) -> int:
    return min(cores(), limits.WORKERS) if method.startswith(("anneal", "cp-sat")) else 1


def _bound_notes() -> list[str]:
    if has_ortools():
        return []
    return [
        f"With OR-Tools the bound knows every rule, and names what no timetable keeps: {INSTALL}"
    ]


def _fields(result: ilstq.Result) -> dict[str, Any]:
    names = "method", "seed", "runtime", "iterations", "evaluations", "stopped", "lower_bound"
    return {name: getattr(result, name) for name in names} | {
        "history": [entry._asdict() for entry in result.history],
        "changes": [change._asdict() for change in result.changes],
        "moved": [change._asdict() for change in result.moved],
        "unavoidable": [
            {"message": wish.message, "cost": wish.cost, "least_cost": least}
            for wish, least in result.unavoidable.items()
        ],
        "explanation": result.explanation and report.explanation_fields(result.explanation),
        "timetable": result.timetable.rows(),
    }


def _show_unavoidable(result: ilstq.Result) -> None:
    """The missed wishes that no timetable keeps, those that must cost most first."""
    wishes = sorted(result.unavoidable.items(), key=lambda pair: -pair[1])
    if not wishes:
        return
    say("Missed wishes that no timetable could have kept:")
    for wish, least in wishes[:MOST_UNAVOIDABLE]:
        share = f" (at least {least:,} of its cost of {wish.cost:,})" if least < wish.cost else ""
        say(f"  {wish}{share}")
    if len(wishes) > MOST_UNAVOIDABLE:
        say(f"  and {len(wishes) - MOST_UNAVOIDABLE:,} more, which --json lists.")


def _show_changes(result: ilstq.Result) -> None:
    school = result.timetable.instance
    picks = {
        (each.name, school.week.names(slot)): JOINER.join(filter(None, chosen)) or "none"
        for each, placed in zip(school.requirements, result.timetable.placed, strict=True)
        for slot, chosen in placed
    }
    titles = {each.name: each.title for each in school.requirements}

    def line(change: Change) -> str:
        return (
            f"  {change._replace(requirement=titles.get(change.requirement, change.requirement))}"
        )

    say(f"Lessons moved: {len(result.moved)}")
    for change in result.moved:
        if change.new and change.new == change.old:
            say(f"{line(change)} (now {picks[change.requirement, change.new]})")
        else:
            say(line(change))
    if others := [change for change in result.changes if not (change.old and change.new)]:
        say(f"Lessons new or dropped: {len(others)}", *map(line, others))


@click.command()
@click.argument("file", type=PATH)
@click.option("--time-limit", type=float, default=BOUND_SECONDS, show_default=True)
@json_option
@on_school
def bound(
    school: ilstq.Instance, notes: list[str], file: Path, time_limit: float, as_json: bool
) -> int:
    """Prove a cost that no timetable of FILE can be below."""
    refuse_impossible(school, file)
    status = 0
    seconds = real("time_limit", time_limit, 0, 1e9)
    with BoundSearch(presolved(school), seconds) as search:
        try:
            finish_bound(search, school, seconds)
        except KeyboardInterrupt:
            status = terminal.INTERRUPTED
    if as_json:
        terminal.show_json({"lower_bound": search.value})
    else:
        say(f"No feasible timetable of {school.name} costs less than {search.value:,}.")
    tell_notes([*notes, *_bound_notes()])
    return status
