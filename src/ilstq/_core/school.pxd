# A school as flat, read-only arrays, which every state of a search shares. `layout/` builds them,
# and docs/architecture.md explains the words.
#
# The timetable is a matrix of *rows* by slots. Rows 1 .. resource_rows - 1 are classes, then other
# resources and sets of lessons. A row for each event follows. Row 0 and meet 0 stand for "none".
#
# The *variables* are the start of each meet, then the option of each pick, then the length of each
# meet. A meet without a slot has the start `slot_count`, and a spare meet also the length 0.
#
# A cost is one integer, `hard << hard_shift | soft << TALLY_BITS`, so it ranks hard before soft.
# The soft part counts in `soft_unit`s, where energies and temperatures count as the school does.
# Its low bits are 0, which leaves room for a tally in the entries of `table`.

from libc.stdint cimport int32_t, int64_t, uint8_t, uint16_t, uint32_t


cdef enum:
    TALLY_BITS = 10
    TALLY_MASK = 1023
    MAX_SLOTS = 1024
    NIGHT = 64  # as in `model/terms.py`
    UNKNOWN = 65535  # a variable that has no value yet


# The next four mirror the classes in `model/terms.py`, and `layout/` converts by name.
cpdef enum Measure:
    BUSY
    IDLE
    LATE
    SPAN
    HEAD
    TAIL
    OVERRUN
    BLOCKS
    BLOCK_LESSONS
    LOOKUP
    CROWD


cpdef enum Shape:
    OUTSIDE
    OUTSIDE_IF_ANY
    PARTIAL


cpdef enum Distance:
    DAYS
    STARTS
    ENDS
    GAP
    GAP_EITHER_WAY
    GAP_FROM_EARLIER
    OPEN_GAP
    OPEN_GAP_EITHER_WAY


cpdef enum Match:
    ALL
    NEAREST
    MUTUAL
    LAST_AND_FIRST
    WITHIN  # every two blocks of one event
    LEFT_OUT  # no pair at all: the link's table is read at the number of lessons without a slot


cpdef enum Penalty:
    LINEAR
    QUADRATIC
    STEP


cdef struct Slot:
    int32_t day
    uint32_t bit  # its period, as a mask; 0 for no slot
    int32_t longest  # the longest block that can start here; 0 if the slot is closed
    int32_t rank  # how many open slots come before it


cdef struct Meet:
    # What moves as one: a block, or a single lesson.
    int32_t event  # the row of its event
    int32_t first_row, last_row  # it always occupies the rows uses[first_row:last_row]
    int32_t first_pick, last_pick
    int32_t domain  # if its length can change, that of length 1, which the others follow
    int32_t longest  # the most that its length can grow to, or 0 if that never changes
    int32_t home, home_length  # a place that overlaps no other home of its event
    uint8_t pinned  # whether it never leaves home
    uint8_t may_stay_out
    uint8_t tracked  # whether its event's row is kept up to date, which forbids overlaps
    uint8_t irregular  # whether it may overlap others of its event, or run through a night
    uint8_t tied  # whether it has ties, or its event has partners
    uint8_t tied_hard  # whether any of those is a hard rule's, which chains then always keep
    # Whether it is one lesson of a class and one other resource, with all their rules in tables.
    # The fast path moves only these.
    uint8_t plain


cdef struct Pick:
    int32_t meet
    int32_t first, options  # they lie in `Layout.options` from `first` on, the cheapest first
    int32_t usable  # how many of those break no hard rule by themselves
    int32_t cheap  # how many of those cost the least
    int32_t next  # in a ring of the picks that should agree; itself if there are none


cdef struct Option:
    int32_t identity  # equal for options that take the same resources; 0 for no pick
    int32_t row  # the row of its resource, or 0
    int32_t first_row, last_row  # it occupies uses[first_row:last_row]: that, and sets it is in
    float cost  # what wishes charge for each lesson that has it


cdef struct Row:
    int64_t base  # see `Layout.table`
    int64_t clash_price  # of each lesson past the first in a slot
    int32_t curve  # where its curve lies in `curves`
    int32_t exclusive  # whether a hard rule forbids its clashes
    int32_t pickable  # whether a meet can occupy it through a pick
    int32_t tabled  # whether any of its terms is in `table`
    int32_t probed  # whether it has a probe other than of crowds


cdef struct Probe:
    # Counts something in one day of one row. See `Count` in `model/terms.py`.
    int32_t gauge  # which gauge it feeds
    int32_t measure
    uint32_t window, spare
    int32_t shortest, longest
    int32_t cut  # a longer run counts as several blocks
    int32_t values  # where a look-up lies in `amounts`


cdef struct Link:
    # Counts an entry of a table over up to three variables. Variable 0 stands in for the others.
    int64_t price  # of each unit that it counts, if it feeds no gauge
    int32_t x, y, z
    int32_t y_stride, z_stride  # the entry is x + y * y_stride + z * z_stride, by their values
    int32_t table  # where the table lies in `amounts`
    int32_t gauge  # which gauge it feeds, or -1
    int32_t routes  # if not 0, a second table, whose entry is added to `gauge`
    int32_t comparison  # if not 0, it counts what this comparison finds, in place of an entry
    int32_t screened  # whether it is among the `neighbours` of its meets


