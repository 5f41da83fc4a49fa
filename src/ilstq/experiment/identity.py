"""What tells one school or method from another, in words that are the same in every process.

Study folders store these words, so a later release must give the same ones. That is why a field
of ilstq's own classes counts only once it leaves its default.
"""

import dis
import hashlib
import json
import site
import sys
import sysconfig
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import MISSING, fields, is_dataclass
from functools import cached_property
from types import CodeType, FunctionType, ModuleType
from typing import Any

from ilstq.io.tables.phrases import USUAL
from ilstq.model.errors import InputError
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.rule import Rule

_ALWAYS_STATED = {
    "ILS": "perturbation descent acceptance",
    "TQ": "moves",
    "RelaxedDescent": "alpha passes",
    "AnnealedDescent": "temperature cooling reset passes",
    "RelaxedRule": "alpha",
    "Week": "days periods breaks closed",
    "Requirement": "classes teachers lessons subject rooms max_per_day doubles blocks name",
}
"""The fields that version 1 of the folder states even at their defaults."""

_SCHOOL = "week", "requirements", "rules", "weights", "standard_rules"
_NAMES = "name", "classes", "teachers", "rooms"
_INSTALLED = sysconfig.get_path("stdlib"), site.getusersitepackages(), *site.getsitepackages()
_Scalar = str | int | float | None


def digest(content: object) -> str:
    """Sixteen hexadecimal digits that stand for some JSON."""
    return hashlib.sha256(json.dumps(content, default=_as_json).encode()).hexdigest()[:16]


def school_digest(school: Instance) -> str:
    """Changes whenever the school's week, lessons, rules or weights do."""
    with suppress(InputError):  # if splits cross too often for that, they are stated as they are
        school = school.spelt_out()
    others = {k: v for k, v in _stated(school).items() if k not in _SCHOOL + _NAMES}
    return digest([getattr(school, name) for name in _SCHOOL] + sorted(others.items()))


def describe(part: object) -> str:
    """A method or part with its parameters. This says all only if it `is_built_in`."""
    if isinstance(part, _Scalar):
        return repr(part)
    if hasattr(part, "__qualname__"):
        return str(part.__qualname__)
    unstated = _unstated(part)
    shown = [
        f"{name}={describe(value)}"
        for name, value in getattr(part, "__dict__", {}).items()
        if name not in unstated and (is_dataclass(part) or isinstance(value, str | int | float))
    ]
    return f"{type(part).__qualname__}({', '.join(shown)})"


def is_built_in(part: object) -> bool:
    """Whether it is made of nothing but ilstq's own parts and plain numbers."""
    if _is_ours(type(part)):
        return all(map(is_built_in, _stated(part).values()))
    return isinstance(part, _Scalar)


def fingerprint(thing: object) -> str:
    """A digest of everything that it holds or refers to, with the user's own code."""
    seen: dict[int, tuple[object, str]] = {}  # holding each object keeps its id from being reused

    def visit(value: Any) -> str:
        if type(value) in (str, bytes, int, float, complex, bool, type(None)) or value is ALL:
            return repr(value)
        if id(value) not in seen:
            seen[id(value)] = value, "a cycle"
            members = [visit(member) for member in _members(value)]
            is_set = isinstance(value, set | frozenset)
            seen[id(value)] = value, digest(sorted(members) if is_set else members)
        return seen[id(value)][1]

    return visit(thing)


def _members(value: Any) -> list[object]:
    """What a value is made of, one level down."""
    kind = type(value)
    if kind in (list, tuple) or isinstance(value, set | frozenset):
        return [kind.__name__, *value]
    if kind is dict:
        return ["dict", *value.items()]
    if _is_ours(kind):
        return [kind.__name__, *sorted(_stated(value).items())]
    if isinstance(value, ModuleType):
        return [value.__name__]
    if isinstance(value, CodeType):
        return [value.co_code, value.co_consts, value.co_names]
    if isinstance(value, FunctionType):
        return _function_members(value)
    if isinstance(value, type):
        return _class_members(value)
    if isinstance(value, staticmethod | classmethod):
        return [value.__func__]
    if isinstance(value, property | cached_property):
        return [value.fget if isinstance(value, property) else value.func]
    try:
        recipe = value.__reduce_ex__(2)  # how `copy` and `pickle` would build it
    except Exception:  # such as a lock or an open file, which holds no setting
        return [kind, dict(value) if isinstance(value, Mapping) else getattr(value, "__dict__", 0)]
    if isinstance(recipe, str):
        return [recipe, getattr(value, "__wrapped__", None)]
    return [list(piece) if isinstance(piece, Iterator) else piece for piece in recipe]


