"""Groups, pools, choices and the shapes of blocks."""

import pickle
from dataclasses import dataclass, replace

import numpy as np
import pytest

import ilstq
from ilstq import Choice, InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.model.requirement import Block, Resource

WEEK = Week(2, 4)
LABS = {"pools": {"Labs": ["L1", "L2", "L3"]}}
GROUPS = {"7": ["7A", "7B"], "7A": ["a1", "a2"], "7B": ["b1"], "Choir": ["a2", "b1"]}


def chemistry(choice=None, *school_rules, lessons=3, capacities=None, **more):
    each = Requirement("7A", "Ann", lessons, rooms=choice or Choice("Labs"), name="Chem", **more)
    return Instance(WEEK, [each], school_rules, standard_rules=False, capacities=capacities, **LABS)


def costs(school, slots, chosen=()):
    found = ilstq.evaluate(school, Timetable.from_slots(school, slots, chosen))
    return {term: cost for term, cost in found.costs.items() if cost}


@pytest.mark.parametrize(
    ("one", "other", "clashes"),
    [("a1", "a2", 0), ("7A", "7B", 0), ("7A", "a1", 1), ("7A", "Choir", 1), ("7", "Choir", 2)],
)
def test_classes_clash_in_each_smallest_group_that_they_share(one, other, clashes):
    school = Instance(WEEK, [Requirement(one, None, 1), Requirement(other, None, 1)], groups=GROUPS)
    assert costs(school, [[0], [0]]).get("class_clashes", 0) == 100_000 * clashes


def test_a_rule_on_a_class_holds_for_each_smallest_group():
    lessons = [Requirement("7A", None, 2, loads={"7A": 5}), Requirement("a1", None, 1)]
    both = rules.IdlePeriods(classes="7A", weight=1), rules.Workload(classes="7A", max=4, weight=1)
    school = Instance(WEEK, lessons, both, groups=GROUPS)
    assert costs(school, [[0, 3], [1]]) == {"idle_periods": 1 + 2, "workload": 2 + 1}
    assert [part.name for part in school.parts(Resource("class", "7"))] == ["a1", "a2", "b1"]
    assert school.attends[Resource("class", "Choir")] == (0,)


@pytest.mark.parametrize(
    ("choice", "picks", "expected"),
    [
        (Choice("Labs"), ["L1", "L2", "L3"], {}),
        (Choice("Labs"), ["L1", None, None], {"wrong_choices": 20_000}),
        (Choice("Labs", optional=True), ["L1", None, None], {}),
        (Choice("Labs", costs={"L2": 2, "L3": 5}), ["L2", "L2", "L3"], {"choice_costs": 9}),
        (Choice("Labs", costs={"Labs": 2, "L1": 0}), ["L1", "L2", "L3"], {"choice_costs": 4}),
        (Choice("Labs", same=True), ["L2", "L2", "L2"], {}),
        (Choice("Labs", same=True), ["L1", "L2", "L3"], {"split_choices": 20_000}),
    ],
)
def test_what_a_choice_is_short_for(choice, picks, expected):
    assert costs(chemistry(choice), [[0, 1, 4]], [picks]) == expected


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        (rules.Choose(among="L1", weight=1), 2),
        (rules.Choose(among="L1", optional=True, weight=1), 1),
        (rules.Choose(weight=1), 1),
        (rules.SameChoice(weight=1), 1),
        (rules.SameChoice(max=2, weight=1), 0),
        (rules.SameChoice(touching=True, weight=1), 1),
        (rules.Pin(slots=[("Mon", 1), ("Mon", 2)], using="L1", weight=1), 1),
        (rules.Unavailable(rooms="Labs", slots="Mon", weight=1), 2),
        (rules.Workload(rooms="L1", max=1, weight=1), 1),
        (rules.Workload(rooms="Labs", min=2, weight=1), 0 + 1 + 2),
    ],
)
def test_rules_see_the_picks(rule, expected):
    school = chemistry(Choice("Labs", optional=True), rule, lessons=4)
    assert sum(costs(school, [[0, 1, 4, 6]], [["L1", "L2", "L1", None]]).values()) == expected


def test_a_share_of_a_load_is_rounded_up():
    school = chemistry(None, rules.Workload(rooms="L1", max=1, weight=1), loads={"room": 5})
    assert costs(school, [[0, 2, 4]], [["L1", "L1", "L2"]]) == {"workload": 3}  # 10/3 - 1


def test_a_picked_room_clashes_with_a_fixed_one():
    lessons = [Requirement("7A", None, 1, rooms=rooms) for rooms in (Choice("Labs"), "L1")]
    school = Instance(WEEK, lessons, **LABS)
    assert "room_clashes" in costs(school, [[0], [0]], [["L1"], []])
    assert "room_clashes" not in costs(school, [[0], [0]], [["L2"], []])


def test_a_room_without_a_capacity_holds_anyone():
    school = chemistry(size=25, capacities={"L1": 24, "L2": 25})
    assert school.candidates == ((("L2", "L3"),),)
    assert costs(school, [[0, 1, 4]], [["L1", "L1", "L3"]]) == {"small_rooms": 20_000}
    assert costs(chemistry("L1", size=25, capacities={"L1": 24}), [[0, 1, 4]]) == {
        "small_rooms": 30_000
    }


