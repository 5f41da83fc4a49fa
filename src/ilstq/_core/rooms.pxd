# Finds rooms, or whatever else is picked, for the meets of a chain whose times have passed.

from libc.stdint cimport uint64_t

from .move cimport add_repick, add_step
from .portable cimport lowest64
from .rng cimport below
from .school cimport Layout, Meet, Option, Pick
from .screen cimport Days, booking_of, days_of, period_of, periods_of
from .shift cimport Reach, is_repicked
from .state cimport Booking, Cell, Move, Step, Timetable, cells_at, clash_weight, pick_of, picked


cdef inline float find_options(
    Timetable* t, Move* move, const Reach* reach, int holders
) noexcept nogil:
    """Give options to the picks of the chain that was built last. Return the energy that they add.

    Where no option is free, so many `holders` are asked to take another.
    """
    cdef Days days = days_of(t, t.starts[move.steps[0].meet], move.steps[0].start)
    cdef const Meet* m
    cdef uint64_t periods
    cdef int i, pick, count = move.step_count  # the holders that are added need nothing more
    cdef float energy = 0
    t.stamp += 1
    for i in range(count):
        t.marks[move.steps[i].meet] = True
        book_step(t, &days, move.steps + i, reach)
    for i in range(count):
        m = t.layout.meets + move.steps[i].meet
        periods = periods_of(t, &days, move.steps[i].start, move.steps[i].length)
        for pick in range(m.first_pick, m.last_pick):
            if periods and is_repicked(t, reach, pick):
                energy += find_option(t, &days, move, pick, periods, holders)
    for i in range(move.step_count):
        t.marks[move.steps[i].meet] = False
    return energy


cdef inline void book_step(
    Timetable* t, const Days* days, const Step* step, const Reach* reach
) noexcept nogil:
    """Note what a meet leaves free, and what it takes in the rows that it keeps."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + step.meet
    cdef uint64_t enter = periods_of(t, days, step.start, step.length)
    cdef int i
    for i in range(m.first_row, m.last_row):
        if layout.rows[layout.uses[i]].pickable:
            book_row(t, days, step.meet, layout.uses[i], enter)
    for i in range(m.first_pick, m.last_pick):
        book_row(t, days, step.meet, picked(t, i).row, 0 if is_repicked(t, reach, i) else enter)


cdef inline void book_row(
    Timetable* t, const Days* days, int meet, int row, uint64_t enter
) noexcept nogil:
    cdef Booking* booking = booking_of(t, row)
    cdef int slot, start = t.starts[meet]
    booking.enter |= enter
    for slot in range(start, start + min(t.lengths[meet], t.layout.slots[start].longest)):
        if cells_at(t, slot)[row].count == 1:
            booking.leave |= period_of(t, days, slot)


cdef inline int first_slot(const Timetable* t, const Days* days, uint64_t periods) noexcept nogil:
    """Return the first slot of a two-day mask."""
    cdef int bit = lowest64(periods)
    return (days.second if bit >> 5 else days.first) * t.layout.periods + (bit & 31)


cdef inline float find_option(
    Timetable* t, const Days* days, Move* move, int pick, uint64_t periods, int holders
) noexcept nogil:
    """Give a pick a free option, or else one that clashes. Return the energy that this adds."""
    cdef const Pick* p = t.layout.picks + pick
    cdef int option = free_option(t, days, pick, periods), row
    cdef float energy = 0
    if option < 0:
        option = freed_option(t, days, move, pick, periods, holders, &energy)
    if option < 0:
        option = below(&t.rng, p.usable)
        row = t.layout.options[p.first + option].row
        energy += clash_weight(t, row, first_slot(t, days, periods))
    return energy + claim(t, move, pick, option, periods)


cdef inline int free_option(
    Timetable* t, const Days* days, int pick, uint64_t periods
) noexcept nogil:
    """Return an option that is free after the chain, or -1. It prefers cheap ones, then the old."""
    cdef const Pick* p = t.layout.picks + pick
    cdef int option, old = t.options[pick]
    cdef bint can_stay = old < p.usable and is_free(t, days, picked(t, pick).row, periods)
    if can_stay and old < p.cheap:
        return old
    option = any_free(t, days, p.first, p.cheap, periods)
    if option >= 0 or p.cheap == p.usable:
        return option
    if can_stay:
        return old
    option = any_free(t, days, p.first + p.cheap, p.usable - p.cheap, periods)
    return option if option < 0 else p.cheap + option


cdef inline int any_free(
    Timetable* t, const Days* days, int first, int count, uint64_t periods
) noexcept nogil:
    """Return the index of a free one among options[first:first + count], or -1."""
    cdef int option = below(&t.rng, count)
    for _ in range(count):
        if is_free(t, days, t.layout.options[first + option].row, periods):
            return option
        option = option + 1 if option + 1 < count else 0
    return -1


cdef inline bint is_free(
    const Timetable* t, const Days* days, int row, uint64_t periods
) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef const Booking* booking = t.bookings + row
    cdef uint64_t taken = days.second_patterns[row] & layout.day_mask
    taken = taken << 32 | (days.first_patterns[row] & layout.day_mask)
    if booking.stamp == t.stamp:
        taken = (taken & ~booking.leave) | booking.enter
    if taken & periods and layout.rows[row].exclusive:
        return False
    cdef uint64_t barred = layout.barred[days.second * layout.resource_rows + row]
    return not (barred << 32 | layout.barred[days.first * layout.resource_rows + row]) & periods


cdef inline int freed_option(
    Timetable* t, const Days* days, Move* move, int pick, uint64_t periods, int holders,
    float* energy,
) noexcept nogil:
    """Ask some holders to take a free option in place of theirs. Return the one freed, or -1."""
    cdef const Layout* layout = &t.layout
    cdef const Pick* p = layout.picks + pick
    cdef const Cell* cells = cells_at(t, first_slot(t, days, periods))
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
        held = periods_of(t, days, start, t.lengths[holder])
        free = free_option(t, days, theirs, held) if held & periods else -1
        if free >= 0 and is_free(t, days, row, periods & ~held):
            t.marks[holder] = True
            add_step(move, holder, start, t.lengths[holder])
            booking_of(t, row).leave |= held
            energy[0] += claim(t, move, theirs, free, held)
            return option
    return -1


cdef inline float claim(
    Timetable* t, Move* move, int pick, int option, uint64_t periods
) noexcept nogil:
    """Book an option for a pick, and return what it costs more than the old one."""
    cdef const Pick* p = t.layout.picks + pick
    cdef const Option* new = t.layout.options + p.first + option
    booking_of(t, new.row).enter |= periods
    if option != t.options[pick]:
        add_repick(move, pick, option)
    return (new.cost - picked(t, pick).cost) * t.lengths[p.meet]
