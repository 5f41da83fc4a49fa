"""Builds shift chains. A meet goes forward, whatever it lands on goes back, and so on."""

from libc.math cimport INFINITY

from .forecast cimport forecast
from .portable cimport unlikely
from .rise cimport is_watched
from .school cimport Layout, Meet, Neighbour, Option, first_meet, roster_size
from .screen cimport Days, days_of, estimate_row, period_of
from .state cimport (
    Cell, Step, cells_at, clash_weight, link_monitor, occupants, patterns_on, picked,
)


cdef struct Way:
    # A direction in which meets go.
    int shift  # in slots
    int first_slot  # of the day that it leads to, or `slot_count` if it leads out of the timetable


cdef struct Chain:
    const Reach* reach
    Step* steps
    int step_count
    int may_displace  # how many more meets may have to give way
    float energy  # as estimated so far; infinite once the chain cannot be built
    float most_energy


cdef struct Visit:
    # A meet of the chain enters one slot in place of another.
    int slot, left
    Days days
    Way back  # for the meets that it lands on


cdef float build_chain(
    Timetable* t, Move* move, int meet, int to, const Reach* reach
) noexcept nogil:
    """Fill `move` with the chain that sends a meet to a start, and return its estimated energy.

    On single lessons this is the TQ move. The energy is infinite if the chain is given up: when a
    meet is pinned or would not fit, or when it outgrows its reach.
    """
    cdef int done = 0
    cdef Chain chain
    chain.reach, chain.steps, chain.step_count = reach, move.steps, 0
    chain.may_displace = reach.most_meets - 1
    chain.energy, chain.most_energy = 0, reach.most_energy + reach.hope
    t.stamp += 1
    add_meet(t, &chain, meet, to, rise_at(t, reach, meet, to))
    if reach.with_next:
        bring_next(t, &chain, meet, to)
    while chain.energy <= chain.most_energy:
        if done == chain.step_count:
            move.step_count, move.repick_count = done, 0
            return chain.energy
        if not follow(t, &chain, chain.steps + done):
            break
        chain.most_energy = reach.most_energy
        done += 1
    return INFINITY


cdef inline int first_slot(const Layout* layout, int slot) noexcept nogil:
    return slot if slot == layout.slot_count else layout.slots[slot].day * layout.periods


cdef inline int destination(const Timetable* t, int meet, Way way) noexcept nogil:
    """Return the start to which a way takes a meet, or -1 if that is not on the way's day."""
    cdef int to = t.starts[meet] + way.shift
    if unlikely(way.first_slot == t.layout.slot_count):
        return way.first_slot
    return to if <unsigned>(to - way.first_slot) < <unsigned>t.layout.periods else -1


cdef inline float rise_at(Timetable* t, const Reach* reach, int meet, int to) noexcept nogil:
    """Return what a start adds to the energy of a meet's links, or infinity if it cannot go."""
    cdef const Meet* m = t.layout.meets + meet
    if unlikely(to < 0):
        return INFINITY
    if reach.screened:
        return forecast(t, meet)[to]
    if to == t.layout.slot_count:
        return 0 if m.may_stay_out and not m.pinned else INFINITY
    return 0 if t.layout.slots[to].longest >= t.lengths[meet] and not m.pinned else INFINITY


cdef inline void add_meet(Timetable* t, Chain* chain, int meet, int to, float rise) noexcept nogil:
    t.stamps[meet] = t.stamp
    chain.steps[chain.step_count] = Step(meet, to, t.lengths[meet])
    chain.step_count += 1
    chain.energy += rise


