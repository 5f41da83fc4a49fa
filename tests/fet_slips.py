"""Small FET files with seeded slips. What FET 7 solves, ilstq must read as FET does.

FET writes each file back as it understood it, so the two files must give the same school.
"""

import copy
import random
import re
from collections import Counter
from dataclasses import fields
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import ilstq
from ilstq.io.fet import spelling
from ilstq.io.fet.constraint import ROOM_LOCK, TIME_LOCK
from tests import fet_random, referee
from tests.fet_cases import CASES
from tests.fet_files import constraint, school

AGREED, UNSOLVED, UNSUPPORTED = "agreed", "FET does not solve it", "listed as unsupported"

# The manual lists these. For a limit that is missing, FET uses whatever its memory holds.
_UNSUPPORTED = re.compile(
    r"<(Max|Min)\w+> (is missing|must be a whole number from 0 to [\d,]+, not ' ?-)"
    r"|the weight must be a number from 0 to 100|with a virtual room"
    r"|does not support \d constraints?: Constraint[a-z0-9]+ "
)
_WORDS = "true", "false", "True", "FALSE", "yes", "no", "1", "0", " true", "false "
_NUMBERS = "0", "-1", "99", "999999999", "3000000000", "{}.0", "{},5", "+{}", "00{}", "{}%", "1_0"
_TEXTS = "", " {} ", "\n{}\n", "Nobody", "{}\N{NO-BREAK SPACE}"
_NAMES = "*", "", " ", "Ã\x89mile", "a & <b>", "Mon", "1", "7A + 7B"
_OTHER_TAGS = [
    *spelling.OF_FILE.items(),
    *spelling.OF_ACTIVITY.items(),
    *spelling.OF_TIME.items(),
    *spelling.OF_TIME_CONSTRAINT.items(),
    *spelling.OF_KINDS.items(),
    ("Number", "Number_of_Days"),
]
_OWN = "our own"  # a comment that tells a file's locks from those that FET adds


def clean_file(rng):
    """One kind of constraint in a school that keeps it, with most optional tags spelt out."""
    case = rng.choice(CASES)
    activities = [*case.activities, *[{}] * (len(case.kept.split()) - len(case.activities))]
    weight = rng.choice([100, 62.5]) if case.soft else 100
    own = constraint(case.kind, weight, **case.tags, Active=rng.random() < 0.9)
    activities = [
        {"Active": True} | each for each in [*activities, {"Teacher": "Bo", "Students": "8A"}]
    ]
    text = school(activities, own, *case.also, teachers=["Ada", "Bo"], year_8=True)
    return text.replace("</Capacity>", "</Capacity><Virtual>false</Virtual>", 1)


def drop(parent, node, root, rng):
    parent.remove(node)


def repeat(parent, node, root, rng):
    parent.insert(list(parent).index(node), copy.deepcopy(node))


def retype(parent, node, root, rng):
    """Another value for the element, or for one that it holds."""
    leaf = rng.choice([each for each in node.iter() if not len(each)])
    text = (leaf.text or "").strip()
    if text in ("true", "false"):
        leaf.text = rng.choice(_WORDS + _TEXTS).format(text)
    else:
        leaf.text = rng.choice(_TEXTS + _NUMBERS * text[:1].isdigit()).format(text)


def repeat_otherwise(parent, node, root, rng):
    parent.insert(list(parent).index(node) + rng.randrange(2), twin := copy.deepcopy(node))
    retype(parent, twin, root, rng)


def reorder(parent, node, root, rng):
    parent.remove(node)
    parent.insert(rng.randint(0, len(parent)), node)


def misplace(parent, node, root, rng):
    rng.choice([root, *root]).append(copy.deepcopy(node))


def add_unknown(parent, node, root, rng):
    ElementTree.SubElement(parent, rng.choice(["Colour", "Room", "Duration", "Code"])).text = "2"


def recase(parent, node, root, rng):
    node.tag = rng.choice([node.tag.lower(), node.tag.title()])


def respell(parent, node, root, rng):
    others = [b if a == node.tag else a for a, b in _OTHER_TAGS if node.tag in (a, b)]
    node.tag = rng.choice(others or [node.tag])


def rename(parent, node, root, rng):
    """An odd name for someone or something, wherever it is named."""
    old, new = rng.choice([each.text for each in root.iter("Name")]), rng.choice(_NAMES)
    for each in root.iter():
        is_name = re.search("(Name|Teacher|Students|Subject|Tag|Room|Day|Hour)$", each.tag)
        if each.text == old and is_name and not each.tag.startswith(("Number", "Max")):
            each.text = new


SLIPS = (
    *(drop, repeat, retype, retype, retype, repeat_otherwise, reorder),
    *(misplace, add_unknown, recase, respell, rename),
)


