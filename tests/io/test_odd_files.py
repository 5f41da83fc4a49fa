"""Files as other programs save them: read as they show, or refused with their cause."""

import datetime
import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

import ilstq
from ilstq import InputError
from tests.workbooks import needs_libreoffice, notes, save, saved_again, typed

FILES = Path(__file__).parent / "odd_files"
HEADER = ["class", "subject", "teacher", "lessons"]
PLAIN = [
    ("7A", "Maths", "Ms Abacus", 5),
    ("7A", "Art", "Mx Easel", 2),
    ("7B", "Maths", "Ms Abacus", 4),
    ("7B", "Art", "Mx Easel", 3),
]
LESSONS = "\n".join("¦".join(map(str, row)) for row in [HEADER, *PLAIN])


def taught(school):
    return [(*r.classes, r.subject, *r.teachers, *r.rooms, r.lessons) for r in school.requirements]


def away(school):
    return {(*rule.teachers, *slot) for rule in school.rules for slot in rule.slots}


def edited(path, folder, old, new):
    """A copy of a workbook, with a pattern replaced in its parts."""
    replaced = 0
    with zipfile.ZipFile(path) as sound, zipfile.ZipFile(out := io.BytesIO(), "w") as copy:
        for name in sound.namelist():
            part, count = re.subn(old.encode(), new.encode(), sound.read(name))
            copy.writestr(name, part)
            replaced += count
    assert replaced
    (folder / path.name).write_bytes(out.getvalue())
    return folder / path.name


def archive(*names):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as parts:
        for name in names:
            parts.writestr(name, "<a/>")
    return out.getvalue()


@pytest.mark.parametrize(
    "name",
    [
        *("string-value.ods", "covered-cells.ods"),
        *("strict.xlsx", "svg-logo.xlsx", "stray-cell.xlsx", "empty-fill.xlsx"),
    ],
)
def test_the_plain_school_is_read(name):
    assert taught(ilstq.read(FILES / name)) == PLAIN


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (r' r="[A-Z]*\d+"', ""),
        ("<font>", '<font><family val="34"/><u val="odd"/>'),
        ('Target="sharedStrings', 'Target="/xl/SharedStrings'),
        ("<t>Maths</t>", "<r><t>Ma</t></r><r><t>ths</t></r><rPh><t>masu</t></rPh>"),
        ("</sheetData>", '<row r="1048576"><c r="Z1048576"><v>1</v></c></row></sheetData>'),
    ],
    ids=["no places", "odd font", "path", "runs", "last row"],
)
def test_what_means_nothing_to_a_table_is_passed_over(tmp_path, old, new):
    assert taught(ilstq.read(edited(FILES / "strict.xlsx", tmp_path, old, new))) == PLAIN


def test_an_empty_merged_cell_hides_what_it_covers(tmp_path):
    path = save(tmp_path / "s.xlsx", Lessons=f"{LESSONS}\n¦Latin¦Mr Gone¦3")
    merge = '</sheetData><mergeCells><mergeCell ref="A6:D6"/></mergeCells>'
    assert taught(ilstq.read(edited(path, tmp_path, "</sheetData>", merge))) == PLAIN


@pytest.mark.parametrize("kind", ['"float" office:value="0"', '"string"'])
@pytest.mark.parametrize("shown", ["#N/A", "#¡DIV/0!", "#WERT!", "#ЗНАЧ!", "Err:502"])
def test_an_error_without_a_mark_is_named(tmp_path, kind, shown):
    old, new = '"float" office:value="0"><text:p>#N/A', f"{kind}><text:p>{shown}"
    with pytest.raises(InputError, match=f"row 4, column D .* the error {shown}"):
        ilstq.read(edited(FILES / "error-cell.ods", tmp_path, old, new))


def test_an_error_that_was_saved_as_csv_gets_a_note(tmp_path):
    (note,) = notes(typed(tmp_path, lessons=f"{LESSONS}\n7B¦Latin¦#REF!¦1"))
    assert "row 6, column C (teacher) has '#REF!', which looks like a formula's error" in note


def test_a_typed_name_may_look_like_an_error(tmp_path):
    path = edited(FILES / "string-value.ods", tmp_path, "Maths", "#MATHS!")
    assert ilstq.read(path).requirements[0].subject == "#MATHS!"


