"""How the commands, `solve` and the page give an explanation."""

import json
import math
from pathlib import Path

import pytest

import ilstq
from ilstq.explanation import stall

pytest.importorskip("ortools", reason="needs the extra exact")

GYM, LUNCH = (Path(__file__).parent / "schools" / name for name in ("gym.xlsx", "lunch.xlsx"))
QUICK = ["--max-iterations", "20", "--seed", "1", "--workers", "1"]


def test_the_exit_status_is_the_verdict(run, example):
    ilstq.write(example, "school.xlsx")
    for arguments, status, verdict in [
        ([GYM], 2, "impossible"),
        (["school.xlsx"], 0, "feasible"),
        ([GYM, "--time-limit", 0], 1, "unknown"),
    ]:
        code, out, _ = run("explain", *arguments, "--json", "--workers", 1)
        found = json.loads(out)
        assert (code, found["verdict"]) == (status, verdict)
        messages = [each["message"] for each in found["conflicts"] + found["remedies"]]
        assert len(messages) == 2 * (status == 2)


def test_solve_explains_in_the_terminal_and_on_the_page(run):
    status, out, _ = run("solve", GYM, *QUICK, "-o", "page.html")
    assert status == 1
    assert "try a longer" not in out
    for text in out, Path("page.html").read_text(encoding="utf-8"):
        assert "No timetable exists" in text
        assert "room Gym can have only one lesson at a time" in text
        assert "To mend it, make teacher" in text


def test_solve_gives_a_remedy_for_a_school_that_it_refuses(run):
    status, _, err = run("solve", LUNCH)
    assert status == 2
    assert "no timetable exists: teacher Ms Abacus has 16 lessons" in err
    assert "To mend it, make teacher Ms Abacus also available on" in err


def test_a_search_that_stalls_ends_with_the_proof(monkeypatch):
    monkeypatch.setattr(stall, "FIRST_PAUSE_SECONDS", 0.1)
    result = ilstq.solve(GYM, time_limit=math.inf, seed=1)
    assert (result.stopped, result.feasible) == ("impossible", False)
    assert result.explanation.remedies[0].checked


def test_a_count_of_iterations_gets_no_more_time_unless_asked():
    assert ilstq.solve(GYM, max_iterations=5, seed=1).explanation is None
    result = ilstq.solve(GYM, max_iterations=5, seed=1, explain=True)
    assert (result.stopped, result.explanation.verdict) == ("iterations", "impossible")


def test_without_the_extra_a_message_names_it_and_solve_works(run, monkeypatch):
    monkeypatch.setattr("ilstq.proofs.find_spec", lambda name: None)
    status, _, err = run("explain", GYM)
    assert (status, "ilstq[exact]" in err) == (2, True)
    status, out, _ = run("solve", GYM, *QUICK)
    assert (status, "try a longer" in out, "ilstq[exact]" in out) == (1, True, True)
