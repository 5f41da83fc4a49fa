"""Starting timetables: given, random, or given in part."""

from libc.stdint cimport INT64_MAX, uint8_t, uint16_t, uint32_t

from .defects cimport reset_weights
from .move cimport count_all, empty, put_in, take_out
from .portable cimport popcount
from .repick cimport free_option
from .rng cimport below
from .school cimport Layout, Meet, Neighbour, UNKNOWN, first_meet, roster_size
from .state cimport State, Timetable, domain_of, link_monitor, patterns_on, periods_at

import numpy as np

cdef enum:
    OUT_OF_DOMAIN = 1 << 28  # such a start counts as so many clashes
    BROKEN_TIE = 1 << 8  # and so does one that parts a meet from another that it should go with


def place(State state not None, values, *, bint classes_only=False):
    """Start afresh from a value for each variable. The lengths must suit the events.

    A meet whose start is `NOWHERE` or cannot be used goes to a random start among those with the
    fewest clashes, and such a pick takes a free option. With `classes_only`, other rows may clash
    freely.
    """
    cdef Timetable* t = &state.timetable
    cdef const Layout* layout = &t.layout
    cdef int i, meet, last_row = layout.classes if classes_only else layout.resource_rows
    cdef list given = np.asarray(values).tolist()
    if len(given) != layout.variable_count:
        raise ValueError(f"expected {layout.variable_count} values, not {len(given)}")
    check_lengths(layout, given[layout.variable_count - layout.meet_count:])
    for i in range(1, layout.variable_count):
        t.values[i] = given[i] if 0 <= given[i] < UNKNOWN else UNKNOWN
    with nogil:
        empty(t)
        for meet in range(1, layout.meet_count):
            if layout.meets[meet].pinned:
                put(t, meet, layout.meets[meet].home)
            elif not t.lengths[meet]:
                put(t, meet, layout.slot_count)
            elif can_start(t, meet, t.starts[meet]):
                put(t, meet, t.starts[meet])
            else:
                t.starts[meet] = UNKNOWN
        for i in range(layout.meet_count - 1):
            if t.starts[layout.order[i]] == UNKNOWN:
                scatter(t, layout.order[i], last_row)
        count_all(t)
        reset_weights(t)
    t.best_cost = INT64_MAX


cdef int check_lengths(const Layout* layout, list lengths) except -1:
    cdef const Meet* m
    cdef int meet, lessons = 0
    for meet in range(1, layout.meet_count):
        m, length = layout.meets + meet, lengths[meet]
        if not (0 <= length <= m.longest if m.longest else length == m.home_length):
            raise ValueError(f"meet {meet} cannot have the length {length}")
        lessons += length - m.home_length
        if lessons and (meet + 1 == layout.meet_count or m[1].event != m.event):
            raise ValueError(f"the lengths of the event of meet {meet} miss its number of lessons")
    return 0


cdef bint can_start(const Timetable* t, int meet, int start) noexcept nogil:
    """Return whether a meet has room at a start, beside those of its event that are put in."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef int length = t.lengths[meet]
    if start >= layout.slot_count:
        return start == layout.slot_count and m.may_stay_out
    if m.irregular and layout.slots[start].longest:
        return layout.slots[start].rank + length <= layout.open_count
    if layout.slots[start].longest < length:
        return False
    return not patterns_on(t, layout.slots[start].day)[m.event] & periods_at(layout, start, length)


cdef void put(Timetable* t, int meet, int start) noexcept nogil:
    """Put a meet in, with a free option for each pick that has none yet."""
    cdef const Layout* layout = &t.layout
    cdef int pick, option
    t.starts[meet] = <uint16_t>start
    for pick in range(layout.meets[meet].first_pick, layout.meets[meet].last_pick):
        if t.options[pick] >= layout.picks[pick].options:
            option = free_option(t, pick)
            t.options[pick] = option if option >= 0 else below(&t.rng, layout.picks[pick].usable)
    put_in(t, meet)


cdef void scatter(Timetable* t, int meet, int last_row) noexcept nogil:
    """Put a meet at a random one of the starts where it has the fewest clashes."""
    cdef const Layout* layout = &t.layout
    cdef const uint8_t* allowed = layout.allowed + domain_of(t, meet) * layout.slot_count
    cdef bint keeps_to_domain = not (layout.mostly_plain and layout.meets[meet].plain)
    cdef int start, clashes, fewest = 2 * OUT_OF_DOMAIN, ties = 0, chosen = UNKNOWN
    for start in range(layout.slot_count):
        if layout.slots[start].longest < t.lengths[meet]:
            continue
        clashes = 0
        if keeps_to_domain and not allowed[start]:
            clashes = OUT_OF_DOMAIN
        if clashes <= fewest:
            clashes += clashes_at(t, meet, start, last_row) + misses_at(t, meet, start)
        if clashes <= fewest and can_start(t, meet, start):
            ties = ties + 1 if clashes == fewest else 1
            fewest = clashes
            if below(&t.rng, ties) == 0:
                chosen = start
    if chosen == UNKNOWN:
        send_home(t, layout.meets[meet].event)
    else:
        put(t, meet, chosen)


cdef inline int clashes_at(const Timetable* t, int meet, int start, int last_row) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef const uint32_t* patterns = patterns_on(t, layout.slots[start].day)
    cdef uint32_t periods = periods_at(layout, start, t.lengths[meet])
    cdef int i, row, clashes = 0
    for i in range(layout.meets[meet].first_row, layout.meets[meet].last_row):
        row = layout.uses[i]
        if row <= last_row and layout.rows[row].exclusive:
            clashes += popcount(patterns[row] & periods)
    return clashes


cdef inline int misses_at(const Timetable* t, int meet, int start) noexcept nogil:
    """Weigh the hard links and the ties that a start would break with meets that are put in."""
    cdef const Layout* layout = &t.layout
    cdef const Neighbour* neighbour
    cdef int i, line, misses = 0, event = layout.meets[meet].event
    for i in range(layout.neighbours_at[2 * meet], layout.neighbours_at[2 * meet + 1]):
        neighbour = layout.neighbours + i
        if t.values[neighbour.other] == UNKNOWN:
            continue
        line = t.values[neighbour.other] * (layout.slot_count + 1)
        if layout.amounts[neighbour.table + line + start]:
            if neighbour.is_tie:
                misses += BROKEN_TIE
            elif not layout.soft_weights[link_monitor(layout, neighbour.link)]:
                misses += 1
    for i in range(layout.partners.at[event], layout.partners.at[event + 1]):
        misses += BROKEN_TIE * (not has_block(t, layout.partners.items[i], start, t.lengths[meet]))
    return misses


cdef inline bint has_block(const Timetable* t, int event, int start, int length) noexcept nogil:
    cdef int meet, first = first_meet(&t.layout, event)
    for meet in range(first, first + roster_size(&t.layout, event)):
        if t.starts[meet] == start and t.lengths[meet] == length:
            return True
    return False


cdef void send_home(Timetable* t, int event) noexcept nogil:
    """Put all the meets of an event at home, where they fit even if no gap is left elsewhere."""
    cdef const Layout* layout = &t.layout
    cdef int meet, first = first_meet(layout, event), last = first + roster_size(layout, event)
    for meet in range(first, last):
        if t.starts[meet] != UNKNOWN:
            take_out(t, meet)
    for meet in range(first, last):
        t.lengths[meet] = <uint16_t>layout.meets[meet].home_length
        put(t, meet, layout.meets[meet].home)
