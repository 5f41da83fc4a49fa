"""With `keep`, what someone moved by hand in a workbook stays where they put it."""

import openpyxl
import pytest

import ilstq
from ilstq import Choice, Instance, Requirement, Timetable, Week, rules

both_methods = pytest.mark.parametrize("method", ["anneal", "ils-tq"])
ART = Requirement("7A", "Mx Easel", 1, subject="Art", name="Art")
MUSIC = Requirement("7A", "Mr Tuba", 1, subject="Music", name="Music")
MATHS = Requirement("7A", "Ms Abacus", 1, subject="Maths", name="Maths")
# Each lesson after the third period costs more than moving it does.
EARLY = [
    rules.Unavailable(classes="7A", slots=[("Mon", period) for period in (4, 5, 6)], weight=10),
    rules.Unavailable(teachers=rules.ALL, slots=[("Mon", p) for p in (4, 5, 6)], weight=10),
]


def school_with(*more):
    return Instance(Week(1, 6), [ART, MUSIC, MATHS], [*EARLY, *more])


@pytest.fixture
def edited(tmp_path):
    """Writes a timetable, and changes cells in the rows of its table that have some values."""

    def edited(timetable, *changes, grid=None, keep_grids=True):
        ilstq.write(timetable, path := tmp_path / "t.xlsx")
        book = openpyxl.load_workbook(path)
        header, *rows = book["Timetable"].iter_rows()
        rows = [{top.value: cell for top, cell in zip(header, row, strict=True)} for row in rows]
        for where, new in changes:
            (row,) = (r for r in rows if all(r[k].value == text for k, text in where.items()))
            for column, text in new.items():
                row[column].value = text
        for source, target in (grid or {}).items():
            sheet = book["Classes"]
            sheet[target], sheet[source] = sheet[source].value, None
        for title in () if keep_grids else ("Classes", "Teachers"):
            del book[title]
        book.save(path)
        return path

    return edited


def first_three(school):
    return Timetable.from_slots(school, [[0], [1], [2]])


def move(subject, period):
    return {"subject": subject}, {"period": str(period)}


def replan(school, path, method="anneal", **options):
    options = {"keep": True, "max_iterations": 20, "seed": 1} | options
    return ilstq.solve(school, method, initial=path, **options)


@both_methods
@pytest.mark.parametrize("where", ["grid", "table", "table without grids"])
@pytest.mark.parametrize("weights", [None, {"moved_lessons": 1}])
def test_no_wish_undoes_an_edit(edited, method, where, weights):
    school = school_with()
    if where == "grid":
        path = edited(first_three(school), grid={"B3": "B7"})
    else:
        path = edited(first_three(school), move("Art", 5), keep_grids=where == "table")
    assert ilstq.read_timetable(path, school).edits == (("Art", ("Mon", "5"), ()),)
    result = replan(school, path, method, weights=weights)
    assert (result.feasible, result.timetable.slots[0]) == (True, [4])
    assert replan(school, path, method, keep=False).cost < result.cost


def test_a_workbook_that_nobody_edited_has_no_edits(edited, solved):
    twice = Instance(Week(1, 2), [Requirement("7A", "Mx Easel", 2)])
    assert ilstq.read_timetable(edited(Timetable(twice, [[(0, 1), (0, 1)]])), twice).edits == ()
    path = edited(solved.timetable)
    assert ilstq.read_timetable(path, solved.timetable.instance).edits == ()


@both_methods
def test_the_other_lessons_give_way(edited, method):
    school = school_with()
    result = replan(school, edited(first_three(school), move("Art", 2)), method)
    assert (result.feasible, result.timetable.slots) == (True, [[1], [0], [2]])


@both_methods
@pytest.mark.parametrize(
    ("must", "reason"),
    [
        (rules.Unavailable(teachers="Mr Tuba", slots=[("Mon", 6)]), "Mr Tuba is unavailable"),
        (rules.Pin(requirements="Music", slots=[("Mon", 2)]), "1 lesson but 2 pins"),
        (rules.DayCost(teachers="Mr Tuba", cost=lambda day: 5 in day, hard=True), "a hard rule"),
    ],
)
def test_only_the_edit_that_cannot_stay_is_undone_and_told(edited, method, must, reason):
    path = edited(first_three(school_with()), move("Art", 5), move("Music", 6), move("Maths", 4))
    with pytest.warns(UserWarning, match=f"Music at Mon 6 was placed by hand.*{reason}") as told:
        result = replan(school_with(must), path, method)
    art, _, maths = result.timetable.slots
    assert (result.feasible, art, maths, len(told)) == (True, [4], [3], 1)


