# One timetable under search. It may hold clashes.

from libc.stdint cimport int32_t, int64_t, uint8_t, uint16_t, uint32_t, uint64_t
from libc.string cimport memcpy

from .portable cimport unlikely
from .rng cimport Rng
from .school cimport Layout, Meet, Option, School, TALLY_BITS, TALLY_MASK


cdef struct Cell:
    # The lessons of one resource row in one slot. All but `count` are the XOR over those lessons,
    # so they are exact while count is at most 1.
    uint16_t partner  # a plain lesson's other row; 0 for any other lesson
    uint16_t event, meet, count


cdef struct RowCost:
    int64_t sum  # see `Layout.table`
    int64_t cost  # never negative
    const int64_t* curve


cdef struct Reading:
    # What a link counts now, and the gauge that this has gone to.
    int32_t amount, gauge


cdef struct Step:
    int meet, start, length


cdef struct Repick:
    int pick, option


cdef struct Move:
    # New values for some variables. The meet of each pick is among the steps.
    int step_count, repick_count
    Step* steps
    Repick* repicks


cdef struct Outcome:
    # What a move has changed. Its energy weighs each monitor by its present weight.
    int64_t cost
    double energy
    bint legal  # false if two meets of an event have come to overlap


cdef struct Sketch:
    # What a chain would do to one row: its first day in the low half, its second in the high half.
    uint64_t stamp  # of that chain
    uint64_t flips  # the periods that turn busy or free
    float energy  # what has been estimated for those


cdef struct Booking:
    # The periods of a row that the meets of a chain leave and enter on one day.
    uint64_t stamp
    uint32_t leave, enter


cdef struct Candidate:
    # A start for the meet that is being surveyed.
    int start
    float allowance  # by how much the move may raise the energy, drawn at random
    float energy  # as estimated, less that


cdef struct Goal:
    # See `goal.pxd`.
    int monitor, day
    uint32_t periods, wanted  # the periods that it is about, or 0 for none; those to be busy
    float share  # of the monitor's weight, for each period that is not as wanted


cdef struct Monitors:
    int count
    int* items


# A *monitor* is a part of the cost that has a weight of its own, and is either hard or soft. Each
# row has four, and then come the terms and the links. A row's days and its week are apart, because
# the way to mend a week often leads through a broken day.
cdef enum:
    CLASHES = 0
    HARD_DAYS = 1
    HARD_WEEK = 2
    WISHES = 3
    ROW_MONITORS = 4


cdef enum:
    MOVES = 3  # the most that one proposal makes in a row


cdef struct Timetable:
    Layout layout
    int64_t cost
    int clashes  # of exclusive rows

    # These arrays lie in one block, from `row_costs` on, so one memcpy copies a timetable.
    RowCost* row_costs  # [row]
    Cell* cells  # [slot, resource row]
    uint32_t* patterns  # [day, row]; see `Layout.table`
    int32_t* slot_clashes  # [slot], of exclusive rows
    int32_t* row_clashes  # [row]
    int32_t* counts  # [gauge]
    int32_t* totals  # [term]
    Reading* readings  # [link]
    uint16_t* values  # [variable]
    uint16_t* starts  # [meet]; this and the next two are the three parts of `values`
    uint16_t* options  # [pick]
    uint16_t* lengths  # [meet]
    float* weights  # [monitor]
    double penalty  # the weight that each hard monitor starts from

    # The search that works on it.
    Rng rng
    int64_t evaluations
    int64_t climbs  # moves off the fast path that were taken though they cost energy
    int64_t best_cost
    uint16_t* best_values  # may lag behind the timetable itself: see `keep_best`
    float* cell_weights  # [slot, resource row]: what is added to the weight of a clash there
    Goal* goals  # [row]
    int64_t since_raise  # moves since the weights last rose
    int64_t since_decay  # how often they have risen since they last fell
    # The *defects* are the soft [0] and hard [1] monitors that cost something when they were
    # listed. Some may since have been mended.
    Monitors defects[2]
    uint32_t* listed  # [monitor]: 0 if it is not among them; else 1 more than the rises since

    float* forecasts  # [meet, start]; see `forecast.pxd`
    uint16_t* is_fresh  # [meet]: whether its forecast is up to date

    # Scratch space. Between calls, `flips` and `marks` are all 0.
    uint64_t stamp  # the number of the latest chain; what bears an older one counts as blank
    uint64_t* stamps  # [meet]: of the latest chain that it was in
    Move moves[MOVES]
    uint64_t* flips  # [day, row]: the periods that a move turns busy or free, and a flag above
    int* flipped  # the places in `flips` that have that flag
    int flipped_count
    Candidate* candidates  # [slot]
    Sketch* sketches  # [row]
    Booking* bookings  # [day, row]
    uint16_t* marks  # [meet] or [row]: already taken in
    int* parent  # [meet], for union-find
    int* sizes  # [meet]: of the component that it is the root of
    int* nodes  # the meets of a graph
    int* members  # the same, one component after another
    int* bounds  # component i is members[bounds[i]:bounds[i + 1]]
    int* found  # the meets in a cell or two
    uint16_t* path  # rows; room for two chains


