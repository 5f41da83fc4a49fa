from .state cimport Timetable


cdef int find_components(Timetable* t, int a, int b) noexcept nogil
cdef bint component_move(Timetable* t, int component, int a, int b) noexcept nogil
cdef int check_slots(const Timetable* t, int a, int b) except -1
