# Goals lead a row across the plateaus of its rules. They are a part of the energy, and of no cost.
#
# A limit on working days gives no reward for a lesson that leaves a day, unless it is the last.
# A least load on a day even punishes the first lesson that comes. So a row whose defect lasts gets
# a *goal*: some periods of one day to empty or to fill, which would mend it. Each period that is
# not yet as the goal wants weighs a share of the defect.

from libc.stdint cimport int64_t, uint32_t

from .portable cimport popcount, span
from .rng cimport below
from .state cimport Goal, ROW_MONITORS, Timetable, patterns_on, row_energy


cdef inline bint has_goal(const Timetable* t, int row) noexcept nogil:
    return t.row_costs[row].cost and t.goals[row].periods


cdef inline int steps_left(const Goal* goal, uint32_t pattern) noexcept nogil:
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


cdef inline void draw_goal(Timetable* t, int monitor, float slope, int draws) noexcept nogil:
    """Give the row of a monitor the best of some random goals: that which gains most by a step."""
    cdef int row = monitor // ROW_MONITORS, periods = t.layout.periods, first, last, steps
    cdef Goal goal = Goal(monitor, 0, 0, 0, 0)
    cdef uint32_t pattern
    cdef float gain, best = 0
    t.goals[row] = goal
    for _ in range(draws):
        goal.day = below(&t.rng, t.layout.days)
        # Windows that reach the start or the end of the day are the most likely to matter.
        first = max(below(&t.rng, 2 * periods) - periods, 0)
        last = min(first + below(&t.rng, 2 * periods), periods - 1)
        goal.periods = span(last - first + 1) << first
        goal.wanted = goal.periods if below(&t.rng, 2) else 0
        pattern = patterns_on(t, goal.day)[row]
        steps = 1 + steps_left(&goal, pattern)
        gain = -day_rise(t, row, pattern, (pattern & ~goal.periods) | goal.wanted)
        if gain > best * steps:
            best = gain / steps
            t.goals[row] = goal
    if not steps_left(t.goals + row, patterns_on(t, t.goals[row].day)[row]):
        t.goals[row].periods = 0  # the rules themselves show the way
    else:
        complete_goal(t, row, slope)


cdef inline bint gains_in_one_step(Timetable* t, int row) noexcept nogil:
    """Return whether a row gains if just one period turns busy or free."""
    cdef uint32_t pattern
    cdef int day, period
    for day in range(t.layout.days):
        pattern = patterns_on(t, day)[row]
        for period in range(t.layout.periods):
            if day_rise(t, row, pattern, pattern ^ <uint32_t>1 << period) < 0:
                return True
    return False


cdef inline void complete_goal(Timetable* t, int row, float slope) noexcept nogil:
    """Fit a goal's periods to the row's rules, and make a step weigh more than it costs in them."""
    cdef Goal* goal = t.goals + row
    cdef uint32_t bit, pattern = patterns_on(t, goal.day)[row]
    cdef uint32_t reached = (pattern & ~goal.periods) | goal.wanted
    cdef float gain = -day_rise(t, row, pattern, reached), barrier = 1e30
    cdef int period
    for period in range(t.layout.periods):
        bit = <uint32_t>1 << period
        if (pattern ^ reached) & bit:
            barrier = min(barrier, day_rise(t, row, pattern, pattern ^ bit))
        elif not goal.wanted and not pattern & bit:
            goal.periods &= ~bit
            goal.periods |= bit if day_rise(t, row, pattern, reached | bit) >= 0 else 0
    goal.share = (slope * gain + max(barrier, 0)) / t.weights[goal.monitor]


cdef inline float day_rise(const Timetable* t, int row, uint32_t old, uint32_t new) noexcept nogil:
    """Return how much the energy of a row's tables would rise if one day had a new pattern."""
    cdef int64_t total = t.row_costs[row].sum + t.layout.table[new] - t.layout.table[old]
    return row_energy(t, row, total)
