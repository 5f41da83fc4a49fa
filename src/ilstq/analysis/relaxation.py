"""A linear programme whose optimum is a lower bound on the cost of any feasible timetable.

A lesson is a *piece*: a single or a double. Each requirement chooses pieces for each day, and each
teacher's day is one span of periods, each of which holds a piece or is idle. Rules that the
programme does not know are left out, which can only lower its optimum. So are the lessons that a
room or teacher is picked for, and with them each rule that more lessons could help to keep.
"""

import math
import os
import pickle
import sys
import threading
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise
from time import perf_counter
from typing import TypeAlias

import numpy as np
from scipy import optimize, sparse

from ilstq.analysis.counting import fewest_days
from ilstq.analysis.hard_limits import hard_limits, where
from ilstq.model import rules
from ilstq.model.instance import Instance
from ilstq.model.rule import Constraint

Sum: TypeAlias = list[tuple[int, float]]  # variables and their coefficients
Piece: TypeAlias = tuple[int, int]  # a start and a length

MAX_VARIABLES = 400_000
MAX_BRANCHED = 3_000  # variables


def _times(factor: float, variables: Iterable[int]) -> Sum:
    return [(variable, factor) for variable in variables]


class Programme:
    """Minimise a sum of variables that are at least 0, under linear rows."""

    def __init__(self) -> None:
        self.costs: list[float] = []
        self.tops: list[float] = []
        self.rows: list[tuple[Sum, float, float]] = []

    def variable(self, top: float = 1, cost: float = 0) -> int:
        self.costs.append(cost)
        self.tops.append(top)
        return len(self.costs) - 1

    def row(self, terms: Sum, low: float = -math.inf, high: float = math.inf) -> None:
        self.rows.append((terms, low, high))

    def limit(self, on: Constraint, terms: Sum, low: int, high: int | None) -> None:
        """Keep a sum from `low` to `high`, or pay a soft rule's weight for each unit outside."""
        if on.rule.hard or on.rule.penalty in ("linear", "quadratic"):  # neither is below linear
            for sign, edge in (-1, low or None), (1, high):
                if edge is not None:
                    slack = [] if on.rule.hard else [(self.variable(math.inf, on.weight), -1.0)]
                    self.row([(v, sign * k) for v, k in terms] + slack, high=sign * edge)

    def bounds(self, seconds: float) -> Iterator[int]:
        """The linear optimum, if HiGHS reaches it in time. A small school is then branched on."""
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
        if len(self.costs) <= MAX_BRANCHED and (left := deadline - perf_counter()) > 0:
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


