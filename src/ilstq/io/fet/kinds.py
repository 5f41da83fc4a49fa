"""FET's kinds of constraint as rules: the table, and nothing else.

A kind has a *scope*, which finds whom a constraint applies to, and *rows*, each of which may give a
rule. A row's setting is a constant, or a function of the constraint. The kinds that say which rooms
an activity may have act together, so `rooms` has those.
"""

from collections import Counter
from collections.abc import Callable, Iterable
from enum import Flag, auto
from itertools import combinations
from operator import attrgetter
from typing import Any, NamedTuple, TypeAlias

from ilstq.io.fet.constraint import Constraint
from ilstq.io.fet.data import Activity
from ilstq.io.fet.entry import MOST_INTEGER
from ilstq.io.fet.modes import Mode
from ilstq.model import rules
from ilstq.model.names import ALL
from ilstq.model.rule import Rule

Getter: TypeAlias = Callable[[Constraint], Any]

Scope: TypeAlias = Callable[[Constraint], dict[str, Any]]
"""Gives the fields of a rule that select. If one is empty, the constraint applies to nothing."""

Split: TypeAlias = Callable[[Constraint], Iterable[dict[str, Any]]]
"""Makes several rules of one row, by giving the fields in which they differ."""


class At(Flag):
    """The weights at which a row gives a rule. A kind without a soft row must be at 100%."""

    HARD = auto()
    SOFT = auto()
    ANY = HARD | SOFT


class Row(NamedTuple):
    """A rule with the constraint's weight, unless `hard` is among its settings."""

    rule: type[Rule]
    at: At
    when: Getter | None
    split: Split | None
    settings: dict[str, Any]


class Kind(NamedTuple):
    scope: Scope
    rows: tuple[Row, ...]
    modes: Mode = Mode.ANY


def _row(
    rule: type[Rule],
    at: At = At.HARD,
    when: Getter | None = None,
    split: Split | None = None,
    **settings: Any,
) -> Row:
    return Row(rule, at, when, split, settings)


def _number(tag: str) -> Getter:
    return lambda c: c.amount(tag)


def _least(tag: str, default: int | None = None) -> Getter:
    """A lower limit, which asks for nothing if it is not above 0."""

    def least(c: Constraint) -> int:
        if (number := c.amount(tag, default, low=-MOST_INTEGER)) <= 0:
            c.note(f"<{tag}> is not above 0, so it asks for nothing.")
        return max(number, 0)

    return least


def _most_days(c: Constraint) -> int:
    if not c.has(tag := "Max_Days_Per_Week"):
        c.note(f"<{tag}> is missing, so it allows every day, as in FET.")
    return c.amount(tag, len(c.data.days))


def _switch(tag: str, usual: bool) -> Getter:
    return lambda c: c.switch(tag, usual)


def _slots(tag: str) -> Getter:
    return lambda c: c.data.slots(c, tag)


def _names(activities: Iterable[Activity], least: int = 1) -> dict[str, Any]:
    names = tuple(dict.fromkeys(each.name for each in activities))
    return {"requirements": names if len(names) >= least else ()}


def _listed(least: int) -> Scope:
    return lambda c: _names(c.listed(least), least)


def _in_turn(*tags: str) -> Scope:
    def scope(c: Constraint) -> dict[str, Any]:
        if any(c.data.is_inactive(c.number(tag, low=-MOST_INTEGER)) for tag in tags):
            c.expect(tags)  # FET drops it before it looks at the other Ids
            return _names([])
        active = [each for tag in tags if (each := c.activity(tag))]
        if len(set(active)) < len(active):
            raise c.error("it names an activity twice")
        return _names(active, len(tags))

    return scope


def _filtered(c: Constraint) -> dict[str, Any]:
    return _names(c.filtered())


def _components(c: Constraint) -> dict[str, Any]:
    return _names(c.filtered(c.number("Component_Number", low=1)))


def _tagged(who: Scope, *fields: str) -> Scope:
    """Narrows some people's lessons to those with a tag. They must have lessons with each tag."""

    def scope(c: Constraint) -> dict[str, Any]:
        people, tags = who(c), tuple(c.name(field, c.data.tags) for field in fields)
        if len(set(tags)) < len(tags):
            raise c.error("it names a tag twice")
        ((field, name),) = people.items()
        key, own = ("teacher", "teachers") if field == "teachers" else ("students", "students")
        found = (c.data.matching(tag=tag, **{key: "" if name is ALL else name}) for tag in tags)
        is_met = all(any(getattr(each, own) for each in activities) for activities in found)
        return people | {"tags": tags if is_met else ()}

    return scope


