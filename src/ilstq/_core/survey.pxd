# Estimates the chains for all the starts of one meet, to find the few that are worth scoring.
#
# The starts are listed in `candidates`. Each step below keeps some, and returns how many.

from libc.stdint cimport int32_t, uint64_t

from .forecast cimport forecast
from .goal cimport has_goal, step_weight
from .heat cimport Heat, soft_allowance
from .rng cimport Rng, below
from .school cimport Layout, Meet
from .screen cimport Days, block_of, days_of, flip_energy, two_days
from .shift cimport Reach, build_chain
from .state cimport (
    Candidate, Move, Timetable, cells_at, clash_weight, domain_of, patterns_on, picked, row_defects,
)


cdef inline float hope_of(const Timetable* t, int meet) noexcept nogil:
    """Return the most that the tables and cells of a meet's rows could gain if it left."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef float hope = hope_in_row(t, meet, m.event)
    cdef int i
    for i in range(m.first_row, m.last_row):
        hope += hope_in_row(t, meet, layout.uses[i])
    for i in range(m.first_pick, m.last_pick):
        hope += hope_in_row(t, meet, picked(t, i).row) if picked(t, i).row else 0
    return hope


cdef inline float hope_in_row(const Timetable* t, int meet, int row) noexcept nogil:
    cdef int slot, start = t.starts[meet], length = t.lengths[meet]
    cdef float hope = row_defects(t, row) if t.row_costs[row].cost else 0
    if has_goal(t, row):
        hope += step_weight(t, row) * length
    if t.row_clashes[row] and t.layout.rows[row].exclusive:
        for slot in range(start, start + min(length, t.layout.slots[start].longest)):
            if cells_at(t, slot)[row].count > 1:
                hope += clash_weight(t, row, slot)
    return hope


cdef inline int list_starts(
    Timetable* t, const Heat* heat, int meet, float most, bint same_day
) noexcept nogil:
    """List the other starts of a meet whose forecast is at most `most` above their allowance."""
    cdef const Layout* layout = &t.layout
    cdef const int32_t* starts = layout.domains.items + layout.domains.at[domain_of(t, meet)]
    cdef const int32_t* end = layout.domains.items + layout.domains.at[domain_of(t, meet) + 1]
    cdef int to, count = 0, start = t.starts[meet], day = layout.slots[start].day
    cdef const float* rises = forecast(t, meet)
    cdef float allowed
    cdef Candidate* candidates = t.candidates
    cdef Rng rng = t.rng  # a copy stays in registers
    if same_day and start < layout.slot_count:
        starts = layout.open + layout.slots[day * layout.periods].rank
        end = layout.open + layout.slots[(day + 1) * layout.periods].rank
    for to in starts[:end - starts]:
        allowed = <float>soft_allowance(heat, &rng)
        candidates[count].start, candidates[count].allowance = to, allowed
        count += (to != start) & (rises[to] - allowed <= most)
    t.rng = rng
    t.evaluations += end - starts
    return count


cdef inline int keep_gains_in_links(Timetable* t, int count, int meet) noexcept nogil:
    """Keep the starts at which the links of a meet gain."""
    cdef const float* rises = forecast(t, meet)
    cdef int i, kept = 0
    for i in range(count):
        t.candidates[kept] = t.candidates[i]
        kept += rises[t.candidates[i].start] < 0
    return kept


cdef inline int keep_gains_in_row(Timetable* t, int count, int meet, int row) noexcept nogil:
    """Keep the starts at which a row is free, and gains if a meet goes there."""
    cdef int i, to, day, kept = 0, start = t.starts[meet], length = t.lengths[meet]
    cdef uint64_t old, new, busy
    cdef Days days
    for i in range(count):
        t.candidates[kept] = t.candidates[i]
        to = t.candidates[i].start
        day, days = t.layout.slots[to].day, days_of(t, start, to)
        old, new = block_of(t, &days, start, length), block_of(t, &days, to, length)
        busy = two_days(&days, day, patterns_on(t, day)[row] & t.layout.day_mask)
        if not new & busy & ~old:
            kept += flip_energy(t, &days, row, old ^ new) < 0
    return kept


cdef inline int keep_at_most(Timetable* t, int count, int most) noexcept nogil:
    """Drop random starts until at most so many are left."""
    while count > most:
        t.candidates[below(&t.rng, count)] = t.candidates[count - 1]
        count -= 1
    return count


cdef inline int keep_promising(
    Timetable* t, int count, int meet, Reach* reach, float unseen, float slack
) noexcept nogil:
    """Keep the starts whose chains are estimated at no more than their allowance and `unseen`.

    On its way, an estimate may be higher by `slack`.
    """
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


cdef inline bint swaps_twins(const Timetable* t, const Move* move) noexcept nogil:
    """Return whether a move only swaps two meets that are so alike that this changes nothing."""
    cdef const Meet* m = t.layout.meets + move.steps[0].meet
    if move.step_count != 2 or m.first_pick < m.last_pick:
        return False
    return (m.event == t.layout.meets[move.steps[1].meet].event) & (
        move.steps[0].length == move.steps[1].length
    )
