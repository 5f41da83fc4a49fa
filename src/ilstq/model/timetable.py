"""A slot for each lesson of a school, and a pick for each choice."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from itertools import groupby
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ilstq.model.errors import InputError, plural, quote, unknown, whole
from ilstq.model.instance import Instance
from ilstq.model.names import ALL, as_list, as_text
from ilstq.model.requirement import JOINER, KINDS, Block, Requirement, Resource
from ilstq.model.rule import Constraint
from ilstq.model.shapes import cut_runs
from ilstq.model.terms import Place
from ilstq.model.week import Week

Picks: TypeAlias = tuple[str | None, ...]
"""A name, or None, for each choice of a requirement."""


class Lesson(NamedTuple):
    """One period of a requirement. Its teachers and rooms include those that were chosen."""

    requirement: str
    subject: str
    day: str
    period: str
    classes: tuple[str, ...]
    teachers: tuple[str, ...]
    rooms: tuple[str, ...]


class Edit(NamedTuple):
    """A lesson that was put at a day and period by hand, and the picks that were made by hand."""

    requirement: str
    when: tuple[str, str]
    picks: tuple[str, ...] = ()


def _attending(requirement: Requirement, picks: Picks) -> dict[str, tuple[str, ...]]:
    """The names of each kind that a lesson with these picks has."""
    names = {kind: tuple(getattr(requirement, plural)) for kind, plural in KINDS.items()}
    for choice, name in zip(requirement.choices, picks, strict=False):
        names[choice.kind] += (name,) if name else ()
    return names


def identity(requirement: Requirement, picks: Picks = ()) -> dict[str, str]:
    """The cells that tell which requirement a row of a timetable belongs to, with its picks."""
    names = _attending(requirement, picks)
    return {
        "class": JOINER.join(names["class"]),
        "teacher": JOINER.join(names["teacher"]),
        "subject": requirement.subject,
        "room": JOINER.join(names["room"]),
        "requirement": requirement.name,
    }


@dataclass(frozen=True, repr=False)
class Timetable:
    """The blocks of each requirement of `instance`, in the order of its requirements.

    Blocks that touch become one, unless their requirement has `touch` or a choice.
    Lessons that no block covers are unplaced. `from_slots` is the usual way to build one.
    If it was made for an earlier form of the school, `left_out` has the requirement, day and period
    of each lesson that no longer fits. `chosen` has the picks of each block. `edits` has the
    lessons that were moved by hand in the workbook that it was read from.
    """

    instance: Instance
    blocks: Sequence[Sequence[Block]]
    left_out: tuple[tuple[str, str, str], ...] = field(default=(), compare=False)
    chosen: Sequence[Sequence[Picks]] = ()
    edits: tuple[Edit, ...] = field(default=(), compare=False)

    def __post_init__(self) -> None:
        _check_count(self.instance, self.blocks)
        _check_count(self.instance, chosen := self.chosen or [()] * len(self.blocks))
        checked = list(map(self._checked, range(len(chosen)), self.blocks, chosen))
        vars(self)["blocks"], vars(self)["chosen"] = zip(*checked, strict=True)

    def __repr__(self) -> str:
        return f"<Timetable of {self.instance.name!r}>"

    def _repr_html_(self) -> str:
        from ilstq.io.page import notebook  # against the flow of imports, as notebooks ask here

        return notebook(self)

    @classmethod
    def from_slots(
        cls,
        instance: Instance,
        slots: Sequence[Iterable[int]],
        chosen: Sequence[Sequence[Picks]] = (),
    ) -> "Timetable":
        """Build from the slot numbers of each requirement, and the picks of each of those lessons.

        Adjacent lessons with the same picks form a block, or several where the school says so.
        """
        _check_count(instance, slots)
        _check_count(instance, chosen := chosen or [()] * len(slots))
        made = list(map(partial(_blocks, instance), range(len(slots)), slots, chosen))
        blocks = [[block for block, _ in pairs] for pairs in made]
        return cls(instance, blocks, chosen=[[picks for _, picks in pairs] for pairs in made])

    @property
    def slots(self) -> list[list[int]]:
        """The slot numbers of each requirement."""
        cover = self.instance.week.cover
        return [sorted([s for block in blocks for s in cover(block)]) for blocks in self.blocks]

    @cached_property
    def places(self) -> tuple[list[Place], ...]:
        """For each requirement, where each of its blocks that has a slot lies."""
        place = cache(self.instance.week.place)
        return tuple([place(b) for b in blocks if b.start is not None] for blocks in self.blocks)

    @cached_property
    def placed(self) -> tuple[tuple[tuple[int, Picks], ...], ...]:
        """For each requirement, the slot and the picks of each lesson that has a slot."""
        cover = self.instance.week.cover
        both = (zip(*pair, strict=True) for pair in zip(self.blocks, self.chosen, strict=True))
        lessons = ([(s, picks) for block, picks in each for s in cover(block)] for each in both)
        return tuple(tuple(sorted(each, key=lambda lesson: lesson[0])) for each in lessons)

    def meetings(self, resource: Resource) -> list[tuple[int, Block, Picks]]:
        """The requirement and picks of each block that occupies a resource, or any part of it."""
        school = self.instance
        found = {(m, i) for m in school.attends[resource] for i in range(len(self.blocks[m]))}
        for part in school.parts(resource):
            found.update((member, index) for member, _, index in self._picked.get(part, ()))
        return [(m, self.blocks[m][i], self.chosen[m][i]) for m, i in sorted(found)]

    def chosen_for(self, on: Constraint) -> list[tuple[int, int, Block]]:
        """The requirement and choice of each block that a constraint sees through a pick."""
        if on.resource is None or not self._picked:
            return []
        school = self.instance
        return [
            (member, choice, self.blocks[member][index])
            for member, choice, index in self._picked.get(school.resources[on.resource], ())
            if on.rule.sees(school.requirements[member])
        ]

    @property
    def matrix(self) -> NDArray[np.int32]:
        """Class by slot: a requirement's index, or -1 where free. A clash shows the lowest."""
        school = self.instance
        matrix = np.full((len(school.classes), len(school.week)), -1, dtype=np.int32)
        for row, resource in zip(matrix, school.resources, strict=False):
            for index, block, _ in reversed(self.meetings(resource)):
                row[list(school.week.cover(block))] = index
        return matrix

    def lessons(self) -> list[Lesson]:
        """Each lesson that has a slot, by requirement and time. `pandas.DataFrame` takes them."""
        school, lessons = self.instance, []
        for each, placed in zip(school.requirements, self.placed, strict=True):
            for slot, picks in placed:
                names = _attending(each, picks)
                who = names["class"], names["teacher"], names["room"]
                lessons.append(Lesson(each.name, each.subject, *school.week.names(slot), *who))
        return lessons

    def rows(self) -> list[dict[str, str]]:
        """One row of names for each lesson, by class and time. `pandas.DataFrame` takes them.

        `subject` and `room` are there if the school has any, and `requirement` if it has choices
        or the other columns cannot tell two requirements apart.
        """
        school = self.instance
        taught = [identity(each) for each in school.requirements if each.lessons]
        extra = [column for column in ("subject", "room") if any(c[column] for c in taught)]
        kinds = {choice.kind for each in school.requirements for choice in each.choices}
        if "room" in kinds and "room" not in extra:
            extra.append("room")
        if kinds or max(Counter(tuple(c.values())[:-1] for c in taught).values()) > 1:
            extra.append("requirement")
        order = {name: rank for rank, name in enumerate(school.classes)}
        lessons = [
            (order[each.classes[0]] if each.classes else len(order), slot, identity(each, picks))
            for each, placed in zip(school.requirements, self.placed, strict=True)
            for slot, picks in placed
        ]
        return [
            {column: cells[column] for column in ("class", "teacher")}
            | dict(zip(("day", "period"), school.week.names(slot), strict=True))
            | {column: cells[column] for column in extra}
            for _, slot, cells in sorted(lessons, key=lambda lesson: lesson[:2])
        ]

    def carried_to(self, instance: Instance) -> "Timetable":
        """The same lessons in a changed school, matched by name, and their picks by role."""
        if (old := self.instance) is instance:
            return self
        is_alike = instance.week == old.week and instance.requirements == old.requirements
        if is_alike and self._picked.keys() <= instance.attends.keys():
            return replace(self, instance=instance)
        numbers = {instance.week.names(slot): slot for slot in instance.week.open}
        members = {each.name: each for each in instance.requirements}
        slots: dict[str, list[int]] = {name: [] for name in members}
        chosen: dict[str, list[Picks]] = {name: [] for name in members}
        left_out = []
        for each, lessons in zip(old.requirements, self.placed, strict=True):
            for slot, picks in lessons:
                new, when = members.get(each.name), old.week.names(slot)
                if new and when in numbers and len(slots[new.name]) < new.lessons:
                    slots[new.name].append(numbers[when])
                    chosen[new.name].append(_carried(picks, each, new, instance))
                else:
                    left_out.append((each.name, *when))
        carried = Timetable.from_slots(instance, list(slots.values()), list(chosen.values()))
        return replace(carried, left_out=tuple(left_out), edits=self.edits)

    @cached_property
    def _picked(self) -> dict[Resource, list[tuple[int, int, int]]]:
        """For each resource, the requirement, choice and block of each pick of it."""
        picked = defaultdict(list)
        for member, each in enumerate(self.instance.requirements):
            for number, choice in enumerate(each.choices):
                for index, picks in enumerate(self.chosen[member]):
                    if name := picks[number]:
                        picked[Resource(choice.kind, name)].append((member, number, index))
        return dict(picked)

    def _checked(
        self, member: int, given: Sequence[Block], chosen: Sequence[Picks]
    ) -> tuple[tuple[Block, ...], tuple[Picks, ...]]:
        school, week = self.instance, self.instance.week
        each, blocks = school.requirements[member], as_list(given)
        missing, room = each.lessons, week.longest_from
        for index, block in enumerate(blocks):
            if not _fits(block, room):
                blocks[index] = _block(block, each, week)
            missing -= blocks[index].length
        if missing < 0:
            raise InputError(
                f"{each.name} has {each.lessons} lessons, not {each.lessons - missing}"
            )
        if len(chosen) not in (0, len(blocks)):
            raise InputError(f"{each.name} needs picks for each of its blocks, or for none")
        picks = [_picks(school, each, names) for names in chosen]
        if missing:
            left = Counter(school.shapes[member]) - Counter(block.length for block in blocks)
            lengths = list(left.elements())
            blocks += [Block(None, n) for n in (lengths if sum(lengths) == missing else [missing])]
        if not each.cut_freely:
            blocks = _joined(blocks, week, school.longest_blocks[member])
        if not each.choices:
            return tuple(sorted(blocks, key=_unplaced_last)), ((),) * len(blocks)
        picks += [(None,) * len(each.choices)] * (len(blocks) - len(picks))
        pairs = sorted(zip(blocks, picks, strict=True), key=_order)
        return tuple(block for block, _ in pairs), tuple(names for _, names in pairs)


