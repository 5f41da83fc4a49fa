"""Runs one method on one school, and hands back the best timetable whatever happens."""

import contextlib

import numpy as np

from ilstq.model.instance import Instance
from ilstq.model.rules import Placed
from ilstq.model.scoring import Evaluation, score
from ilstq.model.timetable import Timetable
from ilstq.search.methods import Method
from ilstq.search.run import Run


def search(
    school: Instance,
    searched: Instance,
    method: Method,
    run: Run,
    seed: int,
    workers: int,
    start: Timetable | None,
    fallback: Timetable | None = None,
) -> tuple[Timetable, Evaluation]:
    """The best timetable of `school`, as ranked by `searched`, which may have more rules.

    It ranks no worse than `start`, nor than `fallback`, which the search does not see.
    """
    with contextlib.suppress(KeyboardInterrupt):
        method._search(searched, run, np.random.SeedSequence(seed), workers, start)
    if run.best is None:  # interrupted during set-up: there is nothing to keep
        raise KeyboardInterrupt
    with run.finishing():
        program, values = run.best
        # A search parts two lessons that form one block in one slot, so even the start competes.
        given = (each.carried_to(searched) for each in (start, fallback) if each is not None)
        found = [program.timetable(values), *filter(_is_fully_priced, given)]
        scored = [(each, score(each)) for each in found]
        timetable, evaluation = min(scored, key=lambda pair: (pair[1].hard, pair[1].soft))
        if (carried := timetable.carried_to(school)) is not timetable:
            evaluation = score(carried)
        if timetable is not found[0]:
            run.record(evaluation.cost, feasible=evaluation.feasible)
        if run.stopped in ("optimal", "target") and not evaluation.feasible:
            run.stopped = "stuck"  # the plain scorer has the last word
    try:
        run.announce(timetable)
    except KeyboardInterrupt:
        run.stopped = "interrupted"
    return carried, evaluation


def _is_fully_priced(timetable: Timetable) -> bool:
    """Whether a rule prices each missing lesson. Otherwise an empty timetable would be the best."""
    school = timetable.instance
    priced = {
        constraint.members[0]
        for constraint in school.constraints
        if isinstance(constraint.rule, Placed)
    }
    counts = enumerate(zip(school.requirements, timetable.placed, strict=True))
    return all(len(placed) == r.lessons or i in priced for i, (r, placed) in counts)
