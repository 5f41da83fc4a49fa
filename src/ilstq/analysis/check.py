"""Proofs by counting that a school has no timetable. Each is sound, but they miss some schools."""

from ilstq.analysis import crowds, relations, room
from ilstq.analysis.hard_limits import hard_limits
from ilstq.analysis.wording import Names
from ilstq.exact.model import Model
from ilstq.model.collector import collector_paused
from ilstq.model.impossible import Reason
from ilstq.model.instance import Instance


@collector_paused()
def impossibilities(school: Instance, model: Model) -> list[Reason]:
    """Return each reason found why no timetable can be feasible, given a presolved model."""
    hard, names = hard_limits(model), Names(school)
    # A later proof would only restate what an earlier one has found.
    for proofs in (
        (relations.held_together,),
        (room.full_owners, room.pins),
        (room.full_events, room.long_blocks),
        (room.sure_breaks,),
        (crowds.in_one_week, crowds.under_loads, relations.days_apart),
        (crowds.in_pools,),
        (crowds.in_one_slot,),
    ):
        if reasons := [reason for proof in proofs for reason in proof(names, hard)]:
            return _without_repeats(school, reasons)
    return []


def _without_repeats(school: Instance, reasons: list[Reason]) -> list[Reason]:
    """A split class has an owner for each kind of pupil, but the first reason stands for all."""
    kept: dict[object, Reason] = {}
    for reason in reasons:
        is_split = not school.divided.isdisjoint(reason.resources)
        kept.setdefault(reason.resources if is_split else reason.message, reason)
    return list(kept.values())
