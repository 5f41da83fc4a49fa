"""Keeps Ctrl-C out of code that cannot bear it."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

# Ctrl-C, a request to end, and a terminal that closes. Windows lacks the last.
_SIGNALS = [getattr(signal, n) for n in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, n)]


@contextmanager
def interrupts_sent_to(handler: Callable[[int], object]) -> Iterator[dict[int, Any]]:
    """Give `handler` each interrupt that Python would handle, and yield the usual handlers."""
    is_main = threading.current_thread() is threading.main_thread()  # no other one is interrupted
    usual = {n: h for n in _SIGNALS if is_main and callable(h := signal.getsignal(n))}
    with ExitStack() as restore:
        for number, earlier in usual.items():
            restore.callback(signal.signal, number, earlier)
            signal.signal(number, lambda number, _: handler(number))
        yield usual


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Put off the handlers of interrupts until the block ends.

    An exception in the middle of handing work to a thread can break a lock, or leave the thread
    at work on a timetable that the caller then searches too.
    """
    caught: list[int] = []
    with interrupts_sent_to(caught.append) as usual:
        yield
    for number in caught:
        usual[number](number, None)
