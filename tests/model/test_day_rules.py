"""The shapes of a day, on timetables small enough to count by eye."""

import pytest

import ilstq
from ilstq import Instance, Requirement, Timetable, Week, rules

# Mon holds slots 0 to 5, Tue 6 to 11 and Wed 12 to 17. A break follows the fourth period.
WEEK = Week(3, 6, breaks=[4])
ANN = {"teachers": "Ann"}
LUNCH = rules.Lunch(**ANN, slots=[("*", 3), ("*", 4)])
HALVES = [[(day, period) for period in half] for day in WEEK.days for half in ("1234", "56")]
AWAY = rules.Unavailable(**ANN, slots=[("Mon", 2)])


def deviation(rule, slots, *others, tagged=(), week=WEEK):
    lessons = [
        Requirement("7A", "Ann", len(slots)),
        Requirement("7B", "Ann", len(tagged), tags="x"),
    ]
    school = Instance(week, lessons, [rule, *others], standard_rules=False)
    found = ilstq.evaluate(school, Timetable.from_slots(school, [slots, tagged]))
    return found.breakdown[rule.counts_as or rule.term("teacher")]


@pytest.mark.parametrize(
    ("rule", "slots", "others", "expected"),
    [
        (LUNCH, [2, 3, 8, 14, 15], [], 2),
        (LUNCH, [0, 1, 2, 4, 5], [], 0),
        (rules.IdlePeriods(**ANN), [1, 4], [LUNCH], 1),  # one of two free slots is lunch
        (rules.IdlePeriods(**ANN), [1, 3, 7, 8, 10], [LUNCH], 0),  # a lunch on each day
        (rules.IdlePeriods(**ANN), [0, 2], [LUNCH], 1),  # the gap is before the window
        (rules.IdlePeriods(**ANN, max=1), [0, 3, 6, 8], [], 2),
        (rules.IdlePeriods(**ANN, max=1, daily=True), [0, 3, 6, 8], [], 1),
        (rules.IdlePeriods(**ANN), [0, 3], [AWAY], 2),
        (rules.IdlePeriods(**ANN, excuse=True), [0, 3], [AWAY], 1),
        (rules.IdlePeriods(**ANN, excuse=True), [0, 3], [AWAY, LUNCH], 0),
        (rules.IdlePeriods(**ANN, counts_as="late_starts"), [0, 3], [], 2),
        (rules.StartEarly(**ANN, max=1), [3, 7], [], 3),
        (rules.StartEarly(**ANN, days="Tue"), [3, 7], [], 1),
        (rules.Rest(**ANN, min=3), [5, 7, 11, 12], [], 5),
        (rules.Rest(**ANN, min=3, days="Mon"), [5, 7, 11, 12], [], 2),
        (rules.BothHalves(**ANN, days=HALVES), [3, 4, 6, 7, 12, 17], [], 2),
        (rules.BothHalves(**ANN, days=HALVES, max=1), [3, 4, 6, 7, 12, 17], [], 1),
        (rules.StartEarly(**ANN, max=1, daily=True), [3, 7], [], 2),
        (rules.StartEarly(**ANN, excuse=True), [3, 7], [AWAY], 3),
        (rules.InARow(**ANN, max=1), [0, 1, 2, 3, 4, 5], [], 4),
        (rules.InARow(**ANN, max=1, once=True), [0, 1, 2, 3, 4, 5], [], 2),
        (rules.DaySpan(**ANN, max=3), [0, 5, 7, 10, 12, 14], [], 4),
        (rules.DaySpan(**ANN, max=3, allowance=3), [0, 5, 7, 10], [], 1),
        (rules.Rest(**ANN, min=3), [4, 7], [], 1),  # Mon 6 and Tue 1 are free
        (rules.Rest(**ANN, min=3), [5, 12], [], 0),
        (rules.Rest(**ANN, min=3), [0, 17], [], 0),
        (rules.Rest(**ANN, min=3, circular=True), [0, 17], [], 3),
        (rules.DayCost(**ANN, cost=lambda day: sum(day) if day else 10), [1, 2, 11], [], 18),
        (rules.Workload(**ANN, max=2), [0, 1, 2], [], 1),
        (rules.Workload(**ANN, min=5), [0, 1, 2], [], 2),
    ],
)
def test_deviation(rule, slots, others, expected):
    assert deviation(rule, slots, *others) == expected


def test_only_a_hard_absence_is_excused():
    wish = rules.Unavailable(**ANN, slots=[("Mon", 2)], weight=1)
    assert deviation(rules.IdlePeriods(**ANN, excuse=True), [0, 2], wish) == 1


def test_a_closed_slot_is_free_for_lunch():
    assert deviation(LUNCH, [2, 8, 9], week=Week(3, 6, closed=[("Mon", 4)])) == 1


@pytest.mark.parametrize(
    ("kind", "fields", "of_all", "of_tagged"),
    [
        (rules.NoClashes, {}, 1, 0),
        (rules.Unavailable, {"slots": "Mon"}, 4, 2),
        (rules.IdlePeriods, {}, 1, 2),
        (rules.WorkingDays, {"max": 0}, 2, 1),
        (rules.DailyLoad, {"max": 1}, 2, 1),
        (rules.Workload, {"max": 1}, 4, 1),
        (rules.PerDay, {"max": 0}, 5, 2),
    ],
)
def test_a_rule_with_tags_sees_only_those_lessons(kind, fields, of_all, of_tagged):
    both = (kind(**ANN, **fields, tags=tags) for tags in ((), "x"))
    assert [deviation(rule, [0, 1, 6], tagged=[0, 3]) for rule in both] == [of_all, of_tagged]