def _each_day(c: Constraint) -> Iterable[dict[str, Any]]:
    return ({"days": (day,)} for day in c.data.days)


def _each_real_day(c: Constraint) -> Iterable[dict[str, Any]]:
    return ({"days": (day,)} for day in c.data.runs.real)


def _each_four_halves(c: Constraint) -> Iterable[dict[str, Any]]:
    """The exception allows a run of four that starts in an afternoon."""
    halves = list(c.data.days)
    step = 2 if c.flag("Allow_Afternoon_Morning_Afternoon_Morning_Exception", False) else 1
    return ({"days": halves[first : first + 4]} for first in range(0, len(halves) - 3, step))


def _real_days(c: Constraint) -> Any:
    """The `days` of a rule that counts real days. Where days are whole, it needs none."""
    return c.data.runs.real if c.data.runs.mode is Mode.MORNINGS_AFTERNOONS else None


def _each_pair(c: Constraint) -> Iterable[dict[str, Any]]:
    pairs = combinations(c.listed(2), 2)
    return (_names(pair) for pair in pairs if pair[0] != pair[1])


def _each_pair_if_repeated(c: Constraint) -> Iterable[dict[str, Any]]:
    """FET charges twice for an activity that is listed twice."""
    return _each_pair(c) if len(set(c.ids)) < len(c.ids) else [{}]


def _each_overlap(c: Constraint) -> Iterable[dict[str, Any]]:
    """To FET, an activity that is listed twice also overlaps itself."""
    yield from _each_pair(c)
    for one, other in combinations(c.listed(2), 2):
        if one == other:
            yield _names([one]) | {"max": 0}


def _each_repeat(c: Constraint) -> Iterable[dict[str, Any]]:
    """FET charges twice for a time that is listed twice."""
    times: Counter[object] = Counter(_AWAY(c))
    while times:
        yield {"slots": tuple(times)}
        times -= Counter(times.keys())


def _must_touch(c: Constraint) -> bool:
    return c.flag("Consecutive_If_Same_Day", True)


def _must_be_consecutive(c: Constraint) -> bool:
    return _must_touch(c) and _MIN_DAYS(c) > 0


def _only_two_a_day(c: Constraint) -> bool:
    """Without a distance, FET asks only that the week has room for all at two a day."""
    count = len(c.listed(2))
    if not _MIN_DAYS(c):
        return count > 2 * len(c.data.runs.real)
    return count > 2 and not _must_touch(c) and c.weight() is not None


def _same_start(**settings: Any) -> tuple[Row, ...]:
    soft = _row(rules.SameStart, At.SOFT, split=_each_pair_if_repeated, **settings)
    return _row(rules.SameStart, **settings), soft


def _span_allowance(c: Constraint) -> int:
    """FET grants the exception to teachers alone."""
    is_teacher = c.kind.startswith("Teacher")
    return int(is_teacher and c.switch("Allow_One_Day_Exception_of_Plus_One", False))


def _at_any_weight(what: str) -> Getter:
    """The name of a must that a wish brings with it, which a user would not expect."""
    return lambda c: f"{c.label()}; at any weight, {what}"


def _real_day_count(c: Constraint) -> int:
    return len(c.data.runs.real)


def _needs_every_day(c: Constraint) -> bool:
    return not c.flag("Allow_Empty_Days", c.kind.startswith("Teacher"))


_PEOPLE: dict[str, Scope] = {
    "Teacher": lambda c: {"teachers": c.name("Teacher", c.data.teachers)},
    "Teachers": lambda _: {"teachers": ALL},
    "StudentsSet": lambda c: {"classes": c.name("Students", c.data.sets)},
    "Students": lambda _: {"classes": ALL},
}

# These count apart from idle_periods and working_days, so that a user can weigh those as wishes.
_GAPS: dict[str, Any] = {"counts_as": "gap_limits", "max": _number("Max_Gaps"), "excuse": True}
_NO_GAPS: dict[str, Any] = _GAPS | {"max": 0}
_DAYS: dict[str, Any] = {"counts_as": "day_limits"}

