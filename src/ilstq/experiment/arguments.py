"""The arguments of a study: taken in any form whose meaning is plain, and else refused."""

import math
import os
import warnings
from collections.abc import Collection, Iterable, Mapping
from numbers import Real
from pathlib import Path
from typing import Any

from ilstq import arguments
from ilstq.experiment.identity import describe
from ilstq.experiment.runs import Row
from ilstq.io.files import blame, read_bytes
from ilstq.io.tables import csv_files
from ilstq.io.tables.table import Header, Report, number
from ilstq.model.errors import InputError, nearest, quote, real
from ilstq.model.instance import Instance
from ilstq.search.methods import Method, choose

MOST_SEEDS = 10**6
MOST_COST = 10**30
_BEST_KNOWN = Header({"instance": [], "best known": ["cost"]}, ["instance", "best known"])


def path(what: str, given: Any) -> Path:
    if not isinstance(given, str | os.PathLike):
        raise InputError(f"{what} must be a path, not {quote(given)}")
    return Path(given)


def schools(given: Any, weights: Any) -> dict[str, Instance]:
    """Each school by its name, with the weights."""
    if isinstance(given, Mapping):
        raise InputError("instances is a list, and each school goes by its own name")
    found: dict[str, Instance] = {}
    for each in _several(given):
        school = arguments.school(each)
        if found.setdefault(school.name, school) is not school:
            raise InputError(f"two instances are named {quote(school.name)}")
    anew = arguments.weights(weights)
    found = {name: school.with_weights(anew) for name, school in found.items()}
    terms = {constraint.term for school in found.values() for constraint in school.constraints}
    for term in sorted(anew.keys() - terms):
        warnings.warn(f"the weight of {term} has no effect: no school has that term", stacklevel=3)
    return found


def methods(given: Any) -> dict[str, str | Method]:
    """Each method by its label, which by default is its name or else its description."""
    if hasattr(given, "items"):
        pairs = list(given.items())
    else:
        pairs = [(m if isinstance(m, str) else describe(m), m) for m in _several(given)]
    labelled: dict[str, str | Method] = {}
    for label, method in pairs:
        choose(method)
        if labelled.setdefault(str(label), method) != method:
            raise InputError(f"two methods are called {quote(label)}; give a dict that labels them")
    return labelled


def seeds(given: Any) -> list[int]:
    if not _is_several(given):
        given = range(1, arguments.count("seeds", given, 1, MOST_SEEDS) + 1)
    return list(dict.fromkeys(arguments.count("a seed", seed, 0, 2**128) for seed in given))


def limits(seconds: Any, iterations: Any) -> dict[str, float | None]:
    """An infinite limit is none, so long as the other ends the run."""
    ends = {
        "time_limit": arguments.seconds(seconds),
        "max_iterations": arguments.iterations(iterations),
    }
    if min(ends.values()) == math.inf and not (seconds is None and iterations is None):
        raise InputError("the runs might never end: give a finite time_limit or max_iterations")
    return {name: None if end == math.inf else end for name, end in ends.items()}


def targets(given: Any, names: Collection[str]) -> dict[str, int | None]:
    """The cost at which the runs on each school stop, if any."""
    if isinstance(given, Real):
        return dict.fromkeys(names, _cost("target", given))
    found = costs("target", given, names)
    return {name: found.get(name) for name in names}


def costs(what: str, given: Any, names: Collection[str] = ()) -> dict[str, int]:
    """Costs by school, from a mapping, a Series or a file. Warns of `names` that have none."""
    if given is None:
        return {}
    if isinstance(given, str | os.PathLike):
        given = _read_costs(Path(given))
    if not hasattr(given, "items"):
        raise InputError(f"{what} must map schools' names to costs, not be {quote(given)}")
    found = {
        str(name): _cost(f"{what} of {name}", cost)
        for name, cost in given.items()
        if not (cost is None or (isinstance(cost, Real) and math.isnan(cost)))
    }
    spare = [name for name in found if name not in names]
    for name in names:
        if name not in found:
            near = nearest(name, spare)
            hint = "" if near is None else f"; is {quote(near)} meant for it?"
            warnings.warn(f"{what} has no cost for {quote(name)}{hint}", stacklevel=3)
    return found


def rows(given: Any) -> list[Row]:
    found = [given] if isinstance(given, Row) else _several(given)
    for row in found:
        if not isinstance(row, Row):
            raise InputError(f"{quote(row)} is not one of the rows of a study")
    return found


def _is_several(given: Any) -> bool:
    is_one = isinstance(given, str | bytes) or getattr(given, "ndim", 1) == 0
    return isinstance(given, Iterable) and not is_one


def _several(given: Any) -> list[Any]:
    return list(given) if _is_several(given) else [given]


def _cost(what: str, value: Any) -> Any:
    """An int, unless it has a fraction, as a published mean may."""
    if _is_several(value):
        raise InputError(f"{what} must be one number, not {quote(value)}")
    cost = real(what, value, 0, MOST_COST)
    return int(value) if cost.is_integer() else cost


def _read_costs(file: Path) -> dict[str, int | None]:
    report = Report()
    with blame(file):
        sheet = csv_files.read(read_bytes(file), "", _BEST_KNOWN, report)
        found = {
            row.text("instance"): row.get("best known", number(0, 10**18))
            for row in _BEST_KNOWN.rows(sheet, report)
        }
        report.check()
    return found
