"""Hamming distances: between two timetables, and the one that a move would cover."""

from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memset

from .portable cimport popcount
from .school cimport Layout, MAX_SLOTS, Meet, first_meet, roster_size
from .screen cimport Screen, close_screen, open_screen, sketch_of, two_days
from .state cimport Cell, Sketch, State, Step, cells_at, periods_at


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
    cdef Screen screen
    cdef Sketch* sketch
    cdef uint32_t periods
    cdef uint64_t changed
    cdef int i, k, start, total = 0
    open_screen(t, &screen, layout.slots[move.steps[0].start].day, 0)
    for i in range(move.step_count):
        step, start = move.steps + i, t.starts[move.steps[i].meet]
        sketch = sketch_of(t, &screen, layout.meets[step.meet].event)
        periods = periods_at(layout, start, t.lengths[step.meet])
        sketch.leave |= two_days(layout, &screen, start, periods)
        periods = periods_at(layout, step.start, step.length)
        sketch.enter |= two_days(layout, &screen, step.start, periods)
    for i in range(move.step_count):
        m = layout.meets + move.steps[i].meet
        changed = t.sketches[m.event].leave ^ t.sketches[m.event].enter
        for k in range(m.first_row, m.last_row if changed else 0):
            if layout.uses[k] <= layout.classes:
                total += bit_count(changed & ~t.sketches[layout.uses[k]].enter)
                sketch_of(t, &screen, layout.uses[k]).enter |= changed
    close_screen(t, &screen)
    return total


cdef inline int bit_count(uint64_t bits) noexcept nogil:
    return popcount(<uint32_t>bits) + popcount(<uint32_t>(bits >> 32))
