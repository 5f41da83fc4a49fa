"""The annealer's proposals for any meet, in any timetable."""

from libc.float cimport FLT_MAX
from libc.math cimport fabs

from .defects cimport Culprit, IN_LINKS, IN_ROW, UNSEEN, blame, draw_culprit
from .forecast cimport expire_around
from .heat cimport soft_allowance
from .move cimport exchange, keep
from .recut cimport merge, random_sibling, split
from .repick cimport repick_chain
from .rng cimport below, happens, uniform
from .rooms cimport find_options
from .school cimport Layout, Meet, Pick
from .shift cimport Reach, build_chain, is_shift, whole_chain
from .state cimport Candidate, Move, Outcome, domain_of, is_feasible, keep_best
from .survey cimport (
    hope_of, keep_at_most, keep_gains_in_links, keep_gains_in_row, keep_promising, list_starts,
)

cdef double ROUNDING = 1e-6  # a smaller change in energy counts as none
cdef enum:
    CHAINS_A_MOVE = 4  # to estimate so many chains is about the work of scoring one move


cdef int propose(Timetable* t, const Heat* heat, const Proposals* how, int meet) noexcept nogil:
    """Try some moves of a meet until one is taken, and return the work done, in moves.

    If the meet is 0, a random one is drawn, which is likely to have a part in a defect.
    """
    cdef const Layout* layout = &t.layout
    cdef Culprit culprit = blame(meet)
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
    if m.pinned:
        return 1
    if m.may_stay_out and happens(&t.rng, how.leave_out):
        propose_start(t, heat, how, culprit.meet, layout.slot_count)
    elif happens(&t.rng, how.unscreened):
        propose_start(t, heat, how, culprit.meet, draw_start(t, how, culprit.meet))
    else:
        return propose_survey(t, heat, how, &culprit)
    return 1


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


cdef void propose_start(
    Timetable* t, const Heat* heat, const Proposals* how, int meet, int to
) noexcept nogil:
    """Score the chain for one start in full, whatever its estimate."""
    cdef Reach reach = draw_reach(t, how)
    t.evaluations += 1
    if plan_shift(t, how, t.moves, meet, to, &reach, FLT_MAX):
        attempt(t, heat, t.moves, soft_allowance(heat, &t.rng))


cdef inline int propose_survey(
    Timetable* t, const Heat* heat, const Proposals* how, const Culprit* culprit
) noexcept nogil:
    """Survey the starts of a meet, and try the most promising. Return the work done."""
    cdef Reach reach = draw_reach(t, how)
    cdef float unseen = <float>culprit.energy if culprit.sight == UNSEEN else 0
    cdef float slack = <float>(how.slack * heat.temperature)
    cdef Candidate best
    cdef int i, chains, count, tried = 0, meet = culprit.meet
    reach.hope = hope_of(t, meet)
    if t.layout.rows[culprit.row].probed and culprit.sight == IN_ROW:  # it knows only the tables
        reach.hope += <float>culprit.energy
    chains = choose_starts(t, heat, how, culprit, unseen + slack + reach.hope)
    count = keep_promising(t, chains, meet, &reach, unseen, slack)
    reach.most_energy = FLT_MAX
    for i in range(count):
        t.candidates[i].energy += <float>(uniform(&t.rng) * how.noise * t.penalty)
    while tried < min(count, how.tries):
        best = take_cheapest(t.candidates, count - tried)
        tried += 1
        if plan_shift(t, how, t.moves, meet, best.start, &reach, best.allowance + unseen):
            if attempt(t, heat, t.moves, best.allowance):
                break
    return 1 + chains // CHAINS_A_MOVE + tried


cdef inline int choose_starts(
    Timetable* t, const Heat* heat, const Proposals* how, const Culprit* culprit, float most
) noexcept nogil:
    """List the starts that are to get a chain in `candidates`, and return how many there are."""
    cdef int count, meet = culprit.meet
    if culprit.sight in (IN_LINKS, IN_ROW) and happens(&t.rng, how.mending_only):
        count = list_starts(t, heat, meet, most, False)
        if culprit.sight == IN_LINKS:
            count = keep_gains_in_links(t, count, meet)
        else:
            count = keep_gains_in_row(t, count, meet, culprit.row)
    else:
        count = list_starts(t, heat, meet, most, happens(&t.rng, how.same_day))
    return keep_at_most(t, count, how.most_starts)


cdef bint plan_shift(
    Timetable* t, const Proposals* how, Move* move, int meet, int to, const Reach* reach,
    float most,
) noexcept nogil:
    """Fill `move` with a chain and its rooms. Return whether the estimate is at most `most`."""
    cdef float energy
    if not is_shift(t, meet, to):
        return False
    energy = build_chain(t, move, meet, to, reach)
    if reach.repick and energy <= reach.most_energy:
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


cdef inline Reach draw_reach(Timetable* t, const Proposals* how) noexcept nogil:
    cdef Reach reach = whole_chain(t, 0)
    reach.screened = True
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
    cdef Reach reach = draw_reach(t, how)
    cdef float most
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
        reach.most_energy = most + <float>(how.slack * heat.temperature)
        legal = legal and plan_shift(t, how, t.moves + made, meet, to, &reach, most)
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
