"""A search's work outlives a kill, a closed terminal, more interrupts and a full disk."""

import errno
import io
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import ilstq
from ilstq.cli import saving
from ilstq.io import files
from ilstq.search import solver

QUICK = ["--max-iterations", "20", "--seed", "1", "--workers", "1"]
SOLVE = [sys.executable, "-m", "ilstq", "solve", "--example", "--workers", "1"]
LESSONS = "class,subject,teacher,lessons\n7A,Art,Mx Easel,3\n7A,Maths,Ms Abacus,4\n"
SPARE = "timetable.saved.csv"
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, pipes or terminals")


class Killed(BaseException):
    """Ends a command as abruptly as a kill."""


def names(folder="."):
    return sorted(path.name for path in Path(folder).iterdir())


def options(*outputs):
    return [word for output in outputs for word in ("-o", output)]


@pytest.fixture
def after_saving(monkeypatch):
    """Saves at once. Takes a function to call after the first save."""
    monkeypatch.setattr("ilstq.search.run.CHECKPOINT_SECONDS", 0)
    save, pending = saving.Saver.save, []

    def saved(self, timetable):
        save(self, timetable)
        if pending:
            pending.pop()()

    monkeypatch.setattr(saving.Saver, "save", saved)
    return pending.append


def kill():
    raise Killed


def ctrl_c():
    signal.raise_signal(signal.SIGINT)


@posix
def test_a_killed_search_leaves_a_whole_timetable_to_go_on_from(run, example):
    command = [*SOLVE, "--time-limit", "100", "-o", "t.csv"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        note = process.stderr.readline()
        process.kill()
    assert ("saved as t.csv" in note, names()) == (True, ["t.csv"])
    resumed = json.loads(run("solve", "--example", *QUICK, "--initial", "t.csv", "--json")[1])
    assert resumed["history"][0]["cost"] == ilstq.evaluate(example, "t.csv").cost


@pytest.mark.parametrize(
    ("outputs", "small", "saved"),
    [
        (["t.html", "t.xlsx", "t.csv"], 1000, "t.csv"),
        (["t.html", "t.xlsx"], 1000, "t.xlsx"),
        (["t.xml"], 1000, "t.xml"),
        (["t.xlsx"], 10, SPARE),
        (["t.html"], 1000, SPARE),
        ([], 1000, SPARE),
    ],
)
def test_every_run_saves_to_a_file_that_reads_back(
    run, example, after_saving, monkeypatch, outputs, small, saved
):
    monkeypatch.setattr(saving, "SMALL_SCHOOL", small)
    after_saving(kill)
    with pytest.raises(Killed):
        run("solve", "--example", *QUICK, *options(*outputs))
    assert names() == [saved]
    assert len(ilstq.read_timetable(saved, example).lessons()) == example.lessons


def test_the_spare_file_stays_only_if_needed_and_replaces_nothing(run, example, after_saving):
    after_saving(ctrl_c)
    status, out, _ = run("solve", "--example", *QUICK, "-o", "t.html", "--json")
    assert (status, ilstq.evaluate(example, SPARE).cost) == (130, json.loads(out)["cost"])
    earlier = Path(SPARE).read_bytes()
    status, _, messages = run("solve", "--example", *QUICK, "-o", "t.html", "--initial", SPARE)
    assert (status, "saved as timetable.saved2.csv" in messages) == (0, True)
    assert (names(), Path(SPARE).read_bytes()) == (["t.html", SPARE], earlier)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has files without a name")
def test_a_file_has_no_name_until_it_is_whole(tmp_path, monkeypatch):
    seen = []
    monkeypatch.setattr(os, "fsync", lambda _: seen.append(names(tmp_path)))
    files.write_bytes(tmp_path / "a", b"whole")
    assert (seen, (tmp_path / "a").read_bytes()) == ([[]], b"whole")


@pytest.mark.parametrize("first", [True, False])
def test_no_later_interrupt_loses_the_outputs(run, after_saving, monkeypatch, first):
    def interrupted(usual):
        return lambda *arguments: (ctrl_c(), usual(*arguments))[1]

    if first:
        after_saving(ctrl_c)
        monkeypatch.setattr(solver, "score", interrupted(solver.score))
    monkeypatch.setattr("ilstq.cli.solving.Written", interrupted(saving.Written))
    status, out, _ = run("solve", "--example", *QUICK, *options("t.html", "t.csv"))
    assert (status, names(), "Next:" in out) == (130 * first, ["t.csv", "t.html"], True)


@posix
def test_a_terminal_that_closes_loses_nothing(run):
    ours, theirs = os.openpty()
    with subprocess.Popen(
        [*SOLVE, "--time-limit", "100", *options("t.html", "t.csv")],
        stdout=theirs,
        stderr=theirs,
        env=os.environ | {"TERM": "xterm"},
        preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),
    ) as process:
        os.close(theirs)
        shown = b""
        while b"best cost" not in shown:
            shown += os.read(ours, 4096)
        os.close(ours)
        process.send_signal(signal.SIGHUP)
    assert (process.returncode, names()) == (130, ["t.csv", "t.html"])


