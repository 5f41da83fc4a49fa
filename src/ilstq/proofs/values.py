"""Arithmetic and logic on the whole numbers of a CP-SAT model.

Each operation defines its result exactly, so the blocks of a timetable settle every other variable.
Each knows the limits of its operands, and adds nothing to the model where those settle the result.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ortools.sat.python import cp_model

MOST_VARIABLES = 3_000_000  # CP-SAT needs over a kilobyte for each
_VARIABLES_BETWEEN_CHECKS = 1024


class TooLargeError(Exception):
    """A model has too many variables, or there was no time to build it."""


@dataclass(slots=True, eq=False)
class Value:
    """A linear expression from `low` to `high`. One from 0 to 1 is a *flag*.

    Attributes:
        literal: A Boolean variable, or its negation, that equals a flag, once one is needed.
    """

    expression: Any
    low: int
    high: int
    literal: Any = None


def constant(number: int) -> Value:
    """Return a number as a value."""
    return Value(number, number, number)


ZERO, ONE = constant(0), constant(1)


def total(values: Iterable[Value], plus: int = 0) -> Value:
    """Return the sum of some values and a number."""
    return weighted(((1, value) for value in values), plus)


def weighted(parts: Iterable[tuple[int, Value]], plus: int = 0) -> Value:
    """Return the sum of some multiples of values, and a number."""
    weights, values = [], []
    low = high = 0
    for weight, value in parts:
        if value.low == value.high:
            plus += weight * value.low
        elif weight:
            weights.append(weight)
            values.append(value)
            low += weight * (value.low if weight > 0 else value.high)
            high += weight * (value.high if weight > 0 else value.low)
    if not values:
        return constant(plus)
    if weights == [1] and not plus:
        return values[0]
    expression = cp_model.LinearExpr.weighted_sum([value.expression for value in values], weights)
    return Value(expression + plus if plus else expression, low + plus, high + plus)


def known_within(value: Value, low: int, high: int) -> Value:
    """Return a value with closer limits, which other constraints are known to imply."""
    low, high = max(low, value.low), min(high, value.high)
    if low > high or (low, high) == (value.low, value.high):
        return value
    return Value(value.expression, low, high)


def negated(flag: Value) -> Value:
    """Return the opposite of a flag."""
    if flag.literal is None:
        return weighted([(-1, flag)], plus=1)
    opposite = ~flag.literal
    return Value(opposite, 0, 1, opposite)


class Algebra:
    """The operations that add variables or constraints to a model.

    Args:
        stop: Asked now and then. If it returns true, the operation raises `TooLargeError`.
    """

    def __init__(self, stop: Callable[[], bool] | None = None) -> None:
        self.cp = cp_model.CpModel()
        self.stop = stop
        self.variables = 0

    def variable(self, low: int = 0, high: int = 1) -> Value:
        """Return a new variable, by default a flag."""
        if low == high:
            return constant(low)
        self.variables += 1
        if self.variables % _VARIABLES_BETWEEN_CHECKS == 0:
            self.check_limits()
        if (low, high) == (0, 1):
            literal = self.cp.new_bool_var("")
            return Value(literal, 0, 1, literal)
        return Value(self.cp.new_int_var(low, high, ""), low, high)

    def check_limits(self) -> None:
        """Raise `TooLargeError` if the model must grow no further."""
        if self.variables > MOST_VARIABLES:
            raise TooLargeError(f"its CP-SAT model has over {MOST_VARIABLES:,} variables")
        if self.stop is not None and self.stop():
            raise TooLargeError("there was no time to build its CP-SAT model")

    def literal(self, flag: Value) -> Any:
        """Return a flag in the form that CP-SAT's Boolean constraints take."""
        if flag.low == flag.high:
            return bool(flag.low)
        if flag.literal is None:
            flag.literal = self.as_variable(flag).literal
        return flag.literal

    def require(self, value: Value, low: int, high: int, when: Value = ONE) -> None:
        """Keep a value from `low` to `high`, whenever a flag is set."""
        if when.high == 0 or (low <= value.low and value.high <= high):
            return
        low, high = max(low, value.low), min(high, value.high)
        if low > high:
            constraint = self.cp.add_bool_or([])
        else:
            constraint = self.cp.add_linear_constraint(value.expression, low, high)
        if when.low == 0:
            constraint.only_enforce_if(self.literal(when))

    def require_equal(self, one: Value, other: Value, when: Value = ONE) -> None:
        """Keep two values equal, whenever a flag is set."""
        self.require(weighted([(1, one), (-1, other)]), 0, 0, when)

    def limited(self, value: Value, high: int) -> Value:
        """Keep a value at most `high`, and return it with that limit."""
        self.require(value, value.low, high)
        return known_within(value, value.low, high)

    def at_least(self, value: Value, least: int) -> Value:
        """Return the flag of whether a value reaches a number."""
        if value.low >= least or value.high < least:
            return ONE if value.low >= least else ZERO
        if value.high - value.low == 1:
            return total([value], plus=-value.low)
        flag = self.variable()
        self.require(value, least, value.high, when=flag)
        self.require(value, value.low, least - 1, when=negated(flag))
        return flag

    def all_of(self, flags: Iterable[Value]) -> Value:
        """Return the flag of whether all of some flags are set."""
        unsettled = [flag for flag in flags if flag.low == 0]
        if any(flag.high == 0 for flag in unsettled):
            return ZERO
        if len(unsettled) < 2:
            return unsettled[0] if unsettled else ONE
        literals = [self.literal(flag) for flag in unsettled]
        result = self.variable()
        self.cp.add_bool_and(literals).only_enforce_if(result.literal)
        self.cp.add_bool_or([result.literal, *(~literal for literal in literals)])
        return result

    def any_of(self, flags: Iterable[Value]) -> Value:
        """Return the flag of whether any of some flags is set."""
        return negated(self.all_of([self.opposite(flag) for flag in flags]))

    def opposite(self, flag: Value) -> Value:
        """Return the opposite of a flag, so that the two share one literal."""
        self.literal(flag)
        return negated(flag)

    def largest(self, values: Sequence[Value]) -> Value:
        """Return the largest of some values."""
        surest = max(values, key=lambda value: (value.low, value.high))
        rivals = [value for value in values if value is not surest and value.high > surest.low]
        if not rivals:
            return surest
        result = self.variable(surest.low, max(value.high for value in values))
        expressions = [value.expression for value in (surest, *rivals)]
        self.cp.add_max_equality(result.expression, expressions)
        return result

    def outside(self, value: Value, low: int, high: int | None) -> Value:
        """Return how far a value lies below `low` or above `high`."""
        distances = [weighted([(-1, value)], plus=low)]
        if high is not None:
            distances.append(total([value], plus=-high))
        return total(self.largest([distance, ZERO]) for distance in distances)

    def product(self, one: Value, other: Value) -> Value:
        """Return the product of two values that are not negative."""
        one, other = sorted([one, other], key=lambda value: (value.low < value.high, value.high))
        if one.low == one.high:
            return weighted([(one.low, other)])
        if other.high == 1:
            return self.all_of([one, other])
        result = self.variable(one.low * other.low, one.high * other.high)
        if one.high == 1:
            self.require_equal(result, other, when=one)
            self.require(result, 0, 0, when=self.opposite(one))
        else:
            factors = [self.as_variable(value).expression for value in (one, other)]
            self.cp.add_multiplication_equality(result.expression, factors)
        return result

    def rounded_up(self, value: Value, unit: int) -> Value:
        """Return a value divided by a number, and rounded up."""
        if unit == 1:
            return value
        result = self.variable(-(-value.low // unit), -(-value.high // unit))
        self.require(weighted([(unit, result), (-1, value)]), 0, unit - 1)
        return result

    def looked_up(self, table: Sequence[int], index: Value) -> Value:
        """Return the entry of a table at an index."""
        reached = table[index.low : index.high + 1]
        result = self.variable(min(reached), max(reached))
        if result.low < result.high:
            self.cp.add_element(self.as_variable(index).expression, table, result.expression)
        return result

    def as_variable(self, value: Value) -> Value:
        """Return a new variable that equals a value."""
        variable = self.variable(value.low, value.high)
        if value.low < value.high:
            self.cp.add(variable.expression == value.expression)
        return variable
