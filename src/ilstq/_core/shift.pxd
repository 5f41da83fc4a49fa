# Builds shift chains: the move of any meets between two days.

from .school cimport Meet
from .state cimport Move, Timetable


cdef struct Reach:
    # How far a shift chain goes.
    int most_meets  # not counting those that ties bring along
    int holders  # how many are asked to take another room, where none is free
    int only_row  # the one row to follow, or 0 for all
    bint may_clash  # leave a clash where the chain cannot go on; else give the chain up
    bint in_domains  # whether the meets that give way keep to their domains
    bint with_next  # whether the first meet takes the next lesson of its class along
    bint with_ties  # whether meets take along those that a wish ties to them
    bint repick  # whether a meet whose room is taken looks for another; else the chain goes on
    bint split_rings  # whether even a pick that should agree with others does

    # With `screened`, the chain is given up if its estimated energy ends above `most_energy`, ...
    bint screened
    double most_energy
    double first_slack  # ... or if the links of its first meet alone exceed that by this much, ...
    double slack  # ... or if it does by this much on its way.


cdef inline Reach whole_chain(const Timetable* t, int only_row) noexcept nogil:
    """Return the reach of a TQ move, which goes on until it adds no clash."""
    return Reach(
        most_meets=t.layout.meet_count, holders=0, only_row=only_row, may_clash=False,
        in_domains=False, with_next=False, with_ties=True, repick=False, split_rings=False,
        screened=False, most_energy=0, first_slack=0, slack=0,
    )


cdef inline bint takes_ties(const Meet* m, const Reach* reach) noexcept nogil:
    return m.tied and (reach.with_ties or m.tied_hard)


cdef inline bint is_repicked(const Timetable* t, const Reach* reach, int pick) noexcept nogil:
    """Return whether a pick looks for a new option once the chain's times have passed."""
    return reach.repick and (reach.split_rings or t.layout.picks[pick].next == pick)


cdef bint shift_chain(Timetable* t, Move* move, int meet, int to, const Reach* reach) noexcept nogil
