"""Numbers the picks, which are the open choices of each meet, and orders their options."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple, TypeAlias

from ilstq.exact.counts import is_count
from ilstq.exact.model import Model, Option, Term
from ilstq.layout.meets import Meets
from ilstq.layout.rows import Rows
from ilstq.model.terms import Picked

Choice: TypeAlias = tuple[int, int]
"""An event, and the number of one of its choices."""


class Menu(NamedTuple):
    """The options of a choice, the cheapest first.

    Attributes:
        rows: The rows that each option occupies.
        costs: What wishes charge for a lesson with each option.
        usable, cheap: How many of the first options break no hard rule, and cost the least.
        first: The place of its first option among those of all menus.
    """

    options: tuple[Option, ...]
    rows: tuple[tuple[int, ...], ...]
    costs: tuple[int, ...]
    usable: int
    cheap: int
    first: int


class Picks:
    """Picks are numbered by meet, and within a meet by the open choices of its group.

    Attributes:
        open_choices: For each group, its choices that have more than one option.
        menus: The distinct menus, in order.
        picks: The meet and the menu of each pick.
        next: For each pick, the next in the ring of those that should agree with it.
    """

    def __init__(self, model: Model, meets: Meets, rows: Rows) -> None:
        self.model, self._rows = model, rows
        self.open_choices: list[list[Choice]] = []
        self.menus: list[Menu] = []
        self.menu_of: dict[Choice, Menu] = {}
        self.picks: list[tuple[int, Menu]] = []
        self._picks_of: dict[Choice, range] = {}
        self._known_menus: dict[Hashable, Menu] = {}
        self._identities: dict[Option, int] = {(): 0}
        self._tagged = list({lessons.seen for lessons in rows.row_of if lessons.seen is not None})

        prices = _prices_of_picks(model.terms)
        for group in meets.groups:
            choices = [
                (event, number)
                for event in group.events
                for number, options in enumerate(model.events[event].choices)
                if len(options) > 1
            ]
            self.open_choices.append(choices)
            end = len(self.picks) + len(group.meets) * len(choices)
            for first, choice in enumerate(choices, len(self.picks)):
                self.menu_of[choice] = self._menu(choice, prices[choice])
                self._picks_of[choice] = range(first, end, len(choices))
            self.picks += [(meet, self.menu_of[c]) for meet in group.meets for c in choices]

        self.next = list(range(len(self.picks)))
        for term in model.terms:
            if term.formula.per_pick and term.formula.high == 1:
                self._join_ring([pick for each in term.formula.picks for pick in self.of(each[:2])])

    def of(self, choice: Choice) -> Sequence[int]:
        """Return the pick of a choice in each meet of its event, or none if it has one option."""
        return self._picks_of.get(choice, ())

    def options(self, choice: Choice) -> tuple[Option, ...]:
        """Return the options of a choice, by the values of its picks."""
        menu = self.menu_of.get(choice)
        return menu.options if menu else self.model.events[choice[0]].choices[choice[1]]

    def identity(self, option: Option) -> int:
        """Return a number for an option, which is 0 for no pick."""
        return self._identities.setdefault(option, len(self._identities))

    def _menu(self, choice: Choice, prices: Sequence[tuple[Picked, Term]]) -> Menu:
        event, options = choice[0], self.options(choice)
        key = (
            id(options),
            tuple(event in seen for seen in self._tagged),
            tuple((picked[2:], term.hard, term.weight) for picked, term in prices),
        )
        if key in self._known_menus:
            return self._known_menus[key]

        def price(option: Option) -> tuple[bool, int]:
            is_wrong = any(picked.amount(option) for picked, term in prices if term.hard)
            wishes = (
                term.weight * picked.amount(option) for picked, term in prices if not term.hard
            )
            return is_wrong, sum(wishes)

        priced = sorted(((price(option), option) for option in options), key=lambda pair: pair[0])
        lowest = priced[0][0]
        joined = (self._rows.sets_joined(event, option) for _, option in priced)
        menu = self._known_menus[key] = Menu(
            options=tuple(option for _, option in priced),
            rows=tuple(tuple(self._rows.row_of[lessons] for lessons in sets) for sets in joined),
            costs=tuple(cost for (_, cost), _ in priced),
            usable=sum(is_wrong == lowest[0] for (is_wrong, _), _ in priced),
            cheap=sum(each == lowest for each, _ in priced),
            first=self.menus[-1].first + len(self.menus[-1].options) if self.menus else 0,
        )
        self.menus.append(menu)
        return menu

    def _join_ring(self, picks: Sequence[int]) -> None:
        """Swapping the successors of two picks joins their rings."""
        ring, after = set[int](), self.next
        for pick in picks:
            if pick not in ring:
                step = pick
                while step not in ring:
                    ring.add(step)
                    step = after[step]
                after[picks[0]], after[pick] = after[pick], after[picks[0]]


def _prices_of_picks(terms: Sequence[Term]) -> dict[Choice, list[tuple[Picked, Term]]]:
    """For each choice, the terms that charge for some of its options wherever a lesson lies."""
    prices = defaultdict(list)
    for term in terms:
        formula = term.formula
        if formula.picks and formula.high == formula.low == 0 and is_count(formula.gauges[0]):
            for picked in formula.picks:
                if picked.slots is None:
                    prices[picked[:2]].append((picked, term))
    return prices
