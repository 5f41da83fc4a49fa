"""The TQ conflict graph of two slots, and its components by union-find."""

from libc.stdint cimport int64_t

from .distance cimport cells_changed
from .move cimport add_step, force, illegal, new_move, score
from .school cimport Layout, TALLY_BITS, Meet
from .shift cimport Reach, shift_chain, whole_chain
from .state cimport Cell, Move, State, Step, cells_at, occupants

import numpy as np

cdef object INT64 = np.dtype(np.int64)


cdef inline int root(int* parent, int meet) noexcept nogil:
    while parent[meet] != meet:
        parent[meet] = parent[parent[meet]]
        meet = parent[meet]
    return meet


cdef inline int add_node(Timetable* t, int meet, int count) noexcept nogil:
    if t.marks[meet]:
        return count
    t.marks[meet], t.parent[meet], t.sizes[meet], t.nodes[count] = 1, meet, 0, meet
    return count + 1


cdef int find_components(Timetable* t, int a, int b) noexcept nogil:
    """Fill `members` and `bounds` with the components of two slots, and return how many.

    The nodes are the meets in either slot. One in a and one in b are joined if they share an
    exclusive row.
    """
    cdef const Cell* cells_a = cells_at(t, a)
    cdef const Cell* cells_b = cells_at(t, b)
    cdef int* parent = t.parent
    cdef int* nodes = t.nodes
    cdef int* sizes = t.sizes
    cdef int i, meet, resource, in_a, in_b, top, count = 0, components = 0, filled = 0
    for resource in range(1, t.layout.resource_rows):
        in_a, in_b = cells_a[resource].count, cells_b[resource].count
        if (in_a | in_b) <= 1:  # as nearly always, the cells name their meets
            count = add_node(t, cells_a[resource].meet, count) if in_a else count
            count = add_node(t, cells_b[resource].meet, count) if in_b else count
            if in_a & in_b and t.layout.rows[resource].exclusive:
                top = root(parent, cells_a[resource].meet)
                parent[root(parent, cells_b[resource].meet)] = top
            continue
        in_a = occupants(t, resource, a, t.found)  # a meet may sit in a cell twice
        in_b = occupants(t, resource, b, t.found + in_a)
        for i in range(in_a + in_b):
            count = add_node(t, t.found[i], count)
        if in_a and in_b and t.layout.rows[resource].exclusive:
            top = root(parent, t.found[0])
            for i in range(1, in_a + in_b):
                parent[root(parent, t.found[i])] = top

    # A counting sort by root. A root's size becomes the place of its next member.
    for i in range(count):
        meet = nodes[i]
        t.marks[meet] = 0
        parent[meet] = root(parent, meet)
        sizes[parent[meet]] += 1
    for i in range(count):
        meet = nodes[i]
        if parent[meet] == meet:
            t.bounds[components] = filled
            filled += sizes[meet]
            sizes[meet] = t.bounds[components]
            components += 1
    t.bounds[components] = filled
    for i in range(count):
        top = parent[nodes[i]]
        t.members[sizes[top]] = nodes[i]
        sizes[top] += 1
    return components


cdef bint component_move(Timetable* t, int component, int a, int b) noexcept nogil:
    """Make the first of `moves` swap a component. False if it cannot move, or would change nothing.

    A component with a block in it grows into a shift chain, so that the block moves whole.
    """
    cdef const Layout* layout = &t.layout
    cdef const int* members = t.members + t.bounds[component]
    cdef int count = t.bounds[component + 1] - t.bounds[component]
    cdef Move* move = new_move(t, 0)
    cdef Reach reach = whole_chain(t, 0)
    cdef const Meet* first = layout.meets + members[0]
    cdef int i, meet, start, to
    for i in range(count):
        meet, start = members[i], t.starts[members[i]]
        if layout.meets[meet].pinned:
            return False
        if t.lengths[meet] > 1:
            to = start + (b - a if start <= a < start + t.lengths[meet] else a - b)
            return 0 <= to < layout.slot_count and shift_chain(t, move, meet, to, &reach)
        if start != a and start != b:  # an earlier shift chain took it away
            return False
        add_step(move, meet, start ^ a ^ b, 1)
    if count == 2 and first.event == layout.meets[members[1]].event:
        return first.first_pick < first.last_pick
    return True


