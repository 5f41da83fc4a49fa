"""Schools in workbooks and CSV files, as people save them."""

import datetime
import io
import zipfile
from dataclasses import replace

import pytest
from hypothesis import given, settings

import ilstq
from ilstq import InputError, rules
from tests.schools import SAMPLES, any_school, program_and_state, seeds
from tests.workbooks import needs_libreoffice, save, saved_again

CLEAN = (SAMPLES / "lessons.csv").read_text(encoding="utf-8")
HEADER, BODY = CLEAN.split("\n", 1)


def timetable_of(path):
    return ilstq.solve(path, max_iterations=10, seed=1).timetable.rows()


SPELLINGS = {
    "BOM": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "Excel in Europe": CLEAN.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
    "old Mac lines": CLEAN.replace("\n", "\r").encode(),
    "headers": f" CLASS ,Subject, teacher,Lessons \n{BODY}".encode(),
    "title and empty rows": f"Lessons, next year\n\n{HEADER}\n,,,\n{BODY}\n\n".encode(),
    "separator hint": f"sep=;\n{CLEAN.replace(',', ';')}".encode(),
    "extra column": CLEAN.replace("\n", ",note\n").encode(),
    "decimals": CLEAN.replace(",3\n", ",3.0\n").replace(",4\n", ',"4,00"\n').encode(),
    "exponent": CLEAN.replace(",3\n", ",3E+00\n").encode(),
    "case and spacing": CLEAN.replace("8B,Matemática,João N", " 8B ,matemática,JOÃO  N").encode(),
    "no lessons": f"{CLEAN}7,Latin,Dr Nobody,0\n".encode(),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_gives_the_timetable_of_the_clean_file(tmp_path, spelling):
    (path := tmp_path / "lessons.csv").write_bytes(SPELLINGS[spelling])
    rows = timetable_of(path)
    assert rows == timetable_of(SAMPLES / "lessons.csv")
    assert "João Número" in [row["teacher"] for row in rows]


def test_two_spellings_of_a_teacher_are_never_silently_two(tmp_path):
    (path := tmp_path / "lessons.csv").write_bytes(SPELLINGS["case and spacing"])
    assert "teacher 'JOÃO  Número' is taken to be 'João Número'." in ilstq.read(path).notes


def test_merged_cells_and_classes_that_became_numbers(tmp_path):
    rows = [
        HEADER.split(","),
        [7, "Matemática", "João Número", 4.0],
        [None, "Art", "Mx Easel", "3"],
    ]
    rows += [line.split(",") for line in BODY.splitlines()[2:]]
    path = save(tmp_path / "school.xlsx", merge=["A2:A3"], Sheet1=rows)
    assert timetable_of(path) == timetable_of(SAMPLES / "lessons.csv")


@pytest.mark.parametrize(
    "availability",
    [
        "teacher,unavailable\nMx Easel,Mon; Tue 1-2",
        'Teacher;Unavailable\nmx easel;"monday; TUES 1, 2.0"',
        "teacher,day,period\nMx Easel,Monday,\nMx Easel,tu,1-2\nSomeone Retired,Fri,",
    ],
)
def test_a_folder_with_days_spelt_any_way(tmp_path, availability):
    (tmp_path / "Lessons.csv").write_text(CLEAN, encoding="utf-8")
    (tmp_path / "week.csv").write_text("setting,value\nperiods,3")
    (tmp_path / "availability.csv").write_text(availability)
    school = ilstq.read(tmp_path)
    assert set().union(*(school.week.select(rule.slots) for rule in school.rules)) == set(range(5))


def test_all_errors_come_at_once_with_their_places(tmp_path):
    path = save(
        tmp_path / "school.xlsx",
        Lessons=[
            ["class", "subject", "teacher", "lessons", "blocks"],
            ["7A", "Maths", "Ms Abacus", "three"],
            ["7A", "Art", "Mx Easel", 3, "2+2"],
            [datetime.date(2026, 1, 2), "Art", "Mx Easel", 1],
            ["7A", "Music", "=B2", 1],
            ["7A", "Sport", "#REF!", 1],
        ],
        Availability=[["teacher", "unavailable"], ["Ms Abbacus", "Mon"], ["Mx Easel", "Mun 1"]],
        Rules=[
            ["rule", "teacher", "max", "slots"],
            ["idle period", "*", 1],
            ["in a row", "*", None, "Mon"],
        ],
    )
    with pytest.raises(InputError) as caught:
        ilstq.read(path)
    expected = [
        ("Lessons, row 2, column D (lessons)", "not 'three'"),
        ("Lessons, row 3, column E (blocks)", "add up to 4"),
        ("Lessons, row 4, column A (class)", "into a date"),
        ("Lessons, row 5, column C (teacher)", "no saved value"),
        ("Lessons, row 6, column C (teacher)", "#REF!"),
        ("Availability, row 2, column A (teacher)", "did you mean 'Ms Abacus'?"),
        ("Availability, row 3, column B (unavailable)", "unknown day 'Mun'"),
        ("Rules, row 2, column A (rule)", "did you mean 'idle periods'?"),
        ("Rules, row 3, column C (max)", "needs max"),
        ("Rules, row 3, column D (slots)", "takes no slots"),
    ]
    errors = [line for line in str(caught.value).splitlines() if ": Note: " not in line]
    for line, (place, cause) in zip(errors, expected, strict=True):
        assert line.startswith(f"{path}: sheet {place}: ")
        assert cause in line


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("teacher", "teachr").encode(), "did you mean 'teacher' for 'teachr'"),
        (CLEAN.replace("subject", "Class").encode(), "columns A and B are both class"),
        (CLEAN.replace("Mx Easel", "Easel, Mx").encode(), "row 3: more cells than the header"),
        (CLEAN.replace("Art", '"Art').encode(), "line 3: a quote opens"),
        (CLEAN.replace(",4", ",4.000").encode(), "not '4.000'"),
        (f"{CLEAN}7,,,12".encode(), "row 6.*is this row a total"),
        (CLEAN.encode() + "9,Art,José,1".encode("cp1252"), "line 6: this is not utf-8"),
        (b"\xd0\xcf\x11\xe0 old", "not a readable .xls workbook"),
        (b"PK\x03\x04 cut off", "not a readable .xlsx"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_ambiguous_file_gets_its_cause(tmp_path, content, message):
    (path := tmp_path / "lessons.csv").write_bytes(content)
    with pytest.raises(InputError, match=message):
        ilstq.read(path)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"</sheetData>", b"</sheetData>" + b" " * (65 << 20), "bytes in the unpacked workbook"),
        (
            b"</sheetData>",
            b'</sheetData><mergeCells><mergeCell ref="A1:XFD99999"/></mergeCells>',
            "merged",
        ),
        (
            b"</sheetData>",
            b'<row><c r="IV2"><v>1</v></c></row>%b</sheetData>'
            % (b"<row><c><v>1</v></c></row>" * 8000),
            "too many cells in sheet Lessons, which reaches to IV8002",
        ),
        (b"<sheetData>", b"<a>" * 1000, "nested tags"),
        (b"<worksheet", b'<!DOCTYPE a [<!ENTITY x "y">]><worksheet', "entities"),
    ],
    ids=["zip bomb", "merge bomb", "far cell", "depth", "entity"],
)
def test_a_workbook_past_a_limit_is_refused(tmp_path, old, new, message):
    path = save(tmp_path / "school.xlsx", Lessons=[HEADER.split(",")])
    with (
        zipfile.ZipFile(io.BytesIO(path.read_bytes())) as sound,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as bad,
    ):
        for name in sound.namelist():
            bad.writestr(name, sound.read(name).replace(old, new))
    with pytest.raises(InputError, match=message):
        ilstq.read(path)


