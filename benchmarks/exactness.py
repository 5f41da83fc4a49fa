"""Checks the CP-SAT model against the plain scorer. It ends with an error if they ever differ.

tiny    the optimum and the bounds of random schools with all the rules, against brute force
larger  a random timetable of larger random schools, fixed in the model
real    feasible timetables of the FET and XHSTT schools, fixed in the model
"""

import argparse
import sys
import warnings
from collections.abc import Callable
from itertools import chain
from time import perf_counter

from ortools.sat.python import cp_model

import ilstq
from benchmarks import common, solved
from tests.analysis.tiny import tiny_school
from tests.proofs import agreement


def tiny(seed: int) -> object:
    agreement.check_bounds(tiny_school(seed))
    return agreement.check_tiny_school(seed)


def sweep(check: Callable[[int], object], schools: int) -> int:
    """Run a check on so many seeds, and return how many fail."""
    failed, with_optimum = [], 0
    for seed in range(schools):
        try:
            with_optimum += check(seed) is not None
        except AssertionError:
            failed.append(seed)
    print(f"{schools - len(failed):,} of {schools:,} agree. The seeds that fail: {failed}")
    if with_optimum:
        print(f"{with_optimum:,} have a feasible timetable.")
    return len(failed)


def fixed_cost(timetable: ilstq.Timetable) -> tuple[object, int]:
    """The cost of a timetable in its school's model, or why it has none; and the model's size."""
    try:
        exact = ilstq.cp_sat_model(timetable.instance)
    except ilstq.InputError:
        return "too large", 0
    exact.fix(timetable)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    status = solver.solve(exact.model)
    cost = solver.value(exact.cost) if status == cp_model.OPTIMAL else solver.status_name(status)
    return cost, len(exact.model.proto.variables)


def real(names: list[str]) -> int:
    """Fix each timetable in its model, and return how many are not accepted at their cost."""
    common.header("school", "cost", "in the model", "variables", "seconds")
    agree = []
    for name, timetable in chain(solved.of_xhstt(names), solved.of_fet(names)):
        cost, began = ilstq.evaluate(timetable.instance, timetable).cost, perf_counter()
        found, variables = fixed_cost(timetable)
        common.row(name, cost, found, variables, perf_counter() - began)
        agree.append(found == cost)
    print(f"\n{sum(agree)} of {len(agree)} timetables are accepted at their cost.")
    return agree.count(False)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("check", choices=["tiny", "larger", "real"])
    parser.add_argument("names", nargs="*", help="only the real schools whose path holds one")
    parser.add_argument("--schools", type=int, default=2000, help="how many random ones (2000)")
    options = parser.parse_args()
    warnings.simplefilter("ignore")  # random rules often match nothing
    checks = {"tiny": tiny, "larger": agreement.check_larger_school}
    if options.check in checks:
        sys.exit(sweep(checks[options.check], options.schools) > 0)
    sys.exit(real(options.names) > 0)


if __name__ == "__main__":
    main()
