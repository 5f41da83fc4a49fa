"""Version 2 of the tables: groups, choices, tags, every rule, and any name."""

import random
from collections import Counter
from dataclasses import replace

import pytest

import ilstq
from ilstq import InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.io.format import Source
from ilstq.io.tables import csv_files, layout
from ilstq.io.tables.sheets import of_workbook
from ilstq.model.requirement import Choice, Resource
from tests.schools import SAMPLES
from tests.workbooks import save

WEEK = "setting¦value\nperiods¦4\nversion¦2"
LESSONS = "class¦subject¦teacher¦lessons¦room\n"
ROOMS = "room¦kind¦capacity\nLab 1¦lab¦30\nLab 2¦lab, quiet¦20\nB/12"
ODD = [
    *("a ", "a", " a", "A", "a\nb", "a\tb", "a b", "a + b", "a+b", "a +", "+", "a/b", "a or b"),
    *(
        "any",
        "any a",
        "Any lab",
        "-",
        "07",
        "7",
        "7.0",
        '"a"',
        'a "b',
        "“a”",
        "a\\",
        "a, b",
        "a; b",
    ),
    *("a | b", "a (same)", "a (cost 2)", "a_x000D_", "=a", "Total", "1-3", "1", "3", "1 3", "Mon"),
    *("Mon-Fri", "Monday", "no limit", "a\u00a0", "room", "a & b", "a to b", "P1-P3", "a)"),
]


@pytest.fixture
def read(tmp_path):
    return lambda **sheets: ilstq.read(save(tmp_path / "s.xlsx", **{"Week": WEEK} | sheets))


def every_idea(name=lambda name: name):
    """A school that sets each field of each rule. `name` renames everything in it."""
    mon, tue, one, two, three = map(name, ["Mon", "Tue", "1", "2", "3"])
    a, b, boys, girls, year = map(name, ["7A", "7B", "7A boys", "7A girls", "Year 7"])
    ann, bob, cy, lab1, lab2 = map(name, ["Ms Elm", "Mr Oak", "Mx Yew", "Lab 1", "Lab 2"])
    lab, coach, hard, art, maths = map(name, ["lab", "coach", "hard", "Art", "Maths"])
    first, second, third, aide = map(name, ["first", "second", "third", "aide"])
    helper = Choice(coach, same=True, optional=True, role=aide)
    lessons = [
        Requirement(a, ann, 3, subject=maths, name=first, tags=[hard], blocks=(2, 1), touch=True),
        Requirement(boys, [bob, helper], 2, name=second, loads={bob: 1, aide: 3}, subject=art),
        Requirement(year, (), 1, rooms=Choice(lab, costs={lab2: 2}), size=25, name=third),
        Requirement([girls, b], cy, 2, subject=art, rooms=[Choice(lab1), Choice("*")], doubles=1),
        Requirement(Choice([b, girls]), Choice([ann, bob]), 1, rooms=lab1, max_per_day=1),
    ]
    pair, slots = {"requirements": [second, first]}, [(mon, two), (tue, two), (tue, three)]
    own = [
        rules.NoClashes(rooms=lab, weight=2, hard=True, name=name("twice"), counts_as="my_term"),
        rules.Unavailable(teachers=coach, slots=slots, weight=1),
        rules.Unavailable(teachers=ann, classes=a, slots=[], once=True, tags=hard),
        rules.IdlePeriods(classes="*", min=1, max=0, daily=True, excuse=True, hard=False),
        rules.IdlePeriods(teachers=ann, max=None, days=[mon], weight=1),
        rules.WorkingDays(teachers=bob, min=1, max=1, days=[slots], penalty="quadratic"),
        rules.DailyLoad(classes=year, min=1, max=2, days=[slots[:1], []]),
        rules.InARow(classes=a, max=1, once=True, tags="*"),
        rules.StartEarly(classes=b, max=1, daily=True, excuse=True),
        rules.Lunch(classes="*", slots=[("*", two), ("*", three)]),
        rules.DaySpan(teachers="*", max=1, allowance=1),
        rules.Rest(teachers=ann, min=2, circular=True),
        rules.Placed(subjects=[art, ""], weight=7),
        rules.PerDay(classes="*", each="class", min=(1, 0), max=(2, 1), starts=True),
        rules.PerDay(subjects=art, group=True, max=(1,), days=[tue]),
        rules.Doubles(tags=hard, min=1, weight=1),
        rules.Blocks(requirements=second, lengths=(2,)),
        rules.BlockCount(**pair, length=1, min=1, max=1),
        rules.Splits(**pair, shortest=2, longest=2, min=1, max=1, weight=1),
        rules.AllowedSlots(teachers=ann, slots=slots, starts=True, length=2),
        rules.Pin(requirements=first, slots=slots[:1]),
        rules.Pin(requirements=third, slots=slots[:1], using=lab2, weight=3),
        rules.Together(**pair),
        rules.AtOnce(teachers=[ann, bob], max=0, slots=slots),
        rules.SlotsUsed(**pair, min=1, max=2),
        rules.DaysApart(subjects=[maths, art], each="class", min=1, max=1),
        rules.PeriodsApart(**pair, min=2, ordered=True),
        rules.SameStart(**pair, part="day"),
        rules.BackToBack(**pair, ordered=True, daily=True),
        rules.InOrder(**pair, min=1, max=2, daily=True),
        rules.EndsDay(subjects=art),
        rules.Choose(among=[bob, coach], role=aide, optional=True, weight=2),
        rules.Choose(among=[], weight=1),
        rules.SameChoice(subjects=art, max=2, touching=True),
        rules.Capacity(weight=4),
        rules.Workload(teachers=coach, min=1, max=2),
    ]
    week = Week([mon, tue], [one, two, three], breaks=[one], closed=[(mon, three)], overnight=True)
    return Instance(
        week,
        lessons,
        own,
        name=name("Made-Up School"),
        teachers=[name("Dr Idle")],
        groups={year: [a, b], a: [boys, girls]},
        pools={coach: [bob, cy], lab: [lab1, lab2]},
        capacities={lab1: 30, lab2: 20},
        weights={"my_term": 5, "workload": 2},
    )


