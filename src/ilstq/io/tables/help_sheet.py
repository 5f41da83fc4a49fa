"""What a school's workbook says about itself."""

import inspect
from collections.abc import Iterator

from ilstq.io.tables import layout
from ilstq.io.tables.phrases import PHRASES
from ilstq.model.rule import RequirementRule, ResourceRule, forms_of

INTROS = {
    "week": "The week and other settings. Then run: ilstq solve school.xlsx -o timetable.html",
    "lessons": "One row for each subject of a class. Only class, teacher and lessons are needed. "
    "The Help sheet explains the rest.",
    "availability": "When someone can NOT have lessons, as in: Mon 1-3; Fri. "
    "With a weight it is only a wish.",
    "rules": "Further rules; the Help sheet lists them. With a weight a rule is only a wish.",
    "groups": "Optional. Each row is one way to split a class, as 7A into: 7A boys + 7A girls",
    "teachers": "Optional. Give teachers a kind, as coach, and a lesson may ask for: any coach",
    "rooms": "Optional. Give rooms a kind, such as lab, and a lesson may ask for: any lab",
}
HEADER = "topic", "where", "meaning"
_TOPICS = [
    ("several names", "", "Put ' + ' between them, with the spaces: 7A + 7B. A dash means none."),
    ("odd names", "", 'A name in double quotes is taken exactly as it is: "Art + Design".'),
    ("everyone", "", "On the Availability and Rules sheets, * is every class, teacher or room."),
    ("slots", "", "Mon 1-3, 5; Tue; * 6 is periods 1, 2, 3 and 5 of Monday, all of Tuesday, and "
     "period 6 of every day."),
    ("lessons", "Lessons", "Periods a week."),
    ("a choice", "Lessons", "As the room or teacher: Lab 1 or Lab 2, or a kind: any lab. Add "
     "(same) for one all week, (optional) if it may go without, and (cost 2) to a second best."),
    ("max per day", "Lessons", "The most lessons of this row in one day. Empty: no limit."),
    ("doubles", "Lessons", "How many pairs of adjacent lessons you wish for."),
    ("blocks", "Lessons", "Exactly how the lessons are cut, such as 2+2+1."),
    ("pinned", "Lessons", "Slots that must hold a lesson of this row."),
    ("name", "Lessons", "Optional. The requirement column of the Rules sheet refers to it."),
    ("size", "Lessons", "The pupils. A room with a smaller capacity is never chosen."),
    ("tags", "Lessons", "Words of your own, such as hard. Rules select lessons by them."),
    ("touch", "Lessons", "yes: two of its blocks may follow each other and stay two."),
    ("split into", "Groups", "Groups that share no pupil, and so may meet at once. Groups of two "
     "rows of one class do share pupils. For an option block, split several classes: 9A + 9B, "
     "and tie its lessons with a rule together of its own."),
    ("made of", "Groups", "A name for several classes or groups, as Year 7 for 7A + 7B."),
    ("weight", "Availability, Rules", "Empty: it must hold. A number: the cost of each miss. An "
     "idle period costs 3, and a teacher's working day 9."),
    ("days", "Rules", "The days that the rule looks at, such as Mon, Tue. Empty: all."),
    ("each", "Rules", "class, teacher or room: the rule holds for the lessons of each by itself."),
    ("penalty", "Rules", "linear, quadratic (big misses cost much more) or step (all cost alike)."),
]  # fmt: skip


def rows() -> Iterator[tuple[str, str, str]]:
    yield from _TOPICS
    for title, phrase in PHRASES.items():
        rule: type = phrase.rule
        meaning = phrase.meaning
        if not meaning:
            own = [field for field in forms_of(rule) if field not in forms_of(RequirementRule)]
            counts = " ".join((inspect.getdoc(rule) or "").replace("`", "").split())
            columns = ", ".join(map(layout.column_of, own)) or "none"
            meaning = f"Counts: {counts} Columns: {columns}."
        whom = "a class, teacher or room" if issubclass(rule, ResourceRule) else "lessons"
        yield f"rule: {title}", "Rules", f"For {whom}. {meaning}"
