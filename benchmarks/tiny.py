"""Whether the default method reaches the optimum of tiny schools, which brute force finds.

Usage: python -m benchmarks.tiny [SCHOOLS [FIRST_SEED]]
"""

import sys
import warnings
from collections import Counter
from itertools import islice

from benchmarks import common
from tests.exact.brute_force import trials


def main(schools: int = 2000, first_seed: int = 0) -> None:
    warnings.filterwarnings("ignore", "The hard rule")  # random rules often match nothing
    traits: Counter[str] = Counter()
    missed = 0
    for trial in islice(trials(first_seed), schools):
        traits.update(trial.traits)
        if not trial.is_met:
            missed += 1
            ended = f"{trial.result.hard}/{trial.result.soft}"
            print(f"Seed {trial.seed} ends at {ended}, not 0/{trial.optimum}.", flush=True)
    common.header("has", "schools")
    for trait, count in traits.most_common():
        common.row(trait, count)
    print(f"\n{schools - missed} of {schools} schools reach their optimum.")
    sys.exit(missed > 0)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
