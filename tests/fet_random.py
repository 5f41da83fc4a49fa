"""Random small FET files that mix kinds and weights, on which ilstq and `fet-cl` must agree.

Run `python -m tests.fet_random --help`.
"""

import argparse
import random
import tempfile
from collections import Counter
from functools import partial
from pathlib import Path

import ilstq
from ilstq.io.fet.entry import UNITS
from tests import referee
from tests.fet_cases import CASES
from tests.fet_files import DAYS, HOURS, ROOMS, constraint, school

TEACHERS, SUBJECTS, TAGS = ["Ada", "Bo", "Cy"], ["Maths", "Art"], ["Hard", "Sport"]
SETS = ["7", "7A", "7B", "Choir", "8", "8A", "Band", "Red", "Blue"]
TIMES = [day + hour for day in DAYS for hour in HOURS]
WEIGHTS = 100, 100, 100, 70, 50, 12.5, 0.25, 0  # FET is slow to break a heavier wish

_NAMES = {"Teacher": TEACHERS, "Students": SETS, "Subject": SUBJECTS, "Activity_Tag": TAGS}
_NAMES |= {"Room": list(ROOMS), "Preferred_Day": DAYS, "Preferred_Hour": HOURS}
_TIMES = {"Break_Time": (1, 3), "Not_Available_Time": (1, 7), "Selected_Time_Slot": (3, 12)}
_TIMES |= {"Preferred_Time_Slot": (5, 15), "Preferred_Starting_Time": (4, 14)}
_NUMBERS = {"Interval_Start_Hour": (1, 3), "Interval_End_Hour": (4, 6), "Max_Span": (2, 5)}
_NUMBERS |= dict.fromkeys(["Max_Gaps", "Max_Beginnings_At_Second_Hour", "MaxDays"], (0, 2))
_NUMBERS |= dict.fromkeys(["Maximum_Hours_Daily", "Maximum_Hours_Continuously"], (1, 4))
_NUMBERS |= {"Minimum_Hours_Daily": (2, 3), "Minimum_Resting_Hours": (1, 6), "MinGaps": (1, 3)}
_NUMBERS |= {"Max_Number_of_Occupied_Time_Slots": (0, 3)}


def activities(rng):
    made = []
    for _ in range(rng.randint(3, 6)):
        parts = rng.choice([1, 1, 2, 3])
        same = {
            "Teacher": rng.sample(TEACHERS, rng.choice([0, 1, 1, 1, 2])),
            "Students": rng.sample(SETS, rng.choice([0, 1, 1, 1, 1, 2])),
            "Subject": rng.choice(SUBJECTS),
            "Activity_Tag": rng.sample(TAGS, rng.choice([0, 1, 1, 2])),
            "Activity_Group_Id": (len(made) + 1) * (parts > 1),
        }
        if rng.random() < 0.1:
            same["Number_Of_Students"] = rng.choice([5, 15, 40])
        for _ in range(parts):
            own = {"Duration": rng.choice([1, 1, 1, 2, 2, 3]), "Active": rng.random() < 0.93}
            made.append(same | own)
    return made


def settings(case, count, rng):
    """Other values for the tags of a case, in a school of `count` activities."""
    ids, tags = rng.sample(range(1, count + 1), count), rng.sample(TAGS, 2)
    is_filter = "Subject_Name" in case.tags
    for key, usual in case.tags.items():
        if is_filter and key.endswith(("_Name", "Duration")) and rng.random() < 0.7:
            yield key, ""
        elif names := _NAMES.get(key.removesuffix("_Name")):
            yield key, rng.choice(names)
        elif key in _TIMES:
            yield key, " ".join(rng.sample(TIMES, rng.randint(*_TIMES[key])))
        elif isinstance(usual, list):
            yield key, (ids if "Id" in key else rng.sample(list(ROOMS), 3))[: rng.randint(2, 4)]
        elif key.endswith(("_Id", "_Tag")):
            yield key, (ids if "Id" in key else tags).pop()
        elif isinstance(usual, bool):
            yield key, rng.random() < 0.5
        else:
            yield key, rng.randint(*_NUMBERS.get(key, (1, 2)))


