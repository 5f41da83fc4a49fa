# Builds the moves that change picks, and leave every start as it is.

from .state cimport Move, Timetable


cdef bint repick_chain(
    Timetable* t, Move* move, int pick, int option, bint with_rings, bint by_exchange, int most
) noexcept nogil
cdef int free_option(Timetable* t, int pick) noexcept nogil
