"""Checks of the CP-SAT model against the plain scorer. The tests and a benchmark share them."""

import random
import warnings
from dataclasses import replace

from ilstq import Timetable
from ilstq.exact.build import assignment_of, model_of, timetable_of
from ilstq.exact.presolve import presolve
from ilstq.model.requirement import Block
from ilstq.model.scoring import score, violations_by_constraint
from ilstq.proofs.bounds import PartBounds
from ilstq.proofs.encoding import Encoding
from ilstq.proofs.solving import solve
from tests.analysis.tiny import feasible, tiny_school
from tests.schools import mixed_school, random_week, with_partner


def cost_when_fixed(model, timetable, **options):
    """The model's cost of a timetable, or None if it refuses it."""
    encoding = Encoding(model)
    for number, blocks in enumerate(assignment_of(timetable)):
        encoding.fix(number, blocks)
    outcome = solve(encoding, **options)
    assert not encoding.left_out
    assert outcome.status in ("optimal", "infeasible")
    return outcome.bound if outcome.solution else None


def check_tiny_school(seed):
    """Compare with brute force, with presolve and without. Return the optimum, if there is one.

    One of the feasible timetables is also fixed, in the whole model and in a part of it.
    """
    rng, school = random.Random(seed), tiny_school(seed)
    timetables = list(feasible(school))
    optimum = min((cost for cost, _ in timetables), default=None)
    plain = model_of(school)
    for model in plain, presolve(plain):
        outcome = solve(Encoding(model))
        if optimum is None:
            assert outcome.status == "infeasible"
            continue
        assert (outcome.status, outcome.bound) == ("optimal", optimum)
        found = score(timetable_of(school, list(outcome.solution.placements.values())))
        assert (found.hard, found.soft) == (0, optimum)

        cost, timetable = rng.choice(timetables)
        assert cost_when_fixed(model, timetable) == cost

        some = [number for number in range(len(model.events)) if rng.random() < 0.5]
        part = Encoding(model, some)
        for number in some:
            part.fix(number, assignment_of(timetable)[number])
        relaxed = solve(part)
        assert relaxed.status == "optimal"
        assert relaxed.bound <= cost
    return optimum


def exhausted_bounds(model):
    """The bounds once every part around every wish is solved."""
    bounds = PartBounds(model)
    wishes = {number: 10**9 for number, term in enumerate(model.terms) if not term.hard}
    while bounds.step(wishes):
        pass
    return bounds


def check_bounds(school):
    """Compare the bounds of a tiny school with all its feasible timetables."""
    model, timetables = presolve(model_of(school)), list(feasible(school))
    bounds = exhausted_bounds(model)
    assert bounds.total == min((cost for cost, _ in timetables), default=bounds.total)
    for _, timetable in timetables if bounds.least_costs else ():
        missed = violations_by_constraint(timetable)
        for wish, least in bounds.least_costs.items():
            term = model.terms[wish]  # it has the weights of all the constraints that are alike
            own_weight = school.constraints[term.constraint].weight
            assert missed[term.constraint].cost * term.weight >= least * own_weight


def random_timetable(school, rng):
    """Any blocks and picks, which may clash, overlap, overrun or stay out."""
    week, blocks, chosen = school.week, [], []
    for each in school.requirements:
        own, left = [], each.lessons
        while left:
            length = rng.randint(1, left)
            reach = [len(week.open) - rank for rank in week.ranks]
            reach = reach if week.overnight else week.longest_from
            starts = [slot for slot in week.open if reach[slot] >= length]
            own.append(Block(rng.choice(starts) if starts and rng.random() < 0.9 else None, length))
            left -= length
        names = [[*school.expand(choice.kind, ("*",)), None] for choice in each.choices]
        blocks.append(own)
        chosen.append([tuple(map(rng.choice, names)) for _ in own])
    return Timetable(school, blocks, chosen=chosen)


def check_larger_school(seed):
    """Check a random timetable of a school that is too large for brute force."""
    rng = random.Random(seed)
    week = random_week(rng, rng.choice([3, 4, 6]), most_days=3)
    week = replace(week, overnight=seed % 5 == 0)
    with warnings.catch_warnings(action="ignore"):
        school = mixed_school(seed, week)
        school = with_partner(school, rng) if rng.random() < 0.25 else school
    check_timetable(random_timetable(school, rng))


def check_timetable(timetable):
    """Fix a timetable in the model, with the rules that it breaks made wishes, and compare."""
    scored, plain = score(timetable), model_of(timetable.instance)
    if not scored.feasible:
        assert cost_when_fixed(plain, timetable) is None

    broken = violations_by_constraint(timetable)
    terms = (t._replace(hard=False) if t.constraint in broken else t for t in plain.terms)
    softened = replace(plain, terms=tuple(terms))
    for model in softened, presolve(softened):
        assert cost_when_fixed(model, timetable) == scored.cost
