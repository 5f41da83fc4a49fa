"""Changes a timetable, and brings every count and cost up to date.

Off the fast path, this file alone decides what a timetable costs. A move is scored by making it,
and taken back by making it again, as `exchange` leaves the old values in the move.
"""

from libc.stdint cimport int32_t, uint32_t, uint64_t
from libc.string cimport memset

from .comparison cimport compare
from .goal cimport goal_rise, has_goal
from .measure cimport deviation, measure, term_amount
from .rise cimport Flips
from .school cimport Gauge, Layout, Link, Meet, Probe, Slot, Term
from .state cimport (
    CLASHES, Cell, HARD_DAYS, HARD_WEEK, Reading, RowCost, WISHES, cells_at, clash_weight,
    link_monitor, list_defect, patterns_on, picked, priced, row_energy, row_monitor, soft_part,
    term_monitor,
)

cdef uint64_t LISTED = (<uint64_t>1) << 32  # the flag in `flips`


cdef Outcome exchange(Timetable* t, Move* move) noexcept nogil:
    """Exchange the values in a move with those in the timetable, and return what that changed."""
    cdef Outcome outcome = Outcome(0, 0, True)
    cdef Step* step
    cdef Repick* repick
    cdef int i
    for i in range(move.step_count):
        occupy(t, move.steps[i].meet, -1, stays(t, move.steps + i), &outcome)

    for i in range(move.step_count):
        step = move.steps + i
        t.starts[step.meet], step.start = step.start, t.starts[step.meet]
        t.lengths[step.meet], step.length = step.length, t.lengths[step.meet]
    for i in range(move.repick_count):
        repick = move.repicks + i
        t.options[repick.pick], repick.option = repick.option, t.options[repick.pick]

    for i in range(move.step_count):
        occupy(t, move.steps[i].meet, 1, stays(t, move.steps + i), &outcome)
    update_patterns(t, &outcome)
    for i in range(move.step_count):
        update_links_of(t, move.steps[i].meet, &outcome)
    t.cost += outcome.cost
    return outcome


cdef void empty(Timetable* t) noexcept nogil:
    """Take every meet out. The state is valid again after `put_in` of each, and `count_all`."""
    cdef const Layout* layout = &t.layout
    memset(t.cells, 0, sizeof(Cell) * layout.slot_count * layout.resource_rows)
    memset(t.slot_clashes, 0, sizeof(int32_t) * layout.slot_count)
    memset(t.row_clashes, 0, sizeof(int32_t) * layout.row_count)
    memset(t.counts, 0, sizeof(int32_t) * layout.gauge_count)
    memcpy(t.patterns, layout.blank, sizeof(uint32_t) * layout.days * layout.row_count)
    t.clashes = 0


cdef void put_in(Timetable* t, int meet) noexcept nogil:
    """Enter a meet in the cells and patterns, and leave the costs to `count_all`."""
    occupy_uncounted(t, meet, 1)


cdef void take_out(Timetable* t, int meet) noexcept nogil:
    """Undo `put_in`."""
    occupy_uncounted(t, meet, -1)


cdef void count_all(Timetable* t) noexcept nogil:
    """Work out every count and cost from the values, cells and patterns."""
    cdef const Layout* layout = &t.layout
    cdef Outcome outcome = Outcome(0, 0, True)
    cdef int i
    for i in range(layout.gauge_count):
        t.counts[i] = layout.gauges[i].base
    for i in range(layout.row_count):
        outcome.cost += count_row(t, i)
    for i in range(layout.term_count):
        t.totals[i] = total_of(t, layout.terms + i)
        outcome.cost += layout.terms[i].price * term_amount(layout.terms + i, t.totals[i])
    for i in range(layout.link_count):
        t.readings[i] = Reading(0, layout.links[i].gauge)
        update_link(t, i, &outcome)
    t.cost = outcome.cost


cdef inline bint stays(const Timetable* t, const Step* step) noexcept nogil:
    """Return whether a step changes only picks."""
    return step.start == t.starts[step.meet] and step.length == t.lengths[step.meet]


