"""School timetables in seconds."""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

__all__ = [
    "Choice",
    "Evaluation",
    "Explanation",
    "ImpossibleError",
    "InputError",
    "Instance",
    "Progress",
    "Requirement",
    "Result",
    "Study",
    "Timetable",
    "Violation",
    "Week",
    "check",
    "compare",
    "cp_sat_model",
    "evaluate",
    "example",
    "explain",
    "lower_bound",
    "parts",
    "read",
    "read_timetable",
    "rules",
    "solve",
    "write",
]

# Each name is imported on first use, so that a command loads only what it needs.
_HOMES = {
    "api": ("check", "cp_sat_model", "evaluate", "explain", "lower_bound", "solve"),
    "example_school": ("example",),
    "experiment.study": ("Study", "compare"),
    "io": ("read", "read_timetable", "write"),
    "model.errors": ("InputError",),
    "model.impossible": ("Explanation", "ImpossibleError"),
    "model.instance": ("Instance",),
    "model.requirement": ("Choice", "Requirement"),
    "model.scoring": ("Evaluation", "Violation"),
    "model.timetable": ("Timetable",),
    "model.week": ("Week",),
    "search.result": ("Progress", "Result"),
}
_MODULES = ("api", "arguments", "example_school", "io", "parts", "rules")
_PACKAGES = ("_core", "analysis", "experiment", "layout", "model", "search")

if TYPE_CHECKING:
    from ilstq import parts, rules
    from ilstq.api import check, cp_sat_model, evaluate, explain, lower_bound, solve
    from ilstq.example_school import example
    from ilstq.experiment.study import Study, compare
    from ilstq.io import read, read_timetable, write
    from ilstq.model.errors import InputError
    from ilstq.model.impossible import Explanation, ImpossibleError
    from ilstq.model.instance import Instance
    from ilstq.model.requirement import Choice, Requirement
    from ilstq.model.scoring import Evaluation, Violation
    from ilstq.model.timetable import Timetable
    from ilstq.model.week import Week
    from ilstq.search.result import Progress, Result
else:

    def __getattr__(name):
        for home, names in _HOMES.items():
            if name in names:
                return globals().setdefault(name, getattr(import_module(f"ilstq.{home}"), name))
        if name not in (*_MODULES, *_PACKAGES):
            raise AttributeError(f"module 'ilstq' has no attribute {name!r}")
        for home in _HOMES if name in _PACKAGES else ():  # so that it has its own modules
            import_module(f"ilstq.{home}")
        return import_module(f"ilstq.{name}")

    def __dir__():
        return sorted({*globals(), *__all__, *_MODULES, *_PACKAGES})
