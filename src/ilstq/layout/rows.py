"""Numbers the rows of the timetable: the sets of lessons that terms look at, and the events."""

from collections import defaultdict
from itertools import chain

from ilstq.exact.model import LessonSet, Model, Option
from ilstq.layout.meets import Group, Meets
from ilstq.model import limits


class Rows:
    """Row 0 stands for none. Classes come first, then the other sets of lessons, then the events.

    Attributes:
        row_of: The row of each set that a lesson may occupy.
        classes: The number of rows that are those of classes.
        resource_rows, count: The number of rows before those of events, and in all, with row 0.
        uses: For each group, the rows that all its meets occupy.
        pickable: The rows that a meet may occupy through a pick.
    """

    def __init__(self, model: Model, meets: Meets) -> None:
        self.model = model
        self._sets_of_resource: dict[int, list[LessonSet]] = defaultdict(list)
        sets_of_event: dict[int, list[LessonSet]] = defaultdict(list)
        for lessons in sorted(_watched_sets(model), key=lambda lessons: lessons.members):
            for number in lessons.members:
                sets_of_event[number].append(lessons)
            if lessons.resource is not None:
                self._sets_of_resource[lessons.resource].append(lessons)

        held: list[list[LessonSet]] = []
        offered: dict[LessonSet, None] = {}
        menus_seen = set[int]()
        for group in meets.groups:
            held.append([each for number in group.events for each in sets_of_event[number]])
            for number in group.events:
                for options in model.events[number].choices:
                    if len(options) == 1:
                        held[-1] += self.sets_joined(number, options[0])
                    elif id(options) not in menus_seen:
                        menus_seen.add(id(options))
                        offered.update(dict.fromkeys(self._sets_of(*options)))
            if not held[-1]:  # a meet is found through its rows, so it needs one
                held[-1].append(LessonSet(group.events))

        # Rows are numbered by first use, so that names without lessons change nothing.
        used = dict.fromkeys(chain(*held, offered))
        classes = [lessons for lessons in used if lessons.is_class]
        in_order = dict.fromkeys(chain(classes, used))
        self.row_of = {lessons: row for row, lessons in enumerate(in_order, 1)}
        self.classes = len(classes)
        self.resource_rows = len(in_order) + 1
        self.count = self.resource_rows + len(meets.groups)
        limits.at_most(
            "resources, requirements and sets of lessons", self.count, limits.ROWS_OF_CORE
        )
        self.uses = [sorted(self.row_of[lessons] for lessons in sets) for sets in held]
        self.pickable = {self.row_of[lessons] for lessons in offered}

    def of_group(self, group: Group) -> int:
        return self.resource_rows + group.number

    def sets_joined(self, event: int, option: Option) -> list[LessonSet]:
        """Return the sets that a block of an event joins with a pick, whole resources first."""
        joined = (lessons for lessons in self._sets_of(option) if lessons.takes_picks_of(event))
        return sorted(joined, key=lambda lessons: lessons.seen is not None)

    def _sets_of(self, *options: Option) -> list[LessonSet]:
        resources = chain.from_iterable(options)
        return [each for resource in resources for each in self._sets_of_resource.get(resource, ())]


def _watched_sets(model: Model) -> dict[LessonSet, None]:
    """The classes, the sets that counts look at, and each event whose lessons may overlap."""
    sets = dict.fromkeys(lessons for _, lessons in model.classes)
    for term in model.terms:
        if term.lesson_set is not None and any(gauge.counts for gauge in term.formula.gauges):
            sets[term.lesson_set] = None
    for number, event in enumerate(model.events):
        if event.irregular:
            sets[LessonSet((number,))] = None
    return sets
