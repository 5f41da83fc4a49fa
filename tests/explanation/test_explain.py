"""Conflicts, remedies, and the proofs behind them."""

import os
import pickle
import random
import signal
from collections import Counter
from dataclasses import replace
from pathlib import Path
from time import perf_counter

import pytest

import ilstq
from ilstq import Choice, Instance, Requirement, Week, rules
from tests import conflicts, fet_files
from tests.analysis.tiny import feasible, tiny_school
from tests.fet_files import constraint
from tests.schools import planted_school

pytest.importorskip("ortools", reason="needs the extra exact")

from ilstq.explanation import explainer
from ilstq.explanation.parts import Part, Prover

SCHOOLS = Path(__file__).parent / "schools"
EXAMPLES = int(os.environ.get("ILSTQ_EXAMPLES", "100"))
WEEK = Week(5, 4)
AWAY = "Availability, row"


@pytest.fixture(autouse=True)
def short_searches(monkeypatch):
    monkeypatch.setattr(explainer, "FIRST_ROUND_SECONDS", (0.03, 0.1))


def origins(causes):
    return "; ".join(cause.origin.removeprefix("sheet ") for cause in causes if cause.origin)


def lesson(name, teacher, lessons=1, **more):
    return Requirement(f"class of {name}", teacher, lessons, name=name, **more)


def mended(school):
    """The remedies of an impossible school. The plain scorer confirms that they work."""
    found = ilstq.explain(school)
    assert found.verdict == "impossible"
    assert all(conflict.minimal for conflict in found.conflicts)
    assert ilstq.evaluate(found.timetable.instance, found.timetable).feasible
    assert [remedy.checked for remedy in found.remedies] == [True] * len(found.conflicts)
    return found


@pytest.mark.parametrize(
    ("name", "rule_rows", "lesson_rows", "slots"),
    [
        ("gym", f"{AWAY} 2; {AWAY} 3; {AWAY} 4", [11, 12, 13], 1),
        ("block", f"{AWAY} 2; {AWAY} 3; Rules, row 6", [8, 9], 2),
        ("lunch", f"{AWAY} 2; Rules, row 6", [2, 5, 8, 11], 1),
        ("riverside-parttime", f"{AWAY} 6; {AWAY} 7; Rules, row 11", [249, 250], 1),
    ],
)
def test_a_conflict_names_its_rows_and_a_remedy_frees_few_slots(
    name, rule_rows, lesson_rows, slots
):
    def blocked(school):
        return sum(
            len(constraint.slots)
            for constraint in school.constraints
            if type(constraint.rule) is rules.Unavailable
        )

    school = ilstq.read(SCHOOLS / f"{name}.xlsx")
    found = mended(school)
    (conflict,), (remedy,) = found.conflicts, found.remedies
    assert origins(conflict.rules) == rule_rows
    assert origins(conflict.lessons) == "; ".join(f"Lessons, row {row}" for row in lesson_rows)
    assert "also available on" in remedy.message
    assert blocked(school) - blocked(found.timetable.instance) == slots


def test_a_limit_moves_as_little_as_it_can_and_only_for_whom_it_must():
    limits = [rules.WorkingDays(teachers=["Ann", "Bob"], max=2)]
    lessons = [lesson("Art", "Ann", 4), lesson("Sport", "Bob", 2)]
    found = mended(Instance(Week(5, 1), lessons, limits))
    assert [remedy.message for remedy in found.remedies] == [
        "for teacher Ann, change the rule 'working days' to at most 4, not 2"
    ]
    assert rules.WorkingDays(teachers="Bob", max=2) in found.timetable.instance.rules


def test_one_change_mends_all_of_a_week_that_is_far_too_full():
    """The conflict has only 11 of the lessons, for which 3 a day would do."""
    lessons = [lesson(f"row {number}", "Ann") for number in range(17)]
    found = mended(Instance(WEEK, lessons, [rules.DailyLoad(teachers="Ann", max=2)]))
    assert [remedy.message for remedy in found.remedies] == [
        "for teacher Ann, change the rule 'daily load' to at most 4, not 2"
    ]


def test_separate_causes_are_each_given():
    lessons = [lesson(name, f"teacher of {name}") for name in "abcd"]
    circle = [rules.InOrder(requirements=["a", "b"]), rules.InOrder(requirements=["b", "a"])]
    both = {"requirements": ["c", "d"]}
    apart = [rules.SameStart(**both, part="day"), rules.DaysApart(**both, min=1)]
    found = mended(Instance(WEEK, lessons, [*circle, *apart]))
    named = [[cause.requirements for cause in each.lessons] for each in found.conflicts]
    assert sorted(named) == [[(0,), (1,)], [(2,), (3,)]]
    assert str(found).startswith("No timetable exists, for 2 separate causes.")


@pytest.mark.parametrize(
    ("lessons", "more", "remedy"),
    [
        (
            [lesson("a", "Ann", 7, max_per_day=1)],
            {},
            "change the rule 'per day' to at most 2, not 1",
        ),
        ([lesson("a", "Ann", 5, blocks=[5])], {}, "for a, do not ask for a block of 5"),
        ([lesson("a", "Ann", 12), lesson("b", "Ann", 10)], {}, "give a 10 lessons, not 12"),
        (
            [lesson("a", "Ann", rooms=Choice("Den"), size=30)],
            {"capacities": {"Den": 10}},
            "for a, do not ask for a room from Den",
        ),
    ],
)
def test_without_a_rule_to_loosen_a_requirement_changes(lessons, more, remedy):
    (found,) = mended(Instance(WEEK, lessons, **more)).remedies
    assert found.message.endswith(remedy)


