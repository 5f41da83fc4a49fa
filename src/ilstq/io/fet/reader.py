"""Reads a FET file as a school."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from ilstq.io.fet import rooms
from ilstq.io.fet.constraint import PREFIX, ROOM_LOCK, TIME_LOCK, Constraint, constraints_in
from ilstq.io.fet.data import Activity, Data
from ilstq.io.fet.entry import MOST_INTEGER, Entry
from ilstq.io.fet.kinds import KINDS, At, Kind
from ilstq.model import limits, rules
from ilstq.model.errors import InputError, plural, quote
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.requirement import Choice, Requirement
from ilstq.model.rule import Rule
from ilstq.model.week import Week

MOST_RULES = 200_000

_BASIC = "BasicCompulsoryTime", "BasicCompulsorySpace"
_BREAKS = "BreakTimes"

# FET keeps only the first of the constraints of these kinds that agree in these tags.
_SAME_IF = {
    **dict.fromkeys((*_BASIC, _BREAKS), ()),
    "TeacherNotAvailableTimes": ("Teacher",),
    "StudentsSetNotAvailableTimes": ("Students",),
}
_LOCKS = {TIME_LOCK: ("Day", "Hour"), ROOM_LOCK: ("Room",)}
_MIN_DAYS = "MinDaysBetweenActivities"

# FET turns these tags of its version 4 into a weight, in a way that differs from kind to kind.
_OLD_WEIGHTS = "Weight", "Compulsory"

_HARD: dict[str, Any] = {"weight": 1, "hard": True}
_BASIC_RULES = (
    rules.NoClashes(classes=ALL, teachers=ALL, name=PREFIX + _BASIC[0], **_HARD),
    rules.NoClashes(rooms=ALL, name=PREFIX + _BASIC[1], **_HARD),
    rules.Placed(**_HARD),
    # These cost nothing until the user weighs them.
    rules.IdlePeriods(teachers=ALL, excuse=True, weight=0),
    rules.WorkingDays(teachers=ALL, max=0, weight=0),
)
_IMPLIED = rules.Blocks, rules.Choose, rules.Capacity  # the hard rules that requirements stand for
_EACH_ALONE = rules.AllowedSlots, rules.Pin, rules.EndsDay, rules.Choose


def read(root: Entry, name: str, file: bytes, *, skip_unsupported: bool = False) -> Instance:
    """The school in a parsed `<fet>`, which `file` is the content of."""
    reader = _Reader(root)
    data = reader.data
    if reader.unsupported:
        kinds = [f"{kind} ({count})" for kind, count in sorted(reader.unsupported.items())]
        total = plural(reader.unsupported.total(), "constraint")
        if not skip_unsupported:
            raise InputError(
                f"ilstq does not support {total}: {', '.join(kinds)}. "
                "To go on without them, use --skip-unsupported"
            )
        root.account.note(f"Left out {total} that ilstq does not support: {', '.join(kinds)}.")
    requirements = list(map(reader.requirement, data.activities))
    choosers = {each.name for each in requirements if each.choices}
    return Instance(
        reader.week,
        requirements,
        [*_BASIC_RULES, *_behaviours(data), *reader.rules(choosers)],
        name=name,
        classes=list(data.sets),
        teachers=list(data.teachers),
        rooms=list(data.capacities),
        weights={rule.TERM: _HARD["weight"] for rule in _IMPLIED},
        standard_rules=False,
        notes=tuple(root.account.notes()),
        groups=data.groups,
        capacities={room: most for room, most in data.capacities.items() if most < limits.COUNT},
        fet_file=file,
    )


def _behaviours(data: Data) -> Iterator[Rule]:
    """The limits on the real days on which teachers work both halves."""
    limits_of = data.runs.both_halves(data.teachers)
    for most in sorted(set(limits_of.values())):
        teachers = [name for name, days in limits_of.items() if days == most]
        name = "Mornings_Afternoons_Behavior"
        yield rules.BothHalves(teachers=teachers, max=most, name=name, **_HARD)


class _Reader:
    """Turns constraints into drafts of rules, and counts those that it cannot."""

    def __init__(self, root: Entry) -> None:
        self.data = Data(root)
        self.week = Week(list(self.data.days), list(self.data.hours))
        self.rooms = rooms.Rooms(self.data)
        self.unsupported: Counter[str] = Counter()
        self._drafts: list[tuple[type[Rule], dict[str, Any]]] = []
        self._compared: set[str] = set()
        self._seen: set[Hashable] = set()
        # Breaks come first, as locks depend on them.
        for node in sorted(constraints_in(root), key=lambda node: node.tag != PREFIX + _BREAKS):
            c = Constraint(node, self.data, self.week)
            if not self._counts(c):
                c.skip()
            elif (why := self._add(c)) is not None:
                self.unsupported[node.tag + why] += 1
                c.skip()

    def requirement(self, each: Activity) -> Requirement:
        room = self.rooms.of(each, compared=each.name in self._compared)
        for wish in self.rooms.priced(each) if isinstance(room, Choice) else ():
            fields = {"among": wish.rooms, "weight": wish.weight, "name": wish.label}
            fields |= {"requirements": (each.name,), "penalty": "step"}
            self._drafts.append((rules.Choose, fields))
        return Requirement(
            each.students,
            each.teachers,
            each.duration,
            subject=each.subject,
            rooms=room if isinstance(room, str) else (),
            choices=[room] if isinstance(room, Choice) else (),
            blocks=(each.duration,) if each.duration > 1 else (),
            name=each.name,
            tags=each.tags,
            size=each.size,
        )

    def rules(self, choosers: set[str]) -> Iterator[Rule]:
        """The drafts as rules. Those that say the same of different activities become one."""
        merged: dict[Any, dict[str, None]] = {}
        times: Counter[Hashable] = Counter()
        for rule, fields in self._drafts:
            if rule in _EACH_ALONE:
                names = fields.pop("requirements")
                key = rule, tuple(fields.items())
                number = times.setdefault(key, 0)
                if not merged.get((key, number), {}).keys().isdisjoint(names):
                    number = times[key] = number + 1  # what is said twice costs twice
                merged.setdefault((key, number), {}).update(dict.fromkeys(names))
            elif rule is not rules.SameChoice or not choosers.isdisjoint(fields["requirements"]):
                yield rule(**fields)
        for ((kind, settings), _), names in merged.items():
            yield kind(requirements=tuple(names), **dict(settings))

    def _counts(self, c: Constraint) -> bool:
        """Whether FET heeds a constraint: it is active, and repeats no earlier one."""
        is_active = c.is_active()
        if c.kind in _SAME_IF:
            key: Hashable = tuple(c.text(tag, "") for tag in _SAME_IF[c.kind])
        elif c.kind == _MIN_DAYS:
            days = c.number("MinDays", 0, low=-MOST_INTEGER)
            ids = tuple(c.integer("Activity_Id", text) for text in c.texts("Activity_Id"))
            key = c.percent(), ids, days, c.flag("Consecutive_If_Same_Day", True)
        elif c.node.tag in _LOCKS and is_active and not c.is_open_start:
            place = (c.text(tag, "") for tag in _LOCKS[c.node.tag])
            key = c.percent(), c.number("Activity_Id"), *place
        else:
            return is_active
        if (c.kind, key) not in self._seen:
            self._seen.add((c.kind, key))
            return is_active
        if is_active:
            whose = [f" for {quote(c.text(tag))}" for tag in _SAME_IF.get(c.kind, ())]
            what = "a second" if c.kind in _SAME_IF else "an exact repeat of a"
            c.account.note(f"As in FET, {what} {c.node.tag}{''.join(whose)} is ignored.")
        return False

    def _add(self, c: Constraint) -> str | None:
        """Returns what to say after the constraint's kind if it is not supported, else None."""
        if not (c.kind in rooms.KINDS or c.kind in KINDS or c.kind in (*_BASIC, _BREAKS)):
            return ""
        if c.kind in KINDS and self.data.runs.mode not in KINDS[c.kind].modes:
            return " in this mode"
        if old := next(filter(c.has, _OLD_WEIGHTS), None):
            return f" with <{old}>"
        if c.kind in rooms.KINDS:
            return self._add_wish(c)
        if c.kind in _BASIC and not c.has("Weight_Percentage"):
            return None
        rows = KINDS[c.kind].rows if c.kind in KINDS else ()
        if c.weight() is not None and not any(At.SOFT in row.at for row in rows):
            if not c.has_percent():
                raise c.error("its <Weight_Percentage> must be 100")
            return " below 100%"
        if c.kind == _BREAKS:
            closed = self.data.slots(c, "Break_Time")
            self.week = Week(self.week.days, self.week.periods, closed=closed)
        elif c.kind in KINDS:
            self._add_drafts(c)
        return None

    def _add_wish(self, c: Constraint) -> str | None:
        activities = rooms.KINDS[c.kind](c)
        wish = rooms.wish_of(c, activities)
        if activities and not self.data.virtual.isdisjoint(wish.rooms):
            return " with a virtual room"
        for each in activities:
            self.rooms.wishes[each.name].append(wish)
        return None

    def _add_drafts(self, c: Constraint) -> None:
        for rule, fields in _drafts(c, KINDS[c.kind]):
            self._drafts.append((rule, fields))
            limits.at_most("rules", len(self._drafts), MOST_RULES)
            if rule is rules.SameChoice:
                self._compared.update(fields["requirements"])


def _drafts(c: Constraint, kind: Kind) -> Iterator[tuple[type[Rule], dict[str, Any]]]:
    """Every row is worked out, used or not, so that every tag is checked."""
    scope, weight, label = kind.scope(c), c.weight(), c.label()
    for row in kind.rows:
        fields = {key: each(c) if callable(each) else each for key, each in row.settings.items()}
        is_wanted = row.when is None or row.when(c)
        if not (is_wanted and (At.HARD if weight is None else At.SOFT) in row.at):
            continue
        fields |= _HARD if weight is None or "hard" in fields else {"weight": weight}
        if fields["weight"] and all(scope.values()):
            parts: Iterable[dict[str, Any]] = row.split(c) if row.split else [{}]
            yield from ((row.rule, {"name": label} | scope | fields | part) for part in parts)
