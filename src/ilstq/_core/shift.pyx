"""Builds shift chains. A meet goes forward, whatever it lands on goes back, and so on."""

from libc.stdint cimport int32_t, uint16_t, uint64_t

from .move cimport add_step
from .portable cimport lowest64, unlikely
from .rooms cimport find_option
from .school cimport Layout, Meet, Neighbour, Option, first_meet, roster_size
from .screen cimport (
    Screen, busy_now, close_screen, estimate_links, estimate_row, open_screen, sketch_of, slot_of,
    two_days,
)
from .state cimport Cell, Sketch, cells_at, clash_weight, domain_of, occupants, periods_at, picked
from .survey cimport links_rise


cdef struct Chain:
    Move* move
    const Reach* reach
    Screen screen
    int forward, back  # by how many slots the meets go that follow the first, and all others
    int displaced  # how many meets have had to give way
    bint hopeless  # whether the estimate has ended it


cdef struct Journey:
    # One meet of the chain.
    int meet, origin, to
    uint64_t leave, enter  # two-day masks


cdef bint shift_chain(
    Timetable* t, Move* move, int meet, int to, const Reach* reach
) noexcept nogil:
    """Fill `move` with the chain that sends a meet to a start. Return false if it is given up.

    On single lessons this is the TQ move. A chain is given up when a meet is pinned or would not
    fit, when it outgrows its reach, or when screening finds it hopeless.
    """
    cdef const Layout* layout = &t.layout
    cdef int i, start = t.starts[meet], length = t.lengths[meet], out = layout.slot_count
    cdef int from_day, to_day
    cdef Chain chain
    cdef bint built
    if to == start or <unsigned>to > <unsigned>out or not length:
        return False
    from_day = layout.slots[to if start == out else start].day
    to_day = layout.slots[start if to == out else to].day
    if not fits(t, meet, to, -1 if to == out else to_day):
        return False

    chain.move, chain.reach, chain.hopeless = move, reach, False
    chain.displaced = 0
    chain.forward, chain.back = to - start, start - to
    if from_day == to_day and -length < to - start < length:
        chain.back = -length if to > start else length  # neighbours change places
    move.step_count = move.repick_count = 0
    open_screen(t, &chain.screen, from_day, to_day)
    add_meet(t, &chain, meet, to)

    built = (
        is_promising(t, &chain, meet, reach.first_slack)
        and bring_next(t, &chain, meet, start, to)
        and follow(t, &chain)
        and is_promising(t, &chain, 0, reach.slack if layout.pick_count else 0)
    )
    if built and reach.repick and layout.pick_count:
        find_options(t, &chain)
    built = built and is_promising(t, &chain, 0, 0)

    for i in range(move.step_count):
        t.marks[move.steps[i].meet] = False
        t.starts[move.steps[i].meet] = <uint16_t>t.origins[i]
    close_screen(t, &chain.screen)
    return built


cdef inline bint fits(const Timetable* t, int meet, int to, int day) noexcept nogil:
    """Return whether a meet can start at `to` on `day`. Day -1 is out of the timetable."""
    cdef const Layout* layout = &t.layout
    if layout.meets[meet].pinned:
        return False
    if day < 0:
        return layout.meets[meet].may_stay_out
    if <unsigned>to >= <unsigned>layout.slot_count:
        return False
    return (layout.slots[to].day == day) & (layout.slots[to].longest >= t.lengths[meet])


cdef inline void add_meet(Timetable* t, Chain* chain, int meet, int to) noexcept nogil:
    """While a chain is screened, its meets have their new starts, so that links see each other."""
    t.marks[meet] = True
    t.origins[chain.move.step_count] = t.starts[meet]
    add_step(chain.move, meet, to, t.lengths[meet])
    if chain.reach.screened:
        estimate_links(t, &chain.screen, meet, to)
        t.starts[meet] = <uint16_t>to


cdef inline bint push(Timetable* t, Chain* chain, int meet, int to, int day) noexcept nogil:
    """Add a meet to the chain if it may start at `to` on `day`, and return whether it may."""
    cdef const Layout* layout = &t.layout
    if not fits(t, meet, to, day):
        return False
    if day < 0:
        to = layout.slot_count
    elif chain.reach.in_domains:
        if not layout.allowed[domain_of(t, meet) * layout.slot_count + to]:
            return False
    add_meet(t, chain, meet, to)
    return True


