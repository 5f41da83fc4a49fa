"""A lower bound on a school's cost: the best of counting, a linear programme and exact parts.

The last two each work in a process of their own, in `bound_worker.py`. HiGHS cannot be interrupted
and may overrun its time limit, and building parts would take Python's lock from the search.
"""

import contextlib
import math
import os
import pickle
import sys
import threading
from collections import Counter
from collections.abc import Callable
from queue import SimpleQueue
from time import perf_counter, sleep
from types import TracebackType

from ilstq.analysis.counting import counted_bound
from ilstq.exact.model import Model
from ilstq.model.scoring import Violation, violations_by_constraint
from ilstq.model.timetable import Timetable
from ilstq.proofs import has_ortools

PATIENCE = 1 / 3  # of the time; parts that raise no bound for so long are given up
_SECONDS_BETWEEN_POLLS = 0.02


class BoundSearch:
    """Bounds a presolved model for `seconds` in the background.

    Attributes:
        value: A cost that no feasible timetable is below. It is valid at all times.
    """

    def __init__(self, model: Model, seconds: float) -> None:
        self.value = counted_bound(model)
        self._model = model
        self._last_news = perf_counter()
        self._deadline = self._last_news + seconds
        self._patience = PATIENCE * seconds
        self._lock = threading.Lock()
        self._least_costs: dict[int, int] = {}  # by soft term
        self._missed: dict[int, int] = {}  # likewise, in the last guide
        self._guide_cost = math.inf
        self._guides_sent = 0
        self._guides_done = -1

        self._programme = _Worker("solve_programme", (model, seconds), self._hear)
        self._parts = _Worker("solve_parts", model, self._hear) if has_ortools() else None

    @property
    def takes_guides(self) -> bool:
        """Whether a good timetable would help."""
        return self._parts is not None

    def guide(self, timetable: Timetable) -> None:
        """Turn the work to the wishes that a good timetable misses."""
        constraints, missed = timetable.instance.constraints, violations_by_constraint(timetable)
        self._missed = {}
        for number, term in enumerate(self._model.terms):
            if not term.hard and term.constraint in missed:
                # A term may stand for several constraints that are alike, with all their weights.
                weight = constraints[term.constraint].weight
                if cost := missed[term.constraint].cost * term.weight // max(weight, 1):
                    self._missed[number] = cost
        is_feasible = not any(each.hard for each in missed.values())
        self._guide_cost = sum(each.cost for each in missed.values()) if is_feasible else math.inf
        self._last_news = perf_counter()
        self._send_guide()

    def wait(self, *, for_wishes: bool = False) -> int:
        """Wait until the time is up, or no more is to be proven, and return the bound.

        With `for_wishes`, a bound that meets the guide's cost does not end the wait before each
        missed wish has had its turn, for `unavoidable`.
        """
        was_met = False
        while perf_counter() < self._deadline:
            is_met = self.value >= self._guide_cost
            if is_met and not for_wishes:
                break
            if is_met and not was_met:
                was_met = True
                self._send_guide()
            if (is_met or not self._programme.is_alive()) and not self._parts_are_busy():
                break
            sleep(_SECONDS_BETWEEN_POLLS)
        return self.value

    def unavoidable(self, timetable: Timetable) -> dict[Violation, int]:
        """Return each wish that a timetable misses and none can keep, with its least cost."""
        constraints, least = timetable.instance.constraints, Counter[int]()
        with self._lock:
            for number, cost in self._least_costs.items():
                term = self._model.terms[number]
                least[term.constraint] += cost * constraints[term.constraint].weight // term.weight
        missed = violations_by_constraint(timetable) if least else {}
        return {violation: least[number] for number, violation in missed.items() if least[number]}

    def __enter__(self) -> "BoundSearch":
        return self

    def __exit__(self, kind: object, error: object, traceback: TracebackType | None) -> None:
        for worker in filter(None, (self._programme, self._parts)):
            worker.end()

    def _send_guide(self) -> None:
        if self._parts is not None:
            self._guides_sent += 1
            self._parts.send((self._guides_sent, self._missed, self.value >= self._guide_cost))

    def _parts_are_busy(self) -> bool:
        if self._parts is None or not self._parts.is_alive():
            return False
        is_stalled = perf_counter() > self._last_news + self._patience
        return self._guides_done < self._guides_sent and not is_stalled

    def _hear(self, words: list[bytes]) -> None:
        with self._lock:
            match words:
                case [b"bound", value] if int(value) > self.value:
                    self.value, self._last_news = int(value), perf_counter()
                case [b"wish", term, cost]:
                    self._least_costs[int(term)] = int(cost)
                case [b"done", guide]:
                    self._guides_done = int(guide)


class _Worker:
    """A process that runs a function of `bound_worker.py`. Objects go in, and lines come out."""

    def __init__(self, function: str, task: object, hear: Callable[[list[bytes]], None]) -> None:
        import subprocess  # slow to load, and most searches want no bound

        code = f"from ilstq.analysis import bound_worker as w; w.serve(w.{function})"
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", code],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            start_new_session=True,  # Ctrl-C is for this process, which then ends the worker
        )
        self._messages: SimpleQueue[object] = SimpleQueue()
        self._writer = threading.Thread(target=self._write, daemon=True)
        self._reader = threading.Thread(target=self._read, args=(hear,), daemon=True)
        self.send(task)
        self._writer.start()
        self._reader.start()

    def send(self, message: object) -> None:
        self._messages.put(message)

    def is_alive(self) -> bool:
        return self._reader.is_alive()

    def end(self) -> None:
        self._process.kill()
        self._process.wait()
        self._messages.put(None)
        self._writer.join()
        self._reader.join()

    def _write(self) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError), self._process.stdin as pipe:  # it may end at any time
            while (message := self._messages.get()) is not None:
                pickle.dump(message, pipe)
                pipe.flush()

    def _read(self, hear: Callable[[list[bytes]], None]) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            for line in pipe:
                if line.endswith(b"\n"):  # and so not cut off
                    hear(line.split())
