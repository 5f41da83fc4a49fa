"""A school with option blocks, from its tables to its reports, pages and workbooks."""

import re
from pathlib import Path

import openpyxl
import pytest

import ilstq
from ilstq import Timetable
from ilstq.experiment.identity import school_digest
from ilstq.io import findings
from ilstq.io.grids import shown_classes
from tests.workbooks import notes, typed

SAMPLES = Path(__file__).parent.parent / "samples"
SCHOOL, TIMETABLE = SAMPLES / "options-v2.xlsx", SAMPLES / "options-timetable-v2.xlsx"
WEEK = "setting¦value\nversion¦2\ndays¦5\nperiods¦4"
LESSONS = "class¦teacher¦subject¦lessons¦room"
TWO_YEARS = {
    "week": WEEK,
    "lessons": LESSONS
    + "".join(f"\n{y} {s}¦{s[0]}{y}¦{s}¦2" for y in "78" for s in ("French", "German")),
    "groups": "class¦split into\n7A + 7B¦7 French + 7 German\n8A + 8B¦8 French + 8 German",
}


def test_each_class_has_one_grid_with_a_block_as_one_cell(run, tmp_path):
    assert run("evaluate", SCHOOL, TIMETABLE, "-o", "t.html", "-o", "t.xlsx")[0] == 0
    page = (tmp_path / "t.html").read_text()
    assert re.findall(r"<h2>Class (\S+) ", page) == ["10A", "10B"]
    block = re.search(r'class="shared block">.*?</td>', page)[0]
    assert len(re.findall("<b>10 ", block)) == 5
    titles = [cell.value for cell in openpyxl.load_workbook(tmp_path / "t.xlsx")["Classes"]["A"]]
    assert [title for title in titles if str(title).startswith("Class")] == [
        "Class 10A",
        "Class 10B",
    ]


def test_the_classes_of_a_year_keep_their_grids_if_they_are_typed_as_a_split(tmp_path):
    school = typed(
        tmp_path,
        week=WEEK,
        lessons=f"{LESSONS}\nA¦S¦Maths¦9\nB¦T¦Maths¦9\nFrench¦U¦French¦2\nGerman¦V¦German¦2",
        groups="class¦split into\nYear¦A + B\nYear¦French + German",
    )
    assert [each.name for each in shown_classes(school)] == ["A", "B", "Year"]


def test_a_workbook_with_grids_for_combinations_is_still_read_with_its_edits(tmp_path):
    school, book = ilstq.read(SCHOOL), openpyxl.load_workbook(TIMETABLE)
    before = ilstq.read_timetable(TIMETABLE, school)
    assert ilstq.evaluate(school, before).cost == 126
    sheet = book["Classes"]
    top = next(cell.row for cell in sheet["A"] if " & " in str(cell.value))
    one, other = sheet.cell(top + 2, 3), sheet.cell(top + 2, 4)
    assert (one.value, other.value) == ("Maths\nMs Abacus · 10A", None)
    one.value, other.value = other.value, one.value
    book.save(tmp_path / "edited.xlsx")
    after = ilstq.read_timetable(tmp_path / "edited.xlsx", school)
    moved = [{*old} ^ {*new} for old, new in zip(before.slots, after.slots, strict=True)]
    assert list(filter(None, moved)) == [{school.week.slot(day, "1") for day in ("Tue", "Wed")}]


@pytest.mark.parametrize(
    ("name", "digest"),
    [("options-v2.xlsx", "a2b68c5badccb816"), ("secondary-v2", "d24ae649907a2247")],
)
def test_a_stored_study_still_knows_a_school_with_splits(name, digest):
    assert school_digest(ilstq.read(SAMPLES / name)) == digest


def test_convert_keeps_the_splits_and_the_wishes_that_fit_each_pupil(tmp_path):
    school = ilstq.read(SAMPLES / "secondary-v2")
    ilstq.write(school, tmp_path / "again.xlsx")
    again = ilstq.read(tmp_path / "again.xlsx")
    assert (again.splits, again.classes) == (school.splits, school.classes)
    slots = [school.week.open[: each.lessons] for each in school.requirements]
    costs = [ilstq.evaluate(s, Timetable.from_slots(s, slots)).costs for s in (school, again)]
    assert costs[0] == costs[1]
    assert costs[0]["late_starts"]


