# The test that a move must pass, from greedy to hot. It is drawn before the move is scored, so
# that scoring can stop as soon as the move is sure to fail.

from libc.stdint cimport int64_t, uint32_t

from .portable cimport lowest
from .rng cimport Rng, draw
from .school cimport Layout


cdef struct Heat:
    # A move passes if energy(change in cost) <= t * -ln(u) + per_cell * (cells that it changes).
    double temperature  # t, in units of soft cost
    double to_soft  # turns a cost of the core into those
    bint greedy  # t and per_cell are 0
    int64_t per_cell
    int64_t octave  # t * ln(2)
    int64_t steps[256]  # t * -ln(u) for u between 1/2 and 1
    # In the energy a unit of hard cost weighs `discount` less than in the cost.
    int64_t discount
    int64_t half  # of a unit of hard cost, and so more than any soft cost
    int hard_shift


cdef void set_heat(
    Heat* heat, const Layout* layout, double t, double per_cell, double hard
) noexcept nogil


cdef inline int64_t allowance(const Heat* heat, Rng* rng) noexcept nogil:
    """Draw t * -ln(u). Its whole octaves are geometric, and the rest is looked up."""
    cdef uint32_t bits = <uint32_t>draw(rng)
    return heat.steps[bits >> 24] + heat.octave * lowest(bits | (1 << 23))


cdef inline double soft_allowance(const Heat* heat, Rng* rng) noexcept nogil:
    """Draw the same, in units of soft cost."""
    return allowance(heat, rng) * heat.to_soft


cdef inline int64_t energy(const Heat* heat, int64_t cost) noexcept nogil:
    return cost - ((cost + heat.half) >> heat.hard_shift) * heat.discount