cdef inline void occupy(
    Timetable* t, int meet, int sign, bint picks_only, Outcome* outcome
) noexcept nogil:
    """Put a meet in its cells (sign 1), or take it out (sign -1)."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef int rank, slot, pick, first = layout.slots[t.starts[meet]].rank
    for rank in range(first, min(first + t.lengths[meet], layout.open_count)):
        slot = layout.open[rank]
        for pick in range(m.first_pick, m.last_pick):
            occupy_rows(
                t, meet, picked(t, pick).first_row, picked(t, pick).last_row, slot, sign, outcome
            )
        if not picks_only:
            occupy_rows(t, meet, m.first_row, m.last_row, slot, sign, outcome)
            if m.tracked:
                occupy_event(t, m.event, layout.slots + slot, sign, outcome)


cdef inline void occupy_rows(
    Timetable* t, int meet, int first, int last, int slot, int sign, Outcome* outcome
) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef Cell* cell
    cdef int i, row, crowd
    for i in range(first, last):
        row = layout.uses[i]
        cell = cells_at(t, slot) + row
        crowd = cell.count + (sign > 0)  # the lessons in the cell, with this one
        cell.count = <uint16_t>(cell.count + sign)
        cell.meet ^= <uint16_t>meet
        cell.event ^= <uint16_t>m.event
        if m.plain:
            cell.partner ^= <uint16_t>layout.uses[first + last - 1 - i]
        if unlikely(crowd > 1):
            count_clash(t, row, slot, crowd, sign, outcome)
        else:
            flip(t, row, layout.slots + slot)


cdef inline void occupy_event(
    Timetable* t, int event, const Slot* slot, int sign, Outcome* outcome
) noexcept nogil:
    """An event's row has no cells, so it cannot hold two lessons in a slot."""
    cdef size_t place = <size_t>slot.day * t.layout.row_count + event
    if sign > 0 and (t.patterns[place] ^ t.flips[place]) & slot.bit:
        outcome.legal = False
    flip(t, event, slot)


cdef inline void flip(Timetable* t, int row, const Slot* slot) noexcept nogil:
    """Note that a period of a row turns busy or free."""
    cdef int place = slot.day * t.layout.row_count + row
    t.flipped[t.flipped_count] = place
    t.flipped_count += not t.flips[place]
    t.flips[place] = (t.flips[place] ^ slot.bit) | LISTED


cdef void count_clash(
    Timetable* t, int row, int slot, int crowd, int sign, Outcome* outcome
) noexcept nogil:
    """Count a lesson that joins or leaves others in a cell. With it, they are a `crowd`."""
    cdef const Layout* layout = &t.layout
    cdef const Probe* probe
    cdef int i, at = 2 * (layout.slots[slot].day * layout.row_count + row)
    t.row_clashes[row] += sign
    if layout.rows[row].exclusive:
        t.clashes += sign
        t.slot_clashes[slot] += sign
        outcome.cost += sign * layout.rows[row].clash_price
        outcome.energy += sign * clash_weight(t, row, slot)
        list_defect(t, row_monitor(row, CLASHES))
    for i in range(layout.probes_at[at + 1], layout.probes_at[at + 2]):
        probe = layout.probes + i
        if probe.window & layout.slots[slot].bit and crowd > probe.longest:
            feed(t, probe.gauge, sign, outcome)


