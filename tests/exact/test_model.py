"""The model is plain data, and holds any timetable at the plain scorer's cost."""

import random
from collections import namedtuple
from dataclasses import fields, is_dataclass
from enum import IntEnum
from typing import get_args

import pytest

from ilstq import Timetable
from ilstq.exact.build import assignment_of, model_of, timetable_of
from ilstq.exact.presolve import presolve
from ilstq.layout import structs
from ilstq.layout.program import Program
from ilstq.model.names import ALL
from ilstq.model.requirement import Block
from ilstq.model.rule import Penalty
from ilstq.model.rules import RULES, Placed
from ilstq.model.scoring import score
from tests.analysis.tiny import tiny_school
from tests.exact.brute_force import cut_school
from tests.schools import any_school, placed_state


def any_blocks(week, lessons, may_stay_out, rng):
    """Blocks of any lengths anywhere. They may overlap, and run on through a night."""
    blocks = []
    while lessons:
        start = rng.choice(week.open)
        room = len(week.open) - week.ranks[start] if week.overnight else week.longest_from[start]
        length = rng.randint(1, min(lessons, room))
        blocks.append(Block(None if may_stay_out and rng.random() < 0.15 else start, length))
        lessons -= length
    return blocks


def any_runs(week, lessons, may_stay_out, rng):
    """Single lessons in different slots, which a timetable joins where they touch."""
    placed = lessons - may_stay_out * rng.choice([0, 0, rng.randint(0, lessons)])
    return [Block(slot, 1) for slot in rng.sample(week.open, placed)]


def any_timetable(school, rng):
    """A timetable with any picks, which may break every rule.

    The core keeps two things from it: lessons that are left out at no price, and two lessons in one
    slot of a requirement that is not cut freely.
    """
    priced = {
        constraint.members[0]
        for constraint in school.constraints
        if isinstance(constraint.rule, Placed)
    }
    blocks, chosen = [], []
    for member, each in enumerate(school.requirements):
        draw = any_blocks if each.cut_freely and rng.random() < 0.6 else any_runs
        blocks.append(draw(school.week, each.lessons, member in priced, rng))
        for other, its_blocks in zip(school.requirements[:member], blocks, strict=False):
            is_like = other.lessons == each.lessons and other.cut_freely <= each.cut_freely
            if is_like and member in priced and rng.random() < 0.5:  # so that some ties hold
                blocks[-1] = its_blocks
        names = [[None, *school.expand(choice.kind, (ALL,))] for choice in each.choices]
        chosen.append([tuple(map(rng.choice, names)) for _ in blocks[-1]])
    return Timetable(school, blocks, chosen=chosen)


def check_loading(school, seed):
    timetable = any_timetable(school, random.Random(seed))
    assert timetable_of(school, assignment_of(timetable)) == timetable
    program, plain = Program(school, timetable), score(timetable)
    state = placed_state(program)
    assert program.split(state.cost) == (plain.hard, plain.soft)
    assert program.timetable(state.values()) == timetable


@pytest.mark.parametrize("make", [any_school, tiny_school, cut_school])
def test_any_timetable_loads_at_the_plain_cost(make):
    for seed in range(60):
        check_loading(make(seed), seed)


def leaves(value):
    """Yield all that a value holds, other than containers."""
    if is_dataclass(value):
        value = tuple(getattr(value, field.name) for field in fields(value))
    if isinstance(value, tuple | frozenset | range):
        for item in value:
            yield from leaves(item)
    else:
        yield value


def test_the_model_holds_no_function_and_no_name():
    def is_plain(leaf):
        is_number = type(leaf) in (int, bool) or isinstance(leaf, IntEnum)
        return is_number or leaf is None or leaf in get_args(Penalty)

    kinds = set()
    for seed in range(100):
        school = tiny_school(seed)
        kinds.update(type(constraint.rule) for constraint in school.constraints)
        for model in model_of(school), presolve(model_of(school)):
            assert [leaf for leaf in leaves(model) if not is_plain(leaf)] == []
    assert kinds >= set(RULES)


def test_structs_are_filled_by_the_names_of_their_fields():
    slot = structs.Slot(day=1, bit=2, longest=3, rank=4)
    backwards = namedtuple("Slot", slot._fields[::-1])(**slot._asdict())
    (filled,) = structs.struct_array("slots", [backwards])
    assert {name: filled[name] for name in slot._fields} == slot._asdict()


@pytest.mark.parametrize("names", [structs.Slot._fields[1:], (*structs.Slot._fields, "colour")])
def test_a_field_that_only_one_side_has_is_an_error(names):
    with pytest.raises(TypeError, match="the core's slots have the fields"):
        structs.struct_array("slots", [namedtuple("Slot", names)(*range(len(names)))])
