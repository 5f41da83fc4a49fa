"""What the terms suggest about where to move. None of this decides a cost."""

from collections import defaultdict
from typing import Any

import numpy as np

from ilstq.exact.calendar import slots_in
from ilstq.exact.presolve.domains import Bans
from ilstq.exact.presolve.ties import links_events
from ilstq.layout.meets import Group, Home
from ilstq.layout.plan import Plan


class Guides:
    """The domains of meets, where rows are barred, and the events that should move together.

    Attributes:
        partners: For each row of an event, those of the events that should share its slots.
        domain_sizes: The number of starts in each domain.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan, calendar = plan, plan.model.calendar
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
            elif len(term.events) > 1 and links_events(calendar, term):
                rows = {plan.rows.of_group(plan.meets.group_of[event]) for event in term.events}
                for row in rows:
                    self.partners[row] = sorted(rows.union(self.partners[row]) - {row})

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
