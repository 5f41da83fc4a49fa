"""A lower bound on a school's cost.

HiGHS cannot be interrupted and may overrun its time limit, so it works in a process of its own.
"""

import contextlib
import os
import pickle
import sys
import threading
from time import perf_counter
from types import TracebackType

from ilstq.analysis.counting import counted_bound
from ilstq.exact.model import Model

_WORKER = "from ilstq.analysis.relaxation import serve; serve()"


class BoundSearch:
    """Bounds a presolved model for `seconds` in the background. `value` is valid at all times."""

    def __init__(self, model: Model, seconds: float) -> None:
        import subprocess  # slow to load, and most searches want no bound

        self._deadline = perf_counter() + seconds
        self.value = counted_bound(model)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _WORKER],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            start_new_session=True,  # Ctrl-C is for this process, which then ends the worker
        )
        self._talker = threading.Thread(target=self._talk, args=(model, seconds), daemon=True)
        self._talker.start()

    def _talk(self, model: Model, seconds: float) -> None:
        request, answers = self._process.stdin, self._process.stdout
        assert request
        assert answers
        with contextlib.suppress(OSError), request, answers:  # the worker may be ended at any time
            pickle.dump((model, seconds), request)
            request.flush()
            for line in answers:
                if line.startswith(b"bound ") and line.endswith(b"\n"):
                    self.value = max(self.value, int(line.split()[1]))

    def wait(self, enough: float = float("inf")) -> int:
        """Wait until the work is done, the time is up, or the bound reaches `enough`."""
        while self._talker.is_alive() and self.value < enough and perf_counter() < self._deadline:
            self._talker.join(0.02)
        return self.value

    def __enter__(self) -> "BoundSearch":
        return self

    def __exit__(self, kind: object, error: object, traceback: TracebackType | None) -> None:
        self._process.kill()
        self._process.wait()
        self._talker.join()
