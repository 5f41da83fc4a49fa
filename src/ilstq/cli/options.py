"""What the commands on one school share: reading it, and writing its timetables."""

import functools
import os
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

import ilstq
from ilstq import io
from ilstq.api import require_possible, warn_of_idle_weights
from ilstq.cli.terminal import tell_notes
from ilstq.io.format import Solved, Source
from ilstq.model.errors import InputError, quote

PATH = click.Path(path_type=Path, readable=False)
_READING = "instance", "days", "periods", "encoding", "usual_rules", "skip_unsupported"
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
output_option = click.option(
    "-o",
    "--output",
    "outputs",
    type=PATH,
    multiple=True,
    help="Write .html, .xlsx, .csv, .xml or .fet. May repeat.",
)


def on_school(command: Callable[..., int]) -> Callable[..., int]:
    """Adds the options that say how to read FILE, and passes the school and its notes.

    Each warning is added to the notes. The command shows them after its verdict; if it fails,
    they are shown here. The `obj` of the command's context is the `Source` that was read, if any.
    """

    @click.option("--instance", metavar="ID", help="Which one, in an XHSTT archive of several.")
    @click.option("--days", type=int, help="Days in the week, for a school in tables.")
    @click.option("--periods", type=int, help="Periods in a day, for a school in tables.")
    @click.option("--encoding", metavar="NAME", help="The code page of a CSV file, as cp1251.")
    @click.option("--usual-rules", is_flag=True, help="Add the template's rules, as no gaps.")
    @click.option("--skip-unsupported", is_flag=True, help="Leave out such FET constraints.")
    @click.option("--weight", "weights", multiple=True, metavar="TERM=N", help="As idle_periods=5")
    @functools.wraps(command)
    def with_school(weights: list[str], **rest: Any) -> int:
        how = {name: rest.pop(name) for name in _READING}
        given = [name for name, value in how.items() if value is not None and value is not False]
        if rest.pop("example", False) == (rest["file"] is not None):
            raise click.UsageError("Give either a FILE or --example.")
        if rest["file"] is None and given:
            raise click.UsageError(f"--{given[0].replace('_', '-')} does not apply to --example.")
        file, weighed, notes = rest["file"], dict(map(parse_weight, weights)), list[str]()
        source = click.get_current_context().obj = None if file is None else Source(file)
        with warnings.catch_warnings(action="default", category=UserWarning):
            warnings.showwarning = lambda message, *_: notes.append(str(message))
            try:
                school = ilstq.example() if source is None else ilstq.read(source, **how)
                notes += [note for note in school.notes if note not in notes]
                school = school.with_weights(weighed)
                if rest.get("keep") or rest.get("keep_weight") is not None:
                    weighed.pop("moved_lessons", None)  # its rules are added later
                warn_of_idle_weights(school, weighed)
                return command(school, notes, **rest)
            except InputError:
                tell_notes(notes)
                raise

    return with_school


def parse_weight(text: str) -> tuple[str, int]:
    """The term and number of one --weight."""
    term, _, value = text.partition("=")
    try:
        return term.strip().replace(" ", "_").replace("-", "_"), int(value)
    except ValueError:
        raise InputError(
            f"--weight takes TERM=N, as in idle_periods=5, not {quote(text)}"
        ) from None


def refuse_impossible(school: ilstq.Instance, file: Path | None) -> None:
    """Raise with each reason found why the school has no timetable."""
    require_possible(school, file or school.name)


def spare_inputs(output: Path, *inputs: Path | None) -> None:
    """Raise if `output` is an input, or one of the tables in an input that is a folder."""
    for given in filter(None, inputs if output.exists() else ()):
        for file in given.glob("*") if given.is_dir() else [given]:
            is_table = file == given or _is_table(file)
            if is_table and file.exists() and output.samefile(file):
                raise InputError(f"{output}: this is an input, and writing would destroy it")


def _is_table(file: Path) -> bool:
    from ilstq.io.tables import layout, sheets

    return file.stem.lower() in layout.TABLES or sheets.is_table_name(file)


def _spare_folders(output: Path, *inputs: Path | None) -> None:
    """Raise if an input that is a folder would read `output` as one of its tables."""
    for folder in (given for given in inputs if given and given.is_dir()):
        from ilstq.io.tables import sheets

        for file in output, Path(os.path.realpath(output)):
            is_inside = file.parent.is_dir() and file.parent.samefile(folder)
            if is_inside and sheets.is_table_name(file):
                raise InputError(
                    f"{output}: the school in {folder} would read a file of this name as one of "
                    "its tables; choose another name, such as timetable.csv"
                )


def check_outputs(outputs: Sequence[Path], school: ilstq.Instance, *inputs: Path | None) -> None:
    """Raise before any work is done, if its result could not be written."""
    for output in outputs:
        spare_inputs(output, *inputs)
        _spare_folders(output, *inputs)
        io.check_output(output, school)


class Written:
    """Writes a timetable to each output. If one fails, the others and the report still hold it."""

    def __init__(self, what: Solved | ilstq.Timetable, outputs: Sequence[Path]) -> None:
        self.paths: list[Path] = []
        self.messages: list[str] = []
        self.failures: list[str] = []
        for output in outputs:
            try:
                notes = io.write(what, output)
            except InputError as error:
                self.failures.append(str(error))
            else:
                self.paths.append(output)
                self.messages += [*(f"Note: {note}" for note in notes), f"Wrote {output}"]
