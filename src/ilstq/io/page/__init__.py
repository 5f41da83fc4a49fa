"""A timetable as one self-contained web page, or as grids in a notebook."""

import re
from collections.abc import Sequence
from functools import cache

from ilstq.io import findings
from ilstq.io.format import Change, Encoded, Format
from ilstq.io.grids import grids
from ilstq.model.impossible import Explanation
from ilstq.model.requirement import JOINER, KINDS
from ilstq.model.scoring import score
from ilstq.model.timetable import Timetable

# A word in which a browser may break a line, and a run of words that are written right to left.
_BREAKABLE = re.compile(r"((?<!\S)\S*[-\u2010-\u2014/?!|]\S*)")
_LETTER = r"[^\s:;,=\[\]]"
_BACKWARD_WORD = rf"(?<!{_LETTER}){_LETTER}*?[\u0590-\u08ff\ufb1d-\ufefc]{_LETTER}*"
_BACKWARD = re.compile(f"({_BACKWARD_WORD}(?: {_BACKWARD_WORD})*)")


def _page(
    timetable: Timetable, changes: Sequence[Change] = (), explanation: Explanation | None = None
) -> Encoded:
    from ilstq.io.page.marks import Marks
    from ilstq.io.page.overview import overviews

    evaluation, everyone = score(timetable), list(grids(timetable))
    text = _render(
        "timetable.html",
        timetable,
        grids=everyone,
        overviews=list(overviews(timetable.instance, everyone)),
        kinds=KINDS,
        evaluation=evaluation,
        cost_rows=findings.cost_rows(evaluation),
        broken=findings.broken(timetable, evaluation),
        skipped=findings.skipped(timetable.instance),
        in_fets_units=findings.in_fets_units(timetable.instance, evaluation),
        changes=changes,
        explanation=explanation,
        marks=Marks(timetable, evaluation, everyone, changes),
    )
    return text.encode(), []


def notebook(timetable: Timetable, caption: str | None = None) -> str:
    """The grids as a piece of HTML without scripts. The caption is by default the cost."""
    if caption is None:
        evaluation = score(timetable)
        caption = f"{'' if evaluation.feasible else 'NOT feasible, '}cost {evaluation.cost:,}"
    return _render("notebook.html", timetable, grids=grids(timetable), caption=caption)


def _render(template: str, timetable: Timetable, **values: object) -> str:
    from jinja2 import Environment, PackageLoader, StrictUndefined  # slow to load
    from markupsafe import Markup, escape

    def unbroken(text: str) -> Markup:
        parts = enumerate(map(escape, _BREAKABLE.split(text)))
        return Markup().join(Markup("<nobr>%s</nobr>") % p if i % 2 else p for i, p in parts)

    def whole(names: str) -> Markup:
        """Names that each keep their own direction of writing, and break only at their spaces."""
        if names.isascii():
            return unbroken(names)
        return escape(JOINER).join(
            Markup("<bdi>%s</bdi>") % unbroken(n) for n in names.split(JOINER)
        )

    def sentence(message: object) -> Markup:
        """A message in which no name from right to left carries off the numbers beside it."""
        parts = enumerate(_BACKWARD.split(str(message)))
        return Markup().join(whole(p) if i % 2 else unbroken(p) for i, p in parts)

    environment = Environment(
        loader=PackageLoader("ilstq.io", "page"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(whole=cache(whole), sentence=cache(sentence), number="{:,}".format)
    school = timetable.instance
    return environment.get_template(template).render(
        school=school, week=school.week, left_out=findings.left_out(timetable), **values
    )


FORMAT = Format(name="a page", timetable_writers={".html": _page}, shows_results=True)
