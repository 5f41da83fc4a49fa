# Estimates what a chain does to the terms of rows, so that a hopeless one is given up early.
#
# Nearly every chain is refused, most of them after a meet or two. The estimate sees forecasts, the
# terms of single rows, and clashes. It leaves out comparisons, and terms that several rows feed. It
# decides no cost: a chain that passes is scored in full by `move.pyx`.

from libc.stdint cimport uint32_t, uint64_t

from .goal cimport goal_rise, has_goal
from .portable cimport unlikely
from .rise cimport Flips, row_rise
from .school cimport MAX_SLOTS
from .state cimport Sketch, Timetable, periods_at


cdef struct Days:
    # A meet moves between two days, or within one. A *two-day mask* has the first in its low half.
    int first, second


cdef inline Days days_of(const Timetable* t, int start, int to) noexcept nogil:
    """Return the days of two starts, the earlier first."""
    cdef int one = t.layout.slots[start].day, other = t.layout.slots[to].day
    return Days(min(one, other), max(one, other))


cdef inline uint64_t two_days(const Days* days, int day, uint32_t periods) noexcept nogil:
    """Turn a mask of the periods of one of the days into a two-day mask."""
    return <uint64_t>periods << (32 * (day != days.first))


cdef inline uint64_t period_of(const Timetable* t, const Days* days, int slot) noexcept nogil:
    """Return the two-day mask of a slot."""
    return two_days(days, t.layout.slots[slot].day, t.layout.slots[slot].bit)


cdef inline uint64_t block_of(
    const Timetable* t, const Days* days, int start, int length
) noexcept nogil:
    """Return the two-day mask of a block."""
    return two_days(days, t.layout.slots[start].day, periods_at(&t.layout, start, length))


cdef inline float flip_energy(
    Timetable* t, const Days* days, int row, uint64_t flips
) noexcept nogil:
    """Return how much the energy of a row would rise if some periods turned busy or free."""
    cdef Flips first = Flips(days.first, <uint32_t>flips)
    cdef Flips second = Flips(days.second, <uint32_t>(flips >> 32))
    cdef float energy = row_rise(t, row, first, second)
    if unlikely(has_goal(t, row)):
        energy += goal_rise(t, row, first) + goal_rise(t, row, second)
    return energy


cdef inline float estimate_row(
    Timetable* t, const Days* days, int row, uint64_t flips
) noexcept nogil:
    """Add to the periods that the chain flips in a row. Return how much that adds to its energy."""
    cdef Sketch* sketch = t.sketches + row
    cdef float earlier = 0
    cdef uint64_t stamp = (t.stamp * MAX_SLOTS + days.first) * MAX_SLOTS + days.second
    if unlikely(sketch.stamp == stamp):
        flips ^= sketch.flips
        earlier = sketch.energy
    sketch.stamp, sketch.flips, sketch.energy = stamp, flips, flip_energy(t, days, row, flips)
    return sketch.energy - earlier