cdef inline bint follow(Timetable* t, Chain* chain, const Step* step) noexcept nogil:
    """Add whatever a meet is tied to or would land on. Return whether the chain goes on."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + step.meet
    cdef const Option* option
    cdef int slot, pick, origin = t.starts[step.meet], length = step.length
    cdef int distance = step.start - origin  # from a slot that it leaves to the one in its place
    cdef Visit visit
    if unlikely(m.tied):
        bring_ties(t, chain, step)
    if unlikely(<unsigned>(distance + length - 1) < <unsigned>(2 * length - 1)):
        distance = length if distance > 0 else -length  # neighbours change places
    visit.days = days_of(t, origin, step.start)
    visit.back = Way(-distance, first_slot(layout, origin))
    for slot in range(step.start, min(step.start + length, layout.slot_count)):
        visit.slot = slot
        visit.left = min(<unsigned>(slot - distance), <unsigned>layout.slot_count)
        if not visit_rows(t, chain, &visit, m.first_row, m.last_row):
            return False
        for pick in range(m.first_pick, m.last_pick):
            option = picked(t, pick)
            if is_repicked(t, chain.reach, pick):
                leave_clash(t, chain, &visit, option.row)
            elif not visit_rows(t, chain, &visit, option.first_row, option.last_row):
                return False
        if is_watched(t, m.event):
            if not patterns_on(t, layout.slots[slot].day)[m.event] & layout.slots[slot].bit:
                flip(t, chain, &visit.days, m.event, slot, visit.left)
    return True


cdef inline void flip(
    Timetable* t, Chain* chain, const Days* days, int row, int taken, int freed
) noexcept nogil:
    """Estimate a row in which one slot turns busy and another free. Either may be no slot."""
    if chain.reach.screened and is_watched(t, row):
        chain.energy += estimate_row(
            t, days, row, period_of(t, days, taken) ^ period_of(t, days, freed)
        )


cdef inline bint visit_rows(
    Timetable* t, Chain* chain, const Visit* visit, int first, int last
) noexcept nogil:
    """Enter a slot in the rows uses[first:last]. Return whether the chain goes on."""
    cdef const Cell* cells = cells_at(t, visit.slot)
    cdef int i, row, other
    for i in range(first, last):
        row = t.layout.uses[i]
        other = cells[row].meet
        if unlikely(t.row_clashes[row]):
            visit_crowded(t, chain, visit, row)
        elif not other:
            flip(t, chain, &visit.days, row, visit.slot, visit.left)
        elif t.stamps[other] != t.stamp and is_followed(t, chain.reach, row):
            displace(t, chain, visit, other, row)
            if chain.energy > chain.most_energy:
                return False
    return True


cdef inline bint is_followed(const Timetable* t, const Reach* reach, int row) noexcept nogil:
    if unlikely(reach.only_row):
        return row == reach.only_row
    return t.layout.rows[row].exclusive


cdef inline void displace(
    Timetable* t, Chain* chain, const Visit* visit, int other, int row
) noexcept nogil:
    """Send a meet that is in the way back, unless it is cheaper to leave a clash."""
    cdef int to = destination(t, other, visit.back)
    cdef float rise = rise_at(t, chain.reach, other, to)
    chain.may_displace -= 1
    if unlikely(chain.may_displace < 0):
        rise = INFINITY
    if chain.reach.may_clash and rise > clash_weight(t, row, visit.slot):
        chain.energy += clash_weight(t, row, visit.slot)
        flip(t, chain, &visit.days, row, t.layout.slot_count, visit.left)
    else:
        add_meet(t, chain, other, to, rise)


cdef inline void visit_crowded(
    Timetable* t, Chain* chain, const Visit* visit, int row
) noexcept nogil:
    """Enter a row that has clashes. A meet that leaves one ends it, or takes it along."""
    cdef bint leaves_clash = leave_clash(t, chain, visit, row)
    cdef int vacated = t.layout.slot_count if leaves_clash else visit.left
    cdef int i
    if not cells_at(t, visit.slot)[row].count:
        flip(t, chain, &visit.days, row, visit.slot, vacated)
    elif not is_followed(t, chain.reach, row):
        return
    elif leaves_clash and chain.reach.screened:
        chain.energy += clash_weight(t, row, visit.slot)
    else:
        for i in range(occupants(t, row, visit.slot, t.found)):
            if t.stamps[t.found[i]] != t.stamp:
                displace(t, chain, visit, t.found[i], row)


cdef inline bint leave_clash(
    const Timetable* t, Chain* chain, const Visit* visit, int row
) noexcept nogil:
    """Return whether the cell that is left holds a clash, and take that off the estimate."""
    if not t.row_clashes[row] or visit.left == t.layout.slot_count:
        return False
    if cells_at(t, visit.left)[row].count < 2:
        return False
    chain.energy -= clash_weight(t, row, visit.left) * t.layout.rows[row].exclusive
    return True


cdef inline void bring_next(Timetable* t, Chain* chain, int meet, int to) noexcept nogil:
    """Take along the next lesson of the first meet's event, so that a double travels whole."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef int start = t.starts[meet], length = t.lengths[meet]
    cdef const Cell* cell
    if m.tracked and layout.slots[start].longest > length and to < layout.slot_count:
        cell = cells_at(t, start + length) + layout.uses[m.first_row]
        if cell.count == 1 and cell.event == m.event and not -length < to - start < length:
            bring(t, chain, cell.meet, Way(to - start, first_slot(layout, to)))