def test_a_formula_without_a_value_is_named(tmp_path):
    with pytest.raises(InputError, match=r"4, column E .*no saved.*\n.*5, column C .*no saved"):
        ilstq.read(FILES / "unsaved-formula.xls")
    path = save(tmp_path / "s.xlsx", Lessons=f"{LESSONS}\n7B¦Latin¦=C2¦1")
    path = edited(path, tmp_path, r'<c r="C6">.*?</c>', '<c r="C6" t="str"><f>C2</f></c>')
    with pytest.raises(InputError, match=r"row 6, column C .*no saved value"):
        ilstq.read(path)


def test_times_are_read_to_the_minute(tmp_path):
    bells = {("Ms Abacus", "Mon", "8:00"), ("Mx Easel", "Fri", "9:40")}
    assert away(ilstq.read(FILES / "bell-times.xlsx")) == bells
    assert away(ilstq.read(FILES / "durations.ods")) == bells | {("Mx Easel", "Tue", "8:50")}
    strict = r"><v>0\.33+\d*</v>", ' t="d"><v>07:59:59.99999999999872</v>'
    path = edited(FILES / "bell-times.xlsx", tmp_path, r'(?: t="n")?' + strict[0], strict[1])
    assert away(ilstq.read(path)) == bells


@pytest.mark.parametrize(
    ("value", "style", "name"),
    [
        (5 / 6, "# ?/?", "5/6"),
        (11 / 12, r"#\ ??/??", "11/12"),
        (7 / 2, "?/?", "7/2"),
        (7 / 2, "# ?/?", "3 1/2"),
        (6 / 8, "# ?/8", "6/8"),
        (7, "# ?/?", "7"),
    ],
)
def test_a_class_in_a_cell_formatted_as_a_fraction(tmp_path, value, style, name):
    rows = [HEADER, [value, "Art", "Mx Easel", 2]]
    path = save(tmp_path / "s.xlsx", formats={"A2": style, "D2": style}, Lessons=rows)
    assert taught(ilstq.read(path)) == [(name, "Art", "Mx Easel", 2)]


def test_a_fraction_that_shows_rounded_is_refused(tmp_path):
    rows = [HEADER, [9 / 10, "Art", "Mx Easel", 2]]
    with pytest.raises(InputError, match=r"row 2, column A .* into a fraction"):
        ilstq.read(save(tmp_path / "s.xlsx", formats={"A2": "# ?/?"}, Lessons=rows))


def test_a_hidden_sheet_that_is_read_gets_a_note():
    assert "sheet Lessons is hidden, but" in " ".join(ilstq.read(FILES / "hidden-sheet.xlsx").notes)


@needs_libreoffice
@pytest.mark.parametrize("suffix", ["ods", "xls"])
def test_odd_cells_saved_again_by_libreoffice(tmp_path, suffix):
    path = save(
        tmp_path / "s.xlsx",
        formats={"A2": "# ?/?"},
        Lessons=[[*HEADER, "room"], [5 / 6, "Art", "Mx Easel", 2, '=IF(D2>9,"Hall","")']],
        Week="setting¦value\nperiods¦8:00, 8:50",
        Availability=[
            ["teacher", "day", "period"],
            ["Mx Easel", "Mon", datetime.timedelta(hours=8, minutes=50)],
        ],
    )
    book = openpyxl.load_workbook(path)
    book["Availability"].sheet_state = "hidden"
    book.save(path)
    school = ilstq.read(*saved_again(tmp_path, suffix, path))
    assert taught(school) == [("5/6", "Art", "Mx Easel", 2)]
    assert away(school) == {("Mx Easel", "Mon", "8:50")}
    assert [note[:28] for note in notes(school) if "hidden" in note] == [
        "sheet Availability is hidden"
    ]


@pytest.mark.parametrize(
    ("cell", "name"), [('="07"', "07"), ('"=""7, A"""', "7, A"), ('\'="7A"', '="7A"')]
)
def test_text_kept_by_a_formula_in_csv(tmp_path, cell, name):
    (path := tmp_path / "s.csv").write_text(f'class,teacher,lessons\n{cell},Mx Easel,="2"')
    assert taught(ilstq.read(path)) == [(name, "", "Mx Easel", 2)]


