"""Builds repick chains. A meet takes a new room or teacher, whose holder takes another."""

from libc.stdint cimport uint32_t

from .move cimport add_repick, add_step
from .rng cimport below
from .school cimport Layout, Option, Pick
from .state cimport Cell, cells_at, patterns_on, periods_at, pick_of, picked


cdef bint repick_chain(
    Timetable* t, Move* move, int pick, int option, bint with_rings, bint by_exchange, int most
) noexcept nogil:
    """Fill `move` with the chain that gives a pick an option. Return false if it changes nothing.

    With `by_exchange`, two resources trade their lessons as far as they clash, which is a Kempe
    chain on resources. Otherwise each holder looks for a free option. With `with_rings`, the picks
    that should agree with one that changes follow it. It stops growing at `most` further picks.
    """
    cdef const Layout* layout = &t.layout
    cdef const Option* old = picked(t, pick)
    cdef const Option* new = layout.options + layout.picks[pick].first + option
    cdef int i, done = 0, traded = old.identity if by_exchange else -1
    move.step_count = move.repick_count = 0
    if not (t.lengths[layout.picks[pick].meet] and new.identity != old.identity):
        return False
    give(t, move, pick, new.identity, with_rings, False)
    most += move.repick_count
    while done < move.repick_count < most:
        displace_holders(t, move, done, traded, new.identity, with_rings)
        done += 1
    for i in range(move.step_count):
        t.marks[move.steps[i].meet] = False
    return True


cdef int free_option(Timetable* t, int pick) noexcept nogil:
    """Return an option that is free where a pick's meet lies, a cheap one if possible, or -1."""
    cdef const Pick* p = t.layout.picks + pick
    cdef int option = any_free(t, p, 0, p.cheap)
    return option if option >= 0 or p.cheap == p.usable else any_free(t, p, p.cheap, p.usable)


cdef void give(
    Timetable* t, Move* move, int first, int identity, bint with_ring, bint only_alike
) noexcept nogil:
    """Give a pick, and perhaps its ring, an option by its identity, as far as they have that one.

    With `only_alike`, the ring's picks follow only if they now agree with the first.
    """
    cdef const Layout* layout = &t.layout
    cdef int meet, option, pick = first
    while True:
        meet = layout.picks[pick].meet
        if t.lengths[meet] and not t.marks[meet] and picked(t, pick).identity != identity:
            if not only_alike or picked(t, pick).identity == picked(t, first).identity:
                option = option_with(layout, pick, identity)
                if option >= 0:
                    t.marks[meet] = True
                    add_step(move, meet, t.starts[meet], t.lengths[meet])
                    add_repick(move, pick, option)
        pick = layout.picks[pick].next
        if pick == first or not with_ring:
            return


cdef void displace_holders(
    Timetable* t, Move* move, int index, int one, int other, bint with_rings
) noexcept nogil:
    """Find something else for whoever holds what one repick of the move takes.

    If `one` is not -1, it and `other` are the identities of the two options that are traded.
    """
    cdef const Layout* layout = &t.layout
    cdef const Pick* p = layout.picks + move.repicks[index].pick
    cdef const Option* taken = layout.options + p.first + move.repicks[index].option
    cdef int start = t.starts[p.meet], slot, theirs, option, traded, identity
    cdef const Cell* cell
    if not layout.rows[taken.row].exclusive:
        return
    traded = one if taken.identity == other else other if taken.identity == one else -1
    for slot in range(start, start + min(t.lengths[p.meet], layout.slots[start].longest)):
        cell = cells_at(t, slot) + taken.row
        if cell.count != 1 or t.marks[cell.meet]:
            continue
        theirs = pick_of(t, cell.meet, taken.row)
        if theirs < 0:
            continue
        option = option_with(layout, theirs, traded) if one >= 0 else -1
        if option < 0:
            option = free_option(t, theirs)
        if option >= 0:
            identity = layout.options[layout.picks[theirs].first + option].identity
            give(t, move, theirs, identity, with_rings, True)


cdef inline int option_with(const Layout* layout, int pick, int identity) noexcept nogil:
    """Return the usable option of a pick that has this identity, or -1."""
    cdef int option
    for option in range(layout.picks[pick].usable):
        if layout.options[layout.picks[pick].first + option].identity == identity:
            return option
    return -1


cdef inline int any_free(Timetable* t, const Pick* p, int first, int last) noexcept nogil:
    cdef int option = first + below(&t.rng, last - first)
    for _ in range(last - first):
        if is_free(t, p.meet, t.layout.options[p.first + option].row):
            return option
        option = option + 1 if option + 1 < last else first
    return -1


cdef inline bint is_free(const Timetable* t, int meet, int row) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int day = layout.slots[t.starts[meet]].day
    cdef uint32_t taken = layout.barred[day * layout.resource_rows + row]
    if layout.rows[row].exclusive:
        taken |= patterns_on(t, day)[row]
    return not taken & periods_at(layout, t.starts[meet], t.lengths[meet])