def test_of_two_edits_that_clash_one_stays(edited):
    school = school_with()
    with pytest.warns(UserWarning, match="Music at Mon 5 was placed by hand"):
        result = replan(school, edited(first_three(school), move("Art", 5), move("Music", 5)))
    assert (result.feasible, result.timetable.slots[0]) == (True, [4])


def test_an_edit_is_not_blamed_for_a_rule_that_is_broken_anyway(edited):
    school = school_with(rules.DayCost(teachers="Mr Tuba", cost=len, hard=True))
    result = replan(school, edited(first_three(school), move("Art", 5)))
    assert (result.feasible, result.timetable.slots[0]) == (False, [4])


def test_a_double_that_is_shifted_by_one_period_stays_a_double(edited):
    triple = Requirement("7A", "Mx Easel", 3, subject="Art")
    school = Instance(Week(1, 6), [triple], [*EARLY, rules.Blocks(lengths=[2, 1])])
    path = edited(Timetable.from_slots(school, [[0, 2, 3]]), ({"period": "3"}, {"period": "5"}))
    result = replan(school, path)
    assert result.feasible
    assert result.timetable.slots[0][1:] == [3, 4]


def test_an_edit_stays_though_the_lesson_beside_it_must_go(edited):
    twice = Requirement("7A", "Mx Easel", 2, subject="Art")
    old = Timetable.from_slots(Instance(Week(1, 6), [twice]), [[0, 3]])
    away = rules.Unavailable(teachers="Mx Easel", slots=[("Mon", 4)])
    school = Instance(Week(1, 6), [twice], [*EARLY, away])
    result = replan(school, edited(old, ({"period": "1"}, {"period": "5"})))
    assert (result.feasible, 4 in result.timetable.slots[0]) == (True, True)


def test_a_room_that_was_typed_stays_and_one_that_only_came_along_may_change(edited):
    labs = Choice(["Lab 1", "Lab 2"], costs={"Lab 2": 50})
    lessons = [Requirement(name, f"Dr {name}", 1, rooms=labs) for name in ("A", "B")]
    school = Instance(Week(1, 2), lessons)
    old = Timetable.from_slots(school, [[0], [1]], [[("Lab 1",)], [("Lab 1",)]])
    typed = replan(school, edited(old, ({"class": "A"}, {"room": "Lab 2"})), keep=1)
    assert typed.timetable.placed[0] == ((0, ("Lab 2",)),)

    path = edited(old, ({"class": "A"}, {"period": "2"}))
    closed = Instance(Week(1, 2), lessons, [rules.Unavailable(rooms="Lab 1", slots=[("Mon", 2)])])
    assert replan(closed, path).timetable.placed[0] == ((1, ("Lab 2",)),)


def test_the_report_says_that_an_edit_was_undone(run, edited):
    away = rules.Unavailable(teachers="Mx Easel", slots=[("Mon", 5)])
    ilstq.write(school := school_with(away), "school.xlsx")
    path = edited(first_three(school), move("Art", 5))
    options = "--initial", path, "--keep", "--max-iterations", 20, "--seed", 1
    status, out, messages = run("solve", "school.xlsx", *options)
    assert (status, "Art: Mon 5 -> " in out) == (0, True)
    assert "Note: Art at Mon 5 was placed by hand, but could not stay" in messages


def test_a_lesson_that_is_typed_with_separate_accents_is_found(tmp_path):
    school = Instance(Week(1, 2), [Requirement("7A", "T", 1, subject="Fran\u00e7ais")])
    ilstq.write(Timetable.from_slots(school, [[0]]), path := tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(path)
    book["Classes"]["B3"], book["Classes"]["B4"] = None, "Franc\u0327ais"
    book.save(path)
    assert ilstq.read_timetable(path, school).slots == [[1]]
