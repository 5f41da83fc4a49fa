"""The account of a FET file: every element is read, means nothing to a timetable, or is noted."""

from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from ilstq.model.errors import some_of

_LABELS = {"Comments", "Long_Name", "Code"}
_MEANINGLESS = {
    "fet": {
        "Institution_Name",
        "Buildings_List",  # only moves between buildings need it, and they are not supported
        "Timetable_Generation_Options_List",
        *("Real_Days_List", "Real_Hours_List", "Number_of_Terms", "Number_of_Days_Per_Term"),
    },
    "Activity_Tag": {"Printable"},
    "Teacher": {"Target_Number_of_Hours", "Qualified_Subjects", "Mornings_Afternoons_Behavior"},
    "Year": {"Number_of_Categories", "Category", "First_Category_Is_Permanent", "Separator"},
    "Activity": {"Total_Duration"},
    "Room": {"Building", "Number_of_Sets_of_Real_Rooms", "Set_of_Real_Rooms"},
    "ConstraintActivityPreferredStartingTime": {"Permanently_Locked"},
    "ConstraintActivityPreferredRoom": {"Permanently_Locked", "Number_of_Real_Rooms", "Real_Room"},
}
"""For each element, the children that have no bearing on a timetable, or none outside one mode."""

_PLACES_SHOWN = 3


class Account:
    """What has been asked of each element, and what the user should know about the reading."""

    def __init__(self) -> None:
        self._asked: dict[Element, set[str]] = {}
        self._places: dict[str, dict[str, None]] = defaultdict(dict)

    def open(self, node: Element) -> set[str]:
        """The tags that were asked of an element. Whoever reads a child adds its tag."""
        return self._asked.setdefault(node, set())

    def close(self, node: Element) -> None:
        """Leave an element's other children unread, as it has no effect or a note covers it."""
        self._asked.pop(node, None)

    def note(self, message: str, place: str = "") -> None:
        """Say something once, with all the places where it holds."""
        self._places[message][place] = None

    def notes(self) -> Iterator[str]:
        """All that was said, and then each tag that nothing has read."""
        for message, places in self._places.items():
            where = some_of(list(filter(None, places)), _PLACES_SHOWN)
            yield f"{where}: {message}" if where else message
        for parent, tag in dict.fromkeys(self._unread()):
            yield f"<{tag}> does not belong in <{parent}>, and is ignored."

    def _unread(self) -> Iterator[tuple[str, str]]:
        for node, asked in self._asked.items():
            meaningless = _MEANINGLESS.get(node.tag, ())
            for child in node:
                if not (child.tag in asked or child.tag in _LABELS or child.tag in meaningless):
                    yield node.tag, child.tag