cdef inline bint is_promising(
    const Timetable* t, Chain* chain, int newest, double slack
) noexcept nogil:
    """Return whether the chain is worth going on with. A meet's ties have to follow it first."""
    if chain.reach.screened and chain.screen.energy > chain.reach.most_energy + slack:
        chain.hopeless = not takes_ties(t.layout.meets + newest, chain.reach)
    return not chain.hopeless


cdef inline bint bring_next(Timetable* t, Chain* chain, int meet, int start, int to) noexcept nogil:
    """If asked to, take along the lesson after the first meet, so that a double travels whole."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef int length = t.lengths[meet]
    cdef const Cell* cell
    if not chain.reach.with_next or chain.back != -chain.forward or to == layout.slot_count:
        return True
    if layout.slots[start].longest <= length:
        return True
    cell = cells_at(t, start + length) + layout.uses[m.first_row]
    if cell.count != 1 or (m.tracked and cell.event != m.event):
        return True
    return push(t, chain, cell.meet, to + length, layout.slots[to].day)


cdef inline bint follow(Timetable* t, Chain* chain) noexcept nogil:
    """Add whatever the meets of the chain would land on, breadth first."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m
    cdef const Option* option
    cdef Journey journey
    cdef int i, pick, done = 0
    while done < chain.move.step_count:
        journey = journey_of(t, chain, done)
        m = layout.meets + journey.meet
        done += 1
        if takes_ties(m, chain.reach) and not bring_ties(t, chain, &journey):
            return False
        for i in range(m.first_row, m.last_row):
            if not visit(t, chain, &journey, layout.uses[i]):
                return False
        for pick in range(m.first_pick, m.last_pick):
            option = picked(t, pick)
            if is_repicked(t, chain.reach, pick):
                leave_row(t, chain, &journey, option.row)
                continue
            for i in range(option.first_row, option.last_row):
                if not visit(t, chain, &journey, layout.uses[i]):
                    return False
        if chain.reach.screened and layout.rows[m.event].tabled:
            visit_event(t, chain, &journey, m.event)
        if not is_promising(t, chain, journey.meet, chain.reach.slack):
            return False
    return True


cdef inline Journey journey_of(const Timetable* t, const Chain* chain, int step) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int origin = t.origins[step], to = chain.move.steps[step].start
    cdef int length = chain.move.steps[step].length
    return Journey(
        meet=chain.move.steps[step].meet,
        origin=origin,
        to=to,
        leave=two_days(layout, &chain.screen, origin, periods_at(layout, origin, length)),
        enter=two_days(layout, &chain.screen, to, periods_at(layout, to, length)),
    )


cdef inline bint visit(Timetable* t, Chain* chain, const Journey* journey, int row) noexcept nogil:
    """Send the other way whatever a meet lands on in one row. Return whether the chain goes on."""
    cdef const Layout* layout = &t.layout
    cdef Sketch* sketch = t.sketches + row
    cdef uint64_t busy = busy_now(layout, &chain.screen, row), hits
    cdef uint64_t twice = sketch.enter & journey.enter
    cdef int slot, gave_way = 0, outcome
    sketch.enter |= journey.enter
    leave_row(t, chain, journey, row)

    if layout.rows[row].exclusive and not chain.reach.only_row or row == chain.reach.only_row:
        if unlikely(twice):
            slot = slot_of(layout, &chain.screen, lowest64(twice))
            chain.screen.energy += clash_weight(t, row, slot)
        hits = busy & ~sketch.leave & journey.enter
        while hits:
            slot = slot_of(layout, &chain.screen, lowest64(hits))
            outcome = clear_cell(t, chain, journey, row, slot)
            if outcome < 0:
                return False
            gave_way |= outcome
            hits &= hits - 1
    # Whatever gives way visits this row later, and the row is estimated then.
    if chain.reach.screened and not gave_way:
        estimate_row(t, &chain.screen, row, busy)
    return True


cdef inline void leave_row(
    Timetable* t, Chain* chain, const Journey* journey, int row
) noexcept nogil:
    """Note the periods that a meet leaves free in a row, and the clashes that it ends there."""
    cdef uint64_t left = journey.leave, periods = journey.leave
    cdef int slot
    if unlikely(t.row_clashes[row]):
        while periods:
            slot = slot_of(&t.layout, &chain.screen, lowest64(periods))
            if cells_at(t, slot)[row].count > 1:
                left ^= periods & -periods
                chain.screen.energy -= clash_weight(t, row, slot) * t.layout.rows[row].exclusive
            periods &= periods - 1
    sketch_of(t, &chain.screen, row).leave |= left


