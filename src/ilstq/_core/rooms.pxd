# Finds rooms, or whatever else is picked, for the meets of a chain whose times have passed.

from libc.stdint cimport uint32_t

from .bookings cimport Periods, booking_of, new_bookings, periods_of, taken_periods
from .move cimport add_repick, add_step
from .portable cimport lowest
from .rng cimport below
from .school cimport Layout, Meet, Option, Pick
from .shift cimport Reach, is_repicked
from .state cimport Cell, Move, Step, Timetable, cells_at, clash_weight, pick_of, picked


cdef struct Finder:
    Move* move
    int holders  # how many are asked to take another option, where none is free
    float energy  # that the new options add


cdef inline float find_options(
    Timetable* t, Move* move, const Reach* reach, int holders
) noexcept nogil:
    """Give options to the picks of a chain, and return the energy that they add."""
    cdef Finder finder = Finder(move, holders, 0)
    cdef const Meet* m
    cdef Periods periods
    cdef int i, pick, count = move.step_count  # the holders that are added need nothing more
    new_bookings(t)
    for i in range(count):
        t.marks[move.steps[i].meet] = True
        book_step(t, move.steps + i, reach)
    for i in range(count):
        m = t.layout.meets + move.steps[i].meet
        periods = periods_of(t, move.steps[i].start, move.steps[i].length)
        for pick in range(m.first_pick, m.last_pick):
            if periods.mask and is_repicked(t, reach, pick):
                find_option(t, &finder, pick, periods)
    for i in range(move.step_count):
        t.marks[move.steps[i].meet] = False
    return finder.energy


cdef inline void book_step(Timetable* t, const Step* step, const Reach* reach) noexcept nogil:
    """Note what a meet leaves free, and what it takes in the rows that it keeps."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + step.meet
    cdef int i
    for i in range(m.first_row, m.last_row):
        if layout.rows[layout.uses[i]].pickable:
            book_row(t, step, layout.uses[i], True)
    for i in range(m.first_pick, m.last_pick):
        book_row(t, step, picked(t, i).row, not is_repicked(t, reach, i))


cdef inline void book_row(Timetable* t, const Step* step, int row, bint is_kept) noexcept nogil:
    cdef Periods new = periods_of(t, step.start, step.length)
    cdef int slot, start = t.starts[step.meet]
    if is_kept:
        booking_of(t, row, new.day).enter |= new.mask
    for slot in range(start, start + min(step.length, t.layout.slots[start].longest)):
        if cells_at(t, slot)[row].count == 1:
            booking_of(t, row, t.layout.slots[slot].day).leave |= t.layout.slots[slot].bit


cdef inline int first_slot(const Timetable* t, Periods periods) noexcept nogil:
    return periods.day * t.layout.periods + lowest(periods.mask)


cdef inline void find_option(
    Timetable* t, Finder* finder, int pick, Periods periods
) noexcept nogil:
    """Give a pick an option for its new periods: a free one, or else one that clashes."""
    cdef const Pick* p = t.layout.picks + pick
    cdef int option = free_option(t, pick, periods), row
    if option < 0:
        option = freed_option(t, finder, pick, periods)
    if option < 0:
        option = below(&t.rng, p.usable)
        row = t.layout.options[p.first + option].row
        finder.energy += clash_weight(t, row, first_slot(t, periods))
    claim(t, finder, pick, option, periods)


cdef inline int free_option(Timetable* t, int pick, Periods periods) noexcept nogil:
    """Return an option that is free after the chain, or -1. It prefers cheap ones, then the old."""
    cdef const Pick* p = t.layout.picks + pick
    cdef int option, old = t.options[pick]
    cdef bint can_stay = old < p.usable and is_free(t, picked(t, pick).row, periods)
    if can_stay and old < p.cheap:
        return old
    option = any_free(t, p.first, p.cheap, periods)
    if option >= 0 or p.cheap == p.usable:
        return option
    if can_stay:
        return old
    option = any_free(t, p.first + p.cheap, p.usable - p.cheap, periods)
    return option if option < 0 else p.cheap + option


cdef inline int any_free(Timetable* t, int first, int count, Periods periods) noexcept nogil:
    """Return the index of a free one among options[first:first + count], or -1."""
    cdef int option = below(&t.rng, count)
    for _ in range(count):
        if is_free(t, t.layout.options[first + option].row, periods):
            return option
        option = option + 1 if option + 1 < count else 0
    return -1


cdef inline bint is_free(const Timetable* t, int row, Periods periods) noexcept nogil:
    cdef const Layout* layout = &t.layout
    if taken_periods(t, row, periods.day) & periods.mask and layout.rows[row].exclusive:
        return False
    return not layout.barred[periods.day * layout.resource_rows + row] & periods.mask


cdef inline int freed_option(
    Timetable* t, Finder* finder, int pick, Periods periods
) noexcept nogil:
    """Ask some holders to take a free option in place of theirs. Return the one freed, or -1."""
    cdef const Layout* layout = &t.layout
    cdef const Pick* p = layout.picks + pick
    cdef const Cell* cells = cells_at(t, first_slot(t, periods))
    cdef Periods held
    cdef uint32_t rest
    cdef int option, row, holder, theirs, free
    for _ in range(min(finder.holders, p.usable)):
        option = below(&t.rng, p.usable)
        row = layout.options[p.first + option].row
        holder = cells[row].meet
        if cells[row].count != 1 or t.marks[holder]:
            continue
        theirs = pick_of(t, holder, row)
        if theirs < 0 or layout.picks[theirs].next != theirs:
            continue
        held = periods_of(t, t.starts[holder], t.lengths[holder])
        free = free_option(t, theirs, held) if held.day == periods.day else -1
        rest = periods.mask & ~held.mask
        if free >= 0 and is_free(t, row, Periods(periods.day, rest)):
            t.marks[holder] = True
            add_step(finder.move, holder, t.starts[holder], t.lengths[holder])
            booking_of(t, row, held.day).leave |= held.mask
            claim(t, finder, theirs, free, held)
            return option
    return -1


cdef inline void claim(
    Timetable* t, Finder* finder, int pick, int option, Periods periods
) noexcept nogil:
    cdef const Pick* p = t.layout.picks + pick
    cdef const Option* new = t.layout.options + p.first + option
    booking_of(t, new.row, periods.day).enter |= periods.mask
    if option != t.options[pick]:
        add_repick(finder.move, pick, option)
        finder.energy += (new.cost - picked(t, pick).cost) * t.lengths[p.meet]
