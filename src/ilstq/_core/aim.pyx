"""The annealer's proposals for plain lessons, in a timetable without clashes.

A random TQ move nearly always opens a day or an idle period for a teacher at one of its ends, or
breaks several doubles. Most of these proposals start where `Hint` says that it will not.
"""

from libc.stdint cimport int64_t, uint32_t, uint64_t

from .chain cimport (
    Chain, Pair, apply_chain, edge, flip_events, flip_delta, flip_ends, flipped_cost, is_blocked,
    set_pair, swap_cells, walk,
)
from .heat cimport allowance, energy
from .portable cimport lowest64
from .rng cimport below, draw, scale, uniform
from .school cimport Layout
from .state cimport Cell, patterns_on, keep_best, cells_at
from .sweep cimport offer, sweep_chains


cdef struct Outlook:
    # A teacher's week, or as many of its days as fit in 64 bits. Bit 0 is slot `first`.
    int first
    uint64_t outs, ins  # where a lesson, or a double, can leave and enter at no cost


cdef void aimed_round(Timetable* t, const Heat* heat, const Mix* mix) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef int first, a  # C leaves the order of arguments open, so no call draws twice
    for _ in range(times(t, mix.day_sweeps)):
        first = below(&t.rng, layout.days) * layout.periods
        a = first + below(&t.rng, layout.periods)
        sweep(t, heat, a, first + below(&t.rng, layout.periods))
    for _ in range(times(t, mix.sweeps)):
        a = below(&t.rng, layout.slot_count)
        sweep(t, heat, a, below(&t.rng, layout.slot_count))
    for _ in range(times(t, mix.shifts)):
        shift(t, heat, False)
    for _ in range(times(t, mix.sure_shifts)):
        shift(t, heat, True)
    for _ in range(times(t, mix.double_shifts)):
        shift_double(t, heat)
    for _ in range(times(t, mix.exchanges)):
        exchange(t, heat)
    for _ in range(times(t, mix.day_twins)):
        random_twin(t, heat, True)
    for _ in range(times(t, mix.twins)):
        random_twin(t, heat, False)
    for _ in range(times(t, mix.relays)):
        relay(t, heat)


cdef inline int times(Timetable* t, double mean) noexcept nogil:
    return <int>(mean + uniform(&t.rng))


cdef inline int teacher_of(const Timetable* t, int meet) noexcept nogil:
    return t.layout.uses[t.layout.meets[meet].first_row + 1]


cdef inline int random_meet(Timetable* t) noexcept nogil:
    """A plain one. Nearly all are."""
    cdef int meet = 1 + below(&t.rng, t.layout.meet_count - 1)
    while t.layout.other_count and not t.layout.meets[meet].plain:
        meet = 1 + below(&t.rng, t.layout.meet_count - 1)
    return meet


cdef inline bint has_double(const Timetable* t, int teacher, int slot) noexcept nogil:
    """Whether the lesson that the teacher has in the slot goes on into the next."""
    return t.layout.slots[slot].longest > 1 and (
        cells_at(t, slot)[teacher].event == cells_at(t, slot + 1)[teacher].event
    )


cdef inline Outlook look(Timetable* t, int teacher, bint doubles) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef uint64_t busy = 0, cheap = 0
    cdef uint32_t pattern
    cdef int day, first = 0
    if layout.slot_count > 64:
        first = below(&t.rng, layout.days - layout.days_in_word + 1)
    for day in range(first + layout.days_in_word - 1, first - 1, -1):
        pattern = patterns_on(t, day)[teacher]
        busy = busy << layout.periods | (pattern & layout.day_mask)
        cheap = cheap << layout.periods | layout.hints[pattern].cheap[doubles]
    return Outlook(first * layout.periods, cheap & busy, cheap & ~busy)


cdef inline uint64_t other_days(
    const Timetable* t, const Outlook* outlook, int slot
) noexcept nogil:
    cdef int day_start = t.layout.slots[slot].day * t.layout.periods - outlook.first
    return ~(<uint64_t>t.layout.day_mask << day_start)


cdef inline int take(Timetable* t, const Outlook* outlook, uint64_t* slots) noexcept nogil:
    """Remove a random slot from a set that is not empty, and return it."""
    cdef uint64_t later = slots[0] & (~(<uint64_t>0) << below(&t.rng, min(t.layout.slot_count, 64)))
    cdef int bit = lowest64(later if later else slots[0])
    slots[0] ^= (<uint64_t>1) << bit
    return outlook.first + bit


cdef inline int take_lowest(const Outlook* outlook, uint64_t* slots) noexcept nogil:
    cdef int bit = lowest64(slots[0])
    slots[0] &= slots[0] - 1
    return outlook.first + bit