cdef inline int clear_cell(
    Timetable* t, Chain* chain, const Journey* journey, int row, int slot
) noexcept nogil:
    """Return 1 if the meets in a cell give way, 0 if a clash stays, and -1 if the chain ends."""
    cdef const Layout* layout = &t.layout
    cdef int shift = chain.back if journey.to - journey.origin == chain.forward else chain.forward
    cdef int day = layout.slots[journey.origin].day if journey.origin < layout.slot_count else -1
    cdef int i, other, to, gave_way = 1
    for i in range(occupants(t, row, slot, t.found)):
        other = t.found[i]
        if t.marks[other]:
            continue
        to = t.starts[other] + shift
        if not (should_give_way(t, chain, other, to, row, slot) and push(t, chain, other, to, day)):
            if not chain.reach.may_clash:
                return -1
            chain.screen.energy += clash_weight(t, row, slot)
            gave_way = 0
        # The first meet has yet to visit its other rows, which may hold the reason for the move.
        elif journey.meet != chain.move.steps[0].meet:
            if not is_promising(t, chain, other, chain.reach.slack):
                return -1
    return gave_way


cdef inline bint should_give_way(
    const Timetable* t, Chain* chain, int meet, int to, int row, int slot
) noexcept nogil:
    """Return whether the chain may grow, and a meet's move is not dearer than to leave a clash."""
    chain.displaced += 1
    if chain.displaced >= chain.reach.most_meets:
        return False
    if chain.reach.may_clash and <unsigned>to < <unsigned>t.layout.slot_count:
        return links_rise(t, meet, to, chain.reach.with_ties) <= clash_weight(t, row, slot)
    return True


cdef inline void visit_event(
    Timetable* t, Chain* chain, const Journey* journey, int event
) noexcept nogil:
    cdef Sketch* sketch = sketch_of(t, &chain.screen, event)
    cdef uint64_t busy = busy_now(&t.layout, &chain.screen, event)
    sketch.leave |= journey.leave
    sketch.enter |= journey.enter
    if not busy & ~sketch.leave & journey.enter:
        estimate_row(t, &chain.screen, event, busy)


cdef bint bring_ties(Timetable* t, Chain* chain, const Journey* journey) noexcept nogil:
    """Take along the meets of its day that a meet would otherwise break a tie with or part from."""
    cdef const Layout* layout = &t.layout
    cdef const Neighbour* tie
    cdef const int32_t* amounts
    cdef int i, other, first, meet = journey.meet, event = layout.meets[meet].event
    if journey.origin == layout.slot_count:
        return True
    for i in range(layout.ties.at[meet], layout.ties.at[meet + 1]):
        tie = layout.neighbours + layout.ties.items[i]
        amounts = layout.amounts + tie.table + t.starts[tie.other] * (layout.slot_count + 1)
        if amounts[journey.to] and not amounts[journey.origin]:
            if not (bring(t, chain, journey, tie.other) or chain.reach.may_clash):
                return False
    for i in range(layout.partners.at[event], layout.partners.at[event + 1]):
        first = first_meet(layout, layout.partners.items[i])
        for other in range(first, first + roster_size(layout, layout.partners.items[i])):
            if -t.lengths[other] < t.starts[other] - journey.origin < t.lengths[meet]:
                if not bring(t, chain, journey, other):
                    return False
    return True


cdef inline bint bring(
    Timetable* t, Chain* chain, const Journey* journey, int other
) noexcept nogil:
    """Send another meet of the same day the same way. Return false if it cannot go."""
    cdef const Layout* layout = &t.layout
    cdef int start = t.starts[other]
    cdef int day = layout.slots[journey.to].day if journey.to < layout.slot_count else -1
    if t.marks[other] or start == layout.slot_count:
        return True
    if layout.slots[start].day != layout.slots[journey.origin].day:
        return True
    return push(t, chain, other, start + journey.to - journey.origin, day)


cdef void find_options(Timetable* t, Chain* chain) noexcept nogil:
    """Rooms come last: only a chain whose times have passed looks for them."""
    cdef const Meet* m
    cdef Journey journey
    cdef int step, pick
    for step in range(chain.move.step_count):  # the holders that this adds need nothing more
        journey = journey_of(t, chain, step)
        m = t.layout.meets + journey.meet
        for pick in range(m.first_pick, m.last_pick):
            if journey.enter and is_repicked(t, chain.reach, pick):
                find_option(t, &chain.screen, chain.move, pick, journey.enter, chain.reach.holders)