_HOURS, _IN_A_ROW = _number("Maximum_Hours_Daily"), _number("Maximum_Hours_Continuously")
_LATE = _number("Max_Beginnings_At_Second_Hour")
_MIN_DAYS, _REST = _least("MinDays"), _least("Minimum_Resting_Hours", 0)
_MORNINGS, _AFTERNOONS = attrgetter("data.runs.mornings"), attrgetter("data.runs.afternoons")
_TERMS = attrgetter("data.runs.terms")
_AWAY = _slots("Not_Available_Time")

_LOADS = {
    "MaxHoursDaily": (
        _row(rules.DailyLoad, max=_HOURS),
        _row(rules.DailyLoad, At.SOFT, split=_each_day, max=_HOURS, penalty="step"),
    ),
    "MaxHoursContinuously": (
        _row(rules.InARow, max=_IN_A_ROW),
        _row(rules.InARow, At.SOFT, max=_IN_A_ROW, once=True),
    ),
}
_OF_ANYONE = _LOADS | {
    "MaxGapsPerWeek": (_row(rules.IdlePeriods, **_GAPS),),
    "MaxGapsPerDay": (_row(rules.IdlePeriods, daily=True, **_GAPS),),
    "MaxDaysPerWeek": (_row(rules.WorkingDays, max=_most_days, **_DAYS),),
    "IntervalMaxDaysPerWeek": (
        _row(rules.WorkingDays, max=_most_days, days=Constraint.interval, **_DAYS),
    ),
    "MaxHoursDailyInInterval": (_row(rules.DailyLoad, max=_HOURS, days=Constraint.interval),),
    "MinHoursDaily": (
        _row(rules.DailyLoad, min=_number("Minimum_Hours_Daily")),
        _row(
            rules.WorkingDays, when=_needs_every_day, min=_real_day_count, days=_real_days, **_DAYS
        ),
    ),
    "MaxSpanPerDay": (_row(rules.DaySpan, max=_number("Max_Span"), allowance=_span_allowance),),
}
_OF_WHOLE_DAYS = {
    "MinRestingHours": (
        _row(rules.Rest, when=_REST, min=_REST, circular=_switch("Circular", True)),
    ),
}
_REAL_LOAD = (
    _row(rules.DailyLoad, max=_HOURS, days=_real_days),
    _row(rules.DailyLoad, At.SOFT, split=_each_real_day, max=_HOURS, penalty="step"),
)
_OF_HALF_DAYS = {
    "MaxHoursDailyRealDays": _REAL_LOAD,
    "MaxRealDaysPerWeek": (_row(rules.WorkingDays, max=_most_days, days=_real_days, **_DAYS),),
    "MaxMorningsPerWeek": (
        _row(rules.WorkingDays, max=_number("Max_Mornings_Per_Week"), days=_MORNINGS, **_DAYS),
    ),
    "MaxAfternoonsPerWeek": (
        _row(rules.WorkingDays, max=_number("Max_Afternoons_Per_Week"), days=_AFTERNOONS, **_DAYS),
    ),
    "MaxThreeConsecutiveDays": (_row(rules.WorkingDays, split=_each_four_halves, max=3, **_DAYS),),
    "MinHoursPerMorning": (
        _row(rules.DailyLoad, min=_number("Minimum_Hours_Per_Morning"), days=_MORNINGS),
        _row(
            rules.WorkingDays,
            when=lambda c: not c.flag("Allow_Empty_Mornings", c.kind.startswith("Teacher")),
            min=_real_day_count,
            days=_MORNINGS,
            **_DAYS,
        ),
    ),
    "MinRestingHoursBetweenMorningAndAfternoon": (
        _row(rules.Rest, when=_REST, min=_REST, days=_MORNINGS),
    ),
}
_OF_TEACHERS_HALF_DAYS = {
    "MinRealDaysPerWeek": (
        _row(rules.WorkingDays, min=_number("Minimum_Days_Per_Week"), days=_real_days, **_DAYS),
    ),
    "MaxZeroGapsPerAfternoon": (_row(rules.IdlePeriods, **_NO_GAPS, days=_AFTERNOONS),),
}
_OF_TEACHERS = {
    "MinDaysPerWeek": (_row(rules.WorkingDays, min=_number("Minimum_Days_Per_Week"), **_DAYS),),
}
_OF_STUDENTS = {
    "EarlyMaxBeginningsAtSecondHour": (
        _row(rules.StartEarly, max=_LATE, excuse=True),
        _row(rules.StartEarly, when=lambda c: _LATE(c) > 1, max=1, daily=True, excuse=True),
    ),
}

