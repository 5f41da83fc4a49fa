"""Finds what is broken, so that the annealer can work on that and weigh it more.

One weight for all cannot be both low enough to let a search pass through violations, and high
enough to remove a stubborn one. So each monitor's weight rises while it has a cost, and slowly
falls back, as in the breakout method. A clash also gains weight in its own cell, which keeps it
wandering until it meets a free one.
"""

from libc.stdint cimport int64_t, uint32_t
from libc.string cimport memset

from .forecast cimport expire_all, expire_monitor
from .goal cimport draw_goal, gains_in_one_step, no_goal
from .measure cimport term_amount
from .rise cimport is_watched
from .rng cimport below, happens
from .school cimport Layout, Link, first_meet, roster_size
from .state cimport (
    CLASHES, Goal, HARD_DAYS, HARD_WEEK, Monitors, ROW_MONITORS, RowCost, cells_at,
    link_monitor, list_defect, monitor_count, occupants, patterns_on, pick_of, soft_part,
    term_monitor,
)


cdef void list_defects(Timetable* t) noexcept nogil:
    """List the defects afresh. `exchange` keeps the lists full, but the fast path does not."""
    cdef int monitor
    cdef uint32_t age
    t.defects[0].count = t.defects[1].count = 0
    for monitor in range(monitor_count(&t.layout)):
        age, t.listed[monitor] = t.listed[monitor], 0
        if amount_of(t, monitor):
            list_defect(t, monitor)
            t.listed[monitor] = max(age, 1)


