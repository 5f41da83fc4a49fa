"""Schools and timetables in files. Reading goes by content, and writing by the name's ending.

A format is a folder or module with a `FORMAT`, and an entry in `_ENDINGS`.
"""

import codecs
import os
from collections.abc import Callable, Iterator
from importlib import import_module
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ilstq.io import foreign, xml
from ilstq.io.files import (
    HEAD_BYTES,
    PathLike,
    blame,
    check_writable,
    keep_copy,
    read_head,
    write_bytes,
    writing,
)
from ilstq.io.format import SCHOOL_FIRST, Encoded, Format, Solved, Source
from ilstq.model.errors import InputError, quote
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable

# The module of each format, and the endings of the names that it writes or usually has. A module is
# imported only when a file may be its own.
_ENDINGS = {
    "page": (".html",),
    "tables": (".xlsx", ".csv"),
    "xhstt": (".xml",),
    "saviniec": (".xml",),
    "fet": (".fet", "_activities.xml"),
}

if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _ENDINGS:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return import_module(f"{__name__}.{name}")


def read(
    path: PathLike,
    *,
    instance: str | None = None,
    days: int | None = None,
    periods: int | None = None,
    encoding: str | None = None,
    usual_rules: bool = False,
    skip_unsupported: bool = False,
) -> Instance:
    """Read a school from a workbook, CSV files, FET, XHSTT or the benchmark's XML.

    Args:
        instance: The Id of the one to read, in an XHSTT archive that holds several.
        days, periods: The size of the week, for a school in tables.
        encoding: The code page of CSV files, such as "cp1251", where it is in doubt.
        usual_rules: Add the rules that the template ships with, to a school in tables.
        skip_unsupported: Read a FET file without the constraints that ilstq cannot state.
    """
    options: dict[str, Any] = {
        "instance": instance,
        "days": days,
        "periods": periods,
        "encoding": encoding,
    }
    options |= {"usual_rules": usual_rules or None, "skip_unsupported": skip_unsupported or None}
    given = {name: value for name, value in options.items() if value is not None}
    source = _as_source(path)
    with blame(os.fspath(path)):
        found = _format_of(source)
        if found.read_school is None:
            raise InputError(f"{found.name} holds no school; {SCHOOL_FIRST}")
        for name in given:
            if name not in found.options:
                owners = " or ".join(each.name for each in _formats() if name in each.options)
                raise InputError(f"{name} can be chosen only for {owners}, not for {found.name}")
        return found.read_school(source, **given)


def read_timetable(
    path: PathLike,
    instance: Instance | PathLike,
    *,
    solution: str | None = None,
    lenient: bool = False,
) -> Timetable:
    """Read a timetable of `instance`, a school or its file, from CSV, a workbook or XHSTT.

    Args:
        solution: The Id of the solution group, in an XHSTT archive that holds several.
        lenient: Leave out the lessons that the school no longer has, in place of an error.
    """
    source = _as_source(path)
    school = instance if isinstance(instance, Instance) else read(instance)
    with blame(path):
        found = _format_of(source)
        if found.read_timetable is None:
            raise InputError(f"{found.name} holds no timetable")
        return found.read_timetable(source, school, solution, lenient)


def write(what: Solved | Timetable | Instance, path: PathLike) -> list[str]:
    """Write a timetable as .html, .xlsx, .csv or .xml (XHSTT), or a school as .xlsx or .xml.

    A `Result` stands for its timetable, and its page marks the lessons that a replan moved. A
    timetable never replaces what looks like a school. Returns notes on anything that the format
    states differently.
    """
    more: tuple[object, ...] = ()
    if isinstance(what, Solved):
        more = what.changes, what.explanation
        what = what.timetable
    with writing(path := _as_path(path)):
        found, writer = _writer(path, type(what))
        data, notes = writer(what, *more) if found.shows_results else writer(what)
        if isinstance(what, Timetable):
            _spare_school(path)
        write_bytes(path, data)
    return notes


def replace_school(school: Instance, path: Path) -> list[str]:
    """As `write`, but a file that is replaced is first copied, and a note says where to."""
    with writing(path):
        data, notes = _writer(path, Instance)[1](school)
        check_writable(path)
        if copy := keep_copy(path, unless=data):
            notes = [*notes, f"The earlier {path.name} is kept as {copy}."]
        write_bytes(path, data)
    return notes


