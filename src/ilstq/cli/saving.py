"""Keeps the work of a search that is interrupted or killed."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from time import monotonic

from ilstq import io
from ilstq.cli.options import Written
from ilstq.cli.terminal import tell, tell_notes
from ilstq.model.errors import InputError
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable
from ilstq.search.interrupts import interrupts_sent_to

LONG_SECONDS = 10  # a search with a longer time limit saves as it goes
SMALL_SCHOOL = 1_000  # lessons; with more, only a CSV file is quick enough to write again and again
_READ_BACK = ".csv", ".xlsx", ".xml"  # the endings of the outputs that --initial takes


class Saver:
    """Saves the best timetable so far to one file, which `--initial` can go on from.

    That is an output, if one is quick to write and can be read back. Otherwise it is a spare CSV
    file beside the outputs, which never replaces a file that is there.

    Args:
        waits: Whether to save nothing until the search has turned out to be a long one.
    """

    def __init__(self, school: Instance, outputs: Sequence[Path], *, waits: bool) -> None:
        endings = _READ_BACK if school.lessons <= SMALL_SCHOOL else _READ_BACK[:1]
        fitting = (path for end in endings for path in outputs if path.suffix.lower() == end)
        self._output = next(fitting, None)
        self._folder = outputs[0].parent if outputs else Path()
        self._spare: Path | None = None
        self._told: set[str] = set()
        self._first_save = monotonic() + LONG_SECONDS * waits
        self._waiting: Timetable | None = None

    def save(self, timetable: Timetable) -> None:
        """Replace the saved timetable. A failure is only a note, and the search goes on."""
        self._waiting = timetable if monotonic() < self._first_save else None
        if self._waiting:
            return
        path = self._output or self._spare_file()
        try:
            io.write(timetable, path)
        except InputError as error:
            self._tell_once(f"The best timetable so far is not saved: {error}")
            if self._output:  # the spare file is small, so it may still fit
                self._output = None
                self.save(timetable)
        else:
            self._tell_once(
                f"The best timetable so far is saved as {path}; --initial can go on from it."
            )

    def catch_up(self) -> None:
        """Save a timetable that came too early, once the search has turned out to be long."""
        if self._waiting:
            self.save(self._waiting)

    def finish(self, timetable: Timetable, written: Written, *, interrupted: bool) -> None:
        """Remove the spare file, unless it is the only way to go on from an unfinished run."""
        is_kept = any(path.suffix.lower() in _READ_BACK for path in written.paths)
        if (interrupted or written.failures) and not is_kept:
            self.save(timetable)
        elif self._spare:
            with suppress(OSError):
                self._spare.unlink()
                tell(f"Removed {self._spare}, as the search has ended.")

    def _tell_once(self, note: str) -> None:
        if note not in self._told:
            self._told.add(note)
            tell_notes([note])

    def _spare_file(self) -> Path:
        if self._spare is None:
            paths = (self._folder / f"timetable.saved{n if n > 1 else ''}.csv" for n in count(1))
            self._spare = next(path for path in paths if not os.path.lexists(path))
        return self._spare


@contextmanager
def one_interrupt() -> Iterator[Callable[[], None]]:
    """Let only the first interrupt through, and none once the function that is yielded is called.

    The first ends the search. Any other would only stop its outputs from being written.
    """
    is_open = True

    def close() -> None:
        nonlocal is_open
        is_open = False

    def interrupt(_: int) -> None:
        if is_open:
            close()
            raise KeyboardInterrupt

    with interrupts_sent_to(interrupt):
        yield close
