"""Cost against time on the schools of FET and XHSTT, for this version and an earlier one in turn.

Each limit is a run of its own, as a search spreads its cooling over the time that it is given. A
cell shows the median run over the seeds, as soft cost or hard/soft, and a star marks the schools of
the tuning half.
"""

import argparse
import sys
from concurrent.futures import ThreadPoolExecutor
from statistics import geometric_mean, median_low

from benchmarks import common, real_schools
from benchmarks.runs import Outcome, solve


def compare(path: object, options: argparse.Namespace) -> list[tuple[Outcome, Outcome]]:
    """For each limit, the median outcome of this version and of the earlier one."""
    versions = [sys.executable], [options.earlier, "-I"]  # -I keeps this clone off its path
    medians = []
    for seconds in options.seconds:
        runs: tuple[list[Outcome], list[Outcome]] = [], []
        for seed in range(1, options.seeds + 1):
            for python, outcomes in zip(versions, runs, strict=True):
                outcome = solve(
                    python, path, time_limit=seconds, seed=seed, workers=options.workers
                )
                if outcome is None:
                    return []
                outcomes.append(outcome)
        medians.append((median_low(runs[0]), median_low(runs[1])))
    return medians


def summarise(title: str, rows: list[list[tuple[Outcome, Outcome]]]) -> None:
    """Print how the schools fare whose cost in the earlier version falls from limit to limit."""
    falling = [row for row in rows if row[-1][1].rank < row[0][1].rank]
    sooner = sum(row[0][0].rank <= row[-1][1].rank for row in falling)
    no_worse = sum(row[-1][0].rank <= row[-1][1].rank for row in falling)
    speeds = [ours.speed / theirs.speed for (ours, theirs), *_ in falling if theirs.speed]
    common.row(title, len(falling), sooner, no_worse, geometric_mean(speeds or [1]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", help="a Python that has the earlier ilstq installed")
    parser.add_argument("names", nargs="*", metavar="SCHOOL", help="by default, all of them")
    parser.add_argument("--seconds", type=float, nargs="+", default=[3, 30])
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--workers", type=int, default=1, help="threads for each run")
    parser.add_argument("--processes", type=int, default=1, help="schools at a time")
    options, paths, tuned = parser.parse_args(), real_schools.everyone(), real_schools.tuning_half()
    names = options.names or list(paths)
    if unknown := [name for name in names if name not in paths]:
        parser.error(f"there is no {unknown[0]}; choose from {', '.join(paths)}")

    common.header(
        "school", *(f"{t:g} s{who}" for t in options.seconds for who in ("", ", earlier"))
    )
    results = {}
    with ThreadPoolExecutor(options.processes) as pool:
        compared = pool.map(lambda name: compare(paths[name], options), names)
        for name, pairs in zip(names, compared, strict=True):
            if pairs:
                results[name] = pairs
                common.row(name + "*" * (name in tuned), *(each for pair in pairs for each in pair))
    first, last = options.seconds[0], options.seconds[-1]
    print()
    common.header(
        "half",
        f"schools that the earlier improves from {first:g} s to {last:g} s",
        f"{first:g} s reaches its cost at {last:g} s",
        f"{last:g} s is no worse",
        "ratio of moves a second",
    )
    for title, is_tuned in ("tuning", True), ("other", False):
        summarise(title, [row for name, row in results.items() if (name in tuned) == is_tuned])


if __name__ == "__main__":
    main()
