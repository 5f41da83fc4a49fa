# The fast path: TQ moves of plain lessons, on two slots that hold no clash.
#
# Each plain lesson is an edge between a class and a teacher, and a component is a path or a cycle
# whose edges lie in the two slots by turns. It can be walked with no graph built. Swapping it
# changes the busy periods of the path's two ends and of each edge's event, and nothing else.
# A walk does not see the other lessons: a chain that runs into one is `is_blocked`.

from libc.stdint cimport int64_t, uint16_t, uint32_t

from .school cimport Meet
from .state cimport Timetable, RowCost, Cell, patterns_on, keep_best, priced, cells_at


cdef struct Pair:
    # Two slots, with all that scoring them looks up.
    Cell* cells_a
    Cell* cells_b
    uint32_t* patterns_a
    uint32_t* patterns_b
    uint32_t bit_a, bit_b
    uint32_t carry  # bit_a if the two share a day, and so a cell; else 0
    int a, b


cdef struct Chain:
    uint16_t* path  # path[i] has a lesson with path[i + 1], in slot a for even i, else in b
    int edges
    int end  # path[edges]; the same as path[0] in a cycle
    int64_t slack  # what its events cost now, so the most that they can gain


cdef inline void set_pair(const Timetable* t, Pair* pair, int a, int b) noexcept nogil:
    cdef int day_a = t.layout.slots[a].day, day_b = t.layout.slots[b].day
    pair.a, pair.b = a, b
    pair.cells_a, pair.cells_b = cells_at(t, a), cells_at(t, b)
    pair.patterns_a, pair.patterns_b = patterns_on(t, day_a), patterns_on(t, day_b)
    pair.bit_a, pair.bit_b = t.layout.slots[a].bit, t.layout.slots[b].bit
    pair.carry = pair.bit_a & -<uint32_t>(day_a == day_b)


cdef inline void walk(
    const Timetable* t, const Pair* pair, Chain* chain, size_t start
) noexcept nogil:
    """Follow lessons from a resource that is busy in slot a, until they end or come back."""
    cdef uint16_t* path = chain.path
    cdef const Cell* cell = pair.cells_a + start
    cdef size_t resource = start, edges = 0
    cdef int64_t slack = 0
    while True:
        path[edges] = <uint16_t>resource
        edges += 1
        slack += t.row_costs[cell.event].cost
        resource = cell.partner
        cell = pair.cells_b + resource
        if not cell.partner:
            break
        path[edges] = <uint16_t>resource
        edges += 1
        slack += t.row_costs[cell.event].cost
        resource = cell.partner
        cell = pair.cells_a + resource
        if not cell.partner or resource == start:
            break
    path[edges] = <uint16_t>resource
    chain.edges, chain.end, chain.slack = <int>edges, <int>resource, slack


cdef inline int64_t flipped_sum(const Timetable* t, const Pair* pair, size_t row) noexcept nogil:
    cdef const int64_t* table = t.layout.table
    cdef uint32_t a = pair.patterns_a[row], b = pair.patterns_b[row] ^ pair.carry
    cdef int64_t change = (table[a ^ pair.bit_a] - table[a]) + (table[b ^ pair.bit_b] - table[b])
    return t.row_costs[row].sum + change


cdef inline int64_t flipped_cost(const Timetable* t, const Pair* pair, size_t row) noexcept nogil:
    """What a row that is busy in one of the slots would cost if it took the other instead."""
    return priced(t.row_costs + row, flipped_sum(t, pair, row))


cdef inline int64_t flip_delta(const Timetable* t, const Pair* pair, size_t row) noexcept nogil:
    return flipped_cost(t, pair, row) - t.row_costs[row].cost


cdef inline int64_t flip(Timetable* t, const Pair* pair, size_t row) noexcept nogil:
    """Make the change that `flip_delta` scores, and return its score. Twice undoes it."""
    cdef RowCost* now = t.row_costs + row
    cdef int64_t before = now.cost
    now.sum = flipped_sum(t, pair, row)
    now.cost = priced(now, now.sum)
    pair.patterns_a[row] ^= pair.bit_a
    pair.patterns_b[row] ^= pair.bit_b
    return now.cost - before


cdef inline const Cell* edge(const Pair* pair, const Chain* chain, int i) noexcept nogil:
    return (pair.cells_b if i & 1 else pair.cells_a) + chain.path[i]


cdef inline bint is_busy_in_both(const Pair* pair, int resource) noexcept nogil:
    return pair.cells_a[resource].count and pair.cells_b[resource].count


cdef inline bint is_blocked(
    const Timetable* t, const Pair* pair, const Chain* chain
) noexcept nogil:
    """Whether it would move a pinned lesson, or move or hit one that is not plain."""
    cdef const Meet* meet
    cdef int i
    if not t.layout.guarded:
        return False
    for i in range(chain.edges):
        meet = t.layout.meets + edge(pair, chain, i).meet
        if meet.pinned or not meet.plain:
            return True
    return chain.path[0] != chain.end and (
        is_busy_in_both(pair, chain.path[0]) or is_busy_in_both(pair, chain.end)
    )


cdef inline int64_t flip_ends(Timetable* t, const Pair* pair, const Chain* chain) noexcept nogil:
    if chain.end == chain.path[0]:
        return 0
    return flip(t, pair, chain.path[0]) + flip(t, pair, chain.end)


cdef inline int64_t flip_events(Timetable* t, const Pair* pair, const Chain* chain) noexcept nogil:
    cdef int64_t delta = 0
    cdef int i
    for i in range(chain.edges):
        delta += flip(t, pair, edge(pair, chain, i).event)
    return delta


cdef inline void swap_cells(Timetable* t, const Pair* pair, const Chain* chain) noexcept nogil:
    """Move a chain's lessons. The cells and costs are the caller's to update."""
    cdef uint16_t both = <uint16_t>(pair.a ^ pair.b)
    cdef int i, resource
    for i in range(chain.edges):
        t.starts[edge(pair, chain, i).meet] ^= both
    for i in range(chain.edges + (chain.end != chain.path[0])):
        resource = chain.path[i]
        pair.cells_a[resource], pair.cells_b[resource] = (
            pair.cells_b[resource], pair.cells_a[resource]
        )


cdef inline void apply_chain(
    Timetable* t, const Pair* pair, const Chain* chain, int64_t delta
) noexcept nogil:
    """Swap a chain whose score is `delta`."""
    if delta > 0:
        keep_best(t)
    t.cost += delta
    flip_ends(t, pair, chain)
    flip_events(t, pair, chain)
    swap_cells(t, pair, chain)
