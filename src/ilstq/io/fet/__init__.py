"""The files of FET, the free timetabling program."""

from ilstq.io.fet import document, reader, timetables
from ilstq.io.fet.entry import Entry
from ilstq.io.format import Format, Source
from ilstq.model.errors import InputError
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable


def _read_school(source: Source, *, skip_unsupported: bool = False) -> Instance:
    def read(root: Entry) -> Instance:
        return reader.read(root, source.path.stem, source.data, skip_unsupported=skip_unsupported)

    return document.read(read, source.data)


def _read_timetable(
    source: Source, school: Instance, solution: str | None, lenient: bool
) -> Timetable:
    if solution is not None:
        raise InputError("a solution can be chosen only in an XHSTT archive")
    return document.read(lambda root: timetables.read(root, school, lenient), source.data)


FORMAT = Format(
    name="a FET file",
    roots=document.ROOTS,
    options=("skip_unsupported",),
    read_school=_read_school,
    read_timetable=_read_timetable,
    holds_school=lambda source: not timetables.is_ours(source.data),
    timetable_writers={".fet": timetables.locked},
    vet=timetables.file_of,
)

RESULT_FORMAT = Format(
    name="FET's list of placed activities",
    roots=(timetables.RESULT,),
    read_timetable=_read_timetable,
    holds_school=lambda _: False,
    timetable_writers={"_activities.xml": timetables.result},
    vet=timetables.ids_of,
)
