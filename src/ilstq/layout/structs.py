"""The core's structs as named tuples. `_core/school.pxd` explains each field.

They reach the core by the names of their fields, so their order does not matter, and a field that
only one side has is an error.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ilstq._core.school import STRUCTS


class Slot(NamedTuple):
    day: int
    bit: int
    longest: int
    rank: int


class Meet(NamedTuple):
    event: int = 0
    first_row: int = 0
    last_row: int = 0
    first_pick: int = 0
    last_pick: int = 0
    domain: int = 0
    longest: int = 0
    home: int = 0
    home_length: int = 0
    pinned: bool = False
    may_stay_out: bool = False
    tracked: bool = False
    irregular: bool = False
    tied: bool = False
    tied_hard: bool = False
    plain: bool = False


class Pick(NamedTuple):
    meet: int
    first: int
    options: int
    usable: int
    cheap: int
    next: int


class Option(NamedTuple):
    identity: int
    row: int
    first_row: int
    last_row: int
    cost: float


class Row(NamedTuple):
    curve: int
    exclusive: bool
    pickable: bool
    tabled: bool
    probed: bool
    base: int = 0
    clash_price: int = 0


class Probe(NamedTuple):
    measure: int
    window: int
    spare: int
    shortest: int
    longest: int
    cut: int
    gauge: int = 0
    values: int = 0


class Link(NamedTuple):
    x: int
    y: int
    z: int
    y_stride: int
    z_stride: int
    table: int
    gauge: int
    routes: int
    comparison: int
    screened: bool
    price: int = 0


class Comparison(NamedTuple):
    match: int = 0
    distance: int = 0
    low: int = 0
    high: int = 0
    once: bool = False
    in_order: bool = False
    other_days: int = -1
    unit: int = 1
    first_event: int = 0
    second_event: int = 0
    first_cut: int = 0
    second_cut: int = 0
    compares_picks: bool = False
    first_pick: int = -1
    second_pick: int = -1
    first_filler: int = 0
    last_filler: int = 0


class Neighbour(NamedTuple):
    link: int
    other: int
    table: int
    gauge: int
    routes: int
    is_tie: bool


class Gauge(NamedTuple):
    term: int
    shape: int
    low: int
    high: int
    base: int
    part: int


class Term(NamedTuple):
    penalty: int
    low: int
    high: int
    unit: int
    first_gauge: int
    last_gauge: int
    has_parts: bool
    screened: bool
    price: int = 0
    row: int = 0


def struct_array(name: str, records: Sequence[Any]) -> NDArray[np.void]:
    """Return some of these named tuples as the core's array of that name."""
    array = np.zeros(len(records), dtype=STRUCTS[name])
    if records:
        fields = records[0]._fields
        if set(fields) != set(array.dtype.names or ()):
            raise TypeError(f"the core's {name} have the fields {array.dtype.names}, not {fields}")
        for field, column in zip(fields, zip(*records, strict=True), strict=True):
            array[field] = column
    return array
