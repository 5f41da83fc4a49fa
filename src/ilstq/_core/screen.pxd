# Estimates the energy of a chain while it is being built, so that a hopeless one is given up early.
#
# Nearly every proposal is refused, most of them here and after a meet or two. The estimate sees
# links between starts, the tables of rows, and clashes. It leaves out probes and comparisons. It
# decides no cost: a chain that passes is scored in full by `move.pyx`.

from libc.stdint cimport int32_t, int64_t, uint32_t, uint64_t

from .measure cimport deviation, term_amount
from .school cimport Gauge, Layout, Neighbour, Term
from .state cimport (
    HARD_WEEK, RowCost, Sketch, Timetable, Undo, link_monitor, patterns_on, row_energy, row_monitor,
    term_monitor,
)


cdef struct Screen:
    # A chain lies on two days, or one. A *two-day mask* has the first in its low half.
    int days[2]
    const uint32_t* first_day  # the patterns of those days
    const uint32_t* second_day
    double energy  # of the chain so far
    int sketch_count, undo_count


cdef inline void open_screen(
    const Timetable* t, Screen* screen, int first_day, int second_day
) noexcept nogil:
    screen.days[0], screen.days[1] = first_day, second_day
    screen.first_day = patterns_on(t, first_day)
    screen.second_day = patterns_on(t, second_day)
    screen.energy = 0
    screen.sketch_count = screen.undo_count = 0


cdef inline void close_screen(Timetable* t, const Screen* screen) noexcept nogil:
    """Clear the sketches, and put back the counts that the estimate has changed."""
    cdef int i
    for i in range(screen.sketch_count):
        t.sketches[t.sketched[i]] = Sketch(0, 0, 0, False)
    for i in range(screen.undo_count - 1, -1, -1):
        t.undo[i].place[0] = t.undo[i].value


cdef inline uint64_t two_days(
    const Layout* layout, const Screen* screen, int start, uint32_t periods
) noexcept nogil:
    """Turn a mask of periods on the day of `start` into a two-day mask."""
    return <uint64_t>periods << (32 * (layout.slots[start].day != screen.days[0]))


cdef inline int slot_of(const Layout* layout, const Screen* screen, int bit) noexcept nogil:
    """Return the slot of a bit of a two-day mask."""
    return screen.days[bit >> 5] * layout.periods + (bit & 31)


cdef inline uint64_t busy_now(const Layout* layout, const Screen* screen, int row) noexcept nogil:
    cdef uint64_t second = screen.second_day[row] & layout.day_mask
    return second << 32 | (screen.first_day[row] & layout.day_mask)


cdef inline Sketch* sketch_of(Timetable* t, Screen* screen, int row) noexcept nogil:
    """Return a row's sketch, and see that `close_screen` clears it."""
    cdef Sketch* sketch = t.sketches + row
    t.sketched[screen.sketch_count] = row
    screen.sketch_count += not sketch.listed
    sketch.listed = True
    return sketch


cdef inline void estimate_row(Timetable* t, Screen* screen, int row, uint64_t busy) noexcept nogil:
    """Estimate what a row's sketch does to its tables, in place of any earlier estimate."""
    cdef const int64_t* table = t.layout.table
    cdef Sketch* sketch = t.sketches + row
    cdef uint64_t flips = busy ^ ((busy & ~sketch.leave) | sketch.enter)
    cdef uint32_t first = screen.first_day[row], second = screen.second_day[row]
    cdef int64_t total = t.row_costs[row].sum
    screen.energy -= sketch.energy
    sketch.energy = 0
    if flips and t.layout.rows[row].tabled:
        total += table[first ^ <uint32_t>flips] - table[first]
        total += table[second ^ <uint32_t>(flips >> 32)] - table[second]
        sketch.energy = row_energy(t, row, total) - hoped_for_slope(t, row)
        screen.energy += sketch.energy


cdef inline double hoped_for_slope(const Timetable* t, int row) noexcept nogil:
    """Return what a row that has to give up a day may gain, as only `move.pyx` works that out."""
    cdef const RowCost* now = t.row_costs + row
    if t.layout.rows[row].most_days < t.layout.days and (now.cost ^ now.sum) >> t.layout.hard_shift:
        return t.day_slope * t.weights[row_monitor(row, HARD_WEEK)]
    return 0


cdef inline void estimate_links(Timetable* t, Screen* screen, int meet, int to) noexcept nogil:
    """Estimate what a new start does to the links of a meet, with all others where they now are."""
    cdef const Layout* layout = &t.layout
    cdef const float* weights = t.weights + link_monitor(layout, 0)
    cdef const int32_t* at = layout.neighbours_at + 2 * meet
    cdef const Neighbour* neighbour
    cdef const int32_t* amounts
    cdef int i, line, old, new, start = t.starts[meet], stride = layout.slot_count + 1
    cdef float energy = 0
    for i in range(at[0], at[1]):
        neighbour = layout.neighbours + i
        amounts = layout.amounts + neighbour.table + t.values[neighbour.other] * stride
        energy += weights[neighbour.link] * (amounts[to] - amounts[start])
    screen.energy += energy

    for i in range(at[1], at[2]):
        neighbour = layout.neighbours + i
        line = t.values[neighbour.other] * stride
        amounts = layout.amounts + neighbour.table + line
        old = new = neighbour.gauge
        if neighbour.routes:
            old += layout.amounts[neighbour.routes + line + start]
            new += layout.amounts[neighbour.routes + line + to]
        if old != new:
            estimate_gauge(t, screen, old, -amounts[start])
            estimate_gauge(t, screen, new, amounts[to])
        elif amounts[to] != amounts[start]:
            estimate_gauge(t, screen, new, amounts[to] - amounts[start])


cdef inline void estimate_gauge(Timetable* t, Screen* screen, int number, int rise) noexcept nogil:
    """Several meets of a chain may feed one gauge, so its count is changed and later put back."""
    cdef const Gauge* gauge = t.layout.gauges + number
    cdef const Term* term = t.layout.terms + gauge.term
    cdef int32_t count = t.counts[number], total = t.totals[gauge.term]
    cdef int32_t deviates = deviation(gauge, count + rise) - deviation(gauge, count)
    set_for_now(t, screen, t.counts + number, count + rise)
    if deviates:
        set_for_now(t, screen, t.totals + gauge.term, total + deviates)
        screen.energy += <double>t.weights[term_monitor(&t.layout, gauge.term)] * (
            term_amount(term, total + deviates) - term_amount(term, total)
        )


cdef inline void set_for_now(
    Timetable* t, Screen* screen, int32_t* place, int32_t value
) noexcept nogil:
    t.undo[screen.undo_count] = Undo(place, place[0])
    screen.undo_count += 1
    place[0] = value
