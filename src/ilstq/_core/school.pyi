from enum import IntEnum
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray
from typing_extensions import disjoint_base

TALLY: int
NOWHERE: int
STRUCTS: dict[str, np.dtype[np.void]]

class Measure(IntEnum):
    BUSY = 0
    IDLE = 1
    LATE = 2
    SPAN = 3
    HEAD = 4
    TAIL = 5
    OVERRUN = 6
    BLOCKS = 7
    BLOCK_LESSONS = 8
    LOOKUP = 9
    CROWD = 10

class Distance(IntEnum):
    DAYS = 0
    STARTS = 1
    ENDS = 2
    GAP = 3
    GAP_EITHER_WAY = 4
    GAP_FROM_EARLIER = 5
    OPEN_GAP = 6
    OPEN_GAP_EITHER_WAY = 7

class Match(IntEnum):
    ALL = 0
    NEAREST = 1
    MUTUAL = 2
    LAST_AND_FIRST = 3
    WITHIN = 4
    LEFT_OUT = 5

class Shape(IntEnum):
    OUTSIDE = 0
    OUTSIDE_IF_ANY = 1
    PARTIAL = 2

class Penalty(IntEnum):
    LINEAR = 0
    QUADRATIC = 1
    STEP = 2

@disjoint_base
class School:
    def __new__(cls, **given: Any) -> Self: ...

def measure_all(probe: dict[str, int], periods: int, joined: int) -> NDArray[np.int64]: ...
