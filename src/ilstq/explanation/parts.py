"""Tests whether some lessons and rules of a school can hold together, whatever the others do.

Each test solves a relaxation. So if a part has no timetable, the whole school has none.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import cached_property
from time import perf_counter
from typing import NamedTuple

from ilstq.analysis.check import impossibilities
from ilstq.exact.build import assignment_of, model_of, timetable_of
from ilstq.exact.model import LessonSet, Model, Placement, Term
from ilstq.exact.presolve import presolve
from ilstq.exact.presolve.domains import forbid_overlaps, forbids_clashes
from ilstq.model.impossible import Reason, Verdict
from ilstq.model.instance import Instance
from ilstq.model.rules import NoClashes, Placed, Unavailable
from ilstq.model.timetable import Timetable
from ilstq.proofs.encoding import Encoding
from ilstq.proofs.solving import Outcome, solve
from ilstq.proofs.values import TooLargeError
from ilstq.proofs.variables import offers


class Part(NamedTuple):
    """Some events, and some hard constraints. The rule that places an event comes with it."""

    events: frozenset[int]
    constraints: frozenset[int]

    def is_within(self, other: "Part") -> bool:
        return self.events <= other.events and self.constraints <= other.constraints


class Prover:
    """Tests the parts of one school.

    Attributes:
        reasons: What counting proves of the whole school.
        seen_by: For each hard constraint, the events that it sees or may see by their picks.
        proof_seconds: How long the latest proof by CP-SAT took.
        witness: A feasible timetable, once a test of the whole school has found one.
    """

    def __init__(self, school: Instance) -> None:
        self.school = school
        model = model_of(school)
        self._model = replace(model, terms=tuple(model.hard_terms))
        self._presolved = presolve(self._model)
        self.reasons = impossibilities(school, self._presolved)
        self.proof_seconds = 0.0
        self.witness: Timetable | None = None

        # In every part, an event's lessons stay apart from one another if they do in the school.
        self._present = forbid_overlaps(self._model).events
        self._absent = []
        for event, narrowed in zip(self._present, self._presolved.events, strict=True):
            choices = tuple(_or_none(options) for options in narrowed.choices)
            self._absent.append(event._replace(choices=choices) if choices else event)

        self._placing: dict[int, list[Term]] = defaultdict(list)  # by event
        self._terms: dict[int, list[Term]] = defaultdict(list)  # by constraint
        self.seen_by: dict[int, frozenset[int]] = {}
        self._pickers = offers(self._presolved)
        for term in self._model.terms:
            if isinstance(school.constraints[term.constraint].rule, Placed):
                self._placing[term.events[0]].append(term)
                continue
            self._terms[term.constraint].append(term)
            seen = set(term.events)
            if (lessons := term.lesson_set) and lessons.resource is not None:
                offered = (event for event, _ in self._pickers.get(lessons.resource, ()))
                seen.update(filter(lessons.takes_picks_of, offered))
            self.seen_by[term.constraint] = frozenset(seen)

    @cached_property
    def constraints_on(self) -> dict[int, list[int]]:
        """For each event, the hard constraints that see it."""
        found = defaultdict(list)
        for constraint, events in self.seen_by.items():
            for event in events:
                found[event].append(constraint)
        return found

    @cached_property
    def _on_no_event(self) -> list[int]:
        """The constraints that see no event, such as a minimum for a teacher without lessons."""
        return [constraint for constraint, events in self.seen_by.items() if not events]

    def around(self, events: Iterable[int]) -> Part:
        """Return some events with all the hard constraints that bear on them."""
        events = frozenset(events)
        seeing = (constraint for event in events for constraint in self.constraints_on[event])
        return Part(events, frozenset([*seeing, *self._on_no_event]))

    def inner(self, events: frozenset[int]) -> Part:
        """Return the same without the rules on the days of whoever has other events too."""

        def is_inner(number: int) -> bool:
            constraint, seen = self.school.constraints[number], self.seen_by[number]
            if (
                seen <= events
                or constraint.resource is None
                or isinstance(constraint.rule, Unavailable)
            ):
                return True
            return isinstance(constraint.rule, NoClashes) and len(seen & events) > 1

        return Part(events, frozenset(filter(is_inner, self.around(events).constraints)))

    def core(self, events: frozenset[int]) -> Part:
        """Return some events with only the rules on just these, such as those of their teacher."""
        seeing = self.around(list(events)[:1]).constraints
        return Part(events, frozenset(n for n in seeing if self.seen_by[n] == events))

    def seen_with(self, events: Iterable[int], *, on_resources: bool) -> set[frozenset[int]]:
        """Return the events of each rule on a resource, or on requirements, that sees these."""
        constraints = self.school.constraints
        seeing = {constraint for event in events for constraint in self.constraints_on[event]}
        of_kind = (n for n in seeing if (constraints[n].resource is not None) == on_resources)
        return {self.seen_by[number] for number in of_kind}

    def with_relations(self, events: frozenset[int]) -> frozenset[int]:
        """Return some events, and those that share a rule on requirements with one of them."""
        return events.union(*self.seen_with(events, on_resources=False))

    def counted(self, part: Part) -> list[Reason]:
        """Return the reasons that counting finds why a part has no timetable."""
        return impossibilities(self.school, self._model_of(part))

    def test(self, part: Part, deadline: float) -> Verdict:
        """Return whether a part has a timetable, as far as that is known by a `perf_counter`."""
        if (began := perf_counter()) >= deadline:
            return "unknown"
        model = self._model_of(part)
        if impossibilities(self.school, model):
            return "impossible"
        is_whole = len(part.events) == len(model.events) and part.constraints == self._terms.keys()
        events = part.events if is_whole else part.events - self._anonymous(part)
        outcome = self._solve(model, events, deadline)
        if outcome.status == "infeasible":
            self.proof_seconds = perf_counter() - began
            return "impossible"
        if outcome.solution is None:
            return "unknown"
        if is_whole:
            self.witness = self._timetable(outcome.solution.placements)
        return "feasible"

    def least_broken(
        self, part: Part, loose: Collection[int], deadline: float, near: Timetable | None
    ) -> Timetable | None:
        """Return a timetable of a part that breaks only some constraints, and those least."""
        if perf_counter() >= deadline:
            return None
        model = self._model_of(part, loose)
        if impossibilities(self.school, model):
            return None
        solution = self._solve(model, part.events, deadline, near).solution
        return None if solution is None else self._timetable(solution.placements)

    def _anonymous(self, part: Part) -> set[int]:
        """The events that a part sees only as so many lessons of one resource, without clashes.

        They need no variables: the encoding's stand-ins take up their slots, and are all alike.
        """
        weeks: dict[int, set[LessonSet | None]] = defaultdict(
            set
        )  # None for any other way to see it
        never_clash: set[int] = set()
        for term in (term for number in part.constraints for term in self._terms[number]):
            week = None if term.formula.picks else term.lesson_set
            if week is not None:
                resource = week.resource if week.resource in self._pickers else None
                week = LessonSet(week.members, resource, None if resource is None else week.seen)
            seen = {*self.seen_by[term.constraint], *(pair.second for pair in term.formula.pairs)}
            for event in part.events & seen:
                weeks[event].add(week)
            if forbids_clashes(term):
                never_clash |= seen
        return {event for event in part.events & never_clash if len(weeks[event]) == 1}

    def _model_of(self, part: Part, loose: Collection[int] = ()) -> Model:
        """The presolved model of a part, in which each `loose` constraint is a wish."""
        events, terms = list(self._absent), []
        for event in sorted(part.events):
            events[event] = self._present[event]
            terms += self._placing[event]
        for constraint in sorted(part.constraints):
            own = self._terms[constraint]
            if constraint in loose:
                own = [term._replace(hard=False, weight=1, penalty="linear") for term in own]
            terms += own
        return presolve(replace(self._model, events=tuple(events), terms=tuple(terms)))

    def _solve(
        self, model: Model, events: Collection[int], deadline: float, near: Timetable | None = None
    ) -> Outcome:
        try:
            encoding = Encoding(model, events, stop=lambda: perf_counter() >= deadline)
            if near is not None:
                encoding.hint(assignment_of(near))
            # The full linear relaxation lets CP-SAT count, which clause learning is slow to do.
            return solve(encoding, deadline - perf_counter(), linearization_level=2)
        except TooLargeError:
            return Outcome("unknown", 0, None)

    def _timetable(self, placements: dict[int, list[Placement]]) -> Timetable:
        """A timetable in which the events outside a part have no slot."""
        assignment = []
        for number, event in enumerate(self._absent):
            left_out = Placement(None, event.lessons, ((),) * len(event.choices))
            assignment.append(placements.get(number, [left_out] if event.lessons else []))
        return timetable_of(self.school, assignment)


def _or_none(options: tuple[tuple[int, ...], ...]) -> tuple[tuple[int, ...], ...]:
    return options if () in options else (*options, ())
