"""Our own schools as XHSTT: each rule costs the same there, or is refused with the cause."""

import random
from dataclasses import dataclass, replace

import pytest
from hypothesis import HealthCheck, assume, given, settings

import ilstq
from ilstq import Choice, InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.io.xhstt.converter import TOUCHING
from ilstq.io.xhstt.writer import archive
from tests.io.test_xhstt import check_syntax
from tests.schools import mixed_school, random_week, seeds

LAB = Choice("labs", costs={"B": 2})
EITHER = Choice(["T", "U"], same=True)
SCHOOL = Instance(
    Week(2, 4, closed=[("Tue", 4)]),
    [
        Requirement("half", "T", 3, name="art", tags="hard", rooms=LAB, size=20),
        Requirement("A", EITHER, 2, name="maths", tags="hard", loads={"teacher": 3}),
        Requirement("rest", "U", 2, name="music", touch=True, loads={"U": 1}),
    ],
    groups={"A": ["half", "rest"]},
    pools={"labs": ["A", "B"]},  # a room has the name of a class
    rooms=["hall"],
    standard_rules=False,
)
LUNCH = rules.Lunch(classes="A", slots=[("Mon", 2), ("Mon", 3), ("Tue", 2)], weight=3)


def any_timetable(school, rng):
    """With no two blocks of one requirement at once."""
    slots = [rng.sample(school.week.open, each.lessons) for each in school.requirements]
    chosen = []
    for candidates, each in zip(school.candidates, school.requirements, strict=True):
        picks = [tuple(map(rng.choice, candidates)) for _ in range(each.lessons)]
        chosen.append(picks if rng.random() < 0.3 else picks[:1] * each.lessons)
    return Timetable.from_slots(school, slots, chosen)


def both_costs(timetable, path):
    ilstq.write(timetable, path)
    check_syntax(path.read_bytes())
    both = ilstq.evaluate(timetable.instance, timetable), ilstq.evaluate(path, path)
    return [(evaluation.feasible, evaluation.soft) for evaluation in both]


@pytest.mark.parametrize(
    "rule",
    [
        LUNCH,
        rules.NoClashes(classes="A", teachers="*", rooms="labs", weight=3),
        rules.IdlePeriods(classes="A", min=1, max=1, daily=True, weight=3),
        rules.InARow(classes="A", tags="hard", max=1, weight=3),
        rules.InARow(teachers="T", max=2, once=True),
        rules.DailyLoad(rooms="labs", max=1, weight=3, penalty="quadratic"),
        rules.Workload(teachers="*", min=2, max=4, weight=3),
        rules.AtOnce(tags="hard", weight=3),
        rules.SlotsUsed(max=2, slots="Mon", weight=3, penalty="quadratic"),
        rules.InOrder(requirements=["music", "art", "maths"], min=1, max=2, weight=3),
        rules.DaysApart(requirements="maths", min=1),
        rules.Blocks(requirements="music", lengths=[2], weight=3),
        rules.Doubles(requirements="music", min=1, weight=3),
        rules.Choose(among="U", role="teacher", weight=3),
        rules.SameChoice(weight=3),
        rules.Capacity(weight=3),
    ],
    ids=lambda rule: type(rule).__name__,
)
def test_a_rule_costs_the_same(rule, tmp_path):
    base = replace(SCHOOL, capacities={"hall": 1})
    school, rng, costs = replace(base, rules=[rule]), random.Random(1), set()
    if isinstance(rule, rules.Capacity):
        school = replace(school, capacities={"A": 10})
    for _ in range(8):
        timetable = any_timetable(base, rng).carried_to(school)
        ours, theirs = both_costs(timetable, path := tmp_path / "out.xml")
        assert ours == theirs
        assert ilstq.read_timetable(path, school).placed == timetable.placed
        plain = ilstq.evaluate(base, timetable)
        costs.add(ours == (plain.feasible, plain.soft))
    assert False in costs  # the rule was broken at least once


