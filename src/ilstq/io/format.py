"""What a file format tells the dispatcher in `ilstq.io` about itself."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Protocol, TypeAlias, runtime_checkable
from xml.etree.ElementTree import Element

from ilstq.io import xml
from ilstq.io.files import read_bytes
from ilstq.model.impossible import Explanation
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable

SCHOOL_FIRST = "give the school first, and then its timetable"

Encoded: TypeAlias = tuple[bytes, list[str]]
"""A file's content, and notes on what it states differently."""


class Change(Protocol):
    """A lesson's day and period before and after a replan."""

    @property
    def requirement(self) -> str: ...
    @property
    def old(self) -> tuple[str, str] | None: ...
    @property
    def new(self) -> tuple[str, str] | None: ...


@runtime_checkable
class Solved(Protocol):
    """A `Result`, as far as files need it."""

    @property
    def timetable(self) -> Timetable: ...
    @property
    def changes(self) -> Sequence[Change]: ...
    @property
    def explanation(self) -> Explanation | None: ...


@dataclass(frozen=True)
class Source:
    """A file or folder to read. It is loaded and parsed at most once.

    It may stand for its path, so that a pipe, which gives its content once, can be asked again.
    """

    path: Path

    def __fspath__(self) -> str:
        return str(self.path)

    @cached_property
    def data(self) -> bytes:
        return read_bytes(self.path)

    @cached_property
    def root(self) -> Element:
        return xml.parse(self.data)


@dataclass(frozen=True, kw_only=True)
class Format:
    """One format. It leaves out what it cannot do.

    Attributes:
        name: What messages call a file of it.
        roots: The root tags by which its XML files are known.
        options: The keyword arguments of `ilstq.read` that `read_school` takes.
        read_school: Takes a `Source`, and those of the options that were given.
        read_timetable: Takes a `Source`, the school, a solution's Id, and whether to be lenient.
        holds_school: Whether a file is someone's school, and no mere timetable. It may raise
            `InputError` if it cannot tell.
        school_writers, timetable_writers: By the ending of the file's name. Among all formats the
            longest ending that fits wins.
        shows_results: Whether its timetable writers also take the changes of a replan, and the
            explanation of a school without a timetable.
        vet: Raises `InputError` if no timetable of this school could be written.
    """

    name: str
    roots: Collection[str] = ()
    options: Collection[str] = ()
    read_school: Callable[..., Instance] | None = None
    read_timetable: Callable[[Source, Instance, str | None, bool], Timetable] | None = None
    holds_school: Callable[[Source], bool] = lambda _: True
    school_writers: Mapping[str, Callable[[Instance], Encoded]] = field(default_factory=dict)
    timetable_writers: Mapping[str, Callable[[Timetable], Encoded]] = field(default_factory=dict)
    shows_results: bool = False
    vet: Callable[[Instance], object] = lambda _: None
