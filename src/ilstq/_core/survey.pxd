# Estimates the chains of all the starts of one meet, to find the few that are worth scoring.

from libc.stdint cimport uint64_t

from .forecast cimport forecast
from .goal cimport has_goal, step_weight
from .heat cimport Heat, soft_allowance
from .rng cimport Rng, below
from .school cimport Layout, Meet
from .screen cimport Days, days_of, flip_energy, periods_of, two_days
from .shift cimport Reach, build_chain
from .state cimport (
    Candidate, Move, Timetable, cells_at, clash_weight, domain_of, patterns_on, periods_at, picked,
    row_defects,
)


cdef inline int survey(
    Timetable* t, int meet, int count, Reach* reach, float unseen, float slack
) noexcept nogil:
    """Estimate the chains of so many `candidates`, keep the promising ones, and count those."""
    cdef Candidate candidate
    cdef int i, kept = 0
    for i in range(count):
        candidate = t.candidates[i]
        reach.most_energy = candidate.allowance + unseen + slack
        candidate.energy = build_chain(t, t.moves, meet, candidate.start, reach)
        candidate.energy -= candidate.allowance
        if candidate.energy <= unseen and not swaps_twins(t, t.moves):
            t.candidates[kept] = candidate
            kept += 1
    return kept


cdef inline int thin_out(Timetable* t, int count, int most) noexcept nogil:
    """Drop random candidates until at most so many are left, and return how many are."""
    while count > most:
        t.candidates[below(&t.rng, count)] = t.candidates[count - 1]
        count -= 1
    return count


cdef inline bint swaps_twins(const Timetable* t, const Move* move) noexcept nogil:
    """Return whether a move only swaps two meets that are so alike that this changes nothing."""
    cdef const Meet* m = t.layout.meets + move.steps[0].meet
    if move.step_count != 2 or m.first_pick < m.last_pick:
        return False
    return (m.event == t.layout.meets[move.steps[1].meet].event) & (
        move.steps[0].length == move.steps[1].length
    )


cdef inline int keep_gains(Timetable* t, int meet, int row, int count) noexcept nogil:
    """Keep the candidates at which the meet gains in a row, or for row 0 in its links."""
    cdef const float* rises = forecast(t, meet)
    cdef int i, to, day, kept = 0, start = t.starts[meet], length = t.lengths[meet]
    cdef Days days
    cdef uint64_t flips, busy
    for i in range(count):
        to = t.candidates[i].start
        t.candidates[kept] = t.candidates[i]
        if not row:
            kept += rises[to] < 0
            continue
        days = days_of(t, start, to)
        flips = periods_of(t, &days, to, length)
        day = t.layout.slots[to].day
        busy = two_days(&days, day, patterns_on(t, day)[row] & t.layout.day_mask)
        if not flips & busy & ~periods_of(t, &days, start, length):
            flips ^= periods_of(t, &days, start, length)
            kept += flip_energy(t, &days, row, flips) < 0
    return kept


cdef inline float hope(const Timetable* t, int meet) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef int i, start = t.starts[meet]
    cdef float most = row_hope(t, m.event)
    for i in range(m.first_row, m.last_row):
        most += row_hope(t, layout.uses[i]) + clash_hope(t, meet, layout.uses[i])
    for i in range(m.first_pick, m.last_pick):
        most += row_hope(t, picked(t, i).row) + clash_hope(t, meet, picked(t, i).row)
    return most


cdef inline float row_hope(const Timetable* t, int row) noexcept nogil:
    if not (t.row_costs[row].cost and row):
        return 0
    return row_defects(t, row) + (step_weight(t, row) * 2 if has_goal(t, row) else 0)


cdef inline float clash_hope(const Timetable* t, int meet, int row) noexcept nogil:
    """Return the weight of the clashes that end in a row when the meet leaves."""
    cdef float relief = 0
    cdef int slot, start = t.starts[meet]
    if t.row_clashes[row] and t.layout.rows[row].exclusive:
        for slot in range(start, start + min(t.lengths[meet], t.layout.slots[start].longest)):
            if cells_at(t, slot)[row].count > 1:
                relief += clash_weight(t, row, slot)
    return relief


cdef inline int list_starts(Timetable* t, const Heat* heat, int meet, float most, bint same_day) noexcept nogil:
    """List the other starts of the meet's domain whose forecast is not too dear."""
    cdef const Layout* layout = &t.layout
    cdef int i, to, count = 0, domain = domain_of(t, meet), start = t.starts[meet]
    cdef const float* rises = forecast(t, meet)
    cdef float allowed
    cdef Candidate* candidates = t.candidates
    cdef Rng rng = t.rng  # a copy stays in registers
    if same_day and start < layout.slot_count:
        for to in range(layout.slots[start].day * layout.periods, (layout.slots[start].day + 1) * layout.periods):
            allowed = <float>soft_allowance(heat, &rng)
            candidates[count].start, candidates[count].allowance = to, allowed
            count += (to != start) & (rises[to] - allowed <= most)
        t.rng = rng
        t.evaluations += layout.periods
        return count
    for i in range(layout.domains.at[domain], layout.domains.at[domain + 1]):
        to = layout.domains.items[i]
        allowed = <float>soft_allowance(heat, &rng)
        candidates[count].start, candidates[count].allowance = to, allowed
        count += (to != start) & (rises[to] - allowed <= most)
    t.rng = rng
    t.evaluations += layout.domains.at[domain + 1] - layout.domains.at[domain]
    return count
