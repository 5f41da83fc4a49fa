"""The folder of a study: its runs, their timetables, and how they were made."""

import csv
import io
import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeAlias

from ilstq.experiment.identity import digest
from ilstq.experiment.runs import Row
from ilstq.io import write
from ilstq.io.files import blame, read_bytes, write_bytes, writing
from ilstq.io.tables import csv_files
from ilstq.model.errors import InputError, quote, whole
from ilstq.model.timetable import Timetable

VERSION = 2
NAME_LENGTH = 40  # of a school or method, in the name of a file

Settings: TypeAlias = dict[str, dict[str, Any]]

_CHANGES = {
    "limits": "{name} was {old}, and is now {new}",
    "instances": "the school {name} or its weights changed",
    "resources": "the classes, teachers or rooms of {name} changed, or their order",
    "targets": "the target of {name} was {old}, and is now {new}",
    "methods": "{name} was {old}, and is now {new}",
    "code": "the code of {name} changed, or a value that it holds or refers to",
}
"""The sections of the settings that must not change, and how to say that one did."""


class Folder:
    """What a folder holds. Making one reads it, and only `begin` and `add` write."""

    def __init__(self, path: Path) -> None:
        self.path, self.runs, self.record = path, path / "runs.csv", path / "settings.json"
        if self.runs.exists() and not self.record.exists():
            raise InputError(f"{self.runs}: no settings.json says how these runs were made")
        with blame(self.record):
            self.settings = _read_settings(self.record) if self.record.exists() else {}
        with blame(self.runs):
            self.rows = _read_rows(self.runs) if self.runs.exists() else []

    def begin(self, settings: Settings) -> None:
        """Drop the failed runs, and record the settings unless the other runs contradict them."""
        self.rows = [row for row in self.rows if not row.error]
        # A school or method that has no run yet may change, as when a part that failed is mended.
        bound = {name for row in self.rows for name in (*row[:2], *settings["limits"])}
        with blame(self.record):
            for section in _CHANGES:
                earlier = {k: v for k, v in self.settings.get(section, {}).items() if k in bound}
                _refuse_changes(section, earlier, settings[section])
        try:
            (self.path / "timetables").mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{self.path}: cannot be made: {error.strerror}") from None
        self.settings = {k: self.settings.get(k, {}) | v for k, v in settings.items()}
        with blame(self.record):
            text = json.dumps({"version": VERSION, **self.settings}, indent=2)
            write_bytes(self.record, text.encode())
        with blame(self.runs):
            write_bytes(self.runs, csv_files.dump([Row._fields, *map(_cells, self.rows)]))

    def add(self, row: Row, timetable: Timetable | None) -> None:
        """The timetable goes first, so that a study that is killed leaves no row without one."""
        if timetable is not None:
            write(timetable, timetable_file(self.path, *row[:3]))
        with writing(self.runs), self.runs.open("ab") as file:
            file.write(csv_files.dump([_cells(row)]).decode("utf-8-sig").encode())


def timetable_file(folder: Path, instance: str, method: str, seed: int) -> Path:
    """A name that any file system takes. The digest parts names that differ in what is left out."""
    words = [re.sub("[^A-Za-z0-9]+", "-", name)[:NAME_LENGTH] for name in (instance, method)]
    stem = "_".join([*words, str(seed), digest([instance, method])[:8]])
    return folder / "timetables" / f"{stem}.csv"


def _read_settings(path: Path) -> Settings:
    data = read_bytes(path)
    try:
        settings = dict(json.loads(data))
        version = settings.pop("version", None)
        if version in range(1, VERSION + 1):
            settings = {name: dict(values) for name, values in settings.items()}
            return {"targets": dict.fromkeys(settings.get("instances", ()))} | settings
    except (ValueError, TypeError, RecursionError) as error:
        raise InputError(f"these are not the settings of a study: {error}") from None
    raise InputError(
        f"this is version {quote(version)} of the format, and ilstq reads 1 to {VERSION}"
    )


def _refuse_changes(section: str, earlier: Mapping[str, object], now: Mapping[str, object]) -> None:
    for name, value in now.items():
        if earlier.get(name, value) != value:
            change = _CHANGES[section].format(name=name, old=earlier[name], new=value)
            raise InputError(
                f"the runs here were made with other settings: {change}; choose another folder"
            )


def _read_rows(path: Path) -> list[Row]:
    """Each run once, but for one that was cut off mid-line."""
    data = read_bytes(path)
    try:
        text = data[: data.rfind(b"\n") + 1].decode("utf-8-sig")
    except UnicodeDecodeError:
        raise InputError("this is no longer UTF-8, so another program has saved it") from None
    reader = csv.reader(io.StringIO(text, newline=""))
    try:
        if next(reader, None) != list(Row._fields):
            raise ValueError("these are not the columns of a study")
        return list({row[:3]: row for row in map(_parse, filter(None, reader))}.values())
    except (ValueError, csv.Error) as error:
        raise InputError(f"line {reader.line_num}: {error}") from None


def _cells(row: Row) -> list[str]:
    curve = " ".join(f"{seconds}:{cost}" for seconds, cost in row.curve)
    return [*("" if value is None else str(value) for value in row[:-1]), curve]


def _cost(text: str) -> int:
    return whole("a cost", int(text), 0, 10**30)


def _parse(cells: list[str]) -> Row:
    instance, method, seed, feasible, cost, hard, runtime, iterations, moves, error, curve = map(
        csv_files.unescape, cells
    )
    if error:
        return Row(instance, method, int(seed), error=error)
    if feasible.lower() not in ("true", "false"):
        raise ValueError(f"feasible is True or False, not {quote(feasible)}")
    points = tuple((float(t), _cost(c)) for t, c in (point.split(":") for point in curve.split()))
    outcome = feasible.lower() == "true", _cost(cost), _cost(hard)
    effort = float(runtime), int(iterations), int(moves)
    return Row(instance, method, int(seed), *outcome, *effort, curve=points)
