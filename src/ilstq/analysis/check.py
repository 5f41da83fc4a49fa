"""Proofs that a school has no feasible timetable. Each is sound, but they miss some schools."""

from collections.abc import Iterator

import numpy as np

from ilstq.analysis import matching, pools, relations
from ilstq.analysis.hard_limits import HardLimits, fullest, hard_limits, once_per_school, where
from ilstq.analysis.slots import shortages
from ilstq.analysis.wording import joined
from ilstq.model import rules
from ilstq.model.collector import collector_paused
from ilstq.model.errors import InputError, plural
from ilstq.model.instance import Instance


def impossibilities(school: Instance) -> list[str]:
    """Each reason found why no timetable can be feasible, in the school's own names."""
    return list(_reasons(school))


def require_possible(school: Instance) -> None:
    """Raise `InputError` with a line for each reason that `impossibilities` finds."""
    if reasons := impossibilities(school):
        raise InputError("\n".join(f"no timetable exists: {reason}" for reason in reasons))


@once_per_school
@collector_paused()
def _reasons(school: Instance) -> tuple[str, ...]:
    hard = hard_limits(school)
    # A later proof would only restate what an earlier one has found.
    for proofs in (
        (relations.held_together, pools.unfit),
        (_resources, _pins, pools.overloads),
        (_requirements,),
        (_blocks, _crowds, relations.days_apart),
        (pools.small_pools,),
        (shortages,),
    ):
        if reasons := [reason for proof in proofs for reason in proof(school, hard)]:
            return tuple(dict.fromkeys(reasons))
    return ()


def _resources(school: Instance, hard: HardLimits) -> Iterator[str]:
    most = fullest(hard.holds, hard.most_days)
    for number in where(hard.demand > most):
        lessons = hard.demand[number]
        if lessons > (room := hard.free[number].sum()):
            why = plural(room, "available slot")
        elif lessons > (room := hard.holds[number].sum()):
            why = f"room for {room} under the limit on daily load"
        else:
            room = most[number]
            why = f"room for {room} in {plural(hard.most_days[number], 'working day')}"
        has = plural(lessons, "lesson")
        yield f"{school.resources[number]} has {has} but only {why}: {lessons - room} too many"


def _pins(school: Instance, hard: HardLimits) -> Iterator[str]:
    if not hard.pins.any():
        return
    week, daily = school.week, hard.daily(hard.pins)
    for member in where(daily.sum(axis=1) > hard.lessons):
        each, pins = school.requirements[member], daily[member].sum()
        yield f"{each.name} has {plural(each.lessons, 'lesson')} but {pins} pins"
    for member in where((hard.pins & ~hard.allowed).any(axis=1)):
        wrong = where(hard.pins[member] & ~hard.allowed[member])
        absent = {school.resources[number] for number in where(~hard.free[:, wrong].all(axis=1))}
        away = [str(who) for who in school.occupies[member] if who in absent]
        why = f"{joined(away)} is unavailable" if away else "it is not allowed"
        yield f"{school.requirements[member].name} is pinned to {week.describe(wrong)}, where {why}"
    for member, day in np.argwhere(daily > hard.per_day):
        crowd = week.describe(slot for slot in week.by_day[day] if hard.pins[member, slot])
        cap = hard.per_day[member, day]
        yield f"{school.requirements[member].name} is pinned to {crowd}, but may have {cap} a day"
    for number, slot in np.argwhere(hard.total(hard.pins) > 1):
        who = school.resources[number]
        names = [school.requirements[m].name for m in hard.members[number] if hard.pins[m, slot]]
        yield f"pins clash for {who} at {week.describe([slot])}: {joined(names)}"


