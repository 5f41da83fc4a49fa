"""FET's own program judges how each kind of constraint is read."""

from functools import partial

import pytest

import ilstq
from ilstq.io.fet import kinds, rooms
from ilstq.io.fet.entry import UNITS
from ilstq.io.fet.modes import Mode
from tests import referee
from tests.fet_cases import BREAK, CASES, NOON, shut
from tests.fet_files import constraint, locks, school

PATIENCE = 3  # a refusal is silence for this many times as long as an acceptance took
WEIGHT = 62.5


@pytest.fixture(params=referee.PROGRAMS)
def fet_cl(request):
    return partial(referee.fet_cl, program=request.param)


def ours(folder, text, bare):
    """The soft conflicts of the locks in one file, for the school in another. None if refused."""
    (locked := folder / "locked.fet").write_text(text, encoding="utf-8")
    (file := folder / "school.fet").write_text(bare, encoding="utf-8")
    instance = ilstq.read(file)
    try:
        evaluation = ilstq.evaluate(instance, ilstq.read_timetable(locked, instance))
    except ilstq.InputError as error:
        if ": activity 1: it " not in str(error):
            raise
        return None
    return evaluation.soft / UNITS if evaluation.feasible else None


def agree(fet_cl, folder, expected, activities, constraints, places, seconds=10.0):
    """Both programs must come to the expected total, or both refuse. Returns FET's time."""
    activities = [*activities, *[{}] * (len(places.split()) - len(activities))]
    text = school(activities, *constraints, *locks(places))
    assert ours(folder, text, school(activities, *constraints)) == expected
    run = fet_cl(folder / "locked.fet", folder, seconds, grace=0)
    assert run.soft == expected
    return run.seconds


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.kind)
def test_fet_agrees_when_a_constraint_is_kept_and_when_it_is_broken(case, fet_cl, tmp_path):
    def check(expected, weight, places, *seconds):
        own = [constraint(case.kind, weight, **case.tags)] * ("Basic" not in case.kind)
        return agree(
            fet_cl, tmp_path, expected, case.activities, [*own, *case.also], places, *seconds
        )

    check(None, 100, case.broken, PATIENCE * check(0, 100, case.kept))
    if case.soft:
        check(case.soft * WEIGHT / 100, WEIGHT, case.broken)


def test_every_kind_has_a_case():
    newer = {kind for kind in kinds.KINDS if kind.endswith("InInterval")}  # than fet-cl 6
    official = {name for name, kind in kinds.KINDS.items() if Mode.OFFICIAL in kind.modes}
    assert {*official, *rooms.KINDS} - {case.kind for case in CASES} == newer


@referee.needs_fet_7
@pytest.mark.parametrize("kind", [kind for kind in kinds.KINDS if kind.endswith("InInterval")])
def test_fet_7_agrees_on_hours_in_an_interval(kind, tmp_path):
    fet_cl = partial(referee.fet_cl, program=referee.FET_7)
    who = {"Teacher": {"Teacher": "Ada"}, "StudentsSet": {"Students": "7"}}
    tags = who.get(kind.split("Max")[0], {}) | NOON | {"Maximum_Hours_Daily": 1}
    own = [constraint(kind, **tags)]
    seconds = agree(fet_cl, tmp_path, 0, [], own, "Mon2 Mon3 Mon5")
    agree(fet_cl, tmp_path, None, [], own, "Mon3 Mon4 Tue1", PATIENCE * seconds)


def min_days(weight, ids, touch, **more):
    tags = {"Consecutive_If_Same_Day": touch, "Activity_Id": ids, "MinDays": 1}
    return constraint("MinDaysBetweenActivities", weight, **tags, **more)


def home(weight):
    return constraint("TeacherHomeRoom", weight, Teacher="Ada", Room="Hall")


def away(times, **more):
    return constraint("TeacherNotAvailableTimes", Teacher="Ada", Not_Available_Time=times, **more)


LAB = constraint("SubjectPreferredRoom", 50, Subject="Maths", Room="Lab")
FIRST = constraint("ActivityPreferredTimeSlots", 50, Activity_Id=1, Preferred_Time_Slot="Mon1")
OFF = {"Active": False}


