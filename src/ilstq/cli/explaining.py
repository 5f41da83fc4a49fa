"""The command that says why a school has no timetable."""

from pathlib import Path

import click

import ilstq
from ilstq.api import EXPLAIN_SECONDS
from ilstq.arguments import cores
from ilstq.cli import report, terminal
from ilstq.cli.options import PATH, json_option, on_school
from ilstq.cli.terminal import say, tell_notes
from ilstq.model import limits

_STATUSES = {"feasible": 0, "unknown": terminal.INFEASIBLE, "impossible": terminal.BAD_INPUT}
_NEXT_STEPS = {
    "feasible": "run solve with -o timetable.html",
    "unknown": "try a longer --time-limit, as it is not known whether a timetable exists.",
}


@click.command()
@click.argument("file", type=PATH)
@click.option(
    "--time-limit", type=float, metavar="SECONDS", default=EXPLAIN_SECONDS, show_default=True
)
@click.option("--workers", type=int, help="Threads for its searches. Default: all cores.")
@json_option
@on_school
def explain(
    school: ilstq.Instance,
    notes: list[str],
    file: Path,
    time_limit: float,
    workers: int | None,
    as_json: bool,
) -> int:
    """Say why FILE has no timetable, and the least change that mends it.

    Exit status: 0 a timetable exists; 1 not known; 2 none exists.
    """
    workers = min(cores(), limits.WORKERS) if workers is None else workers
    found = ilstq.explain(school, time_limit=time_limit, workers=workers)
    if as_json:
        terminal.show_json(report.explanation_fields(found) | {"notes": notes})
        tell_notes(notes)
    else:
        say(f"{school.name}: {found}")
        tell_notes(notes)
        say(f"Next: {_NEXT_STEPS.get(found.verdict) or report.next_step(found, school)}")
    return terminal.INTERRUPTED if found.interrupted else _STATUSES[found.verdict]