def with_slips(text, rng):
    """A file with one or two slips, mostly in its constraints, and a list of what they are."""
    root, made = ElementTree.fromstring(text), []
    for _ in range(rng.choice([1, 1, 2])):
        parents = {node: parent for parent in root.iter() for node in parent}
        rules = [
            node
            for each in parents
            if each.tag.startswith("Constraint") and "Basic" not in each.tag
            for node in each.iter()
        ]
        nodes = rules if rules and rng.random() < 0.5 else list(parents)
        tag = rng.choice(sorted({node.tag for node in nodes}))
        node, slip = rng.choice([node for node in nodes if node.tag == tag]), rng.choice(SLIPS)
        slip(parents[node], node, root, rng)
        made.append(f"{slip.__name__} at {parents[node].tag}/{tag}")
        if rng.random() < 0.8:
            _recount(parents[node])
    for node in root.iter():
        if spelling.OF_KINDS.get(node.tag, node.tag) in (TIME_LOCK, ROOM_LOCK):
            ElementTree.SubElement(node, "Comments").text = _OWN
    return ElementTree.tostring(root, encoding="unicode"), made


def _recount(parent: Element):
    """FET refuses a list that differs from its count."""
    for count in parent:
        item = count.tag.removeprefix("Number_of_")[:-1].replace("Activitie", "Activity_Id")
        if count.tag.startswith("Number_of_") and (items := parent.findall(item)):
            count.text = str(len(items))


def as_fet_has_it(run, path):
    """Writes the file that FET saved with its timetable, less the locks that FET added."""
    saved = run.result.with_name(
        run.result.name.replace("activities.xml", "data_and_timetable.fet")
    )
    root = ElementTree.parse(saved).getroot()
    for each in root:
        locks = [node for node in each if node.tag in (TIME_LOCK, ROOM_LOCK)]
        for node in locks:
            if node.findtext("Comments") != _OWN:
                each.remove(node)
    ElementTree.ElementTree(root).write(path, encoding="utf-8")
    return path


def meaning(instance):
    """All that bears on a timetable, whatever the order of constraints and their labels."""

    def settings(rule):
        placed = {"name", "requirements", "slots", "among"}  # these are compared in another form
        return repr([getattr(rule, f.name) for f in fields(rule) if f.name not in placed])

    places = Counter(
        (
            type(constraint.rule).__name__,
            settings(constraint.rule),
            constraint.who,
            constraint.members,
            constraint.slots,
            constraint.days,
        )
        for constraint in instance.constraints
    )
    lists = instance.week, instance.requirements, instance.resources, instance.candidates
    return places + Counter(map(repr, (*lists, dict(instance.groups), dict(instance.capacities))))


def trial(seed, folder, make=clean_file):
    """Says how far it got with one file, or raises if the two programs differ."""
    rng = random.Random(seed)
    text, slips = with_slips(make(rng), rng)
    (path := folder / "school.fet").write_text(text, encoding="utf-8")
    theirs = referee.fet_cl(path, folder, 1, grace=0, program=referee.FET_7)
    if theirs.soft is None:
        return UNSOLVED
    try:
        ours = ilstq.read(path)
    except ilstq.InputError as error:
        # FET overlooks a weight below 100% if the same kind follows at 100%.
        soft = re.search(r"(\w+) below 100%", str(error))
        if _UNSUPPORTED.search(str(error)) or (soft and text.count(f"<{soft[1]}>") > 1):
            return UNSUPPORTED
        raise AssertionError(f"{slips}: FET solves it, but {error}") from None
    if not any("no day and no hour" in note for note in ours.notes):  # FET saves that one broken
        saved = ilstq.read(as_fet_has_it(theirs, folder / "saved.fet"))
        a, b = meaning(ours), meaning(saved)
        assert a == b, f"{slips}: ilstq reads {[*a - b]}, and FET {[*b - a]}"
        unread = [note for note in saved.notes if "does not belong" in note]
        assert not unread, f"{slips}: FET wrote this itself: {unread}"
    if any("The later is called" in note for note in ours.notes):
        return AGREED  # FET's result does not say which of the two days or hours it means
    if any(re.search("<Min(Days|Gaps)> is read as 1,000,000", note) for note in ours.notes):
        return UNSUPPORTED
    assert not (fault := fet_random.differs(ours, theirs)), f"{slips}: FET's timetable: {fault}"
    ilstq.write(ilstq.read_timetable(theirs.result, ours), locked := folder / "locked.fet")
    again = referee.fet_cl(locked, folder, 10, seed=2, program=referee.FET_7)
    assert again.soft is not None, f"{slips}: FET refuses our locks: {again.said}"
    times = [
        [place[:2] for place in referee.places(run.result).values()] for run in (theirs, again)
    ]
    assert times[0] == times[1], f"{slips}: FET moved what we locked"
    return AGREED
