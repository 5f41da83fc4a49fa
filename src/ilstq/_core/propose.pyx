"""The annealer's proposals for any meet, in any timetable."""

from libc.float cimport FLT_MAX
from libc.math cimport fabs

from .defects cimport Culprit, draw_culprit
from .forecast cimport expire_all, expire_around
from .heat cimport soft_allowance
from .move cimport exchange, keep
from .recut cimport merge, random_sibling, split
from .repick cimport repick_chain
from .rng cimport below, happens, uniform
from .rooms cimport find_options
from .school cimport Layout, Meet, Pick
from .shift cimport Reach, build_chain, whole_chain
from .state cimport Candidate, Move, Outcome, State, domain_of, is_feasible, keep_best
from .survey cimport hope, keep_gains, list_starts, survey, thin_out

cdef double ROUNDING = 1e-6  # a smaller change in energy counts as none


cdef int propose(Timetable* t, const Heat* heat, const Proposals* how, int meet) noexcept nogil:
    """Try some moves of a meet until one is taken, and return how many were tried.

    If the meet is 0, a random one is drawn, which is likely to have a part in a defect.
    """
    cdef const Layout* layout = &t.layout
    cdef Culprit culprit = Culprit(meet, -1, 0, 0, True)
    if not meet:
        if not is_feasible(layout, t.cost) and happens(&t.rng, how.from_hard_defect):
            culprit = draw_culprit(t, True, how.day_draws)
        elif happens(&t.rng, how.from_soft_defect):
            culprit = draw_culprit(t, False, how.day_draws)
            if happens(&t.rng, how.dearer_defect):
                culprit = dearer(culprit, draw_culprit(t, False, how.day_draws))
        if not culprit.meet:
            culprit.meet = 1 + below(&t.rng, layout.meet_count - 1)
    if not t.lengths[culprit.meet]:
        culprit.meet, culprit.pick = random_sibling(t, culprit.meet), -1

    cdef const Meet* m = layout.meets + culprit.meet
    if m.first_pick < m.last_pick:
        if m.pinned or happens(&t.rng, how.repick if culprit.pick < 0 else how.blamed_repick):
            propose_repick(t, heat, how, &culprit)
            return 1
    if m.longest and happens(&t.rng, how.recut):
        propose_recut(t, heat, how, culprit.meet)
        return 1
    return 1 if m.pinned else propose_shifts(t, heat, how, &culprit)


cdef inline Culprit dearer(Culprit one, Culprit other) noexcept nogil:
    return one if one.energy >= other.energy else other


cdef inline bint attempt(Timetable* t, const Heat* heat, Move* move, double most) noexcept nogil:
    """Make a move if it raises the energy by at most `most`, and return whether it was made."""
    cdef Outcome outcome = exchange(t, move)
    if not outcome.legal or outcome.energy > most:
        exchange(t, move)
        return False
    t.climbs += outcome.cost > 0 and outcome.energy > heat.temperature
    keep(t, move, outcome.cost)
    expire_around(t, move)
    return True


cdef inline int propose_shifts(
    Timetable* t, const Heat* heat, const Proposals* how, const Culprit* culprit
) noexcept nogil:
    """Survey the starts of a meet, and try the most promising. Return the work done."""
    cdef Reach reach = draw_reach(t, heat, how)
    cdef float unseen = 0 if culprit.screened else <float>culprit.energy
    cdef float slack = <float>(how.slack * heat.temperature)
    cdef Candidate best
    cdef int i, count, tried = 0, meet = culprit.meet
    if happens(&t.rng, how.unscreened):
        t.evaluations += 1
        if plan_shift(t, how, t.moves, meet, draw_start(t, how, meet), &reach, FLT_MAX, 0):
            attempt(t, heat, t.moves, soft_allowance(heat, &t.rng))
        return 1

    reach.hope = hope(t, meet)
    cdef bint aimed = culprit.energy > 0 and culprit.screened and culprit.row >= 0 and happens(&t.rng, how.aimed)
    cdef int built = list_starts(t, heat, meet, unseen + slack + reach.hope, not aimed and happens(&t.rng, how.same_day))
    if aimed:
        built = keep_gains(t, meet, culprit.row, built)
    built = thin_out(t, built, how.most_starts)
    count = survey(t, meet, built, &reach, unseen, slack)
    for i in range(count):
        t.candidates[i].energy += <float>(uniform(&t.rng) * how.noise * t.penalty)
    while tried < min(count, how.starts):
        best = take_cheapest(t.candidates, count - tried)
        tried += 1
        if plan_shift(t, how, t.moves, meet, best.start, &reach, best.allowance + unseen, slack):
            if attempt(t, heat, t.moves, best.allowance):
                break
    return 1 + built // 4 + tried


