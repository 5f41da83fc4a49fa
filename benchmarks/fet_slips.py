"""The long sweep of `tests/fet_slips.py`: files with seeded slips, as FET 7 and ilstq read them.

Set ILSTQ_FET7 to FET 7's fet-cl. One file in four mixes several kinds of constraint.
"""

import argparse
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

import ilstq
from tests import fet_random, fet_slips, referee


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=0, help="of the first file")
    options = parser.parse_args()
    if not referee.FET_7:
        parser.error("ILSTQ_FET7 is not set")
    outcomes = Counter[str]()
    for seed in range(options.seed, options.seed + options.files):
        make = fet_slips.clean_file if seed % 4 else fet_random.file
        with TemporaryDirectory() as folder:
            try:
                outcomes[fet_slips.trial(seed, Path(folder), make)] += 1
            except (AssertionError, ilstq.InputError) as error:
                outcomes["findings"] += 1
                print(f"seed {seed}: {error}", flush=True)
    print(dict(outcomes))
    raise SystemExit(bool(outcomes["findings"]))


if __name__ == "__main__":
    main()
