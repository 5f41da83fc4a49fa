"""Works out the forecasts of meets, and finds those that a change has made stale."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t

from .measure cimport deviation, term_amount
from .school cimport Gauge, Layout, Link, Meet, Neighbour, Term
from .state cimport State, Step, domain_of, link_monitor, term_monitor


cdef void refresh(Timetable* t, int meet, float* energies) noexcept nogil:
    """Work out the forecast of a meet. A tie that holds is left out, as its meets go together."""
    cdef const Layout* layout = &t.layout
    cdef const int32_t* at = layout.neighbours_at + 2 * meet
    cdef const Neighbour* neighbour
    cdef const int32_t* amounts
    cdef int i, to, start = t.starts[meet], stride = layout.slot_count + 1
    cdef float weight
    memset(energies, 0, stride * sizeof(float))
    for i in range(at[0], at[1]):
        neighbour = layout.neighbours + i
        amounts = layout.amounts + neighbour.table + t.values[neighbour.other] * stride
        weight = t.weights[link_monitor(layout, neighbour.link)]
        if amounts[start] or not neighbour.is_tie:
            for to in range(stride):
                energies[to] += weight * amounts[to]
    for i in range(at[1], at[2]):
        if not holds_tie(t, layout.neighbours + i):
            add_gauge(t, layout.neighbours + i, energies)
    rule_out(t, meet, energies, energies[start])
    t.is_fresh[meet] = True


cdef inline void rule_out(const Timetable* t, int meet, float* energies, float now) noexcept nogil:
    """Turn energies into rises from `now`, and make those of forbidden starts infinite."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef const uint8_t* allowed = layout.allowed + domain_of(t, meet) * layout.slot_count
    cdef int to, out = layout.slot_count
    if m.pinned:
        now = -INFINITY
    if layout.mostly_plain:  # as on the fast path, a meet may pass through a start that is banned
        for to in range(out):
            energies[to] += -now if layout.slots[to].longest >= t.lengths[meet] else INFINITY
    else:
        for to in range(out):
            energies[to] += -now if allowed[to] else <float>INFINITY
    energies[out] += -now if m.may_stay_out else INFINITY


cdef inline bint holds_tie(const Timetable* t, const Neighbour* neighbour) noexcept nogil:
    cdef int gauge = t.readings[neighbour.link].gauge
    return neighbour.is_tie and not deviation(t.layout.gauges + gauge, t.counts[gauge])


cdef inline void add_gauge(
    const Timetable* t, const Neighbour* neighbour, float* energies
) noexcept nogil:
    """Add the energy of a link that feeds a gauge."""
    cdef const Layout* layout = &t.layout
    cdef int line = t.values[neighbour.other] * (layout.slot_count + 1)
    cdef int to, gauge, amount, last_gauge = -1, last_amount = 0
    cdef float energy = 0
    for to in range(layout.slot_count + 1):
        amount = layout.amounts[neighbour.table + line + to]
        gauge = neighbour.gauge
        if neighbour.routes:
            gauge += layout.amounts[neighbour.routes + line + to]
        if gauge != last_gauge or amount != last_amount:  # most starts of a day are alike
            energy = gauge_rise(t, neighbour.link, gauge, amount)
            last_gauge, last_amount = gauge, amount
        energies[to] += energy


cdef inline float gauge_rise(const Timetable* t, int link, int gauge, int amount) noexcept nogil:
    """Return how much the energy would rise if a link fed this amount to this gauge."""
    cdef const Gauge* new = t.layout.gauges + gauge
    cdef const Gauge* old = t.layout.gauges + t.readings[link].gauge
    cdef const Term* term = t.layout.terms + new.term
    cdef int32_t count = t.counts[t.readings[link].gauge], total = t.totals[new.term], after = total
    after += deviation(old, count - t.readings[link].amount) - deviation(old, count)
    count = t.counts[gauge] - (t.readings[link].amount if new == old else 0)
    after += deviation(new, count + amount) - deviation(new, count)
    return t.weights[term_monitor(&t.layout, new.term)] * <float>(
        term_amount(term, after) - term_amount(term, total)
    )


cdef void expire_around(Timetable* t, const Move* move) noexcept nogil:
    """Mark the forecasts that a move has changed. It has been made, so it holds the old values."""
    cdef const Layout* layout = &t.layout
    cdef const int32_t* at
    cdef const Neighbour* neighbour
    cdef int step, i, meet
    for step in range(move.step_count):
        meet = move.steps[step].meet
        if move.steps[step].start == t.starts[meet] and move.steps[step].length == t.lengths[meet]:
            continue
        t.is_fresh[meet] = False
        at = layout.neighbours_at + 2 * meet
        for i in range(at[0], at[2]):
            neighbour = layout.neighbours + i
            if neighbour.other < layout.meet_count:
                t.is_fresh[neighbour.other] = False
            if neighbour.gauge >= 0 and has_changed(t, neighbour, move.steps + step):
                expire_term(t, layout.gauges[neighbour.gauge].term)


cdef inline bint has_changed(
    const Timetable* t, const Neighbour* neighbour, const Step* old
) noexcept nogil:
    """Return whether a link may now feed another amount or gauge than before a step."""
    cdef const int32_t* amounts = t.layout.amounts + neighbour.table
    cdef const int32_t* routes = t.layout.amounts + neighbour.routes
    cdef int start = t.starts[old.meet]
    if neighbour.other or amounts[start] != amounts[old.start]:
        return True
    return neighbour.routes and routes[start] != routes[old.start]


cdef void expire_monitor(Timetable* t, int monitor) noexcept nogil:
    """Mark the forecasts that hold the weight of a monitor."""
    cdef const Layout* layout = &t.layout
    cdef const Link* link
    if monitor >= link_monitor(layout, 0):
        link = layout.links + monitor - link_monitor(layout, 0)
        expire_variable(t, link.x)
        expire_variable(t, link.y)
    elif monitor >= term_monitor(layout, 0):
        expire_term(t, monitor - term_monitor(layout, 0))


cdef inline void expire_term(Timetable* t, int term) noexcept nogil:
    cdef int i
    for i in range(t.layout.sources.at[term], t.layout.sources.at[term + 1]):
        expire_variable(t, t.layout.sources.items[i])


cdef inline void expire_variable(Timetable* t, int variable) noexcept nogil:
    """Mark the forecast of the meet whose start this is, if it is a start."""
    if 0 < variable < t.layout.meet_count:
        t.is_fresh[variable] = False


def forecasts(State state not None, *, bint afresh):
    """Return the forecast of each meet: the one that a search would read, or a new one."""
    cdef Timetable* t = &state.timetable
    cdef int meet, starts = t.layout.slot_count + 1
    if afresh:
        expire_all(t)
    return {
        meet: [rise for rise in forecast(t, meet)[:starts]]
        for meet in range(1, t.layout.meet_count)
        if t.lengths[meet]
    }
