"""The rules of a school. Each `deviation` is the plain definition that the core must match.

A rule's `days` are the stretches of time that it looks at. Each is a day's name or any list of
slots, and the default is every day of the week.
"""

from ilstq.model.names import ALL
from ilstq.model.rule import Rule
from ilstq.model.rules.choices import Capacity, Choose, SameChoice, Workload
from ilstq.model.rules.days import (
    BothHalves,
    DailyLoad,
    DayCost,
    DaySpan,
    FirstPeriods,
    IdlePeriods,
    InARow,
    Lunch,
    NoClashes,
    Rest,
    StartEarly,
    Unavailable,
    WorkingDays,
)
from ilstq.model.rules.fitted import EarlyStart, EvenDays
from ilstq.model.rules.lessons import (
    AllowedSlots,
    AtOnce,
    BlockCount,
    Blocks,
    Doubles,
    PerDay,
    Pin,
    Placed,
    SlotsUsed,
    Splits,
    Together,
)
from ilstq.model.rules.relations import (
    BackToBack,
    DaysApart,
    EndsDay,
    InOrder,
    PeriodsApart,
    SameStart,
)

RULES = (
    *(NoClashes, Unavailable, IdlePeriods, WorkingDays, DailyLoad, InARow, StartEarly),
    *(Lunch, DaySpan, Rest, BothHalves, DayCost),
    *(Placed, PerDay, Doubles, Blocks, BlockCount, Splits, AllowedSlots, Pin, Together),
    *(AtOnce, SlotsUsed),
    *(DaysApart, PeriodsApart, SameStart, BackToBack, InOrder, EndsDay),
    *(Choose, SameChoice, Capacity, Workload),
)

__all__ = [
    "ALL",
    "AllowedSlots",
    "AtOnce",
    "BackToBack",
    "BlockCount",
    "Blocks",
    "BothHalves",
    "Capacity",
    "Choose",
    "DailyLoad",
    "DayCost",
    "DaySpan",
    "DaysApart",
    "Doubles",
    "EarlyStart",
    "EndsDay",
    "EvenDays",
    "FirstPeriods",
    "IdlePeriods",
    "InARow",
    "InOrder",
    "Lunch",
    "NoClashes",
    "PerDay",
    "PeriodsApart",
    "Pin",
    "Placed",
    "Rest",
    "Rule",
    "SameChoice",
    "SameStart",
    "SlotsUsed",
    "Splits",
    "StartEarly",
    "Together",
    "Unavailable",
    "WorkingDays",
    "Workload",
]
