"""Bounds from parts of a school."""

import pytest

from ilstq import Instance, Requirement, Week, rules
from ilstq.exact.build import model_of
from ilstq.exact.presolve import presolve
from tests.analysis.tiny import tiny_school
from tests.proofs.agreement import check_bounds, exhausted_bounds


@pytest.mark.parametrize("seed", range(100, 125))
def test_the_bound_of_a_tiny_school_reaches_its_optimum_and_no_claim_is_false(seed):
    check_bounds(tiny_school(seed))


def bounds_of(school):
    model = presolve(model_of(school))
    bounds = exhausted_bounds(model)
    places = (school.constraints[model.terms[wish].constraint] for wish in bounds.least_costs)
    return bounds.total, [constraint.rule.name for constraint in places]


def test_a_wish_that_two_parts_share_is_charged_once():
    """The class's week and the teacher's week each prove that the two lessons share a day."""
    lessons = [Requirement("A", "Ann", 1, name=name) for name in ("one", "two")]
    lessons += [Requirement("A", "Bob", 1), Requirement("B", "Ann", 1)]
    apart = rules.DaysApart(requirements=["one", "two"], min=1, weight=7, name="apart")
    basics = [rules.Placed(), rules.NoClashes(classes="*", teachers="*")]
    school = Instance(Week(1, 3), lessons, [*basics, apart], standard_rules=False)
    assert bounds_of(school) == (7, ["apart"])


def test_of_two_wishes_that_exclude_each_other_neither_is_called_unavoidable():
    lessons = [Requirement("A", None, 1, name=name) for name in ("one", "two")]
    first = [
        rules.AllowedSlots(requirements=name, slots=[("Mon", 1)], weight=weight)
        for name, weight in (("one", 4), ("two", 6))
    ]
    assert bounds_of(Instance(Week(1, 2), lessons, first)) == (4, [])