cdef inline void update_patterns(Timetable* t, Outcome* outcome) noexcept nogil:
    """Apply the flips that have been noted, with their cost in tables and probes."""
    cdef const Layout* layout = &t.layout
    cdef uint32_t old, flips
    cdef int i, row, place
    for i in range(t.flipped_count):
        place = t.flipped[i]
        flips = <uint32_t>t.flips[place]
        t.flips[place] = 0
        if not flips:
            continue
        row = <unsigned>place % <unsigned>layout.row_count
        if unlikely(has_goal(t, row)):
            outcome.energy += goal_rise(t, row, Flips(place // layout.row_count, flips))
        old = t.patterns[place]
        t.patterns[place] = old ^ flips
        if layout.rows[row].tabled:
            update_row_cost(t, row, place, old, outcome)
        if layout.rows[row].probed:
            update_probes(t, place, old, outcome)
    t.flipped_count = 0


cdef inline void update_row_cost(
    Timetable* t, int row, int place, uint32_t old, Outcome* outcome
) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef RowCost* now = t.row_costs + row
    cdef int64_t total = now.sum + layout.table[t.patterns[place]] - layout.table[old]
    cdef int64_t cost = priced(now, total)
    outcome.cost += cost - now.cost
    outcome.energy += row_energy(t, row, total)
    if unlikely(cost >> layout.hard_shift):
        if total >> layout.hard_shift:
            list_defect(t, row_monitor(row, HARD_DAYS))
        if cost >> layout.hard_shift != total >> layout.hard_shift:
            list_defect(t, row_monitor(row, HARD_WEEK))
    if soft_part(layout, cost):
        list_defect(t, row_monitor(row, WISHES))
    now.sum, now.cost = total, cost


cdef void update_probes(Timetable* t, int place, uint32_t old, Outcome* outcome) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef const Probe* probe
    cdef int i, rise
    for i in range(layout.probes_at[2 * place], layout.probes_at[2 * place + 1]):
        probe = layout.probes + i
        rise = measure(probe, t.patterns[place] & layout.day_mask, layout.joined, layout.amounts)
        rise -= measure(probe, old & layout.day_mask, layout.joined, layout.amounts)
        feed(t, probe.gauge, rise, outcome)


cdef inline void update_links_of(Timetable* t, int meet, Outcome* outcome) noexcept nogil:
    cdef int i
    for i in range(t.layout.links_of.at[meet], t.layout.links_of.at[meet + 1]):
        update_link(t, t.layout.links_of.items[i], outcome)


cdef inline void update_link(Timetable* t, int number, Outcome* outcome) noexcept nogil:
    """Read a link afresh. To do so twice changes nothing, so its meets may all ask for it."""
    cdef const Layout* layout = &t.layout
    cdef const Link* link = layout.links + number
    cdef Reading old = t.readings[number], new = Reading(0, link.gauge)
    cdef int entry, rise
    if unlikely(link.comparison):
        new.amount = compare(t, link)
    else:
        entry = t.values[link.x] + t.values[link.y] * link.y_stride
        entry += t.values[link.z] * link.z_stride
        new.amount = layout.amounts[link.table + entry]
        if link.routes:
            new.gauge += layout.amounts[link.routes + entry]
    if new.amount == old.amount and new.gauge == old.gauge:
        return
    t.readings[number] = new
    rise = new.amount - old.amount
    if link.gauge < 0:
        outcome.cost += link.price * rise
        outcome.energy += t.weights[link_monitor(layout, number)] * <double>rise
        if new.amount:
            list_defect(t, link_monitor(layout, number))
    elif new.gauge == old.gauge:
        feed(t, new.gauge, rise, outcome)
    else:
        feed(t, old.gauge, -old.amount, outcome)
        feed(t, new.gauge, new.amount, outcome)


cdef inline void feed(Timetable* t, int number, int rise, Outcome* outcome) noexcept nogil:
    """Add to the count of a gauge, and so perhaps to the cost of its term."""
    cdef const Gauge* gauge = t.layout.gauges + number
    cdef const Term* term = t.layout.terms + gauge.term
    cdef int32_t count = t.counts[number], total = t.totals[gauge.term]
    cdef int32_t deviates = deviation(gauge, count + rise) - deviation(gauge, count)
    cdef int64_t before, after
    t.counts[number] = count + rise
    if not deviates:
        return
    t.totals[gauge.term] = total_of(t, term) if unlikely(term.has_parts) else total + deviates
    before, after = term_amount(term, total), term_amount(term, t.totals[gauge.term])
    outcome.cost += term.price * (after - before)
    outcome.energy += <double>t.weights[term_monitor(&t.layout, gauge.term)] * (after - before)
    if after:
        list_defect(t, term_monitor(&t.layout, gauge.term))


cdef int32_t total_of(const Timetable* t, const Term* term) noexcept nogil:
    """Add up the deviations of a term's gauges, part by part, and return the largest sum."""
    cdef const Gauge* gauges = t.layout.gauges
    cdef int32_t total = 0, worst = 0
    cdef int i
    for i in range(term.first_gauge, term.last_gauge):
        if i > term.first_gauge and gauges[i].part != gauges[i - 1].part:
            total = 0
        total += deviation(gauges + i, t.counts[i])
        worst = max(worst, total)
    return worst


cdef void occupy_uncounted(Timetable* t, int meet, int sign) noexcept nogil:
    cdef Outcome ignored = Outcome(0, 0, True)
    cdef int i
    occupy(t, meet, sign, False, &ignored)
    for i in range(t.flipped_count):
        t.patterns[t.flipped[i]] ^= <uint32_t>t.flips[t.flipped[i]]
        t.flips[t.flipped[i]] = 0
    t.flipped_count = 0


cdef int64_t count_row(Timetable* t, int row) noexcept nogil:
    """Add what a row's probes count to their gauges. Return the cost of its tables and clashes."""
    cdef const Layout* layout = &t.layout
    cdef RowCost* now = t.row_costs + row
    cdef const Probe* probe
    cdef uint32_t pattern
    cdef int i, day, slot, at
    now.sum = layout.rows[row].base
    now.curve = layout.curves + layout.rows[row].curve
    for day in range(layout.days):
        pattern, at = patterns_on(t, day)[row], 2 * (day * layout.row_count + row)
        if layout.rows[row].tabled:
            now.sum += layout.table[pattern]
        for i in range(layout.probes_at[at], layout.probes_at[at + 1]):
            probe = layout.probes + i
            t.counts[probe.gauge] += measure(
                probe, pattern & layout.day_mask, layout.joined, layout.amounts
            )
        for i in range(layout.probes_at[at + 1], layout.probes_at[at + 2]):
            probe = layout.probes + i
            for slot in range(day * layout.periods, (day + 1) * layout.periods):
                if probe.window & layout.slots[slot].bit:
                    t.counts[probe.gauge] += max(cells_at(t, slot)[row].count - probe.longest, 0)
    now.cost = priced(now, now.sum)
    return now.cost + t.row_clashes[row] * layout.rows[row].clash_price