cdef bint plan_shift(
    Timetable* t, const Proposals* how, Move* move, int meet, int to, Reach* reach, float most,
    float slack,
) noexcept nogil:
    """Fill `move` with a chain and its rooms. Return whether the estimate is at most `most`."""
    cdef float energy
    if to == t.starts[meet] or <unsigned>to > <unsigned>t.layout.slot_count:
        return False
    reach.most_energy = most + slack
    energy = build_chain(t, move, meet, to, reach)
    if reach.repick and energy <= most + slack:
        energy += find_options(t, move, reach, how.holders)
    return energy <= most


cdef inline Candidate take_cheapest(Candidate* candidates, int count) noexcept nogil:
    """Remove the candidate with the lowest estimate, and return it."""
    cdef int i, best = 0
    for i in range(1, count):
        best = i if candidates[i].energy < candidates[best].energy else best
    cdef Candidate cheapest = candidates[best]
    candidates[best] = candidates[count - 1]
    return cheapest


cdef inline Reach draw_reach(Timetable* t, const Heat* heat, const Proposals* how) noexcept nogil:
    cdef Reach reach = whole_chain(t, 0)
    reach.may_clash = happens(&t.rng, how.clashing)
    if reach.may_clash:
        reach.most_meets = 1 + below(&t.rng, how.clashing_meets)
    elif not happens(&t.rng, how.unbounded):
        reach.most_meets = how.usual_meets
    reach.with_next = happens(&t.rng, how.with_next)
    reach.with_ties = happens(&t.rng, how.with_ties)
    if t.layout.pick_count:
        reach.repick = happens(&t.rng, how.new_room)
        reach.split_rings = happens(&t.rng, how.split_ring)
    reach.screened = True
    return reach


cdef inline int draw_start(Timetable* t, const Proposals* how, int meet) noexcept nogil:
    """Draw a start from a meet's domain, or no slot. If the draw fails, return its own start."""
    cdef const Layout* layout = &t.layout
    cdef int to, start = t.starts[meet], domain = domain_of(t, meet)
    cdef int first = layout.domains.at[domain], count = layout.domains.at[domain + 1] - first
    if not count or layout.meets[meet].may_stay_out and happens(&t.rng, how.leave_out):
        return layout.slot_count
    if start < layout.slot_count and happens(&t.rng, how.same_day):
        to = layout.slots[start].day * layout.periods + below(&t.rng, layout.periods)
        return to if layout.allowed[domain * layout.slot_count + to] else start
    return layout.domains.items[first + below(&t.rng, count)]


cdef void propose_repick(
    Timetable* t, const Heat* heat, const Proposals* how, const Culprit* culprit
) noexcept nogil:
    cdef const Meet* m = t.layout.meets + culprit.meet
    cdef int pick = culprit.pick
    if pick < 0:
        pick = m.first_pick + below(&t.rng, m.last_pick - m.first_pick)
    cdef const Pick* p = t.layout.picks + pick
    cdef int choice = p.cheap if happens(&t.rng, how.cheap_option) else p.usable
    cdef int option = below(&t.rng, choice)
    cdef bint with_rings = happens(&t.rng, how.with_ring)
    cdef bint by_exchange = happens(&t.rng, how.by_exchange)
    if repick_chain(t, t.moves, pick, option, with_rings, by_exchange, how.most_repicks):
        t.evaluations += 1
        attempt(t, heat, t.moves, soft_allowance(heat, &t.rng))


