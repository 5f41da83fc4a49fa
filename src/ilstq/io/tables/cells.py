"""The values of a spreadsheet as text, alike for every kind of workbook."""

import math
import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import product

from ilstq.io.tables.spelling import clean
from ilstq.io.tables.table import Marked, Sheet, Unreadable, letters
from ilstq.model import limits

MAX_CELLS = 2_000_000
UNSAVED = Unreadable(
    "this formula has no saved value; open the workbook in a spreadsheet program and save it"
)
STAND_IN = Marked(
    "0", doubt="is a formula saved as 0, which may be a stand-in. Recalculate it, and save."
)
_TURNED = "the spreadsheet turned this cell into a {}; format the cell as text and type it again"
DATE, _ROUNDED = Unreadable(_TURNED.format("date")), Unreadable(_TURNED.format("fraction"))
# OpenDocument and CSV have no mark for an error. It shows in any language: #N/A, #¡DIV/0!, Err:502.
ERROR_TEXT = re.compile(r"#[¡¿]?(?:[^\W\da-z]|[/_.])+(?:/0)?[!?]?|Err ?:\d{3}")
_LITERAL = r'(?:"[^"]*"|\\.|[ ºª°])*+'
_UNSEEN = r'("[^"]*"|\\.)|_.|\[[^]]*\]|;.*'  # padding, colours, and the form of negative numbers
_DIGITS = re.compile(rf"({_LITERAL})[#,]*(0*)(?:\.(0+))?({_LITERAL})")
_FRACTION_FORMAT = re.compile(r"([#0?]+\\? +)?[#0?]+/(?:([1-9]\d{0,8})|([#0?]{1,9}))")
_FRACTION = re.compile(r"(?:(\d{1,15}) +)?(\d{1,15})/([1-9]\d{0,15})")

Area = tuple[int, int, int, int]
"""Top, left, bottom and right, counted from 0, and the last two past the end."""


def error(code: object) -> str:
    return Unreadable(f"this cell holds the error {code}")


def time(days: float, number_format: str = "") -> str:
    """A date or a time, stored in days. Only a format such as [h]:mm counts hours past 24."""
    if not 0 <= days < (math.inf if "[h" in number_format.lower() else 1):
        return DATE
    hours, seconds = divmod(round(days * 24 * 3600), 3600)
    return f"{hours}:{seconds // 60:02}"


def number(value: float, number_format: str = "") -> str:
    """A number, which also knows the text that its format shows."""
    if isinstance(value, int) and abs(value) >= 10**15:
        return str(value)
    number_format = re.sub(_UNSEEN, r"\1", number_format[:200]).replace("General", "0")
    plain, style = f"{value:.15g}", _DIGITS.fullmatch(number_format)
    if (fraction := _FRACTION_FORMAT.fullmatch(number_format.strip())) and value % 1 > 0:
        return shown_as(value, _as_fraction(value, *fraction.groups()))
    if not (style and (style[2] or style[3]) and math.isfinite(value)):
        return plain
    before, after = (re.sub(r'"|\\(.)', r"\1", style[n]) for n in (1, 4))
    decimals = len(style[3] or "")
    digits = f"{value:0{len(style[2]) + decimals + bool(decimals)}.{decimals}f}"
    return shown_as(value, before + digits + after) if float(digits) == value else plain


def _as_fraction(value: float, mixed: str | None, fixed: str | None, digits: str | None) -> str:
    """The text 7/2, or if `mixed` 3 1/2. The denominator is `fixed`, or fits in `digits`."""
    below = int(fixed or Fraction(value).limit_denominator(10 ** len(digits or "") - 1).denominator)
    whole = int(value) if mixed else 0
    return f"{whole or ''} {round((value - whole) * below)}/{below}"


def shown_as(value: float, shown: str) -> str:
    """A number and its text. A fraction is only ever a name, as of the mixed class 5/6."""
    plain, shown = f"{value:.15g}", clean(shown)
    if (fraction := _FRACTION.fullmatch(shown)) and value % 1:
        whole, above, below = map(int, fraction.groups("0"))
        return shown if math.isclose(whole + above / below, value) else _ROUNDED
    return plain if shown in ("", plain) else Marked(plain, shown=shown)


def sheet(
    title: str, filled: Mapping[tuple[int, int], str], merged: Iterable[Area], hidden: bool
) -> Sheet:
    """A sheet, from the cells that hold something. All of a merged range gets its first value."""
    found = {at: cell for at, cell in filled.items() if cell and at[1] < limits.COLUMNS}
    height, width = (max((at[axis] + 1 for at in found), default=0) for axis in (0, 1))
    area = 0
    for top, left, bottom, right in merged:
        rows, columns = range(top, bottom), range(left, min(right, limits.COLUMNS))
        limits.at_most("merged cells", area := area + len(rows) * len(columns), limits.ROWS)
        cell = found.get((top, left), "")
        shown = getattr(cell, "shown", "")
        is_plain = not cell or isinstance(cell, Unreadable)
        copy = cell if is_plain else Marked(cell, shown=shown, merged=True)
        covered = product(rows, columns) if columns else ()
        found |= {at: copy for at in covered if at != (top, left)}
    used = {row for row, _ in found if row < height}
    extent = f"cells in sheet {title}, which reaches to {letters(width - 1)}{height}"
    limits.at_most(extent, height + len(used) * width, MAX_CELLS)
    table: list[list[str]] = [[]] * height  # so that a stray cell far below costs little
    for row in used:
        table[row] = [found.get((row, column), "") for column in range(width)]
    return Sheet(f"sheet {title}", table, hidden=hidden)
