# Goals lead a row across the plateaus of its rules. They are a part of the energy, and of no cost.
#
# A limit on working days gives no reward for a lesson that leaves a day, unless it is the last. A
# least load on a day even punishes the first lesson that comes. So a row whose defect lasts gets a
# *goal*: some periods of one day to empty or to fill, which would mend it. Each step that is left
# before the last weighs a share of the defect.

from libc.math cimport INFINITY
from libc.stdint cimport uint32_t

from .portable cimport lowest, popcount, span
from .rise cimport Flips, row_rise
from .rng cimport below
from .state cimport Cell, Goal, Timetable, cells_at, patterns_on


cdef inline Goal no_goal() noexcept nogil:
    return Goal(0, 0, 0, 0, 0)


cdef inline bint has_goal(const Timetable* t, int row) noexcept nogil:
    return (t.row_costs[row].cost or t.layout.rows[row].probed) and t.goals[row].periods


cdef inline uint32_t amiss(const Goal* goal, uint32_t pattern) noexcept nogil:
    """Return the periods that are not as a goal wants them."""
    return (pattern ^ goal.wanted) & goal.periods


cdef inline int steps_left(const Goal* goal, uint32_t pattern) noexcept nogil:
    """Count those periods, but for the last."""
    return max(popcount(amiss(goal, pattern)) - 1, 0)


cdef inline float step_weight(const Timetable* t, int row) noexcept nogil:
    return t.goals[row].share * t.weights[t.goals[row].monitor]


cdef inline float goal_rise(const Timetable* t, int row, Flips flips) noexcept nogil:
    """Return how much the energy of a row's goal would rise if some periods flipped."""
    cdef const Goal* goal = t.goals + row
    cdef uint32_t pattern = patterns_on(t, flips.day)[row]
    if flips.day != goal.day:
        return 0
    return step_weight(t, row) * (
        steps_left(goal, pattern ^ flips.periods) - steps_left(goal, pattern)
    )


cdef inline bint gains_in_one_step(Timetable* t, int row) noexcept nogil:
    """Return whether a row gains if just one period turns busy or free."""
    cdef int day, period
    for day in range(t.layout.days):
        for period in range(t.layout.periods):
            if day_rise(t, row, day, <uint32_t>1 << period) < 0:
                return True
    return False


cdef inline void draw_goal(
    Timetable* t, int row, int monitor, float slope, int draws
) noexcept nogil:
    """Give a row the goal that gains most by a step: its own, or one of some others."""
    cdef Goal other, best = t.goals[row]
    cdef float rate, best_rate = gain_by_step(t, row, &best)
    for _ in range(draws):
        other = random_goal(t)
        rate = gain_by_step(t, row, &other)
        if rate > best_rate and not meets_a_pin(t, row, &other):
            best, best_rate = other, rate
    best.monitor = monitor
    if best_rate > 0 and steps_left(&best, patterns_on(t, best.day)[row]):
        complete_goal(t, row, &best, slope)
    else:
        best = no_goal()
    t.goals[row] = best


cdef inline Goal random_goal(Timetable* t) noexcept nogil:
    """Return the goal to empty or fill a run of periods. Most runs reach an end of their day."""
    cdef int periods = t.layout.periods, day = below(&t.rng, t.layout.days)
    cdef int first = max(below(&t.rng, 2 * periods) - periods, 0)
    cdef int length = min(1 + below(&t.rng, 2 * periods), periods - first)
    cdef uint32_t run = span(length) << first
    return Goal(0, day, run, run * below(&t.rng, 2), 0)


cdef inline float gain_by_step(Timetable* t, int row, const Goal* goal) noexcept nogil:
    cdef uint32_t pattern = patterns_on(t, goal.day)[row]
    return -day_rise(t, row, goal.day, amiss(goal, pattern)) / (1 + steps_left(goal, pattern))


cdef inline bint meets_a_pin(const Timetable* t, int row, const Goal* goal) noexcept nogil:
    """Return whether a goal would empty a period that a pinned meet holds."""
    cdef uint32_t periods = patterns_on(t, goal.day)[row] & goal.periods & ~goal.wanted
    cdef const Cell* cell
    while periods and row < t.layout.resource_rows:
        cell = cells_at(t, goal.day * t.layout.periods + lowest(periods)) + row
        if cell.count == 1 and t.layout.meets[cell.meet].pinned:
            return True
        periods &= periods - 1
    return False


cdef inline void complete_goal(Timetable* t, int row, Goal* goal, float slope) noexcept nogil:
    """Make the first step of a goal gain more than it costs in the row's terms.

    A goal that empties also takes in just those free periods in which a lesson would undo it.
    """
    cdef uint32_t bit, pattern = patterns_on(t, goal.day)[row], flips = amiss(goal, pattern)
    cdef float barrier = INFINITY
    cdef int period
    for period in range(t.layout.periods):
        bit = <uint32_t>1 << period
        if flips & bit:
            barrier = min(barrier, day_rise(t, row, goal.day, bit))
        elif not (goal.wanted or pattern & bit):
            goal.periods &= ~bit
            goal.periods |= bit if day_rise(t, row, goal.day, flips | bit) >= 0 else 0
    goal.share = max(barrier, 0) - slope * day_rise(t, row, goal.day, flips)
    goal.share /= t.weights[goal.monitor]


cdef inline float day_rise(Timetable* t, int row, int day, uint32_t periods) noexcept nogil:
    return row_rise(t, row, Flips(day, periods), Flips(day, 0))
