from xml.etree import ElementTree

import pytest

import ilstq
from ilstq import InputError
from tests.schools import SAMPLES

BENCHMARK, XHSTT = (SAMPLES / "benchmark.xml").read_text(), (SAMPLES / "xhstt.xml").read_text()
BOMB = '<!DOCTYPE a [<!ENTITY x "xx"><!ENTITY y "&x;&x;&x;">]><file>&y;</file>'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BENCHMARK[:300], "line 8: the XML is broken or cut off"),
        (
            BENCHMARK.replace('lessons="4"', 'lessons="-4"'),
            "line 7, <requirement>: lessons .* not -4",
        ),
        (
            BENCHMARK.replace('lessons="4"', 'lessons="6"'),
            "line 8, .* class 0 to 7 lessons in 6 slots",
        ),
        (BENCHMARK.replace('teacher="0"', 'teacher="9"'), "line 7, .*unknown teacher 9"),
        (BENCHMARK.replace('day="0"', 'day="2"'), "line 13, .*unknown day 2"),
        (BENCHMARK.replace("<unavailability ", "<unavailable "), "did you mean 'unavailability'"),
        (
            BENCHMARK.replace('teachers from="0" to="2"', 'teachers from="0" to="2000000000"'),
            "too many teachers",
        ),
        ("<file>" * 200_000, "too many levels of nested tags"),
        (BOMB, "entities are not allowed"),
        ('<?xml version="1.0" encoding="nonsense"?><file/>', "unknown encoding"),
        ("<html/>", "this is a web page"),
        (
            XHSTT.replace("LinkEventsC", "LimitResourcesC"),
            "<LimitResourcesConstraint> 'link': not supported",
        ),
        (XHSTT.replace("<Name>load</Name>", "<AllowZero/>"), "'load': not supported.*AllowZero"),
        (
            XHSTT.replace("<TimeGroup Reference", '<TimeGroup Polarity="negative" Reference'),
            "not supported: a time group has negative polarity",
        ),
        (XHSTT.replace("Step", "Cubic"), "'early': unknown cost function"),
        (XHSTT.replace('Resource Reference="U"', 'Resource Reference="V"'), "unknown resource 'V'"),
        (XHSTT.replace('Time Id="Mo2"', 'Time Id="Mo1"'), "this Id is used twice"),
    ],
    ids=lambda value: value[-25:],
)
def test_a_bad_file_is_refused_with_its_place(tmp_path, text, message):
    (path := tmp_path / "bad.xml").write_text(text)
    with pytest.raises(InputError, match=f"bad.xml: .*{message}"):
        ilstq.read(path)


def test_a_file_past_the_size_limit_is_refused(tmp_path):
    with (path := tmp_path / "huge.xml").open("wb") as file:
        file.truncate(33 << 20)
    with pytest.raises(InputError, match="larger than the limit"):
        ilstq.read(path)


@pytest.mark.parametrize(
    ("solution", "costs"),
    [
        # A block starts late (1), four blocks start on Monday (1), and T has two too many (4).
        ("good", (0, 6)),
        # Unplaced (7), two slots unlinked (20) and U away (100);
        # no double (2), late (1), two days (9).
        ("poor", (127, 12)),
    ],
)
def test_solutions_score_as_the_specification_says(solution, costs):
    school = ilstq.read(path := SAMPLES / "xhstt.xml")
    evaluation = ilstq.evaluate(school, ilstq.read_timetable(path, school, solution=solution))
    assert (evaluation.hard, evaluation.soft) == costs


def test_an_archive_of_several_asks_which(tmp_path):
    instance = XHSTT[XHSTT.index("<Instance ") : XHSTT.index("</Instances>")]
    path = tmp_path / "two.xml"
    path.write_text(XHSTT.replace(instance, instance + instance.replace('"Tiny"', '"Twin"')))
    with pytest.raises(InputError, match=r"choose one with --instance .*'Tiny', 'Twin'"):
        ilstq.read(path)
    with pytest.raises(InputError, match=r"choose one with --solution .*'good', 'poor'"):
        ilstq.read_timetable(path, ilstq.read(path, instance="Tiny"))


def instance_text(path):
    node = ElementTree.parse(path).find("Instances/Instance")
    node.find("Constraints")[:] = sorted(node.find("Constraints"), key=lambda each: each.tag)
    return ElementTree.canonicalize(ElementTree.tostring(node), strip_text=True)


def check_round_trip(source, path):
    result = ilstq.solve(source, max_iterations=20, seed=1)
    ilstq.write(result.timetable, path)
    again = ilstq.evaluate(path, path)
    assert (again.hard, again.soft) == (result.hard, result.soft)
    assert instance_text(path) == instance_text(source)
    return result


def test_a_timetable_reads_back_with_its_instance_as_it_came(tmp_path):
    slots = check_round_trip(SAMPLES / "xhstt.xml", tmp_path / "out.xml").timetable.slots
    assert (slots[1], slots[3]) == (slots[2], [6])  # linked, and preassigned


@pytest.mark.parametrize("name", ["BrazilInstance2", "FI-WP-06", "GR-H1-97", "Hdtt4"])
def test_public_instances_read_back(data, tmp_path, name):
    result = check_round_trip(data / "xhstt" / f"{name}.xml", tmp_path / "out.xml")
    ilstq.write(school := result.timetable.instance, tmp_path / "school.xlsx")
    ilstq.write(result.timetable, tmp_path / "out.csv")
    assert ilstq.evaluate(tmp_path / "school.xlsx", tmp_path / "out.csv").cost == result.cost
    assert ilstq.read(tmp_path / "school.xlsx").requirements == school.requirements


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "gbk", "cp932"])
def test_a_declared_encoding_is_read(encoding, tmp_path):
    text = (SAMPLES / "xhstt.xml").read_text(encoding="utf-8").replace('"Tiny"', '"学校"')
    path = tmp_path / "school.xml"
    path.write_text(f'<?xml version="1.0" encoding="{encoding}"?>{text}', encoding=encoding)
    assert ilstq.read(path).name == "学校"
