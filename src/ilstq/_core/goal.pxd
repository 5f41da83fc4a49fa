# Goals lead a row across the plateaus of its rules. They are a part of the energy, and of no cost.
#
# A limit on working days gives no reward for a lesson that leaves a day, unless it is the last. A
# least load on a day even punishes the first lesson that comes. So a row whose defect lasts gets a
# *goal*: some periods of one day to empty or to fill, which would mend it. Each step that is left
# before the last weighs a share of the defect.

from libc.math cimport INFINITY
from libc.stdint cimport int64_t, uint32_t

from .portable cimport lowest, popcount, span
from .rng cimport below
from .state cimport Cell, Goal, ROW_MONITORS, Timetable, cells_at, patterns_on, row_energy


cdef inline Goal no_goal() noexcept nogil:
    return Goal(0, 0, 0, 0, 0)


cdef inline bint has_goal(const Timetable* t, int row) noexcept nogil:
    return t.row_costs[row].cost and t.goals[row].periods


cdef inline int steps_left(const Goal* goal, uint32_t pattern) noexcept nogil:
    """Count the periods that are not as a goal wants them, but for the last."""
    return max(popcount((pattern ^ goal.wanted) & goal.periods) - 1, 0)


cdef inline float step_weight(const Timetable* t, int row) noexcept nogil:
    return t.goals[row].share * t.weights[t.goals[row].monitor]


cdef inline float goal_rise(
    const Timetable* t, int row, int day, uint32_t pattern, uint32_t flips
) noexcept nogil:
    """Return how much the energy of a row's goal would rise if some periods of a day flipped."""
    cdef const Goal* goal = t.goals + row
    if day != goal.day:
        return 0
    return step_weight(t, row) * (steps_left(goal, pattern ^ flips) - steps_left(goal, pattern))


cdef inline bint gains_in_one_step(const Timetable* t, int row) noexcept nogil:
    """Return whether a row gains if just one period turns busy or free."""
    cdef uint32_t pattern
    cdef int day, period
    for day in range(t.layout.days):
        pattern = patterns_on(t, day)[row]
        for period in range(t.layout.periods):
            if day_rise(t, row, pattern, pattern ^ <uint32_t>1 << period) < 0:
                return True
    return False


cdef inline void draw_goal(Timetable* t, int monitor, float slope, int draws) noexcept nogil:
    """Give a monitor's row the goal that gains most by a step: its own, or one of some others."""
    cdef int row = monitor // ROW_MONITORS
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


cdef inline float gain_by_step(const Timetable* t, int row, const Goal* goal) noexcept nogil:
    cdef uint32_t pattern = patterns_on(t, goal.day)[row]
    return -day_rise(t, row, pattern, reached(goal, pattern)) / (1 + steps_left(goal, pattern))


cdef inline uint32_t reached(const Goal* goal, uint32_t pattern) noexcept nogil:
    return (pattern & ~goal.periods) | goal.wanted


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


cdef inline void complete_goal(const Timetable* t, int row, Goal* goal, float slope) noexcept nogil:
    """Make the first step of a goal gain more than it costs in the row's tables.

    A goal that empties also takes in just those free periods in which a lesson would undo it.
    """
    cdef uint32_t bit, pattern = patterns_on(t, goal.day)[row], after = reached(goal, pattern)
    cdef float barrier = INFINITY
    cdef int period
    for period in range(t.layout.periods):
        bit = <uint32_t>1 << period
        if (pattern ^ after) & bit:
            barrier = min(barrier, day_rise(t, row, pattern, pattern ^ bit))
        elif not (goal.wanted or pattern & bit):
            goal.periods &= ~bit
            goal.periods |= bit if day_rise(t, row, pattern, after | bit) >= 0 else 0
    goal.share = max(barrier, 0) - slope * day_rise(t, row, pattern, after)
    goal.share /= t.weights[goal.monitor]


cdef inline float day_rise(const Timetable* t, int row, uint32_t old, uint32_t new) noexcept nogil:
    """Return how much the energy of a row's tables would rise if one day had a new pattern."""
    cdef int64_t total = t.row_costs[row].sum + t.layout.table[new] - t.layout.table[old]
    return row_energy(t, row, total)
