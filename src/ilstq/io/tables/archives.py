"""The ZIP archives that workbooks are, read with limits on what they unpack to."""

import io
import zipfile
from xml.etree.ElementTree import Element

from ilstq.io import xml
from ilstq.io.files import blame
from ilstq.model import limits

MAX_PARTS = 2_000


class Archive:
    """The parts of a workbook. Only those that are asked for are unpacked, so never a picture."""

    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        limits.at_most("parts in the workbook", len(self._zip.infolist()), MAX_PARTS)
        self._parts = {_key(part.filename): part for part in self._zip.infolist()}
        self._bytes = self._elements = 0

    def __contains__(self, name: object) -> bool:
        return _key(str(name)) in self._parts

    def parse(self, name: str) -> Element:
        """The root of a part that is XML."""
        part = self._parts[_key(name)]
        self._bytes += part.file_size
        limits.at_most("bytes in the unpacked workbook", self._bytes, limits.UNPACKED_BYTES)
        with self._zip.open(part) as file, blame(name):
            root = xml.parse(file.read(part.file_size))  # no more than it declares
        self._elements += sum(1 for _ in root.iter())
        limits.at_most("XML elements", self._elements, limits.XML_ELEMENTS)
        return root


def _key(name: str) -> str:
    """What all spellings of a part's name share."""
    return name.replace("\\", "/").lstrip("/").lower()
