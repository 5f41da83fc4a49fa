"""Both scorers against costs that other programs gave."""

import re
from collections import defaultdict
from pathlib import Path

import pytest

import ilstq
from ilstq.io import xml
from ilstq.io.xhstt import reader, solution
from ilstq.layout.program import Program
from ilstq.model.instance import TERMS
from tests.schools import placed_state, read_csv


def core_cost(timetable, school):
    program = Program(school, timetable)
    return program.split(placed_state(program).cost)


def load(data, name, folder):
    school = ilstq.read(data / "saviniec" / "instances" / f"{name}.xml")
    return school, ilstq.read_timetable(data / "saviniec" / folder / f"{name}.csv", school)


def test_every_count_of_the_random_timetables(data):
    rows = read_csv(data / "saviniec" / "scored" / "costs.csv")
    assert len(rows) == 6
    for row in rows:
        school, timetable = load(data, row.pop("instance"), "scored")
        plain, cost = ilstq.evaluate(school, timetable), int(row.pop("cost"))
        assert plain.cost == sum(core_cost(timetable, school)) == cost
        ones = dict.fromkeys(TERMS, 1)
        base = sum(core_cost(timetable, school.with_weights(ones)))
        for term, count in row.items():
            # The core has no breakdown, but one more unit of weight costs the term's count.
            heavier = sum(core_cost(timetable, school.with_weights(ones | {term: 2})))
            assert plain.breakdown[term] == heavier - base == int(count)


def test_the_best_known_timetables(data):
    rows = read_csv(data / "saviniec" / "reference.csv")
    assert len(rows) == 34
    for row in rows:
        school, timetable = load(data, row["instance"], "best")
        plain = ilstq.evaluate(school, timetable)
        assert (
            (plain.hard, plain.soft) == core_cost(timetable, school) == (0, int(row["best_known"]))
        )


KINDS_OF_XHSTT = r'<(\w+)Constraint Id="([^"]+)"'
XHSTT_FILES = {
    "xhstt": "BrazilInstance1 BrazilInstance2 BrazilInstance4 BrazilInstance6 ES-SS-08 FI-MP-06 "
    "FI-WP-06 GR-H1-97 Hdtt4 Hdtt5 Hdtt6 Sudoku4x4",
    "xhstt-2014": "AU-BG-98 AU-TE-99 DK-VG-09 ES-SS-08 GR-PA-08 IT-I4-96 KS-PR-11 NL-KP-03 "
    "UK-SP-06 ZA-WD-09",
}
UNSOLVED = {"xhstt/ES-SS-08", "xhstt/Sudoku4x4"}  # costs.csv lists no solution of these


def cost_by_kind(evaluation, path):
    """As costs.csv lists them. A violation's message ends in the Id of its constraint."""
    kinds = {name: kind for kind, name in re.findall(KINDS_OF_XHSTT, path.read_text("utf-8"))}
    totals = defaultdict(lambda: [0, 0])
    for violation in evaluation.violations:
        if violation.cost:
            name = violation.message.rpartition(" [")[2][:-1]
            totals[kinds[name]][not violation.hard] += violation.cost
    return {f"{kind} {hard}/{soft}" for kind, (hard, soft) in totals.items()}


@pytest.mark.parametrize(
    "name", [f"{folder}/{name}" for folder, names in XHSTT_FILES.items() for name in names.split()]
)
def test_an_xhstt_instance_is_scored_solved_and_written(data, name, tmp_path):
    root = xml.parse((path := data / f"{name}.xml").read_bytes())
    school = reader.read(root)
    rows = [row for row in read_csv(path.with_name("costs.csv")) if row["file"] == path.name]
    assert rows or name in UNSOLVED
    for row in rows:
        timetable = solution.read(root, school, row["solution_group"], lenient=False)
        plain, expected = ilstq.evaluate(school, timetable), (int(row["hard"]), int(row["soft"]))
        assert (plain.hard, plain.soft) == expected
        if "by_constraint" in row:
            assert cost_by_kind(plain, path) == set(filter(None, row["by_constraint"].split("; ")))
        assert core_cost(timetable, school) == expected
    result = ilstq.solve(school, max_iterations=1, time_limit=1, workers=1, seed=1)
    ilstq.write(result.timetable, out := tmp_path / "out.xml")
    written = ilstq.evaluate(school, out)
    assert (written.hard, written.soft) == (result.hard, result.soft)


@pytest.mark.parametrize(
    ("name", "cost"), [("AU-BG-98", (0, 74)), ("DK-VG-09", (2, 2191)), ("NL-KP-03", (0, 56))]
)
def test_a_kept_solution_costs_what_the_manual_says(data, name, cost):
    school = ilstq.read(data / f"xhstt-2014/{name}.xml")
    kept = ilstq.evaluate(school, Path(__file__).parents[2] / f"benchmarks/records/{name}.xml")
    assert (kept.hard, kept.soft) == cost
