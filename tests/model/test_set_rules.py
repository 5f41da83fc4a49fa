"""Relations and limits on sets of lessons, on timetables small enough to count by eye."""

import pytest

import ilstq
from ilstq import Instance, Requirement, Timetable, Week, rules

# Mon holds slots 0 to 5, Tue 6 to 11 and Wed 12 to 17. Wed 3, which is slot 14, is closed.
WEEK = Week(3, 6, closed=[("Wed", 3)])
PQ, QP = {"requirements": ["p", "q"]}, {"requirements": ["q", "p"]}


def deviation(rule, p, q, r=()):
    """7A has p and q, and 7B has r. A slot of None is a lesson that is left out."""
    lessons = [
        Requirement("7A", "Ann", len(p), name="p", subject="Maths", tags="first"),
        Requirement("7A", "Bob", len(q), name="q", subject="Art", tags="second"),
        Requirement("7B", "Bob", len(r), name="r", subject="Art"),
    ]
    school = Instance(WEEK, lessons, [rule], standard_rules=False)
    slots = [[slot for slot in each if slot is not None] for each in (p, q, r)]
    return sum(ilstq.evaluate(school, Timetable.from_slots(school, slots)).breakdown.values())


@pytest.mark.parametrize(
    ("rule", "slots", "expected"),
    [
        (rules.AtOnce(), ([0, 1], [0, 1], [0]), 3),
        (rules.AtOnce(max=2), ([0, 1], [0, 1], [0]), 1),
        (rules.AtOnce(slots=[("Mon", 2)]), ([0, 1], [0, 1], [0]), 1),
        (rules.AtOnce(each="class"), ([0, 1], [0, 1], [0]), 2),
        (rules.AtOnce(each="teacher"), ([0, 1], [0, 1], [0]), 1),
        (rules.SlotsUsed(max=1), ([0, 1], [0, 6], [0]), 2),
        (rules.SlotsUsed(min=4, slots="Mon"), ([0, 1], [0, 6], [0]), 2),
        (rules.PerDay(max=1, each="class"), ([0], [1], [2]), 1),
        (rules.PerDay(max=1, group=True), ([0], [1], [2]), 2),
        (rules.DaysApart(min=2), ([0], [1], [6]), 4),
        (rules.DaysApart(min=1), ([0, 1, 3], [6]), 1),  # two blocks of one requirement
        (rules.DaysApart(max=1), ([0], [12], [6]), 1),
        (rules.DaysApart(min=1, each="class"), ([0], [1], [2]), 1),
        (rules.DaysApart(min=1), ([0], [None]), 0),
        (rules.PeriodsApart(min=3), ([0, 1], [3]), 2),
        (rules.PeriodsApart(min=3), ([3], [0, 1]), 2),
        (rules.PeriodsApart(min=3), ([5], [6]), 0),
        (rules.PeriodsApart(**PQ, min=3, ordered=True), ([0, 1], [3]), 2),
        (rules.PeriodsApart(**QP, min=3, ordered=True), ([0, 1], [3]), 0),
        (rules.PeriodsApart(min=0), ([0, 1], [1], [2]), 1),
        (rules.PeriodsApart(), ([0, 1, 2, 3], [1]), 3),
        (rules.PeriodsApart(starts=True), ([0, 1, 2, 3], [1]), 4),
        (rules.PeriodsApart(**PQ, starts=True), ([0], [0, 1]), 3),
        (rules.PeriodsApart(**QP, starts=True), ([0], [0, 1]), 2),
        (rules.PeriodsApart(subjects=["Maths", "Art"]), ([0], [3], [4]), 1),
        (rules.PeriodsApart(subjects=["Maths", "Art"], group=True), ([0], [3], [4]), 0),
        (rules.PeriodsApart(subjects=["Maths", "Art"], group=True), ([3], [2], [4]), 2),
        (rules.PeriodsApart(tags=["first", "second"], min=2, group=True), ([0], [2, 4]), 1),
        (rules.PeriodsApart(min=2, group=True), ([0, 2], [4]), 1),
        (rules.SameStart(), ([0, 1], [0]), 0),
        (rules.SameStart(), ([0], [1], [0]), 2),
        (rules.SameStart(**PQ), ([0, 6, 12], [6]), 2),
        (rules.SameStart(**QP), ([0, 6, 12], [6]), 0),
        (rules.SameStart(part="day"), ([0, 6], [3]), 1),
        (rules.SameStart(part="period"), ([0, 7], [12]), 1),
        (rules.SameStart(), ([0], [None]), 0),
        (rules.BackToBack(), ([2], [0, 1]), 0),
        (rules.BackToBack(), ([3], [0, 1]), 1),
        (rules.BackToBack(), ([5], [6]), 1),
        (rules.BackToBack(), ([13], [15]), 0),  # a closed slot lies between
        (rules.BackToBack(), ([0], [2], [1]), 0),
        (rules.BackToBack(**PQ, ordered=True), ([2], [0, 1]), 1),
        (rules.BackToBack(**QP, ordered=True), ([2], [0, 1]), 0),
        (rules.BackToBack(daily=True), ([0], [6]), 0),
        (rules.BackToBack(daily=True), ([0, 6], [1, 8]), 1),
        (rules.InOrder(**PQ), ([0, 1], [2]), 0),
        (rules.InOrder(**QP), ([0, 1], [2]), 3),
        (rules.InOrder(subjects=["Art", "Maths"]), ([0, 1], [2]), 3),
        (rules.InOrder(tags=["second", "first"]), ([0, 1], [2]), 3),
        (rules.InOrder(**PQ), ([0, 7], [3, 9]), 5),  # the end of the last, the start of the first
        (rules.InOrder(**PQ, min=2), ([0], [2]), 1),
        (rules.InOrder(**PQ, max=1), ([11], [15]), 1),
        (rules.InOrder(**PQ, daily=True), ([6], [0]), 0),
        (rules.InOrder(**PQ, daily=True), ([0, 8], [1, 7]), 2),
        (rules.InOrder(**PQ), ([6, None], [0]), 0),
        (rules.EndsDay(requirements="p"), ([1], [0, 2, 4, 6], [5]), 2),
        (rules.EndsDay(requirements="p"), ([3], [0], [5]), 0),
    ],
)
def test_deviation(rule, slots, expected):
    assert deviation(rule, *slots) == expected
