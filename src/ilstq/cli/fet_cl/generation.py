"""The search of `ilstq-fet-cl`, and the part of its work that it can show before it is done."""

from collections.abc import Callable
from dataclasses import replace
from time import monotonic

import ilstq
from ilstq.model.requirement import Block
from ilstq.model.rules import Placed
from ilstq.model.scoring import Violation, score

ANY_COST = 10**18
POLISH_ITERATIONS = 200  # FET stops at its first timetable, but that keeps most of its wishes


def generate(
    school: ilstq.Instance,
    seconds: float,
    seed: int | None,
    *,
    callback: Callable[[ilstq.Progress], object],
    checkpoint: Callable[[ilstq.Timetable], object],
) -> ilstq.Result:
    """Find a feasible timetable, and then lower its soft conflicts for a fixed number of moves."""
    deadline = monotonic() + seconds
    first = ilstq.solve(
        school,
        time_limit=seconds,
        target=ANY_COST,
        seed=seed,
        callback=callback,
        checkpoint=checkpoint,
    )
    left = deadline - monotonic()
    if first.stopped != "target" or not first.soft or left <= 0:
        return first
    try:
        return ilstq.solve(
            school,
            time_limit=left,
            max_iterations=POLISH_ITERATIONS,
            seed=first.seed,
            initial=first.timetable,
        )
    except KeyboardInterrupt:  # during its set-up
        return first


def without_culprits(timetable: ilstq.Timetable) -> ilstq.Timetable:
    """Take activities out of a timetable for as long as that mends hard rules.

    FET never breaks a hard rule, and leaves activities unplaced instead. Programs that show its
    unfinished timetables rely on that.
    """
    broken = _broken(timetable)
    is_first = True
    while broken:
        fewer = _without(timetable, broken)
        still_broken = _broken(fewer)
        if _cost(still_broken) >= _cost(broken) and not is_first:
            break
        timetable, broken, is_first = fewer, still_broken, False
    return timetable


def _broken(timetable: ilstq.Timetable) -> list[Violation]:
    return [each for each in score(timetable).violations if each.hard and each.term != Placed.TERM]


def _cost(violations: list[Violation]) -> int:
    return sum(each.cost for each in violations)


def _without(timetable: ilstq.Timetable, broken: list[Violation]) -> ilstq.Timetable:
    """Take out one activity of each violation, unless another has already lost one of them."""
    taken: set[int] = set()
    for violation in broken:
        placed = [member for member in violation.requirements if timetable.placed[member]]
        if taken.isdisjoint(placed):
            taken.update(placed[-1:])
    blocks = list(timetable.blocks)
    for member in taken:
        blocks[member] = (Block(None, timetable.instance.requirements[member].lessons),)
    return replace(timetable, blocks=blocks)
