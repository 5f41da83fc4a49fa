"""ILS-TQ on the 34 schools: moves a second against the rescoring baseline, and cost."""

import argparse
import math
import tempfile
from statistics import fmean, geometric_mean
from time import perf_counter

import numpy as np
import pyximport

import ilstq
from benchmarks import common
from ilstq._core import kicks
from ilstq._core.descent import descend
from ilstq.layout.program import Program


def rates(school: ilstq.Instance, baseline: type) -> tuple[float, float]:
    """Moves a second of the core and of the baseline, by turns on the very same descents."""
    program = Program(school, ilstq.solve(school, "ils-tq", max_iterations=20, seed=1).timetable)
    state = program.new_state(np.random.SeedSequence(1))
    moves, ours, theirs = 0, 0.0, 0.0
    while theirs < 0.5:
        kicks.tq(state)
        slow = baseline(program.timetable(state.values()))
        began = perf_counter()
        slow.descend()
        theirs += perf_counter() - began
        moves += slow.evaluations
        before, began = state.evaluations, perf_counter()
        descend(state, math.inf)
        ours += perf_counter() - began
        outcome = sum(program.split(state.cost)), state.evaluations - before
        if outcome != (slow.cost, slow.evaluations):
            raise SystemExit(f"{school.name}: the core and the baseline made different descents")
    return moves / ours, moves / theirs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=10, help="for each school's search")
    seconds = parser.parse_args().seconds
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as build:
        pyximport.install(build_dir=build)
        from benchmarks.rescoring import Baseline

    speed_titles = "M moves/s", "baseline", "ratio", "in a search"
    common.header("school", *speed_titles, "cost", "best known", "% above", "public C++")
    speeds, ratios, gaps = [], [], []
    for name, known in common.reference().items():
        school = common.school(name)
        ours, theirs = rates(school, Baseline)
        result = ilstq.solve(school, "ils-tq", time_limit=seconds, seed=1)
        speeds.append(result.evaluations / result.runtime / 1e6)
        ratios.append(ours / theirs)
        gaps += [common.above(result.cost, known["best_known"])] if result.feasible else []
        quality = result.cost, known["best_known"], gaps[-1] if result.feasible else "infeasible"
        speed = ours / 1e6, theirs / 1e6, ratios[-1], speeds[-1]
        common.row(name, *speed, *quality, known["public_cpp_10s"])
    print(f"\nGeometric means: {geometric_mean(ratios):.1f} times the baseline,", end=" ")
    print(f"{geometric_mean(speeds):.1f} million moves a second in a search.")
    print(f"{len(gaps)} of {len(ratios)} feasible, on average {fmean(gaps):.2f}% above best known.")


if __name__ == "__main__":
    main()
