from .heat cimport Heat
from .state cimport Timetable


cdef struct Proposals:
    # See `Proposals` in `search/parameters.py`.
    double from_hard_defect, from_soft_defect, dearer_defect
    double repick, blamed_repick, cheap_option, with_ring, by_exchange
    double recut, split, rejoin, in_place, idle_merge, leave_out
    double mending_only, same_day, clashing, unbounded, unscreened
    double with_next, with_ties, new_room, split_ring
    double noise, slack
    int most_starts, tries, clashing_meets, usual_meets
    int day_draws, holders, most_repicks


cdef int propose(Timetable* t, const Heat* heat, const Proposals* how, int meet) noexcept nogil
