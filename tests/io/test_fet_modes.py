"""FET 7 judges how files with half days or terms are read."""

from functools import partial

import pytest

import ilstq
from ilstq.io.fet import kinds
from ilstq.io.fet.modes import Mode
from tests import referee
from tests.fet_cases import CASES, HARD, LONG, THREE, TWO, Case
from tests.fet_files import constraint, locks, school
from tests.io.test_fet_referee import PATIENCE, WEIGHT, ours

HALVES = "Mam", "Mpm", "Tam", "Tpm", "Wam", "Wpm"
MODE = "<Mode>Mornings_Afternoons</Mode>"
TERMS = (
    "<Mode>Terms</Mode>"
    "<Number_of_Terms>3</Number_of_Terms><Number_of_Days_Per_Term>2</Number_of_Days_Per_Term>"
)
ADA = "<Name>Ada</Name>"


def with_halves(activities, *constraints, days=HALVES, behaviour="Unrestricted"):
    tag = "Mornings_Afternoons_Behavior"
    text = school(activities, *constraints, days=days, mode=MODE)
    return text.replace(ADA, f"{ADA}<{tag}>{behaviour}</{tag}>")


def with_terms(activities, *constraints):
    return school(activities, *constraints, days=HALVES, mode=TERMS)


def verdicts(folder, make, activities, constraints, places, seconds=10.0):
    """Our total of soft conflicts and FET's, or None for a refusal, and the time that FET took."""
    activities = [*activities, *[{}] * (len(places.split()) - len(activities))]
    text = make(activities, *constraints, *locks(places))
    total = ours(folder, text, make(activities, *constraints))
    run = referee.fet_cl(folder / "locked.fet", folder, seconds, grace=0, program=referee.FET_7)
    return total, run.soft, run.seconds


def judge(folder, make, case):
    def both(weight, places, *seconds):
        own = [constraint(case.kind, weight, **case.tags)] * bool(case.kind)
        return verdicts(folder, make, case.activities, [*own, *case.also], places, *seconds)

    *kept, seconds = both(100, case.kept)
    assert kept == [0, 0]
    assert both(100, case.broken, PATIENCE * seconds)[:2] == (None, None)
    if case.soft:
        assert both(WEIGHT, case.broken)[:2] == (case.soft * WEIGHT / 100,) * 2


def of_people():
    for who, named in {"Teacher": {"Teacher": "Ada"}, "StudentsSet": {"Students": "7"}}.items():
        each = 1 if who == "Teacher" else 2  # each of the two groups pays
        daily, tagged = {"Maximum_Hours_Daily": 2}, {"Activity_Tag": "Hard"}
        exception = "Allow_Afternoon_Morning_Afternoon_Morning_Exception"
        least = {"Minimum_Hours_Daily": 1, "Allow_Empty_Days": True}
        least = constraint(f"{who}MinHoursDaily", **named, **least | {"Minimum_Hours_Daily": 2})
        gaps = constraint(f"{who}MaxGapsPerWeek", **named, Max_Gaps=5)
        mornings = {"Minimum_Hours_Per_Morning": 3, "Allow_Empty_Mornings": True}
        cases = [
            Case("MaxHoursDailyRealDays", daily, "Mam1 Tam1 Tpm1", "Mam1 Mpm1 Mpm3", each, [LONG]),
            Case(
                "ActivityTagMaxHoursDailyRealDays",
                tagged | daily,
                "Mpm1 Tam1 Mam1",
                "Mam1 Mpm1 Tam1",
                each,
                [LONG | HARD] * 2,
            ),
            Case("MaxRealDaysPerWeek", {"Max_Days_Per_Week": 1}, "Mam1 Mpm1", "Mpm1 Tam1"),
            Case(
                "MaxMorningsPerWeek",
                {"Max_Mornings_Per_Week": 1},
                "Mpm1 Tpm1 Wam1",
                "Mam1 Tam1 Tpm1",
            ),
            Case(
                "MaxAfternoonsPerWeek",
                {"Max_Afternoons_Per_Week": 1},
                "Mam1 Tam1 Tpm1",
                "Mpm1 Tpm1 Wam1",
            ),
            Case(
                "MaxThreeConsecutiveDays",
                {exception: False},
                "Mam1 Mpm1 Tam1 Wam1",
                "Mpm1 Tam1 Tpm1 Wam1",
            ),
            Case(
                "MaxThreeConsecutiveDays",
                {exception: True},
                "Mpm1 Tam1 Tpm1 Wam1",
                "Mam1 Mpm1 Tam1 Tpm1",
            ),
            Case(
                "MinHoursPerMorning",
                mornings,
                "Mam1 Mpm1 Mam3",
                "Mam1 Mpm1 Mpm3",
                None,
                [LONG] * 2,
                (least,),
            ),
            Case(
                "MinRestingHoursBetweenMorningAndAfternoon",
                {"Minimum_Resting_Hours": 2},
                "Mam5 Mpm2 Mpm6 Tam1",
                "Mam5 Mpm1 Mpm6 Tam1",
            ),
        ]
        if who == "Teacher":
            cases += [
                Case("MinRealDaysPerWeek", {"Minimum_Days_Per_Week": 2}, "Mpm1 Tam1", "Mam1 Mpm1"),
                Case("MaxZeroGapsPerAfternoon", {}, "Mam1 Mam3", "Mpm1 Mpm3", also=(gaps,)),
            ]
        else:
            every_day = {"Minimum_Hours_Daily": 1, "Allow_Empty_Days": False}
            cases.append(Case("MinHoursDaily", every_day, "Mam1 Tpm1 Wam1", "Mam1 Mpm1 Tam1"))
        for case in cases:
            yield case._replace(kind=who + case.kind, tags=named | case.tags)
            yield case._replace(kind=("Teachers" if who == "Teacher" else "Students") + case.kind)


