"""Each step of presolve by itself, and all of them against brute force."""

import os
from collections import Counter
from dataclasses import replace
from unittest import mock

import pytest

from ilstq import Choice, Instance, Requirement, Timetable, Week, rules
from ilstq.exact.build import assignment_of, model_of
from ilstq.exact.calendar import mask_of
from ilstq.exact.presolve import SEARCH_STEPS, STEPS, cuts, domains, presolve, terms, ties
from ilstq.layout.program import Program
from ilstq.layout.values import values_of
from ilstq.model.requirement import Block
from ilstq.model.scoring import score
from tests.analysis.tiny import is_searched
from tests.exact.brute_force import school_and_timetables
from tests.schools import placed_state

SCHOOLS = int(os.environ.get("ILSTQ_EXAMPLES", "60"))
NO_CLASHES = rules.NoClashes(classes="*", teachers="*")


def lessons(name, count, **more):
    """A requirement with a class and a teacher of its own."""
    return Requirement(f"class {name}", f"teacher {name}", count, name=name, **more)


def around(step, requirements, own_rules=(), *, week=None, standard_rules=True, **more):
    """The model of a school just before a step, and just after it."""
    week = week or Week(2, 3)
    school = Instance(week, requirements, own_rules, standard_rules=standard_rules, **more)
    earlier = STEPS[: STEPS.index(step)] if step in STEPS else ()
    before = presolve(model_of(school), earlier)
    return before, step(before)


def each(model, field):
    return [getattr(event, field) for event in model.events]


def monday(*periods):
    return [("Mon", period) for period in periods]


def test_a_search_leaves_out_only_lessons_that_have_a_price():
    priced = [rules.Placed(requirements="p", weight=5)]
    both = [lessons("p", 2), lessons("q", 2)]
    before, after = around(domains.restrict_to_searched, both, priced, standard_rules=False)
    assert each(before, "may_stay_out") == each(before, "irregular") == [True, True]
    assert each(after, "may_stay_out") == [True, False]
    assert each(after, "irregular") == [False, False]


def test_only_a_hard_rule_places_lessons():
    placed = [rules.Placed(requirements="p"), rules.Placed(requirements="q", weight=5)]
    three = [lessons(name, 1) for name in "pqr"]
    _, after = around(domains.place_lessons, three, placed, standard_rules=False)
    assert each(after, "may_stay_out") == [False, True, True]


@pytest.mark.parametrize(
    ("overnight", "irregular"), [(False, [False, True, False]), (True, [True, True, False])]
)
def test_blocks_cannot_overlap_where_a_clash_is_forbidden(overnight, irregular):
    clashes = [rules.NoClashes(teachers="teacher p"), rules.NoClashes(teachers="*", weight=9)]
    three, week = (
        [lessons("p", 2), lessons("q", 2), lessons("r", 1)],
        Week(2, 3, overnight=overnight),
    )
    _, after = around(domains.forbid_overlaps, three, clashes, week=week, standard_rules=False)
    assert each(after, "irregular") == irregular


def test_a_choice_keeps_the_candidates_that_no_hard_rule_forbids():
    large = lessons("p", 1, rooms=Choice(["Den", "Lab", "Hall"], costs={"Hall": 3}), size=20)
    rooms = {"rooms": ["Den", "Lab", "Hall", "Gym"], "capacities": {"Den": 10}}
    before, after = around(domains.narrow_choices, [large], **rooms)
    den, lab, hall, gym = ((number,) for number in range(2, 6))
    assert before.events[0].choices == ((den, lab, hall, gym, ()),)
    assert after.events[0].choices == ((lab, hall),)


def test_hard_rules_ban_slots_and_starts():
    bans = [
        rules.Unavailable(teachers="teacher p", slots=monday(1)),
        rules.Unavailable(teachers="teacher p", slots=monday(2), weight=4),
        rules.AllowedSlots(slots=[("Tue", 2)], starts=True, length=2),
    ]
    _, after = around(domains.ban_starts, [lessons("p", 3, touch=True)], bans)
    (event,) = after.events
    assert event.starts(after.calendar, 1) == mask_of([1, 2, 3, 4, 5])
    assert event.starts(after.calendar, 2) == mask_of([4])


def test_only_hard_rules_settle_a_cut():
    three = [lessons(name, 4, touch=True) for name in "pqr"]
    shaping = [
        rules.Splits(requirements="p", shortest=2, longest=2),
        rules.Splits(requirements="q", shortest=2, longest=2, weight=1),
        rules.Splits(requirements="r", longest=2),
    ]
    _, after = around(cuts.settle_cuts, three, shaping)
    assert each(after, "lengths") == [(2, 2), (), ()]
    assert each(after, "likely_lengths") == [(), (2, 2), (1, 1, 1, 1)]
    assert each(after, "longest") == [2, 3, 2]


