"""What the names in a rule stand for, and what is said if they stand for nothing."""

import pickle
import warnings
from dataclasses import replace

import pytest

import ilstq
from ilstq import Choice, InputError, Instance, Requirement, Week, rules

LESSONS = [
    Requirement("A", "Ms Elm", 2, subject="Science", rooms=Choice(["Lab 1", "Lab 2"])),
    Requirement("B", "Mr Oak", 1, subject="Science", rooms="Lab 1"),
    Requirement("B", "Mr Oak", 0, subject="Latin", tags="old"),
]


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        (rules.AllowedSlots(rooms="Lab 2", slots="Mon"), "only may choose Lab 2.*Unavailable"),
        (rules.AllowedSlots(rooms="Lab 1", slots="Mon"), "only may choose Lab 1"),
        (rules.AtOnce(rooms=rules.ALL), "only may choose Lab 1, Lab 2"),
        (rules.AllowedSlots(teachers="Dr Idle", slots="Mon"), "for Dr Idle matches no lesson"),
        (rules.PerDay(subjects="Latin", max=1), "'per day' for Latin matches no lesson"),
        (rules.InARow(classes="B", tags="old", max=1), "matches no lesson"),
        (rules.Together(subjects="Science", each="class"), "no two requirements to tie"),
    ],
)
def test_a_hard_rule_that_misses_its_lessons_is_said_once(rule, words):
    with pytest.warns(UserWarning, match=words) as caught:
        school = Instance(Week(2, 3), LESSONS, [rule], teachers=["Dr Idle"])
    assert school.notes == (str(caught[0].message),)
    with warnings.catch_warnings(action="error"):
        assert replace(school).notes == school.notes


def test_a_rule_that_sees_its_lessons_gets_no_note():
    own = [rules.Unavailable(rooms="Lab 2", slots="Mon"), rules.PerDay(subjects="Science", max=1)]
    assert Instance(Week(2, 3), LESSONS, own).notes == ()


@pytest.mark.parametrize("field", ["classes", "teachers", "rooms"])
def test_a_listed_name_may_be_a_star(field, tmp_path):
    def lesson(name):
        who = {"classes": [], "teachers": [], field: name}
        return Requirement(lessons=1, subject="Art", **who)

    def whom(school):
        away = [
            constraint
            for constraint in school.constraints
            if isinstance(constraint.rule, rules.Unavailable)
        ]
        return [
            (school.resources[constraint.resource].name, min(constraint.slots))
            for constraint in away
        ]

    own = [
        rules.Unavailable(**{field: "*"}, slots=[("Mon", 1)]),
        rules.Unavailable(**{field: rules.ALL}, slots=[("Mon", 2)]),
    ]
    school = Instance(Week(1, 3), [lesson("*"), lesson("x")], own, **{field: ["*"]})
    ilstq.write(school, tmp_path / "school.xlsx")
    for same in school, pickle.loads(pickle.dumps(school)), ilstq.read(tmp_path / "school.xlsx"):
        assert whom(same) == [("*", 0), ("*", 1), ("x", 1)]
    without = Instance(Week(1, 3), [lesson("w"), lesson("x")], own)
    assert whom(without) == [("w", 0), ("x", 0), ("w", 1), ("x", 1)]
    with pytest.raises(InputError, match="unless the school lists it"):
        Instance(Week(1, 3), [lesson("*")])
