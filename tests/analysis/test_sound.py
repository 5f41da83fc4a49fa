"""No proof and no bound is false, whatever the rules. Brute force is the judge."""

import gc
import os
import random
import weakref
from collections import Counter
from dataclasses import dataclass, replace
from itertools import combinations, product
from operator import itemgetter

import pytest

import ilstq
from ilstq import Choice, Instance, Requirement, Timetable, Week, rules
from ilstq.analysis.counting import counted_bound
from ilstq.analysis.hard_limits import hard_limits
from ilstq.analysis.relaxation import Relaxation
from ilstq.exact.presolve import presolved
from ilstq.model.scoring import score
from ilstq.model.terms import Measure, formula, gauge
from tests.analysis.tiny import feasible, is_searched, optimum, tiny_school

SCHOOLS = int(os.environ.get("ILSTQ_EXAMPLES", "100"))
ANN = {"teachers": "Ann"}
CLASH, PLACED = rules.NoClashes(**ANN), rules.Placed()
IDLE = rules.IdlePeriods(**ANN, weight=3)
DAYS = rules.WorkingDays(**ANN, max=0, weight=9)


def bound(school):
    model = presolved(school)
    return max([counted_bound(model), *Relaxation(model).bounds(10)])


def test_check_and_the_bounds_never_contradict_brute_force():
    proven = bounded = 0
    for seed in range(SCHOOLS):
        school = tiny_school(seed)
        if reasons := ilstq.check(school):
            assert optimum(school) is None, (seed, reasons)
            proven += 1
        elif (least := bound(school)) and (best := optimum(school)) is not None:
            assert least <= best, seed
            bounded += 1
    assert min(proven, bounded) > SCHOOLS / 10


