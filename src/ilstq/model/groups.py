"""Classes that stand for sets of smaller groups, which may overlap."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any

from ilstq.model import limits
from ilstq.model.errors import InputError, quote
from ilstq.model.names import ALL, as_text, exact_names, is_missing


def name_lists(what: str, given: Any) -> dict[str, tuple[str, ...]]:
    """The members of each group or pool. None is empty."""
    if is_missing(given):
        return {}
    if not hasattr(given, "items"):
        raise InputError(f"{what}s are a dict from a name to its members, not {quote(given)}")
    lists = {as_text(name): exact_names(f"{what} {name}", each) for name, each in given.items()}
    for name, members in lists.items():
        if not name or (name == ALL and what == "pool"):
            raise InputError(f"a {what} cannot have an empty name or the name {ALL}")
        if not members:
            raise InputError(f"{what} {quote(name)} is empty")
    return lists


def smallest_groups(groups: Mapping[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    """For each name in `groups`, the smallest groups that it is made of."""
    try:
        order = list(TopologicalSorter(groups).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        path = " holds ".join(map(quote, cycle[:8])) + " ..." * (len(cycle) > 8)
        raise InputError(f"group {quote(cycle[0])} is inside itself: {path}") from None
    smallest: dict[str, tuple[str, ...]] = {}
    total = 0
    for name in order:
        parts = [part for member in groups.get(name, ()) for part in smallest[member]]
        smallest[name] = tuple(dict.fromkeys(parts)) or (name,)
        limits.at_most("members of groups", total := total + len(parts), limits.MEMBERSHIPS)
    return smallest
