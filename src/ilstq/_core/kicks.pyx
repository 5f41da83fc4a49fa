"""The perturbations of ILS-TQ and its variants."""

from .graph cimport check_slots, component_move, find_components
from .move cimport force, illegal
from .rng cimport below, shuffle
from .school cimport Layout, MAX_SLOTS
from .shift cimport Reach, shift_chain, whole_chain
from .state cimport Cell, State, Timetable, cells_at, occupants

cdef enum:
    TRIES = 20  # draws of slots, before a kick concludes that nothing can move


def tq(State state not None):
    """Swap one random component of one random pair of slots."""
    with nogil:
        random_tq(&state.timetable)


def s3r(State state not None):
    """Draw three slots, and make a TQ move on the first two and then on the last two."""
    cdef Timetable* t = &state.timetable
    cdef int slots[3]
    if t.layout.open_count < 3:
        return tq(state)
    with nogil:
        for _ in range(TRIES):
            draw_slots(t, slots, 3)
            if swap_component(t, slots[0], slots[1]):
                swap_component(t, slots[1], slots[2])
                break


def scramble(State state not None):
    """In every class, in random order, swap two random slots of that class alone."""
    cdef Timetable* t = &state.timetable
    cdef int* order = t.parent
    cdef int slots[2]
    cdef int i
    if t.layout.open_count < 2:
        return
    with nogil:
        for i in range(t.layout.classes):
            order[i] = i + 1
        shuffle(&t.rng, order, t.layout.classes)
        for i in range(t.layout.classes):
            draw_slots(t, slots, 2)
            swap_in_row(t, order[i], slots[0], slots[1])


def copy_column(State state not None, State anchor not None):
    """Make one random column that differs equal to the anchor's, by swaps within each row."""
    cdef Timetable* t = &state.timetable
    cdef const Timetable* h = &anchor.timetable
    cdef int columns[MAX_SLOTS]
    cdef int c, slot, count = 0
    if state.school is not anchor.school:
        raise ValueError("the two states belong to different schools")
    with nogil:
        for slot in range(t.layout.slot_count):
            for c in range(1, t.layout.classes + 1):
                if cells_at(t, slot)[c].event != cells_at(h, slot)[c].event:
                    columns[count] = slot
                    count += 1
                    break
        if count:
            slot = columns[below(&t.rng, count)]
            for c in range(1, t.layout.classes + 1):
                fetch(t, h, c, slot)
        else:
            random_tq(t)


def swap_cells(State state not None, int c, int a, int b):
    """Swap two slots of class `c` alone. Return whether anything moved."""
    check_slots(&state.timetable, a, b)
    if not 1 <= c <= state.timetable.layout.classes:
        raise IndexError(f"there is no class {c}")
    return swap_in_row(&state.timetable, c, a, b)


cdef void draw_slots(Timetable* t, int* slots, int count) noexcept nogil:
    """Two or three different open slots."""
    cdef int i = 0
    while i < count:
        slots[i] = t.layout.open[below(&t.rng, t.layout.open_count)]
        i += (i < 1 or slots[i] != slots[0]) and (i < 2 or slots[i] != slots[1])


cdef void random_tq(Timetable* t) noexcept nogil:
    cdef int slots[2]
    for _ in range(TRIES if t.layout.open_count > 1 else 0):
        draw_slots(t, slots, 2)
        if swap_component(t, slots[0], slots[1]):
            return


cdef bint swap_component(Timetable* t, int a, int b) noexcept nogil:
    """Swap a random one of the components that can move."""
    cdef int i, count = find_components(t, a, b)
    cdef int* order = t.parent
    for i in range(count):
        order[i] = i
    shuffle(&t.rng, order, count)
    for i in range(count):
        if component_move(t, order[i], a, b) and force(t, t.moves) != illegal():
            return True
    return False


cdef bint swap_in_row(Timetable* t, int c, int a, int b) noexcept nogil:
    cdef const Layout* layout = &t.layout
    cdef Reach reach = whole_chain(t, c)
    cdef int meet, to
    if cells_at(t, a)[c].event == cells_at(t, b)[c].event:
        return False
    if not cells_at(t, a)[c].count:
        a, b = b, a
    occupants(t, c, a, t.found)
    meet = t.found[0]
    to = t.starts[meet] + b - a
    if not (0 <= to < layout.slot_count and shift_chain(t, t.moves, meet, to, &reach)):
        return False
    return force(t, t.moves) != illegal()


cdef void fetch(Timetable* t, const Timetable* anchor, int c, int slot) noexcept nogil:
    """Bring what the anchor has in a cell into it, from a cell of the row that is also wrong."""
    cdef int i, other, wanted = cells_at(anchor, slot)[c].event
    cdef int first = below(&t.rng, t.layout.slot_count)
    cdef const Cell* cell
    if cells_at(t, slot)[c].event == wanted:
        return
    for i in range(first, first + t.layout.slot_count):
        other = i if i < t.layout.slot_count else i - t.layout.slot_count
        cell = cells_at(t, other) + c
        if cell.event == wanted and cells_at(anchor, other)[c].event != wanted:
            if swap_in_row(t, c, other, slot):
                return
