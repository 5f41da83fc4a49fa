"""A school's flat arrays, and the core's measures for building its tables."""

from libc.stdint cimport uint32_t

from .measure cimport measure
from .portable cimport span

from itertools import accumulate, chain

import numpy as np

TALLY = 1 << TALLY_BITS
NOWHERE = UNKNOWN


cdef dict struct_types():
    """The NumPy type of each struct, as the compiler has laid it out."""
    cdef Slot slot
    cdef Meet meet
    cdef Pick pick
    cdef Option option
    cdef Row row
    cdef Probe probe
    cdef Link link
    cdef Comparison comparison
    cdef Neighbour neighbour
    cdef Gauge gauge
    cdef Term term
    return {
        "slots": np.asarray(<Slot[:1]>&slot).dtype,
        "meets": np.asarray(<Meet[:1]>&meet).dtype,
        "picks": np.asarray(<Pick[:1]>&pick).dtype,
        "options": np.asarray(<Option[:1]>&option).dtype,
        "rows": np.asarray(<Row[:1]>&row).dtype,
        "probes": np.asarray(<Probe[:1]>&probe).dtype,
        "links": np.asarray(<Link[:1]>&link).dtype,
        "comparisons": np.asarray(<Comparison[:1]>&comparison).dtype,
        "neighbours": np.asarray(<Neighbour[:1]>&neighbour).dtype,
        "gauges": np.asarray(<Gauge[:1]>&gauge).dtype,
        "terms": np.asarray(<Term[:1]>&term).dtype,
    }


STRUCTS = struct_types()


cdef class School:
    """Takes the arrays that `school.pxd` describes, with structs as arrays of their `STRUCTS` type.

    `layout/` builds them, and is trusted.
    """

    def __cinit__(self, **given):
        cdef Layout* layout = &self.layout
        cdef int meet
        self.arrays = []
        for name, dtype in STRUCTS.items():
            if given[name].dtype != dtype:
                raise TypeError(f"{name} must have the type {dtype}")

        layout.days = given["days"]
        layout.periods = given["periods"]
        layout.joined = given["joined"]
        layout.classes = given["classes"]
        layout.resource_rows = given["resource_rows"]
        layout.hard_shift = given["hard_shift"]
        layout.soft_unit = given["soft_unit"]
        layout.mostly_plain = given["mostly_plain"]
        layout.slot_count = layout.days * layout.periods
        layout.row_count = len(given["rows"])
        layout.meet_count = len(given["meets"])
        layout.pick_count = len(given["picks"])
        layout.variable_count = 2 * layout.meet_count + layout.pick_count
        layout.gauge_count = len(given["gauges"])
        layout.term_count = len(given["terms"])
        layout.link_count = len(given["links"])
        layout.day_mask = span(layout.periods)
        layout.days_in_word = min(layout.days, 64 // layout.periods)

        layout.slots = <const Slot*>self.hold(given["slots"], None)
        layout.meets = <const Meet*>self.hold(given["meets"], None)
        layout.picks = <const Pick*>self.hold(given["picks"], None)
        layout.options = <const Option*>self.hold(given["options"], None)
        layout.rows = <const Row*>self.hold(given["rows"], None)
        layout.probes = <const Probe*>self.hold(given["probes"], None)
        layout.links = <const Link*>self.hold(given["links"], None)
        layout.comparisons = <const Comparison*>self.hold(given["comparisons"], None)
        layout.neighbours = <const Neighbour*>self.hold(given["neighbours"], None)
        layout.gauges = <const Gauge*>self.hold(given["gauges"], None)
        layout.terms = <const Term*>self.hold(given["terms"], None)

        layout.uses = <const int32_t*>self.hold(given["uses"], np.int32)
        layout.order = <const int32_t*>self.hold(given["order"], np.int32)
        layout.table = <const int64_t*>self.hold(given["table"], np.int64)
        layout.blank = <const uint32_t*>self.hold(given["blank"], np.uint32)
        layout.curves = <const int64_t*>self.hold(given["curves"], np.int64)
        layout.probes_at = <const int32_t*>self.hold(given["probes_at"], np.int32)
        layout.amounts = <const int32_t*>self.hold(given["amounts"], np.int32)
        layout.barred = <const uint32_t*>self.hold(given["barred"], np.uint32)
        layout.allowed = <const uint8_t*>self.hold(given["allowed"], np.uint8)
        layout.neighbours_at = <const int32_t*>self.hold(given["neighbours_at"], np.int32)
        layout.soft_weights = <const float*>self.hold(given["soft_weights"], np.float32)
        layout.hints = <const Hint*>self.hold(given["hints"], np.uint16)

        layout.rosters = self.hold_lists(given["rosters"])
        layout.links_of = self.hold_lists(given["links_of"])
        layout.domains = self.hold_lists(given["domains"])
        layout.ties = self.hold_lists(given["ties"])
        layout.partners = self.hold_lists(given["partners"])
        layout.sources = self.hold_lists(given["sources"])

        open_slots = np.flatnonzero(given["slots"]["longest"])
        layout.open = <const int32_t*>self.hold(open_slots, np.int32)
        layout.open_count = len(open_slots)
        others = 1 + np.flatnonzero(given["meets"]["plain"][1:] == 0)
        layout.others = <const int32_t*>self.hold(others, np.int32)
        layout.other_count = len(others)
        for meet in range(1, layout.meet_count):
            layout.guarded |= layout.meets[meet].pinned or not layout.meets[meet].plain

    cdef const void* hold(self, object values, object dtype) except NULL:
        array = np.ascontiguousarray(values, dtype=dtype)
        self.arrays.append(array)
        return <const void*><size_t>array.ctypes.data

    cdef Lists hold_lists(self, object lists) except *:
        cdef Lists held
        held.items = <const int32_t*>self.hold(list(chain.from_iterable(lists)), np.int32)
        held.at = <const int32_t*>self.hold(list(accumulate(map(len, lists), initial=0)), np.int32)
        return held


def measure_all(Probe probe, int periods, uint32_t joined):
    """Return what a probe counts in each mask of busy periods. It takes the probe as a dict."""
    if probe.measure >= LOOKUP or probe.cut < 1 or not 0 < periods <= 16:
        raise ValueError("this probe cannot be measured from a mask alone")
    counts = np.empty(1 << periods, dtype=np.int64)
    cdef int64_t[::1] found = counts
    cdef uint32_t busy
    for busy in range(<uint32_t>1 << periods):
        found[busy] = measure(&probe, busy, joined, NULL)
    return counts
