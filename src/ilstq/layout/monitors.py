"""The arrays through which probes and links feed gauges, and gauges feed terms."""

from collections.abc import Sequence
from itertools import accumulate, chain
from typing import Any

import numpy as np

from ilstq._core import school as core
from ilstq.exact.counts import upper
from ilstq.exact.presolve.ties import is_together
from ilstq.layout import structs
from ilstq.layout.links import Link, Table
from ilstq.layout.plan import GaugedTerm, Plan, Weight
from ilstq.layout.structs import struct_array
from ilstq.model.terms import Measure

TIE = 0.3  # a link between two starts is a tie if at most this share of their pairs keeps it


class Monitors:
    """The gauged terms and the links of a plan.

    Attributes:
        term_weights, link_weights: The weight of each. A link that feeds a gauge has none.
        probed: The rows that have a probe other than of crowds.
        links_of, ties: For each meet, its links, and those of its neighbours that are ties.
        tied_hard: The meets that a hard rule ties to others.
    """

    def __init__(self, plan: Plan, terms: Sequence[GaugedTerm], uses: list[int]) -> None:
        self.plan, self._uses = plan, uses
        self.term_weights: list[Weight] = []
        self.link_weights: list[Weight | None] = []
        self.probed = set[int]()
        self.tied_hard = set[int]()
        self.links_of: list[list[int]] = [[] for _ in range(plan.meets.count)]
        self._terms: list[structs.Term] = []
        self._gauges: list[structs.Gauge] = []
        self._sources: list[list[int]] = []
        self._probes: list[tuple[int, structs.Probe]] = []  # each after its place in `probes_at`
        self._links: list[structs.Link] = []
        self._comparisons = [structs.Comparison()]  # number 0 stands for none
        # For each meet, the neighbours that have a price, and then those that feed a gauge.
        self._neighbours: list[list[structs.Neighbour]] = [[] for _ in range(2 * plan.meets.count)]
        self._ties: list[tuple[int, int]] = []  # a meet, and a place among its neighbours
        self._amounts = [np.zeros(1, dtype=np.int64)]  # so that no table lies at 0
        self._offsets: dict[Table | tuple[int, ...], int] = {}
        self._size = 1

        for term in terms:
            self._add_term(term)
        for link, weight in plan.priced_links:
            self._add_link(link, gauge=-1, weight=weight)

        self._neighbours_at = list(accumulate(map(len, self._neighbours), initial=0))
        self.ties: list[list[int]] = [[] for _ in range(plan.meets.count)]
        for own_list, place in self._ties:
            self.ties[own_list // 2].append(self._neighbours_at[own_list] + place)

    def arrays(self) -> dict[str, Any]:
        """Return its arrays for the core, with no prices yet."""
        self._probes.sort(key=lambda placed: placed[0])
        places = np.arange(2 * self.plan.rows.count * self.plan.model.calendar.days + 1)
        return {
            "terms": struct_array("terms", self._terms),
            "gauges": struct_array("gauges", self._gauges),
            "sources": self._sources,
            "probes": struct_array("probes", [probe for _, probe in self._probes]),
            "probes_at": np.searchsorted([place for place, _ in self._probes], places),
            "links": struct_array("links", self._links),
            "links_of": self.links_of,
            "comparisons": struct_array("comparisons", self._comparisons),
            "neighbours": struct_array("neighbours", list(chain.from_iterable(self._neighbours))),
            "neighbours_at": self._neighbours_at,
            "ties": self.ties,
            "amounts": np.concatenate(self._amounts, dtype=np.int32, casting="unsafe"),
        }

    def _add_term(self, term: GaugedTerm) -> None:
        first, formula = len(self._gauges), term.formula
        self.term_weights.append(term.weight)
        self._gauges += [
            structs.Gauge(
                term=len(self._terms),
                shape=core.Shape[gauge.shape.name],
                low=gauge.low,
                high=upper(gauge.high),
                base=gauge.base,
                part=gauge.part,
            )
            for gauge in term.gauges
        ]
        for row, probes in term.watches:
            for gauge, own in enumerate(probes, first):
                for day, probe in own:
                    of_crowds = probe.measure is Measure.CROWD
                    place = 2 * (day * self.plan.rows.count + row) + of_crowds
                    values = self._offset(probe.values) if probe.values else 0
                    self._probes.append((place, probe.struct(gauge, values)))
                    self.probed.update(() if of_crowds else [row])
        linking = is_together(self.plan.model.calendar, formula)
        screened = [
            self._add_link(link, first + link.gauge, None, links_events=linking)
            for link in term.links
        ]

        variables = (link.meets if link.comparison else (link.x, link.y) for link in term.links)
        sources = chain((-watch.row for watch in term.watches), filter(None, chain(*variables)))
        self._sources.append(list(dict.fromkeys(sources)) or [0])
        self._terms.append(
            structs.Term(
                penalty=core.Penalty[term.penalty.upper()],
                low=formula.low,
                high=upper(formula.high),
                unit=formula.unit,
                first_gauge=first,
                last_gauge=len(self._gauges),
                has_parts=len({gauge.part for gauge in term.gauges}) > 1,
                screened=all(screened) and not term.watches,
                row=_own_row(term),
            )
        )

    def _add_link(
        self, link: Link, gauge: int, weight: Weight | None, *, links_events: bool = False
    ) -> bool:
        """Add a link, and return whether screening sees it.

        `links_events` says that its term asks some events to share their slots.
        """
        number, meet_count = len(self._links), self.plan.meets.count
        is_of_start = 0 < link.x < meet_count and not link.comparison
        is_of_two_starts = is_of_start and 0 < link.y < meet_count
        # A meet keeps to its domain, and so to the hard rules on it alone.
        is_in_domain = weight is not None and weight.hard and not is_of_two_starts
        varies = is_of_two_starts or link.table.varies_with_x or link.routes is not None
        screened = is_of_start and varies and not is_in_domain

        table = self._offset(link.table)
        routes = self._offset(link.routes) if link.routes else 0
        if screened:
            is_tie = links_events or (is_of_two_starts and link.table.zeros < TIE)
            if is_tie and (weight or self.term_weights[-1]).hard:
                self.tied_hard.update(link.meets)
            neighbour = structs.Neighbour(number, link.y, table, gauge, routes, is_tie)
            self._add_neighbour(link.x, neighbour)
            if is_of_two_starts:
                back = self._offset(self.plan.linker.transposed(link.table))
                self._add_neighbour(link.y, neighbour._replace(other=link.x, table=back))
        for meet in link.meets:
            self.links_of[meet].append(number)

        *_, y_values, x_values = 1, *link.table.amounts.shape
        self.link_weights.append(weight)
        self._links.append(
            structs.Link(
                x=link.x,
                y=link.y,
                z=link.z,
                y_stride=x_values,
                z_stride=x_values * y_values,
                table=table,
                gauge=gauge,
                routes=routes,
                comparison=self._add_comparison(link),
                screened=screened,
            )
        )
        return screened

    def _add_neighbour(self, meet: int, neighbour: structs.Neighbour) -> None:
        own_list = 2 * meet + (neighbour.gauge >= 0)
        if neighbour.is_tie and 0 < neighbour.other < self.plan.meets.count:
            self._ties.append((own_list, len(self._neighbours[own_list])))
        self._neighbours[own_list].append(neighbour)

    def _add_comparison(self, link: Link) -> int:
        if link.comparison is None:
            return 0
        first = len(self._uses)
        self._uses += link.fillers
        self._comparisons.append(
            link.comparison._replace(first_filler=first, last_filler=len(self._uses))
        )
        return len(self._comparisons) - 1

    def _offset(self, table: Table | tuple[int, ...]) -> int:
        """Return where a table lies in `amounts`."""
        if table not in self._offsets:
            self._offsets[table] = self._size
            amounts = table.amounts.ravel() if isinstance(table, Table) else np.array(table)
            self._amounts.append(amounts)
            self._size += len(amounts)
        return self._offsets[table]


def _own_row(term: GaugedTerm) -> int:
    """The row whose busy periods alone decide a term of one part, or 0 if there is none."""
    if term.links or len(term.watches) != 1 or len({gauge.part for gauge in term.gauges}) > 1:
        return 0
    ((row, probes),) = term.watches
    return 0 if any(probe.measure is Measure.CROWD for own in probes for _, probe in own) else row
