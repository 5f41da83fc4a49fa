"""Ways to divide the pupils of some classes, such as into the options of a block."""

from collections import Counter
from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter
from typing import Any, NamedTuple, TypeAlias

from ilstq.model import limits
from ilstq.model.errors import InputError, quote
from ilstq.model.groups import smallest_groups
from ilstq.model.names import as_items, exact_names

Groups: TypeAlias = Mapping[str, Sequence[str]]

AND = " & "
"""Stands between a class and an option in the name of the pupils that they share."""


class Split(NamedTuple):
    """Each pupil of these classes takes exactly one of these options."""

    classes: tuple[str, ...]
    options: tuple[str, ...]


class SplitError(InputError):
    """A split that does not fit the school's groups."""

    def __init__(self, message: str, split: Split | None = None) -> None:
        super().__init__(message)
        self.split = split


def as_splits(given: Any) -> tuple[Split, ...]:
    """The splits in a list of pairs, each of some classes and their options."""
    splits = []
    for pair in as_items(given):
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise InputError(f"a split is a pair of classes and options, not {quote(pair)}")
        split = Split(exact_names("a split", pair[0]), exact_names("a split", pair[1]))
        if not split.classes or len(split.options) < 2:
            raise InputError(f"a split needs a class and two options or more: {quote(pair)}")
        splits.append(split)
    return tuple(splits)


def is_implied(name: str, groups: Groups, splits: Sequence[Split]) -> bool:
    """Whether a group only repeats a split of that one class."""
    return Split((name,), tuple(groups.get(name, ()))) in splits


def separate(groups: Groups, splits: Sequence[Split]) -> tuple[Groups, list[Split]]:
    """The groups, and the splits that are more than a group, the outer ones first.

    A class that is split by itself and in one way only is simply made of its options, so it joins
    the groups. The splits that remain name their classes by the smallest groups.
    """
    if not splits:
        return groups, []
    groups = _stated(groups, splits)
    uses = _uses(splits)
    cuts = Counter(name for split in _on_smallest(groups, splits) for name in split.classes)
    crossing: list[Split] = []
    options: set[str] = set()
    for split in _outer_first(groups, splits):
        name = split.classes[0]
        is_own = name not in groups and name not in options
        is_own &= all(uses[option] == 1 for option in split.options)
        made_of = [option for option in split.options if option in groups]
        if is_own and (cuts[name] == 1 or made_of):
            groups[name] = split.options
        elif made_of:
            raise SplitError(f"{quote(made_of[0])} is already made of other groups", split)
        else:
            crossing.append(split)
            options.update(split.options)
    return groups, _outer_first({}, _on_smallest(groups, crossing))


def spelt_out(groups: Groups, splits: Sequence[Split]) -> dict[str, list[str]]:
    """The same pupils as groups alone, with a group such as "7A & French" for each combination.

    There are very many of these. They serve formats that know no splits, and stored workbooks
    that name one, so the names must not change.
    """
    spelt = {name: list(members) for name, members in _stated(groups, splits).items()}
    uses = _uses(splits)
    for split in _outer_first(spelt, splits):
        (wholes,) = (each.classes for each in _on_smallest(spelt, [split]))
        if wholes == split.classes and all(uses[option] == 1 for option in split.options):
            spelt[wholes[0]] = list(split.options)
            continue
        size = len(set(spelt).union(*spelt.values())) + len(wholes) * len(split.options)
        limits.at_most("groups, as the splits cross each other", size, limits.RESOURCES)
        for whole in wholes:
            spelt[whole] = [whole + AND + option for option in split.options]
            for option in split.options:
                spelt.setdefault(option, []).append(whole + AND + option)
    return spelt


def _stated(groups: Groups, splits: Sequence[Split]) -> dict[str, Sequence[str]]:
    return {name: groups[name] for name in groups if not is_implied(name, groups, splits)}


def _uses(splits: Sequence[Split]) -> Counter[str]:
    """For each option, the number of classes that have it."""
    return Counter(option for split in splits for option in split.options * len(split.classes))


def _on_smallest(groups: Groups, splits: Sequence[Split]) -> list[Split]:
    """The splits, with each of their classes replaced by its smallest groups."""
    smallest = smallest_groups({name: tuple(members) for name, members in groups.items()})
    found = []
    for classes, options in splits:
        parts = (part for name in classes for part in smallest.get(name, (name,)))
        found.append(Split(tuple(dict.fromkeys(parts)), options))
    return found


def _outer_first(groups: Groups, splits: Sequence[Split]) -> list[Split]:
    """The splits in an order in which an option is taken before it is split again."""
    holds = {name: tuple(members) for name, members in groups.items()}
    for split in splits:
        for name in split.classes:
            holds[name] = holds.get(name, ()) + split.options
    smallest_groups(holds)  # raises if a group is inside itself
    rank = {name: number for number, name in enumerate(TopologicalSorter(holds).static_order())}
    return sorted(splits, key=lambda split: -min(rank[name] for name in split.classes))
