"""Rules in a timetabler's words. Each is short for rules of the model."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ilstq.io.tables import fitted, layout
from ilstq.model import rules
from ilstq.model.instance import Instance
from ilstq.model.rule import Constraint, FittedRule, Rule


class Phrase(NamedTuple):
    """What the column `rule` may say. `preset` fills the cells that are left empty.

    `fit` works out the limits of a rule on requirements, once the school is known. Where a rule
    `is_fitted`, a row may fill only those of `FITTED_COLUMNS` that are in `heeds`.
    """

    rule: type[Rule]
    preset: Mapping[str, Any] = {}
    meaning: str = ""
    fit: Callable[[Rule, Sequence[Constraint], Instance], Iterable[Rule]] | None = None
    heeds: Sequence[str] = ()

    @property
    def is_fitted(self) -> bool:
        """Whether its limits follow from the lessons."""
        return self.fit is not None or issubclass(self.rule, FittedRule)


PHRASES = {
    "no gaps": Phrase(
        rules.IdlePeriods,
        {"excuse": True},
        "No free period between two lessons of a day, but for lunch and unavailable times.",
    ),
    "early start": Phrase(
        rules.EarlyStart,
        {},
        "A lesson in the first period of every day, or in the first that is available.",
    ),
    "even days": Phrase(
        rules.EvenDays,
        {},
        "The days differ by one lesson at most, but for short days.",
    ),
    "spread over the week": Phrase(
        rules.PerDay,
        {},
        "A class has each subject as seldom on one day as its doubles and blocks allow. To even "
        "out two weeks, give them as days: Mon A-Fri A | Mon B-Fri B",
        fitted.spread,
        ["days"],
    ),
    "not on the same day": Phrase(
        rules.DaysApart,
        {"min": 1, "each": "class"},
        "In each class, no two of these lessons share a day, unless they are one block.",
    ),
    "never at once": Phrase(rules.AtOnce, {}, "No two of these lessons share a slot."),
    **{layout.rule_title(rule): Phrase(rule) for rule in layout.STORED_RULES},
}
FITTED_COLUMNS = "min", "max", "days", "each", "group", "starts"

USUAL = {"no gaps": 40, "early start": 20, "even days": 10, "spread over the week": 15}
"""The wishes that a school expects for every class, with weights above a teacher's working day."""