cdef void propose_recut(
    Timetable* t, const Heat* heat, const Proposals* how, int meet
) noexcept nogil:
    """Try up to three moves as one: split a block, shift a piece, and merge it with another."""
    cdef double allowed = soft_allowance(heat, &t.rng)
    cdef double left = allowed  # what the moves may yet spend
    cdef int made = 0, sibling = random_sibling(t, meet), to, spare
    cdef bint legal = True
    cdef bint splits = t.lengths[meet] > 1 and (not sibling or happens(&t.rng, how.split))
    cdef bint merges = sibling != 0 and (not splits or happens(&t.rng, how.rejoin))
    cdef Reach reach = draw_reach(t, heat, how)
    cdef float most, slack = <float>(how.slack * heat.temperature)
    keep_best(t)
    t.evaluations += 1

    if splits:
        spare = split(t, t.moves, meet, 1 + below(&t.rng, t.lengths[meet] - 1))
        legal = spend(t, &made, &left)
        meet = spare if below(&t.rng, 2) else meet

    if merges:
        to = start_beside(t, meet, sibling)
    else:
        to = t.starts[meet] if happens(&t.rng, how.in_place) else draw_start(t, how, meet)
    if splits and t.layout.meets[meet].tied:  # its partners cannot follow just a piece
        to = t.starts[meet]
    if to != t.starts[meet]:
        reach.with_next = False
        most = FLT_MAX if merges else <float>left  # what a merger gains is not known yet
        legal = legal and plan_shift(t, how, t.moves + made, meet, to, &reach, most, slack)
        legal = legal and spend(t, &made, &left)

    if merges:
        legal = legal and merge(t, t.moves + made, meet, sibling) and spend(t, &made, &left)
    if merges and not splits and fabs(left - allowed) < ROUNDING:
        legal = legal and happens(&t.rng, how.idle_merge)
    while made and not (legal and left >= 0):
        made -= 1
        exchange(t, t.moves + made)
        expire_around(t, t.moves + made)


cdef inline bint spend(Timetable* t, int* made, double* left) noexcept nogil:
    """Make the next of `moves`, take its energy from `left`, and return whether it is legal."""
    cdef Outcome outcome = exchange(t, t.moves + made[0])
    expire_around(t, t.moves + made[0])
    made[0] += 1
    left[0] -= outcome.energy
    return outcome.legal


cdef inline int start_beside(Timetable* t, int meet, int sibling) noexcept nogil:
    """Return a start just before or just after another block. It may not exist."""
    cdef int before = t.starts[sibling] - t.lengths[meet]
    cdef int after = t.starts[sibling] + t.lengths[sibling]
    if t.starts[sibling] == t.layout.slot_count:
        return t.layout.slot_count
    if t.starts[meet] == before or t.starts[meet] == after:
        return t.starts[meet]
    return before if below(&t.rng, 2) else after


def audit(State state not None, Proposals how, int count):
    cdef Timetable* t = &state.timetable
    cdef Heat heat
    cdef Reach reach
    cdef Outcome outcome
    cdef float e, e2
    out = []
    expire_all(t)
    for _ in range(count):
        meet = 1 + below(&t.rng, t.layout.meet_count - 1)
        if not t.lengths[meet]:
            continue
        to = draw_start(t, &how, meet)
        if to == t.starts[meet]:
            continue
        reach = draw_reach(t, &heat, &how)
        reach.hope = hope(t, meet)
        reach.most_energy = 1e-3
        e2 = build_chain(t, t.moves, meet, to, &reach)
        reach.most_energy = FLT_MAX
        e = build_chain(t, t.moves, meet, to, &reach)
        if e < FLT_MAX:
            if reach.repick:
                e += find_options(t, t.moves, &reach, how.holders)
            outcome = exchange(t, t.moves)
            exchange(t, t.moves)
            if outcome.legal:
                out.append((e2 < FLT_MAX, e, outcome.energy, t.moves[0].step_count, reach.with_next, reach.may_clash))
    return out
