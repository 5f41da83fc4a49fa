from .state cimport Timetable


cdef enum Sight:
    # Where the estimate of a chain sees a defect, and so what a move gains by mending it.
    UNSEEN
    IN_LINKS
    IN_ROW
    IN_CELLS


cdef struct Culprit:
    # A meet that has a part in a defect.
    int meet  # 0 for none
    int pick  # the pick of it that is to blame, or -1
    Sight sight
    int row  # for a defect that is seen in a row
    double energy  # of the defect


cdef struct Weighting:
    # See `Weighting` in `search/parameters.py`.
    double moves_per_defect, least_moves
    double hard_rise, cell_rise, soft_rise, most_hard, most_soft_gain, decay, soft_decay
    double goal_slope, new_goal, drop_goal, stubborn
    int leeway, goal_draws, rises_per_decay


cdef void list_defects(Timetable* t) noexcept nogil
cdef Culprit draw_culprit(Timetable* t, bint hard, int day_draws) noexcept nogil
cdef void reset_weights(Timetable* t) noexcept nogil
cdef void set_penalty(Timetable* t, double penalty) noexcept nogil
cdef void adjust_weights(Timetable* t, const Weighting* how, int moves) noexcept nogil


cdef inline Culprit blame(int meet) noexcept nogil:
    """Return a culprit of which only the meet is known."""
    return Culprit(meet, -1, UNSEEN, 0, 0)
