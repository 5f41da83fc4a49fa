"""A result keeps its cuts, its picks and its cost when it is written and read back."""

import pytest

import ilstq
from ilstq import Choice, Instance, Requirement, Timetable, Week, rules
from ilstq.model.requirement import Block
from tests.fet_files import constraint
from tests.fet_files import school as fet_text


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".xml"])
def test_blocks_that_touch_stay_apart(suffix, tmp_path):
    lessons = [
        Requirement("7", "Ada", 4, touch=True),
        Requirement("8", "Bo", 4, rooms=Choice(["Lab", "Hall"])),
    ]
    school = Instance(Week(1, 4), lessons, [rules.BlockCount(length=2, min=2, weight=5)])
    blocks = [Block(0, 1), Block(1, 2), Block(3, 1)]
    timetable = Timetable(school, [blocks, blocks], chosen=[[], [("Lab",), ("Lab",), ("Hall",)]])
    ilstq.write(timetable, path := tmp_path / f"timetable{suffix}")
    assert ilstq.read_timetable(path, school) == timetable


@pytest.mark.parametrize("name", ["solved.fet", "school_activities.xml"])
def test_an_activity_of_fet_stays_one_block_in_one_room(name, tmp_path):
    """Each room is disliked at every other hour, so to change rooms halfway would cost nothing."""

    def disliked(room, hours):
        times = " ".join(f"{day}{hour}" for day in ("Mon", "Tue", "Wed") for hour in hours)
        return constraint("RoomNotAvailableTimes", 50, Room=room, Not_Available_Time=times)

    rooms = constraint("SubjectPreferredRooms", Subject="Maths", Preferred_Room=["Lab", "Hall"])
    text = fet_text([{"Duration": 2}], rooms, disliked("Lab", "135"), disliked("Hall", "246"))
    (file := tmp_path / "school.fet").write_text(text)
    result = ilstq.solve(file, max_iterations=100, seed=1)
    assert (result.feasible, result.cost) == (True, 50_000)
    assert [block.length for block in result.timetable.blocks[0]] == [2]
    ilstq.write(result.timetable, path := tmp_path / name)
    assert ilstq.read_timetable(path, result.timetable.instance) == result.timetable
