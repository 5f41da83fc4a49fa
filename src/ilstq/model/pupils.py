"""The kinds of pupil in a class whose splits cross each other.

A pupil may take any option of each split, so six splits of six make 46,656 combinations. They are
never listed. Whoever asks says which lessons count as alike, and gets a few kinds, each with the
number of combinations that it stands for.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

from ilstq.model import limits
from ilstq.model.errors import InputError
from ilstq.model.requirement import Requirement
from ilstq.model.splits import Groups, Split

Likeness: TypeAlias = Callable[[int], Hashable]
"""Gives equal values for requirements that count as alike, and None for those that do not count."""

_Marks: TypeAlias = frozenset[Hashable]
"""All that tells the pupils of one option, or of one kind, from the others."""


class Kind(NamedTuple):
    """Combinations of options that count as alike."""

    sample: frozenset[str]  # the class, and the options of one of the combinations
    names: frozenset[str]  # the class, and the options of all of them
    combinations: int


class Pupils:
    """Who takes what, in the classes that splits divide.

    Args:
        smallest: The smallest groups of each class that has any.
        splits: Those that cross, as `splits.separate` gives them.

    Attributes:
        splits_of: For each divided class, the splits that any of its pupils is in.
        classes_of: For each divided class, itself. For each option, the classes that have it.
    """

    def __init__(
        self, smallest: Groups, splits: Sequence[Split], requirements: Sequence[Requirement]
    ) -> None:
        self.splits_of: dict[str, list[Split]] = {}
        self.classes_of: dict[str, dict[str, None]] = {}
        for split in splits:
            classes = {c: None for name in split.classes for c in self.classes_of.get(name, [name])}
            for name in classes:
                self.splits_of.setdefault(name, []).append(split)
                self.classes_of[name] = {name: None}
            for option in split.options:
                self.classes_of.setdefault(option, {}).update(classes)
        self._requirements = requirements
        self._taught: dict[str, set[int]] = {name: set() for name in self.classes_of}
        for member, each in enumerate(requirements if splits else ()):
            for name in each.classes if each.lessons else ():
                for part in self._taught.keys() & smallest.get(name, (name,)):
                    self._taught[part].add(member)

    def members(self, names: Iterable[str]) -> tuple[int, ...]:
        """The requirements of these classes and options themselves."""
        return tuple(sorted(set[int]().union(*(self._taught[name] for name in names))))

    def kinds(
        self, name: str, likeness: Likeness, watched: Sequence[frozenset[str]] = ()
    ) -> list[Kind]:
        """The kinds of pupil in a divided class.

        Pupils differ if their lessons are not alike, or if only one of them is in any class or
        option of a `watched` set.
        """
        marks = self._marks(name, likeness, watched)
        kinds = {marks[name]: Kind(frozenset([name]), frozenset([name]), 1)}
        for split in self.splits_of[name]:
            alike: dict[_Marks, list[str]] = defaultdict(list)
            for option in split.options:
                alike[marks[option]].append(option)
            before, kinds = kinds, {}
            for seen, kind in before.items():
                if kind.sample.isdisjoint(split.classes):
                    _add(kinds, seen, kind)
                    continue
                for more, options in alike.items():
                    sample, names = kind.sample | {options[0]}, kind.names.union(options)
                    _add(kinds, seen | more, Kind(sample, names, kind.combinations * len(options)))
                check_kinds(len(kinds))
        return list(kinds.values())

    def kinds_in(self, group: str, likeness: Likeness) -> list[Kind]:
        """The kinds of pupil in a divided class, or in an option from any class."""
        return [
            kind
            for name in self.classes_of[group]
            for kind in self.kinds(name, likeness, [frozenset([group])])
            if group in kind.sample
        ]

    def attends(self, group: str) -> tuple[int, ...]:
        """The requirements that any pupil of a divided class or of an option attends."""
        kinds = self.kinds_in(group, lambda member: None)
        return self.members(name for kind in kinds for name in kind.names)

    def busiest(self, group: str) -> tuple[int, ...]:
        """The requirements of a pupil who has the most lessons."""

        def lessons(member: int) -> int:
            return self._requirements[member].lessons

        weeks = (self.members(kind.sample) for kind in self.kinds_in(group, lessons))
        return max(weeks, key=lambda members: sum(map(lessons, members)))

    def _marks(
        self, name: str, likeness: Likeness, watched: Sequence[frozenset[str]]
    ) -> dict[str, _Marks]:
        """The marks of a class and of each of its options.

        A lesson can stand in for another only if just one option of one split leads to it, as a
        pupil might otherwise come to it twice.
        """
        splits = self.splits_of[name]
        offers = [(number, option) for number, s in enumerate(splits) for option in s.options]
        ways = Counter(member for _, option in offers for member in self._taught[option])
        sets = [*watched, *(split.classes for split in splits)]
        marks: dict[str, _Marks] = {}
        for number, group in [(-1, name), *offers]:
            found: list[Hashable] = [("in", n) for n, names in enumerate(sets) if group in names]
            own = Counter[Hashable]()
            for member in self._taught[group] - self._taught[name]:
                if (key := likeness(member)) is None:
                    continue
                if ways[member] > 1:
                    found.append(("attends", member))
                else:
                    own[key] += 1
            found += [("has", number, key, count) for key, count in own.items()]
            marks[group] = frozenset(found)
        return marks


def check_kinds(count: int) -> None:
    """Raise if a rule would have to tell too many kinds of pupil apart."""
    if count > limits.PUPILS:
        raise InputError(
            f"too many kinds of pupil, as the splits cross each other: the limit is "
            f"{limits.PUPILS:,}. Options that meet together, under a hard rule, count as one"
        )


def _add(kinds: dict[_Marks, Kind], marks: _Marks, new: Kind) -> None:
    if old := kinds.get(marks):
        new = Kind(old.sample, old.names | new.names, old.combinations + new.combinations)
    kinds[marks] = new
