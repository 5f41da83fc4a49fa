# Estimates all the starts of one meet at once, to find the few that are worth a chain.
#
# A start's estimate is what the meet itself would cost there, and what it would cost those that it
# lands on to take its place. Starts pass through one short loop after another, and each loop drops
# those that are already too dear. The loops have few branches, which makes a start several times
# cheaper to refuse here than in a chain.

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, int64_t, uint32_t

from .heat cimport Heat, soft_allowance
from .measure cimport deviation, term_amount
from .rng cimport Rng
from .school cimport Gauge, Layout, Meet, Neighbour, Term
from .shift cimport Reach, is_repicked, takes_ties
from .state cimport (
    Candidate, Cell, Timetable, cells_at, clash_weight, domain_of, link_monitor, patterns_on,
    periods_at, picked, row_energy, term_monitor,
)


cdef struct Survey:
    int meet, start, length
    int count  # of the starts that are left in `candidates`
    double most  # a start is dropped once its estimate is above this
    const Reach* reach


cdef inline int survey(Timetable* t, const Heat* heat, int meet, const Reach* reach) noexcept nogil:
    """List the promising starts of a meet in `candidates`, and return how many there are.

    Each start has its own allowance, on top of the `most_energy` of the reach.
    """
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef Survey survey = Survey(meet, t.starts[meet], t.lengths[meet], 0, 0, reach)
    cdef int i, pick
    survey.most = reach.most_energy + reach.first_slack
    list_starts(t, heat, &survey)
    for i in range(m.first_row, m.last_row):
        survey_row(t, &survey, layout.uses[i])
    for pick in range(m.first_pick, m.last_pick):
        if picked(t, pick).row and not is_repicked(t, reach, pick):
            survey_row(t, &survey, picked(t, pick).row)
    if layout.rows[m.event].tabled:
        add_tables(t, &survey, m.event)
    if not takes_ties(m, reach):  # those that come along may hold the reason for the move
        survey.most = reach.most_energy + reach.slack
    drop_dear(t, &survey)
    return survey.count


cdef inline void list_starts(Timetable* t, const Heat* heat, Survey* survey) noexcept nogil:
    """List the other starts of the meet's domain, with the change in its links and clashes."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + survey.meet
    cdef int i, to, count = 0, domain = domain_of(t, survey.meet)
    cdef float allowed, energy, relief = 0, most = <float>survey.most
    cdef float* energies = t.energies
    cdef Candidate* candidates = t.candidates
    cdef Rng rng = t.rng  # a copy stays in registers
    for i in range(m.first_row, m.last_row):
        relief += clash_relief(t, survey, layout.uses[i])
    for i in range(m.first_pick, m.last_pick):
        relief += clash_relief(t, survey, picked(t, i).row)
    weigh_links(t, survey.meet, survey.reach.with_ties, energies)
    relief += energies[survey.start]
    for i in range(layout.domains.at[domain], layout.domains.at[domain + 1]):
        to = layout.domains.items[i]
        allowed = <float>soft_allowance(heat, &rng)
        energy = energies[to] - relief - allowed
        candidates[count] = Candidate(allowed, energy, to, survey.meet)
        count += (to != survey.start) & (energy <= most)
    t.rng, survey.count = rng, count
    t.evaluations += layout.domains.at[domain + 1] - layout.domains.at[domain]


cdef inline float clash_relief(const Timetable* t, const Survey* survey, int row) noexcept nogil:
    """Return the weight of the clashes that end in a row when the meet leaves."""
    cdef float relief = 0
    cdef int slot, end = survey.start + min(survey.length, t.layout.slots[survey.start].longest)
    if t.row_clashes[row] and t.layout.rows[row].exclusive:
        for slot in range(survey.start, end):
            if cells_at(t, slot)[row].count > 1:
                relief += <float>clash_weight(t, row, slot)
    return relief


cdef inline void weigh_links(
    const Timetable* t, int meet, bint with_ties, float* energies
) noexcept nogil:
    """Fill in the energy of a meet's links for each start, up to a constant."""
    cdef const Layout* layout = &t.layout
    cdef const int32_t* at = layout.neighbours_at + 2 * meet
    cdef const Neighbour* neighbour
    cdef const int32_t* amounts
    cdef int i, to, start = t.starts[meet], stride = layout.slot_count + 1
    cdef float weight
    for to in range(stride):
        energies[to] = 0
    for i in range(at[0], at[1]):
        neighbour = layout.neighbours + i
        amounts = layout.amounts + neighbour.table + t.values[neighbour.other] * stride
        weight = t.weights[link_monitor(layout, neighbour.link)]
        if amounts[start] or not (with_ties and neighbour.is_tie):  # a tie that holds comes along
            for to in range(stride):
                energies[to] += weight * amounts[to]
    for i in range(at[1], at[2]):
        neighbour = layout.neighbours + i
        if not (with_ties and holds_tie(t, neighbour)):
            weigh_gauge(t, neighbour, energies)


cdef inline void weigh_gauge(
    const Timetable* t, const Neighbour* neighbour, float* energies
) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int line = t.values[neighbour.other] * (layout.slot_count + 1)
    cdef int to, gauge, amount, last_gauge = -1, last_amount = 0
    cdef float energy = 0
    for to in range(layout.slot_count):
        amount = layout.amounts[neighbour.table + line + to]
        gauge = neighbour.gauge
        if neighbour.routes:
            gauge += layout.amounts[neighbour.routes + line + to]
        if gauge != last_gauge or amount != last_amount:  # most starts of a day are alike
            energy = gauge_rise(t, neighbour.link, gauge, amount)
            last_gauge, last_amount = gauge, amount
        energies[to] += energy


