"""The output folder of `fet-cl`: its logs, and a folder for each timetable."""

import codecs
from collections.abc import Iterable
from itertools import count
from pathlib import Path
from time import monotonic

from ilstq import __version__, io
from ilstq.cli.fet_cl.flags import Flags
from ilstq.io.fet import timetables
from ilstq.io.fet.results import Results
from ilstq.io.files import write_bytes, writing
from ilstq.model.timetable import Timetable

_MESSAGE_LOGS = "errors.txt", "warnings.txt", "difficult_activities.txt"


class Logs:
    """The logs of one run, which replace those of the last."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._began = folder / "logs", monotonic()
        self._said = [f"This is the log of the last run of ilstq-fet-cl {__version__}.", ""]
        self._progress = ["These are the most activities that were placed so far.", ""]
        self._most_placed = 0
        with writing(self._folder):
            self._folder.mkdir(parents=True, exist_ok=True)
            for name in _MESSAGE_LOGS:
                (self._folder / name).unlink(missing_ok=True)
        self.record("")
        self.write("max_placed_activities.txt", self._progress)

    @property
    def seconds(self) -> float:
        """The time since the run began."""
        return monotonic() - self._began

    def record(self, line: str) -> None:
        """Add a line to `result.txt`. The last one is the outcome."""
        self._said.append(line)
        _write(self._folder / "result.txt", "\n".join(self._said) + "\n", marked=False)

    def write(self, name: str, lines: Iterable[str]) -> None:
        _write(self._folder / name, "".join(f"{line}\n" for line in lines))

    def messages(self, name: str, messages: Iterable[object]) -> None:
        """Write a log of messages, unless there are none."""
        if blocks := [f"Title: FET warning\nMessage: {message}\n" for message in messages]:
            self.write(name, blocks)

    def progress(self, timetable: Timetable) -> None:
        """Note how many activities a timetable has placed, if that is the most so far."""
        placed = sum(map(bool, timetable.placed))
        if placed > self._most_placed:
            self._most_placed = placed
            minutes, seconds = divmod(int(self.seconds), 60)
            time = f"{minutes // 60} h {minutes % 60} m {seconds} s"
            self._progress.append(f"At time {time}, FET reached {placed} activities placed")
            self.write("max_placed_activities.txt", self._progress)


class Outputs:
    """Writes the timetables of one school, as far as the flags ask for them."""

    def __init__(self, flags: Flags, name: str) -> None:
        self._flags, self._name = flags, name
        self._folder = Path(flags.output_folder)

    def write_solved(self, timetable: Timetable) -> None:
        flags, results = self._flags, Results(timetable)
        stem = self._write_files(results, self._name)
        io.write(timetable, f"{stem}_data_and_timetable.fet")
        if flags.is_true("exportcsv"):
            heading = flags.allows("firstlineisheadingcsv")
            table = results.table(flags.separator, flags.quote, heading=heading)
            folder = _new_folder(self._folder / "csv", self._name)
            _write(folder / f"{self._name}_timetable.csv", table)

    def write_unfinished(self, timetable: Timetable) -> None:
        results = Results(timetable)
        for stage in "highest", "current":
            self._write_files(results, f"{self._name}-{stage}")

    def _write_files(self, results: Results, folder_name: str) -> Path:
        """Write what every timetable has, and return the path that its files' names start with."""
        stem = _new_folder(self._folder / "timetables", folder_name) / self._name
        allows, xml = self._flags.allows, "writetimetablesxml"
        if allows(xml, "writetimetablesactivities"):
            _write(Path(f"{stem}_activities.xml"), timetables.result(results.timetable)[0].decode())
        if allows(xml, "writetimetablesteachers"):
            _write(Path(f"{stem}_teachers.xml"), results.teachers())
        if allows(xml, "writetimetablessubgroups"):
            _write(Path(f"{stem}_subgroups.xml"), results.subgroups())
        if allows("writetimetableconflicts"):
            _write(Path(f"{stem}_soft_conflicts.txt"), results.conflicts())
        if allows("writetimetablesdayshorizontal"):
            io.write(results.timetable, f"{stem}_index.html")
        return stem


def _new_folder(parent: Path, name: str) -> Path:
    """Make the first of NAME, NAME-2, NAME-3 and so on that does not exist, and return it."""
    folders = (parent / (f"{name}-{number}" if number > 1 else name) for number in count(1))
    folder = next(each for each in folders if not each.exists())
    with writing(folder):
        folder.mkdir(parents=True)
    return folder


def _write(path: Path, text: str, *, marked: bool = True) -> None:
    """Write a file in UTF-8. Most of FET's begin with a byte order mark."""
    with writing(path):
        write_bytes(path, codecs.BOM_UTF8 * marked + text.encode(errors="replace"))
