"""The state of a search, and its memory."""

from libc.stdint cimport INT64_MAX
from libc.stdlib cimport calloc, free

from .portable cimport FENCE, copy_block, fence
from .rng cimport below, uniform

import numpy as np


cdef struct Cursor:
    size_t block  # the address of the memory, or 0 while its size is being worked out
    size_t used


cdef class State:
    """An empty timetable of `school`, with a generator seeded by four words. `place` fills it."""

    def __cinit__(self, School school not None, seed):
        cdef Timetable* t = &self.timetable
        self.school = school
        t.layout = school.layout
        self.memory = calloc(self.carve(NULL), 1)
        if not self.memory:
            raise MemoryError
        self.carve(<char*>self.memory)
        t.rng.a, t.rng.b, t.rng.c, t.rng.counter = seed
        t.penalty = 1
        t.best_cost = INT64_MAX

    def __dealloc__(self):
        free(self.memory)

    cdef size_t carve(self, char* memory) noexcept:
        """Point each array into `memory`, and return the bytes that they take."""
        cdef Timetable* t = &self.timetable
        cdef const Layout* layout = &t.layout
        cdef size_t rows = layout.row_count, meets = layout.meet_count + 1
        cdef size_t cells = <size_t>layout.slot_count * layout.resource_rows
        cdef size_t patterns = rows * layout.days
        cdef size_t monitors = monitor_count(layout)
        cdef Cursor at = Cursor(<size_t>memory, 0)
        cdef int i

        t.row_costs = <RowCost*>take(&at, rows * sizeof(RowCost))
        t.cells = <Cell*>take(&at, cells * sizeof(Cell))
        t.patterns = <uint32_t*>take(&at, patterns * sizeof(uint32_t))
        t.slot_clashes = <int32_t*>take(&at, layout.slot_count * sizeof(int32_t))
        t.row_clashes = <int32_t*>take(&at, rows * sizeof(int32_t))
        t.counts = <int32_t*>take(&at, layout.gauge_count * sizeof(int32_t))
        t.totals = <int32_t*>take(&at, layout.term_count * sizeof(int32_t))
        t.readings = <Reading*>take(&at, layout.link_count * sizeof(Reading))
        t.values = <uint16_t*>take(&at, layout.variable_count * sizeof(uint16_t))
        t.weights = <float*>take(&at, monitors * sizeof(float))
        self.size = at.used
        if memory:
            t.starts = t.values
            t.options = t.starts + layout.meet_count
            t.lengths = t.options + layout.pick_count

        t.best_values = <uint16_t*>take(&at, layout.variable_count * sizeof(uint16_t))
        t.cell_weights = <float*>take(&at, cells * sizeof(float))
        t.goals = <Goal*>take(&at, rows * sizeof(Goal))
        for i in range(2):
            t.defects[i].items = <int*>take(&at, monitors * sizeof(int))
        t.listed = <uint32_t*>take(&at, monitors * sizeof(uint32_t))
        t.forecasts = <float*>take(&at, meets * (layout.slot_count + 1) * sizeof(float))
        t.is_fresh = <uint16_t*>take(&at, meets * sizeof(uint16_t))

        for i in range(MOVES):
            t.moves[i].steps = <Step*>take(&at, meets * sizeof(Step))
            t.moves[i].repicks = <Repick*>take(&at, layout.pick_count * sizeof(Repick))
        t.flips = <uint64_t*>take(&at, patterns * sizeof(uint64_t))
        t.flipped = <int*>take(&at, (patterns + 1) * sizeof(int))
        t.candidates = <Candidate*>take(&at, (layout.slot_count + 1) * sizeof(Candidate))
        t.sketches = <Sketch*>take(&at, rows * sizeof(Sketch))
        t.bookings = <Booking*>take(&at, patterns * sizeof(Booking))
        t.stamps = <uint64_t*>take(&at, meets * sizeof(uint64_t))
        t.marks = <uint16_t*>take(&at, (meets + rows) * sizeof(uint16_t))
        t.parent = <int*>take(&at, (meets + rows) * sizeof(int))
        t.sizes = <int*>take(&at, meets * sizeof(int))
        t.nodes = <int*>take(&at, meets * sizeof(int))
        t.members = <int*>take(&at, meets * sizeof(int))
        t.bounds = <int*>take(&at, meets * sizeof(int))
        t.found = <int*>take(&at, (2 * meets + rows) * sizeof(int))
        t.path = <uint16_t*>take(&at, 4 * (layout.resource_rows + 2) * sizeof(uint16_t))
        return at.used

    @property
    def cost(self):
        return self.timetable.cost

    @property
    def clashes(self):
        return self.timetable.clashes

    @property
    def evaluations(self):
        return self.timetable.evaluations

    @property
    def nbytes(self):
        return self.size

    @property
    def best_cost(self):
        return min(self.timetable.cost, self.timetable.best_cost)

    def values(self):
        """Return the value of each variable."""
        return as_array(self.timetable.values, self.timetable.layout.variable_count)

    def best_values(self):
        """Return the values of the best timetable that this state has held since it was placed."""
        keep_best(&self.timetable)
        return as_array(self.timetable.best_values, self.timetable.layout.variable_count)

    def copy_from(self, State other not None):
        """Take the other's timetable and weights. The generator, the counter and the best stay."""
        cdef Timetable* t = &self.timetable
        if other.school is not self.school:
            raise ValueError("the two states belong to different schools")
        if other is not self:
            keep_best(t)
            copy_block(self.memory, other.memory, self.size)
            t.cost = other.timetable.cost
            t.clashes = other.timetable.clashes
            t.penalty = other.timetable.penalty

    def random(self):
        """Return a number in [0, 1)."""
        return uniform(&self.timetable.rng)

    def below(self, uint32_t n):
        """Return a whole number from 0 to n - 1."""
        return below(&self.timetable.rng, n)


cdef inline void* take(Cursor* at, size_t size) noexcept:
    cdef size_t start = at.block + at.used, padded = (size + FENCE + 15) & ~(<size_t>15)
    at.used += padded
    if at.block:
        fence(<void*>(start + size), padded - size)
    return <void*>start


cdef object as_array(const uint16_t* values, size_t count):
    return np.frombuffer((<const char*>values)[:count * sizeof(uint16_t)], dtype=np.uint16)