@settings(max_examples=20)
@given(seeds)
def test_any_school_reads_back_from_its_workbook(tmp_path_factory, seed):
    school, path = any_school(seed), tmp_path_factory.getbasetemp() / "school.xlsx"
    school = replace(school, rules=[r for r in school.rules if not isinstance(r, rules.DayCost)])
    ilstq.write(school, path)
    program, state = program_and_state(school, seed)
    timetable = program.timetable(state.values())
    assert ilstq.evaluate(path, timetable).cost == ilstq.evaluate(school, timetable).cost


@needs_libreoffice
@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_workbooks_saved_again_by_libreoffice(tmp_path, suffix):
    rows = [
        ["class", "teacher", "lessons", "subject"],
        [7.1, "João  Número", "=1+1", "Art"],
        [7.1, None, 2, "Art"],
        [7, "Вязова", 1.0, "Алгебра"],
    ]
    odd = save(tmp_path / "odd.xlsx", ["B2:B3"], {"A3": "0.00", "A4": "00"}, Lessons=rows)
    rows[1][2], rows[2][0] = "=1/0", datetime.date(2000, 1, 2)
    bad = save(tmp_path / "bad.xlsx", Lessons=rows)
    samples = SAMPLES / "school-v1.xlsx", SAMPLES / "school-v2.xlsx"
    odd, bad, *again = saved_again(tmp_path, suffix, odd, bad, *samples)
    assert list(map(ilstq.read, again)) == list(map(ilstq.read, samples))
    assert [(*r.classes, *r.teachers, r.lessons) for r in ilstq.read(odd).requirements] == [
        ("7.1", "João  Número", 2),
        ("7.10", "João  Número", 2),
        ("07", "Вязова", 1),
    ]
    with pytest.raises(InputError, match=r"row 2, column C .*#DIV/0!\n.*row 3, column A .*a date"):
        ilstq.read(bad)


