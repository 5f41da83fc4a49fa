"""What more effort buys on real schools. Each check sets two ways to solve them side by side.

The checks:
  open-end  no limit given, against 120 s
  workers   two workers, against one that has 1.7 times as long
"""

import argparse
import sys
from concurrent.futures import ThreadPoolExecutor
from statistics import geometric_mean, median, median_low

from benchmarks import common, real_schools
from benchmarks.runs import Outcome, solve

LONG_SECONDS = 120
HANDICAP = 1.7


def median_run(path: object, seeds: int, processes: int, **options: float) -> Outcome:
    def run(seed: int) -> Outcome:
        return solve([sys.executable], path, seed=seed, **options) or sys.exit(f"{path} is refused")

    with ThreadPoolExecutor(processes) as pool:
        return median_low(pool.map(run, range(1, seeds + 1)))


def compare(path: object, options: argparse.Namespace) -> tuple[Outcome, Outcome]:
    seeds, seconds = options.seeds, options.seconds
    if options.check == "open-end":
        return median_run(path, seeds, 1), median_run(path, seeds, 1, time_limit=LONG_SECONDS)
    return (
        median_run(path, seeds, 1, time_limit=seconds, workers=2),
        median_run(path, seeds, 2, time_limit=HANDICAP * seconds),
    )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("check", choices=["open-end", "workers"])
    parser.add_argument("names", nargs="+", metavar="SCHOOL")
    parser.add_argument("--seconds", type=float, default=3, help="for two workers")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--processes", type=int, default=1, help="schools at a time")
    options, paths = parser.parse_args(), real_schools.everyone()
    if unknown := [name for name in options.names if name not in paths]:
        parser.error(f"there is no {unknown[0]}; choose from {', '.join(paths)}")

    common.header("school", "cost", "seconds", "cost to compare with", "seconds")
    ratios = []
    with ThreadPoolExecutor(options.processes) as pool:
        compared = pool.map(lambda name: compare(paths[name], options), options.names)
        for name, (ours, other) in zip(options.names, compared, strict=True):
            common.row(name, ours, ours.seconds, other, other.seconds)
            if ours.hard == other.hard:
                ratios.append(max(ours.soft, 1) / max(other.soft, 1))
    print(
        f"\nOn the {len(ratios)} that are equally infeasible, the ratio of the costs is "
        f"{median(ratios):.3f} as a median and {geometric_mean(ratios):.3f} as a geometric mean."
    )


if __name__ == "__main__":
    main()
