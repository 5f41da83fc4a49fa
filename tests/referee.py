"""Runs FET's own program, `fet-cl`, for the tests and the benchmark."""

import os
import re
import shutil
import subprocess
import time
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import pytest

FET_6 = shutil.which("fet-cl")  # Debian has 6.8.5
FET_7 = os.environ.get("ILSTQ_FET7")
EXAMPLES = Path("/usr/share/doc/fet-data/examples")  # where the package fet-data puts its schools
GRACE = 5  # seconds; fet-cl can overrun its own limit for good
PRECISION = 0.00051  # FET prints its total to three decimals

needs_fet_6 = pytest.mark.skipif(not FET_6, reason="needs FET's fet-cl")
needs_fet_7 = pytest.mark.skipif(not FET_7, reason="needs FET 7's fet-cl, named by ILSTQ_FET7")
PROGRAMS = [
    pytest.param(FET_6, id="FET 6", marks=needs_fet_6),
    pytest.param(FET_7, id="FET 7", marks=needs_fet_7),
]

# It then writes only its XML and its conflicts, and does not spend its time on pages.
_LEAN = [
    f"--writetimetables{part}=false"
    for part in (
        *("statistics", "dayshorizontal", "daysvertical", "timehorizontal", "timevertical"),
        *("subgroups", "teachers"),
    )
]


class Run(NamedTuple):
    """`soft` is FET's total of soft conflicts, and None if it made no timetable."""

    seconds: float
    soft: float | None
    result: Path
    said: str


def fet_cl(file, folder, seconds, *, seed=1, grace=GRACE, program="fet-cl"):
    """Have FET solve a file. If all is locked, it succeeds only if every hard constraint holds."""
    stem = Path(folder, "timetables", file.stem, file.stem)
    shutil.rmtree(stem.parent, ignore_errors=True)  # FET 7 would write beside an earlier result
    seeds = [f"--randomseeds{part}={seed}" for part in (10, 11, 12, 20, 21, 22)]
    command = [program, f"--inputfile={file}", f"--outputdir={folder}", *_LEAN, *seeds]
    command.append(f"--timelimitseconds={max(round(seconds), 1)}")
    started = time.perf_counter()
    try:
        done = subprocess.run(command, capture_output=True, timeout=seconds + grace)
        said, status = done.stdout, done.returncode
    except subprocess.TimeoutExpired:
        said, status = b"", None
    spent, soft = time.perf_counter() - started, None
    if b"successful" in said and status == 0:  # it can still crash as it counts
        conflicts = Path(f"{stem}_soft_conflicts.txt").read_text(encoding="utf-8")
        soft = float(re.search(r"Total soft conflicts: (-?[\d.]+)", conflicts)[1])
    return Run(spent, soft, Path(f"{stem}_activities.xml"), said.decode(errors="replace"))


def places(result):
    """The day, hour and room of each activity in a `NAME_activities.xml`."""
    return {
        each.findtext("Id"): tuple(each.findtext(tag) for tag in ("Day", "Hour", "Room"))
        for each in ElementTree.parse(result).getroot()
    }
