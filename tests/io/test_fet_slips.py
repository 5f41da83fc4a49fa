"""What FET 7 opens, ilstq opens, with FET's meaning and a note."""

from collections import Counter
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import pytest

import ilstq
from ilstq.io.fet.entry import UNITS
from tests import fet_slips, referee
from tests.fet_cases import FREE, LONG
from tests.fet_files import constraint, locks, school

SAMPLE = (Path(__file__).parents[1] / "samples/school.fet").read_text(encoding="utf-8")


class Slip(NamedTuple):
    """A file with every activity locked. `soft` is None if the locks are no timetable."""

    text: str
    soft: float | None
    note: str = ""


def locked(places, *constraints, first=None, second=None, edit=("", ""), **more):
    count = len(places.split())
    activities = [first or {}, second or {}, *[{}] * count][:count]
    text = school(activities, *constraints, *locks(places), **more)
    assert edit[0] in text
    return text.replace(*edit)


def min_days(days, ids=(1, 2), weight=50, touch=False):
    tags = {"Consecutive_If_Same_Day": touch, "Activity_Id": list(ids), "MinDays": days}
    return constraint("MinDaysBetweenActivities", weight, **tags)


def min_gaps(gaps, ids=(1, 2)):
    return constraint("MinGapsBetweenActivities", 50, Activity_Id=list(ids), MinGaps=gaps)


def wish(weight=50, **more):
    """Activity 1 is wanted on Wednesday morning."""
    tags = {"Activity_Id": 1, "Preferred_Starting_Time": "Wed1"}
    return constraint("ActivityPreferredStartingTimes", weight, **tags, **more)


def to_lab(kind, **tags):
    return constraint(kind, Room="Lab", **tags)


ROOM_AWAY = constraint("RoomNotAvailableTimes", 50, Room="Lab", Not_Available_Time="Mon1 Mon1")
WEDNESDAY = constraint("ActivityPreferredStartingTime", 50, Activity_Id=1, Day="Wed", Active=False)
ENDS = constraint("ActivityEndsStudentsDay", 95, Activity_Id=1)
STAR_AWAY = constraint("TeacherNotAvailableTimes", Teacher="*", Not_Available_Time="Mon1")
SMALL_LAB = "</Rooms_List>", "<Room><Name>Lab</Name><Capacity>1</Capacity></Room></Rooms_List>"
BAND = "<Name>Band</Name><Number_of_Students>8</Number_of_Students>"
SECOND_BAND = (
    "</Students_List>",
    f"<Year><Name>9</Name><Group>{BAND}<Subgroup><Name>Blue</Name></Subgroup></Group></Year>"
    "</Students_List>",
)

