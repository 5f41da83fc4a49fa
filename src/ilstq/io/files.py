"""Reading and writing whole files, with errors that name them."""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO, TypeAlias

from ilstq.model import limits
from ilstq.model.errors import InputError

PathLike: TypeAlias = str | os.PathLike[str]

HEAD_BYTES = 1 << 16  # enough to tell a file's kind


@contextmanager
def blame(place: object) -> Iterator[None]:
    """Put a file or a place in front of each line of an `InputError` raised inside."""
    try:
        yield
    except InputError as error:
        lines = [f"{place}: {line}" for line in str(error).splitlines()]
        raise InputError("\n".join(lines)) from None


def read_bytes(path: Path) -> bytes:
    """The content of a file that is neither empty nor past the limit."""
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}") from None
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"the file is larger than the limit of {limits.FILE_BYTES >> 20} MB")
    if not data.strip():
        raise InputError("the file is empty")
    return data


def read_head(path: Path) -> bytes:
    """The start of a file. Nothing if it is missing, a folder or a device."""
    try:
        if not path.is_file():
            return b""
        with path.open("rb") as file:
            return file.read(HEAD_BYTES)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}") from None


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """As `blame`, and for the system's errors too: a library may fill the disk with its drafts."""
    with blame(path), _write_errors():
        yield


@contextmanager
def _write_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror or error}") from None


@contextmanager
def _scratch_beside(path: Path) -> Iterator[Path]:
    """A free name in the folder of `path`. A file that is left under it is removed."""
    with _write_errors():
        if path.exists() and not path.is_file():
            raise InputError("cannot be written: it is a folder or a device")
        scratch = path.with_name(f".ilstq-{os.urandom(8).hex()}.tmp")
        try:
            yield scratch
        finally:
            scratch.unlink(missing_ok=True)


def _create(path: Path, data: bytes) -> None:
    """Make a new file. Where the system can, it has no name until it is whole, even if killed."""
    if sys.platform == "linux":
        with suppress(OSError), ExitStack() as stack:  # some file systems cannot
            folder = os.open(path.parent, os.O_PATH)
            stack.callback(os.close, folder)
            nameless = os.open(path.parent, os.O_TMPFILE | os.O_WRONLY, 0o666)
            _fill(stack.enter_context(os.fdopen(nameless, "wb")), data)
            # Given a folder, Python calls linkat, which follows the link in /proc.
            os.link(f"/proc/self/fd/{nameless}", path.name, dst_dir_fd=folder)
            return
    with path.open("xb") as file:
        _fill(file, data)


def _fill(file: BinaryIO, data: bytes) -> None:
    file.write(data)
    file.flush()
    os.fsync(file.fileno())


def check_writable(path: Path) -> None:
    """Raise unless `write_bytes` can be expected to succeed."""
    with _scratch_beside(Path(os.path.realpath(path))) as scratch:
        scratch.touch(exist_ok=False)
        if path.exists():
            path.open("ab").close()


def write_bytes(path: Path, data: bytes) -> None:
    """Replace the file in one step, so that a failed write leaves the earlier one whole."""
    target = Path(os.path.realpath(path))
    with _scratch_beside(target) as scratch:
        _create(scratch, data)
        if target.exists():
            scratch.chmod(target.stat().st_mode)
        scratch.replace(target)


def keep_copy(path: Path, *, unless: bytes) -> Path | None:
    """Copy `a.xlsx` to the first free name of `a.old.xlsx`, `a.old2.xlsx` and so on.

    No copy is made of a file that is missing, or whose content is `unless`.
    """
    import shutil  # it loads every kind of compression

    try:
        if not path.exists() or (
            path.stat().st_size == len(unless) and path.read_bytes() == unless
        ):
            return None
        names = (path.with_stem(f"{path.stem}.old{n if n > 1 else ''}") for n in count(1))
        copy = next(name for name in names if not os.path.lexists(name))
        with _scratch_beside(copy) as scratch:
            shutil.copy2(path, scratch)
            scratch.replace(copy)
    except OSError as error:
        raise InputError(f"cannot be copied: {error.strerror}") from None
    return copy