def _fits(block: Block, room: Sequence[int]) -> bool:
    """Whether a block is plainly valid, so that the slower checks of `_block` can be skipped."""
    if type(block) is not Block or type(start := block.start) is not int:
        return False
    return type(block.length) is int and 0 <= start < len(room) and 0 < block.length <= room[start]


def _block(given: Block, each: Requirement, week: Week) -> Block:
    try:
        block = Block(*given)
    except TypeError:
        raise InputError(f"a block is a start and a length, not {quote(given)}") from None
    whole(f"the length of a block of {each.name}", block.length, 1, len(week))
    if block.start is not None:
        room = week.longest_from[whole("a slot", block.start, 0, len(week) - 1)]
        if (len(week.cover(block)) if week.overnight and room else room) < block.length:
            raise InputError(
                f"{each.name}: a block of {block.length} at {week.describe([block.start])} "
                "runs into a break, a closed slot or the end of the day"
            )
    return block


def _joined(blocks: list[Block], week: Week, longest: int) -> list[Block]:
    """Join each run of lessons into a block, cut at `longest`, and the unplaced into one more."""
    if len(blocks) == 1 and blocks[0].length <= longest:
        return blocks
    placed = [block for block in blocks if block.start is not None]
    if all(block.length <= week.longest_from[block.start or 0] for block in placed):
        placed = [
            Block(run[first], min(longest, len(run) - first))
            for run in week.runs([slot for block in placed for slot in block.slots])
            for first in range(0, len(run), longest)
        ]
    left_out = sum(block.length for block in blocks if block.start is None)
    return [*placed, Block(None, left_out)] if left_out else placed


