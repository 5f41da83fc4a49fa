"""One run of a study."""

from typing import Any, NamedTuple

from ilstq.api import solve
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable
from ilstq.search.methods import Method

CURVE_POINTS = 40


class Row(NamedTuple):
    """The outcome of one run. `curve` has the seconds and cost of some new feasible bests."""

    instance: str
    method: str
    seed: int
    feasible: bool = False
    cost: int | None = None
    hard: int | None = None
    runtime: float | None = None
    iterations: int | None = None
    evaluations: int | None = None
    error: str = ""
    curve: tuple[tuple[float, int], ...] = ()


def run_one(
    school: Instance,
    label: str,
    method: str | Method,
    seed: int,
    limits: dict[str, Any],
    keep: bool,
) -> tuple[Row, Timetable | None]:
    """What a worker does. It needs no files, and with `keep` it sends the timetable back too."""
    result = solve(school, method, seed=seed, explain=False, **limits)
    if result.stopped == "interrupted":
        raise KeyboardInterrupt
    points = [(round(entry.seconds, 4), entry.cost) for entry in result.history if entry.feasible]
    curve = points[::-1][:: len(points) // CURVE_POINTS + 1][::-1]
    outcome = result.feasible, result.cost, result.hard
    effort = round(result.runtime, 4), result.iterations, result.evaluations
    row = Row(school.name, label, seed, *outcome, *effort, curve=tuple(curve))
    return row, result.timetable if keep else None
