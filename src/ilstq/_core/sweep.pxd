# Every component of two slots, on the fast path.

from libc.stdint cimport int64_t, uint16_t
from libc.string cimport memset

from .chain cimport Chain, Pair, apply_chain, flip_delta, flipped_cost, is_blocked, set_pair, walk
from .heat cimport Heat, allowance, energy
from .state cimport Timetable, Cell


cdef inline bint sweep_chains(Timetable* t, int a, int b, const Heat* heat) noexcept nogil:
    """Try each component once. Return whether one lowered the cost."""
    cdef Pair pair, back
    cdef Chain chain
    cdef const Cell* in_a
    cdef const Cell* in_b
    cdef int* heads = t.found
    cdef int i, c, paths = 0, unseen = 0, late_classes = 0
    cdef bint lowered = False, has_a, has_b
    set_pair(t, &pair, a, b)
    chain.path = t.path

    # Most paths have one end at a teacher who is busy in a alone. List those without branching.
    # `unseen` counts the lessons in a that a move could change and no path has taken in yet.
    for c in range(1, t.layout.classes + 1):
        in_a, in_b = pair.cells_a + c, pair.cells_b + c
        heads[paths] = in_a.partner
        has_a, has_b = in_a.partner != 0, in_b.partner != 0
        paths += has_a & (pair.cells_b[in_a.partner].partner == 0)
        unseen += has_a & (in_a.event != in_b.event)
        late_classes |= has_b > has_a
    for i in range(paths):
        walk(t, &pair, &chain, heads[i])
        unseen -= (chain.edges + 1) >> 1
        lowered |= try_chain(t, &pair, &chain, heat)
        chain.path += chain.edges + 1
    if not (unseen | late_classes):
        return lowered

    # The other paths end at a class that is busy in b alone, and what is left lies on cycles.
    mark(t, t.path, chain.path - t.path)
    set_pair(t, &back, b, a)
    for c in range(1, t.layout.classes + 1):
        if late_classes and pair.cells_b[c].partner and not (pair.cells_a[c].partner | t.marks[c]):
            walk(t, &back, &chain, c)
            unseen -= chain.edges >> 1
            lowered |= try_chain(t, &back, &chain, heat)
            mark(t, chain.path, chain.edges + 1)
    c = 0
    while unseen:
        c += 1
        in_a, in_b = pair.cells_a + c, pair.cells_b + c
        if (in_a.partner != 0) & (in_a.event != in_b.event) & ~t.marks[c]:
            walk(t, &pair, &chain, in_a.partner)
            unseen -= chain.edges >> 1
            lowered |= try_chain(t, &pair, &chain, heat)
            mark(t, chain.path, chain.edges)
    memset(t.marks, 0, t.layout.resource_rows * sizeof(uint16_t))
    return lowered


cdef inline void mark(Timetable* t, const uint16_t* resources, size_t count) noexcept nogil:
    cdef size_t i
    for i in range(count):
        t.marks[resources[i]] = 1


cdef inline bint try_chain(
    Timetable* t, const Pair* pair, const Chain* chain, const Heat* heat
) noexcept nogil:
    cdef int64_t most = 0
    cdef int classes
    if not heat.greedy:
        classes = (chain.edges + 1 + (chain.path[0] <= t.layout.classes)) >> 1
        most = allowance(heat, &t.rng) + heat.per_cell * 2 * classes
    return offer(t, pair, chain, heat, most)


cdef inline bint offer(
    Timetable* t, const Pair* pair, const Chain* chain, const Heat* heat, int64_t most
) noexcept nogil:
    """Swap the chain if its energy is at most `most`. Return whether that lowered the cost."""
    # `delta` starts as if every event became free, and so only rises towards the true score.
    cdef int64_t delta = -chain.slack
    cdef const uint16_t* path = chain.path
    cdef const uint16_t* end = path + chain.edges
    t.evaluations += 1
    if path[0] != chain.end:
        delta += flip_delta(t, pair, path[0]) + flip_delta(t, pair, chain.end)
    while energy(heat, delta) <= most:
        if path >= end:
            if is_blocked(t, pair, chain):
                return False
            apply_chain(t, pair, chain, delta)
            return delta < 0
        delta += flipped_cost(t, pair, pair.cells_a[path[0]].event)
        if path + 1 < end:
            delta += flipped_cost(t, pair, pair.cells_b[path[1]].event)
        path += 2
    return False
