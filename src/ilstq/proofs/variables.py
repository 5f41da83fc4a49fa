"""The variables of a model, or of some of its events, and what the terms see of them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

from ilstq.exact.calendar import Calendar
from ilstq.exact.counts import UNBOUNDED
from ilstq.exact.model import Event, LessonSet, Model, Option, Term
from ilstq.exact.presolve.domains import forbids_clashes
from ilstq.model.terms import Count, Measure, Pair, Picked
from ilstq.proofs.events import EventVariables
from ilstq.proofs.occupancy import Occupancy
from ilstq.proofs.pairs import Comparison, amount_by_day, spread_over_days
from ilstq.proofs.values import ZERO, Algebra, Value, total


class Variables:
    """The variables of the events that are present.

    Wherever a term looks at an event that is absent, it sees a *stand-in*: a variable of its own,
    which can take any value that the event could give. So no timetable of the whole is lost.
    """

    def __init__(
        self, algebra: Algebra, model: Model, present: Collection[int], terms: Sequence[Term]
    ) -> None:
        self.algebra = algebra
        self.model = model
        no_clashes = [term for term in terms if term.hard and forbids_clashes(term)]
        self._exclusive = {_key(term.lesson_set) for term in no_clashes if term.lesson_set}
        self._weeks: dict[LessonSet, Occupancy] = {}

        kept_apart = {number for term in no_clashes for number in term.events}
        self.events: dict[int, EventVariables] = {}
        for number in present:
            event = model.events[number]
            may_overlap = event.irregular and number not in kept_apart
            self.events[number] = EventVariables(
                algebra, model.calendar, event, may_overlap=may_overlap
            )
        for tie in model.ties:
            weeks = [self.events[number].week for number in tie if number in self.events]
            for week in weeks[1:]:
                for ours, theirs in zip(weeks[0].lessons, week.lessons, strict=True):
                    algebra.require_equal(ours, theirs)

    def count(self, term: Term, count: Count) -> Value:
        """Return what a count of a term counts."""
        if term.lesson_set is not None:
            return self.week(term.lesson_set).count(count)
        counts = [self.events[each].count(count) for each in term.events if each in self.events]
        absent = [self.model.events[each] for each in term.events if each not in self.events]
        if absent and count.measure in _AT_MOST_THE_LESSONS:
            most = sum(event.lessons for event in absent)
            if count.measure is Measure.BUSY and count.slots is not None:
                most = min(most, len(absent) * len(count.slots))
            counts.append(self.algebra.variable(0, most))
        elif absent:
            counts.append(self.algebra.variable(0, UNBOUNDED))
        return total(counts)

    def compared(self, pairs: Sequence[Pair], *, is_forbidden: bool) -> Value:
        """Return what some pairs add to their gauge.

        If a hard rule wants that to be 0, it may add constraints to that effect and return 0.
        """
        algebra, events = self.algebra, self.events
        known = [p for p in pairs if all(each in events for each in (*p[:2], *p.through))]
        if known and spread_over_days(known, events):
            spread = [events[number] for number in sorted({n for p in known for n in p[:2]})]
            amounts = [amount_by_day(algebra, known[0].spacing, spread, is_forbidden=is_forbidden)]
        else:
            comparisons = (Comparison(algebra, self.model.calendar, pair, events) for pair in known)
            amounts = [each.amount(is_forbidden=is_forbidden) for each in comparisons]
        if len(known) < len(pairs) and not is_forbidden:
            amounts.append(algebra.variable(0, UNBOUNDED))
        return total(amounts)

    def picked(self, picked: Picked, only: Option | None = None) -> Value:
        """Return what some picks add to their gauge, or `only` those of one option."""
        if picked.requirement in self.events:
            return self.events[picked.requirement].picked(picked, only)
        most = max(picked.inside, picked.outside, picked.unpicked)
        return self.algebra.variable(0, most * self.model.events[picked.requirement].lessons)

    def week(self, lesson_set: LessonSet) -> Occupancy:
        """Return the lessons of a set in each slot."""
        key = _key(lesson_set)
        if key not in self._weeks:
            self._weeks[key] = self._new_week(key)
        return self._weeks[key]

    @cached_property
    def _offers(self) -> dict[int, list[tuple[int, int]]]:
        return offers(self.model)

    def _new_week(self, lesson_set: LessonSet) -> Occupancy:
        algebra, events = self.algebra, self.model.events
        offered = (
            self._offers.get(lesson_set.resource, []) if lesson_set.resource is not None else []
        )
        offered = [offer for offer in offered if lesson_set.takes_picks_of(offer[0])]
        seen = [*lesson_set.members, *(number for number, _ in offered)]
        most = sum(events[number].lessons for number in seen)
        most_at_once = 1 if lesson_set in self._exclusive else most

        parts: list[list[Value]] = [[] for _ in range(self.model.calendar.size)]
        for number in lesson_set.members:
            if number in self.events:
                for slot, in_slot in enumerate(self.events[number].week.lessons):
                    parts[slot].append(in_slot)
        for number, choice in offered:
            if event := self.events.get(number):
                options = [o for o in event.event.choices[choice] if lesson_set.resource in o]
                for piece, flags in zip(event.pieces, event.picks(choice), strict=True):
                    for slot in event.cover(piece):
                        parts[slot] += [flags[option] for option in options]
        if absent := [number for number in seen if number not in self.events]:
            for slot, stand_in in self._stand_ins(lesson_set, absent, most_at_once).items():
                parts[slot].append(stand_in)

        lessons = [algebra.limited(total(part), most_at_once) for part in parts]
        if most_at_once == 1:
            # Clause learning is slow to see that 13 lessons do not fit in 12 slots.
            room = sum(each.high for each in lessons)
            algebra.require(ZERO, 0, room - self._sure_lessons(lesson_set.members))
        return Occupancy(algebra, self.model.calendar, lessons, most)

    def _stand_ins(
        self, lesson_set: LessonSet, absent: Sequence[int], most_at_once: int
    ) -> dict[int, Value]:
        """For each slot that they may take, a variable for the lessons of the absent events."""
        events = [self.model.events[number] for number in absent]
        most = sum(event.lessons for event in events)
        slots = open_to_any(self.model.calendar, events)
        stand_ins = {slot: self.algebra.variable(0, min(most, most_at_once)) for slot in slots}
        least = self._sure_lessons([each for each in lesson_set.members if each not in self.events])
        self.algebra.require(total(stand_ins.values()), least, most)
        return stand_ins

    def _sure_lessons(self, numbers: Sequence[int]) -> int:
        """How many lessons of some events are sure to have a slot."""
        events = (self.model.events[number] for number in numbers)
        return sum(event.lessons for event in events if not event.may_stay_out)


_AT_MOST_THE_LESSONS = (
    Measure.BUSY,
    Measure.LESSONS,
    Measure.UNPLACED,
    Measure.BLOCKS,
    Measure.BLOCK_LESSONS,
)


def offers(model: Model) -> dict[int, list[tuple[int, int]]]:
    """Return for each resource the event and the number of each choice that may pick it."""
    found = defaultdict(list)
    for number, event in enumerate(model.events):
        for choice, options in enumerate(event.choices):
            for resource in {resource for option in options for resource in option}:
                found[resource].append((number, choice))
    return dict(found)


def open_to_any(calendar: Calendar, events: Iterable[Event]) -> list[int]:
    """Return the slots that are not banned for all of some events."""
    banned = -1
    for event in events:
        banned &= event.banned_slots
    return [slot for slot in calendar.open if not banned >> slot & 1]


def _key(lesson_set: LessonSet) -> LessonSet:
    """A lesson set without what has no bearing on which lessons it holds."""
    return lesson_set._replace(is_class=False)