cdef class State:
    cdef Timetable timetable
    cdef readonly School school
    cdef size_t size  # of the block that is copied, in bytes
    cdef void* memory

    cdef size_t carve(self, char* memory) noexcept


cdef inline int row_monitor(int row, int kind) noexcept nogil:
    return ROW_MONITORS * row + kind


cdef inline int term_monitor(const Layout* layout, int term) noexcept nogil:
    return ROW_MONITORS * layout.row_count + term


cdef inline int link_monitor(const Layout* layout, int link) noexcept nogil:
    return ROW_MONITORS * layout.row_count + layout.term_count + link


cdef inline int monitor_count(const Layout* layout) noexcept nogil:
    return link_monitor(layout, layout.link_count)


cdef inline void list_defect(Timetable* t, int monitor) noexcept nogil:
    """Put a monitor that has a cost among the defects, unless it is there."""
    cdef Monitors* defects = t.defects + (t.layout.soft_weights[monitor] == 0)
    if not t.listed[monitor]:
        t.listed[monitor] = True
        defects.items[defects.count] = monitor
        defects.count += 1


cdef inline Cell* cells_at(const Timetable* t, Py_ssize_t slot) noexcept nogil:
    return t.cells + slot * t.layout.resource_rows


cdef inline uint32_t* patterns_on(const Timetable* t, Py_ssize_t day) noexcept nogil:
    return t.patterns + day * t.layout.row_count


cdef inline uint32_t periods_at(const Layout* layout, int start, int length) noexcept nogil:
    """Return the periods that a block takes on the day that it starts, as a mask."""
    length = min(length, layout.slots[start].longest)
    return layout.slots[start].bit * <uint32_t>(((<uint64_t>1) << length) - 1)


cdef inline const Option* picked(const Timetable* t, int pick) noexcept nogil:
    return t.layout.options + t.layout.picks[pick].first + t.options[pick]


cdef inline int64_t priced(const RowCost* row, int64_t total) noexcept nogil:
    """Return what a row would cost if its sum were `total`."""
    return total + row.curve[total & TALLY_MASK]


cdef inline int64_t soft_part(const Layout* layout, int64_t cost) noexcept nogil:
    return (cost & (((<int64_t>1) << layout.hard_shift) - 1)) >> TALLY_BITS


