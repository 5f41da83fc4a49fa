"""How long a search takes that was given no limit."""

import pytest

import ilstq
from ilstq.search.open_end import MOST_SECONDS, OpenEnd


def limits(lessons, bests):
    """The end of each stretch, if each ends with the next of these hard and soft costs."""
    open_end = OpenEnd(lessons, now=0)
    ends = [open_end.limit]
    for best in bests:
        if not open_end.extend(best):
            return pytest.approx(ends)
        ends.append(open_end.limit)
    raise AssertionError("it would go on")


@pytest.mark.parametrize(("lessons", "usual"), [(10, 1), (600, 6), (5000, 10)])
def test_a_search_that_gains_less_than_a_hundredth_takes_the_usual_time(lessons, usual):
    assert limits(lessons, [(0, 1000), (0, 991)]) == [usual / 3, usual]


def test_a_search_goes_on_while_it_gains_but_not_past_the_cap():
    assert limits(600, [(0, 1000), (0, 989), (0, 989)]) == [2, 6, 14]
    assert limits(600, [(0, cost) for cost in range(9, 0, -1)]) == [2, 6, 14, 30, MOST_SECONDS]


def test_fewer_broken_rules_are_a_gain_whatever_the_soft_cost():
    assert limits(90, [(2, 0), (1, 50), (0, 99), (0, 99)]) == [1 / 3, 1, 7 / 3, 5]


def test_a_broken_timetable_gets_longer_unless_the_school_is_small():
    assert limits(90, [(1, 0)] * 9) == [1 / 3, 1]
    assert limits(300, [(1, 0)] * 9) == [1, 3, 7, 15]


@pytest.mark.parametrize("method", ["anneal", "ils-tq"])
@pytest.mark.parametrize(("gains", "stretches"), [(0, 2), (2, 4)])
def test_a_solve_follows_the_stretches(monkeypatch, example, method, gains, stretches):
    answers, ends, extend = iter([True] * gains + [False]), [], OpenEnd.extend

    def watched(self, best):
        ends.append(self.limit)
        return extend(self, best)

    monkeypatch.setattr("ilstq.search.open_end.USUAL_SECONDS", (0.15, 0.15))
    monkeypatch.setattr("ilstq.search.open_end.has_gained", lambda *_: next(answers))
    monkeypatch.setattr(OpenEnd, "extend", watched)
    result = ilstq.solve(example, method, initial=ilstq.solve(example, max_iterations=9).timetable)
    assert (result.stopped, len(ends)) == ("time", stretches)
    assert result.runtime >= ends[-1]
