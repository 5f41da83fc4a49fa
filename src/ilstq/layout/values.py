"""Translates between an assignment of the model and the values of the core's variables."""

from collections.abc import Sequence
from functools import cache

from ilstq._core.school import NOWHERE
from ilstq.exact.calendar import Calendar
from ilstq.exact.model import Assignment, Option, Placement
from ilstq.layout.meets import Group
from ilstq.layout.plan import Plan


def unplaced_values(plan: Plan) -> list[int]:
    """Return the values from which `place` makes a random timetable: only the lengths are set."""
    lengths = [0]
    for group in plan.meets.groups:
        likely = plan.model.events[group.events[0]].likely_lengths if group.longest else ()
        given = likely or [home.length for home in group.homes]
        lengths += [*given, *[0] * (len(group.meets) - len(given))]
    return [NOWHERE] * (plan.meets.count + len(plan.picks.picks)) + lengths


def values_of(plan: Plan, assignment: Assignment) -> list[int]:
    """Return the value of each variable, or `NOWHERE` where an assignment has none that fits."""
    values = unplaced_values(plan)
    first_pick = plan.meets.count
    first_length = first_pick + len(plan.picks.picks)
    for group in plan.meets.groups:
        places = _places(plan.model.calendar, group, assignment[group.events[0]])
        for meet, (start, length) in zip(group.meets, places, strict=True):
            values[meet], values[first_length + meet] = start, length
        for choice in plan.picks.open_choices[group.number]:
            options = plan.picks.options(choice)
            picks = _picks_at(plan.model.calendar, places, assignment[choice[0]])
            for pick, picked in zip(plan.picks.of(choice), picks, strict=True):
                if picked and picked[choice[1]] in options:
                    values[first_pick + pick] = options.index(picked[choice[1]])
    return values


def assignment_from(plan: Plan, values: Sequence[int]) -> Assignment:
    """Return the assignment in which each variable has this value."""
    calendar, events = plan.model.calendar, plan.model.events
    picks = values[plan.meets.count :]
    lengths = picks[len(plan.picks.picks) :]

    @cache
    def placement(start: int, length: int, picked: tuple[Option, ...]) -> Placement:
        return Placement(start if start < calendar.size else None, length, picked)

    @cache
    def runs(places: tuple[tuple[int, int], ...], cut: int) -> list[tuple[int, int]]:
        slots = [slot for start, length in places for slot in range(start, start + length)]
        left_out = sum(length for start, length in places if start == calendar.size)
        found = calendar.runs((slot for slot in slots if slot < calendar.size), cut)
        return [*found, (calendar.size, left_out)] if left_out else found

    assignment: list[list[Placement]] = [[] for _ in events]
    for event, group in plan.meets.group_of.items():
        places = [(values[meet], lengths[meet]) for meet in group.meets]
        if cut := plan.meets.cut(event):
            places = runs(tuple(places), cut)
        chosen: list[tuple[Option, ...]] = [()] * len(places)
        for number in range(len(events[event].choices)):
            options = plan.picks.options((event, number))
            own = [picks[pick] for pick in plan.picks.of((event, number))] or [0] * len(places)
            chosen = [(*before, options[v]) for before, v in zip(chosen, own, strict=True)]
        blocks = zip(places, chosen, strict=True)
        assignment[event] = [placement(*place, picked) for place, picked in blocks if place[1]]
    return assignment


def _places(calendar: Calendar, group: Group, blocks: Sequence[Placement]) -> list[tuple[int, int]]:
    """The start and length of each meet of a group, so that they form some blocks if they can."""
    no_slot = calendar.size if group.may_stay_out else NOWHERE
    if group.longest:
        places = []
        for start, length, _ in blocks:
            for offset in range(0, length, group.longest):
                first = no_slot if start is None else calendar.cover(start, length)[offset]
                places.append((first, min(group.longest, length - offset)))
        return places + [(calendar.size, 0)] * (len(group.meets) - len(places))

    left = [(start, length) for start, length, _ in blocks if start is not None]
    places = []
    for home in group.homes:
        if home.pinned:
            holding = [b for b in left if b[0] <= home.start <= b[0] + b[1] - home.length]
        else:
            holding = [block for block in left if block[1] >= home.length]
        if not holding:
            places.append((no_slot, home.length))
            continue
        # The shortest block that holds the meet leaves the longer ones to other meets.
        start, length = block = min(holding, key=lambda block: block[1])
        first = home.start if home.pinned else start
        rests = (start, first - start), (first + home.length, start + length - first - home.length)
        left.remove(block)
        left += [rest for rest in rests if rest[1]]
        places.append((first, home.length))
    return places


def _picks_at(
    calendar: Calendar, places: Sequence[tuple[int, int]], blocks: Sequence[Placement]
) -> list[tuple[Option, ...] | None]:
    """The picks of the block at each place, or else of one that covers its start."""
    left = list(blocks)
    found: list[tuple[Option, ...] | None] = []
    for start, length in places:
        place = (None if start == calendar.size else start), length
        if block := next((block for block in left if block[:2] == place), None):
            left.remove(block)
        else:
            placed = (b for b in blocks if b.start is not None and 0 <= start - b.start < b.length)
            block = next(placed, None)
        found.append(block.picks if block else None)
    return found