def test_candidates_follow_each_requirements_size_and_rules():
    lessons = [
        Requirement(n, None, 1, rooms=Choice("Labs"), size=size)
        for n, size in enumerate([9, 30, 9])
    ]
    only = rules.Choose(classes="2", among="L3")
    school = Instance(WEEK, lessons, [only], capacities={"L1": 20}, **LABS)
    assert school.candidates == ((("L1", "L2", "L3"),), (("L2", "L3"),), (("L3",),))


def test_choices_get_roles():
    each = Requirement("7A", ["Ann", Choice("Bob")], 1, rooms=[Choice("L1"), Choice("L2")])
    assert [choice.role for choice in each.choices] == ["teacher", "room", "room 2"]
    assert (each.teachers, replace(each, lessons=2).choices) == (("Ann",), each.choices)


@pytest.mark.parametrize(
    ("school", "lengths"),
    [
        (chemistry("L1", blocks=(2, 1)), ()),
        (chemistry("L1", blocks=(2, 1), touch=True), (2, 1)),
        (chemistry("L1", touch=True), ()),
        (chemistry(), (1, 1, 1)),
        (chemistry(lessons=5, doubles=2), (2, 2, 1)),
        (chemistry(None, rules.Splits(max=1)), (3,)),
    ],
)
def test_shapes(school, lengths):
    assert school.shapes == (lengths,)


def test_blocks_that_touch_stay_two_only_with_touch():
    apart, merged = (chemistry("L1", blocks=(2, 1), touch=touch) for touch in (True, False))
    assert Timetable.from_slots(apart, [[0, 1, 2]]).blocks == ((Block(0, 2), Block(2, 1)),)
    assert [costs(each, [[0, 1, 2]]) for each in (apart, merged)] == [
        {},
        {"missing_blocks": 20_000},
    ]


def test_only_an_overnight_week_takes_a_block_through_the_night():
    lessons = [Requirement("7A", "Ann", 2)]
    school = Instance(Week(2, 4, closed=[("Tue", 1)], overnight=True), lessons)
    assert Timetable(school, [[(3, 2)]]).slots == [[3, 5]]
    with pytest.raises(InputError, match="the end of the day"):
        Timetable(Instance(WEEK, lessons), [[(3, 2)]])


@pytest.fixture
def timetable():
    school = chemistry(lessons=4, blocks=(2, 1, 1))
    return Timetable.from_slots(school, [[4, 1, 0]], [np.array(["L2", "L1", "L1"])])


def test_picks_go_with_their_blocks(timetable):
    assert timetable.blocks == ((Block(0, 2), Block(4, 1), Block(None, 1)),)
    assert timetable.chosen == ((("L1",), ("L2",), (None,)),)
    assert timetable.meetings(Resource("room", "L2")) == [(0, Block(4, 1), ("L2",))]
    assert [(row["day"], row["period"], row["room"]) for row in timetable.rows()] == [
        ("Mon", "1", "L1"), ("Mon", "2", "L1"), ("Tue", "1", "L2")
    ]  # fmt: skip


def test_picks_are_carried_by_role_while_the_room_exists(timetable):
    each = Requirement("7A", Choice("Ann"), 4, rooms=Choice("L1"), name="Chem")
    carried = timetable.carried_to(Instance(Week(2, 5), [each]))
    assert carried.placed == (((0, (None, "L1")), (1, (None, "L1")), (5, (None, None))),)
    shorter = timetable.carried_to(replace(timetable.instance, week=Week(1, 4)))
    assert shorter.left_out == (("Chem", "Tue", "1"),)


def test_everything_survives_pickling(timetable):
    extra = rules.DaysApart(min=2, weight=3), rules.Lunch(classes="7", slots=[("Mon", 1)])
    school = replace(timetable.instance, rules=extra, groups=GROUPS, capacities={"L1": 5})
    before = ilstq.evaluate(school, timetable := timetable.carried_to(school))
    copy = pickle.loads(pickle.dumps(timetable))
    assert (copy, hash(copy.instance)) == (timetable, hash(school))
    assert ilstq.evaluate(copy.instance, copy) == before
    assert (before.costs["days_apart"], before.breakdown["missed_lunches"]) == (3, 2)


@dataclass(frozen=True, kw_only=True)
class StartLate(rules.StartEarly):
    def deviation(self, seen):
        return len(early := [slot for slot in seen.busy if slot % 4 == 0]), early


@pytest.mark.parametrize("function", [ilstq.solve, ilstq.check, ilstq.lower_bound])
def test_only_evaluate_takes_a_rule_with_a_deviation_of_its_own(function):
    school = chemistry("L1", StartLate(teachers="Ann", weight=1))
    assert costs(school, [[0, 1, 4]]) == {"late_starts": 2}
    with pytest.raises(InputError, match="StartLate has a deviation of its own"):
        function(school)


def test_a_double_may_span_blocks_where_another_rule_cuts_them_apart():
    """Stored results have such doubles, and keep their cost."""
    lesson = Requirement("7", "Ada", 2, doubles=1, rooms=Choice(["L1", "L2"]))
    school = Instance(Week(1, 2), [lesson], [rules.BlockCount(length=2, max=0)])
    timetable = Timetable(school, [[(0, 1), (1, 1)]], chosen=[[("L1",), ("L1",)]])
    assert ilstq.evaluate(school, timetable).breakdown["missing_doubles"] == 0
