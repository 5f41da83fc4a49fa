"""Which activities get a home room, and what it costs. `test_fet_referee` holds both to FET."""

import pytest

import ilstq
from tests.fet_files import constraint, locks, school

OF_ADA = constraint("TeacherHomeRoom", Teacher="Ada", Room="Hall")
OF_YEAR_7 = constraint("StudentsSetHomeRoom", Students="7", Room="Hall")
LAB = {"Subject": "Maths", "Room": "Lab"}


def read(folder, activity, *constraints):
    (path := folder / "school.fet").write_text(
        school([activity], *constraints, teachers=["Ada", "Bo"])
    )
    return ilstq.read(path)


@pytest.mark.parametrize(
    ("activity", "constraints", "room"),
    [
        ({}, [OF_ADA], "Hall"),
        ({"Teacher": "Bo"}, [OF_ADA], None),
        ({"Teacher": ["Ada", "Bo"]}, [OF_ADA], None),
        ({}, [OF_YEAR_7], "Hall"),
        ({"Students": "7A"}, [OF_YEAR_7], None),
        ({"Students": ["7", "Choir"]}, [OF_YEAR_7], None),
        ({}, [OF_ADA, constraint("SubjectPreferredRoom", **LAB)], "Lab"),
    ],
)
def test_a_home_room_is_for_its_owner_alone(activity, constraints, room, tmp_path):
    result = ilstq.solve(read(tmp_path, activity, *constraints), max_iterations=5, seed=1)
    (lesson,) = result.timetable.lessons()
    assert (result.feasible, result.cost) == (True, 0)
    assert lesson.rooms == ((room,) if room else ())


@pytest.mark.parametrize(
    ("place", "cost"), [("Mon1:Lab", 0), ("Mon1:Hall", 50_000), ("Mon1", 75_000)]
)
def test_a_wish_for_a_home_room_is_broken_only_by_having_no_room(place, cost, tmp_path):
    home = constraint("TeacherHomeRoom", 25, Teacher="Ada", Room="Hall")
    instance = read(tmp_path, {}, home, constraint("SubjectPreferredRoom", 50, **LAB))
    (locked := tmp_path / "locked.fet").write_text(school([{}], *locks(place)))
    assert ilstq.evaluate(instance, locked).cost == cost