def test_a_search_finds_the_best_timetable_and_calls_no_other_optimal():
    met = Counter()
    for seed in range(SCHOOLS // 2):
        school = tiny_school(seed)
        found = [] if ilstq.check(school) else sorted(feasible(school), key=itemgetter(0))
        if (best := next((cost for cost, each in found if is_searched(each)), None)) is not None:
            result = ilstq.solve(school, max_iterations=30, seed=1)
            assert result.stopped != "optimal" or result.cost == found[0][0], seed
            met[result.feasible and result.cost <= best] += 1
    assert met[True] > SCHOOLS / 5
    assert met[False] < met[True] / 20  # a short search may miss one


def ann(lessons, **more):
    return Requirement(None, "Ann", lessons, **more)


def at(*periods):
    return [("Mon", period) for period in periods]


AWAY = rules.Unavailable(**ANN, slots=at(2))
ENDS = rules.AllowedSlots(requirements="p", slots=at(1, 3))
STAND_IN = Requirement(None, Choice("Ann"), 1)
DAY, NIGHT = Week(1, 3), Week(2, 1, overnight=True)
USUAL = [CLASH, PLACED]

TRAPS = {
    "a lesson stays out": (DAY, [ann(2), ann(2)], [CLASH, rules.Placed(weight=5)], 5),
    "nothing asks for a slot": (DAY, [ann(2), ann(2)], [CLASH, DAYS], 0),
    "clashes are allowed": (Week(2, 1), [ann(1), ann(1)], [PLACED, DAYS], 9),
    "only tagged lessons clash": (
        DAY, [ann(2, tags="x"), ann(2)], [rules.NoClashes(**ANN, tags="x"), PLACED], 0,
    ),
    "only tagged lessons are barred": (
        DAY, [ann(1, tags="x"), ann(2)], [*USUAL, replace(AWAY, tags="x")], 0,
    ),
    "only tagged lessons are a load": (
        DAY, [ann(1, tags="x"), ann(2)], [*USUAL, rules.DailyLoad(**ANN, tags="x", max=1)], 0,
    ),
    "only tagged lessons make a day": (
        Week(2, 1), [ann(1, tags="x"), ann(1)], [*USUAL, replace(DAYS, tags="x")], 9,
    ),
    "an absence is idle": (DAY, [ann(2)], [*USUAL, AWAY, IDLE], 3),
    "an absence is excused": (DAY, [ann(2)], [*USUAL, AWAY, replace(IDLE, excuse=True)], 0),
    "lunch excuses one period": (
        Week(1, 4), [ann(2)],
        [*USUAL, IDLE, rules.Pin(slots=at(1, 4)), rules.Lunch(**ANN, slots=at(2, 3))], 3,
    ),
    "the limit is for each day": (
        Week(2, 3), [ann(4)],
        [*USUAL, rules.Unavailable(**ANN, slots=[("*", 2)]), replace(IDLE, max=1, daily=True)], 0,
    ),
    "idle only within a window": (
        DAY, [ann(2, name="p")], [*USUAL, ENDS, replace(IDLE, days=[at(1, 2)])], 0,
    ),
    "a pick fills the gap": (DAY, [ann(2, name="p"), STAND_IN], [*USUAL, ENDS, IDLE], 0),
    "an unplaced block counts": (
        Week(2, 1), [ann(2)], [CLASH, rules.BlockCount(length=2, min=1, weight=7)], 0,
    ),
    "a double runs overnight": (
        NIGHT, [ann(2)], [*USUAL, rules.BlockCount(length=2, min=1, weight=7)], 0,
    ),
    "unless it may not start there": (
        Week(2, 2, overnight=True), [ann(2)],
        [*USUAL, rules.BlockCount(length=2, min=1, weight=7),
         rules.AllowedSlots(slots=[("Mon", 2), ("Tue", 1)]),
         rules.AllowedSlots(slots="Tue", starts=True, length=2)], 7,
    ),
    "a block runs overnight": (NIGHT, [ann(2, blocks=[2], touch=True)], USUAL, 0),
    "and is one block": (NIGHT, [ann(2)], [*USUAL, rules.DaysApart(min=2)], 0),
    "starts are not lessons": (DAY, [ann(3)], [*USUAL, rules.PerDay(max=1, starts=True)], 0),
    "one day is not one slot": (DAY, [ann(1), ann(1)], [*USUAL, rules.SameStart(part="day")], 0),
    "held together by staying out": (DAY, [ann(1), ann(1)], [CLASH, rules.Together()], 0),
    "a pick may be left out": (
        DAY, [ann(3), Requirement(None, Choice("Ann", optional=True), 1)], USUAL, 0,
    ),
}  # fmt: skip


@pytest.mark.parametrize("trap", TRAPS)
def test_what_only_looks_impossible_or_dear(trap):
    *parts, cost = TRAPS[trap]
    school = Instance(*parts, standard_rules=False)
    assert (ilstq.check(school), optimum(school)) == ([], cost)
    assert bound(school) == cost


def test_a_new_rule_is_known_to_the_checks_and_the_bound():
    @dataclass(frozen=True, kw_only=True)
    class LateLessons(rules.SlotsUsed):
        def terms(self, constraint, school):
            yield formula(gauge(Measure.LESSONS, constraint.slots, high=self.max))

    def school(**more):
        return Instance(DAY, [ann(3)], [*USUAL, LateLessons(slots=at(2, 3), max=1, **more)])

    assert ilstq.check(school()) == [
        "with Ann has 3 lessons, but it can only meet on 1 day, at most 2 a day (Mon): 1 too many"
    ]
    assert bound(school(weight=5)) == 9 + 5


def test_a_rule_that_scores_otherwise_than_its_terms_is_refused():
    @dataclass(frozen=True, kw_only=True)
    class Lenient(rules.Doubles):
        def misshape(self, lengths):
            return 0

    school = Instance(DAY, [ann(1)], [Lenient(min=1, weight=5)], standard_rules=False)
    assert ilstq.evaluate(school, Timetable.from_slots(school, [[0]])).cost == 0
    with pytest.raises(ilstq.InputError, match="deviation of its own"):
        bound(school)


def test_limits_are_worked_out_once_and_go_with_their_school():
    school = Instance(DAY, [ann(1)])
    limits = weakref.ref(hard_limits(presolved(school)))
    assert hard_limits(presolved(school)) is limits()
    del school
    gc.collect()
    assert limits() is None


def test_the_bound_holds_where_classes_and_teachers_compete():
    """Larger schools of the plainest kind, in which the programme has most to work with."""
    tight = 0
    for seed in range(SCHOOLS // 5):
        rng, week = random.Random(seed), Week(2, 3, breaks=[2] * (seed % 2))
        lessons = [
            Requirement(name, teacher, rng.randint(1, 3), max_per_day=2, doubles=rng.randint(0, 1))
            for name, teacher in [("7A", "Ann"), ("7A", "Bob"), ("7B", "Ann")]
        ]
        away = [week.names(slot) for slot in rng.sample(week.open, 2)]
        school = Instance(week, lessons, [rules.Unavailable(**ANN, slots=away)])
        free = set(week.open) - week.select(away)
        ways = product(*map(combinations, [free, week.open, free], [r.lessons for r in lessons]))
        apart = (way for way in ways if set(way[0]).isdisjoint(way[1] + way[2]))
        scores = (score(Timetable.from_slots(school, way)) for way in apart)
        if costs := [each.cost for each in scores if each.feasible]:
            assert ilstq.check(school) == [], seed
            least = bound(school)
            assert least <= min(costs), seed
            tight += least == min(costs)
    assert tight > SCHOOLS / 20