def _requirements(school: Instance, hard: HardLimits) -> Iterator[str]:
    days = np.full_like(hard.needs, len(school.week.days))
    np.minimum.at(days, hard.member, hard.most_days[hard.owner])
    most = fullest(hard.fits, days)
    for member in where(hard.alone & (hard.needs > most)):
        each, room, allowed = school.requirements[member], most[member], where(hard.allowed[member])
        why = f"it can only meet in {plural(room, 'slot')}"
        if room < len(allowed):
            count = min(days[member], len(where(hard.fits[member])))
            cap = hard.fits[member].max() if count else 0
            why = f"it can only meet on {plural(count, 'day')}, at most {cap} a day"
        when = f" ({school.week.describe(allowed)})" if allowed else ""
        yield (
            f"{each.name} has {plural(each.lessons, 'lesson')}, but {why}{when}: "
            f"{each.lessons - room} too many"
        )


def _blocks(school: Instance, hard: HardLimits) -> Iterator[str]:
    week = school.week
    shaped = [
        (rule.lengths, on)
        for rule, on in hard.must(rules.Blocks)
        # With `touch` the rule counts blocks, not runs, and overnight a block is several runs.
        if not (week.overnight and school.requirements[on.members[0]].touch)
    ]
    if not shaped:
        return
    members = [on.members[0] for _, on in shaped]
    longest = np.array([max(lengths) for lengths, _ in shaped])
    days = hard.per_day[members] >= longest[:, None]
    usable = hard.allowed[members] & days.repeat(len(week.periods), axis=1)
    run, best = np.zeros_like(longest), np.zeros_like(longest)
    for slot in reversed(range(len(week))):
        run = usable[:, slot] * np.minimum(run + 1, week.longest_from[slot])
        best = np.maximum(best, run)
    for row in where(best < longest):
        why = "its daily limit is lower"
        if days[row].any():
            why = "it has no such run of available slots"
        yield f"{shaped[row][1].who} needs a block of {longest[row]}, but {why}"
    for row in where(hard.pins[members].sum(axis=1) > 1):
        (lengths, on), pins = shaped[row], where(hard.pins[members[row]])
        if len({slot + week.longest_from[slot] for slot in pins}) > len(lengths):
            blocks = plural(len(lengths), "block")
            yield f"{on.who} is pinned to {week.describe(pins)}, which {blocks} cannot cover"


def _crowds(school: Instance, hard: HardLimits) -> Iterator[str]:
    """Hall's condition: no set of a resource's requirements has more lessons than slots."""
    # Such a set has more lessons than the narrowest requirement has slots. And unless the resource
    # as a whole has too many, there is a usable slot that is closed to all of the set.
    week, usable = school.week, hard.offered > 0
    narrowest = np.full_like(hard.demand, len(week))
    widths = np.where(hard.needs, hard.allowed.sum(axis=1), len(week))
    np.minimum.at(narrowest, hard.owner, widths[hard.member])
    shut_out = ((hard.demand[:, None] - hard.offered) * usable).max(axis=1)
    needs, known = hard.needs.tolist(), dict[tuple[int, ...], list[int]]()
    for number in where((hard.demand > usable.sum(axis=1)) | (shut_out > narrowest)):
        resource = school.resources[number]
        if (members := hard.members[number]) not in known:
            known[members] = _crowd(hard, [member for member in members if needs[member]])
        if crowd := known[members]:
            lessons, slots = hard.needs[crowd].sum(), where(hard.allowed[crowd].any(axis=0))
            yield (
                f"{resource} needs {plural(lessons, 'lesson')} for "
                f"{joined(school.requirements[member].name for member in crowd)}, "
                f"but together they can only meet in {plural(len(slots), 'slot')} "
                f"({week.describe(slots)}): {lessons - len(slots)} too many"
            )


def _crowd(hard: HardLimits, members: list[int]) -> list[int]:
    """Some of these requirements that have more lessons than slots between them."""
    # With the narrowest first, few must give way to another.
    members = sorted(members, key=lambda member: len(hard.slots[member]))
    wants = [(int(hard.needs[member]), hard.slots[member]) for member in members]
    return sorted(members[index] for index in matching.crowd(wants, [1] * len(hard.week)))