SLIPS = {
    "a size that fits": Slip(locked("Mon1:Den", first={"Number_of_Students": 12}), 0),
    "a size that does not": Slip(locked("Mon1:Lab", first={"Number_of_Students": 45}), None),
    "an empty size": Slip(locked("Mon1:Den", first={"Number_of_Students": ""}), 0, "read as 0"),
    "a huge capacity": Slip(locked("Mon1:Lab", edit=(">30<", ">999999999<")), 0, "as 1,000,000"),
    "a decimal capacity": Slip(locked("Mon1:Lab", edit=(">30<", ">30.0<")), None, "read as 0"),
    "a room twice": Slip(locked("Mon1:Lab", edit=SMALL_LAB), 0, "<Room> 'Lab': It is listed twice"),
    "a subject twice": Slip(locked("Mon1", edit=(">Art<", ">Maths<")), 0, "listed twice"),
    "a group with other parts": Slip(
        locked(
            "Mon1 Mon1",
            first={"Students": "Band"},
            second=FREE | {"Students": "Blue"},
            edit=SECOND_BAND,
            year_8=True,
        ),
        0,
        "<Group> 'Band': It is listed again",
    ),
    "a room for an unknown tag": Slip(
        locked("Mon1", to_lab("ActivityTagPreferredRoom", Activity_Tag="Messy")), 0, "'Messy'"
    ),
    "a home for an unknown teacher": Slip(
        locked("Mon1", to_lab("TeacherHomeRoom", Teacher="ada")), 0, "did you mean 'Ada'"
    ),
    "a spelling of another kind": Slip(
        locked("Mon1:Gym", to_lab("SubjectPreferredRoom", Subject_Name="Maths")),
        0,
        "<Subject_Name> does not belong",
    ),
    "active last": Slip(locked("Mon1", wish(), first={"Active": [False, True]}), 0.5, "repeated"),
    "inactive last": Slip(
        locked("Mon1 Mon2", wish(), first={"Active": [True, False]}), 0, "repeated"
    ),
    "an activity's empty Active": Slip(
        locked("Mon1 Mon2", wish(), first={"Active": ""}), 0, "<Activity> '1': <Active> '' is read"
    ),
    "an activity's True": Slip(locked("Mon1 Mon2", wish(), first={"Active": "True"}), 0, "false"),
    "a constraint's empty Active": Slip(locked("Mon1", wish(Active="")), 0.5, "read as true"),
    "a constraint's no": Slip(locked("Mon1", wish(Active="no")), 0.5, "read as true"),
    "a constraint's false first": Slip(locked("Mon1", wish(Active=[False, True])), 0, "as false"),
    "an inactive day": Slip(locked("Mon1", WEDNESDAY), 0.5, "though it is inactive"),
    "a decimal comma": Slip(locked("Mon1", wish("62,5")), 0, "'62,5' is read as 0"),
    "an unknown tag": Slip(locked("Mon1", wish(Colour="red")), 0.5, "<Colour> does not belong"),
    "the wrong list": Slip(
        locked("Mon1", edit=("</Space_C", f"{wish()}</Space_C")), 0, "in <Space_Constraints_List>"
    ),
    "text after the end": Slip(locked("Mon1", wish()) + "\0\0", 0.5, "follows </fet>"),
    "no days apart": Slip(
        locked("Mon1 Mon3 Mon5", min_days(0, [1, 2, 3], 100, True)), 0, "asks for nothing"
    ),
    "no days apart, and too few days": Slip(
        locked("Mon1 Mon2 Mon3 Tue1 Tue2 Wed1 Wed2", min_days(0, range(1, 8))), None, "<MinDays>"
    ),
    "an unknown Id": Slip(locked("Mon1 Mon3", min_days(1, [1, 9, 2])), 0.5, "the Id 9"),
    "an unknown Id, and an inactive one": Slip(
        locked("Mon1 Mon3", min_days(1, [1, 9]), first={"Active": False}), 0, "the Id 9"
    ),
    "an unknown Id after an inactive one": Slip(
        locked(
            "Mon1 Mon3",
            constraint("TwoActivitiesOrdered", First_Activity_Id=1, Second_Activity_Id=9),
            first={"Active": False},
        ),
        0,
    ),
    "an Id twice": Slip(
        locked("Mon1 Tue1", constraint("ActivitiesSameStartingDay", 50, Activity_Id=[1, 2, 1])),
        1,
        "twice",
    ),
    "an Id that overlaps itself": Slip(
        locked("Mon1 Tue1", constraint("ActivitiesNotOverlapping", 50, Activity_Id=[1, 2, 1])),
        0.5,
        "twice",
    ),
    "a time twice": Slip(locked("Mon1:Lab", ROOM_AWAY), 1, "twice"),
    "a soft end of the day": Slip(locked("Mon1 Mon2 Mon3", ENDS), 0.95),
    "gaps at one start": Slip(locked("Mon1 Mon1", min_gaps(1), second=LONG | FREE), 1.5),
    "gaps the other way": Slip(locked("Mon1 Mon1", min_gaps(1, [2, 1]), second=LONG | FREE), 1),
    "gaps within": Slip(locked("Mon1 Mon2", min_gaps(1), first=FREE | {"Duration": 4}), 2),
    "no gaps, but no overlap": Slip(locked("Mon1 Mon1", min_gaps(0), first=FREE), 0.5),
    "an old kind": Slip(locked("Mon1 Mon3", min_days(1), edit=("MinDaysB", "MinNDaysB")), 0.5),
    "a teacher without a name": Slip(
        locked("Mon1 Mon1", second={"Students": []}, teachers=[""]), None, "(no name)"
    ),
    "a teacher named *": Slip(
        locked("Mon1 Mon2", STAR_AWAY, second={"Teacher": "*"}, teachers=["Ada", "*"]), 0
    ),
    "all teachers, and one named *": Slip(
        locked("Mon1 Mon3", constraint("TeachersMaxGapsPerDay", Max_Gaps=0), teachers=["Ada", "*"]),
        None,
    ),
    "a day without a name": Slip(locked("Mon1", edit=("</Days_", "<Day/></Days_")), 0, "<Name>"),
    "a control character": Slip(locked("Mon1", wish(), edit=("Mon", "M\x89n")), 0.5),
}


def saved(folder, text):
    (path := folder / "school.fet").write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("slip", SLIPS.values(), ids=SLIPS)
