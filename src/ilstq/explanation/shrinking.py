"""Shrinks a part without a timetable until none of its rules and lessons can be dropped.

It drops them in halves, as in QuickXplain (Junker, 2004), so a small conflict takes few tests.
"""

from collections import defaultdict
from collections.abc import Sequence
from time import perf_counter

from ilstq.explanation.parts import Part, Prover
from ilstq.explanation.sources import is_own_rule

TEST_SECONDS = 1.0  # for each test at first. What is left undecided gets ever longer
PATIENCE = 3  # a test may also take this many times as long as the latest proof
_NONE = frozenset[int]()


def shrink(prover: Prover, part: Part, deadline: float) -> tuple[Part, bool]:
    """Return a smaller part that has no timetable, and whether all of it is proven to be needed."""
    school, shrinker = prover.school, _Shrinker(prover, part, deadline)
    # What goes first is the least likely to stay. A user wants to read few of their own rules.
    kinds = defaultdict(list)
    for number in sorted(part.constraints):
        rule = school.constraints[number].rule
        kinds[not is_own_rule(school, rule), type(rule)].append(number)
    order = sorted(kinds, key=lambda kind: (kind[0], -len(kinds[kind])))

    # Whole groups of rules go first, as the tests are quicker without them.
    if outer := part.constraints - prover.inner(part.events).constraints:
        shrinker.drop([Part(_NONE, outer)])
    shrinker.drop([Part(_NONE, frozenset(kinds[kind])) for kind in order if not kind[0]])
    by_name = sorted(part.events, key=lambda event: school.requirements[event].resources)
    pieces = [Part(frozenset([event]), _NONE) for event in by_name]
    shrinker.undecided.clear()
    shrinker.drop(pieces)
    left = (number for kind in order for number in kinds[kind])
    shrinker.drop([Part(_NONE, frozenset([n])) for n in left if n in shrinker.part.constraints])
    # A lesson may have stayed only for a rule on its teacher, which would have gone with it.
    shrinker.keeps_rules = True
    seen = (prover.seen_by[number] & shrinker.part.events for number in shrinker.part.constraints)
    shrinker.drop([Part(events, _NONE) for events in dict.fromkeys(seen) if len(events) == 1])
    while shrinker.undecided and perf_counter() < deadline:
        shrinker.seconds *= 2
        pieces, shrinker.undecided = shrinker.undecided, []
        shrinker.drop(pieces)
    return shrinker.part, not shrinker.undecided


class _Shrinker:
    def __init__(self, prover: Prover, part: Part, deadline: float) -> None:
        self.prover, self.part, self.deadline = prover, part, deadline
        self.seconds = TEST_SECONDS
        self.keeps_rules = False
        self.undecided: list[Part] = []

    def drop(self, pieces: Sequence[Part]) -> None:
        """Drop each of some pieces that the part has no timetable without."""
        if not pieces:
            return
        smaller = self._without(pieces)
        seconds = max(self.seconds, PATIENCE * self.prover.proof_seconds)
        verdict = self.prover.test(smaller, min(perf_counter() + seconds, self.deadline))
        if verdict == "impossible":
            self.part = smaller
        elif len(pieces) > 1 and perf_counter() < self.deadline:
            self.drop(pieces[: len(pieces) // 2])
            self.drop(pieces[len(pieces) // 2 :])
        elif verdict == "unknown" or len(pieces) > 1:
            self.undecided += pieces

    def _without(self, pieces: Sequence[Part]) -> Part:
        """The part without some pieces, and without the rules that then bear on nothing in it."""
        events = self.part.events.difference(*(piece.events for piece in pieces))
        constraints = self.part.constraints.difference(*(piece.constraints for piece in pieces))
        bearing = self.prover.around(events).constraints
        if self.keeps_rules:
            bearing |= {number for number in constraints if len(self.prover.seen_by[number]) > 1}
        return Part(events, constraints & bearing)
