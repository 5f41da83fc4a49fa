"""Steps that leave fewer terms to evaluate."""

from collections.abc import Hashable
from dataclasses import replace
from functools import cache

from ilstq.exact.calendar import Calendar
from ilstq.exact.counts import count_range, formula_range, gauge_range
from ilstq.exact.model import Event, LessonSet, Model, Term
from ilstq.exact.presolve.ties import links_events
from ilstq.model.terms import SAME_SLOT, Formula, Gauge


def merge_alike(model: Model) -> Model:
    """Merge equal terms on resources that have the same lessons, such as groups of one class.

    The merged term has the sum of their weights, and names the constraint of the first.
    """
    menus = {id(options): options for event in model.events for options in event.choices}
    offered = {resource for options in menus.values() for option in options for resource in option}

    @cache
    def plain(lessons: LessonSet) -> LessonSet:
        if lessons.resource in offered:
            return lessons
        return LessonSet(lessons.members, is_class=lessons.is_class)

    terms: list[Term] = []
    places: dict[Hashable, int] = {}
    for term in model.terms:
        formula = term.formula
        if term.lesson_set is None or formula.picks or formula.pairs:
            terms.append(term)
            continue
        lessons = plain(term.lesson_set)
        key = lessons, id(formula.gauges), formula.low, formula.high, formula.unit
        place = places.setdefault((key, term.hard, term.penalty), len(terms))
        if place == len(terms):
            terms.append(term if lessons == term.lesson_set else term._replace(lesson_set=lessons))
        else:
            terms[place] = terms[place]._replace(weight=terms[place].weight + term.weight)
    classes = tuple((number, plain(lessons)) for number, lessons in model.classes)
    return replace(model, terms=tuple(terms), classes=classes)


def drop_idle_terms(model: Model) -> Model:
    """Drop the terms, gauges, pairs and picks that cost nothing in any assignment that is left."""
    pruner = _Pruner(model)
    pruned = (pruner.prune(term) for term in model.terms if term.weight)
    return replace(model, terms=tuple(filter(None, pruned)))


class _Pruner:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.leader_of = {number: tie[0] for tie in model.ties for number in tie}
        self.known: dict[Hashable, Formula | None] = {}
        self.counting: dict[Hashable, bool] = {}
        self.gauges = {id(term.formula.gauges): term.formula.gauges for term in model.terms}
        self.interned = {gauges: gauges for gauges in self.gauges.values()}

    def prune(self, term: Term) -> Term | None:
        """Return the term without its idle parts, or None if that leaves nothing."""
        formula: Formula | None = term.formula
        if term.formula.picks:
            formula = self._with_fewer_picks(term.formula)
        elif term.formula.pairs:
            formula = self._with_fewer_pairs(term.formula)
        elif term.is_own:
            formula = self._with_fewer_gauges(term.formula, term.events[0])
        elif self._are_tied(*term.events) and links_events(self.model.calendar, term):
            formula = None
        if formula is None:
            return None
        return term if formula is term.formula else term._replace(formula=formula)

    def _are_tied(self, *events: int) -> bool:
        return len({self.leader_of.get(number, number) for number in events}) == 1

    def _with_fewer_picks(self, formula: Formula) -> Formula | None:
        picks = []
        for picked in formula.picks:
            options = self.model.events[picked.requirement].choices[picked.choice]
            key = id(options), picked[2:]
            if key not in self.counting:
                self.counting[key] = any(map(picked.amount, options))
            if self.counting[key]:
                picks.append(picked)
        if len(picks) == len(formula.picks):
            return formula
        formula = formula._replace(picks=tuple(picks))
        return None if _is_empty(formula) else formula

    def _with_fewer_pairs(self, formula: Formula) -> Formula | None:
        def is_idle(first: int, second: int) -> bool:
            return self._are_tied(first, second) and all(
                self._blocks_of(number) == (self.model.events[number].lessons,)
                for number in (first, second)
            )

        pairs = tuple(
            pair
            for pair in formula.pairs
            if not (pair.spacing == SAME_SLOT or pair.first == pair.second)
            or not is_idle(pair.first, pair.second)
        )
        if len(pairs) == len(formula.pairs):
            return formula
        formula = formula._replace(pairs=pairs)
        return None if _is_empty(formula) else formula

    def _with_fewer_gauges(self, formula: Formula, number: int) -> Formula | None:
        event, lengths = self.model.events[number], self._blocks_of(number)
        shape = event.lessons, event.cut_freely, event.longest, event.may_stay_out, event.irregular
        key = id(formula.gauges), formula.low, formula.high, formula.unit, shape, lengths
        if key not in self.known:
            gauges = _busy_gauges(self.model.calendar, formula, event, lengths)
            if gauges is None:
                self.known[key] = None
            else:
                self.known[key] = formula._replace(gauges=self.interned.setdefault(gauges, gauges))
        return self.known[key]

    def _blocks_of(self, number: int) -> tuple[int, ...]:
        """The lengths of an event's blocks if they are the same in every assignment, else none.

        Blocks that are not cut freely become one when they touch, whatever their `lengths`.
        """
        event = self.model.events[number]
        if event.cut_freely:
            return event.lengths
        moved = self.model.events[self.leader_of.get(number, number)].lengths
        return moved if len(moved) == 1 and event.lessons <= event.longest else ()


def _busy_gauges(
    calendar: Calendar, formula: Formula, event: Event, lengths: tuple[int, ...]
) -> tuple[Gauge, ...] | None:
    """The gauges of a formula on one event that can deviate, or None if the formula cannot."""
    ranges = [
        gauge_range(gauge, [count_range(calendar, event, c, lengths) for c in gauge.counts])
        for gauge in formula.gauges
    ]
    if not formula_range(formula, ranges)[1]:
        return None
    return tuple(gauge for gauge, (_, most) in zip(formula.gauges, ranges, strict=True) if most)


def _is_empty(formula: Formula) -> bool:
    if formula.pairs or formula.picks or any(gauge.counts for gauge in formula.gauges):
        return False
    return not formula_range(formula, [gauge_range(gauge, []) for gauge in formula.gauges])[1]
