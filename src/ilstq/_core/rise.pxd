# How much the energy of one row's own terms would rise if some of its periods flipped.

from libc.stdint cimport int32_t, int64_t, uint32_t

from .measure cimport deviation, measure, term_amount
from .portable cimport unlikely
from .school cimport Gauge, Layout, Probe, Term
from .state cimport Timetable, patterns_on, row_energy, term_monitor


cdef struct Flips:
    # Some periods of a day that turn busy or free.
    int day
    uint32_t periods


cdef enum:
    MOST_FEEDS = 64  # an estimate leaves out any further gauges


cdef struct Feed:
    # What a gauge and its term held before an estimate changed them.
    int32_t gauge, count, total


cdef struct Feeds:
    int count
    Feed items[MOST_FEEDS]


cdef inline bint is_watched(const Timetable* t, int row) noexcept nogil:
    """Return whether any term looks at the patterns of a row."""
    return t.layout.rows[row].tabled | t.layout.rows[row].probed


cdef inline float row_rise(Timetable* t, int row, Flips one, Flips other) noexcept nogil:
    """Return the rise for flips on two days. If those are the same, the second must be empty."""
    cdef const int64_t* table = t.layout.table
    cdef uint32_t first = patterns_on(t, one.day)[row], second = patterns_on(t, other.day)[row]
    cdef int64_t total = t.row_costs[row].sum
    cdef float energy = 0
    if t.layout.rows[row].tabled:
        total += table[first ^ one.periods] - table[first]
        total += table[second ^ other.periods] - table[second]
        energy = row_energy(t, row, total)
    if unlikely(t.layout.rows[row].probed):
        energy += probes_rise(t, row, one, other)
    return energy


cdef inline float probes_rise(Timetable* t, int row, Flips one, Flips other) noexcept nogil:
    """Both days may feed one gauge or term, so their counts are changed and then put back."""
    cdef Feeds feeds
    cdef const Feed* old
    feeds.count = 0
    cdef float energy = feed_probes(t, row, one, &feeds)
    energy += feed_probes(t, row, other, &feeds)
    while feeds.count:
        feeds.count -= 1
        old = &feeds.items[feeds.count]
        t.counts[old.gauge] = old.count
        t.totals[t.layout.gauges[old.gauge].term] = old.total
    return energy


cdef inline float feed_probes(Timetable* t, int row, Flips flips, Feeds* feeds) noexcept nogil:
    """Add what flips change to the gauges of a row's own terms, and return the rise in energy."""
    cdef const Layout* layout = &t.layout
    cdef const int32_t* at = layout.probes_at + 2 * (flips.day * layout.row_count + row)
    cdef uint32_t busy = patterns_on(t, flips.day)[row] & layout.day_mask
    cdef const Probe* probe
    cdef const Gauge* gauge
    cdef const Term* term
    cdef int i, count, total, rise
    cdef float energy = 0
    for i in range(at[0], at[1] if flips.periods else 0):
        probe = layout.probes + i
        gauge = layout.gauges + probe.gauge
        term = layout.terms + gauge.term
        if not term.row or feeds.count == MOST_FEEDS:
            continue
        rise = measure(probe, busy ^ flips.periods, layout.joined, layout.amounts)
        rise -= measure(probe, busy, layout.joined, layout.amounts)
        count, total = t.counts[probe.gauge], t.totals[gauge.term]
        feeds.items[feeds.count] = Feed(probe.gauge, count, total)
        feeds.count += 1
        t.counts[probe.gauge] += rise
        t.totals[gauge.term] += deviation(gauge, count + rise) - deviation(gauge, count)
        if t.totals[gauge.term] != total:
            energy += t.weights[term_monitor(layout, gauge.term)] * (
                term_amount(term, t.totals[gauge.term]) - term_amount(term, total)
            )
    return energy