cdef void sweep(Timetable* t, const Heat* heat, int a, int b) noexcept nogil:
    """Every component of two slots. These alone can reach every move."""
    if a != b and t.layout.slots[a].longest and t.layout.slots[b].longest:
        sweep_chains(t, a, b, heat)


cdef inline void single(Timetable* t, const Heat* heat, int teacher, int a, int b) noexcept nogil:
    """The TQ move of a teacher who is at the end of its path, or on its cycle."""
    cdef Pair pair
    cdef Chain chain
    chain.path = t.path
    set_pair(t, &pair, a, b)
    walk(t, &pair, &chain, teacher)
    offer(t, &pair, &chain, heat, allowance(heat, &t.rng))


cdef inline void shift(Timetable* t, const Heat* heat, bint sure) noexcept nogil:
    """Take a lesson to another day at no cost to its teacher.

    If `sure`, only through one or two classes, and at no cost to the teacher at the far end.
    """
    cdef const Layout* layout = &t.layout
    cdef int a, b, far, teacher = teacher_of(t, random_meet(t))
    cdef Outlook outlook = look(t, teacher, False)
    cdef const Cell* cells_a
    cdef const Cell* cells_b
    cdef uint64_t ins
    cdef uint32_t pattern
    while outlook.outs and outlook.ins:
        a = take(t, &outlook, &outlook.outs)
        cells_a = cells_at(t, a)
        ins = outlook.ins & other_days(t, &outlook, a)
        while ins:
            b = take_lowest(&outlook, &ins)
            cells_b = cells_at(t, b)
            far = cells_b[cells_a[teacher].partner].partner
            if sure and far:
                far = cells_b[cells_a[far].partner].partner if cells_a[far].count else far
                pattern = patterns_on(t, layout.slots[a].day)[far]
                if not layout.hints[pattern].cheap[0] & ~pattern & layout.slots[a].bit:
                    continue
                pattern = patterns_on(t, layout.slots[b].day)[far]
                if not layout.hints[pattern].cheap[0] & layout.slots[b].bit:
                    continue
            if layout.slots[b].longest:
                single(t, heat, teacher, a, b)
                if cells_b[teacher].count:
                    return


cdef inline void shift_double(Timetable* t, const Heat* heat) noexcept nogil:
    """Take a double to another day within its class, at no cost to its teacher."""
    cdef int a, b, c, teacher = teacher_of(t, random_meet(t))
    cdef Outlook outlook = look(t, teacher, True)
    cdef uint64_t ins
    while outlook.outs and outlook.ins:
        a = take(t, &outlook, &outlook.outs)
        c = cells_at(t, a)[teacher].partner
        ins = outlook.ins & other_days(t, &outlook, a) if has_double(t, teacher, a) else 0
        while ins:
            b = take_lowest(&outlook, &ins)
            if t.layout.slots[b].longest < 2 or cells_at(t, a)[cells_at(t, b)[c].partner].count:
                continue
            if not cells_at(t, a + 1)[cells_at(t, b + 1)[c].partner].count:
                if twin(t, heat, teacher, a, b, 0):
                    return


cdef inline void exchange(Timetable* t, const Heat* heat) noexcept nogil:
    """Two teachers exchange two classes between two days, which leaves both as busy as before."""
    cdef const Layout* layout = &t.layout
    cdef int meet = random_meet(t), teacher = teacher_of(t, meet), a = t.starts[meet], b, i
    cdef const Cell* cells_a = cells_at(t, a)
    cdef const Cell* cells_b
    cdef size_t c = cells_a[teacher].partner, other
    for i in range(layout.rosters.at[teacher], layout.rosters.at[teacher + 1]):
        b = t.starts[layout.rosters.items[i]]
        if layout.other_count and not layout.meets[layout.rosters.items[i]].plain:
            continue
        cells_b = cells_at(t, b)
        other = cells_b[teacher].partner
        if (cells_b[c].partner != cells_a[other].partner) | (c == other) or not cells_b[c].count:
            continue
        if has_double(t, teacher, a) and has_double(t, teacher, b):
            twin(t, heat, teacher, a, b, 0)
        elif layout.slots[a].day != layout.slots[b].day:
            single(t, heat, teacher, a, b)
        if t.starts[meet] != a:
            return


