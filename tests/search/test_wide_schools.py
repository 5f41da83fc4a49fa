"""Every method and option carries groups, choices, relations, touching blocks and soft `Placed`."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

import ilstq
from ilstq import Choice, Instance, Requirement, Timetable, Week, rules
from tests.schools import HEURISTICS, any_school, plain_distance

every_method = pytest.mark.parametrize("method", HEURISTICS)
both_methods = pytest.mark.parametrize("method", ["anneal", "ils-tq"])

LAB, LINGUIST = Choice("labs", costs={"Lab 3": 2}), Choice(["Fay", "Gus"], same=True)
LESSONS = [
    Requirement("A1", "Ann", 2, rooms=LAB, name="Physics"),
    Requirement("A2", "Bob", 2, rooms=LAB, name="Biology", size=25),
    Requirement("B", "Cat", 4, rooms=LAB, name="Chemistry", blocks=(2, 2), touch=True),
    Requirement("A", LINGUIST, 3, name="French"),
    Requirement("B", LINGUIST, 3, name="German"),
    Requirement("A", "Dan", 4, name="Maths", max_per_day=2, doubles=1),
    Requirement("B", "Dan", 3, name="Algebra"),
    Requirement("Year", "Eve", 1, name="Assembly"),
    Requirement("B", "Eve", 2, name="Club"),
]
RULES = [
    rules.NoClashes(classes="*", teachers="*", rooms="*"),
    rules.Placed(requirements=[each.name for each in LESSONS[:-1]]),
    rules.Placed(requirements="Club", weight=4),
    rules.IdlePeriods(teachers="*", weight=3),
    rules.WorkingDays(teachers="*", weight=2),
    rules.Together(requirements=["Physics", "Biology"]),
    rules.AllowedSlots(requirements="Chemistry", slots="Wed"),
    rules.InOrder(requirements=["Assembly", "French"], weight=5),
    rules.DaysApart(requirements=["Assembly", "Physics"], min=1),
    rules.Pin(requirements="Assembly", slots=[("Mon", 2)]),
    rules.Pin(requirements="Physics", slots=[("Tue", 1)], using="Lab 3"),
]
SCHOOL = Instance(
    Week(3, 4),  # so B has a lesson too many, and Chemistry fills its Wednesday
    LESSONS,
    RULES,
    standard_rules=False,
    groups={"A": ["A1", "A2", "A3"], "Year": ["A", "B", "C"]},
    pools={"labs": ["Lab 1", "Lab 2", "Lab 3"]},
    capacities={"Lab 1": 20},
)


@pytest.fixture(scope="module")
def best():
    return ilstq.solve(SCHOOL, max_iterations=100, seed=1)


def lessons(timetable, name):
    return timetable.placed[[each.name for each in timetable.instance.requirements].index(name)]


def changed(*more):
    return replace(SCHOOL, rules=[*RULES, *more])


@every_method
def test_every_method_solves_it_and_reports_true_costs(method):
    bests = []
    result = ilstq.solve(SCHOOL, method, max_iterations=20, seed=1, on_best=bests.append)
    found = result.timetable
    assert result.feasible
    costs = [ilstq.evaluate(SCHOOL, each).cost for each in bests]
    assert costs == [entry.cost for entry in result.history[-len(costs) :]]
    assert (bests[-1], result.cost) == (found, result.history[-1].cost)
    assert lessons(found, "Assembly") == ((1, ()),)
    assert (4, ("Lab 3",)) in lessons(found, "Physics")
    assert ("Lab 1",) not in [picks for _, picks in lessons(found, "Biology")]
    assert found.blocks[2] == ((8, 2), (10, 2))
    assert len({picks for _, picks in lessons(found, "French")}) == 1
    assert len(lessons(found, "Club")) < 2


@every_method
def test_every_method_reports_true_costs_on_random_schools(method):
    first = 30 * list(HEURISTICS).index(method) + 1
    schools = [s for s in map(any_school, range(first, first + 30, 3)) if not ilstq.check(s)]
    assert schools
    for school in schools:
        result = ilstq.solve(school, method, max_iterations=2, seed=1)
        assert result.history[-1][3:] == (result.cost, result.feasible)


@every_method
def test_a_start_is_taken_whole_and_kept(best, method):
    options = {"initial": best.timetable, "seed": 2}
    unsearched = ilstq.solve(SCHOOL, method, max_iterations=0, **options)
    assert [entry.cost for entry in unsearched.history] == [best.cost]
    kept = ilstq.solve(SCHOOL, method, max_iterations=5, keep=100, **options)
    assert (kept.timetable, kept.changes) == (best.timetable, ())


@every_method
def test_a_replan_changes_only_the_room_that_is_lost(best, method):
    labs = dict(lessons(best.timetable, "Chemistry"))
    full, _ = lessons(best.timetable, "Physics")[-1]  # all three labs are taken then
    slot = 8 if full >= 10 else 10
    school = changed(rules.Unavailable(rooms=labs[slot], slots=[SCHOOL.week.names(slot)]))
    options = {"initial": best.timetable, "keep": 100, "max_iterations": 30, "seed": 1}
    result = ilstq.solve(school, method, **options)
    assert result.feasible
    assert result.timetable.slots == best.timetable.slots
    assert result.cost == result.history[-1].cost
    assert result.changes == result.moved
    assert list(map(str, result.moved)) == [
        f"Chemistry: Wed {period}, with another room or teacher" for period in (slot - 7, slot - 6)
    ]


@both_methods
def test_keep_weighs_a_room_as_it_does_a_time(method):
    school = Instance(
        Week(1, 1), [Requirement("A", "T", 1, rooms=Choice(["x", "y"], costs={"y": 5}))]
    )
    old = Timetable.from_slots(school, [[0]], [[("y",)]])
    for keep, room in (6, "y"), (4, "x"):
        result = ilstq.solve(school, method, initial=old, keep=keep, max_iterations=9, seed=1)
        assert result.timetable.chosen == (((room,),),)
        assert result.history[-1].cost == result.cost


@both_methods
def test_a_start_with_lessons_left_out_never_ends_worse(method):
    wishes = [
        rules.Placed(weight=1),
        rules.Splits(max=2),
        rules.Unavailable(teachers="T", slots="*", weight=5),
    ]
    school = Instance(Week(1, 3), [Requirement("A", "T", 2)], wishes, standard_rules=False)
    start = Timetable.from_slots(school, [[]])
    assert ilstq.solve(school, method, initial=start, max_iterations=3, seed=1).cost == 2


@both_methods
def test_a_stop_rule_ends_it(method):
    result = ilstq.solve(SCHOOL, method, max_iterations=50, stop=lambda p: p.iterations > 9, seed=1)
    assert (result.stopped, result.feasible) == ("rule", True)
    assert result.cost == result.history[-1].cost


def test_two_workers_repeat(best):
    one, two = (ilstq.solve(SCHOOL, max_iterations=100, workers=2, seed=1) for _ in range(2))
    assert one.timetable == two.timetable
    assert (one.feasible, one.cost) == (True, one.history[-1].cost)


def test_the_handle_scores_what_it_applies(best):
    def kick(state):
        for row in range(len(SCHOOL.classes)):
            a, b = state.random_slots()
            listed, deltas = state.components(a, b), state.deltas(a, b)
            assert deltas.tolist() == [state.delta(component) for component in listed]
            for component in listed[:1]:
                cost = state.cost
                assert state.apply(component) == deltas[0] == state.cost - cost
            before = state.timetable()
            assert state.swap_cells(row, a, b) or state.timetable() == before
            now = ilstq.evaluate(SCHOOL, state.timetable())
            assert (state.cost == now.soft) == now.feasible
            assert state.distance() == plain_distance(state.timetable(), state.anchor())
            state.trace.append(state.distance())

    result = ilstq.solve(
        SCHOOL, perturbation=kick, initial=best.timetable, max_iterations=4, seed=1
    )
    assert any(result.trace)


def test_a_study_stores_the_picks(tmp_path):
    with ThreadPoolExecutor(1) as pool:
        options = {"seeds": 1, "max_iterations": 20, "output": tmp_path, "executor": pool}
        ilstq.compare(SCHOOL, ["anneal", "sai"], **options)
    study = ilstq.Study.load(tmp_path)
    assert len(study.rows) == 2
    for row in study.rows:
        result = ilstq.solve(SCHOOL, row.method, max_iterations=20, seed=row.seed)
        assert study.timetable(SCHOOL, row.method, row.seed) == result.timetable
        assert (row.feasible, row.cost) == (True, result.cost)


def test_school_timetable_and_result_are_pickled(best):
    school, timetable, result = (
        pickle.loads(pickle.dumps(x)) for x in (SCHOOL, best.timetable, best)
    )
    assert (school, timetable, result) == (SCHOOL, best.timetable, best)
    assert ilstq.evaluate(school, timetable).violations == best.violations
    assert ilstq.solve(school, max_iterations=100, seed=1).timetable == timetable
