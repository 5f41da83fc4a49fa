"""Feeds each reader damaged samples. Anything but a result or an `InputError` is a finding.

A school that is read is also solved and written, so the damage reaches the core and the writers.
Run `python -m tests.fuzz --help`.
"""

import argparse
import contextlib
import io
import random
import re
import shutil
import tempfile
import traceback
import zipfile
from collections import Counter
from functools import cache
from itertools import count
from pathlib import Path
from time import process_time

import ilstq
from ilstq.io.format import Source
from ilstq.io.tables import csv_files, layout
from ilstq.io.tables.sheets import of_workbook

SAMPLES = Path(__file__).parent / "samples"
TOKEN = re.compile(rb"[\w\x80-\xff]+|.", re.DOTALL)
ELEMENT = re.compile(rb"(?=(<(\w+)[^<>]*/>|<(\w+)[ >].{0,600}?</\3>))", re.DOTALL)
NASTY = [
    *(b"%d" % n for n in (0, 1, 2, 3, 31, 32, 33, 64, 65, 1024, 65535, 10**9, 2**31, 2**64, -1)),
    *b"1e999 nan 3.0 0x10 * - + | , ; \" ' < > & &amp; &#0; =1+1 true yes \xff \x00".split(b" "),
    *(text.encode() for text in ("", " ", "\n", " + ", "\u00b2", "\u0663", "\u202e", "9" * 5000)),
]


def mutate(data, rng):
    """Change a token, or drop, repeat or move a line, an element or a stretch of bytes."""
    choice = rng.random()
    if choice < 0.6:
        spans = [match.span() for match in TOKEN.finditer(data)]
        values = [(a, b) for a, b in spans if data[a:b].isalnum() and data[a - 1 : a] not in b"</"]
        numbers = [(a, b) for a, b in values if data[a:b].isdigit()]
        spans = rng.choice([spans, values, values, numbers])
    elif choice < 0.9:
        spans = [match.span(1) for match in ELEMENT.finditer(data)]
        spans = spans or [match.span() for match in re.finditer(rb".*\n", data)]
    else:
        spans = [sorted(rng.choices(range(len(data) + 1), k=2)) for _ in range(2)]
    (start, end), other = rng.choices(spans or [(0, 0)], k=2)
    own, borrowed = data[start:end], data[slice(*other)]
    new = rng.choice([b"", own * 2, borrowed, borrowed, *rng.sample(NASTY, 3), rng.randbytes(1)])
    return data[:start] + new + data[end:]


def damage(data, rng):
    """A few mutations. Those of a workbook mostly go inside one of its parts."""
    if data.startswith(b"PK") and rng.random() < 0.95:
        with (
            zipfile.ZipFile(io.BytesIO(data)) as old,
            zipfile.ZipFile(out := io.BytesIO(), "w") as new,
        ):
            names = old.namelist()
            weights = [5 if re.search("sheet|Strings|content", n) else 1 for n in names]
            chosen = rng.choices(names, weights)
            for name in names:
                new.writestr(
                    name, damage(old.read(name), rng) if name in chosen else old.read(name)
                )
        return out.getvalue()
    for _ in range(rng.choice([1, 1, 2, 4])):
        data = mutate(data, rng)
    return data


def use(school, folder, rng):
    ilstq.check(school)
    method = rng.choice(["anneal", "ils-tq", "sc", "cc", "rr-inner"])
    result = ilstq.solve(school, method, max_iterations=2, time_limit=1, seed=1)
    out = folder / rng.choice(["out.csv", "out.html", "out.xml", "out.xlsx"])
    ilstq.write(rng.choice([result.timetable, school]), out)


def read_school(path, rng):
    use(ilstq.read(path), path.parent, rng)


def read_xhstt(path, rng):
    school = ilstq.read(path)
    ilstq.evaluate(school, ilstq.read_timetable(path, school, solution="poor"))
    use(school, path.parent, rng)


def read_fet(path, rng):
    school = ilstq.read(path.with_name("school.fet"), skip_unsupported=rng.random() < 0.5)
    start = ilstq.read_timetable(path, school, lenient=rng.random() < 0.5)
    result = ilstq.solve(school, initial=start, max_iterations=1, seed=1)
    for name in "out.fet", "out_activities.xml":
        ilstq.write(result.timetable, path.with_name(name))
    use(school, path.parent, rng)


def read_tables(path, rng):
    alone = path.name == "lessons.csv" and rng.random() < 0.5
    use(ilstq.read(path if alone else path.parent), path.parent, rng)


def read_timetable(path, rng):
    timetable = ilstq.read_timetable(path, school_v1(), lenient=rng.random() < 0.5)
    ilstq.solve(school_v1(), initial=timetable, keep=True, max_iterations=1, seed=1)


def read_study(path, rng):
    ilstq.Study.load(path.parent).summary()


@cache
def school_v1():
    return ilstq.read(SAMPLES / "school-v1.xlsx")


def files(pattern):
    return {path.name: path.read_bytes() for path in sorted(SAMPLES.glob(pattern))}


def tables():
    sheets = of_workbook(Source(SAMPLES / "school-v1.xlsx"))
    return {
        f"{name}.csv": csv_files.dump(sheets[name.title()].rows) for name in layout.FIRST_TABLES
    }


READERS = {
    "benchmark": (read_school, files("benchmark.xml")),
    "xhstt": (read_xhstt, files("xhstt.xml")),
    "fet": (read_fet, files("school.fet") | files("school_activities.xml")),
    "csv": (read_tables, tables()),
    "workbook": (read_school, files("school-v1.xlsx")),
    "csv-v2": (read_tables, files("secondary-v2/*")),
    "ods-xls": (read_school, files("secondary-v2.*")),
    "timetable": (read_timetable, files("timetable-v1.*")),
    "study": (read_study, files("study-v1/*")),
}


def trial(reader, seed, folder):
    """Write one reader's samples to `folder`, damage one, and return whether it was accepted."""
    read, samples = READERS[reader]
    rng = random.Random(seed)
    victim = rng.choice(list(samples))
    for name, data in samples.items():
        (folder / name).write_bytes(damage(data, rng) if name == victim else data)
    with contextlib.suppress(ilstq.InputError):
        read(folder / victim, rng)
        return True
    return False


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reader", choices=READERS)
    parser.add_argument("--seconds", type=float, default=600, help="of processor time")
    parser.add_argument("--seed", type=int, default=0, help="of the first trial")
    options = parser.parse_args()
    deadline, outcomes, findings = process_time() + options.seconds, Counter(), set()
    for seed in count(options.seed):
        if process_time() > deadline:
            break
        with tempfile.TemporaryDirectory() as folder:
            try:
                outcomes[trial(options.reader, seed, Path(folder))] += 1
            except Exception as error:
                if (place := traceback.extract_tb(error.__traceback__)[-1][:2]) not in findings:
                    findings.add(place)
                    print(shutil.copytree(folder, f"build/fuzz/{options.reader}-{seed}"))
                    traceback.print_exc(-3)
    print(f"{outcomes[True]} accepted, {outcomes[False]} refused, {len(findings)} findings")
    raise SystemExit(bool(findings))


if __name__ == "__main__":
    main()