_PINNED, _OPEN = attrgetter("pinned"), attrgetter("starts")
_START: dict[str, Any] = {"starts": True, "penalty": "step"}
_STARTS = _row(rules.AllowedSlots, At.ANY, slots=_slots("Preferred_Starting_Time"), **_START)
_SLOTS = _row(rules.AllowedSlots, At.ANY, slots=_slots("Preferred_Time_Slot"))
_GROUPED = _row(rules.BackToBack, At.ANY, penalty="step")
_SELECTED = _slots("Selected_Time_Slot")
_ENDS = _row(rules.EndsDay), _row(rules.EndsDay, At.SOFT, penalty="step")
_ANY, _SOME = _listed(1), _listed(2)
_ONE, _TWO = _in_turn("Activity_Id"), _in_turn("First_Activity_Id", "Second_Activity_Id")
_THREE = _in_turn("First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id")

_TABLE: dict[str, tuple[Any, ...]] = {
    "TeacherNotAvailableTimes": (_PEOPLE["Teacher"], _row(rules.Unavailable, slots=_AWAY)),
    "StudentsSetNotAvailableTimes": (_PEOPLE["StudentsSet"], _row(rules.Unavailable, slots=_AWAY)),
    "RoomNotAvailableTimes": (
        lambda c: {"rooms": tuple({c.name("Room", c.data.rooms)} - c.data.virtual)},
        _row(rules.Unavailable, slots=_AWAY),
        _row(rules.Unavailable, At.SOFT, split=_each_repeat, slots=_AWAY),
    ),
    "ActivityPreferredStartingTime": (
        _ONE,
        _row(rules.Pin, when=_PINNED, slots=_PINNED),
        _row(rules.AllowedSlots, when=lambda c: not c.pinned, slots=_OPEN, **_START),
        _row(rules.AllowedSlots, At.SOFT, slots=_OPEN, **_START),
    ),
    "ActivityPreferredStartingTimes": (_ONE, _STARTS),
    "ActivitiesPreferredStartingTimes": (_filtered, _STARTS),
    "SubactivitiesPreferredStartingTimes": (_components, _STARTS),
    "ActivityPreferredTimeSlots": (_ONE, _SLOTS),
    "ActivitiesPreferredTimeSlots": (_filtered, _SLOTS),
    "SubactivitiesPreferredTimeSlots": (_components, _SLOTS),
    # At any weight, two on one day may have to touch, and three are too many. Three cannot all
    # touch each other, so one of those two rules is enough.
    "MinDaysBetweenActivities": (
        _SOME,
        _row(rules.DaysApart, At.ANY, _MIN_DAYS, min=_MIN_DAYS, days=_real_days),
        _row(
            rules.BackToBack,
            At.SOFT,
            _must_be_consecutive,
            name=_at_any_weight("two on one day must be consecutive"),
            hard=True,
            daily=True,
            days=_real_days,
        ),
        _row(
            rules.PerDay,
            At.ANY,
            _only_two_a_day,
            name=_at_any_weight("FET allows only two on one day"),
            hard=True,
            max=2,
            starts=True,
            group=True,
            days=_real_days,
        ),
    ),
    "MaxDaysBetweenActivities": (
        _SOME,
        _row(rules.DaysApart, At.ANY, max=_number("MaxDays"), days=_real_days),
    ),
    "MinGapsBetweenActivities": (
        _SOME,
        _row(rules.PeriodsApart, min=_number("MinGaps")),
        _row(rules.PeriodsApart, At.SOFT, min=_number("MinGaps"), starts=True),
    ),
    "ActivitiesSameStartingTime": (_SOME, *_same_start()),
    "ActivitiesSameStartingDay": (_SOME, *_same_start(part="day")),
    "ActivitiesSameStartingHour": (_SOME, *_same_start(part="period")),
    "ActivitiesNotOverlapping": (
        _SOME,
        _row(rules.AtOnce),
        # FET charges each pair, where AtOnce would charge each lesson past the first.
        _row(rules.AtOnce, At.SOFT, split=_each_overlap),
    ),
    "TwoActivitiesConsecutive": (
        _TWO,
        _row(rules.BackToBack, At.ANY, ordered=True, penalty="step"),
    ),
    "TwoActivitiesGrouped": (_TWO, _GROUPED),
    "ThreeActivitiesGrouped": (_THREE, _GROUPED),
    "TwoActivitiesOrdered": (_TWO, _row(rules.InOrder, At.ANY, penalty="step")),
    "TwoActivitiesOrderedIfSameDay": (
        _TWO,
        _row(rules.InOrder, At.ANY, daily=True, penalty="step"),
    ),
    "ActivityEndsStudentsDay": (_ONE, *_ENDS),
    "ActivitiesEndStudentsDay": (_filtered, *_ENDS),
    "ActivitiesOccupyMaxTimeSlotsFromSelection": (
        _ANY,
        _row(rules.SlotsUsed, slots=_SELECTED, max=_number("Max_Number_of_Occupied_Time_Slots")),
    ),
    "ActivitiesOccupyMinTimeSlotsFromSelection": (
        _ANY,
        _row(rules.SlotsUsed, slots=_SELECTED, min=_least("Min_Number_of_Occupied_Time_Slots")),
    ),
    "ActivitiesMaxSimultaneousInSelectedTimeSlots": (
        _ANY,
        _row(rules.AtOnce, slots=_SELECTED, max=_number("Max_Number_of_Simultaneous_Activities")),
    ),
    "ActivitiesSameRoomIfConsecutive": (_SOME, _row(rules.SameChoice, touching=True)),
    "ActivitiesOccupyMaxDifferentRooms": (
        _SOME,
        _row(rules.SameChoice, max=_number("Max_Number_of_Different_Rooms")),
    ),
}

