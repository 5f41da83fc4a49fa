"""Plants a conflict in any school: a few rules that cannot hold, though counting misses that."""

import random
from dataclasses import replace

import ilstq
from ilstq import rules

ATTEMPTS = 200


def _some(rng, school, count):
    """The names of some requirements."""
    return rng.sample([each.name for each in school.requirements if each.lessons], count)


def _teacher(rng, school):
    """A teacher, and the number of their lessons."""
    teacher = rng.choice([each for each in school.resources if each.kind == "teacher"])
    return teacher.name, sum(school.requirements[m].lessons for m in school.attends[teacher])


def _named(school, slots):
    return [school.week.names(slot) for slot in slots]


def apart_but_together(rng, school):
    first, second = _some(rng, school, 2)
    days = school.week.days
    return [
        rules.Together(requirements=[first, second]),
        rules.AllowedSlots(requirements=first, slots=days[::2]),
        rules.AllowedSlots(requirements=second, slots=days[1::2]),
    ]


def circle_of_orders(rng, school):
    names = _some(rng, school, rng.randint(2, 5))
    pairs = zip(names, [*names[1:], names[0]], strict=True)
    return [rules.InOrder(requirements=pair) for pair in pairs]


def same_day_but_apart(rng, school):
    first, second, third = _some(rng, school, 3)
    return [
        rules.SameStart(requirements=[first, second], part="day"),
        rules.SameStart(requirements=[second, third], part="day"),
        rules.DaysApart(requirements=[first, third], min=1),
    ]


def day_with_a_gap(rng, school):
    """The teacher must begin and end a day, without a gap, but may not fill it."""
    (teacher, lessons), day = _teacher(rng, school), rng.choice(school.week.by_day)
    if lessons < 2 or len(day) < 3:
        return []
    return [
        rules.SlotsUsed(teachers=teacher, slots=_named(school, [day[0], day[-1]]), min=2),
        rules.IdlePeriods(teachers=teacher, max=0),
        rules.DailyLoad(teachers=teacher, max=len(day) - 1),
    ]


def too_few_rests(rng, school):
    """With a free period after every two lessons, the teacher's days are too few."""
    teacher, lessons = _teacher(rng, school)
    runs = (school.week.runs(day) for day in school.week.by_day)
    most = max(sum(len(run) - len(run) // 3 for run in day) for day in runs)
    if not 0 < (days := (lessons - 1) // most) < len(school.week.days):
        return []
    return [rules.InARow(teachers=teacher, max=2), rules.WorkingDays(teachers=teacher, max=days)]


def days_too_full(rng, school):
    """The teacher must come on more days than there are lessons to fill."""
    teacher, lessons = _teacher(rng, school)
    days = rng.randint(2, len(school.week.days))
    if not 0 < lessons // days < len(school.week.periods) - 1:
        return []
    return [
        rules.WorkingDays(teachers=teacher, min=days),
        rules.DailyLoad(teachers=teacher, min=lessons // days + 1),
    ]


KINDS = {
    kind.__name__.replace("_", " "): kind
    for kind in (
        apart_but_together,
        circle_of_orders,
        same_day_but_apart,
        day_with_a_gap,
        too_few_rests,
        days_too_full,
    )
}


def planted(school, kind, seed):
    """The school with a conflict of a kind, or None if counting finds each that is tried."""
    rng = random.Random(seed)
    for _ in range(ATTEMPTS):
        added = [replace(rule, name="planted") for rule in KINDS[kind](rng, school)]
        if added and not ilstq.check(changed := replace(school, rules=[*school.rules, *added])):
            return changed
    return None
