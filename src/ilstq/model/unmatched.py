"""Rules that see fewer lessons than their author will expect, or none at all."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ilstq.model import rules
from ilstq.model.errors import quote, some_of
from ilstq.model.names import means_all
from ilstq.model.requirement import KINDS
from ilstq.model.rule import Constraint, FittedRule, RequirementRule, Rule

if TYPE_CHECKING:
    from ilstq.model.instance import Instance

_MOST_NAMED = 4


def unmatched(school: "Instance") -> Iterator[tuple[Rule, str]]:
    """Each such rule that is hard, with a sentence that says so."""
    places: dict[int, list[Constraint]] = defaultdict(list)
    for constraint in school.constraints:
        places[id(constraint.rule)].append(constraint)
    for rule in school.rules:
        if rule.hard and (doubt := _doubt(rule, places[id(rule)], school)):
            fields = *KINDS.values(), "subjects", "requirements", "tags"
            names = [name for field in fields for name in getattr(rule, field, ())]
            whom = f" for {some_of(names, _MOST_NAMED)}" if names else ""
            words = re.sub("(?<=.)(?=[A-Z])", " ", type(rule).__name__).lower()
            yield rule, f"The hard rule {quote(rule.name or words)}{whom} {doubt}"


def _doubt(rule: Rule, places: Sequence[Constraint], school: "Instance") -> str:
    if isinstance(rule, RequirementRule):
        if chosen := _chosen(rule, school):
            return (
                f"misses the lessons that only may choose {some_of(chosen, _MOST_NAMED)}. To keep "
                "a room or teacher free at some times, give it those times as Availability, which "
                "is the rule Unavailable."
            )
        selects_ties = isinstance(rule, rules.Together) and not rule.requirements
        if selects_ties and {len(constraint.members) for constraint in places} == {1}:
            return "has no two requirements to tie, so it does nothing."
        is_idle = not places and not isinstance(rule, rules.Capacity)
    else:
        sees = (constraint.members or school.offered_to(constraint) for constraint in places)
        is_idle = bool(rule.tags) and not isinstance(rule, FittedRule) and not any(sees)
    return "matches no lesson, so it does nothing." if is_idle else ""


def _chosen(rule: RequirementRule, school: "Instance") -> list[str]:
    """The rooms and teachers that the rule names, and that lessons outside it may choose."""
    found: list[str] = []
    for kind in ("teacher", "room") if school.roles else ():
        known = getattr(school, KINDS[kind])
        if not (names := getattr(rule, KINDS[kind])) and rule.each != kind:
            continue
        named = known if not names or means_all(names, known) else school.expand(kind, names)
        offered = {
            name
            for each in school.requirements
            if each.lessons and rule.sees(each)
            if not rule.subjects or each.subject in rule.subjects
            for choice in each.choices
            if choice.kind == kind
            for name in school.listed(choice)
        }
        found += [name for name in named if name in offered]
    return found
