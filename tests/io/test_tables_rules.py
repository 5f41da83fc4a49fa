"""Rules in a timetabler's words, the notes that lead to them, and the templates."""

from collections import Counter, defaultdict
from pathlib import Path

import openpyxl
import pytest

import ilstq
from ilstq.io.tables import templates
from tests.workbooks import notes, typed

WEEK = "setting¦value\nperiods¦6"
RULES = "rule¦class¦teacher¦subject¦max¦days¦group¦slots\n"
TAUGHT = [
    *(["1A", "Maths", "Ms Elm", 5], ["1A", "English", "Mr Ash", 5], ["1A", "Sport", "Mr Oak", 2]),
    *(["1B", "Maths", "Ms Elm", 5], ["1B", "English", "Mr Ash", 5], ["1B", "Sport", "Mr Oak", 2]),
    ["1A", "Art", "Mr Yew", 3],
]
LESSONS = "class¦subject¦teacher¦lessons¦room\n" + "\n".join("¦".join(map(str, r)) for r in TAUGHT)


def lessons_of(school, iterations=200):
    result = ilstq.solve(school, max_iterations=iterations, seed=1)
    assert result.feasible
    return result.timetable.rows()


def periods_by_day(rows, *classes):
    days = defaultdict(list)
    for row in rows:
        if set(row["class"].split(" + ")) & set(classes):
            days[row["day"]].append(int(row["period"]))
    return [sorted(periods) for periods in days.values()]


@pytest.mark.parametrize(
    ("table", "rows", "place", "advice"),
    [
        ("lessons", "1A boys¦Judo¦Mr Oak¦1", "row 9, column A", "1A, split into 1A boys"),
        ("lessons", "1A¦Lab¦Mr Oak¦1¦R1/R2\n1B¦Lab¦Mr Oak¦1¦R1", "row 9, column E", "R1 or R2"),
        ("rules", "together¦1A¦¦Maths + English", "row 2, column A", "For an option block"),
        ("rules", "daily load¦¦*¦¦2¦* 3-5", "row 2, column F", "use the rule lunch"),
        ("rules", "daily load¦*¦¦¦1¦Mon 3-4 | Tue 3-4\nno gaps¦*", "row 2", "use the rule lunch"),
        ("rules", "per day¦*¦¦Maths + Sport¦1¦¦yes", "row 2, column G", "not on the same day"),
        ("rules", "per day¦¦¦Maths + Sport¦1¦¦yes", "row 2, column G", "not on the same day"),
        ("rules", "no clashes¦¦Ms Elm + Mr Oak", "row 2, column A", "never at once"),
        ("availability", "Ms Elm¦1A¦Mon", "row 2", "use the rule allowed slots"),
    ],
)
def test_a_row_that_says_something_else_gets_advice(tmp_path, table, rows, place, advice):
    heads = {"lessons": f"{LESSONS}\n", "rules": RULES, "availability": "teacher¦class¦off\n"}
    school = typed(tmp_path, **{"week": WEEK, "lessons": LESSONS, table: heads[table] + rows})
    (note,) = notes(school)
    assert note.startswith(f"{table}.csv, {place}")
    assert advice in note


def test_a_floating_lunch_is_no_gap(tmp_path):
    school = typed(
        tmp_path,
        week="setting¦value\ndays¦1\nperiods¦5",
        lessons="class¦teacher¦lessons\n1A¦Ms Elm¦4",
        rules=f"{RULES}lunch¦*¦¦¦¦¦¦* 2-4\nno gaps¦*",
    )
    ((first, *_, last),) = periods_by_day(lessons_of(school), "1A")
    assert (first, last) == (1, 5)


def test_the_usual_rules_fit_short_days_and_lunch(tmp_path):
    school = typed(
        tmp_path,
        usual_rules=True,
        week=f"{WEEK}\nclosed¦Fri 2-6",
        lessons=LESSONS,
        availability="class¦unavailable\n1A¦Mon 1",
        rules=f"{RULES}lunch¦1B¦¦¦¦¦¦Mon-Thu 2",
    )
    rows = lessons_of(school, 1000)
    assert sorted(map(len, periods_by_day(rows, "1A"))) == [1, 3, 3, 4, 4]
    assert sorted(day[0] for day in periods_by_day(rows, "1A")) == [1, 1, 1, 1, 2]
    assert sorted(periods_by_day(rows, "1B")) == [[1], [1, 3], *[[1, 3, 4]] * 3]


