"""How the commands print. Names are shown as they were typed, never as markup.

Rich is slow to load, so it is imported only for a progress bar or a grid.
"""

import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rich.console import Console

    from ilstq.io.grids import Grid, Lesson
    from ilstq.model.instance import Instance
    from ilstq.model.timetable import Timetable

INFEASIBLE, BAD_INPUT, INTERRUPTED = 1, 2, 130
SMALL_SCHOOL = 12  # classes
GAP = "   "  # between two columns


def say(*lines: object) -> None:
    """Print part of a command's result."""
    for line in lines:
        print(line)


def tell(*lines: object) -> None:
    """Print a message beside the result."""
    sys.stdout.flush()  # so that the two keep their order in one file
    for line in lines:
        print(line, file=sys.stderr)


def tell_notes(notes: Iterable[object]) -> None:
    tell(*(f"Note: {note}" for note in notes))


def show_json(content: dict[str, Any]) -> None:
    import json

    print(json.dumps(content))


def show_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], text_columns: int = 1
) -> None:
    """Text to the left and numbers to the right, with a dash for None."""
    table = [list(map(_cell, row)) for row in (header, *rows)]
    widths = [max(map(_width, column)) for column in zip(*table, strict=True)]
    table.insert(1, ["-" * width for width in widths])
    say("")
    for row in table:
        fills = (" " * (width - _width(text)) for text, width in zip(row, widths, strict=True))
        cells = enumerate(zip(row, fills, strict=True))
        say(GAP.join(t + fill if i < text_columns else fill + t for i, (t, fill) in cells).rstrip())
    say("")


def _cell(value: object) -> str:
    if isinstance(value, int | float):
        return f"{value:,}" if isinstance(value, int) else f"{value:,.2f}"
    return "-" if value is None else str(value).replace("\n", " ").replace("\t", " ")


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def _console(*, stderr: bool = False) -> "Console":
    from rich.console import Console

    return Console(stderr=stderr, markup=False, emoji=False, highlight=False)


@contextmanager
def progress_bar() -> Iterator[Callable[[float, str], None]]:
    """Yields a function that takes the share done and a caption. Only a terminal shows it."""
    if not (sys.stderr.isatty() or os.environ.get("FORCE_COLOR")):
        yield lambda share, caption: None
        return
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = BarColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)
    with Progress(*columns, console=_console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=1)
        yield lambda share, caption: bar.update(task, completed=share, description=caption)


def show_week(timetable: "Timetable") -> None:
    """A grid for each class, if the school is small."""
    from ilstq.io.grids import grids, shown_classes

    if len(shown_classes(timetable.instance)) <= SMALL_SCHOOL:
        for grid in grids(timetable):
            if grid.resource.kind == "class":
                _show_grid(grid, timetable.instance)


def _show_grid(grid: "Grid", school: "Instance") -> None:
    """Where the days do not fit side by side without breaking a word, each gets a line."""
    from rich import box
    from rich.table import Table
    from rich.text import Text

    def label(lesson: "Lesson") -> Text:
        classes = school.requirements[lesson.member].classes
        names = [*(() if grid.resource.name in classes else classes), *lesson.picks]
        title = lesson.in_brief.title
        others = ", ".join(name for name in names if name and name != title)
        return Text(_cell(f"{title} ({others})" if others else title), f"black on #{lesson.colour}")

    week, screen, periods = school.week, _console(), len(school.week.periods)
    cells = [Text(" / ").join(map(label, lessons)) for lessons in grid.held]
    titles = [Text(_cell(name)) for name in (grid.resource.name, *week.days)]
    heads = [Text(_cell(name)) for name in week.periods]
    columns = [heads, *(cells[day.start : day.stop] for day in week.whole_days)]
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    spare = screen.width - len(GAP) * len(week.days)
    texts = [[t.plain for t in (title, *own)] for title, own in zip(titles, columns, strict=True)]
    widths = [max(_width(word) for text in own for word in text.split(" ")) for own in texts]
    share = (spare - sum(widths)) // len(widths)
    say("")
    if share < 0:
        say(titles[0])
        for title, day in zip(titles[1:], columns[1:], strict=True):
            lessons = (f"{head} {cell}" for head, cell in zip(heads, day, strict=True) if cell)
            say(f"  {title}: {'; '.join(lessons)}")
        return
    for title, own, width in zip(titles, texts, widths, strict=True):
        table.add_column(title, width=min(width + share, max(9, *map(_width, own))))
    for period, head in enumerate(heads):
        table.add_row(head, *cells[period::periods])
    screen.print(table)
