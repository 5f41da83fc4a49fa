from .state cimport Timetable


cdef struct Culprit:
    # A meet that has a part in a defect.
    int meet  # 0 for none
    int pick  # the pick of it that is to blame, or -1
    int row  # whose tables hold the defect, or 0
    double energy  # of the defect
    bint screened  # whether screening sees the defect, and so what a move gains by mending it


cdef struct Weighting:
    # See `Weighting` in `search/parameters.py`.
    double moves_per_defect, least_moves
    double hard_rise, cell_rise, soft_rise, most_hard, most_soft, decay, soft_decay
    double goal_slope, new_goal, drop_goal, stubborn
    int leeway, goal_draws, rises_per_decay


cdef void list_defects(Timetable* t) noexcept nogil
cdef Culprit draw_culprit(Timetable* t, bint hard, int day_draws) noexcept nogil
cdef void reset_weights(Timetable* t) noexcept nogil
cdef void set_penalty(Timetable* t, double penalty) noexcept nogil
cdef void adjust_weights(Timetable* t, const Weighting* how, int moves) noexcept nogil
