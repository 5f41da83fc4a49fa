"""What a block is to the scorer, and schools whose verdict depends on that."""

from itertools import permutations
from pathlib import Path

import pytest

import ilstq
from ilstq import Choice, Instance, Requirement, Timetable, Week, rules
from ilstq.layout.program import Program
from ilstq.model.requirement import Block
from tests.schools import placed_state

SCHOOLS = Path(__file__).parent / "schools"
LABS = Choice(["Lab", "Hall"])


def deviation(timetable, term):
    """What the plain scorer counts under a term. The core must agree on the cost."""
    plain, program = (
        ilstq.evaluate(timetable.instance, timetable),
        Program(timetable.instance, timetable),
    )
    assert program.split(placed_state(program).cost) == (plain.hard, plain.soft)
    return plain.breakdown.get(term, 0)


def test_a_wish_for_doubles_does_not_rule_out_single_lessons():
    """Four lessons in any lab, with a teacher who comes only in the first period."""
    result = ilstq.solve(SCHOOLS / "cuts.xlsx", max_iterations=200, seed=1)
    assert (result.feasible, result.cost) == (True, 38)
    assert [block.length for block in result.timetable.blocks[0]] == [1, 1, 1, 1]


@pytest.mark.parametrize(
    "name", ["back-to-back", "back-to-back-art-first", "back-to-back-art-last"]
)
def test_a_school_whose_lessons_cannot_be_back_to_back_is_not_feasible(name):
    result = ilstq.solve(SCHOOLS / f"{name}.xlsx", max_iterations=50, seed=1)
    assert not result.feasible
    assert {each.term for each in result.violations if each.hard} == {"not_back_to_back"}


@pytest.mark.parametrize(
    ("shape", "term"), [({"blocks": [2]}, "missing_blocks"), ({"doubles": 1}, "missing_doubles")]
)
@pytest.mark.parametrize(("second_room", "missing"), [("Lab", 0), ("Hall", 1)])
def test_a_block_or_a_double_keeps_one_pick(shape, term, second_room, missing):
    school = Instance(Week(1, 3), [Requirement("7", "Ada", 2, rooms=LABS, **shape)])
    timetable = Timetable.from_slots(school, [[0, 1]], [[("Lab",), (second_room,)]])
    assert deviation(timetable, term) == missing


@pytest.mark.parametrize(
    ("more", "lengths"), [({}, [2]), ({"touch": True}, [1, 1]), ({"rooms": LABS}, [1, 1])]
)
def test_blocks_that_touch_are_one_unless_the_requirement_is_cut_freely(more, lengths):
    no_doubles = rules.BlockCount(length=2, max=0, weight=1)
    school = Instance(Week(1, 3), [Requirement("7", "Ada", 2, **more)], [no_doubles])
    timetable = Timetable(school, [[Block(0, 1), Block(1, 1)]])
    assert [block.length for block in timetable.blocks[0]] == lengths
    assert deviation(timetable, "block_count") == lengths.count(2)


@pytest.mark.parametrize(
    ("slots", "is_kept"),
    [
        ([[0, 6], [1, 7], [2, 8]], True),
        ([[0, 8], [1, 2], [3, 7]], False),  # on Tuesday the second is missing
        ([[0, 6], [1, 7], [3, 9]], False),  # a hole on each day
        ([[0, 6], [1, 2], [3, 4]], False),  # one lesson by itself
        ([[0, 5], [1, 2], [3, 4]], True),  # the first member at both ends of one run
        ([[0, 6], [1, 7]], True),
        ([[0, 6], [1, 2]], False),
    ],
)
def test_members_of_several_blocks_are_back_to_back_in_any_order(slots, is_kept):
    lessons = [Requirement("7", f"Teacher {number}", 2) for number in range(len(slots))]
    school = Instance(Week(2, 6), lessons, [rules.BackToBack(classes="7", weight=1)])
    for order in permutations(slots):
        timetable = Timetable.from_slots(school, order)
        assert (deviation(timetable, "not_back_to_back") == 0) == is_kept