cdef inline void bring_ties(Timetable* t, Chain* chain, const Step* step) noexcept nogil:
    """Take along the meets that a meet would otherwise break a tie with or part from."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + step.meet
    cdef int i, other, first, origin = t.starts[step.meet]
    cdef Way way = Way(step.start - origin, first_slot(layout, step.start))
    if origin == layout.slot_count:
        return
    for i in range(layout.ties.at[step.meet], layout.ties.at[step.meet + 1]):
        keep_tie(t, chain, step, layout.neighbours + layout.ties.items[i])
    if not (chain.reach.with_ties or m.tied_hard):
        return
    for i in range(layout.partners.at[m.event], layout.partners.at[m.event + 1]):
        first = first_meet(layout, layout.partners.items[i])
        for other in range(first, first + roster_size(layout, layout.partners.items[i])):
            if -t.lengths[other] < t.starts[other] - origin < step.length:
                if first_slot(layout, t.starts[other]) == first_slot(layout, origin):
                    bring(t, chain, other, way)


cdef inline void keep_tie(
    Timetable* t, Chain* chain, const Step* step, const Neighbour* tie
) noexcept nogil:
    """Bring the other meet of a tie that a step would break, or else add the tie to the estimate.

    That meet goes as many periods in its own day if this keeps the tie, and else as many slots.
    """
    cdef const Layout* layout = &t.layout
    cdef int in_own_day, origin = t.starts[step.meet], start = t.starts[tie.other]
    cdef int to = start + step.start - origin, miss = tie_miss(t, tie, step.start, start)
    cdef bint may_follow = chain.reach.with_ties or layout.meets[step.meet].tied_hard
    if not miss or tie_miss(t, tie, origin, start) or t.stamps[tie.other] == t.stamp:
        return
    if first_slot(layout, start) != first_slot(layout, origin):
        may_follow &= chain.reach.screened  # a TQ move lies on two days
        in_own_day = to + first_slot(layout, origin) - first_slot(layout, step.start)
        to = to if tie_miss(t, tie, step.start, in_own_day) else in_own_day
    if may_follow and not tie_miss(t, tie, step.start, to):
        add_meet(t, chain, tie.other, to, rise_at(t, chain.reach, tie.other, to))
    elif tie.gauge < 0:
        chain.energy += t.weights[link_monitor(layout, tie.link)] * miss


cdef inline int tie_miss(
    const Timetable* t, const Neighbour* tie, int start, int other_start
) noexcept nogil:
    """Return what a tie counts at two starts. A second start outside the week counts 1."""
    if <unsigned>other_start >= <unsigned>t.layout.slot_count:
        return other_start != t.starts[tie.other]
    return t.layout.amounts[tie.table + other_start * (t.layout.slot_count + 1) + start]


cdef inline void bring(Timetable* t, Chain* chain, int meet, Way way) noexcept nogil:
    """Send one more meet along a way, unless it is in the chain."""
    cdef int to = destination(t, meet, way)
    if t.stamps[meet] != t.stamp:
        add_meet(t, chain, meet, to, rise_at(t, chain.reach, meet, to))