def test_terms_that_differ_only_in_their_penalty_suggest_different_cuts():
    shaping = [
        rules.BlockCount(length=2, min=2, weight=2),
        rules.BlockCount(requirements="p", length=1, min=4, weight=2),
        rules.BlockCount(requirements="q", length=1, min=4, weight=2, penalty="step"),
    ]
    _, after = around(cuts.settle_cuts, [lessons(name, 4, touch=True) for name in "pq"], shaping)
    assert each(after, "likely_lengths") == [(1, 1, 1, 1), (2, 2)]


def test_a_cut_that_no_term_sees_is_chosen():
    three = [
        lessons("p", 3, touch=True),
        lessons("q", 3, rooms=Choice(["Lab", "Hall"])),
        lessons("r", 3, touch=True),
    ]
    wish = rules.BlockCount(requirements="r", length=2, min=1, weight=1)
    before, after = around(cuts.ignore_unseen_cuts, three, [wish])
    assert each(before, "cut_freely") == [True, True, True]
    assert each(after, "cut_freely") == [False, True, True]
    assert each(after, "lengths") == [(), (1, 1, 1), ()]


def test_runs_are_blocks_if_no_two_blocks_share_a_day():
    three = [lessons(name, 3, touch=True) for name in "pqr"]
    daily = [
        rules.PerDay(requirements="p", max=1, starts=True),
        rules.PerDay(requirements="q", max=1, starts=True, weight=1),
        rules.PerDay(requirements="r", max=2, starts=True),
    ]
    before, after = around(cuts.let_runs_be_blocks, three, daily)
    assert each(before, "cut_freely") == [True, True, True]
    assert each(after, "cut_freely") == [False, True, True]


def test_only_hard_rules_tie_events():
    six = [*(lessons(name, 2) for name in "pqrs"), lessons("t", 1), lessons("u", 1)]
    links = [
        rules.Together(requirements=["p", "q"]),
        rules.Together(requirements=["r", "s"], weight=7),
        rules.SameStart(requirements=["t", "u"]),
    ]
    _, after = around(ties.tie_events, six, links)
    assert after.ties == ((0, 1), (4, 5))


def test_a_pin_is_fixed_only_where_its_block_is_certain():
    four = [
        lessons("p", 2),
        lessons("q", 2),
        lessons("r", 2, blocks=[2]),
        lessons("s", 2, touch=True),
    ]
    pins = [
        rules.Pin(requirements=["p", "s"], slots=monday(2)),
        rules.Pin(requirements="q", slots=monday(2), weight=3),
        rules.Pin(requirements="r", slots=monday(2, 3)),
        rules.BlockCount(requirements="s", length=2, min=1, weight=1),
    ]
    _, after = around(ties.fix_pins, four, pins)
    assert each(after, "fixed") == [((1, 1),), (), ((1, 2),), ()]


def test_groups_with_the_same_lessons_share_their_terms():
    both = [Requirement("7", None, 2), Requirement("7c", None, 1)]
    wish = [rules.IdlePeriods(classes="7", weight=5)]
    groups = {"7": ["7a", "7b", "7c"]}
    before, after = around(terms.merge_alike, both, wish, groups=groups, standard_rules=False)
    assert [term.weight for term in before.terms] == [5, 5, 5]
    assert [(term.weight, term.events) for term in after.terms] == [(10, (0,)), (5, (0, 1))]


def test_terms_that_can_cost_nothing_are_dropped():
    given = [
        rules.PerDay(requirements="p", max=1, weight=1),
        rules.PerDay(requirements="p", max=2, weight=2),  # it has only two lessons
        rules.IdlePeriods(teachers="teacher p", weight=0),
        rules.Together(requirements=["p", "q"]),
        rules.Placed(),
        NO_CLASHES,
    ]
    both = [lessons("p", 2), lessons("q", 2)]
    _, after = around(terms.drop_idle_terms, both, given, standard_rules=False)
    constraints = Instance(Week(2, 3), both, given, standard_rules=False).constraints
    assert {constraints[term.constraint].rule for term in after.terms} == {given[0], NO_CLASHES}


