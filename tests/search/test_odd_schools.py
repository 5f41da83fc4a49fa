"""Schools at the edges: none may crash or hang a search, or get a wrong cost."""

import math
from dataclasses import replace

import pytest

import ilstq
from ilstq import Choice, InputError, Instance, Requirement, Week, rules
from ilstq.model import limits
from tests.schools import HEURISTICS

both_methods = pytest.mark.parametrize("method", ["anneal", "ils-tq"])
ONE, ROOM = Requirement("A", "T", 1), Choice(["lab", "gym"])
MOST = limits.WEIGHT


def bare(week, requirements, *own):
    return Instance(week, requirements, own, standard_rules=False)


# Each with its hard and soft cost at best.
ODD = {
    "pinned, with a choice": (
        bare(
            Week(1, 2),
            [Requirement("A", "T", 2, rooms=ROOM)],
            rules.Pin(slots="*"),
            rules.Unavailable(rooms="lab", slots=[("Mon", 1)]),
            rules.Unavailable(rooms="gym", slots=[("Mon", 2)]),
        ),
        0,
    ),
    "one slot, with choices": (
        Instance(Week(1, 1), [Requirement(name, name, 1, rooms=ROOM) for name in "AB"]),
        18,
    ),
    "one open slot": (Instance(Week(1, 2, closed=[("Mon", 1)]), [ONE]), 9),
    "no resource": (
        bare(
            Week(1, 3), [Requirement((), (), 2)], rules.AllowedSlots(slots=[("Mon", 3)], weight=2)
        ),
        2,
    ),
    "only a choice": (
        bare(Week(2, 1), [Requirement((), (), 2, rooms=ROOM)], rules.SameChoice()),
        0,
    ),
    "no rule": (bare(Week(2, 2), [ONE, ONE]), 0),
    "no welcome start": (bare(Week(2, 2), [ONE], rules.AllowedSlots(slots=[], weight=3)), 3),
    "no allowed start, so it stays out": (
        bare(Week(2, 2), [ONE], rules.Unavailable(teachers="T", slots="*"), rules.Placed(weight=7)),
        7,
    ),
    "no usable candidate, so it goes without": (
        bare(
            Week(1, 2),
            [Requirement("A", "T", 1, rooms=replace(ROOM, optional=True))],
            rules.Unavailable(rooms="*", slots="*"),
        ),
        0,
    ),
    "a block of 32": (
        Instance(Week(2, 32), [Requirement("A", "T", 32, blocks=[32], rooms=ROOM)]),
        9,
    ),
    "the 32nd period": (
        bare(
            Week(1, 32),
            [Requirement("A", "T", 2)],
            rules.Pin(slots=[("Mon", 32)]),
            rules.IdlePeriods(teachers="T", weight=1),
        ),
        0,
    ),
    "the largest weights": (
        bare(
            Week(1, 3),
            [Requirement("A", "T", 2)],
            rules.Unavailable(teachers="T", slots=[("Mon", 2)], weight=MOST, hard=True),
            rules.IdlePeriods(teachers="T", weight=MOST, penalty="quadratic"),
            rules.StartEarly(classes="A", weight=1),
        ),
        MOST,
    ),
}
HOPELESS = {
    "no allowed start": bare(
        Week(2, 2), [ONE], rules.Unavailable(teachers="T", slots="*"), rules.Placed()
    ),
    "no usable candidate": Instance(
        Week(2, 2),
        [Requirement("A", "T", 2, rooms=ROOM)],
        [rules.Unavailable(rooms="*", slots="*")],
    ),
    "no room large enough": Instance(
        Week(2, 2), [Requirement("A", "T", 2, rooms=ROOM, size=9)], capacities={"lab": 1, "gym": 2}
    ),
    "one slot for two": Instance(Week(1, 1), [ONE, ONE]),
    "pinned to a clash": Instance(Week(2, 2), [ONE, ONE], [rules.Pin(slots=[("Mon", 1)])]),
}