_OF_TERMS = {
    "ActivitiesMaxInATerm": _row(
        rules.PerDay,
        max=_number("Max_Number_of_Activities_in_A_Term"),
        starts=True,
        group=True,
        days=_TERMS,
    ),
    "ActivitiesOccupyMaxTerms": _row(
        rules.SlotsUsed, max=_number("Max_Number_of_Occupied_Terms"), days=_TERMS
    ),
}


def _kinds() -> dict[str, Kind]:
    kinds = {name: Kind(scope, tuple(rows)) for name, (scope, *rows) in _TABLE.items()}
    kinds |= {name: Kind(_ANY, (row,), Mode.TERMS) for name, row in _OF_TERMS.items()}
    halves = Mode.MORNINGS_AFTERNOONS
    for who, scope in _PEOPLE.items():
        own, each = (_OF_TEACHERS, "teacher") if "Teacher" in who else (_OF_STUDENTS, "class")
        for name, rows in (_OF_ANYONE | own).items():
            kinds[who + name] = Kind(scope, rows)
        for name, rows in _OF_WHOLE_DAYS.items():
            kinds[who + name] = Kind(scope, rows, Mode.WHOLE_DAYS)
        if "Students" in who:  # FET has this for teachers' half days, but not for theirs
            span = f"{who}MaxSpanPerDay"
            kinds[span] = kinds[span]._replace(modes=Mode.WHOLE_DAYS)
        own = _OF_TEACHERS_HALF_DAYS if "Teacher" in who else {}
        for name, rows in (_OF_HALF_DAYS | own).items():
            kinds[who + name] = Kind(scope, rows, halves)
        tagged = _tagged(scope, "Activity_Tag")
        kinds[f"{who}ActivityTagMaxHoursDailyRealDays"] = Kind(tagged, _REAL_LOAD, halves)
        for name, rows in _LOADS.items():
            kinds[f"{who}ActivityTag{name}"] = Kind(tagged, rows)
        kinds[f"{who}MinGapsBetweenOrderedPairOfActivityTags"] = Kind(
            _tagged(scope, "First_Activity_Tag", "Second_Activity_Tag"),
            (_row(rules.PeriodsApart, min=_number("MinGaps"), ordered=True, each=each),),
        )
    return kinds


KINDS = _kinds()
