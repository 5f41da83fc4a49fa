"""Sets up the test that a move must pass."""

from libc.math cimport isinf, log

from .school cimport TALLY_BITS
from .state cimport State

cdef double STEPS[256]
STEPS = [-log(1 - (i + 0.5) / 512) for i in range(256)]


cdef void set_heat(
    Heat* heat, const Layout* layout, double t, double per_cell, double hard
) noexcept nogil:
    """All three numbers are in units of soft cost. `hard` may be infinite, for no discount."""
    cdef double unit = <double>(1 << TALLY_BITS) / layout.soft_unit
    cdef int i
    heat.temperature, heat.to_soft = t, 1 / unit
    t = min(t, 1e12) * unit
    heat.per_cell = <int64_t>(min(per_cell, 1e9) * unit)
    heat.octave = <int64_t>(t * log(2))
    heat.greedy = not (heat.octave or heat.per_cell)
    for i in range(256):
        heat.steps[i] = <int64_t>(t * STEPS[i])
    heat.hard_shift = layout.hard_shift
    heat.half = (<int64_t>1) << (layout.hard_shift - 1)
    heat.discount = 0 if isinf(hard) else 2 * heat.half - <int64_t>(min(hard, 1e10) * unit)


def allowances(State state not None, double temperature, int count):
    """Draws of the most that a move may cost at a temperature."""
    cdef Heat heat
    set_heat(&heat, &state.timetable.layout, temperature, 0, 0)
    return [int(soft_allowance(&heat, &state.timetable.rng)) for _ in range(count)]
