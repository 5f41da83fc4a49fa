"""The processes of a `BoundSearch`. Each reads its task and further messages, and prints lines."""

import contextlib
import os
import pickle
import sys
import threading
import traceback
from collections.abc import Callable
from queue import SimpleQueue
from typing import Any

from ilstq.exact.model import Model


def serve(work: Callable[[Any, SimpleQueue[Any]], None]) -> None:
    """Do some work on the task that comes first, while further messages fill a queue."""
    messages: SimpleQueue[Any] = SimpleQueue()

    def listen() -> None:
        with contextlib.suppress(EOFError, pickle.UnpicklingError):
            while True:
                messages.put(pickle.load(sys.stdin.buffer))
        os._exit(0)  # input ends when the caller does, even if it is killed

    threading.Thread(target=listen, daemon=True).start()
    try:
        work(messages.get(), messages)
    except Exception:
        traceback.print_exc()
    os._exit(0)  # Python cannot shut down while a thread reads


def solve_programme(task: tuple[Model, float], _: SimpleQueue[Any]) -> None:
    """Report the bounds of the linear programme."""
    from ilstq.analysis.relaxation import programme_bounds

    for value in programme_bounds(*task):
        _report("bound", value)


def solve_parts(model: Model, guides: SimpleQueue[tuple[int, dict[int, int], bool]]) -> None:
    """Report bounds from parts. Until a guide comes, every wish is taken to be missed."""
    from ilstq.proofs.bounds import PartBounds

    bounds, reported = PartBounds(model), dict[int, int]()
    missed = {number: term.weight for number, term in enumerate(model.terms) if not term.hard}
    guide, is_optimal, is_done = 0, False, False
    while True:
        while is_done or not guides.empty():
            (guide, missed, is_optimal), is_done = guides.get(), False
        is_done = not bounds.step(missed, is_optimal=is_optimal)
        for wish, cost in bounds.least_costs.items() - reported.items():
            _report("wish", wish, cost)
            reported[wish] = cost
        _report("bound", bounds.total)
        if is_done:
            _report("done", guide)


def _report(*words: object) -> None:
    print("\n", *words, flush=True)  # HiGHS may have printed half a line
