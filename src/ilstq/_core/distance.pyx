"""Hamming distances: between two timetables, and the one that a move would cover."""

from libc.stdint cimport uint32_t
from libc.string cimport memset

from .bookings cimport Periods, booking_of, new_bookings, periods_of
from .portable cimport popcount
from .school cimport Layout, MAX_SLOTS, Meet, first_meet, roster_size
from .state cimport Booking, Cell, State, Step, cells_at, periods_at


def hamming(State one not None, State other not None):
    """The cells of the class by slot matrix in which the two hold different requirements."""
    cdef int total
    if one.school is not other.school:
        raise ValueError("the two states belong to different schools")
    with nogil:
        if has_class_clash(&one.timetable) or has_class_clash(&other.timetable):
            total = by_events(&one.timetable, &other.timetable)
        else:
            total = by_cells(&one.timetable, &other.timetable)
    return total


cdef bint has_class_clash(const Timetable* t) noexcept nogil:
    cdef int c
    for c in range(1, t.layout.classes + 1):
        if t.row_clashes[c]:
            return True
    return False


cdef int by_cells(const Timetable* t, const Timetable* h) noexcept nogil:
    cdef const Cell* ours
    cdef const Cell* theirs
    cdef int slot, c, total = 0
    for slot in range(t.layout.slot_count):
        ours, theirs = cells_at(t, slot), cells_at(h, slot)
        for c in range(1, t.layout.classes + 1):
            total += ours[c].event != theirs[c].event
    return total


cdef int by_events(const Timetable* t, const Timetable* h) noexcept nogil:
    """A cell cannot name the lessons of a clash, so this compares the slots of each event."""
    cdef const Layout* layout = &t.layout
    cdef uint32_t differ[MAX_SLOTS]
    cdef uint32_t moved[MAX_SLOTS]
    cdef int c, day, i, meet, event, total = 0
    for c in range(1, layout.classes + 1):
        memset(differ, 0, layout.days * sizeof(uint32_t))
        for i in range(layout.rosters.at[c], layout.rosters.at[c + 1]):
            meet = layout.rosters.items[i]
            event = layout.meets[meet].event
            if meet == first_meet(layout, event):
                memset(moved, 0, layout.days * sizeof(uint32_t))
                toggle_periods(t, event, moved)
                toggle_periods(h, event, moved)
                for day in range(layout.days):
                    differ[day] |= moved[day]
        for day in range(layout.days):
            total += popcount(differ[day])
    return total


cdef void toggle_periods(const Timetable* t, int event, uint32_t* days) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int meet, start, first = first_meet(layout, event)
    for meet in range(first, first + roster_size(layout, event)):
        start = t.starts[meet]
        days[layout.slots[start].day] ^= periods_at(layout, start, t.lengths[meet])


cdef int cells_changed(Timetable* t, const Move* move) noexcept nogil:
    """Return how many cells of the class by slot matrix a move would change."""
    cdef const Step* step
    cdef Periods old, new
    cdef int i, event, total = 0
    new_bookings(t)
    for i in range(move.step_count):
        step, event = move.steps + i, t.layout.meets[move.steps[i].meet].event
        old = periods_of(t, t.starts[step.meet], t.lengths[step.meet])
        new = periods_of(t, step.start, step.length)
        booking_of(t, event, old.day).leave |= old.mask
        booking_of(t, event, new.day).enter |= new.mask
    for i in range(move.step_count):
        step = move.steps + i
        total += count_changed(t, step.meet, t.layout.slots[t.starts[step.meet]].day)
        total += count_changed(t, step.meet, t.layout.slots[step.start].day)
    return total


cdef inline int count_changed(Timetable* t, int meet, int day) noexcept nogil:
    """Count the cells of a day that change for a meet's event, unless they have been counted."""
    cdef const Meet* m = t.layout.meets + meet
    cdef Booking* booking = booking_of(t, m.event, day)
    cdef uint32_t changed = booking.leave ^ booking.enter
    cdef int i, total = 0
    for i in range(m.first_row, m.last_row):
        if t.layout.uses[i] <= t.layout.classes:
            booking = booking_of(t, t.layout.uses[i], day)
            total += popcount(changed & ~booking.enter)
            booking.enter |= changed
    return total
