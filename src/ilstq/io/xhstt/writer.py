"""Writes an XHSTT archive with one instance, and perhaps a timetable of it."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ilstq.io import xml
from ilstq.io.xhstt.converter import Converter
from ilstq.io.xhstt.syntax import CONSTRAINTS, OLD_COST_FUNCTIONS, ROOT, add, kind_of, listing
from ilstq.model import rules
from ilstq.model.errors import InputError, quote
from ilstq.model.instance import Instance
from ilstq.model.requirement import Block, Resource
from ilstq.model.timetable import Picks, Timetable

GROUP = "ilstq"  # the Id of the solution group


def archive(school: Instance, timetable: Timetable | None = None) -> tuple[bytes, list[str]]:
    """The archive, and notes on where its costs differ from the school's.

    Only the reader sets `source`, and any change to a school makes one without it.
    """
    paired: Collection[int] = ()
    if school.source:
        instance, notes = xml.parse(school.source), []
        ids = {resource: resource.name for resource in school.resources}
        if timetable is not None:
            _check_legal(timetable)
    else:
        converter = Converter(school)
        instance, ids = converter.document.root, converter.document.ids
        notes, paired = list(converter.notes), converter.paired
    _conform(instance)
    root = Element(ROOT)
    SubElement(root, "Instances").append(instance)
    if timetable is not None:
        group = add(SubElement(root, "SolutionGroups"), "SolutionGroup", Id=GROUP)
        add(group, "MetaData", Contributor="ilstq", Date="", Description="Found by ilstq")
        solution = add(group, "Solution", Reference=instance.get("Id"))
        solution.append(_events(timetable, instance, ids, paired))
    indent(root)
    return tostring(root, encoding="utf-8", xml_declaration=True) + b"\n", notes


def _events(
    timetable: Timetable, instance: Element, ids: Mapping[Resource, str], paired: Collection[int]
) -> Element:
    school, events = timetable.instance, Element("Events")
    times = dict(zip(school.week.open, instance.findall("Times/Time"), strict=True))
    for member, each in enumerate(school.requirements):
        parts: Iterable[tuple[Block, Picks]]
        parts = zip(timetable.blocks[member], timetable.chosen[member], strict=True)
        for block, picks in _in_doubles(timetable, member) if member in paired else parts:
            node = add(events, "Event", Reference=each.name, Duration=block.length)
            if block.start is not None:
                add(node, "Time", Reference=times[block.start].get("Id"))
            for choice, name in zip(each.choices, picks, strict=True):
                if name:
                    resource = ids[Resource(choice.kind, name)]
                    add(listing(node, "Resource"), "Resource", Reference=resource, Role=choice.role)
    return events


def _in_doubles(timetable: Timetable, member: int) -> Iterator[tuple[Block, Picks]]:
    """The lessons of a requirement, cut into singles and the doubles that `Doubles` counts."""
    school, week = timetable.instance, timetable.instance.week
    parts = list(zip(timetable.blocks[member], timetable.chosen[member], strict=True))
    if school.requirements[member].choices:
        runs = [(week.cover(block), picks) for block, picks in parts]
    else:
        runs = [(run, ()) for run in week.runs(slot for slot, _ in timetable.placed[member])]
    for block, picks in parts:
        if block.start is None:
            yield from [(Block(None, 1), picks)] * block.length
    for run, picks in runs:
        for first in range(0, len(run), 2):
            yield Block(run[first], min(2, len(run) - first)), picks


def _check_legal(timetable: Timetable) -> None:
    """XHSTT has no cost for a change to what is preassigned, or for a pick of another type."""
    school = timetable.instance
    for constraint in (
        constraint for constraint in school.constraints if isinstance(constraint.rule, rules.Pin)
    ):
        if list(timetable.blocks[constraint.members[0]]) != [
            Block(min(constraint.slots), constraint.lessons)
        ]:
            raise InputError(
                f"XHSTT does not allow {quote(constraint.who)} to leave its fixed time"
            )
    for each, chosen in zip(school.requirements, timetable.chosen, strict=True):
        for number, choice in enumerate(each.choices):
            for name in (picks[number] for picks in chosen):
                if not (name in school.listed(choice) if name else choice.optional):
                    place = f"the role {quote(choice.role)} of {quote(each.name)}"
                    raise InputError(f"XHSTT does not allow {quote(name or 'nobody')} in {place}")


def _conform(instance: Element) -> None:
    """Order the constraints by kind and spell their values as specified, as KHE demands."""
    order = list(CONSTRAINTS)
    for constraints in instance.findall("Constraints"):
        constraints[:] = sorted(constraints, key=lambda node: order.index(kind_of(node)))
    for node in instance.findall("Constraints/*/Required"):
        node.text = (node.text or "").strip().lower()
    for node in instance.findall("Constraints/*/CostFunction"):
        name = (node.text or "").strip().lower()
        node.text = OLD_COST_FUNCTIONS.get(name, name).title()