cdef Culprit draw_culprit(Timetable* t, bint hard, int day_draws) noexcept nogil:
    """Return a meet that has a part in a random one of the hard, or the soft, defects."""
    cdef const Layout* layout = &t.layout
    cdef Monitors* defects = t.defects + hard
    cdef Culprit culprit
    cdef int64_t amount = 0
    cdef int index, monitor = 0
    while not amount:
        if not defects.count:
            return blame(0)
        index = below(&t.rng, defects.count)
        monitor = defects.items[index]
        amount = amount_or_strike(t, defects, index)

    if monitor < term_monitor(layout, 0):
        culprit = in_row(t, monitor // ROW_MONITORS, monitor % ROW_MONITORS, day_draws)
    elif monitor < link_monitor(layout, 0):
        culprit = in_term(t, monitor - term_monitor(layout, 0))
    else:
        culprit = in_link(t, layout.links + monitor - link_monitor(layout, 0))
    culprit.energy = <double>t.weights[monitor] * amount
    return culprit


cdef void reset_weights(Timetable* t) noexcept nogil:
    cdef int monitor
    memset(t.cell_weights, 0, sizeof(float) * t.layout.slot_count * t.layout.resource_rows)
    memset(t.goals, 0, sizeof(Goal) * t.layout.row_count)
    for monitor in range(monitor_count(&t.layout)):
        t.weights[monitor] = own_weight(t, monitor)
        t.listed[monitor] = min(t.listed[monitor], 1)


cdef void set_penalty(Timetable* t, double penalty) noexcept nogil:
    """Change the weight that hard monitors start from. What each has gained grows in proportion."""
    cdef float factor = <float>(penalty / t.penalty)
    cdef int monitor
    if penalty != t.penalty:
        t.penalty = penalty
        for monitor in range(monitor_count(&t.layout)):
            t.weights[monitor] *= 1 if t.layout.soft_weights[monitor] else factor


cdef void adjust_weights(Timetable* t, const Weighting* how, int moves) noexcept nogil:
    """Count some more moves, and raise the weights of the defects when that is due."""
    cdef int shift = t.layout.hard_shift
    t.since_raise += moves
    if t.since_raise < how.least_moves + how.moves_per_defect * t.defects[1].count:
        return
    t.since_raise = 0
    raise_weights(t, t.defects + 1, how.hard_rise, how.most_hard)
    renew_goals(t, t.defects + 1, how)
    raise_cell_weights(t, <float>(how.cell_rise * t.penalty))
    # Wishes that gained weight while many hard rules are broken would keep them broken.
    if how.soft_rise and (t.cost >> shift) - (t.best_cost >> shift) <= how.leeway:
        raise_weights(t, t.defects, how.soft_rise, 1 + how.most_soft_gain)
        renew_goals(t, t.defects, how)
    t.since_decay += 1
    if t.since_decay >= how.rises_per_decay:
        t.since_decay = 0
        decay_weights(
            t,
            <float>((1 - how.decay) ** <double>how.rises_per_decay),
            <float>((1 - how.soft_decay) ** <double>how.rises_per_decay),
        )


cdef inline int64_t amount_of(const Timetable* t, int monitor) noexcept nogil:
    """Return what a monitor's weight multiplies."""
    cdef const Layout* layout = &t.layout
    cdef int number = monitor - link_monitor(layout, 0)
    if number >= 0:
        return t.readings[number].amount if layout.links[number].gauge < 0 else 0
    number = monitor - term_monitor(layout, 0)
    if number >= 0:
        return term_amount(layout.terms + number, t.totals[number])
    cdef int row = monitor // ROW_MONITORS, kind = monitor % ROW_MONITORS
    cdef const RowCost* now = t.row_costs + row
    if kind == CLASHES:
        return t.row_clashes[row] * layout.rows[row].exclusive
    if not row:  # its cost is that of the terms which no timetable changes
        return 0
    if kind == HARD_DAYS:
        return now.sum >> layout.hard_shift
    if kind == HARD_WEEK:
        return (now.cost >> layout.hard_shift) - (now.sum >> layout.hard_shift)
    return soft_part(layout, now.cost)


cdef inline int64_t amount_or_strike(Timetable* t, Monitors* defects, int index) noexcept nogil:
    """Return the amount of a listed monitor. If that is 0, strike it and its goal."""
    cdef int monitor = defects.items[index], row = row_of(&t.layout, monitor)
    cdef int64_t amount = amount_of(t, monitor)
    if not amount:
        if row and t.goals[row].monitor == monitor:
            t.goals[row] = no_goal()
        t.listed[monitor] = False
        defects.count -= 1
        defects.items[index] = defects.items[defects.count]
    return amount


cdef inline Culprit in_row(Timetable* t, int row, int kind, int draws) noexcept nogil:
    """Return a meet of a row. It is drawn up to so often, in search of a day that is to blame."""
    cdef const Layout* layout = &t.layout
    cdef int64_t entry
    cdef int meet = 0, count = roster_size(layout, row)
    if kind == CLASHES or layout.rows[row].pickable:
        return in_cell(t, row, 2 if kind == CLASHES else 1)
    for _ in range(draws if count else 0):
        meet = layout.rosters.items[layout.rosters.at[row] + below(&t.rng, count)]
        if kind == HARD_WEEK:
            break
        entry = layout.table[patterns_on(t, layout.slots[t.starts[meet]].day)[row]]
        if entry >> layout.hard_shift if kind == HARD_DAYS else soft_part(layout, entry):
            break
    return Culprit(meet, -1, IN_ROW, row, 0)


cdef inline Culprit in_cell(Timetable* t, int row, int least) noexcept nogil:
    """Return a meet in a random cell of a row that holds at least so many."""
    cdef int meet, pick, slot = below(&t.rng, t.layout.slot_count)
    for _ in range(t.layout.slot_count):
        if cells_at(t, slot)[row].count >= least:
            meet = t.found[below(&t.rng, occupants(t, row, slot, t.found))]
            pick = pick_of(t, meet, row)
            return Culprit(meet, pick, IN_CELLS if least > 1 or pick < 0 else UNSEEN, 0, 0)
        slot = slot + 1 if slot + 1 < t.layout.slot_count else 0
    return blame(0)


cdef inline Culprit in_term(Timetable* t, int term) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int first = layout.sources.at[term], count = layout.sources.at[term + 1] - first
    cdef int source = layout.sources.items[first + below(&t.rng, count)]
    cdef Culprit culprit
    culprit = of_variable(layout, source) if source > 0 else in_row(t, -source, HARD_WEEK, 1)
    if not layout.terms[term].row:
        culprit.sight = IN_LINKS if layout.terms[term].screened else UNSEEN
    return culprit


cdef inline Culprit in_link(Timetable* t, const Link* link) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int variable = link.y if 0 < link.y < layout.meet_count and below(&t.rng, 2) else link.x
    cdef int event
    cdef Culprit culprit = of_variable(layout, variable)
    if link.comparison:  # its variables are the first meets of its events
        event = layout.meets[variable].event
        culprit.meet = first_meet(layout, event) + below(&t.rng, roster_size(layout, event))
        if layout.comparisons[link.comparison].compares_picks:
            if layout.meets[culprit.meet].first_pick < layout.meets[culprit.meet].last_pick:
                culprit.pick = layout.meets[culprit.meet].first_pick
    culprit.sight = IN_LINKS if link.screened else UNSEEN
    return culprit


cdef inline Culprit of_variable(const Layout* layout, int variable) noexcept nogil:
    cdef int pick = variable - layout.meet_count
    if pick < 0:
        return blame(variable)
    if pick < layout.pick_count:
        return Culprit(layout.picks[pick].meet, pick, UNSEEN, 0, 0)
    return blame(pick - layout.pick_count)


cdef inline float own_weight(const Timetable* t, int monitor) noexcept nogil:
    cdef float soft = t.layout.soft_weights[monitor]
    return soft if soft else <float>t.penalty


cdef void raise_weights(Timetable* t, Monitors* defects, double rise, double most) noexcept nogil:
    """Raise each defect's weight. Both numbers are multiples of the monitor's own weight."""
    cdef int index, monitor
    cdef double own
    for index in range(defects.count - 1, -1, -1):
        if amount_or_strike(t, defects, index):
            monitor = defects.items[index]
            own = own_weight(t, monitor)
            t.weights[monitor] = <float>min(t.weights[monitor] + rise * own, most * own)
            t.listed[monitor] += t.listed[monitor] < <uint32_t>-1
            expire_monitor(t, monitor)


cdef inline int row_of(const Layout* layout, int monitor) noexcept nogil:
    """Return the row whose patterns alone decide a monitor, or 0."""
    if monitor < term_monitor(layout, 0):
        return 0 if monitor % ROW_MONITORS == CLASHES else monitor // ROW_MONITORS
    if monitor < link_monitor(layout, 0):
        return layout.terms[monitor - term_monitor(layout, 0)].row
    return 0


cdef void renew_goals(Timetable* t, const Monitors* defects, const Weighting* how) noexcept nogil:
    """Now and then, look for a goal for each row that has a defect of its own.

    A hard defect that one step would lessen needs none, unless it is stubborn.
    """
    cdef int index, monitor, row
    cdef bint is_stubborn
    for index in range(defects.count):
        monitor = defects.items[index]
        row = row_of(&t.layout, monitor)
        if not (row and is_watched(t, row) and happens(&t.rng, how.new_goal)):
            continue
        if happens(&t.rng, how.drop_goal):
            t.goals[row] = no_goal()
        is_stubborn = t.listed[monitor] > how.stubborn
        if t.layout.soft_weights[monitor] or is_stubborn or not gains_in_one_step(t, row):
            draw_goal(t, row, monitor, <float>how.goal_slope, how.goal_draws)


cdef void raise_cell_weights(Timetable* t, float rise) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int index, monitor, slot, row
    for index in range(t.defects[1].count):
        monitor = t.defects[1].items[index]
        if monitor < term_monitor(layout, 0) and monitor % ROW_MONITORS == CLASHES:
            row = monitor // ROW_MONITORS
            for slot in range(layout.slot_count):
                if t.slot_clashes[slot] and cells_at(t, slot)[row].count > 1:
                    t.cell_weights[slot * layout.resource_rows + row] += rise


cdef void decay_weights(Timetable* t, float hard_kept, float soft_kept) noexcept nogil:
    """Let what each weight has gained fall to a share of itself."""
    cdef const float* soft_weights = t.layout.soft_weights
    cdef float* cells = t.cell_weights
    cdef float* weights = t.weights
    cdef float own, kept, penalty = <float>t.penalty
    cdef int i
    for i in range(t.layout.slot_count * t.layout.resource_rows):
        cells[i] = cells[i] * hard_kept + <float>1e-6  # subnormal floats would be slow
    for i in range(monitor_count(&t.layout)):
        own = soft_weights[i] if soft_weights[i] else penalty
        kept = soft_kept if soft_weights[i] else hard_kept
        weights[i] = own + (weights[i] - own) * kept
    expire_all(t)
