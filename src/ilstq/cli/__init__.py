"""The `ilstq` command."""

import atexit
import gc
import os
import signal
import sys
from collections import UserDict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any

import click

from ilstq import __version__
from ilstq.cli.streams import guarded_streams
from ilstq.cli.terminal import BAD_INPUT, INTERRUPTED, tell
from ilstq.model.errors import InputError

_COMMANDS = {
    "solving": ("solve", "bound"),
    "timetabling": ("evaluate", "check", "convert", "template"),
    "explaining": ("explain",),
    "lab": ("methods", "compare"),
}


class _Commands(UserDict[str, Any]):
    """Holds the name of each command's module, which is imported when the command is asked for."""

    def __getitem__(self, name: str) -> Any:
        return getattr(import_module(f"{__name__}.{self.data[name]}"), name)


@click.group(
    commands=_Commands({name: module for module in _COMMANDS for name in _COMMANDS[module]}),
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="ilstq")
def cli() -> None:
    """School timetables in seconds. Try: ilstq solve --example

    \b
    Exit status: 0 feasible; 1 no feasible timetable found; 2 bad input, an
    impossible school or an output that cannot be written; 130 interrupted.
    With 1 and 130 the best is still written.
    """


def main(arguments: list[str] | None = None) -> None:
    """Run a command, and turn its outcome into an exit status."""
    if arguments is None:
        start_quickly()
    with guarded_streams() as output, _endings_as_ctrl_c():
        status = _run(arguments)
        output.flush()
        if output.failure:
            if not isinstance(output.failure, BrokenPipeError):  # as when `head` has had enough
                tell(f"standard output: cannot be written: {output.failure.strerror}")
            status = INTERRUPTED if status == INTERRUPTED else BAD_INPUT
    sys.exit(status)


def start_quickly() -> None:
    """Tune a process that is ours alone, so that it starts and ends quickly."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy would start threads, to idle
    gc.set_threshold(200_000)  # a school is many small objects, and none is garbage
    atexit.register(gc.freeze)


def _run(arguments: list[str] | None) -> int:
    try:
        return int(cli.main(arguments, "ilstq", standalone_mode=False) or 0)
    except InputError as error:
        tell(error)
    except click.ClickException as error:
        error.show()
    except OSError as error:  # a traceback would end with the status that means "not feasible"
        tell(f"{error.filename}: {error.strerror}" if error.filename else error)
    except (click.Abort, KeyboardInterrupt):
        return INTERRUPTED
    return BAD_INPUT


@contextmanager
def _endings_as_ctrl_c() -> Iterator[None]:
    """Treat a request to end, and a terminal that closes, as Ctrl-C. `nohup` is respected."""
    numbers = [signal.SIGTERM]
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        numbers.append(signal.SIGHUP)
    with ExitStack() as restore:
        for number in numbers:
            earlier = signal.signal(number, signal.default_int_handler)
            restore.callback(signal.signal, number, earlier)
        yield
