"""The named methods. Each variant of ILS-TQ is only a preset of three parts."""

from dataclasses import is_dataclass, replace
from typing import Any, TypeAlias

from ilstq.model.errors import InputError, quote, unknown
from ilstq.proofs import require_ortools
from ilstq.search import parts
from ilstq.search.anneal import Anneal as Anneal
from ilstq.search.cp_sat import CpSat as CpSat
from ilstq.search.ils import ILS as ILS

Method: TypeAlias = ILS | Anneal | CpSat

DEFAULT = "anneal"
_TWO, _SAI = parts.TQ(moves=2), parts.AnnealedDescent()
_SAO = parts.AnnealedDescent(temperature=1.3, cooling=0.998, reset=False, passes=5)
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}

METHODS: dict[str, tuple[str, Method]] = {
    DEFAULT: ("Population annealing on aimed TQ moves. The default.", Anneal()),
    "ils-tq": ("One TQ move as the kick, then a greedy descent.", ILS()),
    "2tq": ("Two independent TQ moves as the kick.", ILS(_TWO)),
    "s3r": ("Two TQ moves that share a slot as the kick.", ILS(parts.ThreeSlots())),
    "sc": ("The kick swaps two cells of every class.", ILS(parts.SwapCells())),
    "cc": ("The kick copies a column from the anchor.", ILS(parts.CopyColumn())),
    "rr": ("Accepts a worse timetable if it is far enough.", ILS(acceptance=parts.RelaxedRule())),
    "rr-inner": ("The relaxed rule on each move.", ILS(descent=parts.RelaxedDescent())),
    "sai": ("Anneals within each descent.", ILS(descent=_SAI)),
    "sao": ("Anneals across the iterations.", ILS(descent=_SAO)),
    "sai-2tq": ("sai with the kick of 2tq.", ILS(_TWO, _SAI)),
    "cp-sat": ("OR-Tools' exact solver, as a baseline. Needs the extra `exact`.", CpSat()),
}


def parameters(preset: object) -> dict[str, float]:
    """What can be set on a named method and on its parts, with the values."""
    found: dict[str, float] = {}
    for name, value in vars(preset).items():
        found |= parameters(value) if is_dataclass(value) else {name: value}
    return found


def choose(
    method: str | Method | None,
    perturbation: parts.Perturbation | None = None,
    descent: parts.Descent | None = None,
    acceptance: parts.Acceptance | None = None,
) -> tuple[str, Method]:
    """The name and the settings of a method, with some parts replaced."""
    roles = {"perturbation": perturbation, "descent": descent, "acceptance": acceptance}
    given: dict[str, Any] = {role: part for role, part in roles.items() if part is not None}
    if isinstance(method, type):
        raise InputError("the method must be an instance, as in ILS() or Anneal(), not the class")
    if callable(method):
        raise InputError("a part is not a method: wrap it, as in ilstq.parts.ILS(my_kick)")
    if method is None:
        method = ILS() if given else DEFAULT
    preset = method if isinstance(method, Method) else _parse(method)
    if isinstance(preset, CpSat):
        require_ortools("the method cp-sat")
    if not given:
        return method if isinstance(method, str) else "custom", preset
    if not isinstance(preset, ILS):
        name = DEFAULT if isinstance(preset, Anneal) else "cp-sat"
        raise InputError(f"{name} has no parts to replace; leave the method out, or name an ILS")
    return "custom", replace(preset, **given)


def _parse(method: str) -> Method:
    """Read "sai" or "sai:temperature=0.5:cooling=0.8"."""
    name, *settings = (piece.strip() for piece in str(method).split(":"))
    if name not in METHODS:
        raise InputError(unknown("method", name, METHODS))
    preset = METHODS[name][1]
    known = parameters(preset)
    for setting in settings:
        key, _, text = (piece.strip() for piece in setting.partition("="))
        if key not in known:
            raise InputError(unknown(f"parameter of {name}", key, known))
        kind = type(known[key])
        try:
            value = _TRUTHS[text.lower()] if kind is bool else kind(text)
        except (KeyError, ValueError):
            example = f"{name}:{key}={known[key]}"
            raise InputError(
                f"{quote(text)} is no value for {key}; write as in {example}"
            ) from None
        preset = _with(preset, key, value)
    return preset


def _with(preset: Any, key: str, value: float) -> Any:
    """The method or part with a new value for `key`, wherever in it that is."""
    own = vars(preset)
    inner = {name: _with(part, key, value) for name, part in own.items() if is_dataclass(part)}
    return replace(preset, **inner, **({key: value} if key in own else {}))