def applied(school):
    """Each rule at each place, however its slots and candidates are spelt."""

    def fields(rule):
        return tuple(
            (k, v) for k, v in vars(rule).items() if k not in ("slots", "days", "among", "settings")
        )

    return Counter(
        (type(constraint.rule), frozenset(fields(constraint.rule)), *constraint[1:])
        for constraint in school.constraints
    )


def breakdown(school, seed):
    """The cost of a random timetable, which depends on the school's order but not on its names."""
    rng = random.Random(seed)
    slots = [rng.sample(school.week.open, each.lessons) for each in school.requirements]
    chosen = [
        [tuple(rng.choice(list(school.listed(c))) for c in each.choices)] * each.lessons
        for each in school.requirements
    ]
    evaluation = ilstq.evaluate(school, Timetable.from_slots(school, slots, chosen))
    return evaluation.hard, evaluation.soft, sorted(map(str, evaluation.violations))


@pytest.mark.parametrize("seed", range(12))
def test_every_idea_reads_back_under_any_names(tmp_path, seed):
    odd = random.Random(seed).sample(ODD, len(ODD))
    school = every_idea(lambda _: odd.pop()) if seed else every_idea()
    ilstq.write(school, path := tmp_path / "school.xlsx")
    again = ilstq.read(path)
    for field in ["name", "week", "groups", "pools", "capacities", "weights", "resources"]:
        assert getattr(again, field) == getattr(school, field)
    assert applied(again) == applied(school)
    assert [breakdown(again, n) for n in range(3)] == [breakdown(school, n) for n in range(3)]


def test_the_frozen_sample_of_version_2_opens_whole_as_a_workbook_and_a_folder(tmp_path):
    sheets = of_workbook(Source(SAMPLES / "school-v2.xlsx"))
    for table in layout.TABLES:
        (tmp_path / f"{table}.csv").write_bytes(csv_files.dump(sheets[table.title()].rows))
    school = ilstq.read(SAMPLES / "school-v2.xlsx")
    assert ilstq.read(tmp_path) == school
    assert breakdown(school, 1) == breakdown(every_idea(), 1)
    assert breakdown(school, 1)[:2] == (1450009, 76)


@pytest.mark.parametrize("suffix", ["", ".ods", ".xls"])
def test_the_frozen_secondary_school_keeps_its_cost(suffix):
    """It has what `write` never types: splits, and rules in a timetabler's words."""
    school = ilstq.read(SAMPLES / f"secondary-v2{suffix}")
    assert (school.lessons, len(school.classes), school.notes) == (86, 11, ())
    assert breakdown(school, 1)[:2] == (10130000, 4827)


def test_a_function_or_an_endless_list_is_refused_with_the_cause(tmp_path, example):
    school = replace(example, rules=[rules.DayCost(teachers="*", cost=len)])
    with pytest.raises(InputError, match="DayCost cannot be stored"):
        ilstq.write(school, tmp_path / "s.xlsx")
    names = [letter * 20_000 for letter in "ab"]
    lessons = [Requirement("7A", "Ms Elm", 1, name=name) for name in names]
    school = Instance(Week(1, 2), lessons, [rules.Doubles(requirements=names, min=1)])
    ilstq.write(school, tmp_path / "s.xlsx")
    assert [r.requirements for r in ilstq.read(tmp_path / "s.xlsx").rules] == [(n,) for n in names]
    with pytest.raises(InputError, match="too many characters in Rules!"):
        ilstq.write(
            replace(school, rules=[rules.Together(requirements=names)]), tmp_path / "s.xlsx"
        )


