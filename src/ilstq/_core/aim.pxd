from .heat cimport Heat
from .state cimport Timetable


cdef struct Mix:
    # How many times a round uses each kind of proposal, on average.
    double day_sweeps, sweeps
    double shifts, sure_shifts, double_shifts, exchanges, day_twins, twins, relays


cdef void aimed_round(Timetable* t, const Heat* heat, const Mix* mix) noexcept nogil