def full(*_):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_workbook_that_fills_the_disk_costs_no_other_output(run, monkeypatch):
    monkeypatch.setattr("openpyxl.Workbook.save", full)
    status, _, messages = run("solve", "--example", *QUICK, *options("t.xlsx", "t.csv"))
    assert (status, names()) == (2, ["t.csv"])
    assert "t.xlsx: cannot be written: No space left" in messages
    assert run("template", "s.xlsx")[::2] == (
        2,
        "s.xlsx: cannot be written: No space left on device\n",
    )


def test_a_save_that_fails_does_not_end_the_search(run, after_saving, monkeypatch):
    monkeypatch.setattr("openpyxl.Workbook.save", full)
    status, out, messages = run("solve", "--example", *QUICK, "-o", "t.xlsx")
    assert (status, "stopped: iterations" in out, names()) == (2, True, [SPARE])
    assert messages.count("is not saved: t.xlsx: cannot be written") == 1


class Full(io.StringIO):
    write = full


@pytest.mark.parametrize("stream", [Full(), None])
@pytest.mark.parametrize("more", [[], ["--json"]])
def test_a_report_that_cannot_be_printed_is_said_in_a_line(run, monkeypatch, stream, more):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", stream)
        status, _, messages = run("solve", "--example", *QUICK, "-o", "t.csv", *more)
    assert (status, names()) == (2, ["t.csv"])
    assert messages.splitlines()[-1].startswith("standard output: cannot be written")


@pytest.mark.parametrize("name", ["availability.csv", "Rules.CSV", "rule.csv", "../s/week.csv"])
def test_an_output_never_becomes_a_table_of_the_school(run, name):
    Path("s").mkdir()
    Path("s/lessons.csv").write_text(LESSONS)
    status, _, messages = run("solve", "s", *QUICK, "-o", f"s/{name}")
    assert (status, names("s")) == (2, ["lessons.csv"])
    assert "as one of its tables" in messages
    for _ in range(2):
        assert run("solve", "s", *QUICK, "-o", "s/timetable.csv")[0] == 0


@posix
def test_a_school_from_a_pipe_gets_the_usual_report(run):
    reading, writing = os.pipe()
    os.write(writing, LESSONS.encode())
    os.close(writing)
    status, out, _ = run("solve", f"/dev/fd/{reading}", *QUICK, "-o", "t.csv")
    os.close(reading)
    assert (status, "feasible, cost" in out) == (0, True)


@pytest.mark.parametrize(
    "command", [["solve", "--example", "-o"], ["check"], ["template"], ["convert", "s.csv"]]
)
def test_a_name_that_is_too_long_is_an_error(run, command):
    Path("s.csv").write_text(LESSONS)
    status, _, messages = run(*command, f"{'a' * 300}.xlsx")
    assert (status, "a.xlsx: " in messages) == (2, True)


def test_a_search_without_a_limit_saves_only_once_it_has_turned_out_long(run, solved, monkeypatch):
    clock = [0]
    monkeypatch.setattr(saving, "monotonic", lambda: clock[0])
    saver = saving.Saver(solved.timetable.instance, [], waits=True)
    saver.save(solved.timetable)
    saver.catch_up()
    assert names() == []
    clock[0] = saving.LONG_SECONDS
    saver.catch_up()
    assert names() == [SPARE]