@pytest.mark.parametrize(
    ("cell", "choice"),
    [
        ("any lab", Choice("lab")),
        ("Any LAB (same)", Choice("lab", same=True)),
        ("lab", Choice("lab")),
        ("any room (optional)", Choice("*", optional=True)),
        ("Lab 1/Lab 2", Choice(["Lab 1", "Lab 2"])),
        ("Lab 1 or 2", Choice(["Lab 1", "Lab 2"])),
        ("Lab 8 / Lab 9", Choice(["Lab 8", "Lab 9"])),
        ("lab 1 or Hall (cost 3)", Choice(["Lab 1", "Hall"], costs={"Hall": 3})),
        ("any quiet or “B/12”", Choice(["quiet", "B/12"])),
        ("B/12", None),
        ("C/14", None),
    ],
)
def test_a_choice_of_rooms(read, cell, choice):
    (each,) = read(Lessons=f"{LESSONS}7A¦Art¦Ms Elm¦1¦{cell}", Rooms=ROOMS).requirements
    wanted = Requirement("7A", "Ms Elm", 1, rooms=choice or cell)
    assert (each.rooms, each.choices) == (wanted.rooms, wanted.choices)


@pytest.mark.parametrize("version", ["", "\nversion¦1"])
def test_version_1_keeps_its_meaning(read, version):
    school = read(
        Week=f"setting¦value\nperiods¦4{version}",
        Lessons='class¦teacher¦lessons¦room¦size\n"7A"¦any (same)¦1¦Lab 1/Lab 2¦big',
        Rooms=ROOMS,
    )
    assert [r.name for r in school.resources] == ['"7A"', "any (same)", "Lab 1/Lab 2"]
    assert "Rooms is ignored: it needs version 2" in " ".join(school.notes)
    assert "size needs version 2" in " ".join(school.notes)


def test_the_splits_of_a_class_cross_each_other(read):
    school = read(
        Lessons=f"{LESSONS}7A¦Art¦Ms Elm¦1",
        Groups="class¦split into¦made of\nboys¦tall + short\n7A¦boys + girls\n"
        "7A + 7B¦French + German\nYear 7¦¦7A + 7B + 7C\n7C¦Latin + Greek\n7D¦Latin + Greek",
    )

    spelt = school.spelt_out()

    def share(*names):
        parts = (set(spelt.parts(Resource("class", name))) for name in names)
        return bool(set.intersection(*parts))

    for pair in "boys French", "tall German", "7B French", "girls 7A", "Latin 7D", "Latin 7C":
        assert share(*pair.split())
    for pair in "boys girls", "French German", "7A 7B", "7C 7D", "tall girls", "7C French":
        assert not share(*pair.split())
    assert share("Year 7", "short", "French")


@pytest.mark.parametrize(
    ("row", "rule"),
    [
        ("lunch¦*¦¦¦* 3", rules.Lunch(classes="*", slots=[(day, "3") for day in Week(5, 1).days])),
        ("never at once¦¦Ms Elm + Mr Oak", rules.AtOnce(teachers=["Ms Elm", "Mr Oak"])),
        (
            "not on the same day¦¦¦Art + Music",
            rules.DaysApart(subjects=["Art", "Music"], min=1, each="class"),
        ),
    ],
)
def test_a_common_wish_takes_one_row(read, row, rule):
    lessons = f"{LESSONS}7A¦Art¦Ms Elm¦1\n7A¦Music¦Mr Oak¦1"
    assert read(Lessons=lessons, Rules=f"rule¦class¦teacher¦subject¦slots\n{row}").rules == (rule,)


@pytest.mark.parametrize(
    ("sheet", "rows", "message"),
    [
        ("Lessons", f"{LESSONS}7A¦Art¦Ms Elm¦1¦any labs", r"row 2, column E .* mean 'lab'"),
        ("Lessons", f"{LESSONS}7A¦Art¦any lab¦1", r"row 2, column C .*no teacher is of the kind"),
        ("Lessons", f"{LESSONS}7A¦Art¦Ms Elm¦1¦Lab 1 (cost x)", r"row 2, column E .*not 'x'"),
        ("Lessons", f'{LESSONS}"7\\A"¦Art¦Ms Elm¦1', r"row 2, column A .*backslash"),
        ("Groups", "class¦made of\n7A¦7B\n7B¦7A", r"row 2.*inside itself: '7.' holds"),
        ("Groups", "class¦split into\n7A¦7A boys, 7A girls", r"row 2, column B .*two groups"),
        ("Rooms", "room¦kind\nGym¦Gym", r"row 2, column B .*name of a room too"),
        ("Rooms", "room¦capacity\nGym¦5\ngym¦6", r"row 3, column B .*already holds 5"),
        ("Rules", "rule¦subject\nback to back¦Art", "row 2: rule back to back.*two members"),
        ("Rules", "rule¦tag\nends day¦hard", r"row 2, column B .*unknown tag 'hard'"),
        ("Rules", "rule¦each\ntogether¦pupil", r"row 2, column B .*choose from class, teacher"),
        ("Rules", "rule¦class¦min\nrest¦*¦0", r"row 2, column C .*from 1 to"),
    ],
)
def test_an_error_names_its_cell(read, sheet, rows, message):
    with pytest.raises(InputError, match=f"sheet {sheet}, {message}"):
        read(**{"Lessons": f"{LESSONS}7A¦Art¦Ms Elm¦1", "Rooms": ROOMS, sheet: rows})