@pytest.mark.parametrize("timetable", ["timetable-v1.csv", "timetable-v1.xlsx"])
def test_the_frozen_samples_of_version_1_open_whole(timetable):
    school = ilstq.read(SAMPLES / "school-v1.xlsx")
    assert (len(school.rules), len({type(rule) for rule in school.rules})) == (17, 16)
    assert (school.week.breaks, school.week.closed) == (("2",), (("Wed", "4"),))
    evaluation = ilstq.evaluate(school, SAMPLES / timetable)
    assert (evaluation.hard, evaluation.soft) == (0, 40)


def test_a_later_version_asks_for_an_upgrade(tmp_path):
    path = save(tmp_path / "s.xlsx", Week=[["setting", "value"], ["version", 3]], Lessons=[["new"]])
    with pytest.raises(InputError, match=r"version 3 .* upgrade ilstq"):
        ilstq.read(path)


def test_a_numbered_day_and_its_period_are_not_a_later_day(tmp_path):
    week = [["setting", "value"], ["days", 12], ["periods", 12]]
    lessons = [["class", "teacher", "lessons", "pinned"], ["7A", "Ms Abacus", 1, "1 2"]]
    (pin,) = ilstq.read(save(tmp_path / "s.xlsx", Week=week, Lessons=lessons)).rules
    assert pin.slots == (("1", "2"),)


def test_the_week_of_a_lone_csv_has_room_for_joint_lessons(tmp_path):
    rows = ["class,teacher,lessons", "7A,Ms Abacus,5", "7B,Ms Abacus,5", "7A + 7B,Ms Sprint,2"]
    (path := tmp_path / "lessons.csv").write_text("\n".join(rows))
    assert len(ilstq.read(path).week.periods) == 3


@pytest.mark.parametrize(
    ("row", "note"),
    [
        ("7A,,1,Art", "row 4 has no teacher"),
        ("7A,Mx Easel,1,Art,Mon 1", "these columns are ignored: 'fixed'"),
    ],
)
def test_a_likely_slip_gets_a_note(row, note, tmp_path):
    rows = ["class,teacher,lessons,subject,fixed", "7A,Ms Abacus,1", "7B,Ms Abacus,1", row]
    (path := tmp_path / "lessons.csv").write_text("\n".join(rows))
    assert note in " ".join(ilstq.read(path).notes)


def test_ranges_of_days(tmp_path):
    week = [["setting", "value"], ["days", "Tuesday-Sat"], ["periods", 2]]
    lessons = [["class", "teacher", "lessons", "pinned"], ["7A", "Ms Abacus", 2, "Wed-Thu 2"]]
    school = ilstq.read(save(tmp_path / "s.xlsx", Week=week, Lessons=lessons))
    assert school.week.days == ("Tue", "Wed", "Thu", "Fri", "Sat")
    assert school.rules[0].slots == (("Wed", "2"), ("Thu", "2"))
