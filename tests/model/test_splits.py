"""Splits stay factored, and cost what the list of all their combinations would."""

import random
from dataclasses import replace

import numpy as np
import pytest

import ilstq
from ilstq import InputError, Instance, Requirement, Timetable, Week, rules
from ilstq._core import kicks
from ilstq.layout.program import Program
from ilstq.search.replan import anchored
from tests import split_schools
from tests.schools import placed_state, plain_cost
from tests.workbooks import typed


def blocks(count, size, *, tied=True):
    """Two classes that share some option blocks, each option with one lesson."""
    names = [[f"{'ABCDEF'[block]}{option}" for option in range(size)] for block in range(count)]
    lessons = [Requirement(c, f"T{c}", 3, subject="Maths") for c in "XY"]
    lessons += [Requirement(o, f"T{o}", 1, tags=o[0]) for options in names for o in options]
    own = [rules.Together(tags=options[0][0]) for options in names if tied]
    own.append(rules.IdlePeriods(classes=rules.ALL, weight=5))
    return Instance(Week(2, 6), lessons, own, splits=[(["X", "Y"], options) for options in names])


@pytest.mark.parametrize("seed", range(40))
def test_any_timetable_costs_what_it_does_with_every_combination_listed(tmp_path, seed):
    rng = random.Random(seed)
    school = typed(tmp_path, **split_schools.tables(rng))
    spelt = school.spelt_out()
    assert not spelt.divided
    for tied in 1, 0.7, 0:
        slots = split_schools.slots(school, rng, tied)
        ours, plain = (ilstq.evaluate(s, Timetable.from_slots(s, slots)) for s in (school, spelt))
        assert (ours.hard, ours.costs) == (plain.hard, plain.costs)
        assert not any(" & " in str(each.resource) for each in ours.violations)


@pytest.mark.parametrize("seed", range(25))
def test_the_search_has_the_true_cost_while_tied_options_meet_together(tmp_path, seed):
    school = typed(tmp_path, **split_schools.tables(random.Random(seed)))
    program = Program(school)
    state = placed_state(program, seed)
    kicks.scramble(state)
    timetable = program.timetable(state.values())
    hard, soft = program.split(state.cost)
    if ilstq.evaluate(school, timetable).breakdown.get("not_together"):
        assert hard > 0
    else:
        assert (hard, soft) == plain_cost(program, state.values())


def test_six_blocks_of_six_are_one_kind_of_pupil_in_each_class():
    school = blocks(6, 6)
    assert len(school.classes) == 2 + 36
    gaps = [constraint for constraint in school.constraints if constraint.rule is school.rules[-1]]
    assert [(constraint.who, constraint.weight) for constraint in gaps] == [
        ("class X", 5 * 6**6),
        ("class Y", 5 * 6**6),
    ]
    assert ilstq.solve(school, max_iterations=50, seed=1, workers=1).feasible


def test_too_many_options_that_are_not_tied_are_refused_with_the_remedy():
    with pytest.raises(InputError, match=r"too many kinds of pupil.*10,000.*meet together"):
        blocks(6, 6, tied=False)


def test_an_option_that_leaves_its_block_is_one_fault_of_each_class():
    school = blocks(3, 3)
    slots = [[3, 4, 5], [3, 4, 5], *([block] for block in range(3) for _ in range(3))]
    slots[2] = [3]
    found = ilstq.evaluate(school, Timetable.from_slots(school, slots))
    assert (found.breakdown["class_clashes"], found.costs["class_clashes"]) == (2, 2 * 9 * 100_000)
    assert [str(each) for each in found.violations if each.term == "class_clashes"] == [
        f"class {name}: 1 clashing lesson at Mon 4, for pupils of A0" for name in "XY"
    ]


def test_a_moved_lesson_costs_the_largest_weight_that_the_school_states():
    school = blocks(3, 3)
    slots = [[3, 4, 5], [3, 4, 5], *([block] for block in range(3) for _ in range(3))]
    _, cost_of_moving = anchored(Timetable.from_slots(school, slots), keep=True)
    slots[0] = [3, 4, 6]
    assert cost_of_moving(Timetable.from_slots(school, slots)) == 9  # that of a working day


def test_a_class_is_as_full_as_its_busiest_pupil():
    school = blocks(3, 3)
    full = [replace(r, lessons=9) if r.subject else r for r in school.requirements]
    assert ilstq.check(replace(school, requirements=full)) == []
    full[0] = replace(full[0], lessons=10)
    assert ilstq.check(replace(school, requirements=full)) == [
        "class X has 13 lessons but only 12 available slots: 1 too many"
    ]


def test_options_of_two_blocks_cannot_meet_together():
    school = blocks(2, 2)
    tied = replace(school, rules=[rules.Together(teachers=["TA0", "TB1"])])
    assert "must meet at the same time, but share pupils" in ilstq.check(tied)[0]


def test_a_class_that_is_split_in_one_way_is_made_of_its_options():
    school = Instance(Week(1, 2), [Requirement("A", "T", 1)], splits=[("A", ["a", "b"])])
    assert (school.groups, school.divided) == ({"A": ("a", "b")}, frozenset())
    assert replace(school) == school
    assert np.array_equal(Timetable.from_slots(school, [[1]]).matrix, [[-1, 0]] * 3)


@pytest.mark.parametrize(
    ("splits", "message"),
    [
        ({"A": ["a", "b"]}, "a split is a pair"),
        ([("A", "a")], "two options or more"),
        ([("A", ["a", "b"]), ("a", ["A", "c"])], "inside itself"),
        ([(["A", "B"], ["G", "b"])], "'G' is already made of other groups"),
    ],
)
def test_a_split_that_makes_no_sense_is_refused(splits, message):
    with pytest.raises(InputError, match=message):
        Instance(Week(1, 2), [Requirement("A", "T", 1)], groups={"G": ["g"]}, splits=splits)