def min_days(weight, ids, *, touch):
    tags = {"Consecutive_If_Same_Day": touch, "MinDays": 1}
    return constraint("MinDaysBetweenActivities", weight, **ids, **tags)


APART = TWO | {"Consecutive_If_Same_Day": False, "MinDays": 2}
HALF_DAY_CASES = [
    *of_people(),
    Case("MinDaysBetweenActivities", APART, "Mpm1 Wam1", "Mam1 Tpm1", 1),
    Case("MaxDaysBetweenActivities", TWO | {"MaxDays": 1}, "Mam1 Tpm1", "Mpm1 Wam1", 1),
    Case("", {}, "Mam5 Mam6", "Mam6 Mpm1", also=(min_days(0, TWO, touch=True),)),
    Case("", {}, "Mam1 Mpm1 Tam1", "Mam1 Mam3 Mpm1", also=(min_days(0, THREE, touch=False),)),
]
TERM_CASES = [
    Case(
        "ActivitiesMaxInATerm",
        THREE | {"Max_Number_of_Activities_in_A_Term": 2},
        "Mam1 Mpm1 Tam1",
        "Mam1 Mam3 Mpm1",
        None,
        [LONG] * 3,
    ),
    Case(
        "ActivitiesOccupyMaxTerms",
        TWO | {"Max_Number_of_Occupied_Terms": 1},
        "Mam1 Mpm1",
        "Mpm1 Tam1",
    ),
]


@referee.needs_fet_7
@pytest.mark.parametrize(
    ("make", "case"),
    [(with_halves, case) for case in HALF_DAY_CASES] + [(with_terms, case) for case in TERM_CASES],
    ids=[case.kind for case in HALF_DAY_CASES + TERM_CASES],
)
def test_fet_agrees_when_a_constraint_is_kept_and_when_it_is_broken(make, case, tmp_path):
    judge(tmp_path, make, case)


def test_every_kind_of_another_mode_has_a_case():
    others = {name for name, kind in kinds.KINDS.items() if Mode.OFFICIAL not in kind.modes}
    assert others <= {case.kind for case in HALF_DAY_CASES + TERM_CASES}


@referee.needs_fet_7
@pytest.mark.parametrize(
    ("behaviour", "kept", "broken"),
    [
        ("Exclusive", "Mpm1 Tam1", "Mam1 Mpm1"),
        ("One day exception", "Mam1 Mpm1 Tam1 Wpm1", "Mam1 Mpm1 Tam1 Tpm1"),
    ],
)
def test_fet_agrees_on_a_teacher_s_behaviour(behaviour, kept, broken, tmp_path):
    judge(tmp_path, partial(with_halves, behaviour=behaviour), Case("", {}, kept, broken))


ORDINARY = [
    case
    for case in CASES
    if case.kind in kinds.KINDS and Mode.MORNINGS_AFTERNOONS in kinds.KINDS[case.kind].modes
]


@referee.needs_fet_7
@pytest.mark.parametrize("case", ORDINARY, ids=lambda case: case.kind)
def test_fet_agrees_on_the_ordinary_kinds_where_mon_and_tue_are_one_day(case, tmp_path):
    make = partial(with_halves, days=("Mon", "Tue", "Wed", "Thu"))
    seconds = PATIENCE * verdicts(tmp_path, make, [], [], "Mon1")[2]
    own = [constraint(case.kind, **case.tags), *case.also]
    for places in case.kept, case.broken:
        total, theirs, _ = verdicts(tmp_path, make, case.activities, own, places, seconds)
        if total is not None and theirs is None:  # it may only have been slow
            theirs = verdicts(tmp_path, make, case.activities, own, places)[1]
        assert total == theirs


def read(folder, text):
    (file := folder / "school.fet").write_text(text, encoding="utf-8")
    return ilstq.read(file)


@referee.needs_fet_7
@pytest.mark.parametrize(
    ("version", "kept", "broken"),
    [("algeria", "Mam1 Mpm1 Tam1", "Mam1 Mam2 Mpm1"), ("morocco8", "Mam1 Mam2 Tpm1", "Mam1 Mpm1")],
)
def test_fet_agrees_on_the_files_of_its_old_versions(version, kept, broken, tmp_path):
    def make(activities, *constraints):
        text = school(activities, *constraints, days=HALVES, mode="")
        return text.replace("6.8.5", f"5.27.3-{version}")

    judge(tmp_path, make, Case("TeachersMaxHoursDaily", {"Maximum_Hours_Daily": 2}, kept, broken))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (with_halves([{}], days=HALVES[:3]), "the number of days must be even"),
        (with_halves([{}], behaviour="Sometimes"), "Mornings_Afternoons_Behavior"),
        (school([{}], mode=TERMS), "3 terms of 2 days are not its 3 days"),
        (
            school([{}], constraint("TeachersMaxAfternoonsPerWeek", Max_Afternoons_Per_Week=1)),
            "TeachersMaxAfternoonsPerWeek in this mode",
        ),
    ],
    ids=["odd days", "behaviour", "terms", "kind"],
)
def test_a_file_that_does_not_fit_its_mode_is_refused(tmp_path, text, message):
    with pytest.raises(ilstq.InputError, match=message):
        read(tmp_path, text)