@pytest.mark.parametrize("name", ["availability.xlsx", "Rules.csv.txt", "absences.ods"])
def test_a_table_that_a_folder_does_not_read_gets_a_note(tmp_path, name):
    (tmp_path / name).touch()
    assert notes(typed(tmp_path, lessons=LESSONS))[0].startswith(f"{name} is ignored")


@pytest.mark.parametrize("name", ["._lessons.csv", "~$lessons.csv", ".~lock.lessons.csv#"])
def test_what_programs_leave_in_a_folder_is_skipped(tmp_path, name):
    (tmp_path / name).write_bytes(b"\0\5\x16\7\xff")
    school = typed(tmp_path, lessons=LESSONS)
    assert (taught(school), notes(school)) == (PLAIN, [])


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("plan.csv", b'1;"7A";"ABA";"MA";;1;1;;\n', "looks like an Untis export.*columns class"),
        ("GPU004.TXT", b'"ABA","Abacus",,,"R1"\n', "looks like an Untis export"),
        ("s.xml", b"<SchoolExport/>", "not know this kind of XML.*XHSTT.*ilstq template"),
        ("s.xls", b"<html><body><table><tr><td>class<br>", "a web page.*save it as .xlsx"),
        ("s.xlsx", b"\n<TABLE border=1>", "a web page"),
        ("s.xls", b"<?xml version='1.0'?><?mso-application ?><Workbook/>", "Excel 2003 XML"),
        ("s.pdf", b"%PDF-1.7\n\xe2\xe3\0", "a PDF document"),
        ("s.xlsb", archive("xl/workbook.bin"), "binary .xlsb"),
        ("s.numbers", archive("Index/Document.iwa"), "Numbers"),
        ("s.zip", archive("lessons.csv"), "a ZIP archive"),
        ("s.odt", archive("content.xml"), "no spreadsheet"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_format_that_is_not_read_is_named(tmp_path, name, content, message):
    (path := tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=message) as caught:
        ilstq.read(path)
    assert "Note" not in str(caught.value)


@pytest.mark.parametrize("name", ["t.xlsx", "t.csv"])
def test_a_timetable_goes_with_the_path_of_its_school_and_after_it(tmp_path, name):
    school = save(tmp_path / "school.xlsx", Lessons=LESSONS)
    solved = ilstq.solve(school, max_iterations=1, seed=1).timetable
    ilstq.write(solved, path := tmp_path / name)
    assert ilstq.read_timetable(path, str(school)).rows() == solved.rows()
    with pytest.raises(InputError, match=f"{name}: this is a timetable.*the school first"):
        ilstq.evaluate(path, school)


@pytest.mark.parametrize("given", [b"class,teacher,lessons\n7A,T,1\n", None, io.BytesIO(), "a\0"])
def test_what_is_no_path_is_asked_to_be_one(given):
    school = ilstq.example()
    with pytest.raises(InputError, match="give the path"):
        ilstq.read(given)
    with pytest.raises(InputError, match="give the path"):
        ilstq.read_timetable(given, school)
    with pytest.raises(InputError, match="give the path"):
        ilstq.write(school, given)


def test_xhstt_times_without_days_are_not_cut_within_a_group_of_idle_times():
    school = ilstq.read(FILES / "xhstt-no-days.xml")
    assert list(map(len, school.week.by_day)) == [28, 7]
    assert ilstq.solve(school, max_iterations=50, seed=1).cost == 0


@pytest.mark.parametrize(
    ("time", "lengths"), [("", [32, 3]), ('<Time Reference="Fri2"/>', [29, 6])]
)
def test_xhstt_times_without_days_are_cut_as_late_as_can_be(tmp_path, time, lengths):
    """Stored timetables name these days, so the cut after 32 stays wherever it is possible."""
    text = (FILES / "xhstt-no-days.xml").read_text()
    text = text.replace("false</Required><Weight>1", "false</Required><Weight>0")
    (path := tmp_path / "s.xml").write_text(text.replace("</Duration>", f"</Duration>{time}"))
    assert list(map(len, ilstq.read(path).week.by_day)) == lengths
