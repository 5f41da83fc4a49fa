from .state cimport Move, Timetable


cdef int cells_changed(Timetable* t, const Move* move) noexcept nogil