@pytest.mark.parametrize(
    ("weight", "count", "remedy"),
    [
        (100, 3, "change Max_Days_Per_Week to 3, not 2 [ConstraintTeacherMaxDaysPerWeek: "),
        (95, 5, "change Max_Days_Per_Week to 3, not 2 [ConstraintTeacherMaxDaysPerWeek: "),
        (95, 7, "deactivate the constraint behind the rule 'per day'"),
    ],
)
def test_a_remedy_for_fet_is_one_that_fet_offers(tmp_path, weight, count, remedy):
    """At any weight FET allows only two on one day, and it has no setting for that."""
    ids = list(range(1, count + 1))
    apart = {"Consecutive_If_Same_Day": False, "Activity_Id": ids, "MinDays": 1}
    text = fet_files.school(
        [{}] * count,
        constraint("MinDaysBetweenActivities", weight, **apart),
        constraint("TeacherMaxDaysPerWeek", Teacher_Name="Ada", Max_Days_Per_Week=2),
    )
    (path := tmp_path / "school.fet").write_text(text)
    found = mended(ilstq.read(path))
    assert remedy in found.remedies[0].message
    assert "ConstraintMinDaysBetweenActivities" in found.conflicts[0].message


@pytest.mark.parametrize("kind", conflicts.KINDS)
def test_a_planted_conflict_is_found(kind):
    school = planted_school(1, days=4, periods=5, classes=3).instance
    found = mended(conflicts.planted(school, kind, seed=1))
    (conflict,) = found.conflicts
    assert "planted" in origins(conflict.rules)
    assert len(conflict.rules) <= 8


def test_the_verdict_is_that_of_brute_force():
    verdicts = Counter()
    for seed in range(EXAMPLES // 5):
        school = tiny_school(seed)
        found = ilstq.explain(school)
        assert found.verdict == ("feasible" if any(feasible(school)) else "impossible"), seed
        verdicts[found.verdict] += 1
    assert min(verdicts["feasible"], verdicts["impossible"]) > EXAMPLES / 25


def test_no_part_of_a_school_with_a_timetable_is_called_impossible():
    """A search solves these at once, so `explain` alone would never put the proofs to the test."""
    tested = 0
    for seed in range(EXAMPLES // 2):
        if any(feasible(school := tiny_school(seed))):
            rng, prover = random.Random(seed), Prover(school)
            for _ in range(4):
                events = [event for event in range(len(school.requirements)) if rng.random() < 0.7]
                kept = (number for number in prover.seen_by if rng.random() < 0.8)
                part = Part(frozenset(events), frozenset(kept))
                assert prover.test(part, perf_counter() + 60) == "feasible", seed
                tested += 1
    assert tested > EXAMPLES


def test_nothing_in_a_conflict_can_be_dropped():
    school = ilstq.read(SCHOOLS / "gym.xlsx")
    (conflict,) = ilstq.explain(school).conflicts
    lessons = [school.requirements[cause.requirements[0]] for cause in conflict.lessons]
    own = [
        rule for rule in school.rules if school.origins[rule] in {c.origin for c in conflict.rules}
    ]

    def verdict(lessons, own):
        return ilstq.explain(Instance(school.week, lessons, own, teachers=school.teachers)).verdict

    assert (len(lessons), len(own), verdict(lessons, own)) == (3, 3, "impossible")
    for index in range(3):
        assert verdict(lessons[:index] + lessons[index + 1 :], own) == "feasible"
        assert verdict(lessons, own[:index] + own[index + 1 :]) == "feasible"


def test_without_time_nothing_is_claimed():
    assert ilstq.explain(SCHOOLS / "gym.xlsx", time_limit=0) == ilstq.Explanation("unknown")
    (conflict,) = (found := ilstq.explain(SCHOOLS / "lunch.xlsx", time_limit=0)).conflicts
    assert (found.verdict, conflict.minimal, found.remedies) == ("impossible", False, ())


def test_ctrl_c_keeps_what_is_proven(monkeypatch):
    monkeypatch.setattr(Prover, "least_broken", lambda *_: signal.raise_signal(signal.SIGINT))
    found = ilstq.explain(SCHOOLS / "gym.xlsx")
    assert (found.verdict, found.interrupted, found.remedies) == ("impossible", True, ())


def test_the_error_of_an_impossible_school_holds_data():
    school = Instance(Week(1, 2), [Requirement("7A", "T", 2), Requirement("7B", "T", 1)])
    with pytest.raises(ilstq.ImpossibleError) as raised:
        ilstq.solve(school)
    error = pickle.loads(pickle.dumps(raised.value))
    assert isinstance(error, ilstq.InputError)
    assert str(error) == f"school: no timetable exists: {error.reasons[0]}"
    assert replace(error.reasons[0], message="") == type(error.reasons[0])(
        "", requirements=(0, 1), resources=(("teacher", "T"),), needed=3, available=2
    )
    assert [len(conflict.lessons) for conflict in error.conflicts] == [2]
    assert [remedy.message for remedy in error.remedies] == ["give 7A with T 1 lesson, not 2"]
