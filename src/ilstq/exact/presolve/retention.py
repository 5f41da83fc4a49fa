"""Holds a presolve step back where it would lose a given assignment, such as an infeasible one."""

from collections import Counter
from collections.abc import Sequence, Set
from dataclasses import replace

from ilstq.exact.calendar import Calendar
from ilstq.exact.model import Assignment, Event, Model, Placement


def retaining(assignment: Assignment, priced: Set[int], before: Model, after: Model) -> Model:
    """Return the model `after` a step, but as `before` wherever the assignment needs that.

    Only the `priced` events may keep lessons without a slot, as the others would cost nothing so.
    """
    calendar = after.calendar
    events = list(after.events)
    for number, (old, new) in enumerate(zip(before.events, after.events, strict=True)):
        if new is not old:
            if number in priced and any(block.start is None for block in assignment[number]):
                new = new._replace(may_stay_out=True)
            events[number] = _widened(calendar, old, new, assignment[number])
    ties = after.ties
    if ties is not before.ties:
        ties = tuple(tie for tie in ties if _are_alike(calendar, after, tie, assignment))
    return replace(after, events=tuple(events), ties=ties)


def _widened(calendar: Calendar, old: Event, new: Event, blocks: Sequence[Placement]) -> Event:
    slots = _slots(calendar, blocks)
    if new.choices is not old.choices:
        choices = []
        for number, options in enumerate(new.choices):
            picked = dict.fromkeys(block.picks[number] for block in blocks)
            missing = tuple(option for option in picked if option not in options)
            choices.append(options + missing if missing else options)
        new = new._replace(choices=tuple(choices))
    if old.irregular and not new.irregular and old.cut_freely and _is_irregular(calendar, blocks):
        new = new._replace(irregular=True)
    if not _has_cut(calendar, new, blocks):
        new = new._replace(cut_freely=old.cut_freely, longest=old.longest, lengths=old.lengths)
    pinned = {slot for start, length in new.fixed for slot in calendar.cover(start, length)}
    return new if pinned.issubset(slots) else new._replace(fixed=old.fixed)


def _slots(calendar: Calendar, blocks: Sequence[Placement]) -> list[int]:
    covers = (calendar.cover(start, length) for start, length, _ in blocks if start is not None)
    return sorted(slot for cover in covers for slot in cover)


def _is_irregular(calendar: Calendar, blocks: Sequence[Placement]) -> bool:
    slots = _slots(calendar, blocks)
    return len(set(slots)) < len(slots) or any(
        start is not None and length > calendar.longest_from[start] for start, length, _ in blocks
    )


def _has_cut(calendar: Calendar, event: Event, blocks: Sequence[Placement]) -> bool:
    """Whether an event can be cut into these blocks."""
    if event.cut_freely:
        lengths = sorted((block.length for block in blocks), reverse=True)
        return lengths == list(event.lengths) if event.lengths else lengths[:1] <= [event.longest]
    placed = sorted((start, length) for start, length, _ in blocks if start is not None)
    if len(blocks) > len(placed) + 1:
        return False
    if placed != calendar.runs(_slots(calendar, blocks), event.longest):
        return False
    return not event.lengths or Counter(length for _, length in placed) <= Counter(event.lengths)


def _are_alike(
    calendar: Calendar, model: Model, tie: Sequence[int], assignment: Assignment
) -> bool:
    """Whether the events of a tie have the same slots, and if cut freely, the same blocks."""
    slots = {tuple(_slots(calendar, assignment[number])) for number in tie}
    cut = (assignment[number] for number in tie if model.events[number].cut_freely)
    cuts = [Counter(block[:2] for block in blocks) for blocks in cut]
    return len(slots) == 1 and all(each == cuts[0] for each in cuts)