class Relaxation(Programme):
    """The programme of one school."""

    def __init__(self, school: Instance) -> None:
        super().__init__()
        self.school, self.week, self.hard = school, school.week, hard_limits(school)
        self.members = self.hard.members
        self.pieces: dict[int, dict[Piece, int]] = {}  # by requirement
        self.meets: dict[int, list[int]] = {}  # by requirement and day
        self.works: dict[int, list[int]] = {}  # by resource and day
        self.idle: dict[int, dict[int, int]] = {}  # by resource and slot
        self.starts: dict[int, list[Constraint]] = {}  # by requirement: where a double must start
        constraints = self.hard.constraints
        for rule, on in self.hard.must(rules.AllowedSlots):
            if rule.starts and rule.length in (None, 2):
                self.starts.setdefault(on.members[0], []).append(on)
        meets, works = fewest_days(self.hard)
        for member in where(self.hard.alone):
            self._requirement(member, int(meets[member]))
        timed = {
            on.resource for on in constraints[rules.IdlePeriods] + constraints[rules.WorkingDays]
        }
        for resource in where(self.hard.exclusive):
            if resource in timed:
                self._spans(resource, int(works[resource]))
            else:
                self._no_clashes(resource)
        for on in chain.from_iterable(constraints.values()):
            if on.resource is None:
                if all(member in self.pieces for member in on.members):
                    self._requirement_rule(on)
            elif self.hard.exclusive[on.resource]:
                self._resource_rule(on, on.resource)

    def _covering(self, members: Iterable[int], slots: Iterable[int]) -> Sum:
        """The lessons of these requirements in these slots."""
        keys = [key for slot in slots for key in ((slot, 1), (slot, 2), (slot - 1, 2))]
        tables = [self.pieces[member] for member in members]
        return [(table[key], 1) for table in tables for key in keys if key in table]

    def _requirement(self, member: int, days: int) -> None:
        lessons, allowed = int(self.hard.lessons[member]), set(where(self.hard.allowed[member]))
        pieces = self.pieces[member] = {}
        self.meets[member] = []
        for day, cap in zip(self.week.by_day, self.hard.per_day[member].tolist(), strict=True):
            slots, cap = [slot for slot in day if slot in allowed], min(cap, lessons)
            singles = {(slot, 1): self.variable() for slot in slots}
            doubles = {
                (slot, 2): self.variable()
                for slot in slots
                if cap > 1 and self.week.longest_from[slot] > 1 and slot + 1 in allowed
            }
            pieces.update(singles | doubles)
            meets = self.variable(min(len(slots), 1))
            self.meets[member].append(meets)
            today = self._covering([member], slots)
            self.row([*today, (meets, -cap)], high=0)
            self.row([*today, (meets, -1)], low=0)
            for slot in slots:
                # Under a cap of two, a double leaves no room for a single anywhere in its day.
                rivals = _times(1, [singles[slot, 1], *doubles.values()])
                self.row(
                    [*(rivals if cap == 2 else self._covering([member], [slot])), (meets, -1)],
                    high=0,
                )
        self.row(self._covering([member], sorted(allowed)), self.hard.needs[member], lessons)
        self.row(_times(1, self.meets[member]), low=days)

    def _no_clashes(self, resource: int) -> None:
        for slot in self.week.open:
            self.row(self._covering(self.members[resource], [slot]), high=1)

    def _spans(self, resource: int, days: int) -> None:
        members = self.members[resource]
        self.works[resource], self.idle[resource] = [], {}
        for number, day in enumerate(self.week.by_day):
            # Whether the teacher is at school during each period, and where that span begins.
            begins: list[int] = []
            before: Sum = []
            for slot in day:
                idle = self.variable()
                begin = self.variable()
                present = [*self._covering(members, [slot]), (idle, 1)]
                self.idle[resource][slot] = idle
                begins.append(begin)
                self.row([*present, *[(v, -k) for v, k in before], (begin, -1)], high=0)
                before = present
            works = self.variable()
            self.works[resource].append(works)
            self.row([*_times(1, begins), (works, -1)], 0, 0)
            for member in members:
                self.row([(self.meets[member][number], 1), (works, -1)], high=0)
        self.row(_times(1, self.works[resource]), low=days)

    def _resource_rule(self, on: Constraint, resource: int) -> None:
        match rule := on.rule:
            case rules.Unavailable(hard=False):
                self.limit(on, self._covering(on.members, on.slots), 0, 0)
            case rules.IdlePeriods() if not self.school.offered_to(on):
                days = [self._idle(resource, window, on.slots) for window in on.days]
                for idle in days if rule.daily else [list(chain.from_iterable(days))]:
                    self.limit(on, idle, 0, rule.max)
            case rules.WorkingDays() if on.days == self.week.by_day:
                low = 0 if self.school.offered_to(on) else rule.min
                self.limit(on, _times(1, self.works[resource]), low, rule.max)
            case rules.DailyLoad():
                for day in on.days:
                    self.limit(on, self._covering(on.members, day), 0, rule.max)

    def _idle(self, resource: int, window: tuple[int, ...], lunch: frozenset[int]) -> Sum:
        """The idle periods in a window, if it holds all that the resource can use of its day."""
        day = self.week.by_day[window[0] // len(self.week.periods)] if window else ()
        if any(self.hard.free[resource, slot] for slot in day if slot not in window):
            return []
        idle = _times(1, (self.idle[resource][slot] for slot in window))
        if at_lunch := [self.idle[resource][slot] for slot in window if slot in lunch]:
            idle.append((excused := self.variable(), -1))
            self.row([(excused, 1), *_times(-1, at_lunch)], high=0)
        return idle

    def _requirement_rule(self, on: Constraint) -> None:
        member = on.members[0]
        doubles = _times(1, (v for (_, length), v in self.pieces[member].items() if length == 2))
        match rule := on.rule:
            case rules.Placed(hard=False):
                self.limit(on, self._covering(on.members, self.week.open), on.lessons, None)
            case rules.PerDay():
                for day, limits in zip(on.days, rule.limits(len(on.days)), strict=True):
                    self.limit(on, self._covering(on.members, day), *limits)
            case rules.Doubles():
                self.limit(on, doubles, rule.min, None)
            case rules.BlockCount(length=2) if self.hard.needs[member]:  # an unplaced one counts
                self.limit(on, doubles + self._overnight_doubles(member), rule.min, None)
            case rules.AllowedSlots(starts=False, hard=False):
                self.limit(on, self._covering(on.members, set(self.week.open) - on.slots), 0, 0)
            case rules.Pin():
                self.limit(on, self._covering(on.members, on.slots), len(on.slots), None)

    def _overnight_doubles(self, member: int) -> Sum:
        """The blocks of two that run through a break or a night, where the week has such."""
        doubles = []
        for pair in pairwise(self.week.open) if self.week.overnight else ():
            may_start = all(pair[0] in on.slots for on in self.starts.get(member, ()))
            if may_start and self.week.longest_from[pair[0]] == 1:
                doubles.append(double := self.variable())
                for slot in pair:
                    self.row([*self._covering([member], [slot]), (double, -1)], low=0)
        return _times(1, doubles)


def serve() -> None:
    """The worker of `BoundSearch`: a school comes in, and ever better bounds go out."""
    school, seconds = pickle.load(sys.stdin.buffer)
    # Input ends when the caller does, even if it is killed.
    threading.Thread(target=lambda: (os.read(0, 1), os._exit(0)), daemon=True).start()
    taught = sum(each.lessons > 0 for each in school.requirements)
    if 2 * taught * len(school.week.open) <= MAX_VARIABLES:
        for value in Relaxation(school).bounds(seconds):
            print(f"\nbound {value}", flush=True)