@dataclass(frozen=True, kw_only=True)
class Own(rules.NoClashes):
    def deviation(self, seen):
        return 1, ()


@pytest.mark.parametrize(
    ("wishes", "why"),
    [
        ([rules.StartEarly(classes="A")], r"StartEarly: .* measures the same \(class half\)"),
        ([rules.IdlePeriods(teachers="T", days=[[("Mon", 1), ("Mon", 3)]])], "follow each other"),
        ([rules.IdlePeriods(classes="A"), LUNCH], "that a Lunch takes"),
        ([rules.IdlePeriods(classes="A", daily=True, weight=1, penalty="step")], "must be linear"),
        ([rules.DailyLoad(teachers="T", min=2, max=1, weight=1)], "minimum is above"),
        ([rules.PerDay(min=2, max=1, starts=True, weight=1)], "minimum is above"),
        ([rules.PerDay(max=1, group=True)], "may meet at the same time"),
        ([rules.Unavailable(teachers="T", slots="Mon", weight=1)], "may meet at the same time"),
        ([rules.InARow(teachers="T", max=1, once=True, weight=1)], "measures the same"),
        ([rules.DailyLoad(teachers="T", tags="hard", max=1)], "select by tags"),
        ([rules.Pin(requirements="art", slots=[("Mon", 1)], using="A")], "nothing for its using"),
        ([rules.InOrder(daily=True)], "nothing for its daily"),
        ([rules.AtOnce(max=2)], "nothing for its max"),
        ([rules.SameChoice(touching=True)], "nothing for its touching"),
        ([rules.Doubles(min=1, weight=1), rules.Placed(weight=1)], "blocks that stay out"),
        ([Own(teachers="T")], "a deviation of its own"),
    ],
)
def test_what_cannot_be_kept_is_refused_with_the_cause(wishes, why, tmp_path):
    with pytest.raises(InputError, match=why):
        ilstq.write(replace(SCHOOL, rules=wishes), tmp_path / "out.xml")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("blocks", "missing"), [([(0, 2)], 0), ([(0, 1), (1, 1)], 1)])
def test_doubles_in_chosen_rooms_keep_their_cost(blocks, missing, tmp_path):
    lessons = Requirement("7", None, 2, doubles=1, rooms=Choice(["Lab", "Hall"]))
    school = Instance(Week(1, 2), [lessons])
    timetable = Timetable(school, [blocks], chosen=[[("Lab",)] * len(blocks)])
    assert list(both_costs(timetable, tmp_path / "out.xml")) == [(True, missing)] * 2


@settings(
    suppress_health_check=list(HealthCheck)
)  # most random schools have a rule that is refused
@given(seeds)
def test_any_school_keeps_its_cost_or_says_why_not(tmp_path_factory, seed):
    school = mixed_school(seed, random_week(rng := random.Random(seed), rng.randint(1, 5), 3))
    try:
        _, notes = archive(school)
    except InputError as error:
        assume("XHSTT cannot keep" not in str(error))
        raise
    timetable = any_timetable(school, rng)
    ours, theirs = both_costs(timetable, tmp_path_factory.getbasetemp() / "converted.xml")
    if TOUCHING not in notes:
        assert ours[0] == theirs[0]
        broken = ilstq.evaluate(school, timetable).violations
        assert ours == theirs or any(v.hard and v.term.endswith("clashes") for v in broken)


def test_a_converted_benchmark_school_keeps_its_cost(data, tmp_path):
    school = ilstq.read(data / "saviniec" / "instances" / "CM-CECM-2011-N.xml")
    best = ilstq.read_timetable(data / "saviniec" / "best" / "CM-CECM-2011-N.csv", school)
    ilstq.write(best, path := tmp_path / "out.xml")
    assert ilstq.evaluate(path, path).cost == ilstq.evaluate(school, path).cost
    assert ilstq.evaluate(path, path).cost == ilstq.evaluate(school, best).cost > 0
