"""How the versions of FET spell their tags, and how its names become ours."""

import re
from collections.abc import Mapping
from xml.etree.ElementTree import Element

from ilstq.model.instance import CONTROL

UNNAMED = "(no name)"
"""What we call a teacher, set, room, day or hour whose name is empty."""

# Each table maps an older spelling to that of FET 7.
OF_FILE = {"Subject_Tags_List": "Activity_Tags_List"}
OF_TAGS = {"Subject_Tag": "Activity_Tag"}
OF_ACTIVITY = OF_TAGS | {"Number_Of_Students": "Number_of_Students"}
OF_TIME = {
    f"{prefix}_{tag}": tag
    for prefix in ("Preferred", "Preferred_Starting", "Selected")
    for tag in ("Day", "Hour")
}
OF_TIME_CONSTRAINT = {
    "Teacher_Name": "Teacher",
    "Students_Name": "Students",
    "Subject_Name": "Subject",
    "Activity_Tag_Name": "Activity_Tag",
    "Subject_Tag_Name": "Activity_Tag",
    "Preferred_Day": "Day",
    "Preferred_Hour": "Hour",
    "Adjacent_If_Broken": "Consecutive_If_Same_Day",
}
OF_KINDS = {
    "ConstraintActivityPreferredTime": "ConstraintActivityPreferredStartingTime",
    "ConstraintMinNDaysBetweenActivities": "ConstraintMinDaysBetweenActivities",
    "Constraint2ActivitiesConsecutive": "ConstraintTwoActivitiesConsecutive",
    "Constraint2ActivitiesGrouped": "ConstraintTwoActivitiesGrouped",
    "Constraint2ActivitiesOrdered": "ConstraintTwoActivitiesOrdered",
}

_CODE_POINT = re.compile(r"<U\+(000D|007F|00[89][0-9A-F])>")  # the controls that XML can hold


def respell(node: Element, spellings: Mapping[str, str]) -> None:
    """Change the tags of an element's children to those of FET 7."""
    for child in node:
        if child.tag in spellings:
            child.tag = spellings[child.tag]


def shown(text: str) -> str:
    """Text with each control character spelt out, since no name of a school may hold one."""
    return text if text.isprintable() else CONTROL.sub(lambda c: f"<U+{ord(c[0]):04X}>", text)


def original(name: str) -> str:
    """One of our names as FET knows it."""
    return "" if name == UNNAMED else _CODE_POINT.sub(lambda code: chr(int(code[1], 16)), name)
