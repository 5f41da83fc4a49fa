"""The long sweep of `tests/fet_slips.py`: files with seeded slips, as FET 7 and ilstq read them.

Set ILSTQ_FET7 to FET 7's fet-cl. One file in four mixes several kinds of constraint.
"""

import argparse
from pathlib import Path

from tests import fet_random, fet_slips, referee


def trial(seed: int, folder: Path) -> str:
    return fet_slips.trial(seed, folder, fet_slips.clean_file if seed % 4 else fet_random.file)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=0, help="of the first file")
    options = parser.parse_args()
    if not referee.FET_7:
        parser.error("ILSTQ_FET7 is not set")
    fet_random.sweep(trial, range(options.seed, options.seed + options.files))


if __name__ == "__main__":
    main()
