# Builds the moves that cut the lessons of an event into other blocks.
#
# An event that is cut freely has a meet for each of its lessons. Those that no block needs are
# *spare*: they have the length 0.

from .move cimport add_repick, add_step
from .rng cimport below
from .school cimport Layout, Meet, first_meet, roster_size
from .state cimport Move, Timetable


cdef inline int split(Timetable* t, Move* move, int meet, int head) noexcept nogil:
    """Fill `move` with the split of a block after its first `head` lessons. Return the new meet."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef int pick, start = t.starts[meet], spare = first_meet(layout, m.event)
    while t.lengths[spare]:
        spare += 1
    move.step_count = move.repick_count = 0
    add_step(move, meet, start, head)
    if start < layout.slot_count:
        start = layout.open[layout.slots[start].rank + head]
    add_step(move, spare, start, t.lengths[meet] - head)
    for pick in range(m.first_pick, m.last_pick):
        add_repick(move, layout.meets[spare].first_pick + pick - m.first_pick, t.options[pick])
    return spare


cdef inline bint merge(Timetable* t, Move* move, int meet, int other) noexcept nogil:
    """Fill `move` with the merger of a block into another, and return whether they can merge.

    They can if they touch or both have no slot, and are not too long together.
    """
    cdef const Layout* layout = &t.layout
    cdef int start = min(t.starts[meet], t.starts[other])
    cdef int length = t.lengths[meet] + t.lengths[other]
    cdef int end = max(t.starts[meet] + t.lengths[meet], t.starts[other] + t.lengths[other])
    if length > layout.meets[meet].longest:
        return False
    if start < layout.slot_count:
        if end - start != length or length > layout.slots[start].longest:
            return False
    move.step_count = move.repick_count = 0
    add_step(move, other, start, length)
    add_step(move, meet, layout.slot_count, 0)
    return True


cdef inline int random_sibling(Timetable* t, int meet) noexcept nogil:
    """Return another block of the same event, or 0 if there is none."""
    cdef int event = t.layout.meets[meet].event, first = first_meet(&t.layout, event)
    cdef int other, chosen = 0, seen = 0
    for other in range(first, first + roster_size(&t.layout, event)):
        if other != meet and t.lengths[other]:
            seen += 1
            if not below(&t.rng, seen):
                chosen = other
    return chosen
