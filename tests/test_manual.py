"""Runs the code in the README and the manual, and holds their tables to the source."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import ilstq
from ilstq.model import rules
from ilstq.model.rule import RequirementRule, forms_of
from ilstq.search.methods import METHODS

ROOT = Path(__file__).parents[1]
PAGES = {
    page.name: page.read_text(encoding="utf-8")
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.MULTILINE | re.DOTALL)


def commands(page):
    """Those that need neither the public data nor a cluster."""
    lines = "".join(blocks(page, "sh")).replace("\\\n", "").splitlines()
    ours = [line for line in lines if line.startswith("ilstq ")]
    return [shlex.split(line, comments=True)[1:] for line in ours if "$" not in line]


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")])
def test_python_examples(page, tmp_path, monkeypatch, capsys):
    code = "\n".join(blocks(page, "python"))
    if "matplotlib" in code:
        pytest.importorskip("matplotlib", reason="needs the plot extra")
    if "ortools" in code:
        pytest.importorskip("ortools", reason="needs the exact extra")
    monkeypatch.chdir(tmp_path)
    exec(compile(code, page, "exec"), {"__name__": "__main__"})
    assert capsys.readouterr().out


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_commands(page, run):
    shutil.copy(ROOT / "tests/samples/school.fet", ".")
    for command in commands(page):
        status, _, messages = run(*command)
        assert status == 0, messages


@pytest.mark.parametrize(("page", "suffix"), [("spreadsheets.md", "csv"), ("formats.md", "xml")])
def test_sample_files(page, suffix, tmp_path):
    (text,) = blocks(page, suffix)
    (path := tmp_path / f"school.{suffix}").write_text(text, encoding="utf-8")
    assert ilstq.solve(path, max_iterations=100, seed=1).feasible


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("methods.md", METHODS),
        ("api.md", ilstq.__all__),
        ("extending.md", ilstq.parts.__all__),
    ],
)
def test_every_name_is_documented(page, names):
    code = " ".join(re.findall("`[^`\n]+`", PAGES[page]))
    assert [name for name in names if name not in code] == []


@pytest.mark.parametrize("rule", rules.RULES, ids=lambda rule: rule.__name__)
def test_a_rule_has_a_row_with_its_arguments_and_its_term(rule):
    (row,) = re.findall(rf"^\| `{rule.__name__}` \|.*", PAGES["problem.md"], re.MULTILINE)
    arguments, _, term = row.split("|")[2:5]
    own = forms_of(rule).keys() - forms_of(RequirementRule).keys()
    assert set(re.findall(r"`(\w+)`", arguments)) == own
    assert rule.TERM in term


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    folder = ROOT if page == "README.md" else ROOT / "docs"
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", PAGES[page]):
        assert (folder / target).exists()
        titles = re.findall("^#+ (.*)", PAGES[Path(target).name or page], re.M) if anchor else [""]
        assert anchor in [
            re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles
        ]
