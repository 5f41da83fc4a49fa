"""Small made-up FET files, as text."""

from xml.sax.saxutils import escape

DAYS, HOURS = ("Mon", "Tue", "Wed"), "123456"
OFFICIAL = "<Mode>Official</Mode>"
ROOMS = {"Lab": 30, "Hall": 100, "Gym": 100, "Den": 15}

_COUNTS = {"Activity_Id": "Activities", "Preferred_Room": "Preferred_Rooms"}
_PREFIXES = {
    "Break_Time": "",
    "Not_Available_Time": "",
    "Selected_Time_Slot": "Selected_",
    "Preferred_Time_Slot": "Preferred_",
    "Preferred_Starting_Time": "Preferred_Starting_",
}


def tag(name, *inner, **values):
    """An element. A list of values repeats its tag."""
    parts = [
        f"<{key}>{escape(str(v).lower() if isinstance(v, bool) else str(v))}</{key}>"
        for key, given in values.items()
        for v in (given if isinstance(given, list) else [given])
    ]
    return f"<{name}>{''.join([*parts, *inner])}</{name}>\n"


def constraint(kind, weight=100, **values):
    """Times are given as in "Mon1 Tue2"."""
    inner = []
    for key, given in list(values.items()):
        if key in _PREFIXES:
            day, hour, times = (
                f"{_PREFIXES[key]}Day",
                f"{_PREFIXES[key]}Hour",
                values.pop(key).split(),
            )
            inner.append(tag(f"Number_of_{key}s", str(len(times))))
            inner += [tag(key, **{day: time[:3], hour: time[3:]}) for time in times]
        elif key in _COUNTS and isinstance(given, list):
            values = {f"Number_of_{_COUNTS[key]}": len(given)} | values
    return tag(f"Constraint{kind}", *inner, Weight_Percentage=weight, **values)


def locks(places):
    """For activities 1, 2 and so on, at places such as "Mon1 Tue2:Lab"."""
    for number, place in enumerate(places.split(), 1):
        time, _, room = place.partition(":")
        same = {"Activity_Id": number, "Permanently_Locked": False}
        when = {"Preferred_Day": time[:3], "Preferred_Hour": time[3:]}
        yield constraint("ActivityPreferredStartingTime", **same, **when)
        if room:
            yield constraint("ActivityPreferredRoom", **same, Room=room)


def school(activities, *constraints, teachers=("Ada",), year_8=False, days=DAYS, mode=OFFICIAL):
    """Each activity is the tags in which it differs from one hour of Maths for year 7 with Ada.

    Year 7 has groups 7A and 7B, of 10 pupils each. The year Choir has 7A alone. Year 8 has the
    group 8A, with the subgroups Red and Blue, and the group Band, with Red alone.
    """

    def named(name, names):
        return [tag(name, Name=each) for each in names]

    def pupils(level, name, size, *inner):
        return tag(level, *inner, Name=name, Number_of_Students=size)

    usual = {"Teacher": teachers[0], "Subject": "Maths", "Students": "7", "Duration": 1}
    full = [usual | {"Id": n, "Activity_Group_Id": 0} | a for n, a in enumerate(activities, 1)]
    for each in full:
        group = each["Activity_Group_Id"]
        split = [other for other in full if other["Activity_Group_Id"] == group]
        each["Total_Duration"] = sum(other["Duration"] for other in (split if group else [each]))
    a, b = pupils("Group", "7A", 10), pupils("Group", "7B", 10)
    red, blue = pupils("Subgroup", "Red", 8), pupils("Subgroup", "Blue", 9)
    eight = pupils("Group", "8A", 17, red, blue), pupils("Group", "Band", 8, red)
    years = pupils("Year", "7", 20, a, b), pupils("Year", "Choir", 10, a)
    rules = [constraint("BasicCompulsoryTime"), constraint("BasicCompulsorySpace"), *constraints]
    space = [text for text in rules if "Room" in (kind := text.split(">")[0]) or "Space" in kind]
    lists = [
        tag("Days_List", *named("Day", days), Number_of_Days=len(days)),
        tag("Hours_List", *named("Hour", HOURS), Number_of_Hours=len(HOURS)),
        tag("Subjects_List", *named("Subject", ["Maths", "Art"])),
        tag("Activity_Tags_List", *named("Activity_Tag", ["Hard", "Sport"])),
        tag("Teachers_List", *named("Teacher", teachers)),
        tag("Students_List", *years, *[pupils("Year", "8", 17, *eight)] * year_8),
        tag("Activities_List", *(tag("Activity", **each) for each in full)),
        tag("Rooms_List", *(tag("Room", Name=name, Capacity=n) for name, n in ROOMS.items())),
        tag("Time_Constraints_List", *(text for text in rules if text not in space)),
        tag("Space_Constraints_List", *space),
    ]
    head = f'<?xml version="1.0" encoding="UTF-8"?>\n<fet version="6.8.5">\n{mode}\n'
    return f"{head}{''.join(lists)}</fet>\n"