def test_a_slip_has_fets_meaning_and_a_note(slip, tmp_path):
    instance = ilstq.read(path := saved(tmp_path, slip.text))
    evaluation = ilstq.evaluate(instance, ilstq.read_timetable(path, instance))
    assert (evaluation.soft / UNITS if evaluation.feasible else None) == slip.soft
    assert slip.note in " ".join(instance.notes) if slip.note else not instance.notes


@referee.needs_fet_7
@pytest.mark.parametrize("slip", SLIPS.values(), ids=SLIPS)
def test_that_is_what_fet_7_makes_of_it(slip, tmp_path):
    seconds = 0.3 if slip.soft is None else 10
    path = saved(tmp_path, slip.text)
    assert referee.fet_cl(path, tmp_path, seconds, grace=0, program=referee.FET_7).soft == slip.soft


@referee.needs_fet_7
@pytest.mark.parametrize("first", [0, 25, 50])
def test_files_with_seeded_slips_are_read_as_fet_7_reads_them(first, tmp_path):
    outcomes = Counter(fet_slips.trial(seed, tmp_path) for seed in range(first, first + 25))
    assert outcomes[fet_slips.AGREED] >= 10


def test_an_unknown_tag_is_noted_wherever_it_stands(tmp_path):
    tags = {node.tag for node in ElementTree.fromstring(SAMPLE).iter() if len(node)}
    assert len(tags) > 30
    for tag in tags:
        root = ElementTree.fromstring(SAMPLE)
        ElementTree.SubElement(next(filter(len, root.iter(tag))), "Colour").text = "red"
        path = saved(tmp_path, ElementTree.tostring(root, encoding="unicode"))
        assert ilstq.read(path).notes == (f"<Colour> does not belong in <{tag}>, and is ignored.",)


def test_a_slip_in_many_places_is_one_note(tmp_path):
    (note,) = ilstq.read(saved(tmp_path, school([{"Subject": ["Art", "Maths"]}] * 5))).notes
    assert note.startswith("<Activity> '1', <Activity> '2', <Activity> '3' and 2 more: <Subject>")


@pytest.mark.parametrize("program", referee.PROGRAMS)
@pytest.mark.parametrize(
    "edit",
    [
        ("<Name>2<", "<Name>1<"),
        ("<Name>Tue<", "<Name>Mon<"),
        ("<Name>2<", "<Name><"),
        ("<Name>Tue<", "<Name>T\x89e<"),
        (">Lab<", "><"),
        (
            "Preferred_Day>Wed</Preferred_Day><Preferred_Hour>6</Preferred_",
            "Day>Wed</Day><Hour>6</",
        ),
        ("<Rooms_List>", "<Rooms_List><Time_Constraints_List/>"),
    ],
    ids=["hour twice", "day twice", "no hour", "control", "no room", "FET 7's lock", "nested list"],
)
def test_our_locks_hold_whatever_the_names(program, edit, tmp_path):
    """The week is full, so every day and hour is used."""
    text = school([{}] * 18, *locks("Wed6:Lab"))
    assert edit[0] in text
    instance = ilstq.read(saved(tmp_path, text.replace(*edit)))
    timetable = ilstq.solve(instance, max_iterations=20, seed=1).timetable
    ilstq.write(timetable, solved := tmp_path / "solved.fet")
    assert ilstq.read_timetable(solved, instance) == timetable
    run = referee.fet_cl(solved, tmp_path, 10, program=program)
    assert ilstq.read_timetable(run.result, instance) == timetable


@pytest.mark.parametrize("program", referee.PROGRAMS)
def test_our_locks_come_after_the_names_that_they_use(program, tmp_path):
    root = ElementTree.fromstring(school([{}] * 3))
    root.remove(times := root.find("Time_Constraints_List"))
    root.insert(1, times)
    instance = ilstq.read(saved(tmp_path, ElementTree.tostring(root, encoding="unicode")))
    timetable = ilstq.solve(instance, max_iterations=20, seed=1).timetable
    ilstq.write(timetable, solved := tmp_path / "solved.fet")
    run = referee.fet_cl(solved, tmp_path, 10, program=program)
    assert ilstq.read_timetable(run.result, instance) == timetable


def test_a_week_may_have_more_than_64_days(tmp_path):
    days = "".join(f"<Day><Name>{number:03}</Name></Day>" for number in range(1, 76))
    head, _, rest = school([{}], *locks("0752")).partition("<Days_List>")
    text = f"{head}<Days_List>{days}</Days_List>{rest.partition('</Days_List>')[2]}"
    result = ilstq.solve(saved(tmp_path, text), max_iterations=5, seed=1)
    (row,) = result.timetable.rows()
    assert (result.feasible, result.cost, row["day"], row["period"]) == (True, 0, "075", "2")
