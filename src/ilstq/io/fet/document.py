"""A FET file as bytes: how it is parsed, and how it is added to without any other change."""

import codecs
import re
from collections.abc import Callable, Iterator
from typing import TypeVar
from xml.etree.ElementTree import Element

from ilstq.io import xml
from ilstq.io.fet.account import Account
from ilstq.io.fet.entry import Entry
from ilstq.io.fet.spelling import OF_FILE

T = TypeVar("T")

ROOTS = "fet", "FET"

_END = r"</(?:fet|FET)\s*>"
_NO_MARKUP = r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:]]>|\Z)|<\?.*?(?:\?>|\Z)"
_NEEDED_FIRST = re.compile("</(Days|Hours|Activities|Rooms)_List")
_UTF_8 = re.compile(rb"(?![^>]*encoding)|[^>]*encoding\s*=\s*.utf-?8", re.IGNORECASE)


def read(use: Callable[[Entry], T], data: bytes) -> T:
    """What `use` makes of the root of a file. It may be called twice."""
    content, has_more = _split(data)

    def use_root(root: Element) -> T:
        if root.tag.startswith("{"):  # FET pays no heed to a namespace
            for node in root.iter():
                node.tag = node.tag.rpartition("}")[2]
        if root.tag in ROOTS:
            root.tag = ROOTS[0]
        account = Account()
        if has_more:
            account.note("What follows </fet> is ignored, as in FET.")
        return use(Entry(root, account, OF_FILE))

    return xml.quickly(use_root, content)


def holds(data: bytes, text: str) -> bool:
    """Whether some text in ASCII stands anywhere in a file."""
    return text.encode(_codec(data)) in data


def with_items(data: bytes, tag: str, items: str) -> bytes:
    """The file with some markup added at the end of a list.

    FET reads every list of constraints, so a new one is made where that end is in any doubt,
    or comes before the names that the markup may use.
    """
    text = data.decode(_codec(data))
    ends = list(_find(text, rf"</{tag}\s*>"))
    if len(ends) == 1 and not _NEEDED_FIRST.search(text, ends[0].end()):
        return _inserted(data, ends[0].start(), items)
    end = next(_find(text, _END))
    return _inserted(data, end.start(), f"<{tag}>\n{items}</{tag}>\n")


def with_sibling(data: bytes, tag: str, sibling: str) -> bytes:
    """The file with some markup added after the last element that has a tag."""
    *_, found = _find(data.decode(_codec(data)), rf"</{tag}\s*>")
    return _inserted(data, found.end(), f"\n{sibling}")


def _split(data: bytes) -> tuple[bytes, bool]:
    """The document, and whether more than space and comments follows the end of its root."""
    if data.rstrip().endswith(b"</fet>") and data.count(b"</fet>") == 1:
        return data, False
    try:
        text = data.decode(codec := _codec(data))
    except UnicodeDecodeError:  # the parser will say where
        return data, False
    if end := next(_find(text, _END), None):
        return text[: end.end()].encode(codec), any(_find(text[end.end() :], r"\S"))
    return data, False


def _find(text: str, pattern: str) -> Iterator[re.Match[str]]:
    """The matches outside comments and the like."""
    either = re.compile(rf"{_NO_MARKUP}|(?P<wanted>{pattern})", re.DOTALL)
    return (found for found in either.finditer(text) if found["wanted"])


def _inserted(data: bytes, place: int, markup: str) -> bytes:
    text = data.decode(codec := _codec(data))
    own = "utf-8" if codec == "latin-1" and _UTF_8.match(data) else "ascii"
    added = markup.encode(own, "xmlcharrefreplace").decode("latin-1")
    return (text[:place] + added + text[place:]).encode(codec)


def _codec(data: bytes) -> str:
    """One that keeps every byte, as Latin-1 does of any encoding that extends ASCII."""
    wide = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
    return wide.get(data[:2], "latin-1")
