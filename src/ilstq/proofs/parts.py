"""Parts of a school around a wish, from its own lessons outwards.

Any events with any terms are a relaxation. So the choices made here bear only on how soon a bound
is found, and on how strong it is.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import TypeAlias

from ilstq.exact.model import Model, Term
from ilstq.exact.presolve.domains import forbids_clashes
from ilstq.proofs.variables import offers, open_to_any

Part: TypeAlias = frozenset[int]
"""Some events."""

MOST_WEEKS = 3  # of the classes, teachers and rooms of a wish, so many are tried alone


class Parts:
    """Knows which events each term of a model looks at. Terms go by their place in the model."""

    def __init__(self, model: Model) -> None:
        self.model = model
        offered = offers(model)
        self._chances = [_chances(model, term, offered) for term in model.terms]
        self._tie_of = {event: tie for tie in model.ties for event in tie}
        self._terms_of: dict[int, list[int]] = defaultdict(list)
        for number, events in enumerate(self._chances):
            for event in events:
                self._terms_of[event].append(number)

    def around(self, wish: int) -> Iterator[Part]:
        """Yield ever larger parts that hold the events of a wish, and last the whole school.

        After its own events come the fullest weeks that they lie in, each alone and then together.
        From there on, each part has about twice as many events as the one before.
        """
        part = own = self._with_ties(frozenset(self._chances[wish]))
        yield own
        for week in self._fullest_weeks(own):
            yield own | self._with_ties(week)
            part |= week
        while len(part) < len(self.model.events):
            yield (part := self._with_ties(part))
            part = self._doubled(part)
        yield part

    def musts(self, part: Part) -> list[int]:
        """Return the hard terms that are likely to bind the events of a part."""
        hard = (number for number in self._touching(part) if self.model.terms[number].hard)
        return [number for number in hard if self._is_likely_to_bind(number, part)]

    def wishes(self, part: Part) -> list[int]:
        """Return the soft terms that look only at events of a part."""
        soft = (number for number in self._touching(part) if not self.model.terms[number].hard)
        return [number for number in soft if part.issuperset(self._chances[number])]

    def _touching(self, part: Part) -> list[int]:
        return sorted({number for event in part for number in self._terms_of[event]})

    def _with_ties(self, part: Part) -> Part:
        return part.union(*(self._tie_of.get(event, ()) for event in part))

    def _is_likely_to_bind(self, number: int, part: Part) -> bool:
        """Whether a term keeps two events of a part apart, or else sees mostly events of it."""
        term, chances = self.model.terms[number], self._chances[number]
        if part.issuperset(chances):
            return True
        present = sum(chance for event, chance in chances.items() if event in part)
        if term.formula.pairs or forbids_clashes(term):
            return present > 1
        return 2 * present >= sum(chances.values())

    def _fullest_weeks(self, part: Part) -> list[Part]:
        """The events of the resources that a part uses, those that press on it most first."""
        pressures: dict[Part, float] = {}
        for number in self._touching(part):
            term, chances = self.model.terms[number], self._chances[number]
            if term.hard and forbids_clashes(term) and not part.issuperset(chances):
                events = {event: self.model.events[event] for event in chances}
                room = len(open_to_any(self.model.calendar, events.values()))
                load = sum(chance * events[event].lessons for event, chance in chances.items())
                share = sum(chances.get(event, 0) for event in part)
                pressures[frozenset(chances)] = share * load / max(room, 1)
        return sorted(pressures, key=pressures.__getitem__, reverse=True)[:MOST_WEEKS]

    def _doubled(self, part: Part) -> Part:
        """The part with as many events again: those of the terms that it has most of."""
        present = Counter(number for event in part for number in self._terms_of[event])
        grown = set(part)
        for number in sorted(present, key=lambda each: -present[each] / len(self._chances[each])):
            if len(grown) < 2 * len(part):
                grown.update(self._chances[number])
        return frozenset(grown if len(grown) > len(part) else range(len(self.model.events)))


def _chances(
    model: Model, term: Term, offered: dict[int, list[tuple[int, int]]]
) -> dict[int, float]:
    """Each event that a term may look at, with the chance of that if picks were random."""
    formula, lesson_set = term.formula, term.lesson_set
    chances: dict[int, float] = {}
    for picked in formula.picks:
        chances[picked.requirement] = 1
    if lesson_set is not None and lesson_set.resource is not None:
        for event, choice in offered.get(lesson_set.resource, ()):
            if lesson_set.takes_picks_of(event):
                chances[event] = 1 / len(model.events[event].choices[choice])
    compared = (event for pair in formula.pairs for event in (*pair[:2], *pair.through))
    return chances | dict.fromkeys([*term.events, *compared], 1)
