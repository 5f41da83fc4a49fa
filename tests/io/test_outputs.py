import os

import openpyxl
import pytest

import ilstq
from ilstq import InputError, Instance, Requirement, Timetable, Week

NASTY = ["=1+1", "<b>x</b>", "'=quoted", "@home", "-5", "João", "007", "#N/A", 'a "b", c']


@pytest.fixture
def nasty():
    lessons = [Requirement(name, name, 1, subject=name, rooms=name) for name in NASTY]
    school = Instance(Week(["=Mon"], ["<i>"]), lessons, name="</title><b>")
    return Timetable.from_slots(school, [[0]] * len(NASTY))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".xml"])
def test_names_read_back_as_typed(nasty, tmp_path, suffix):
    ilstq.write(nasty, path := tmp_path / f"out{suffix}")
    assert ilstq.read_timetable(path, nasty.instance) == nasty


def test_no_name_becomes_a_formula(nasty, tmp_path):
    ilstq.write(nasty, tmp_path / "out.csv")
    assert (
        (tmp_path / "out.csv")
        .read_bytes()
        .startswith(b"\xef\xbb\xbfclass,teacher,day,period,subject,room\r\n'=1+1,")
    )
    for what in nasty, nasty.instance:
        ilstq.write(what, path := tmp_path / "out.xlsx")
        cells = [
            cell for sheet in openpyxl.load_workbook(path) for row in sheet.rows for cell in row
        ]
        assert "=1+1" in [cell.value for cell in cells]
        assert {cell.data_type for cell in cells} <= {"s", "n"}
    assert ilstq.read(path) == nasty.instance


def test_a_wrong_timetable_row_is_named(example, solved, tmp_path):
    ilstq.write(solved.timetable, path := tmp_path / "t.csv")
    extra = "6A,Ms Abacuss,Mon,1,Maths\n6A,Ms Abacus,Sun,1,Maths\n6A,Ms Abacus,Mon,1,Maths\n"
    path.write_bytes(path.read_bytes() + extra.encode())
    with pytest.raises(InputError) as caught:
        ilstq.evaluate(example, path)
    for fault in (
        "row 338, column B (teacher): unknown",
        "row 339, column C (day)",
        "row 340: one too many",
    ):
        assert fault in str(caught.value)


def test_a_page_is_not_taken_for_broken_xml(nasty, tmp_path):
    ilstq.write(nasty, path := tmp_path / "t.html")
    with pytest.raises(InputError, match="this is a web page"):
        ilstq.read_timetable(path, nasty.instance)


def test_a_failed_write_leaves_the_earlier_file(solved, tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    (path := tmp_path / "t.csv").write_text("earlier")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(InputError, match=r"t\.csv: cannot be written: No space left"):
        ilstq.write(solved.timetable, path)
    assert [(file, file.read_text()) for file in tmp_path.iterdir()] == [(path, "earlier")]
