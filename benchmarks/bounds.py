"""Lower bounds against known timetables: of the 34 schools, or with --fet of FET's schools."""

import argparse
from statistics import fmean
from time import perf_counter

import ilstq
from benchmarks import common, solved

FET_SECONDS = 30


def of_the_34() -> None:
    common.header("school", "bound", "reference", "best known", "seconds")
    shares, times = [], []
    for name, known in common.reference().items():
        began = perf_counter()
        bound = ilstq.lower_bound(common.school(name))
        times.append(perf_counter() - began)
        shares.append(100 * bound / int(known["lower_bound"]))
        common.row(name, bound, known["lower_bound"], known["best_known"], times[-1])
        if bound > int(known["best_known"]):
            raise SystemExit(f"the bound of {name} is wrong")
    print(f"\nOn average {fmean(shares):.2f}% of the reference, in at most {max(times):.1f} s.")


def of_fet(names: list[str]) -> None:
    common.header("school", "our cost", "bound", "% of the cost", "seconds")
    shares = []
    for name, timetable in solved.of_fet(names):
        if cost := ilstq.evaluate(timetable.instance, timetable).cost:
            began = perf_counter()
            bound = ilstq.lower_bound(timetable.instance, time_limit=FET_SECONDS)
            shares.append(100 * bound / cost)
            common.row(name, cost, bound, shares[-1], perf_counter() - began)
            if bound > cost:
                raise SystemExit(f"the bound of {name} is wrong")
    half, whole = (sum(share >= least for share in shares) for least in (50, 100))
    print(f"\nOf {len(shares)} costs above 0, {half} are at least half proven, and {whole} wholly.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fet", nargs="*", metavar="NAME", help="all, or those with these names")
    options = parser.parse_args()
    if options.fet is None:
        of_the_34()
    else:
        of_fet(options.fet)


if __name__ == "__main__":
    main()
