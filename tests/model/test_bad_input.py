"""Bad groups, pools and choices; missing values; and input past a limit."""

import pytest

from ilstq import Choice, InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.model import limits

WEEK = Week(2, 2)
MATHS = Requirement("7A", "Ann", 1, name="Maths")
CHEM = Requirement("7A", "Bob", 2, name="Chem", rooms=Choice(["L1", "L2"]))


def school(*school_rules, lessons=(MATHS, CHEM), **more):
    return Instance(WEEK, lessons, school_rules, **more)


def in_rooms(*rooms, **more):
    return school(lessons=[Requirement("7A", "Ann", 1, rooms=rooms)], **more)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: school(groups={"7A": ["x"], "x": ["7A"]}), "inside itself: '7A' holds 'x' holds"),
        (lambda: school(groups={"7A": []}), "group '7A' is empty"),
        (lambda: school(groups=["7A"]), "groups are a dict"),
        (lambda: school(pools={"Labs": []}), "pool 'Labs' is empty"),
        (lambda: school(pools={"*": ["L1"]}), r"a pool cannot have .* the name \*"),
        (lambda: in_rooms("Labs", pools={"Labs": ["L1"]}), r"use Choice\('Labs'\)"),
        (lambda: in_rooms(Choice("*")), "no room to choose from"),
        (lambda: in_rooms(Choice("L1", costs={"L2": 1})), "unknown candidate 'L2'"),
        (lambda: in_rooms(Choice("L1", role="x"), Choice("L2", role="x")), "the same role"),
        (lambda: school(capacities={"L1": -1}), "the capacity of L1 .* not -1"),
        (lambda: Choice([]), "at least one candidate"),
        (lambda: Choice({"L1": 2}), "give what they cost as costs="),
        (lambda: Choice([Choice("L1")]), "a choice is among names"),
        (lambda: Choice("L1", same="no"), "same must be True or False, not 'no'"),
        (lambda: Requirement("7A", "Ann", 1, touch="no"), "touch must be True or False"),
        (lambda: Requirement("7A", [["Ann", "Bob"]], 1), "one flat list"),
        (lambda: Requirement("7A", "Ann", 1, choices=Choice("L1")), "among the teachers or"),
        (lambda: Requirement("7A", "Ann", 1, loads={"Anne": 1}), "did you mean 'Ann'"),
        (lambda: Requirement("7A", "Ann", 2, blocks=2), r"such as \(2, 2, 1\), not 2"),
        (lambda: school(rules.SameStart(requirements="Chem")), "on Chem: .* at least two members"),
        (lambda: school(rules.DaysApart(requirements="Maths", min=1)), "at least two members"),
        (lambda: school(rules.SameStart(part="week")), "unknown part 'week'"),
        (lambda: school(rules.Placed(tags="x")), "unknown tag 'x'"),
        (lambda: school(rules.PerDay(days=3)), "a slot is a .* not 3"),
        (lambda: school(rules.SameChoice(role="teacher")), "no requirement has a choice with"),
        (lambda: school(rules.Choose(among="L3")), "unknown room 'L3'"),
        (lambda: school(rules.Pin(slots=[("Mon", 1)], using="L1")), "on Maths: unknown candidate"),
        (lambda: school(rules.Rest(teachers="Ann", min=3)), "at most 2"),
        (lambda: Instance(WEEK, [MATHS], 5), "5 is not one of the rules"),
        (lambda: Instance(WEEK, None), "no lessons"),
        (lambda: Timetable(school(), 5), "an entry for each of the 2 requirements"),
        (lambda: Timetable(school(), [[0], []]), "a block is a start and a length, not 0"),
        (lambda: Timetable.from_slots(school(), [None, []]), "a slot must be"),
        (lambda: Timetable.from_slots(school(), [[], [0]], [[], ["L3"]]), "unknown room 'L3'"),
        (lambda: Timetable.from_slots(school(), [[], [0, 1]], [[], ["L1"]]), "picks for each"),
        (lambda: Timetable.from_slots(school(), [[0], []], [["L1"], []]), "Maths has 0 choices"),
    ],
)
def test_bad_input_is_named(build, message):
    with pytest.raises(InputError, match=message):
        build()


def test_one_value_stands_for_a_list_of_one():
    assert Week(2, 4, breaks=3) == Week(2, 4, breaks=["3"])
    assert Instance(WEEK, MATHS, rules.Placed()) == Instance(WEEK, [MATHS], [rules.Placed()])


class NotAvailable:
    """Compares as `pandas.NA` does."""

    __hash__ = object.__hash__

    def __eq__(self, other):
        return self

    __ne__ = __eq__

    def __bool__(self):
        raise TypeError("neither true nor false")


