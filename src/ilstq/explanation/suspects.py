"""Finds a part of a school that has no timetable, by looking where a search breaks rules.

The whole school is usually too hard for CP-SAT, but a conflict is usually small.
"""

from collections import Counter, deque
from collections.abc import Iterable, Sequence
from time import perf_counter
from typing import Literal, NamedTuple

from ilstq.explanation.parts import Part, Prover
from ilstq.model.scoring import Violation, score
from ilstq.model.timetable import Timetable
from ilstq.model.week import Week

TEST_SHARE = 0.25  # of a round's time, for the test of one part
MOST_WEEKS = 50  # around some events, for each to be tested together with those
CHAIN_STEPS = 3  # how far a chain of small relations is followed
LINK_EVENTS = 3  # the most events in such a relation
MOST_FAULTS = 100  # of one timetable that are followed up


class _Suspect(NamedTuple):
    """Some events, and which rules to test them with: the `core`, the `inner` ones, or all."""

    events: frozenset[int]
    rules: Literal["core", "inner", "around"]


_EFFORTS = {"core": 0.2, "inner": 1.0, "around": 3.0}  # of a test, for each event


class Suspects:
    """Parts that may hold a conflict. They are tested in rounds, the likeliest first."""

    def __init__(self, prover: Prover) -> None:
        self.prover = prover
        self._blame = Counter[int]()  # how many timetables broke a rule at each event
        self._waiting: dict[_Suspect, float] = {}  # each with the seconds that it has had
        self._leads: deque[frozenset[int]] = deque()  # events that are still to be followed up
        self._cleared: list[Part] = []

    def add(self, events: Iterable[int]) -> None:
        """Suspect some events, and ever larger sets around them."""
        self._leads.append(frozenset(events))

    def _follow(self, events: frozenset[int]) -> None:
        prover, chain = self.prover, events
        related = prover.with_relations(chain)
        weeks = prover.seen_with(related, on_resources=True)
        neighbours = prover.with_relations(related.union(*weeks))
        sets = [related, *weeks]
        if len(weeks) <= MOST_WEEKS:
            sets += [prover.with_relations(related | week) for week in weeks]
        sets += [neighbours, neighbours.union(*prover.seen_with(neighbours, on_resources=True))]
        for _ in range(CHAIN_STEPS):
            relations = prover.seen_with(chain, on_resources=False)
            sets.append(chain := chain.union(*(r for r in relations if len(r) <= LINK_EVENTS)))
        suspects = [_Suspect(week, "core") for week in weeks]
        suspects += [_Suspect(each, "inner") for each in sets]
        sets.append(frozenset(range(len(prover.school.requirements))))
        for suspect in *suspects, *(_Suspect(each, "around") for each in sets):
            self._waiting.setdefault(suspect, 0)

    def learn_from(self, timetable: Timetable) -> None:
        """Suspect the events at which a timetable breaks hard rules."""
        broken = [each for each in score(timetable).violations if each.hard]
        slots = timetable.slots
        blamed = {_at_fault(timetable.instance.week, slots, each) for each in broken}
        self._blame.update(frozenset[int]().union(*blamed))
        for events in self._blame, *sorted(blamed, key=len)[:MOST_FAULTS]:
            self.add(events)

    def conflict(self, seconds: float, deadline: float) -> Part | None:
        """Test suspects for some seconds, and return the first part that has no timetable."""
        deadline = min(deadline, perf_counter() + seconds)
        following_until = min(deadline, perf_counter() + TEST_SHARE * seconds)
        while self._leads and perf_counter() < following_until:
            self._follow(self._leads.popleft())
        for suspect in sorted(self._waiting, key=self._effort):
            began = perf_counter()
            if began >= deadline or self.prover.witness:
                break
            part: Part = getattr(self.prover, suspect.rules)(suspect.events)
            if any(map(part.is_within, self._cleared)):
                continue
            verdict = self.prover.test(part, min(began + TEST_SHARE * seconds, deadline))
            if verdict == "impossible":
                return part
            self._waiting[suspect] += perf_counter() - began
            if verdict == "feasible":
                self._cleared.append(part)
        return None

    def _effort(self, suspect: _Suspect) -> float:
        """Small parts come first, and those that are blamed again and again."""
        blame = max(map(self._blame.__getitem__, suspect.events), default=0)
        size = len(suspect.events) * _EFFORTS[suspect.rules]
        return size * (1 + self._waiting[suspect]) / (1 + blame) ** 2


def _at_fault(week: Week, slots: Sequence[Sequence[int]], violation: Violation) -> frozenset[int]:
    """The events of a violation that lie in the slots that it blames, or else all of them."""
    blamed = week.select(violation.slots)
    there = (event for event in violation.requirements if not blamed.isdisjoint(slots[event]))
    return frozenset(there) or frozenset(violation.requirements)