def check_output(path: Path, school: Instance) -> None:
    """Raise now if a timetable of `school` could not be written to `path` later."""
    with writing(path):
        _writer(path, Timetable)[0].vet(school)
        check_writable(path)
        _spare_school(path)


def takes(path: PathLike, option: str) -> bool:
    """Whether `read` takes an option for this file."""
    return option in _format_of(_as_source(path)).options


def _as_source(path: PathLike) -> Source:
    return path if isinstance(path, Source) else Source(_as_path(path))


def _as_path(path: PathLike) -> Path:
    try:
        if "\0" not in str(found := Path(path)):
            return found
    except TypeError:
        pass
    raise InputError(f"give the path of a file, as a str or a Path, and not {quote(path)}")


def _formats(name: str = "") -> Iterator[Format]:
    """Those with the longest ending that fits a file's name, or without a name, all."""
    fitting = [end for own in _ENDINGS.values() for end in own if name.lower().endswith(end)]
    for home, endings in _ENDINGS.items():
        if not name or max(fitting, key=len, default=None) in endings:
            module = import_module(f"{__name__}.{home}")
            yield from (each for each in vars(module).values() if isinstance(each, Format))


def _by_root(tag: str, path: Path) -> Format | None:
    likely_first = chain(_formats(path.name), _formats())
    return next((each for each in likely_first if tag in each.roots), None)


def _text(data: bytes) -> str:
    """The start of a file, well enough decoded to show its first tag."""
    head = data[:HEAD_BYTES].removeprefix(codecs.BOM_UTF8)
    if head.startswith(b"<") and b"\0" not in head:
        return head.decode(errors="ignore")
    from ilstq.io.tables import csv_files

    return data[:HEAD_BYTES].decode(csv_files.encoding_of(data), "ignore").lstrip()


def _format_of(source: Source) -> Format:
    """Whatever is neither XML nor known to be foreign is tables."""
    if source.path.is_dir():
        return next(_formats(".csv"))
    head = _text(source.data)
    foreign.refuse_by_start(source.data, head)
    if not _is_xml(source):
        return next(_formats(".csv"))
    tag = xml.first_tag(head) or source.root.tag  # a format may have a quicker way to parse
    if (found := _by_root(tag, source.path)) is None:
        raise foreign.unknown_xml(tag)
    return found


def _is_xml(source: Source) -> bool:
    suffix = source.path.suffix.lower()
    if suffix in _ENDINGS["tables"]:
        return False
    if source.data.removeprefix(codecs.BOM_UTF8).startswith(b"<"):
        return True
    from ilstq.io import tables

    return not tables.is_workbook(source) and (
        suffix == ".xml" or _text(source.data).startswith("<")
    )


def _writer(path: Path, kind: type) -> tuple[Format, Callable[..., Encoded]]:
    if kind not in (Timetable, Instance):
        raise InputError(f"only a Timetable or an Instance can be written, not a {kind.__name__}")
    for name in path.name, "":
        writers: dict[str, tuple[Format, Callable[..., Encoded]]] = {}
        for each in _formats(name):
            own = each.timetable_writers if kind is Timetable else each.school_writers
            writers |= {ending: (each, writer) for ending, writer in own.items()}
        if fitting := [ending for ending in writers if path.name.lower().endswith(ending)]:
            return writers[max(fitting, key=len)]
    raise InputError(f"the name must end in one of {', '.join(writers)}")


def _spare_school(path: Path) -> None:
    """Raise if the file may be someone's school, even one that has errors or the wrong suffix."""
    try:
        if not (head := read_head(path)).strip():
            return
        tag = xml.first_tag(_text(head))
        found = next(_formats(".csv")) if tag is None else _by_root(tag, path)
        if found is None or not found.holds_school(Source(path)):
            return
        why = "this file holds a school, or looks as if it does"
    except InputError as error:
        why = f"this file may hold a school ({error})"
    raise InputError(f"{why}, and writing would destroy it; choose another name, or delete it")