def _unplaced_last(block: Block) -> tuple[bool, Block]:
    return block.start is None, block


def _order(pair: tuple[Block, Picks]) -> tuple[object, ...]:
    return _unplaced_last(pair[0]), [name or "" for name in pair[1]]


def _picks(school: Instance, each: Requirement, given: Picks) -> Picks:
    names = tuple(as_text(name) or None for name in as_list(given))
    if len(names) != len(each.choices):
        choices = plural(len(each.choices), "choice")
        raise InputError(f"{each.name} has {choices}, which {quote(given)} does not fit")
    for choice, name in zip(each.choices, names, strict=True):
        if name and name not in (known := school.expand(choice.kind, (ALL,))):
            raise InputError(f"{each.name}: {unknown(choice.kind, name, known)}")
    return names


def _carried(picks: Picks, old: Requirement, new: Requirement, school: Instance) -> Picks:
    by_role = {choice.role: name for choice, name in zip(old.choices, picks, strict=True)}
    names = ((by_role.get(c.role), school.expand(c.kind, (ALL,))) for c in new.choices)
    return tuple(name if name in known else None for name, known in names)


def _blocks(
    school: Instance, member: int, slots: Iterable[int], chosen: Sequence[Picks]
) -> list[tuple[Block, Picks]]:
    """The blocks that some lessons form, each with its picks."""
    each, week = school.requirements[member], school.week
    taken = [whole("a slot", slot, 0, len(week) - 1) for slot in as_list(slots)]
    if len(chosen) not in (0, len(taken)):
        raise InputError(f"{each.name} needs picks for each of its lessons, or for none")
    picks = [_picks(school, each, names) for names in chosen]
    lessons = list(zip(taken, picks or [(None,) * len(each.choices)] * len(taken), strict=True))
    lessons.sort(key=lambda lesson: [name or "" for name in lesson[1]])
    runs = [
        (run, names)
        for names, group in groupby(lessons, lambda lesson: lesson[1])
        for run in week.runs(slot for slot, _ in group)
    ]
    sizes = [len(run) for run, _ in runs]
    # Stored tables of XHSTT schools have only slots, and their costs rest on runs as blocks.
    likely = () if week.overnight else school.shapes[member]
    cuts = cut_runs(sizes, likely) if likely else None
    if cuts is None:
        longest = school.longest_blocks[member]
        cuts = [[min(longest, size - first) for first in range(0, size, longest)] for size in sizes]
    return [
        (Block(run[sum(lengths[:index])], length), names)
        for (run, names), lengths in zip(runs, cuts, strict=True)
        for index, length in enumerate(lengths)
    ]


def _check_count(instance: Instance, entries: Sequence[object]) -> None:
    if (count := len(as_list(entries))) != len(instance.requirements):
        raise InputError(
            f"a timetable needs an entry for each of the {len(instance.requirements)} "
            f"requirements, not {count}"
        )
