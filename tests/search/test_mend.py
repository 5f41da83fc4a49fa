"""How a search reaches its first feasible timetable."""

from dataclasses import replace

import pytest

import ilstq
from ilstq import Instance, Requirement, Timetable, Week, rules
from ilstq.layout.program import Program
from ilstq.search import anneal, mend, parameters


def mend_with(monkeypatch, **changes):
    mending = replace(parameters.TUNED.mending, **changes)
    monkeypatch.setattr(parameters, "TUNED", replace(parameters.TUNED, mending=mending))


def test_a_generous_limit_does_not_delay_the_first_feasible_timetable(example):
    short, long = (
        ilstq.solve(example, time_limit=seconds, target=10**9, seed=1) for seconds in (20, 600)
    )
    assert (short.stopped, short.feasible) == ("target", True)
    assert (long.timetable, long.evaluations) == (short.timetable, short.evaluations)


def test_a_week_is_mended_by_way_of_a_broken_day(monkeypatch):
    """No lesson can leave either day alone, and all have to end on the same one."""
    mend_with(monkeypatch, temperature=1e-6)
    lessons = [Requirement(name, "T", 1) for name in "ABCDEFGH"]
    musts = [rules.WorkingDays(teachers="T", max=1), rules.DailyLoad(teachers="T", min=4)]
    school = Instance(
        Week(3, 8), lessons, [*musts, rules.NoClashes(teachers="T")], standard_rules=False
    )
    start = Timetable.from_slots(school, [[slot] for slot in (0, 2, 4, 6, 8, 10, 12, 14)])
    result = ilstq.solve(school, initial=start, max_iterations=200, target=0, seed=1)
    assert result.feasible


@pytest.mark.parametrize("given", [False, True])
def test_an_attempt_that_is_stuck_starts_afresh_with_more_patience(monkeypatch, given):
    triangle = [Requirement(list(pair), pair, 1) for pair in ("AB", "BC", "CA")]
    school = Instance(Week(1, 2), triangle)  # it needs three slots, which `check` does not see
    start = Timetable.from_slots(school, [[0], [1], [1]]) if given else None
    starts, moves, place = [], [], mend.place

    def watched(state, start):
        starts.append(start)
        moves.append(state.evaluations)
        place(state, start)

    monkeypatch.setattr(mend, "place", watched)
    mend_with(monkeypatch, step_moves=64, patience=300, patience_growth=1.5)
    assert not ilstq.solve(school, initial=start, max_iterations=400, seed=1).feasible
    assert starts == [Program(school, start).start] * len(starts)
    assert moves[4] - moves[3] > 2 * (moves[1] - moves[0]) > 0


@pytest.mark.parametrize(("lull", "share"), [(0, 0.6), (2, 0.9)])
def test_mending_outlasts_its_share_only_while_it_gains(monkeypatch, lull, share):
    """With a lull of 0 it never counts as gaining, and with 2 always."""
    triangle = [Requirement(list(pair), pair, 1) for pair in ("AB", "BC", "CA")]
    spent = []
    monkeypatch.setattr(anneal, "mend", lambda *a: spent.append(mend.mend(*a)) or spent[-1])
    mend_with(monkeypatch, lull=lull, step_moves=64)
    ilstq.solve(Instance(Week(1, 2), triangle), max_iterations=400, seed=1)
    assert spent == [pytest.approx(400 * share, abs=2)]