def file(rng):
    """Its constraints come from a few kinds, so that kinds also meet themselves."""
    made, constraints = activities(rng), []
    usable = [case for case in CASES if "Basic" not in case.kind]
    families = rng.choices([usable, [c for c in usable if c.soft], usable[-18:]], k=5)
    common = [c for c in usable if c.kind.endswith(("AvailableTimes", "BreakTimes", "nActivities"))]
    few = [*map(rng.choice, families), *rng.sample(common, 2)]
    for case in rng.choices(few, k=rng.randint(2, 8)):
        tags = dict(settings(case, len(made), rng))
        tags["Active"] = rng.random() < 0.95
        constraints.append(constraint(case.kind, rng.choice(WEIGHTS) if case.soft else 100, **tags))
    return school(made, *constraints, teachers=TEACHERS, year_8=True)


def differs(instance, run):
    """What ilstq has against FET's timetable, if anything."""
    try:
        evaluation = ilstq.evaluate(instance, ilstq.read_timetable(run.result, instance))
    except ilstq.InputError as error:
        return str(error)
    if not evaluation.feasible:
        return str(evaluation.violations[0])
    is_equal = abs(evaluation.soft / UNITS - run.soft) < referee.PRECISION
    return None if is_equal else f"FET counts {run.soft}, and ilstq {evaluation.soft / UNITS}"


def trial(seed, folder, seconds, program):
    """Each program judges the other's timetables. Returns how far it got, or raises."""
    (path := folder / "school.fet").write_text(file(random.Random(seed)), encoding="utf-8")
    theirs = referee.fet_cl(path, folder, seconds, grace=0, program=program)
    if "aborting" in theirs.said:
        return "FET refuses the file"
    try:
        instance = ilstq.read(path)
        obstacles = ilstq.check(instance)
    except ilstq.InputError as error:
        obstacles = [error]
    if theirs.soft is not None:
        assert not obstacles, f"FET solves it, but: {obstacles[0]}"
        assert not (fault := differs(instance, theirs)), f"FET's timetable: {fault}"
    if obstacles:
        return "impossible"
    # With no weights the search leaves the soft constraints broken.
    terms = {constraint.term for constraint in instance.constraints if not constraint.rule.hard}
    for weights in dict.fromkeys(terms, 0), None:
        result = ilstq.solve(instance, weights=weights, max_iterations=20, seed=seed)
        if not result.feasible:
            return "unsolved" if theirs.soft is None else "only FET solves it"
        ilstq.write(result.timetable, locked := folder / "locked.fet")
        run = referee.fet_cl(locked, folder, 5, grace=0, program=program)
        assert run.soft is not None, f"FET refuses our timetable: {run.said}"
        assert not (fault := differs(instance, run)), f"our timetable, as FET has it: {fault}"
    return "agreed"


def sweep(trial, seeds):
    """Runs `trial(seed, folder)` for each seed, prints what it finds, and exits."""
    outcomes = Counter()
    for seed in seeds:
        with tempfile.TemporaryDirectory() as folder:
            try:
                outcomes[trial(seed, Path(folder))] += 1
            except (AssertionError, ilstq.InputError) as error:
                outcomes["findings"] += 1
                print(f"seed {seed}: {error}", flush=True)
    print(dict(outcomes))
    raise SystemExit(bool(outcomes["findings"]))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0, help="of the first file")
    parser.add_argument("--program", default="fet-cl", help="the fet-cl to run")
    options = parser.parse_args()
    seeds = range(options.seed, options.seed + options.files)
    sweep(partial(trial, seconds=0.25, program=options.program), seeds)


if __name__ == "__main__":
    main()
