"""The real schools of FET and XHSTT that the search is measured on, in two halves."""

import csv
from pathlib import Path

from benchmarks import common, xhstt

FET_EXAMPLES = Path("/usr/share/doc/fet-data/examples")


def fet() -> dict[str, Path]:
    """The file of each school in fet/reference.csv, by its name."""
    with (common.data() / "fet" / "reference.csv").open(newline="") as file:
        paths = [FET_EXAMPLES / row["file"] for row in csv.DictReader(file)]
    return {path.stem: path for path in paths}


def everyone() -> dict[str, Path]:
    return fet() | xhstt.instances()


def tuning_half() -> set[str]:
    """The first, third, fifth and so on of each list. Only these are tuned on."""
    return {*list(fet())[::2], *sorted(xhstt.instances())[::2]}