def test_presolve_holds_back_for_an_assignment_to_keep():
    school = Instance(Week(2, 3), [lessons("p", 4, touch=True, blocks=[2, 2])])
    broken = assignment_of(Timetable(school, [[Block(0, 3), Block(None, 1)]]))
    assert not admits(presolve(model_of(school)), broken)
    (event,) = presolve(model_of(school), keep=broken).events
    assert (event.may_stay_out, event.lengths, event.longest >= 3) == (True, (), True)


def admits(model, assignment):
    """Whether an assignment keeps all that the docstrings of `Event` and `Model` promise."""
    calendar = model.calendar
    slots = [sorted(slots_of(calendar, blocks)) for blocks in assignment]
    are_tied = all(slots[number] == slots[tie[0]] for tie in model.ties for number in tie)
    pairs = zip(model.events, assignment, strict=True)
    return are_tied and all(is_value_of(calendar, event, blocks) for event, blocks in pairs)


def slots_of(calendar, blocks):
    placed = [block for block in blocks if block.start is not None]
    return [slot for block in placed for slot in calendar.cover(block.start, block.length)]


def is_value_of(calendar, event, blocks):
    slots = slots_of(calendar, blocks)
    placed = sorted((start, length) for start, length, _ in blocks if start is not None)
    lengths = tuple(sorted((block.length for block in blocks), reverse=True))
    is_regular = len(set(slots)) == len(slots) and all(
        length <= calendar.longest_from[start] for start, length in placed
    )
    if event.cut_freely:
        is_cut_well = lengths[0] <= event.longest and set(event.fixed) <= set(placed)
    else:
        is_cut_well = not is_regular or placed == calendar.runs(slots, event.longest)
        is_cut_well = is_cut_well and len(blocks) <= len(placed) + 1
    starts = [(calendar.size if start is None else start, length) for start, length, _ in blocks]
    picks = [pair for block in blocks for pair in zip(block.picks, event.choices, strict=True)]
    return (
        is_cut_well
        and event.lengths in ((), lengths)
        and (event.irregular or is_regular)
        and (event.may_stay_out or len(placed) == len(blocks))
        and not mask_of(slots) & event.banned_slots
        and not any(event.bans(length) >> start & 1 for start, length in starts)
        and all(set(calendar.cover(*fixed)) <= set(slots) for fixed in event.fixed)
        and all(pick in options for pick, options in picks)
    )


def check_each_step(school, found):
    """Assert that no step loses a feasible timetable. Return the steps that changed the model."""

    def outcomes(timetables):
        return {(cost, repr(timetable.slots)) for cost, timetable, _ in timetables}

    model, changing = model_of(school), []
    left = [(cost, timetable, assignment_of(timetable)) for cost, timetable in found]
    assert all(admits(model, assignment) for _, _, assignment in left)
    for step in STEPS:
        narrowed = step(model)
        kept = [each for each in left if admits(narrowed, each[2])]
        if step is cuts.ignore_unseen_cuts:  # it breaks a symmetry
            assert outcomes(kept) == outcomes(left), step.__name__
        else:
            assert kept == left, step.__name__
        if narrowed != model:
            changing.append(step)
            check_costs(school, SEARCH_STEPS[: SEARCH_STEPS.index(step) + 1], kept)
        model, left = narrowed, kept
    return changing


def check_costs(school, steps, timetables):
    """Assert that the core gives some of the timetables their cost, after only these steps."""
    with mock.patch("ilstq.layout.program.SEARCH_STEPS", steps):
        program = Program(school)
    model = program.plan.model
    held = [each for each in timetables if is_searched(each[1]) and admits(model, each[2])]
    for cost, _, assignment in held[:: len(held) // 10 + 1]:
        state = placed_state(program, values=values_of(program.plan, assignment))
        assert program.split(state.cost) == (0, cost), steps[-1].__name__


def with_one_block_a_day(school, found):
    """The school with a rule that random draws seldom give, and what is still feasible."""
    stricter = replace(school, rules=[*school.rules, rules.PerDay(max=1, starts=True)])
    carried = ((cost, timetable.carried_to(stricter)) for cost, timetable in found)
    return stricter, [(cost, timetable) for cost, timetable in carried if score(timetable).feasible]


def test_each_step_keeps_every_feasible_timetable_and_its_cost():
    changing = Counter()
    for seed in range(105, 105 + SCHOOLS):
        school, found = school_and_timetables(seed)
        if found:
            changing.update(check_each_step(school, found))
        if found and seed % 4 == 3:
            changing.update(check_each_step(*with_one_block_a_day(school, found)))
    assert [step.__name__ for step in STEPS if not changing[step]] == []
