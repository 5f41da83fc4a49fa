"""The command `ilstq-fet-cl`, which stands in for FET's `fet-cl` in a system that calls that.

Its lines of output and its exit statuses are those of `fet-cl` 7.12, as callers look for them.
"""

import signal
import sys
from pathlib import Path

import ilstq
from ilstq.cli import start_quickly
from ilstq.cli.fet_cl.flags import USAGE, Flags
from ilstq.cli.fet_cl.folder import Logs, Outputs
from ilstq.cli.fet_cl.generation import generate, without_culprits
from ilstq.cli.streams import guarded_streams
from ilstq.cli.terminal import say, tell
from ilstq.model.errors import InputError

FET_VERSION = "7.12.0"
FAILED = 1

_UNREADABLE = "read input file (not existing, in use, or incorrect file) - aborting"
_UNFINISHED = {"time": "Time exceeded", "interrupted": "Generation interrupted"}


def main() -> None:
    """Run with the process's arguments, and exit."""
    start_quickly()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with guarded_streams():
        try:
            status = run(sys.argv[1:])
        except InputError as error:  # an output cannot be written
            tell(error)
            status = FAILED
        except KeyboardInterrupt:  # before the search had any timetable
            say(_UNFINISHED["interrupted"])
            status = 0
        sys.stdout.flush()
    sys.exit(status)


def run(arguments: list[str]) -> int:
    """Do what the arguments ask for, and return the exit status."""
    if "--help" in arguments:
        say(USAGE)
        return 0
    if "--version" in arguments:
        say(f"FET version {FET_VERSION}", f"This is ilstq {ilstq.__version__}, in its place.")
        return 0
    flags = Flags(arguments)
    for argument in flags.unknown:
        say(f"Unrecognized option: {argument}", "")
    try:
        flags.check()
    except InputError as error:
        say(f"Incorrect command-line parameters ({error}).", "", USAGE)
        return FAILED
    if not Path(flags.input_file).exists():
        say(f"Error: the specified input file {flags.input_file} is not existing")
        return FAILED
    return _Job(flags).run()


class _Job:
    """One file, from reading it to the outcome."""

    def __init__(self, flags: Flags) -> None:
        self.flags, self.logs = flags, Logs(Path(flags.output_folder))
        self.outputs = Outputs(flags, Path(flags.input_file).name.removesuffix(".fet"))
        self._unfinished: ilstq.Timetable | None = None

    def run(self) -> int:
        try:
            school = ilstq.read(self.flags.input_file)
            if school.fet_file is None:
                raise InputError(f"{self.flags.input_file}: this is no FET file")
        except InputError as error:
            return self._fail(f"fet-cl: cannot {_UNREADABLE}", f"Cannot {_UNREADABLE}", [error])
        self.logs.messages("warnings.txt", school.notes)
        if reasons := ilstq.check(school):
            wrong = "Cannot precompute - data is wrong - aborting"
            return self._fail(wrong, wrong, reasons)

        self._announce("Starting timetable generation...")
        seconds = max(self.flags.seconds - self.logs.seconds, 0)
        try:
            result = generate(
                school, seconds, self.flags.seed, callback=self._look, checkpoint=self._remember
            )
        except InputError as error:  # the school is past a limit of the search
            invalid = "Cannot compute internal structure - aborting"
            return self._fail(invalid, invalid, [error])
        signal.signal(signal.SIGTERM, signal.SIG_IGN)  # it would only stop the writing
        self._finish(result)
        return 0

    def _finish(self, result: ilstq.Result) -> None:
        if result.feasible:
            self.logs.progress(result.timetable)
            self.outputs.write_solved(result.timetable)
            say(f"Total searching time (seconds): {int(result.runtime)}")
            self._announce("Generation successful")
            return
        self.outputs.write_unfinished(self._remember(result.timetable))
        lines = [str(each) for each in result.violations if each.hard]
        lines += ["", str(result.explanation)] if result.explanation else []
        heading = "The best attempt breaks these constraints:"
        self.logs.write("difficult_activities.txt", [heading, "", *lines])
        self._announce(_UNFINISHED.get(result.stopped, "Impossible"))

    def _remember(self, best: ilstq.Timetable) -> ilstq.Timetable:
        """Keep what can be shown of the best timetable so far, and return that."""
        self._unfinished = without_culprits(best)
        self.logs.progress(self._unfinished)
        return self._unfinished

    def _look(self, _: ilstq.Progress) -> None:
        """Write the unfinished timetable if the caller has asked for it with a file."""
        request = Path(self.flags.output_folder, "sigwrite")
        if self._unfinished and request.exists():
            request.unlink(missing_ok=True)
            self.outputs.write_unfinished(self._unfinished)

    def _announce(self, line: str) -> None:
        self.logs.record(line)
        say(line)
        sys.stdout.flush()

    def _fail(self, said: str, logged: str, causes: list[str] | list[InputError]) -> int:
        self.logs.messages("errors.txt", causes)
        self.logs.record(logged)
        say(said)
        tell(*causes)
        return FAILED
