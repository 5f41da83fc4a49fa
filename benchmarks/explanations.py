"""Plants one conflict in each of 40 real schools that have a timetable, and explains it.

Each conflict has two to five rules, and counting does not find it. It is *explained* if the verdict
is "impossible", with a minimal conflict of at most eight rules. Each school is also explained as
it is, which must never call it impossible.
"""

import argparse
import csv
import warnings
from collections.abc import Iterator
from pathlib import Path
from time import perf_counter

import ilstq
from benchmarks import common
from tests import referee
from tests.conflicts import KINDS, planted

MOST_RULES = 8
FET_SCHOOLS, XHSTT_SCHOOLS, ALL_SCHOOLS = 20, 8, 40
SOLVED_SECONDS = 10


def candidates() -> Iterator[tuple[int, Path]]:
    """Yield the files to try, each with the number of schools at which its family is full."""
    with (common.data() / "fet" / "reference.csv").open(newline="") as file:
        listed = [row["file"] for row in csv.DictReader(file) if row["fet_seconds"]]
    yield from ((FET_SCHOOLS, referee.EXAMPLES / name) for name in listed)
    xhstt = sorted(common.data().glob("xhstt*/[A-Z][A-Z]-*.xml"))
    unique = {path.name: path for path in xhstt}.values()
    yield from ((FET_SCHOOLS + XHSTT_SCHOOLS, path) for path in unique)
    yield from ((ALL_SCHOOLS, common.path(name)) for name in list(common.reference())[::2])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    warnings.simplefilter("ignore")

    common.header("school", "planted", "verdict", "rules", "remedy checked", "seconds")
    count = explained = checked = 0
    for full, path in candidates():
        if count >= full:
            continue
        try:
            school = ilstq.read(path)
        except ilstq.InputError:
            continue
        verdict = ilstq.explain(school, time_limit=SOLVED_SECONDS).verdict
        if verdict == "impossible":
            raise SystemExit(f"{path.name} has a timetable, but was called impossible")
        kind = list(KINDS)[(count + options.seed) % len(KINDS)]
        if verdict != "feasible" or not (changed := planted(school, kind, options.seed)):
            continue
        began = perf_counter()
        found = ilstq.explain(changed, time_limit=options.seconds)
        rules = max((len(conflict.rules) for conflict in found.conflicts), default=0)
        is_minimal = all(conflict.minimal for conflict in found.conflicts)
        is_checked = bool(found.remedies) and found.timetable is not None
        common.row(path.stem, kind, found.verdict, rules, is_checked, perf_counter() - began)
        count += 1
        explained += found.verdict == "impossible" and is_minimal and rules <= MOST_RULES
        checked += is_checked
    print(
        f"\nOf {count} conflicts, {explained} are explained, and {checked} have a checked remedy."
    )


if __name__ == "__main__":
    main()
