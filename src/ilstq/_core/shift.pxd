# Builds shift chains: the move of any meets between two days.

from libc.float cimport FLT_MAX

from .state cimport Move, Timetable


cdef struct Reach:
    # How far a shift chain goes.
    int most_meets  # not counting those that ties bring along
    int only_row  # the one row to follow, or 0 for all
    bint may_clash  # leave a clash where the chain cannot go on; else give the chain up
    bint with_next  # whether the first meet takes the next lesson of its class along
    bint with_ties  # whether meets take along those that a wish ties to them
    bint repick  # whether a meet whose room is taken looks for another; else the chain goes on
    bint split_rings  # whether even a pick that should agree with others does
    bint screened  # whether the chain's energy is estimated; its meets then keep to their domains
    float most_energy  # it is given up as soon as the estimate is above this
    float hope  # ... or at its first meet, above this much more, which that meet's rows may gain


cdef inline Reach whole_chain(const Timetable* t, int only_row) noexcept nogil:
    """Return the reach of a TQ move, which goes on until it adds no clash."""
    return Reach(
        most_meets=t.layout.meet_count, only_row=only_row, may_clash=False, with_next=False,
        with_ties=True, repick=False, split_rings=False, screened=False, most_energy=FLT_MAX,
        hope=0,
    )


cdef inline bint is_repicked(const Timetable* t, const Reach* reach, int pick) noexcept nogil:
    """Return whether a pick looks for a new option once the chain's times have passed."""
    return reach.repick and (reach.split_rings or t.layout.picks[pick].next == pick)


cdef float build_chain(
    Timetable* t, Move* move, int meet, int to, const Reach* reach
) noexcept nogil


cdef inline bint is_shift(const Timetable* t, int meet, int to) noexcept nogil:
    """Return whether `to` is another start of a meet that has lessons, as `build_chain` needs."""
    return to != t.starts[meet] and 0 <= to <= t.layout.slot_count and t.lengths[meet]


cdef inline bint shift_chain(
    Timetable* t, Move* move, int meet, int to, const Reach* reach
) noexcept nogil:
    """Fill `move` with the chain that sends a meet to a start. Return false if it is given up."""
    return is_shift(t, meet, to) and build_chain(t, move, meet, to, reach) <= reach.most_energy
