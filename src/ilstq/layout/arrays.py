"""Assembles a plan into the arrays that `_core/school.pxd` describes."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ilstq._core.school import School
from ilstq.layout import structs
from ilstq.layout.guides import Guides
from ilstq.layout.meets import Group
from ilstq.layout.monitors import Monitors
from ilstq.layout.plan import EVENT_TABLE_PERIODS, GaugedTerm, Plan, Watch, Weight
from ilstq.layout.prices import Prices
from ilstq.layout.structs import struct_array
from ilstq.layout.tables import Folded, Tables, hints
from ilstq.model import limits

MOSTLY_PLAIN = 0.9  # the share of meets that must be plain for the fast path to pay


class Arrays:
    """Everything of a school's layout but the prices, which `school` adds.

    Args:
        tabled: Whether to use look-up tables where they fit. Only tests turn them off.

    Attributes:
        ceilings: The most that each weight can be multiplied by.
        plain_share: The share of the meets that the fast path can move.
    """

    def __init__(self, plan: Plan, *, tabled: bool = True) -> None:
        self.plan, calendar, rows = plan, plan.model.calendar, plan.rows
        self._tables = Tables(calendar, in_use=tabled and calendar.periods <= limits.TABLE_PERIODS)
        self._folded = [self._fold(row) for row in range(rows.count)]
        self._uses: list[int] = []
        self._monitors = Monitors(plan, [*self._unfolded_terms(), *plan.gauged_terms], self._uses)
        self._guides = Guides(plan)

        self.ceilings = Counter(plan.ceilings)
        for row, weight in plan.clash_weights.items():
            self.ceilings[Weight(True, weight)] += plan.lessons[row]

        meets = struct_array("meets", self._meets())
        self.plain_share = float(meets["plain"][1:].mean())
        self._unpriced = {
            "days": calendar.days,
            "periods": calendar.periods,
            "joined": calendar.joined,
            "classes": rows.classes,
            "resource_rows": rows.resource_rows,
            "mostly_plain": self.plain_share >= MOSTLY_PLAIN,
            "slots": struct_array("slots", self._slots()),
            "meets": meets,
            "order": self._order(meets),
            "picks": struct_array("picks", self._picks()),
            "options": struct_array("options", self._options()),
            "uses": self._uses,
            "rows": struct_array("rows", [self._row(row) for row in range(rows.count)]),
            "rosters": self._rosters(),
            "blank": np.array([folded.blank for folded in self._folded]).T,
            **self._monitors.arrays(),
            **self._guides.arrays(),
        }

    def school(self, prices: Prices) -> School:
        """Return the school for the core, at these prices."""
        plan, price = self.plan, prices.of
        rows, terms, links = (self._unpriced[name].copy() for name in ("rows", "terms", "links"))
        rows["base"] = [
            sum(amount * price[weight] for amount, weight in folded.base) for folded in self._folded
        ]
        rows["base"][0] += sum(amount * price[weight] for weight, amount in plan.fixed.items())
        for row, weight in plan.clash_weights.items():
            rows["clash_price"][row] = price[Weight(True, weight)]
        terms["price"] = [price[weight] for weight in self._monitors.term_weights]
        links["price"] = [price[weight] if weight else 0 for weight in self._monitors.link_weights]
        table = self._tables.table(price)
        priced = {
            "hard_shift": prices.hard_shift,
            "soft_unit": prices.soft_unit,
            "soft_weights": self._soft_weights(prices.soft_unit),
            "rows": rows,
            "terms": terms,
            "links": links,
            "table": table,
            "curves": self._tables.curves(price),
            "hints": hints(table, plan.model.calendar) if self._unpriced["mostly_plain"] else [],
        }
        return School(**self._unpriced | priced)

    def _fold(self, row: int) -> Folded:
        plan, terms = self.plan, tuple(self.plan.row_terms[row])
        is_event = row >= plan.rows.resource_rows
        if not terms or (is_event and plan.model.calendar.periods > EVENT_TABLE_PERIODS):
            return self._tables.unfolded(terms)
        return self._tables.fold_row(terms, plan.lessons[row])

    def _unfolded_terms(self) -> list[GaugedTerm]:
        return [
            GaugedTerm(weight, t.formula, t.penalty, t.formula.gauges, [Watch(row, t.probes)], [])
            for row, folded in enumerate(self._folded)
            for t, weight in folded.left
        ]

    def _slots(self) -> list[structs.Slot]:
        calendar = self.plan.model.calendar
        slots = []
        for slot, longest in enumerate(calendar.longest_from):
            day, period = divmod(slot, calendar.periods)
            rank = calendar.ranks[slot]
            slots.append(structs.Slot(day=day, bit=1 << period, longest=longest, rank=rank))
        return [*slots, structs.Slot(day=0, bit=0, longest=0, rank=len(calendar.open))]

    def _meets(self) -> list[structs.Meet]:
        plan, meets, pick = self.plan, [structs.Meet()], 0
        for group, uses in zip(plan.meets.groups, plan.rows.uses, strict=True):
            event = plan.rows.of_group(group)
            choices = len(plan.picks.open_choices[group.number])
            is_watched = bool(plan.row_terms[event]) or event in self._monitors.probed
            first_row = len(self._uses)
            self._uses += uses
            plain = self._is_plain(group, uses)
            domains: dict[int, int] = {}
            for meet, home in zip(group.meets, group.homes, strict=True):
                if home.length not in domains:
                    domains[home.length] = self._guides.domain(group, home)
                meets.append(
                    structs.Meet(
                        event=event,
                        first_row=first_row,
                        last_row=len(self._uses),
                        first_pick=pick,
                        last_pick=pick + choices,
                        domain=domains[home.length],
                        longest=group.longest,
                        home=home.start,
                        home_length=home.length,
                        pinned=home.pinned,
                        may_stay_out=group.may_stay_out,
                        tracked=not group.irregular and (len(group.meets) > 1 or is_watched),
                        irregular=group.irregular,
                        tied=bool(self._monitors.ties[meet] or self._guides.partners[event]),
                        tied_hard=meet in self._monitors.tied_hard,
                        plain=plain,
                    )
                )
                pick += choices
        return meets

    def _is_plain(self, group: Group, uses: Sequence[int]) -> bool:
        plan = self.plan
        return (
            len(uses) == 2
            and uses[0] <= plan.rows.classes < uses[1]
            and plan.exclusive.issuperset(uses)
            and group.is_single_lessons
            and not (group.may_stay_out or group.irregular or plan.picks.open_choices[group.number])
            and self._tables.size > 0
            and self._monitors.probed.isdisjoint([plan.rows.of_group(group), *uses])
            and not any(self._monitors.links_of[meet] for meet in group.meets)
        )

    def _order(self, meets: NDArray[np.void]) -> NDArray[np.intp]:
        """The meets with the most cells for the fewest starts come first, and plain ones last."""
        meets = meets[1:]
        cells = meets["home_length"] * (meets["last_row"] - meets["first_row"])
        starts = np.array(self._guides.domain_sizes)[meets["domain"]]
        return 1 + np.argsort(-cells / starts * (meets["plain"] == 0), kind="stable")

    def _picks(self) -> list[structs.Pick]:
        picks = self.plan.picks
        return [
            structs.Pick(
                meet=meet,
                first=menu.first,
                options=len(menu.options),
                usable=menu.usable,
                cheap=menu.cheap,
                next=following,
            )
            for (meet, menu), following in zip(picks.picks, picks.next, strict=True)
        ]

    def _options(self) -> list[structs.Option]:
        options = []
        for menu in self.plan.picks.menus:
            for option, rows, cost in zip(menu.options, menu.rows, menu.costs, strict=True):
                options.append(
                    structs.Option(
                        identity=self.plan.picks.identity(option),
                        row=rows[0] if rows else 0,
                        first_row=len(self._uses),
                        last_row=len(self._uses) + len(rows),
                        cost=cost,
                    )
                )
                self._uses += rows
        return options

    def _row(self, row: int) -> structs.Row:
        return structs.Row(
            curve=self._folded[row].curve,
            exclusive=row in self.plan.exclusive,
            pickable=row in self.plan.rows.pickable,
            tabled=any(self._folded[row].blank),
            probed=row in self._monitors.probed,
        )

    def _rosters(self) -> list[list[int]]:
        plan = self.plan
        rosters: list[list[int]] = [[] for _ in range(plan.rows.count)]
        for group, uses in zip(plan.meets.groups, plan.rows.uses, strict=True):
            for row in {plan.rows.of_group(group), *uses}:
                rosters[row] += group.meets
        choosers: dict[int, list[int]] = {menu.first: [] for menu in plan.picks.menus}
        for meet, menu in plan.picks.picks:
            choosers[menu.first].append(meet)
        for menu in plan.picks.menus:
            for row in (row for rows in menu.rows for row in rows):
                rosters[row] += choosers[menu.first]
        for row in plan.rows.pickable:
            rosters[row] = sorted(set(rosters[row]))
        return rosters

    def _soft_weights(self, unit: int) -> list[Any]:
        weights = [*self._monitors.term_weights, *self._monitors.link_weights]
        own = [each.weight if each and not each.hard else 0 for each in weights]
        of_a_row = 0, 0, 0, unit  # three hard monitors, and its wishes at their own cost
        return [*of_a_row * self.plan.rows.count, *own]
