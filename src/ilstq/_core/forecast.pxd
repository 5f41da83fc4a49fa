# A meet's *forecast* holds, for each start, how much the energy of its links would rise if it went
# there and all others stayed. It is infinite where the meet may not go.
#
# A forecast is read hundreds of times for each time that it changes. So a change only marks it as
# stale, and it is worked out again when it is next read. It decides no cost. Where a term
# also counts rows or picks, their changes show only once the weights next fall.

from libc.string cimport memset

from .portable cimport unlikely
from .state cimport Move, Timetable


cdef void refresh(Timetable* t, int meet, float* energies) noexcept nogil
cdef void expire_around(Timetable* t, const Move* move) noexcept nogil
cdef void expire_monitor(Timetable* t, int monitor) noexcept nogil


cdef inline const float* forecast(Timetable* t, int meet) noexcept nogil:
    cdef float* energies = t.forecasts + <size_t>meet * (t.layout.slot_count + 1)
    if unlikely(not t.is_fresh[meet]):
        refresh(t, meet, energies)
    return energies


cdef inline void expire_all(Timetable* t) noexcept nogil:
    memset(t.is_fresh, 0, t.layout.meet_count * sizeof(t.is_fresh[0]))
