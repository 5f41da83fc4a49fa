"""Feasible timetables of real schools: XHSTT's stored solutions, and our own for FET's schools."""

import csv
from collections.abc import Iterator, Sequence
from pathlib import Path

import ilstq
from benchmarks import common, xhstt
from tests.referee import EXAMPLES

KEPT = Path("build/fet-timetables")
SECONDS = 20


def of_fet(names: Sequence[str]) -> Iterator[tuple[str, ilstq.Timetable]]:
    """Yield each listed school that is solved in 20 s, or those whose path holds one of `names`.

    The timetables are kept in a folder. After a change to the search, delete it.
    """
    with (common.data() / "fet" / "reference.csv").open(newline="") as file:
        paths = [EXAMPLES / row["file"] for row in csv.DictReader(file)]
    KEPT.mkdir(parents=True, exist_ok=True)
    for path in (path for path in paths if _is_wanted(str(path), names)):
        kept = KEPT / f"{path.stem}_activities.xml"
        try:
            school = ilstq.read(path)
            if not kept.exists():
                ilstq.write(ilstq.solve(school, time_limit=SECONDS, seed=1).timetable, kept)
        except ilstq.InputError:  # it is not supported, or proven impossible
            continue
        timetable = ilstq.read_timetable(kept, school)
        if ilstq.evaluate(school, timetable).feasible:
            yield path.stem, timetable


def of_xhstt(names: Sequence[str]) -> Iterator[tuple[str, ilstq.Timetable]]:
    """Yield each feasible solution that an XHSTT instance's file holds."""
    for name, path in xhstt.instances().items():
        with path.with_name("costs.csv").open(encoding="utf-8", newline="") as file:
            rows = [row for row in csv.DictReader(file) if row["file"] == path.name]
        for row in rows if _is_wanted(name, names) else ():
            if int(row["hard"]) == 0:
                yield name, ilstq.read_timetable(path, path, solution=row["solution_group"])


def _is_wanted(name: str, parts: Sequence[str]) -> bool:
    return not parts or any(part in name for part in parts)
