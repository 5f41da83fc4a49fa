"""The rules that proofs and bounds may rely on.

To leave a rule out can only hide a proof or lower a bound, whereas to misread one can make either
false. So a rule counts only if its very class is listed here, and every field that is not listed
has its default.
"""

from collections.abc import Iterator
from dataclasses import fields
from functools import cache
from itertools import chain, groupby

from ilstq.model import rules
from ilstq.model.instance import Instance
from ilstq.model.rule import Constraint, RequirementRule, Rule

FIELDS: dict[type[Rule], tuple[str, ...]] = {
    rules.NoClashes: (),
    rules.Unavailable: ("slots", "once", "tags"),
    rules.IdlePeriods: ("min", "max", "days", "daily", "excuse"),
    rules.WorkingDays: ("min", "max", "days"),
    rules.DailyLoad: ("min", "max", "days"),
    rules.Workload: ("min", "max"),
    rules.Placed: (),
    rules.PerDay: ("min", "max", "days", "group"),
    rules.Doubles: ("min",),
    rules.Blocks: ("lengths",),
    rules.BlockCount: ("length", "min", "max"),
    rules.Splits: ("shortest", "longest", "min", "max"),
    rules.AllowedSlots: ("slots", "starts", "length"),
    rules.Pin: ("slots",),
    rules.Together: (),
    rules.SameStart: (),
    rules.DaysApart: ("min", "max"),
    rules.Choose: ("among", "role", "optional"),
    rules.Capacity: (),
}
_OF_ALL = ("classes", "teachers", "rooms", "weight", "hard", "penalty", "name", "counts_as")
_SELECTORS = ("subjects", "requirements", "tags", "each")  # they only pick a constraint's members


def understood(school: Instance) -> Iterator[list[Constraint]]:
    """The constraints to rely on, in batches that have the same rule, slots and days."""
    # Of a divided class, only the busiest pupil is looked at.
    busiest = cache(lambda number: school.busiest(school.resources[number]))
    seen = (
        on
        for on in school.constraints
        if not school.is_divided(on) or on.members == busiest(on.resource)
    )
    for _, (*batch,) in groupby(seen, lambda on: (id(on.rule), on.slots, on.days)):
        kind: type = type(rule := batch[0].rule)
        if (listed := FIELDS.get(kind)) is not None:
            others = _defaults(kind, listed).items()
            if all(getattr(rule, name) == default for name, default in others):
                yield batch


def only_understood(school: Instance) -> Instance:
    """A school for another process to bound. It has none of the user's functions and classes."""
    copy = object.__new__(Instance)  # its rules are already applied, with regard to all the others
    vars(copy).update({each.name: getattr(school, each.name) for each in fields(Instance)})
    kept = tuple(chain.from_iterable(understood(school)))
    vars(copy).update(constraints=kept, rules=(), source=None, fet_file=None)
    return copy


@cache
def _defaults(kind: type[Rule], listed: tuple[str, ...]) -> dict[str, object]:
    known = *listed, *_OF_ALL, *(_SELECTORS if issubclass(kind, RequirementRule) else ())
    return {each.name: each.default for each in fields(kind) if each.name not in known}
