# Finds rooms, or whatever else is picked, for the meets of a chain whose times have passed.

from libc.stdint cimport uint64_t

from .move cimport add_repick, add_step
from .portable cimport lowest64
from .rng cimport below
from .school cimport Layout, Option, Pick
from .screen cimport Screen, busy_now, sketch_of, slot_of, two_days
from .state cimport (
    Cell, Move, Sketch, Timetable, cells_at, clash_weight, periods_at, pick_of, picked,
)


cdef inline void find_option(
    Timetable* t, Screen* screen, Move* move, int pick, uint64_t periods, int holders
) noexcept nogil:
    """Give a pick an option for its new periods: a free one, or else one that clashes."""
    cdef const Pick* p = t.layout.picks + pick
    cdef int option = free_option(t, screen, pick, periods), row
    if option < 0:
        option = freed_option(t, screen, move, pick, periods, holders)
    if option < 0:
        option = below(&t.rng, p.usable)
        row = t.layout.options[p.first + option].row
        screen.energy += clash_weight(t, row, slot_of(&t.layout, screen, lowest64(periods)))
    claim(t, screen, move, pick, option, periods)


cdef inline int free_option(
    Timetable* t, const Screen* screen, int pick, uint64_t periods
) noexcept nogil:
    """Return an option that is free after the chain, or -1. It prefers cheap ones, then the old."""
    cdef const Pick* p = t.layout.picks + pick
    cdef int option, old = t.options[pick]
    cdef bint can_stay = old < p.usable and is_free(t, screen, picked(t, pick).row, periods)
    if can_stay and old < p.cheap:
        return old
    option = any_free(t, screen, p.first, p.cheap, periods)
    if option >= 0 or p.cheap == p.usable:
        return option
    if can_stay:
        return old
    option = any_free(t, screen, p.first + p.cheap, p.usable - p.cheap, periods)
    return option if option < 0 else p.cheap + option


cdef inline int any_free(
    Timetable* t, const Screen* screen, int first, int count, uint64_t periods
) noexcept nogil:
    """Return the index of a free one among options[first:first + count], or -1."""
    cdef int option = below(&t.rng, count)
    for _ in range(count):
        if is_free(t, screen, t.layout.options[first + option].row, periods):
            return option
        option = option + 1 if option + 1 < count else 0
    return -1


cdef inline bint is_free(
    const Timetable* t, const Screen* screen, int row, uint64_t periods
) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef const Sketch* sketch = t.sketches + row
    cdef uint64_t taken = (busy_now(layout, screen, row) & ~sketch.leave) | sketch.enter
    if taken & periods and layout.rows[row].exclusive:
        return False
    cdef uint64_t barred = layout.barred[screen.days[1] * layout.resource_rows + row]
    return not (barred << 32 | layout.barred[screen.days[0] * layout.resource_rows + row]) & periods


cdef inline int freed_option(
    Timetable* t, Screen* screen, Move* move, int pick, uint64_t periods, int holders
) noexcept nogil:
    """Ask some holders to take a free option in place of theirs. Return the one freed, or -1."""
    cdef const Layout* layout = &t.layout
    cdef const Pick* p = layout.picks + pick
    cdef const Cell* cells = cells_at(t, slot_of(layout, screen, lowest64(periods)))
    cdef uint64_t held
    cdef int option, row, holder, start, theirs, free
    for _ in range(min(holders, p.usable)):
        option = below(&t.rng, p.usable)
        row = layout.options[p.first + option].row
        holder = cells[row].meet
        if cells[row].count != 1 or t.marks[holder]:
            continue
        theirs = pick_of(t, holder, row)
        if theirs < 0 or layout.picks[theirs].next != theirs:
            continue
        start = t.starts[holder]
        held = two_days(layout, screen, start, periods_at(layout, start, t.lengths[holder]))
        free = free_option(t, screen, theirs, held) if held & periods else -1
        if free >= 0 and is_free(t, screen, row, periods & ~held):
            t.marks[holder] = True
            t.origins[move.step_count] = start
            add_step(move, holder, start, t.lengths[holder])
            sketch_of(t, screen, row).leave |= held
            claim(t, screen, move, theirs, free, held)
            return option
    return -1


cdef inline void claim(
    Timetable* t, Screen* screen, Move* move, int pick, int option, uint64_t periods
) noexcept nogil:
    cdef const Pick* p = t.layout.picks + pick
    cdef const Option* new = t.layout.options + p.first + option
    sketch_of(t, screen, new.row).enter |= periods
    if option != t.options[pick]:
        add_repick(move, pick, option)
        screen.energy += (new.cost - picked(t, pick).cost) * t.lengths[p.meet]
