"""Presolve: small steps that make a model easier to solve.

Each step takes a model, and returns one with the same variables but fewer values or fewer terms.
So an assignment of the result is one of the original, at the same cost, and undoing a step takes no
work. Each step keeps every feasible timetable, unless its docstring names the symmetry that it
breaks. The one exception is `restrict_to_searched`, which only a search applies.
"""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from ilstq.exact.build import model_of
from ilstq.exact.model import Assignment, Model
from ilstq.exact.presolve.cuts import ignore_unseen_cuts, let_runs_be_blocks, settle_cuts
from ilstq.exact.presolve.domains import (
    ban_starts,
    forbid_overlaps,
    narrow_choices,
    place_lessons,
    priced_if_left_out,
    restrict_to_searched,
)
from ilstq.exact.presolve.retention import retaining
from ilstq.exact.presolve.terms import drop_idle_terms, merge_alike
from ilstq.exact.presolve.ties import fix_pins, tie_events
from ilstq.model.collector import collector_paused
from ilstq.model.instance import Instance
from ilstq.model.remembered import once_for_each

Step: TypeAlias = Callable[[Model], Model]

STEPS: tuple[Step, ...] = (
    place_lessons,
    forbid_overlaps,
    narrow_choices,
    ban_starts,
    settle_cuts,
    ignore_unseen_cuts,
    let_runs_be_blocks,
    tie_events,
    fix_pins,
    merge_alike,
    drop_idle_terms,
)
SEARCH_STEPS: tuple[Step, ...] = (restrict_to_searched, *STEPS)


@collector_paused()
def presolve(model: Model, steps: Sequence[Step] = STEPS, keep: Assignment | None = None) -> Model:
    """Apply the steps in turn. They hold back wherever they would lose the assignment to `keep`."""
    priced = set() if keep is None else priced_if_left_out(model)
    for step in steps:
        narrowed = step(model)
        model = narrowed if keep is None else retaining(keep, priced, model, narrowed)
    return model


@once_for_each
def presolved(school: Instance) -> Model:
    """Return the model for proofs and bounds. Its presolve keeps every feasible timetable."""
    return presolve(model_of(school))