cdef struct Comparison:
    # Compares the blocks of two events. See `Pair` and `Spacing` in `model/terms.py`.
    int32_t match, distance, low, high, once, in_order
    int32_t other_days  # -1 to measure blocks on different days too
    int32_t unit  # so many days in a row count as one
    int32_t first_event, second_event
    int32_t first_cut, second_cut  # runs are cut into blocks at this length; 0 if meets are blocks
    # To compare picks: which of a meet's picks, or if it has no choice, minus the identity less 1.
    int32_t compares_picks, first_pick, second_pick
    int32_t first_filler, last_filler  # the events uses[first:last] must fill the slots between


cdef struct Neighbour:
    # A link as one of its meets sees it: the entry is at start + value of `other` * stride.
    int32_t link, other, table
    int32_t gauge, routes  # as in the link
    int32_t is_tie  # whether so few starts keep it that the meets had better move together


cdef struct Gauge:
    int32_t term, shape, low, high, base, part


cdef struct Term:
    # Costs price * penalty(distance in units from low .. high of its gauges' total deviation).
    int64_t price
    int32_t penalty, low, high, unit
    int32_t first_gauge, last_gauge
    int32_t has_parts  # whether the total is that of the worst part, and not of all its gauges
    int32_t screened  # whether only screened links feed it
    int32_t row  # if only the patterns of one row feed it, that row; else 0


cdef struct Hint:
    # For one entry of the table: the periods in which a single lesson [0], or from which a
    # double [1], could come or go at no cost.
    uint16_t cheap[2]


cdef struct Lists:
    # List i is items[at[i]:at[i + 1]].
    const int32_t* items
    const int32_t* at


cdef struct Layout:
    int days, periods, slot_count, open_count
    int classes  # rows 1 .. classes are those of classes
    int resource_rows, row_count, meet_count  # these count number 0 too
    int pick_count, variable_count, gauge_count, term_count, link_count
    int other_count  # of the meets that are not plain
    int hard_shift
    int64_t soft_unit
    int days_in_word  # how many whole days fit in 64 bits
    uint32_t day_mask  # every period
    uint32_t joined  # bit p: no break lies between periods p and p + 1
    bint mostly_plain  # whether so many meets are plain that the fast path pays
    bint guarded  # whether any meet is pinned or not plain

    const Slot* slots
    const int32_t* open  # the slots that are not closed
    const Meet* meets  # by event; within one, the pinned and the longer ones first
    const Pick* picks
    const Option* options
    const Row* rows
    const int32_t* uses
    const int32_t* others  # the meets that are not plain
    const int32_t* order  # all meets, those that are hardest to place first
    Lists rosters  # the meets that may occupy each row

    # Most terms of a single row are folded into tables. A row's *pattern* for a day is
    # blank[day, row] plus the mask of its busy periods. With sum = base + the table entries of
    # its patterns, the row costs sum + its curve at (sum & TALLY_MASK). The tally is what rules on
    # the whole week add up, such as doubles; the curve prices it and takes it out again.
    const int64_t* table
    const uint32_t* blank
    const int64_t* curves

    # In the other terms, probes and links feed gauges, and gauges feed terms. With
    # i = 2 * (day * row_count + row), the probes of a day's busy periods start at probes_at[i],
    # and those that count crowds at probes_at[i + 1].
    const Probe* probes
    const int32_t* probes_at
    const Link* links
    const Comparison* comparisons
    const int32_t* amounts
    Lists links_of  # by meet
    const Gauge* gauges
    const Term* terms

    # What follows guides the moves that are tried, and decides no cost.
    const uint32_t* barred  # [day, row]: the periods that a hard rule forbids it
    const uint8_t* allowed  # [domain, start]: whether no hard rule forbids that by itself
    Lists domains  # the same starts, as lists
    # The neighbours of a meet that have a price start at neighbours_at[2 * meet], and those that
    # feed a gauge at neighbours_at[2 * meet + 1].
    const Neighbour* neighbours
    const int32_t* neighbours_at
    Lists ties  # by meet: its neighbours that are ties to one other meet
    Lists partners  # by row: the events that should share its slots
    Lists sources  # what feeds each term: a variable, or minus a row
    const float* soft_weights  # [monitor]: its own weight, or 0 if it is hard
    const Hint* hints  # beside `table`


cdef class School:
    cdef Layout layout
    cdef list arrays  # keeps the memory behind the pointers alive

    cdef const void* hold(self, object values, object dtype) except NULL
    cdef Lists hold_lists(self, object lists) except *


cdef inline int first_meet(const Layout* layout, int event) noexcept nogil:
    """Return the first meet of an event. Its others follow."""
    return layout.rosters.items[layout.rosters.at[event]]


cdef inline int roster_size(const Layout* layout, int row) noexcept nogil:
    return layout.rosters.at[row + 1] - layout.rosters.at[row]