missing = pytest.mark.parametrize("gap", [None, float("nan"), NotAvailable()])


@missing
def test_a_missing_value_is_never_a_name(gap):
    optional = "subject rooms max_per_day doubles blocks name tags size touch loads choices"
    gaps = dict.fromkeys(optional.split(), gap)
    assert Requirement(gap, ["Ann", gap], 1, **gaps) == Requirement([], "Ann", 1)
    gaps = dict.fromkeys(["costs", "same", "optional", "role", "kind"], gap)
    assert Choice(["L1", gap], **gaps) == Choice("L1")
    assert Week(2, 2, overnight=gap) == WEEK
    gaps = dict.fromkeys(["classes", "teachers", "rooms", "groups", "pools", "capacities"], gap)
    assert Instance(WEEK, [MATHS], gap, **gaps) == Instance(WEEK, [MATHS])
    assert school(capacities={"L1": gap, gap: 3}) == school()
    assert Timetable.from_slots(school(), [[], [0]], [[], [gap]]).placed[1] == ((0, (None,)),)
    assert rules.Placed(name=gap) == rules.Placed()


@missing
@pytest.mark.parametrize(
    "build",
    [
        lambda gap: Week(["Mon", gap], 2),
        lambda gap: Week(2, 2, breaks=[gap]),
        lambda gap: Week(["None", "nan"], 2, closed=[(gap, 1)]),
        lambda gap: Choice(gap),
        lambda gap: school(groups={gap: ["a"]}),
        lambda gap: school(groups={"7A": ["a", gap]}),
        lambda gap: school(pools={gap: ["L1"]}),
        lambda gap: school(pools={"Labs": gap}),
        lambda gap: rules.Placed(classes=[gap]),  # without the name it would hold for all
        lambda gap: rules.Placed(each=gap),
        lambda gap: rules.Placed(penalty=gap),
        lambda gap: school(rules.AllowedSlots(slots=[gap])),
    ],
)
def test_a_missing_value_is_refused_where_leaving_it_out_changes_the_meaning(build, gap):
    with pytest.raises(InputError):
        build(gap)


@pytest.mark.parametrize("gap", [float("nan"), NotAvailable()])
@pytest.mark.parametrize("field", ["classes", "weight", "hard", "slots", "days", "max"])
def test_a_rule_takes_no_mark_of_an_empty_cell(field, gap):
    kind = rules.AtOnce if field == "slots" else rules.PerDay
    with pytest.raises(InputError):
        school(kind(**{field: gap}))


def names(count, prefix=""):
    return [f"{prefix}{number}" for number in range(count)]


def singles(count, **more):
    return [Requirement("7A", None, 1, name=name, **more) for name in names(count)]


def layers():
    return dict.fromkeys(names(1_001, "g"), "all") | {"all": names(1_000)}


@pytest.mark.parametrize(
    ("limit", "build"),
    [
        (limits.PERIODS, lambda: Week(1, 33)),
        (limits.DAYS, lambda: Week(1025, 1)),
        (limits.SLOTS, lambda: Week(33, 32)),
        (limits.RESOURCES, lambda: school(groups={"7A": names(5_000)})),
        (limits.REQUIREMENTS, lambda: school(lessons=[MATHS] * 20_001)),
        (limits.LESSONS, lambda: Instance(Week(32, 32), [Requirement("A", "T", 1_000)] * 61)),
        (limits.CHOICES, lambda: in_rooms(*[Choice("L1")] * 65)),
        (
            limits.OPTIONS,
            lambda: school(lessons=singles(501, rooms=Choice("*")), rooms=names(4_000)),
        ),
        (limits.MEMBERSHIPS, lambda: school(groups=layers())),
        (limits.MEMBERSHIPS, lambda: school(lessons=singles(1_001), groups={"7A": names(1_000)})),
        (limits.PAIRS, lambda: school(rules.SameStart(), lessons=singles(1_500))),
        (limits.CHECKS, lambda: Instance(Week(64, 1), singles(320), [rules.AtOnce()] * 100)),
        (limits.WEIGHT, lambda: Choice("L1", costs={"L1": 10**9 + 1})),
        (limits.COUNT, lambda: rules.AtOnce(max=10**6 + 1)),
        (
            limits.TABLE_PERIODS,
            lambda: Instance(Week(1, 17), MATHS, rules.DayCost(classes="*", cost=len)),
        ),
    ],
)
def test_input_past_a_limit_is_refused_when_it_is_built(limit, build):
    with pytest.raises(InputError, match=f"(the limit is|to) {limit:,}($|, not)"):
        build()
