"""Cost against time on the schools of FET and XHSTT, for this version and an earlier one in turn.

Each limit is a run of its own, as a search spreads its cooling over the time that it is given. A
cell shows the median run over the seeds, as soft cost or hard/soft, and a star marks the schools of
the tuning half.
"""

import argparse
import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from statistics import geometric_mean, median_low
from typing import NamedTuple

from benchmarks import common, real_schools

SOLVE = """
import inspect, json, sys, warnings
import ilstq
warnings.simplefilter("ignore")
path, options = sys.argv[1], json.loads(sys.argv[2])
if "explain" in inspect.signature(ilstq.solve).parameters:
    options["explain"] = False
try:
    result = ilstq.solve(ilstq.read(path), **options)
except ilstq.InputError:
    sys.exit(2)
print(json.dumps([result.hard, result.soft, result.evaluations / result.runtime]))
"""
REFUSED = 2


class Outcome(NamedTuple):
    hard: int
    soft: int
    speed: float  # moves a second, with set-up

    def __str__(self) -> str:
        return f"{self.hard}/{self.soft}" if self.hard else str(self.soft)


def solve(python: list[str], path: object, **options: float) -> Outcome | None:
    """Solve in a process of its own. Return None if that version refuses the school."""
    command = [*python, "-c", SOLVE, str(path), json.dumps(options)]
    done = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if done.returncode == REFUSED:
        return None
    done.check_returncode()
    return Outcome(*json.loads(done.stdout))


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


def summarise(title: str, pairs: list[tuple[Outcome, Outcome]]) -> None:
    better = sum(ours[:2] < theirs[:2] for ours, theirs in pairs)
    worse = sum(ours[:2] > theirs[:2] for ours, theirs in pairs)
    searched = [(ours, theirs) for ours, theirs in pairs if any(ours[:2]) and any(theirs[:2])]
    speeds = [ours.speed / theirs.speed for ours, theirs in searched if theirs.speed]
    print(
        f"{title}: better on {better}, worse on {worse}, equal on {len(pairs) - better - worse}; "
        f"{geometric_mean(speeds or [1]):.1f} times the moves a second"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", help="a Python that has the earlier ilstq installed")
    parser.add_argument("names", nargs="*", metavar="SCHOOL", help="by default, all of them")
    parser.add_argument("--seconds", type=float, nargs="+", default=[3, 10, 30])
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
    for index, seconds in enumerate(options.seconds):
        for title, is_tuned in ("the tuning half", True), ("the other half", False):
            pairs = [row[index] for name, row in results.items() if (name in tuned) == is_tuned]
            summarise(f"At {seconds:g} s, {title}", pairs)


if __name__ == "__main__":
    main()
