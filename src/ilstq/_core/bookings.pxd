# Notes which periods of each row a move would leave and enter, before it is made.

from libc.stdint cimport uint32_t

from .state cimport Booking, Timetable, periods_at


cdef struct Periods:
    int day
    uint32_t mask


cdef inline Periods periods_of(const Timetable* t, int start, int length) noexcept nogil:
    """Return the periods that a block takes on the day that it starts."""
    return Periods(t.layout.slots[start].day, periods_at(&t.layout, start, length))


cdef inline void new_bookings(Timetable* t) noexcept nogil:
    """Forget all bookings."""
    t.stamp += 1


cdef inline Booking* booking_of(Timetable* t, int row, int day) noexcept nogil:
    cdef Booking* booking = t.bookings + <size_t>day * t.layout.row_count + row
    if booking.stamp != t.stamp:
        booking[0] = Booking(t.stamp, 0, 0)
    return booking


cdef inline uint32_t taken_periods(const Timetable* t, int row, int day) noexcept nogil:
    """Return the pattern that a row would have on a day after the bookings."""
    cdef size_t place = <size_t>day * t.layout.row_count + row
    cdef const Booking* booking = t.bookings + place
    if booking.stamp != t.stamp:
        return t.patterns[place]
    return (t.patterns[place] & ~booking.leave) | booking.enter