@pytest.mark.parametrize("name", ODD)
def test_an_odd_school_gets_its_optimum(name):
    school, cost = ODD[name]
    for method in HEURISTICS:
        result = ilstq.solve(school, method, max_iterations=12, seed=1)
        assert (method, result.feasible, result.cost) == (method, True, cost)
        assert result.history[-1].cost == cost


@pytest.mark.parametrize("name", HOPELESS)
def test_a_hopeless_school_ends_infeasible_even_if_no_check_sees_it(name, monkeypatch):
    monkeypatch.setattr("ilstq.api.require_possible", lambda *_: None)
    for method in HEURISTICS:
        result = ilstq.solve(HOPELESS[name], method, max_iterations=3, seed=1)
        assert result.stopped in ("iterations", "stuck")
        assert result.history[-1][3:] == (result.cost, False)


def test_a_school_without_lessons_is_refused():
    for requirements in [], [Requirement("A", "T", 0)]:
        with pytest.raises(InputError, match="no lessons"):
            Instance(Week(5, 5), requirements)


AT_A_LIMIT = {
    "slots and periods": lambda: Instance(Week(32, 32), [Requirement("A", "T", limits.SLOTS)]),
    "days": lambda: Instance(Week(limits.DAYS, 1), [Requirement("A", "T", 100, max_per_day=1)]),
    "choices": lambda: Instance(
        Week(1, 3),
        [Requirement("A", "T", 2, rooms=[Choice("*")] * limits.CHOICES)],
        rooms=[f"R{i}" for i in range(2 * limits.CHOICES)],
    ),
    "resources": lambda: bare(
        Week(1, 2),
        [Requirement("A", "T", 1, rooms=Choice([f"R{i}" for i in range(limits.RESOURCES - 2)]))],
        rules.Unavailable(rooms="R0", slots="*"),
    ),
}


@both_methods
@pytest.mark.parametrize("name", AT_A_LIMIT)
def test_a_school_at_a_limit_is_solved(name, method):
    result = ilstq.solve(AT_A_LIMIT[name](), method, max_iterations=1, seed=1)
    assert result.history[-1][3:] == (result.cost, True)


@both_methods
def test_a_clash_that_no_rule_forbids_is_made(method):
    musts = rules.NoClashes(classes="*"), rules.AllowedSlots(slots=[("Mon", 1)])
    school = bare(Week(2, 2), [ONE, Requirement("B", "T", 1)], *musts)
    result = ilstq.solve(school, method, max_iterations=20, seed=1)
    assert (result.cost, result.timetable.slots) == (0, [[0], [0]])


class Renamed(rules.StartEarly):
    pass


class StartLate(rules.StartEarly):
    def deviation(self, seen):
        return int(0 in seen.busy), ()


class Borrowed(rules.StartEarly):
    deviation = rules.IdlePeriods.deviation


@both_methods
def test_a_subclass_of_a_rule_is_honoured_or_refused(method):
    def solve(kind):
        school = Instance(Week(1, 4), [ONE], [kind(classes="A")])
        return ilstq.solve(school, method, max_iterations=20, seed=1)

    assert solve(Renamed).timetable.slots == [[0]]
    for kind in StartLate, Borrowed:
        with pytest.raises(InputError, match=f"{kind.__name__} has a deviation of its own"):
            solve(kind)


@pytest.mark.parametrize("missing", [None, math.nan])
def test_a_missing_name_is_not_a_shared_one(missing):
    lessons = [Requirement(name, missing, 2, rooms=missing, subject=missing) for name in "AB"]
    result = ilstq.solve(Instance(Week(1, 2), lessons), max_iterations=1, seed=1)
    assert result.cost == 0
    assert result.timetable.rows()[0] == {"class": "A", "teacher": "", "day": "Mon", "period": "1"}


def test_a_must_may_weigh_far_less_than_a_wish(data):
    path = data / "saviniec" / "instances" / "MGA-CEGV-2011-V.xml"
    weights = {"unavailability": 1, "working_days": 1000}
    result = ilstq.solve(path, weights=weights, max_iterations=200, target=10**9, seed=1)
    assert (result.feasible, result.cost) == (True, result.history[-1].cost)