cdef int check_slots(const Timetable* t, int a, int b) except -1:
    cdef int slot
    for slot in (a, b):
        if not (0 <= slot < t.layout.slot_count and t.layout.slots[slot].longest):
            raise IndexError(f"slot {slot} is not an open slot from 0 to {t.layout.slot_count - 1}")
    if a == b:
        raise ValueError(f"a move needs two different slots, not {a} twice")
    return 0


cdef inline int64_t score_component(Timetable* t, int component, int a, int b) noexcept nogil:
    """The change in cost of swapping a component, or `illegal()` if that is no move."""
    return score(t, t.moves) if component_move(t, component, a, b) else illegal()


def components(State state not None, int a, int b):
    """The moves on two slots, by the number of their component: each (meet, start, new start)."""
    cdef Timetable* t = &state.timetable
    cdef int64_t evaluations = t.evaluations
    cdef const Step* steps = t.moves.steps
    cdef int i, k
    check_slots(t, a, b)
    moves = {}
    for i in range(find_components(t, a, b)):
        # Only with a meet that is not plain can a event come to overlap itself.
        if component_move(t, i, a, b) and not (
            t.layout.other_count and score(t, t.moves) == illegal()
        ):
            moves[i] = tuple([
                (steps[k].meet, t.starts[steps[k].meet], steps[k].start)
                for k in range(t.moves.step_count)
            ])
    t.evaluations = evaluations  # the scores only told which moves are legal
    return moves


def deltas(State state not None, int a, int b, int64_t hard_price):
    """The change in cost of each move that `components` lists, with this price on the hard part."""
    cdef Timetable* t = &state.timetable
    cdef int64_t delta, hard, soft, hard_unit = (<int64_t>1) << t.layout.hard_shift
    cdef int i, count, filled = 0
    check_slots(t, a, b)
    count = find_components(t, a, b)
    cdef bytearray memory = bytearray(count * sizeof(int64_t))
    cdef int64_t* found = <int64_t*><char*>memory
    for i in range(count):
        delta = score_component(t, i, a, b)
        if delta != illegal():
            hard = (delta + hard_unit // 2) >> t.layout.hard_shift
            soft = (delta - hard * hard_unit) >> TALLY_BITS
            found[filled] = hard * hard_price + soft * t.layout.soft_unit
            filled += 1
    return np.frombuffer(memory, INT64, filled)


def apply_listed(State state not None, int a, int b, Py_ssize_t index):
    """Make the move that `components` lists at this index, and return its change in cost."""
    cdef Timetable* t = &state.timetable
    cdef int64_t delta, evaluations = t.evaluations
    cdef int i, listed = 0
    check_slots(t, a, b)
    for i in range(find_components(t, a, b)):
        delta = score_component(t, i, a, b)
        t.evaluations = evaluations
        if delta != illegal():
            if listed == index:
                force(t, t.moves)
                t.evaluations = evaluations
                return delta
            listed += 1
    raise IndexError(f"slots {a} and {b} have {listed} components, so none has the index {index}")


def swap(State state not None, int a, int b, int component, bint apply):
    """Score a component that `components` lists, and perhaps apply it.

    Returns its change in cost and the number of cells that it changes.
    """
    cdef Timetable* t = &state.timetable
    check_slots(t, a, b)
    if not (0 <= component < find_components(t, a, b) and component_move(t, component, a, b)):
        raise IndexError(f"slots {a} and {b} have no movable component {component}")
    cells = cells_changed(t, t.moves)
    return force(t, t.moves) if apply else score(t, t.moves), cells
