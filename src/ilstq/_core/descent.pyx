"""The descent of ILS-TQ, greedy or with a test that lets worse moves through."""

from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY
from libc.stdint cimport int64_t

from .distance cimport cells_changed
from .graph cimport component_move, find_components
from .heat cimport Heat, allowance, set_heat
from .move cimport make_within
from .portable cimport now, unlikely
from .recut cimport merge, split
from .repick cimport repick_chain
from .school cimport Layout, Meet, first_meet, roster_size
from .shift cimport Reach, shift_chain, whole_chain
from .state cimport State, Timetable
from .sweep cimport sweep_chains


cdef struct Clock:
    double deadline, next_signal_check
    int64_t countdown  # work left before the next look at the time


def descend(
    State state not None, double seconds, *,
    int passes=0, double temperature=0, double cooling=1, double alpha=0,
):
    """Sweep all pairs of slots until a pass lowers nothing, or `seconds` are up.

    For the first `passes`, a move that costs delta more is taken with probability
    exp(-delta / temperature), or if delta <= alpha * (cells it changes). The temperature is
    multiplied by `cooling` after each pass. Later passes are greedy, so the descent ends.
    """
    cdef Timetable* t = &state.timetable
    cdef Clock clock = Clock(now() + seconds, now() + 0.05, 0)
    cdef Heat heat
    with nogil:
        while passes > 0:
            set_heat(&heat, &t.layout, temperature, alpha, INFINITY)
            if not one_pass(t, &heat, &clock):
                break
            temperature *= cooling
            passes -= 1
        set_heat(&heat, &t.layout, 0, 0, INFINITY)
        while one_pass(t, &heat, &clock):
            pass


cdef int one_pass(Timetable* t, const Heat* heat, Clock* clock) except -1 nogil:
    """Return whether a move lowered the cost, or 0 if time ran out."""
    cdef int i, k, a, b
    cdef bint lowered = False
    for i in range(t.layout.open_count):
        a = t.layout.open[i]
        for k in range(i + 1, t.layout.open_count):
            b = t.layout.open[k]
            if t.layout.mostly_plain and not (t.slot_clashes[a] | t.slot_clashes[b]):
                lowered |= sweep_chains(t, a, b, heat)
                if t.layout.other_count:
                    lowered |= sweep_others(t, a, b, heat)
                clock.countdown -= t.layout.classes
            else:
                lowered |= sweep_components(t, a, b, heat)
                clock.countdown -= t.layout.meet_count
            if unlikely(clock.countdown < 0) and time_is_up(clock):
                return 0
    for i in range(t.layout.other_count):
        lowered |= sweep_options(t, t.layout.others[i], heat, clock)
        if unlikely(clock.countdown < 0) and time_is_up(clock):
            return 0
    return lowered


cdef int time_is_up(Clock* clock) except -1 nogil:
    cdef double time = now()
    clock.countdown = 20_000
    if time > clock.next_signal_check:
        clock.next_signal_check = time + 0.05
        with gil:
            PyErr_CheckSignals()
    return time > clock.deadline


cdef bint sweep_components(Timetable* t, int a, int b, const Heat* heat) noexcept nogil:
    """The same as `sweep_chains`, in any school and with any clashes."""
    cdef bint lowered = False
    cdef int component
    for component in range(find_components(t, a, b)):
        if component_move(t, component, a, b):
            lowered |= try_move(t, heat)
    return lowered


cdef bint sweep_others(Timetable* t, int a, int b, const Heat* heat) noexcept nogil:
    """The components that `sweep_chains` leaves out: those with a lesson that is not plain."""
    cdef const Layout* layout = &t.layout
    cdef bint lowered = False
    cdef Reach reach = whole_chain(t, 0)
    cdef int i, meet, start
    for i in range(layout.other_count):
        meet = layout.others[i]
        start = t.starts[meet]
        if start == a or start == b:
            if shift_chain(t, t.moves, meet, start ^ a ^ b, &reach):
                lowered |= try_move(t, heat)
    return lowered


cdef bint sweep_options(Timetable* t, int meet, const Heat* heat, Clock* clock) noexcept nogil:
    """Try what no pair of slots reaches: another pick, another cut, and a move out or back in."""
    cdef const Layout* layout = &t.layout
    cdef const Meet* m = layout.meets + meet
    cdef Reach reach = whole_chain(t, 0)
    cdef bint lowered = m.longest and sweep_cuts(t, meet, heat)
    cdef int pick, option, to
    for pick in range(m.first_pick, m.last_pick):
        clock.countdown -= layout.picks[pick].usable
        for option in range(layout.picks[pick].usable):
            if repick_chain(t, t.moves, pick, option, False, False, layout.pick_count):
                lowered |= try_move(t, heat)
    for to in range(layout.slot_count + 1 if m.may_stay_out else 0):
        if layout.slot_count in (to, t.starts[meet]):
            clock.countdown -= 1
            lowered |= shift_chain(t, t.moves, meet, to, &reach) and try_move(t, heat)
    return lowered


cdef bint sweep_cuts(Timetable* t, int meet, const Heat* heat) noexcept nogil:
    """Try to split a block where it lies, and to merge it with each that it touches."""
    cdef int event = t.layout.meets[meet].event, first = first_meet(&t.layout, event)
    cdef int head = 1, other
    cdef bint lowered = False
    while head < t.lengths[meet]:
        split(t, t.moves, meet, head)
        lowered |= try_move(t, heat)
        head += 1
    for other in range(first, first + roster_size(&t.layout, event)):
        if other != meet and t.lengths[other] and t.lengths[meet]:
            lowered |= merge(t, t.moves, other, meet) and try_move(t, heat)
    return lowered


cdef inline bint try_move(Timetable* t, const Heat* heat) noexcept nogil:
    """Make the first of `moves` if it passes the test. Return whether that lowered the cost."""
    cdef int64_t most = 0 if heat.greedy else allowance(heat, &t.rng)
    if heat.per_cell:
        most += heat.per_cell * cells_changed(t, t.moves)
    return make_within(t, t.moves, most) < 0
