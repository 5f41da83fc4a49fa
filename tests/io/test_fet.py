"""Reading and writing FET's files. What each constraint means is in `test_fet_referee`."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

import ilstq
from ilstq.io.fet import kinds, rooms
from tests.fet_files import constraint, locks, school

SAMPLES = Path(__file__).parents[1] / "samples"
SAMPLE = (SAMPLES / "school.fet").read_text(encoding="utf-8")
ODD = " =Zoë & <b>\n表 "


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        (path := tmp_path / "school.fet").write_bytes(text.encode(encoding))
        return ilstq.read(path, **options)

    return read


def sample_timetable(instance):
    return ilstq.read_timetable(SAMPLES / "school_activities.xml", instance)


def placed(folder, instance, places):
    text = school([{}] * len(places.split()), *locks(places))
    (path := folder / "locked.fet").write_text(text, encoding="utf-8")
    return ilstq.read_timetable(path, instance)


def solved(instance):
    return ilstq.solve(instance, max_iterations=20, seed=1).timetable


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (r"_Name>|(?<=[</])Preferred_(Starting_)?(?=Day>|Hour>)", lambda m: ">" * (">" in m[0])),
        (r"<Mode>.*</Mode>|<(?:Day|Hour)>(<Name>\w+</Name>)</\w+>", r"\1"),
        (r"<(Number_of_(?!Students)\w+|Total_Duration|Permanently_Locked)>\w+</\1>", ""),
        (r"</Name>", "</Name><Long_Name>Long</Long_Name><Code/><Comments/>"),
        (r"<Weight_Percentage>(\d+)", r"<Active>true</Active><Weight_Percentage> \1.0"),
        (r"Activity_Tag(?=s_List|><Name|>\n|_Name)", "Subject_Tag"),
        ("<fet ", '<fet xmlns="urn:made-up" '),
        ("(?<=[</])fet", "FET"),
        ("\n", "\r\n  <!-- a remark -->"),
        ("</Activity>", "</Activity></Activities_List><Activities_List>"),
    ],
    ids=[
        "FET 7",
        "early FET 5",
        "no optional tags",
        "more tags",
        "loose values",
        "subject tags",
        "namespace",
        "capitals",
        "layout",
        "lists",
    ],
)
def test_every_spelling_gives_the_same_school(read, pattern, replacement):
    text, changes = re.subn(pattern, replacement, SAMPLE)
    assert changes
    assert read(text) == read(SAMPLE)


def test_the_cost_is_fets_total_and_wishes_are_added_to_it(read, tmp_path):
    wish = constraint("ActivityPreferredStartingTime", 99.975, Activity_Id=1, Preferred_Day="Wed")
    instance = read(school([{}] * 3, constraint("TeachersMaxGapsPerWeek", Max_Gaps=2), wish))
    timetable = placed(tmp_path, instance, "Mon2 Mon5 Tue1")
    assert ilstq.evaluate(instance, timetable).cost == 99_975
    weighed = replace(instance, weights={**instance.weights, "idle_periods": 3, "working_days": 9})
    assert ilstq.evaluate(weighed, timetable).cost == 99_975 + 2 * 3 + 2 * 9


@pytest.mark.parametrize("kind", [kind for kind in kinds.KINDS if kind.endswith("InInterval")])
@pytest.mark.parametrize(("places", "kept"), [("Mon2 Mon3 Mon5", True), ("Mon3 Mon4 Tue1", False)])
def test_hours_in_an_interval_which_ends_before_its_end_hour(read, tmp_path, kind, places, kept):
    who = {"Teacher": {"Teacher": "Ada"}, "StudentsSet": {"Students": "7"}}
    tags = {"Interval_Start_Hour": 3, "Interval_End_Hour": 5, "Maximum_Hours_Daily": 1}
    instance = read(school([{}] * 3, constraint(kind, **who.get(kind.split("Max")[0], {}), **tags)))
    assert ilstq.evaluate(instance, placed(tmp_path, instance, places)).feasible == kept


def test_a_must_that_comes_with_a_wish_says_so(read, tmp_path):
    tags = {"Consecutive_If_Same_Day": False, "Activity_Id": [1, 2, 3], "MinDays": 1}
    instance = read(school([{}] * 3, constraint("MinDaysBetweenActivities", 0, **tags)))
    evaluation = ilstq.evaluate(instance, placed(tmp_path, instance, "Mon1 Mon2 Mon3"))
    (broken,) = [each.message for each in evaluation.violations if each.hard]
    assert broken.endswith("MinDays=1; at any weight, FET allows only two on one day]")


def test_unsupported_constraints_are_refused_or_noted_by_kind_and_count(read):
    text = school(
        [{}],
        *[constraint("MadeUp")] * 2,
        constraint("Asleep", Active=False),
        constraint("TeachersMaxGapsPerDay", 50, Max_Gaps=1),
        constraint("TeachersMaxGapsPerWeek", Max_Gaps=1, Compulsory="no"),
        constraint("SubjectPreferredRoom", Subject="Maths", Room="Den"),
    ).replace("<Name>Den</Name>", "<Name>Den</Name><Virtual>true</Virtual>")
    listed = (
        "ConstraintMadeUp (2), ConstraintSubjectPreferredRoom with a virtual room (1), "
        "ConstraintTeachersMaxGapsPerDay below 100% (1), "
        "ConstraintTeachersMaxGapsPerWeek with <Compulsory> (1)."
    )
    with pytest.raises(ilstq.InputError, match=re.escape(f"5 constraints: {listed}")):
        read(text)
    skipping = read(text, skip_unsupported=True)
    assert skipping.notes[0].endswith(listed)
    assert skipping.rules == read(school([{}])).rules


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Official", "Block_Planning", "in FET's mode 'Block_Planning'"),
        ('6.8.5">\n<Mode>Official</Mode>', '5.44.0-bp">', "in FET's mode 'block_planning'"),
        ("<Teacher>Bo<", "<Teacher>Boo<", r"line \d+, <Activity>: unknown <Teacher> 'Boo'.*Bo"),
        ("<Id>2<", "<Id>1<", r"line \d+, <Activity>: two activities have the Id 1"),
        ("<Duration>2<", "<Duration>7<", r"line \d+, <Activity>: <Duration> must be"),
        ("<Activity_Id>2<", "<Activity_Id>9<", r"line \d+, <Constr\w+>: no activity has the Id 9"),
        (">95<", ">nan<", "the weight must be a number from 0 to 100, not 'nan'"),
        ("<MinDays>1</MinDays>", "", "<MinDays> is missing"),
        ("<Max_Gaps>0</Max_Gaps>", "", "<Max_Gaps> is missing"),
        ("<Max_Gaps>0", "<Max_Gaps>-1", "<Max_Gaps> must be a whole number from 0"),
        (">100</Weight_Percentage><Max_G", ">all</Weight_Percentage><Max_G", "must be 100"),
        ("<Number_of_Days>3", "<Number_of_Days>4", "it should list 4 names, not 3"),
        ("<Teacher>Bo<", "<Teacher><Name>Bo</Name><", "<Teacher> holds tags or attributes"),
        ("<Students>7A<", '<Students name="7A"><', "<Students> holds tags or attributes"),
        ("<Activity_Id>2</Activity_Id>", "", "<Number_of_Activities> is 2, but it lists 1"),
        ("Break_Times>2", "Break_Times>1", "<Number_of_Break_Times> is 1, but it lists 2"),
        ("Activities_List", "Other_List", "<Activities_List> is missing"),
        ("</fet>", "", "the XML is broken or cut off"),
        ("<fet ", '<!DOCTYPE fet [<!ENTITY a "b">]><fet ', "entities are not allowed"),
        ("</fet>", f"{'<a>' * 99}{'</a>' * 99}</fet>", "levels of nested tags"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_file_is_refused_with_the_place_and_the_cause(read, old, new, message):
    with pytest.raises(ilstq.InputError, match=rf"school\.fet: .*{message}"):
        read(SAMPLE.replace(old, new), skip_unsupported=True)


@pytest.mark.parametrize(
    ("old", "new", "note"),
    [
        ("<Active>false", "<Active> False", "' False' is read as false, as in FET"),
        ("<Id>3<", "<Room>Lab</Room><Id>3<", "<Room> does not belong in <Activity>"),
        ("<Rooms_List>", "<Activity/><Rooms_List>", "<Activity> does not belong in <fet>"),
        ("Space_Constraints_List", "Other_List", "<Other_List> does not belong in <fet>"),
        ("<Activity_Tag_Name><", "<Activity_Tag_Name>Hard<", "No active activity matches [Constr"),
    ],
)
def test_what_may_not_be_meant_is_noted(read, old, new, note):
    (said,) = read(SAMPLE.replace(old, new)).notes
    assert note in said


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "GB18030"])
@pytest.mark.parametrize("name", ["solved.fet", "solved_activities.xml"])
def test_a_timetable_is_read_back_with_exact_names(read, tmp_path, encoding, name):
    odd = ODD.replace("&", "&amp;").replace("<", "&lt;")
    text = re.sub(">(Tue|Lab|Ada)<", rf">\1{odd}<", SAMPLE.replace("UTF-8", encoding))
    instance = read(text, encoding)
    assert (instance.week.days[1], instance.teachers[0]) == (f"Tue{ODD}", f"Ada{ODD}")
    timetable = solved(instance)
    assert {f"Tue{ODD}", f"Lab{ODD}"} <= {v for row in timetable.rows() for v in row.values()}
    for _ in range(2):  # an earlier output may be replaced
        ilstq.write(timetable, tmp_path / name)
    assert ilstq.read_timetable(tmp_path / name, instance) == timetable


def test_the_locked_file_is_the_users_own_plus_locks_that_can_be_undone(read, tmp_path):
    text = "\ufeff" + SAMPLE.replace("\n", "\r\n") + "<!-- </Time_Constraints_List> -->"
    ilstq.write(sample_timetable(read(text)), path := tmp_path / "solved.fet")
    added = re.compile(r"<!-- The locks.*?(?=</\w+_List>)", re.DOTALL)
    written = path.read_bytes().decode()
    assert added.sub("", written) == text
    times, places = (re.findall(r"Id>(\d+)<", part) for part in added.findall(written))
    assert (times, places) == (list("1245"), list("1234"))  # 3 has a time, and 5 needs no room
    assert re.findall(r"Locked>(\w+)", "".join(added.findall(written))) == ["false"] * 8


def test_a_timetable_never_replaces_a_school(read, tmp_path):
    (other := tmp_path / "other.fet").write_text(SAMPLE, encoding="utf-8")
    with pytest.raises(ilstq.InputError, match="would destroy it"):
        ilstq.write(sample_timetable(read(SAMPLE)), other)
    assert other.read_text(encoding="utf-8") == SAMPLE


def test_a_workbook_keeps_the_school_and_its_cost(read, tmp_path):
    ilstq.write(read(SAMPLE), path := tmp_path / "school.xlsx")
    instance = ilstq.read(path)
    evaluation = ilstq.evaluate(instance, sample_timetable(instance))
    assert (evaluation.hard, evaluation.soft) == (0, 175_000)


def test_a_workbook_from_fet_draws_no_advice(read, tmp_path):
    names = [("3 AÑOS", "Ana"), ("3º", "Anna")]
    lessons = [ilstq.Requirement(*each, 3, blocks=[3]) for each in names]
    instance = ilstq.Instance(ilstq.Week(2, 3), lessons)
    ilstq.write(instance, path := tmp_path / "school.xlsx")
    assert len(ilstq.read(path).notes) == 2
    ilstq.write(replace(instance, fet_file=read(SAMPLE).fet_file), path)
    assert ilstq.read(path).notes == ()


def test_the_manual_lists_every_kind():
    page = (SAMPLES.parents[1] / "docs/fet.md").read_text(encoding="utf-8")
    tables = page[page.index("## What is supported") : page.index("## What is not supported")]
    listed = {*re.findall(r"`(\w+)`", tables)}
    for kind in *kinds.KINDS, *rooms.KINDS:
        assert {re.sub("^(Teachers?|Students(Set)?)", "", kind), kind, kind[:-1]} & listed, kind
