# From a day's busy periods to a count, from a count to a deviation, and from that to an amount.

from libc.stdint cimport int32_t, int64_t, uint32_t

from .portable cimport highest, lowest, popcount, span
from .school cimport (
    BLOCKS, BUSY, Gauge, HEAD, IDLE, LATE, LOOKUP, OUTSIDE_IF_ANY, OVERRUN, PARTIAL, Probe,
    QUADRATIC, SPAN, STEP, TAIL, Term,
)


cdef inline int measure(
    const Probe* probe, uint32_t busy, uint32_t joined, const int32_t* amounts
) noexcept nogil:
    """Return what a probe counts in the mask of one day's busy periods."""
    if probe.measure == BUSY:
        return popcount(busy & probe.window)
    if probe.measure == LOOKUP:
        return amounts[probe.values + busy]
    if probe.measure <= TAIL:
        return measure_extent(probe, busy & probe.window)
    return measure_runs(probe, busy, joined)


cdef inline int measure_extent(const Probe* probe, uint32_t seen) noexcept nogil:
    """The measures that follow from the first and the last lesson in the window."""
    if not seen:
        return 0
    cdef uint32_t head = probe.window & span(highest(seen) + 1)
    cdef uint32_t tail = probe.window & ~(span(lowest(seen) + 1) >> 1)
    cdef uint32_t idle = head & tail & ~seen
    if probe.measure == IDLE:
        return popcount(idle) - (idle & probe.spare != 0)
    if probe.measure == LATE:
        return popcount(probe.window & ~tail)
    if probe.measure == SPAN:
        return popcount(head & tail)
    return popcount(head if probe.measure == HEAD else tail)


cdef inline int measure_runs(const Probe* probe, uint32_t busy, uint32_t joined) noexcept nogil:
    """The measures that look at each run of busy periods."""
    cdef uint32_t goes_on
    cdef int total = 0, first, length
    while busy:
        first = lowest(busy)
        goes_on = busy & (busy >> 1) & joined  # never has bit 31, so every run ends
        length = min(1 + lowest(~(goes_on >> first)), probe.cut)
        busy ^= span(length) << first
        if probe.measure == OVERRUN:
            total += max(0, length - probe.longest)
        elif (probe.window >> first) & 1 and probe.shortest <= length <= probe.longest:
            total += 1 if probe.measure == BLOCKS else length
    return total


cdef inline int64_t outside(int64_t count, int64_t low, int64_t high) noexcept nogil:
    return max(low - count, 0) + max(count - high, 0)


cdef inline int32_t deviation(const Gauge* gauge, int32_t count) noexcept nogil:
    if gauge.shape == PARTIAL:
        return 0 < count < gauge.high
    if gauge.shape == OUTSIDE_IF_ANY and not count:
        return 0
    return <int32_t>outside(count, gauge.low, gauge.high)


cdef inline int64_t term_amount(const Term* term, int64_t total) noexcept nogil:
    """Return what a term's price multiplies, if its gauges deviate by this total."""
    cdef int64_t amount = outside(total, term.low, term.high)
    if term.unit > 1:
        amount = (amount + term.unit - 1) // term.unit
    if term.penalty == QUADRATIC:
        return amount * amount
    return amount > 0 if term.penalty == STEP else amount
