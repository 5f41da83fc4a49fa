"""Annealing at one temperature. `search/` decides on the temperatures."""

from libc.stdint cimport int64_t

from .aim cimport Mix, aimed_round
from .defects cimport Weighting, adjust_weights, list_defects, set_penalty
from .forecast cimport expire_all
from .heat cimport Heat, set_heat
from .portable cimport now
from .propose cimport Proposals, propose
from .rng cimport below, uniform
from .state cimport State, Timetable, is_feasible

cdef enum:
    ROUND = 64  # moves off the fast path between two looks at the weights
    MOVES_PER_LOOK = 512  # at the clock


cdef struct Tactics:
    # See `Tactics` in `search/parameters.py`.
    Proposals proposals
    Weighting weighting
    double beside_aimed
    bint until_feasible


def anneal(
    State state not None, double temperature, double penalty, mix, Tactics tactics, int64_t moves,
    double seconds,
):
    """Try about so many `moves`, or stop when `seconds` are up.

    A hard violation weighs `penalty` at first. `mix` chooses the proposals on the fast path, or is
    None to stay off it. Both it and `tactics` are dicts with the fields of their structs.

    Returns the moves tried, the share of them during which the timetable broke no more hard rules
    than its best, the share that were climbs, and about how many wishes are now missed.
    """
    cdef Timetable* t = &state.timetable
    cdef Heat heat
    cdef Mix rates
    cdef double deadline = now() + seconds
    cdef int64_t work, tried = 0, feasible = 0, next_look = 0
    cdef int shift = t.layout.hard_shift
    cdef bint aimed = t.layout.mostly_plain and mix is not None, listed = False
    if aimed:
        rates = mix
    with nogil:
        t.climbs = 0
        set_heat(&heat, &t.layout, temperature, 0, penalty)
        set_penalty(t, penalty)
        expire_all(t)
        while tried < moves:
            if tactics.until_feasible and is_feasible(&t.layout, min(t.cost, t.best_cost)):
                break
            if aimed and not t.clashes:
                work = fast_round(t, &heat, &rates, &tactics)
                listed = False
            else:
                if not listed:
                    list_defects(t)
                    listed = True
                work = general_round(t, &heat, &tactics)
            tried += work
            feasible += work if t.cost >> shift <= t.best_cost >> shift else 0
            if tried >= next_look:
                next_look = tried + MOVES_PER_LOOK
                if now() > deadline:
                    break
    cdef double total = max(tried, 1)
    return tried, feasible / total, t.climbs / total, t.defects[0].count


cdef inline int64_t fast_round(
    Timetable* t, const Heat* heat, const Mix* rates, const Tactics* tactics
) noexcept nogil:
    """Make aimed proposals, and general ones for the few meets that the fast path cannot move."""
    cdef int64_t before = t.evaluations
    cdef int others = t.layout.other_count
    aimed_round(t, heat, rates)
    for _ in range(<int>(others * tactics.beside_aimed + uniform(&t.rng)) if others else 0):
        propose(t, heat, &tactics.proposals, t.layout.others[below(&t.rng, others)])
    return max(t.evaluations - before, ROUND)


cdef inline int general_round(
    Timetable* t, const Heat* heat, const Tactics* tactics
) noexcept nogil:
    cdef int tried = 0
    while tried < ROUND:
        tried += propose(t, heat, &tactics.proposals, 0)
    adjust_weights(t, &tactics.weighting, tried)
    return tried
