"""Standard output and error that may be full or closed, without that ending a command."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO


class GuardedStream:
    """A text stream that drops what it cannot write, and keeps the reason as `failure`."""

    def __init__(self, stream: TextIO | None) -> None:
        self.failure: OSError | None = None
        self._is_closed = stream is None
        self._stream = io.StringIO() if stream is None else stream
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a name may not exist in the console's encoding

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        if text and self._is_closed:
            self.failure = OSError(errno.EBADF, "it is closed")
        with self._guard():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._guard():
            self._stream.flush()

    @contextmanager
    def _guard(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.failure = error
            # Python flushes the stream again as it exits, and would fail on what is left in it.
            with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())


@contextmanager
def guarded_streams() -> Iterator[GuardedStream]:
    """Guard standard output and error within the block, and yield the output."""
    usual = sys.stdout, sys.stderr
    output, messages = map(GuardedStream, usual)
    sys.stdout, sys.stderr = output, messages
    try:
        yield output
    finally:
        sys.stdout, sys.stderr = usual
