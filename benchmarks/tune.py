"""Tunes the parameters of the default method on schools of the tuning half.

It uses simultaneous perturbation (Spall, 1992). Each trial nudges every parameter up or down at
random, solves one school with those values and with the opposite ones, and steps towards the
better. The values that it prints go into src/ilstq/search/parameters.py by hand.
"""

import argparse
import math
import random
import time
from collections.abc import Iterator
from dataclasses import is_dataclass, replace
from unittest import mock

import ilstq
from benchmarks import real_schools
from ilstq.search import parameters
from ilstq.search.schedule import soft_weights

NUDGE = 0.45  # in the logarithm of a value, or in the log-odds of a chance
NOT_CHANCES = ("slack", "noise")


def numbers(node: object, path: str = "") -> Iterator[tuple[str, float]]:
    """Yield the dotted path and the value of each number. A tuple is tuned as its first item."""
    if isinstance(node, tuple):
        yield from numbers(node[0], path)
    elif is_dataclass(node):
        for name in node.__dataclass_fields__:
            yield from numbers(getattr(node, name), f"{path}.{name}".lstrip("."))
    elif not isinstance(node, bool) and node:
        yield path, node


def shifted(node, shifts: dict[str, float], path: str = ""):
    """Return some parameters with each number moved by its shift."""
    if isinstance(node, tuple):
        return tuple(shifted(item, shifts, path) for item in node)
    if is_dataclass(node):
        paths = {name: f"{path}.{name}".lstrip(".") for name in node.__dataclass_fields__}
        return replace(node, **{n: shifted(getattr(node, n), shifts, p) for n, p in paths.items()})
    if path not in shifts:
        return node
    factor = math.exp(shifts[path])
    if isinstance(node, int):
        return max(round(node * factor), 1)
    if ".proposals." in path and not path.endswith(NOT_CHANCES):
        return node * factor / (1 - node + node * factor)
    return node * factor


def badness(school: ilstq.Instance, tuned: parameters.Parameters, options, seed: int) -> float:
    """The logarithm of the time to a feasible timetable, or of the cost at the limit."""
    target = 10**15 if options.first else None
    with (
        mock.patch.object(parameters, "TUNED", tuned),
        mock.patch("ilstq.api.perf_counter", time.thread_time),  # so that other work does no harm
        mock.patch("ilstq.search.run.perf_counter", time.thread_time),
    ):
        result = ilstq.solve(
            school, time_limit=options.seconds, target=target, seed=seed, explain=False
        )
    broken = math.log(1 + sum(each.deviation for each in result.violations if each.hard))
    if options.first:
        return math.log(result.runtime) + broken
    return math.log(result.soft + soft_weights(school)[1]) + broken / 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("schools", nargs="+", choices=sorted(real_schools.tuning_half()))
    parser.add_argument("--only", nargs="+", required=True, help="parts of parameters' paths")
    parser.add_argument("--first", action="store_true", help="tune for the first timetable")
    parser.add_argument("--seconds", type=float, default=2, help="for each run")
    parser.add_argument("--minutes", type=float, default=10, help="in all")
    parser.add_argument("--rate", type=float, default=0.1, help="the largest step")
    options, paths = parser.parse_args(), real_schools.everyone()
    schools = [ilstq.read(paths[name]) for name in options.schools]
    start = parameters.TUNED
    shifts = {path: 0.0 for path, _ in numbers(start) if any(o in path for o in options.only)}
    spreads = [0.0] * len(schools)  # how much two runs of each school usually differ
    deadline, trial = time.monotonic() + 60 * options.minutes, 0
    while time.monotonic() < deadline:
        index, trial = trial % len(schools), trial + 1
        signs = {path: random.choice([-1, 1]) for path in shifts}
        nudged = ({p: shifts[p] + way * NUDGE * signs[p] for p in shifts} for way in (1, -1))
        up, down = (badness(schools[index], shifted(start, n), options, trial) for n in nudged)
        spreads[index] += (abs(up - down) - spreads[index]) / (3 if spreads[index] else 1)
        step = options.rate * math.tanh((down - up) / (spreads[index] or 1))
        shifts = {path: shift + step * signs[path] for path, shift in shifts.items()}
        if trial % (3 * len(schools)) == 0 or time.monotonic() >= deadline:
            values = dict(numbers(shifted(start, shifts)))
            changes = (f"{path.rpartition('.')[2]}={values[path]:.3g}" for path in shifts)
            print(f"After {trial} trials:", *changes, flush=True)


if __name__ == "__main__":
    main()