@pytest.mark.parametrize(
    ("constraints", "places", "expected"),
    [
        ([min_days(0, [1, 2, 3], False)], "Mon1 Mon3 Tue1", 0),
        ([min_days(0, [1, 2, 3], False)], "Mon1 Mon2 Mon3", None),
        ([min_days(0, [1, 2, 3], True)], "Mon1 Mon2 Mon3", None),
        ([min_days(50, [1, 2], True), *BREAK], "Mon2 Mon4", None),
        ([min_days(50, [1, 2], False)] * 2, "Mon1 Mon3", 0.5),
        ([min_days(50, [1, 2], False), min_days(50, [2, 1], False)], "Mon1 Mon3", 1),
        ([min_days(100, [1, 2], False, **OFF)], "Mon1 Mon3", 0),
        ([min_days(50, [1, 2], False, **OFF), min_days(50, [1, 2], False)], "Mon1 Mon3", 0),
        ([away("Mon1", **OFF), away("Mon2")], "Mon2", 0),
        ([FIRST, FIRST], "Mon2", 1),
        ([LAB, home(100), *shut("Lab", "Hall")], "Tue1", None),
        ([LAB, home(100)], "Tue1:Lab", 0),
        ([LAB, home(25)], "Tue1:Hall", 0.5),
        ([LAB, home(25), *shut("Lab", "Hall")], "Tue1", 0.75),
    ],
)
def test_fet_agrees_on_constraints_that_act_together(
    constraints, places, expected, fet_cl, tmp_path
):
    seconds = PATIENCE * agree(fet_cl, tmp_path, 0, [], [], places.split(":")[0])
    agree(
        fet_cl, tmp_path, expected, [], constraints, places, 10 if expected is not None else seconds
    )


def test_a_component_is_known_by_its_id_and_not_by_its_place(fet_cl, tmp_path):
    anyone = dict.fromkeys(["Teacher_Name", "Students_Name", "Subject_Name"], "")
    tags = anyone | {"Component_Number": 3, "Preferred_Starting_Time": "Wed1"}
    wish = constraint("SubactivitiesPreferredStartingTimes", 50, **tags)
    activities = [{"Activity_Group_Id": group} for group in (1, 0, 1)]
    agree(fet_cl, tmp_path, 0.5, activities, [wish], "Wed1 Mon2 Mon3")


def test_the_rooms_that_fet_gives_are_those_that_may_be_chosen(fet_cl, tmp_path):
    """No lock is needed here, so none hides a home room."""
    homes = [
        constraint("TeacherHomeRooms", Teacher="Ada", Preferred_Room=["Lab", "Hall", "Den"]),
        constraint("StudentsSetHomeRooms", Students="7", Preferred_Room=["Hall", "Gym", "Den"]),
        constraint("SubjectPreferredRoom", Subject="Art", Room="Gym"),
    ]
    activities = [{}, {"Subject": "Art"}, {"Teacher": ["Ada", "Bo"], "Students": "7A"}]
    (file := tmp_path / "a.fet").write_text(school(activities, *homes, teachers=["Ada", "Bo"]))
    given = referee.places(fet_cl(file, tmp_path, 10).result)
    assert [room for _, _, room in given.values()] == ["Hall", "Gym", ""]
    assert [each.rooms for each in ilstq.read(file).requirements] == [("Hall",), ("Gym",), ()]


@pytest.mark.skipif(not referee.EXAMPLES.exists(), reason="needs the schools of fet-data")
@pytest.mark.parametrize("name", ["Spain/3-school/primaria", "India/Chennai/*/*_July_Nov_09_9"])
def test_each_program_accepts_the_other_s_timetable_of_a_real_school(name, fet_cl, tmp_path):
    (file,) = referee.EXAMPLES.glob(f"FET-5-official/{name}.fet")
    instance, theirs = ilstq.read(file), fet_cl(file, tmp_path, 60)
    timetable = ilstq.read_timetable(theirs.result, instance)
    evaluation = ilstq.evaluate(instance, timetable)
    assert (evaluation.hard, evaluation.soft / UNITS) == (0, pytest.approx(theirs.soft))
    result = ilstq.solve(instance, initial=timetable, max_iterations=20, seed=1)
    ilstq.write(result.timetable, solved := tmp_path / "solved.fet")
    assert fet_cl(solved, tmp_path, 60).soft == pytest.approx(result.cost / UNITS)
