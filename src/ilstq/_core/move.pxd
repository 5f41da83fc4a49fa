# Any move, in any school. `chain.pxd` is the fast path beside this.

from libc.stdint cimport INT64_MAX, int64_t, uint16_t
from libc.string cimport memcpy

from .portable cimport unlikely
from .state cimport Move, Outcome, Repick, Step, Timetable


cdef Outcome exchange(Timetable* t, Move* move) noexcept nogil
cdef void empty(Timetable* t) noexcept nogil
cdef void put_in(Timetable* t, int meet) noexcept nogil
cdef void take_out(Timetable* t, int meet) noexcept nogil
cdef void count_all(Timetable* t) noexcept nogil


cdef inline Move* new_move(Timetable* t, int number) noexcept nogil:
    """Return one of the timetable's moves, with nothing in it."""
    t.moves[number].step_count = t.moves[number].repick_count = 0
    return t.moves + number


cdef inline void add_step(Move* move, int meet, int start, int length) noexcept nogil:
    move.steps[move.step_count] = Step(meet, start, length)
    move.step_count += 1


cdef inline void add_repick(Move* move, int pick, int option) noexcept nogil:
    move.repicks[move.repick_count] = Repick(pick, option)
    move.repick_count += 1


cdef inline void keep(Timetable* t, const Move* made, int64_t rise) noexcept nogil:
    """Let a move stand. If it has left the best timetable so far, copy that as it was."""
    cdef const Step* step
    cdef int i, first_length = t.layout.meet_count + t.layout.pick_count
    if unlikely(rise > 0 and t.cost - rise < t.best_cost):
        t.best_cost = t.cost - rise
        memcpy(t.best_values, t.values, t.layout.variable_count * sizeof(uint16_t))
        for i in range(made.step_count):
            step = made.steps + i
            t.best_values[step.meet] = <uint16_t>step.start
            t.best_values[first_length + step.meet] = <uint16_t>step.length
        for i in range(made.repick_count):
            t.best_values[t.layout.meet_count + made.repicks[i].pick] = made.repicks[i].option


cdef inline int64_t illegal() noexcept nogil:
    """The score of a move that cannot be made."""
    return INT64_MAX >> 1


cdef inline int64_t make_within(Timetable* t, Move* move, int64_t most) noexcept nogil:
    """Make a move if it raises the cost by at most `most`. Either way, return by how much."""
    cdef Outcome outcome = exchange(t, move)
    t.evaluations += 1
    if outcome.legal and outcome.cost <= most:
        keep(t, move, outcome.cost)
    else:
        exchange(t, move)
    return outcome.cost if outcome.legal else illegal()


cdef inline int64_t score(Timetable* t, Move* move) noexcept nogil:
    """Return by how much a move would raise the cost, or `illegal()`."""
    return make_within(t, move, -illegal())


cdef inline int64_t force(Timetable* t, Move* move) noexcept nogil:
    """Make a move whatever it costs, unless it is illegal. Return its score."""
    return make_within(t, move, illegal())
