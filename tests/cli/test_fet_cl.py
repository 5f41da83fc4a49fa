"""One caller, run against `fet-cl` and against `ilstq-fet-cl`."""

import codecs
import re
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests import referee
from tests.fet_files import constraint, locks, school, tag

OURS = [sys.executable, "-m", "ilstq.cli.fet_cl"]
SEEDS = [f"--randomseeds{part}=7" for part in (10, 11, 12, 20, 21, 22)]
APART = constraint(
    "MinDaysBetweenActivities", 95, Activity_Id=[1, 2], MinDays=1, Consecutive_If_Same_Day=False
)
ACTIVITIES = [
    {"Comments": 'a "note"; & more'},
    {"Duration": 2, "Activity_Tag": ["Hard", "Sport"], "Students": ["7A", "7B"]},
    {"Teacher": ["Ada", "Bo"], "Students": "Band", "Subject": "Art"},
    {"Teacher": [], "Students": "9"},
    {"Active": False},
]
# Every activity is locked, so the two programs must write the very same timetable.
SOLVABLE = school(
    ACTIVITIES, APART, *locks("Mon1:Lab Mon4 Tue2:Gym Wed6"), teachers=("Ada", "Bo"), year_8=True
).replace("</Students_List>", tag("Year", Name="9", Number_of_Students=5) + "</Students_List>")
# Every two of the three share a teacher, and they have two slots. Counting does not see that.
HOPELESS = school(
    [{"Teacher": list(pair), "Students": []} for pair in ("AB", "BC", "CA")],
    constraint("ActivitiesPreferredTimeSlots", Preferred_Time_Slot="Mon1 Mon2"),
    teachers="ABC",
)
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs signals")


def tree(path):
    """The elements of an XML file in order, without its layout."""
    nodes = ElementTree.parse(path).iter()
    return [(node.tag, node.attrib, (node.text or "").strip()) for node in nodes]


def call(program, folder, *flags):
    """What a school system reads after it has run the program on school.fet."""
    command = [*program, "--inputfile=school.fet", f"--outputdir={folder}", *flags]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    lines = re.sub(r"\(seconds\): \d+", "(seconds): N", done.stdout).splitlines()
    seen = {"status": done.returncode, "said": lines[:3] if "--exportcsv=true" in flags else lines}
    if (log := Path(folder, "logs", "result.txt")).exists():
        seen["outcome"] = log.read_text(encoding="utf-8").splitlines()[-1]
    seen["has errors"] = Path(folder, "logs", "errors.txt").exists()
    seen["is unfinished"] = Path(folder, "logs", "difficult_activities.txt").exists()
    for path in Path(folder).glob("*/*/school_*"):
        name, data = path.relative_to(folder).as_posix(), path.read_bytes()
        if name.endswith("conflicts.txt"):
            seen[name] = data[:3], re.findall(rb"Total.*conflicts: .*", data)
        elif name.endswith(("index.html", ".fet")):
            seen[name] = "is there"
        elif name.endswith("_timetable.csv"):
            seen[name] = data
        elif name.endswith(".xml"):
            is_finished = "-highest" not in name and "-current" not in name
            seen[name] = data[:3], tree(path) if is_finished else len(tree(path))
    return seen


@pytest.fixture
def given(monkeypatch, tmp_path):
    """Writes school.fet in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda text: Path("school.fet").write_text(text, encoding="utf-8")


@referee.needs_fet_7
@pytest.mark.parametrize(
    ("text", "flags", "outcome"),
    [
        (SOLVABLE, ["--exportcsv=true", "--htmllevel=3", "--printrooms=false"], "successful"),
        (SOLVABLE, ["--exportcsv=true", "--fieldseparatorcsv=semicolon"], "successful"),
        (SOLVABLE, ["--writetimetablesxml=false", "--no-such-flag=1", *SEEDS], "successful"),
        (HOPELESS, ["--timelimitseconds=1", "--writetimetablesteachers=false"], "Time exceeded"),
        (school([{}] * 19), [], "data is wrong"),
        ("<fet", [], "Cannot read"),
    ],
    ids=["solvable", "semicolons", "no XML", "time-out", "overfull", "bad file"],
)
def test_a_caller_reads_the_same_from_both_programs(given, text, flags, outcome):
    given(text)
    theirs = call([referee.FET_7], "theirs", *flags)
    assert outcome in theirs["outcome"]
    assert call(OURS, "ours", *flags) == theirs


@referee.needs_fet_7
def test_a_second_run_writes_beside_the_first_and_fet_accepts_our_file(given):
    given(school(ACTIVITIES[:2], APART))
    for _ in range(2):
        seen = call(OURS, "ours", *SEEDS)
    first, second = (seen[f"timetables/{n}/school_activities.xml"] for n in ("school", "school-2"))
    assert first == second
    solved = Path("ours/timetables/school-2/school_data_and_timetable.fet")
    assert referee.fet_cl(solved, "theirs", 10, program=referee.FET_7).soft == 0


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (["--timelimitseconds=0"], "Incorrect command-line parameters (Time limit is 0 seconds)."),
        (["--timelimitseconds=soon"], "Incorrect command-line parameters (--timelimitseconds"),
        (SEEDS[:5], "Incorrect command-line parameters (A random seed needs"),
        (["--inputfile="], "Incorrect command-line parameters (Input file"),
        (["--inputfile=lost.fet"], "Error: the specified input file lost.fet is not existing"),
    ],
)
def test_bad_flags_end_with_status_1(given, flags, said):
    given(SOLVABLE)
    seen = call(OURS, "ours", *flags)
    assert (seen["status"], seen["said"][0][: len(said)]) == (1, said)


@posix
def test_a_caller_can_ask_for_the_unfinished_timetable_and_end_the_search(given):
    given(HOPELESS)
    command = [*OURS, "--inputfile=school.fet", "--timelimitseconds=60"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout.readline() == "Starting timetable generation...\n"
        Path("sigwrite").touch()
        while not Path("timetables/school-current/school_index.html").exists():
            assert process.poll() is None
            time.sleep(0.05)
        process.send_signal(signal.SIGTERM)
        assert (process.stdout.read(), process.wait()) == ("Generation interrupted\n", 0)
    assert not Path("sigwrite").exists()
    result = Path("timetables/school-highest-2/school_activities.xml")
    assert result.read_bytes().startswith(codecs.BOM_UTF8)
    assert sorted(hour for _, hour, _ in referee.places(result).values()) == ["", "1", "2"]
