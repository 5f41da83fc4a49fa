"""What the terms suggest about where to move. None of this decides a cost."""

from collections import defaultdict
from typing import Any

import numpy as np

from ilstq.exact.calendar import slots_in
from ilstq.exact.presolve.domains import Bans
from ilstq.exact.presolve.ties import links_events
from ilstq.layout.meets import Group, Home
from ilstq.layout.plan import Plan
from ilstq.model.terms import Formula, Measure, Shape


class Guides:
    """The domains of meets, the limits of rows, and the events that should move together.

    Attributes:
        most_days: For each row, the most days that a hard rule, or else a wish, lets it work.
        day_weights: For each row, the weight of that wish, or 0.
        partners: For each row of an event, those of the events that should share its slots.
        domain_sizes: The number of starts in each domain.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan, calendar = plan, plan.model.calendar
        self.most_days = [calendar.days] * plan.rows.count
        self.day_weights = [0] * plan.rows.count
        self.partners: list[list[int]] = [[] for _ in range(plan.rows.count)]
        self.domain_sizes: list[int] = []
        self._barred: dict[int, int] = defaultdict(int)  # a slot mask for each pickable row
        self._domains: list[list[int]] = []
        self._first_domain: dict[tuple[int, ...], int] = {}

        bans = Bans(calendar)
        for term in plan.model.terms:
            if term.lesson_set is not None and term.hard:
                row = plan.rows.row_of.get(term.lesson_set, 0)
                if row in plan.rows.pickable:
                    self._barred[row] |= bans.slots(term.formula)
                self.most_days[row] = min(self.most_days[row], self._day_limit(term.formula))
            elif len(term.events) > 1 and links_events(calendar, term):
                rows = {plan.rows.of_group(plan.meets.group_of[event]) for event in term.events}
                for row in rows:
                    self.partners[row] = sorted(rows.union(self.partners[row]) - {row})
        for term in plan.model.terms:
            if term.lesson_set is not None and not term.hard:
                row = plan.rows.row_of.get(term.lesson_set, 0)
                if self.most_days[row] == calendar.days > self._day_limit(term.formula) > 0:
                    self.most_days[row] = self._day_limit(term.formula)
                    self.day_weights[row] = term.weight

    def domain(self, group: Group, home: Home) -> int:
        """Return the number of a meet's domain. If its length can change, the others follow."""
        masks = self.plan.meets.domains(group, home)
        if masks not in self._first_domain:
            self._first_domain[masks] = len(self._domains)
            self._domains += [list(slots_in(mask)) for mask in masks]
            self.domain_sizes += [mask.bit_count() for mask in masks]
        return self._first_domain[masks]

    def arrays(self) -> dict[str, Any]:
        """Return its arrays for the core, once every meet has asked for its domain."""
        calendar = self.plan.model.calendar
        allowed = np.zeros((len(self._domains), calendar.size), dtype=np.uint8)
        for flags, starts in zip(allowed, self._domains, strict=True):
            flags[starts] = 1
        barred = np.zeros((calendar.days, self.plan.rows.resource_rows), dtype=np.uint32)
        for row, slots in self._barred.items():
            for slot in slots_in(slots):
                day, period = divmod(slot, calendar.periods)
                barred[day, row] |= 1 << period
        return {
            "allowed": allowed,
            "domains": self._domains,
            "barred": barred,
            "partners": self.partners,
        }

    def _day_limit(self, formula: Formula) -> int:
        """The most days with a lesson that a formula allows, if that is what it counts."""
        calendar = self.plan.model.calendar
        if formula.high is None or len(formula.gauges) != calendar.days:
            return calendar.days
        for gauge, day in zip(formula.gauges, calendar.by_day, strict=True):
            counted = [(count.measure, count.slots) for count in gauge.counts]
            if gauge.shape is not Shape.PARTIAL or counted != [(Measure.BUSY, day)]:
                return calendar.days
        return formula.high
