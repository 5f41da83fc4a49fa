"""Measures what each of some parameters of the default method does, on schools of the tuning half.

Each run sets every one of them a step up or a step down, at random. A regression then gives the
effect of each, so all runs serve all parameters. Move those with a clear effect in
src/ilstq/search/parameters.py, and run it again. It takes about 200 runs to see an effect of 5%.
"""

import argparse
import math
import random
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import reduce
from itertools import cycle
from pathlib import Path
from unittest import mock

import numpy as np

import ilstq
from benchmarks import common, real_schools
from ilstq.search import parameters
from ilstq.search.schedule import soft_weights

NOT_CHANCES = ("slack", "noise")


def field_of(node, name: str):
    """Return a field of some parameters. The first item of a tuple stands for all."""
    return getattr(node[0] if isinstance(node, tuple) else node, name)


def stepped(name: str, step: float) -> float:
    """Return a parameter, moved by a step in its logarithm, or for a chance in its log-odds."""
    value, factor = reduce(field_of, name.split("."), parameters.TUNED), math.exp(step)
    if ".proposals." in name and isinstance(value, float) and not name.endswith(NOT_CHANCES):
        return value * factor / (1 - value + value * factor)
    return max(round(value * factor), 1) if isinstance(value, int) else value * factor


def with_value(node, name: str, value: float):
    if isinstance(node, tuple):
        return tuple(with_value(item, name, value) for item in node)
    first, _, rest = name.partition(".")
    return replace(
        node, **{first: with_value(getattr(node, first), rest, value) if rest else value}
    )


def badness(school: ilstq.Instance, tuned: parameters.Parameters, options) -> float:
    """Return the logarithm of the time to a feasible timetable, or of the cost at the limit."""
    target = 10**15 if options.first else None
    with mock.patch.object(parameters, "TUNED", tuned):
        result = ilstq.solve(school, time_limit=options.seconds, target=target, explain=False)
    broken = math.log(1 + sum(each.hard for each in result.violations))
    if options.first:
        return math.log(result.runtime) + broken
    return math.log(result.soft + soft_weights(school)[1]) + broken / 3


def trials(paths: list[Path], options) -> list[tuple[int, list[int], float]]:
    """Solve the schools in turn until the time is up. Return each, its signs and outcome."""
    schools, found = list(map(ilstq.read, paths)), []
    deadline = time.monotonic() + 60 * options.minutes
    for index in cycle(range(len(schools))):
        if time.monotonic() > deadline:
            break
        signs, tuned = random.choices([-1, 1], k=len(options.vary)), parameters.TUNED
        for name, sign in zip(options.vary, signs, strict=True):
            tuned = with_value(tuned, name, stepped(name, sign * options.step))
        found.append((index, signs, badness(schools[index], tuned, options)))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("schools", nargs="+", help="names from the tuning half, or other files")
    parser.add_argument("--vary", nargs="+", required=True, help="such as steered.few.rises")
    parser.add_argument("--first", action="store_true", help="tune for the first timetable")
    parser.add_argument("--step", type=float, default=0.7, help="in the logarithm of a value")
    parser.add_argument("--seconds", type=float, default=2, help="for each run")
    parser.add_argument("--minutes", type=float, default=4, help="in all")
    parser.add_argument("--processes", type=int, default=1)
    options, listed = parser.parse_args(), real_schools.everyone()
    if held_out := (listed.keys() - real_schools.tuning_half()).intersection(options.schools):
        parser.error(f"{min(held_out)} is not in the tuning half")
    paths = [listed.get(name, Path(name)) for name in options.schools]
    with ProcessPoolExecutor(options.processes) as pool:
        jobs = [pool.submit(trials, paths, options) for _ in range(options.processes)]
        indexes, signs, outcomes = zip(*(row for job in jobs for row in job.result()), strict=True)

    design = np.hstack([np.eye(len(paths))[list(indexes)], signs])
    effects = np.linalg.lstsq(design, outcomes, rcond=None)[0]
    freedom = max(len(outcomes) - design.shape[1], 1)
    error = np.std(outcomes - design @ effects) / math.sqrt(freedom)
    common.header("parameter", "down", "up", "% worse for a step up")
    for name, effect in zip(options.vary, effects[len(paths) :], strict=True):
        values = (f"{stepped(name, sign * options.step):.3g}" for sign in (-1, 1))
        common.row(name, *values, 100 * effect)
    print(f"\n{len(outcomes)} runs. The standard error of each effect is {100 * error:.1f}%.")


if __name__ == "__main__":
    main()