def _function_members(function: FunctionType) -> list[object]:
    found = {}
    for name, cell in zip(function.__code__.co_freevars, function.__closure__ or (), strict=True):
        with suppress(ValueError):  # the variable has no value yet
            found[name] = cell.cell_contents
    held = [function.__defaults__, function.__kwdefaults__, vars(function), found]
    if _is_installed(function.__globals__.get("__name__")):
        return [function.__qualname__, *held]
    steps = list(_instructions(function.__code__))
    loaded = {step.argval for step in steps if step.opname in ("LOAD_GLOBAL", "LOAD_NAME")}
    used = [(k, function.__globals__[k]) for k in sorted(loaded & function.__globals__.keys())]
    attributes = {step.argval for step in steps if step.opname in ("LOAD_ATTR", "LOAD_METHOD")}
    modules = [value for _, value in [*used, *found.items()] if isinstance(value, ModuleType)]
    for module in modules:  # the list grows, to reach `lab.settings.size` in the user's modules
        if not _is_installed(module.__name__):
            inner = [(k, vars(module)[k]) for k in sorted(attributes & vars(module).keys())]
            used += inner
            modules += [v for _, v in inner if isinstance(v, ModuleType) and v not in modules]
    return [function.__code__, *held, *used]


def _instructions(code: CodeType) -> Iterator[dis.Instruction]:
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _instructions(constant)


def _class_members(kind: type) -> list[object]:
    if _is_installed(kind.__module__):
        return [kind.__qualname__]
    own = [(k, v) for k, v in vars(kind).items() if callable(v) or not k.startswith("__")]
    return [kind.__qualname__, kind.__bases__, *own]


def _is_installed(module: str | None) -> bool:
    """Whether a module belongs to Python, ilstq or another package, and so not to the user."""
    package = (module or "").partition(".")[0]
    file = getattr(sys.modules.get(module or ""), "__file__", None) or ""
    known = package == "ilstq" or package in sys.stdlib_module_names
    return known or (package != "__main__" and file.startswith(_INSTALLED))


def _is_ours(kind: type) -> bool:
    return is_dataclass(kind) and kind.__module__.startswith("ilstq.")


def _as_json(part: Any) -> object:
    if not is_dataclass(part) or isinstance(part, type):
        return fingerprint(part)
    return [type(part).__name__, dict(sorted(_stated(part).items()))]


def _stated(part: Any) -> dict[str, object]:
    unstated = _unstated(part)
    if isinstance(part, Rule) and part.name in USUAL:  # the reader's name, and not the user's
        unstated.add("name")
    given = [field.name for field in fields(part) if field.init and field.compare]
    return {name: getattr(part, name) for name in given if name not in unstated}


def _unstated(part: object) -> set[str]:
    """The fields that it has from a class of ilstq's, and that are at their defaults."""
    ours: list[Any] = list(filter(_is_ours, type(part).__mro__))
    if not ours:
        return set()
    always = " ".join(_ALWAYS_STATED.get(kind.__name__, "") for kind in ours).split()
    return {
        name
        for name, default in _defaults(ours[0]).items()
        if name not in always and (getattr(part, name) == default) is True
    }


def _defaults(kind: Any) -> dict[str, object]:
    """Each field's default, which a class with an `__init__` of its own gives there."""
    keywords = kind.__init__.__kwdefaults__ or {}
    return {
        field.name: field.default_factory()
        if field.default_factory is not MISSING
        else keywords.get(field.name, field.default)
        for field in fields(kind)
    }
