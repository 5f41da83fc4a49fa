import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import ilstq
from ilstq.search.methods import METHODS
from tests.schools import SAMPLES, read_csv

QUICK = ["--max-iterations", "60", "--seed", "1", "--workers", "1"]
LESSONS = "class,subject,teacher,lessons\n7A,[red]Art,Ann,3\n7A,Maths,Bob,4\n"


def test_solve_prints_the_week_and_the_cost(run, solved):
    status, out, _ = run("solve", "--example", *QUICK)
    assert status == 0
    assert out.count("Geography") == 24
    assert f"feasible, cost {solved.cost}" in out


def test_json_is_one_object_and_evaluate_agrees(run, solved, example):
    ilstq.write(example, "school.xlsx")
    status, out, err = run("solve", "school.xlsx", *QUICK, "--json", "-o", "a.csv", "-o", "b.xlsx")
    result = json.loads(out)
    assert (status, result["cost"], result["evaluations"]) == (0, solved.cost, solved.evaluations)
    assert result["timetable"] == read_csv(Path("a.csv"))
    assert "Wrote b.xlsx" in err
    for timetable in "a.csv", "b.xlsx":
        scored = json.loads(run("evaluate", "school.xlsx", timetable, "--json")[1])
        assert scored["breakdown"] == result["breakdown"]


def test_a_lone_csv_says_its_week_and_names_are_not_markup(run):
    Path("lessons.csv").write_text(LESSONS)
    status, out, err = run("solve", "lessons.csv", *QUICK)
    assert (status, "5 days of 2 periods" in err, out.count("[red]Art")) == (0, True, 3)
    assert "in 12 slots" in run("check", "lessons.csv", "--days", 4, "--periods", 3)[1]


def test_check_counts_one_of_a_thing_in_the_singular(run):
    Path("s.csv").write_text("class,teacher,lessons\nA,T,1")
    out = run("check", "s.csv", "--days", 1, "--periods", 1)[1]
    assert "1 class, 1 teacher and 1 lesson in 1 slot." in out


def test_an_infeasible_end_is_no_success_and_is_still_written(run):
    apart = ilstq.rules.InARow(teachers="Ann", max=1)
    ilstq.write(
        ilstq.Instance(ilstq.Week(1, 2), [ilstq.Requirement("7A", "Ann", 2)], [apart]), "s.xlsx"
    )
    status, out, _ = run("solve", "s.xlsx", *QUICK, "-o", "out.csv")
    assert status == 1
    assert "BROKEN  teacher Ann: 1 lesson too many in a row at Mon 2" in out
    assert "NOT feasible" in out
    assert run("evaluate", "s.xlsx", "out.csv")[0] == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["solve", "missing.csv"], "missing.csv: cannot be read: No such file"),
        (["solve", "empty.csv"], "empty.csv: the file is empty"),
        (["solve", "header.csv"], "header.csv: there is a header, but no lessons"),
        (["solve"], "Give either a FILE or --example"),
        (["solve", "lessons.csv", "-o", "lessons.csv"], "this is an input"),
        (["solve", "lessons.csv", "-o", "nowhere/out.csv"], "out.csv: cannot be written"),
        (["solve", "lessons.csv", "-o", "out.pdf"], "must end in one of"),
        (["solve", "lessons.csv", "--weight", "idle"], "TERM=N"),
        (["check", "lessons.csv", "--periods", "1"], "class 7A has 7 lessons but only 5"),
        (["template", "lessons.csv"], "this file exists"),
        (["compare", "lessons.csv", "--methods", "sia", "-o", "study"], "unknown method"),
    ],
)
def test_bad_input_gets_a_message_and_status_2_before_any_search(
    run, monkeypatch, arguments, message
):
    monkeypatch.delattr("ilstq.api.search")
    for name, text in {"lessons": LESSONS, "empty": "", "header": LESSONS.split("\n")[0]}.items():
        Path(f"{name}.csv").write_text(text)
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    assert message in err
    assert Path("lessons.csv").read_text() == LESSONS


def test_keep_lists_what_moved(run):
    Path("school").mkdir()
    Path("school/lessons.csv").write_text(LESSONS)
    run("solve", "school", *QUICK, "-o", "old.csv")
    first = read_csv(Path("old.csv"))[0]
    slot = f"{first['day']} {first['period']}"
    Path("school/availability.csv").write_text(f"teacher,unavailable\n{first['teacher']},{slot}\n")
    status, out, _ = run("solve", "school", *QUICK, "--initial", "old.csv", "--keep")
    assert status == 0
    assert f"with {first['teacher']}: {slot} -> " in out


def test_methods_bound_convert_and_compare(run):
    assert [line.split()[0] for line in run("methods")[1].splitlines()] == list(METHODS)
    assert json.loads(run("bound", SAMPLES / "benchmark.xml", "--json")[1]) == {"lower_bound": 36}
    assert "hard weights are divided" in run("convert", SAMPLES / "benchmark.xml", "x.xml")[2]
    methods = "sai:temperature=0.5,sai:temperature=2"
    status, out, _ = run(
        "compare", "x.xml", "--methods", methods, "--max-iterations", 3, "-o", "lab"
    )
    assert (status, len(read_csv(Path("lab/runs.csv"))), "Too few runs" in out) == (0, 6, True)


@pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("options", [["--workers", "2", "--bound"], ["--method", "sai"]])
def test_a_signal_keeps_the_best_timetable(tmp_path, example, stop, options):
    command = [sys.executable, "-m", "ilstq", "solve", "--example", "--time-limit", "100", *options]
    with subprocess.Popen(
        [*command, "--json", "-o", tmp_path / "best.csv"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"FORCE_COLOR": "1", "TERM": "xterm"},
    ) as process:
        assert any(b"best cost" in chunk for chunk in iter(process.stderr.read1, b""))
        process.send_signal(stop)
        result = json.loads(process.communicate(timeout=30)[0])
    assert (process.returncode, result["stopped"]) == (130, "interrupted")
    assert ilstq.evaluate(example, tmp_path / "best.csv").cost == result["cost"]


def test_keep_lists_lessons_that_left_a_lost_slot_or_were_cut(run):
    Path("old.csv").write_text("class,teacher,day,period\nA,T,Mon,3\nA,U,Tue,1\nA,U,Tue,2")
    Path("s.csv").write_text("class,teacher,lessons\nA,T,1\nA,U,1")
    out = run("solve", "s.csv", "--periods", 2, *QUICK, "--initial", "old.csv", "--keep")[1]
    assert "Lessons moved: 1\n  A with T: Mon 3 -> " in out
    assert "Lessons new or dropped: 1\n  A with U: Tue 2 -> dropped" in out


def test_a_timetable_never_replaces_another_school(run):
    Path("other.csv").write_text(LESSONS)
    status, _, messages = run("solve", "--example", "-o", "other.csv")
    assert (status, Path("other.csv").read_text()) == (2, LESSONS)
    assert "holds a school" in messages
