# Compares the blocks of two events, where no table of two starts can: because the blocks follow
# from runs of lessons, or change their lengths, or their picks matter too.

from .measure cimport outside
from .portable cimport unlikely
from .school cimport (
    Comparison, DAYS, ENDS, GAP, GAP_FROM_EARLIER, LAST_AND_FIRST, LEFT_OUT, Layout, Link,
    MAX_SLOTS, MUTUAL, NEAREST, NIGHT, OPEN_GAP, STARTS, Slot, WITHIN, first_meet, roster_size,
)
from .state cimport Timetable, picked


cdef struct Block:
    int start, length
    int identity  # of the pick that is compared


cdef struct Blocks:
    # Those of one event that have a slot, in order.
    int count
    int left_out  # lessons without a slot
    Block items[MAX_SLOTS]


cdef inline int compare(const Timetable* t, const Link* link) noexcept nogil:
    """Return what a link with a comparison counts."""
    cdef const Comparison* how = t.layout.comparisons + link.comparison
    cdef Blocks firsts, seconds
    cdef int i, k, total = 0
    list_blocks(t, how.first_event, how.first_cut, how.first_pick, &firsts)
    if how.match == LEFT_OUT:
        return t.layout.amounts[link.table + firsts.left_out]
    list_blocks(t, how.second_event, how.second_cut, how.second_pick, &seconds)
    if not (firsts.count and seconds.count):
        return 0
    if how.match == NEAREST:
        return nearest(t, how, &firsts, &seconds)
    if how.match == MUTUAL:
        return max(nearest(t, how, &firsts, &seconds), nearest(t, how, &seconds, &firsts))
    if how.match == LAST_AND_FIRST:
        if firsts.left_out or seconds.left_out:
            return 0
        return miss(t, how, last_to_end(&t.layout, &firsts), seconds.items)
    for i in range(firsts.count):
        for k in range(i + 1 if how.match == WITHIN else 0, seconds.count):
            total += miss(t, how, firsts.items + i, seconds.items + k)
    return total


cdef inline void list_blocks(
    const Timetable* t, int event, int cut, int pick, Blocks* blocks
) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int meet, offset, identity = -1 - pick, first = first_meet(layout, event)
    blocks.count = blocks.left_out = 0
    for meet in range(first, first + roster_size(layout, event)):
        if pick >= 0:
            identity = picked(t, layout.meets[meet].first_pick + pick).identity
        if t.starts[meet] == layout.slot_count:
            blocks.left_out += t.lengths[meet]
        elif not cut:
            insert(blocks, Block(t.starts[meet], t.lengths[meet], identity))
        else:
            for offset in range(t.lengths[meet]):
                insert(blocks, Block(t.starts[meet] + offset, 1, identity))
    if cut:
        join_runs(layout, blocks, cut)


cdef inline void insert(Blocks* blocks, Block block) noexcept nogil:
    cdef int i = blocks.count
    while i and blocks.items[i - 1].start > block.start:
        blocks.items[i] = blocks.items[i - 1]
        i -= 1
    blocks.items[i] = block
    blocks.count += 1


cdef inline void join_runs(const Layout* layout, Blocks* lessons, int cut) noexcept nogil:
    """Turn single lessons into runs of at most `cut`."""
    cdef Block* run = lessons.items
    cdef int i
    for i in range(1, lessons.count):
        if lessons.items[i].start == run.start + run.length and (
            run.length < min(cut, layout.slots[run.start].longest)
        ):
            run.length += 1
        else:
            run += 1
            run[0] = lessons.items[i]
    lessons.count = min(lessons.count, 1 + <int>(run - lessons.items))


cdef inline const Block* last_to_end(const Layout* layout, const Blocks* blocks) noexcept nogil:
    cdef const Block* last = blocks.items
    cdef int i
    for i in range(1, blocks.count):
        if end_rank(layout, blocks.items + i) > end_rank(layout, last):
            last = blocks.items + i
    return last


cdef inline int end_rank(const Layout* layout, const Block* block) noexcept nogil:
    return layout.slots[block.start].rank + block.length


cdef inline int nearest(
    const Timetable* t, const Comparison* how, const Blocks* these, const Blocks* those
) noexcept nogil:
    cdef int i, k, least, total = 0
    for i in range(these.count):
        least = miss(t, how, these.items + i, those.items)
        for k in range(1, those.count):
            least = min(least, miss(t, how, these.items + i, those.items + k))
        total += least
    return total


cdef inline int miss(
    const Timetable* t, const Comparison* how, const Block* first, const Block* second
) noexcept nogil:
    """Return by how much two blocks miss their spacing."""
    cdef const Layout* layout = &t.layout
    cdef int apart, amount
    if how.compares_picks:
        if first.identity == second.identity or not (first.identity and second.identity):
            return 0
    if how.other_days >= 0 and days_between(layout, how, first, second):
        return how.other_days
    apart = distance(layout, how, first, second)
    if how.in_order and apart < 0:
        return 0
    amount = <int>outside(apart, how.low, how.high)
    if not amount and how.first_filler < how.last_filler:
        return has_hole(t, how, first, second) or has_hole(t, how, second, first)
    return amount > 0 if how.once else amount


cdef inline int days_between(
    const Layout* layout, const Comparison* how, const Block* first, const Block* second
) noexcept nogil:
    cdef int one = layout.slots[first.start].day, other = layout.slots[second.start].day
    if unlikely(how.unit > 1):
        one, other = one // how.unit, other // how.unit
    return max(other - one, one - other)


cdef inline int distance(
    const Layout* layout, const Comparison* how, const Block* first, const Block* second
) noexcept nogil:
    cdef const Slot* one = layout.slots + first.start
    cdef const Slot* other = layout.slots + second.start
    cdef int starts = second.start - first.start - (other.day - one.day) * layout.periods
    cdef int kind = how.distance
    if kind == DAYS:
        return days_between(layout, how, first, second)
    if unlikely(how.unit > 1):
        starts += (other.day % how.unit - one.day % how.unit) * NIGHT
    if kind == STARTS:
        return starts
    if kind == ENDS:
        return starts + second.length - first.length
    if kind >= OPEN_GAP:
        starts = other.rank - one.rank
    cdef int gap = starts - first.length, gap_back = -starts - second.length
    if kind == GAP or kind == OPEN_GAP:
        return gap
    if kind == GAP_FROM_EARLIER:
        return gap if starts > 0 else gap_back
    return max(gap, gap_back)


cdef inline bint has_hole(
    const Timetable* t, const Comparison* how, const Block* earlier, const Block* later
) noexcept nogil:
    """Return whether an open slot between two blocks holds no lesson of the fillers."""
    cdef int rank
    for rank in range(end_rank(&t.layout, earlier), t.layout.slots[later.start].rank):
        if not is_filled(t, how, rank):
            return True
    return False


cdef inline bint is_filled(const Timetable* t, const Comparison* how, int rank) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int i, meet, first
    for i in range(how.first_filler, how.last_filler):
        first = first_meet(layout, layout.uses[i])
        for meet in range(first, first + roster_size(layout, layout.uses[i])):
            if <unsigned>(rank - layout.slots[t.starts[meet]].rank) < t.lengths[meet]:
                return True
    return False