def test_xhstt_gets_a_resource_for_each_combination_and_so_the_same_cost(tmp_path):
    lessons = TWO_YEARS["lessons"] + "\n7A¦X¦Art¦1"
    wish = "rule¦class¦weight\nidle periods¦*¦7"
    school = typed(tmp_path, **TWO_YEARS | {"lessons": lessons}, rules=wish)
    timetable = Timetable.from_slots(school, [[0, 4], [1, 5], [0, 4], [0, 4], [3]])
    ilstq.write(timetable, tmp_path / "both.xml")
    again = ilstq.read(tmp_path / "both.xml")
    found = ilstq.evaluate(again, ilstq.read_timetable(tmp_path / "both.xml", again))
    assert found.cost == ilstq.evaluate(school, timetable).cost == 9 * 9 + 7 * 3


def test_a_lesson_may_still_name_the_pupils_that_a_class_and_an_option_share(tmp_path):
    lessons = TWO_YEARS["lessons"] + '\n"7A & 7 French"¦Z¦Phonics¦1'
    school = typed(tmp_path, **TWO_YEARS | {"lessons": lessons})
    for beside, clashes in ([0, 1], 1), ([2, 3], 0):
        timetable = Timetable.from_slots(school, [beside, [0, 1], [], [], [0]])
        assert ilstq.evaluate(school, timetable).breakdown["class_clashes"] == clashes


def test_what_one_lesson_breaks_for_several_classes_is_said_once(tmp_path):
    lessons = TWO_YEARS["lessons"] + "\n7A¦X¦Art¦1\n7B¦Y¦Music¦1"
    school = typed(tmp_path, **TWO_YEARS | {"lessons": lessons})
    timetable = Timetable.from_slots(school, [[0, 1], [1, 2], [0, 1], [0, 1], [0], [0]])
    assert findings.broken(timetable, ilstq.evaluate(school, timetable)) == [
        (
            "class_clashes",
            "class 7A, 7B: 1 clashing lesson at Mon 1, for pupils of 7 French",
            "lessons: 7 French with F7, 7A Art with X, 7B Music with Y",
        )
    ]


def test_a_rule_that_ties_two_years_gets_a_note_and_one_for_each_year_gets_none(tmp_path):
    def said(*classes):
        rows = "".join(f"\ntogether¦{name}¦French + German" for name in classes)
        return notes(typed(tmp_path, **TWO_YEARS, rules=f"rule¦class¦subject{rows}"))

    (note,) = said("")
    assert re.search(r"row 2.* ties the options of 7A \+ 7B, 8A \+ 8B all to the same", note)
    assert said("7A", "8A") == []


def test_a_rule_on_rooms_that_are_only_chosen_gets_a_note_with_its_row(tmp_path, recwarn):
    school = typed(
        tmp_path,
        week=WEEK,
        lessons=f"{LESSONS}\n7A¦T¦Science¦2¦any lab",
        rooms="room¦kind\nLab 1¦lab\nLab 2¦lab",
        rules="rule¦room¦slots\nallowed slots¦lab¦* 1-2",
    )
    (note,) = notes(school)
    assert re.search(r"row 2: The hard rule 'allowed slots' .*Lab 1, Lab 2.*Availability", note)
    assert not recwarn


def test_broken_rules_and_wishes_are_counted_apart_and_a_wish_has_its_name(tmp_path):
    school = typed(tmp_path, True, week=WEEK, lessons=f"{LESSONS}\n7A¦T¦Art¦3")
    rows = findings.cost_rows(ilstq.evaluate(school, Timetable.from_slots(school, [[0, 1, 2]])))
    assert [row for row in rows if row[0].startswith("daily excess")] == [
        ("daily excess (broken)", 1, 10_000),
        ("daily excess: spread over the week", 2, 30),
    ]


def test_check_counts_classes_and_options_in_good_english(run, tmp_path):
    assert "2 classes, 10 options, 12 teachers and" in run("check", SCHOOL)[1]
    (tmp_path / "one.csv").write_text("class,teacher,lessons\n7A,Ms Elm,1")
    assert "1 class, 1 teacher and 1 lesson in" in run("check", "one.csv")[1]