cdef inline void random_twin(Timetable* t, const Heat* heat, bint same_day) noexcept nogil:
    """Send a random double anywhere, or anywhere in its day."""
    cdef const Layout* layout = &t.layout
    cdef int meet = random_meet(t), teacher = teacher_of(t, meet), a = t.starts[meet], b
    cdef uint64_t bits = draw(&t.rng)
    if not has_double(t, teacher, a):
        a -= 1
        if a < 0 or not has_double(t, teacher, a):
            return
    if same_day:
        b = layout.slots[a].day * layout.periods + scale(<uint32_t>bits, layout.periods - 1)
    else:
        b = scale(<uint32_t>bits, layout.slot_count)
    if layout.slots[b].longest > 1 and not -2 < a - b < 2:
        twin(t, heat, teacher, a, b, <int>(bits >> 63))


cdef bint twin(
    Timetable* t, const Heat* heat, int teacher, int a, int b, int crossed
) noexcept nogil:
    """Two TQ moves as one, on slots a, a + 1 and b, b + 1, so that a double travels whole.

    The two share rows, so they are scored by flipping cells and flipping them back.
    """
    cdef Pair p, q
    cdef Chain c, d
    cdef int64_t delta, most
    c.path = t.path
    if not trace(t, &p, &c, teacher, a, b + crossed):
        return False
    d.path = c.path + c.edges + 1
    if not trace(t, &q, &d, teacher, a + 1, b + 1 - crossed):
        return False
    t.evaluations += 1
    most = allowance(heat, &t.rng)
    delta = flip_ends(t, &p, &c) + flip_ends(t, &q, &d)
    if energy(heat, delta - c.slack - d.slack) <= most:
        delta += flip_events(t, &p, &c) + flip_events(t, &q, &d)
        if energy(heat, delta) <= most and not (is_blocked(t, &p, &c) or is_blocked(t, &q, &d)):
            if delta > 0:
                keep_best(t)
            t.cost += delta
            swap_cells(t, &p, &c)
            swap_cells(t, &q, &d)
            return True
        flip_events(t, &p, &c)
        flip_events(t, &q, &d)
    flip_ends(t, &p, &c)
    flip_ends(t, &q, &d)
    return False


cdef inline bint trace(
    Timetable* t, Pair* pair, Chain* chain, int teacher, int a, int b
) noexcept nogil:
    """Walk the whole component of a teacher who is busy in a. False if it would change nothing."""
    cdef const Cell* cell = cells_at(t, a) + teacher
    if cell.event == cells_at(t, b)[teacher].event or not cell.partner:
        return False
    set_pair(t, pair, a, b)
    walk(t, pair, chain, teacher)
    if pair.cells_b[teacher].partner and chain.end != teacher:  # mid-path: go back from the end
        if not chain.edges & 1:
            set_pair(t, pair, b, a)
        walk(t, pair, chain, chain.end)
    return True


cdef void relay(Timetable* t, const Heat* heat) noexcept nogil:
    """A move over three slots: a shift that hurts only its far teacher, who then moves on."""
    cdef int i, a, b, c, teacher = teacher_of(t, random_meet(t))
    cdef Outlook outlook = look(t, teacher, False)
    cdef Pair pair, onward
    cdef Chain first, second
    cdef int64_t delta, most
    cdef uint64_t thirds
    if not (outlook.outs and outlook.ins):
        return
    a, b = take(t, &outlook, &outlook.outs), take(t, &outlook, &outlook.ins)
    if not t.layout.slots[b].longest:
        return
    first.path = t.path
    set_pair(t, &pair, a, b)
    walk(t, &pair, &first, teacher)
    t.evaluations += 1
    most = allowance(heat, &t.rng)
    delta = flip_delta(t, &pair, teacher) - first.slack
    for i in range(first.edges):
        delta += flipped_cost(t, &pair, edge(&pair, &first, i).event)
        if energy(heat, delta) > most:
            return
    if first.edges & 1 or is_blocked(t, &pair, &first):
        return
    teacher = first.end  # goes from b to a
    delta += flip_delta(t, &pair, teacher)
    apply_chain(t, &pair, &first, delta)
    most -= energy(heat, delta)
    if most >= 0:
        return

    second.path = first.path + first.edges + 1
    outlook = look(t, teacher, False)
    thirds = outlook.outs | outlook.ins
    while thirds:
        c = take_lowest(&outlook, &thirds)
        if c == a or c == b or not t.layout.slots[c].longest:
            continue
        if cells_at(t, c)[teacher].count:
            set_pair(t, &onward, c, b)  # another lesson fills the gap
        else:
            set_pair(t, &onward, a, c)  # the same lesson goes further
        if energy(heat, flip_delta(t, &onward, teacher)) <= most:
            walk(t, &onward, &second, teacher)
            offer(t, &onward, &second, heat, most)
            if onward.cells_b[teacher].count:
                return
    set_pair(t, &pair, b, a)
    apply_chain(t, &pair, &first, -delta)
