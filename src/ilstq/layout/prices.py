"""Packs the hard and the soft part of a cost into one integer."""

import math
from collections.abc import Mapping

from ilstq._core.school import TALLY
from ilstq.layout.plan import Weight

COST_BITS = 61  # leaves room to add a few costs up in 64 bits


class CostOverflowError(Exception):
    """The soft cost could be so large that it leaves no room for the hard one."""

    def __init__(self, soft_ceiling: int) -> None:
        self.soft_ceiling = soft_ceiling


class Prices:
    """The price of each weight, as the core counts it.

    Soft weights are divided by `soft_unit`, their greatest common factor.

    Hard weights are divided by `hard_unit`. Where they differ too much for that to be exact, they
    are rounded up: the core then still knows what is feasible, and the cost of that.

    Args:
        ceilings: The most that each weight can be multiplied by.
        even: Price every hard weight alike, so that the hard part of a cost counts violations.
    """

    def __init__(self, ceilings: Mapping[Weight, int], *, even: bool) -> None:
        soft = {each: most for each, most in ceilings.items() if not each.hard}
        hard = {each: most for each, most in ceilings.items() if each.hard}
        self.soft_ceiling = sum(each.weight * most for each, most in soft.items())
        self.soft_unit = math.gcd(*(each.weight for each in soft)) or 1
        self.hard_shift = ((self.soft_ceiling // self.soft_unit + 1) * TALLY).bit_length() + 1
        room = 1 << max(COST_BITS - self.hard_shift, 0)

        heaviest = max((each.weight for each in hard), default=1)
        unit = heaviest if even else math.gcd(*(each.weight for each in hard)) or 1
        while sum(_units(each.weight, unit) * most for each, most in hard.items()) + 1 >= room:
            if unit >= heaviest:
                raise CostOverflowError(self.soft_ceiling)
            unit *= 2
        self.hard_unit = 1 if even else unit
        self.of = {each: each.weight // self.soft_unit * TALLY for each in soft}
        self.of |= {each: _units(each.weight, unit) << self.hard_shift for each in hard}

    def split(self, cost: int) -> tuple[int, int]:
        """Return the hard and the soft part of a cost, or of a change in cost."""
        hard = (cost + (1 << self.hard_shift - 1)) >> self.hard_shift
        soft = (cost - (hard << self.hard_shift)) // TALLY
        return hard * self.hard_unit, soft * self.soft_unit


def _units(weight: int, unit: int) -> int:
    return -(-weight // unit)