cdef inline float row_energy(const Timetable* t, int row, int64_t total) noexcept nogil:
    """Return how much the energy of a row's tables would rise if its sum became `total`."""
    cdef const RowCost* now = t.row_costs + row
    cdef const float* weights = t.weights + row_monitor(row, 0)
    cdef int shift = t.layout.hard_shift
    cdef int64_t cost = priced(now, total)
    cdef int64_t hard = (cost >> shift) - (now.cost >> shift)
    cdef int64_t hard_days = (total >> shift) - (now.sum >> shift)
    cdef int64_t soft = (cost - now.cost - hard * (<int64_t>1 << shift)) >> TALLY_BITS
    return (
        weights[HARD_DAYS] * hard_days
        + weights[HARD_WEEK] * (hard - hard_days)
        + weights[WISHES] * soft
    )


cdef inline float row_defects(const Timetable* t, int row) noexcept nogil:
    """Return the energy that a row's tables have now."""
    cdef const RowCost* now = t.row_costs + row
    cdef const float* weights = t.weights + row_monitor(row, 0)
    cdef int64_t hard = now.cost >> t.layout.hard_shift, hard_days = now.sum >> t.layout.hard_shift
    return (
        weights[HARD_DAYS] * hard_days
        + weights[HARD_WEEK] * (hard - hard_days)
        + weights[WISHES] * soft_part(&t.layout, now.cost)
    )


cdef inline float clash_weight(const Timetable* t, int row, int slot) noexcept nogil:
    """Return what one more lesson in a busy cell weighs."""
    cdef float of_cell = t.cell_weights[slot * t.layout.resource_rows + row]
    return t.weights[row_monitor(row, CLASHES)] + of_cell


cdef inline bint is_feasible(const Layout* layout, int64_t cost) noexcept nogil:
    return not cost >> layout.hard_shift


cdef inline void keep_best(Timetable* t) noexcept nogil:
    """Copy the timetable if it is the best so far. Called only when it is about to get worse."""
    if unlikely(t.cost < t.best_cost):
        t.best_cost = t.cost
        memcpy(t.best_values, t.values, t.layout.variable_count * sizeof(uint16_t))


cdef inline bint is_among(const Layout* layout, int row, int first, int last) noexcept nogil:
    cdef int i
    for i in range(first, last):
        if layout.uses[i] == row:
            return True
    return False


cdef inline bint occupies(const Timetable* t, int meet, int row) noexcept nogil:
    """Return whether a meet on a row's roster occupies it now."""
    cdef const Meet* m = t.layout.meets + meet
    cdef int pick
    if not t.layout.rows[row].pickable:
        return True
    for pick in range(m.first_pick, m.last_pick):
        if is_among(&t.layout, row, picked(t, pick).first_row, picked(t, pick).last_row):
            return True
    return is_among(&t.layout, row, m.first_row, m.last_row)


cdef inline int occupants(const Timetable* t, int row, int slot, int* meets) noexcept nogil:
    """List the meets in a cell, and return how many."""
    cdef const Layout* layout = &t.layout
    cdef const Cell* cell = cells_at(t, slot) + row
    cdef int i, meet, rank = layout.slots[slot].rank, count = 0
    if cell.count <= 1:
        meets[0] = cell.meet
        return cell.count
    for i in range(layout.rosters.at[row], layout.rosters.at[row + 1]):
        meet = layout.rosters.items[i]
        if <unsigned>(rank - layout.slots[t.starts[meet]].rank) < t.lengths[meet]:
            if occupies(t, meet, row):
                meets[count] = meet
                count += 1
                if count == cell.count:
                    break
    return count


cdef inline int pick_of(const Timetable* t, int meet, int row) noexcept nogil:
    """Return the pick through which a meet has a row, or -1."""
    cdef int pick
    for pick in range(t.layout.meets[meet].first_pick, t.layout.meets[meet].last_pick):
        if picked(t, pick).row == row:
            return pick
    return -1


cdef inline int domain_of(const Timetable* t, int meet) noexcept nogil:
    """Return the domain of a meet at its present length."""
    cdef const Meet* m = t.layout.meets + meet
    return m.domain + (t.lengths[meet] - 1 if m.longest else 0)
