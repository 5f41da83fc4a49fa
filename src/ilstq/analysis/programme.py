"""A linear programme, and the lower bounds that SciPy's HiGHS proves for it."""

import math
from collections.abc import Iterator
from time import perf_counter
from typing import TypeAlias

import numpy as np
from scipy import optimize, sparse

Sum: TypeAlias = list[tuple[int, float]]
"""Variables, each with its coefficient."""

MOST_BRANCHED = 3_000  # variables


class Programme:
    """Minimises the cost of variables that are at least 0, under linear rows."""

    def __init__(self) -> None:
        self.costs: list[float] = []
        self.tops: list[float] = []
        self.rows: list[tuple[Sum, float, float]] = []

    def variable(self, top: float = 1) -> Sum:
        self.costs.append(0)
        self.tops.append(top)
        return [(len(self.costs) - 1, 1)]

    def row(self, plus: Sum, minus: Sum, low: float = -math.inf, high: float = 0) -> None:
        """Keep the difference of two sums within limits. By default, the first is no larger."""
        self.rows.append((plus + [(variable, -factor) for variable, factor in minus], low, high))

    def bounds(self, seconds: float) -> Iterator[int]:
        """Yield the linear optimum, if it is reached in time. Then branch on a small programme."""
        if not any(self.costs):
            return
        deadline = perf_counter() + seconds
        entries = [(k, i, v) for i, (terms, _, _) in enumerate(self.rows) for v, k in terms]
        values, rows, columns = zip(*entries, strict=True)
        matrix = sparse.csr_matrix((values, (rows, columns)), (len(self.rows), len(self.costs)))
        low, high = np.array([row[1:] for row in self.rows], dtype=float).T
        above, below = np.isfinite(high) & (low < high), np.isfinite(low) & (low < high)
        relaxed = optimize.linprog(
            self.costs,
            A_ub=sparse.vstack([matrix[above], -matrix[below]]),
            b_ub=np.r_[high[above], -low[below]],
            A_eq=matrix[low == high],
            b_eq=high[low == high],
            bounds=[(0, top) for top in self.tops],
            method="highs-ipm",
            options={"time_limit": seconds},
        )
        if relaxed.status != 0 or relaxed.fun is None:
            return
        yield _round_up(relaxed.fun)
        if len(self.costs) <= MOST_BRANCHED and (left := deadline - perf_counter()) > 0:
            branched = optimize.milp(
                self.costs,
                integrality=np.ones(len(self.costs), dtype=int),
                bounds=optimize.Bounds(0, np.array(self.tops)),
                constraints=optimize.LinearConstraint(matrix, low, high),
                options={"time_limit": left / 2},
            )
            if branched.status in (0, 1) and branched.mip_dual_bound:
                yield _round_up(max(branched.mip_dual_bound, 0))


def _round_up(value: float) -> int:
    """Costs are whole, so a bound rounds up, after a margin for the solver's tolerances."""
    return math.ceil(value * (1 - 1e-6) - 1e-3)
