"""Forecasts against the plain scorer, and against themselves after a search."""

import math
import random

import numpy as np
import pytest
from hypothesis import given, settings

from ilstq import Instance, Requirement, Week, rules
from ilstq._core.anneal import anneal
from ilstq._core.forecast import forecasts
from ilstq.layout.program import Program
from ilstq.search.parameters import TUNED
from tests.schools import plain_cost, program_and_state, seeds

FREE = {"working_days": 0, "idle_periods": 0}


def linked_school(seed):
    """Lessons of their own classes, with wishes on one, two or several of them, and no tie."""
    draw = random.Random(seed)
    names = list("ABCDEF")
    lessons = [Requirement(name, f"T{name}", 1, name=name) for name in names]
    wishes = [rules.AllowedSlots(requirements="A", slots="Tue", weight=3)]
    wishes.append(rules.DaysApart(requirements=["A", "B"], min=1, weight=2))  # so A has no table
    for _ in range(3):
        weight = draw.randint(1, 5)
        wishes += [
            rules.DaysApart(requirements=draw.sample(names, 2), min=1, weight=weight),
            rules.PerDay(requirements=draw.sample(names, 4), max=1, group=True, weight=weight),
        ]
    return Instance(Week(4, 3), lessons, wishes, weights=FREE)


@given(seeds)
@settings(max_examples=20)
def test_a_forecast_is_what_the_plain_scorer_charges_for_one_meet_that_moves(seed):
    program, state = program_and_state(linked_school(seed), seed)
    assert program.plan.gauged_terms
    values = state.values()
    _, now = plain_cost(program, values)
    for meet, (*rises, out) in forecasts(state, afresh=True).items():
        assert out == math.inf
        for start, rise in enumerate(rises):
            moved = values.copy()
            moved[meet] = start
            assert rise == plain_cost(program, moved)[1] - now


@given(seeds)
@settings(max_examples=20)
def test_no_forecast_is_stale_after_moves_and_new_weights(seed):
    _, state = program_and_state(linked_school(seed), seed)
    for moves in 64, 300, 3000:
        anneal(state, 0.5, 5, None, TUNED.steered.tactics.for_core, moves, math.inf)
        kept, new = (list(forecasts(state, afresh=afresh).values()) for afresh in (False, True))
        assert np.array(kept) == pytest.approx(np.array(new), abs=1e-4)


def test_rules_that_between_them_fix_a_distance_become_one_tie():
    lessons = [Requirement(name, f"T{name}", 1) for name in "AB"]
    musts = [rules.DaysApart(min=2), rules.DaysApart(max=2), rules.SameStart(part="period")]
    plan = Program(Instance(Week(5, 4), lessons, musts, weights=FREE)).plan
    ((link, _),) = plan.priced_links
    kept = np.argwhere(link.table.amounts[:-1, :-1] == 0)
    assert {abs(one - other) for one, other in kept} == {8}
