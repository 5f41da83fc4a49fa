"""Without the extra `exact`, a message names it, and all else works."""

import sys

import pytest

import ilstq
from tests.schools import SAMPLES

FILE = SAMPLES / "benchmark.xml"


@pytest.fixture(autouse=True)
def _hidden_ortools(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools", None)


@pytest.mark.parametrize(
    "use",
    [
        ilstq.cp_sat_model,
        lambda file: ilstq.solve(file, "cp-sat"),
        lambda file: ilstq.compare([file], ["anneal", "cp-sat"]),
    ],
)
def test_what_needs_it_names_the_extra(use):
    with pytest.raises(ilstq.InputError, match=r"needs OR-Tools.*\[exact\]"):
        use(FILE)


def test_the_bound_still_comes_from_the_programme(run):
    status, said, messages = run("bound", FILE)
    assert (status, "less than 36" in said, "[exact]" in messages) == (0, True, True)
