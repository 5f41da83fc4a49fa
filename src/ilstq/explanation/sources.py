"""Traces constraints back to what the user wrote: a rule, or a column of a requirement."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from ilstq.model import rules
from ilstq.model.instance import Instance
from ilstq.model.remembered import once_for_each
from ilstq.model.requirement import KINDS
from ilstq.model.rule import Constraint, FittedRule, RequirementRule, Rule


class Source(NamedTuple):
    """One thing that the user can change by itself.

    Attributes:
        rule: A rule of the school, a standard one, or one that a requirement is short for.
        field, name: If the rule lists names that it treats one by one, where and which this is.
        event: The requirement that is short for the rule, if one is.
    """

    rule: Rule
    field: str = ""
    name: str = ""
    event: int | None = None

    def split(self) -> tuple[Rule, list[Rule]]:
        """Return the rule for this name alone, and the rule for the others if there are any."""
        if not self.field:
            return self.rule, []
        fields = ["requirements"] if self.field == "requirements" else KINDS.values()
        alone: dict[str, Any] = dict.fromkeys(fields, ()) | {self.field: (self.name,)}
        rest: dict[str, Any] = {field: getattr(self.rule, field) for field in fields}
        rest[self.field] = tuple(name for name in rest[self.field] if name != self.name)
        others = [replace(self.rule, **rest)] if any(rest.values()) else []
        return replace(self.rule, **alone), others


def is_own_rule(school: Instance, rule: Rule) -> bool:
    """Return whether a rule is the user's own, and not a matter of course or of a requirement."""
    return not isinstance(rule, rules.NoClashes) and _written_as(school, rule) is not None


def is_from_fet(school: Instance, rule: Rule) -> bool:
    """Return whether a rule stands for a constraint of a FET file, after which it is named."""
    return school.fet_file is not None and rule.name.startswith("Constraint")


def sources_of(school: Instance, constraints: Iterable[int]) -> dict[Source, list[int]]:
    """Group some constraints by their source."""
    found = defaultdict(list)
    for number in sorted(constraints):
        found[source_of(school, school.constraints[number])].append(number)
    return found


def source_of(school: Instance, constraint: Constraint) -> Source:
    """Return the source of one constraint."""
    rule = _written_as(school, constraint.rule)
    if isinstance(constraint.rule, rules.NoClashes):
        return Source(constraint.rule)
    if rule is None:
        return Source(constraint.rule, event=constraint.members[0])
    if constraint.resource is not None:
        kind, name = school.resources[constraint.resource]
        field = KINDS[kind]
    elif isinstance(rule, RequirementRule) and not rule.joint:
        field, name = "requirements", school.requirements[constraint.members[0]].name
    else:
        return Source(rule)
    return Source(rule, field, name) if name in getattr(rule, field) else Source(rule)


def _written_as(school: Instance, rule: Rule) -> Rule | None:
    """The rule itself if the school lists it, or the fitted rule that it was worked out from."""
    listed, fitted = _listed(school)
    if id(rule) in listed:
        return rule
    if isinstance(rule, RequirementRule) or not fitted:
        return None
    return max(fitted, key=lambda each: (each.name == rule.name, each.classes == rule.classes))


@once_for_each
def _listed(school: Instance) -> tuple[set[int], list[Rule]]:
    """The identities of a school's rules, and those of its hard rules that are fitted."""
    fitted: list[Rule] = [r for r in school.rules if isinstance(r, FittedRule) and r.hard]
    return set(map(id, school.rules)), fitted
