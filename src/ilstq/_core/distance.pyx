"""Hamming distances: between two timetables, and the one that a move would cover."""

from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memset

from .portable cimport popcount
from .school cimport Layout, MAX_SLOTS, Meet, first_meet, roster_size
from .screen cimport Days, booking_of, days_of, periods_of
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
    """Return how many cells of the class by slot matrix a move between two days would change."""
    cdef const Layout* layout = &t.layout
    cdef const Step* step
    cdef const Meet* m
    cdef Days days = days_of(t, t.starts[move.steps[0].meet], move.steps[0].start)
    cdef Booking* booking
    cdef uint64_t changed
    cdef int i, k, total = 0
    t.stamp += 1
    for i in range(move.step_count):
        step = move.steps + i
        booking = booking_of(t, layout.meets[step.meet].event)
        booking.leave |= periods_of(t, &days, t.starts[step.meet], t.lengths[step.meet])
        booking.enter |= periods_of(t, &days, step.start, step.length)
    for i in range(move.step_count):
        m = layout.meets + move.steps[i].meet
        changed = t.bookings[m.event].leave ^ t.bookings[m.event].enter
        for k in range(m.first_row, m.last_row if changed else 0):
            if layout.uses[k] <= layout.classes:
                booking = booking_of(t, layout.uses[k])
                total += bit_count(changed & ~booking.enter)
                booking.enter |= changed
    return total


cdef inline int bit_count(uint64_t bits) noexcept nogil:
    return popcount(<uint32_t>bits) + popcount(<uint32_t>(bits >> 32))
