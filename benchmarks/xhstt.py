"""Solves the XHSTT instances with the default settings, and prints each cost beside its record.

Each cost is that of the written file, read afresh.
"""

import argparse
import csv
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import ilstq
from benchmarks import common

FOLDERS = ("xhstt", "xhstt-2014")


def instances() -> dict[str, Path]:
    """The file of each. One that is in both folders is taken from the later."""
    folders = (common.data() / folder for folder in FOLDERS)
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.xml"))}


def record(path: Path) -> tuple[int, int]:
    """The lowest cost that costs.csv lists for an instance, as hard and soft."""
    with path.with_name("costs.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["file"] == path.name]
    return min(((int(row["hard"]), int(row["soft"])) for row in rows), default=(0, 0))


def written_cost(result: ilstq.Result) -> str:
    """The cost of a result as an XHSTT file, as hard/soft, with the claim if that differs."""
    with tempfile.TemporaryDirectory() as folder:
        ilstq.write(result.timetable, path := Path(folder, "solved.xml"))
        written = ilstq.evaluate(path, path)
    cost, claim = (f"{each.hard}/{each.soft}" for each in (written, result))
    return cost if cost == claim else f"{cost}, BUT CLAIMED {claim}"


def keep(result: ilstq.Result, path: Path) -> None:
    """Write a solution without its instance, which is not ours to store."""
    ilstq.write(result.timetable, path)
    archive = ElementTree.parse(path)
    archive.getroot().remove(archive.find("Instances"))
    archive.write(path, encoding="utf-8", xml_declaration=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="INSTANCE", help="by default, all of them")
    parser.add_argument("--seconds", type=float, default=10, help="for each instance (10)")
    parser.add_argument("--workers", type=int, default=2, help="threads (2)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--to-record", action="store_true", help="stop at a feasible record")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="write each solution there")
    options, paths = parser.parse_args(), instances()
    if unknown := [name for name in options.names if name not in paths]:
        parser.error(f"there is no {unknown[0]}; choose from {', '.join(paths)}")
    common.header("instance", "pools", "limit, s", "used, s", "cost", "record")
    for name in options.names or paths:
        school, seconds = ilstq.read(paths[name]), options.seconds
        hard, soft = record(paths[name])
        result = ilstq.solve(
            school,
            time_limit=seconds,
            target=soft if options.to_record and not hard else None,
            workers=options.workers,
            seed=options.seed,
            explain=False,
        )
        if options.keep:
            keep(result, options.keep / paths[name].name)
        costs = written_cost(result), f"{hard}/{soft}"
        common.row(name, "yes" if school.roles else "no", f"{seconds:g}", result.runtime, *costs)


if __name__ == "__main__":
    main()