def test_a_school_typed_over_the_template_gets_a_week_that_it_would_use(run):
    run("template", "school.xlsx")
    book = openpyxl.load_workbook("school.xlsx")
    for title in "Lessons", "Availability":
        book[title].delete_rows(3, 1000)
    for row in TAUGHT:
        book["Lessons"].append(row)
    book.save("school.xlsx")
    school = ilstq.read("school.xlsx")
    assert school.notes == ()
    assert not any(rule.hard for rule in school.rules)
    rows = lessons_of(school, 1000)
    assert periods_by_day(rows, "1A") == [[1, 2, 3]] * 5
    assert sorted(periods_by_day(rows, "1B")) == [[1, 2]] * 3 + [[1, 2, 3]] * 2
    assert len({(row["class"], row["day"]) for row in rows if row["subject"] == "Maths"}) == 10


def test_gaps_without_a_rule_get_a_note_and_one_option_closes_them(run, tmp_path):
    rules = f"{RULES}allowed slots¦¦¦Art¦¦¦¦* 3\nallowed slots¦¦¦Maths¦¦¦¦* 1-2"
    typed(tmp_path, week=WEEK, lessons=LESSONS, rules=rules)
    quick = "solve", tmp_path, "--max-iterations", 500, "--seed", 1
    assert "--usual-rules adds that rule" in run(*quick)[2]
    status, _, messages = run(*quick, "--usual-rules")
    assert (status, "have gaps" in messages) == (0, False)


def test_the_secondary_school_is_solved_as_its_workbook_says(tmp_path):
    (path := tmp_path / "s.xlsx").write_bytes(templates.secondary())
    assert ilstq.read(path).notes == ()
    rows = lessons_of(path, 400)

    def cells(subjects, *columns):
        return Counter(tuple(r[c] for c in columns) for r in rows if r["subject"] in subjects)

    assert cells("French", "day", "period") == cells("German", "day", "period")
    labs = cells("Physics Chemistry", "room", "day", "period")
    assert ({room for room, *_ in labs}, len(labs)) == ({"Lab 1", "Lab 2"}, 15)
    assert len(cells("Maths", "class", "teacher")) == 3
    for name in "9A", "9B", "9C":
        days = periods_by_day(rows, name, f"{name} red", "9 French")
        assert len({(n, period) for n, day in enumerate(days) for period in day}) == 27
        assert not any({4, 5} <= set(day) for day in days)


@pytest.mark.parametrize(
    ("periods", "slots", "meant"),
    [
        ("8:00-8:45, 9:00-9:45, 10:00-10:45", "* 2-3", "9:00-9:45, 10:00-10:45"),
        ("8:00, 9:00, 10:00", "Mon 1", "8:00"),
        ('Early, "Noon, or so", Late', "* 2 to 3", '"Noon, or so", Late'),
    ],
)
def test_a_number_for_a_named_period_is_told_what_to_write(tmp_path, periods, slots, meant):
    def read(slots):
        return typed(
            tmp_path,
            week=f"setting¦value\nversion¦2\nperiods¦{periods}",
            lessons="class¦teacher¦lessons\n7A¦Ms Elm¦1",
            rules=f"rule¦class¦slots\nlunch¦*¦{slots}",
        )

    with pytest.raises(ilstq.InputError) as error:
        read(slots)
    assert str(error.value).splitlines()[0].endswith(f"write: {meant}")
    assert read(f"* {meant}").rules


@pytest.mark.parametrize(
    ("name", "kind"), [("lessons.csv", "FirstPeriods"), ("secondary-v2", "EarlyStart")]
)
def test_the_rules_that_are_read_can_be_built_from_public_names(name, kind):
    school = ilstq.read(Path(__file__).parents[1] / "samples" / name, usual_rules=True)
    public = {name: getattr(ilstq.rules, name) for name in ilstq.rules.__all__}
    assert f"{kind}(" in repr(school.rules)
    assert eval(repr(school.rules), public) == school.rules


def test_a_late_start_names_the_first_period_that_is_free(tmp_path):
    week, lessons = "setting¦value\ndays¦3\nperiods¦2", "class¦teacher¦lessons\n7A¦Ms Elm¦3"
    school = typed(tmp_path, usual_rules=True, week=week, lessons=lessons)
    late = ilstq.Timetable.from_slots(school, [[1, 2, 4]])
    (fault,) = (v for v in ilstq.evaluate(school, late).violations if v.term == "late_starts")
    assert fault.slots == (("Mon", "1"),)
    assert "1 day with a free first period at Mon 1" in fault.message