cdef inline bint holds_tie(const Timetable* t, const Neighbour* neighbour) noexcept nogil:
    cdef int gauge = t.readings[neighbour.link].gauge
    return neighbour.is_tie and not deviation(t.layout.gauges + gauge, t.counts[gauge])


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


cdef inline float links_rise(const Timetable* t, int meet, int to, bint with_ties) noexcept nogil:
    """Return how much the energy of a meet's links would rise at a start, unless ties follow."""
    cdef const Layout* layout = &t.layout
    cdef const float* weights = t.weights + link_monitor(layout, 0)
    cdef const int32_t* at = layout.neighbours_at + 2 * meet
    cdef const Neighbour* neighbour
    cdef int i, line, gauge, amount, stride = layout.slot_count + 1
    cdef float energy = 0
    for i in range(at[0], at[1]):
        neighbour = layout.neighbours + i
        amount = layout.amounts[neighbour.table + t.values[neighbour.other] * stride + to]
        amount -= t.readings[neighbour.link].amount
        energy += weights[neighbour.link] * (amount * (1 - (neighbour.is_tie & with_ties)))
    for i in range(at[1], at[2]):
        neighbour = layout.neighbours + i
        line = t.values[neighbour.other] * stride + to
        gauge = neighbour.gauge
        if neighbour.routes:
            gauge += layout.amounts[neighbour.routes + line]
        if not neighbour.is_tie & with_ties:
            energy += gauge_rise(t, neighbour.link, gauge, layout.amounts[neighbour.table + line])
    return energy


cdef inline void survey_row(Timetable* t, Survey* survey, int row) noexcept nogil:
    cdef int offset
    if t.layout.rows[row].exclusive:
        for offset in range(survey.length):
            add_displaced(t, survey, row, offset)
            drop_dear(t, survey)
    if t.layout.rows[row].tabled:
        add_tables(t, survey, row)
        drop_dear(t, survey)


cdef inline void add_displaced(Timetable* t, Survey* survey, int row, int offset) noexcept nogil:
    """Add to each start what it costs the meet in one of its cells to give way."""
    cdef const Layout* layout = &t.layout
    cdef const Reach* reach = survey.reach
    cdef Candidate* candidate
    cdef const Cell* cell
    cdef int i, other, to
    cdef float energy
    for i in range(survey.count):
        candidate = t.candidates + i
        cell = cells_at(t, candidate.start + offset) + row
        other = cell.meet
        if (cell.count != 1) | (other == candidate.displaced) | (other == survey.meet):
            continue
        candidate.displaced = other
        to = t.starts[other] + survey.start - candidate.start
        if -survey.length < survey.start - candidate.start < survey.length:
            continue  # neighbours change places, which only a chain works out
        if survey.start == layout.slot_count:
            energy = 0 if layout.meets[other].may_stay_out else INFINITY
        elif can_start(t, other, to, reach) and not is_twin(t, survey.meet, other):
            energy = links_rise(t, other, to, reach.with_ties)
        else:
            energy = INFINITY
        if reach.may_clash:
            energy = min(energy, <float>clash_weight(t, row, candidate.start + offset))
        candidate.energy += energy


cdef inline bint can_start(const Timetable* t, int meet, int to, const Reach* reach) noexcept nogil:
    cdef const Layout* layout = &t.layout
    if (<unsigned>to >= <unsigned>layout.slot_count) | layout.meets[meet].pinned:
        return False
    return not reach.in_domains or layout.allowed[domain_of(t, meet) * layout.slot_count + to]


cdef inline bint is_twin(const Timetable* t, int meet, int other) noexcept nogil:
    """Return whether two meets are so alike that to swap them changes nothing."""
    cdef const Meet* m = t.layout.meets + meet
    return (m.event == t.layout.meets[other].event) & (t.lengths[meet] == t.lengths[other]) & (
        m.first_pick == m.last_pick
    )


cdef inline void add_tables(Timetable* t, Survey* survey, int row) noexcept nogil:
    """Add the change in a row's tables to each start at which that row is free."""
    cdef const Layout* layout = &t.layout
    cdef const int64_t* table = layout.table
    cdef Candidate* candidate
    cdef int i, day, own_day = layout.slots[survey.start].day
    cdef uint32_t pattern, enter, own = patterns_on(t, own_day)[row]
    cdef uint32_t left = own & ~periods_at(layout, survey.start, survey.length)
    cdef int64_t total = t.row_costs[row].sum + table[left] - table[own]
    for i in range(survey.count):
        candidate = t.candidates + i
        day = layout.slots[candidate.start].day
        pattern = left if day == own_day else patterns_on(t, day)[row]
        enter = periods_at(layout, candidate.start, survey.length)
        if not pattern & enter:
            candidate.energy += <float>row_energy(
                t, row, total + table[pattern | enter] - table[pattern]
            )


cdef inline void drop_dear(Timetable* t, Survey* survey) noexcept nogil:
    cdef Candidate* candidates = t.candidates
    cdef float most = <float>survey.most
    cdef int i, kept = 0
    for i in range(survey.count):
        candidates[kept] = candidates[i]
        kept += candidates[i].energy <= most
    survey.count = kept
