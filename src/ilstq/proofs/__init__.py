"""The exact model in OR-Tools' CP-SAT solver, for proofs, bounds and an exact method.

OR-Tools is optional and slow to load. So call `require_ortools` or `has_ortools` before importing
a module of this package.
"""

from importlib.util import find_spec

from ilstq.model.errors import InputError

INSTALL = 'pip install "ilstq[exact]"'


def has_ortools() -> bool:
    """Return whether OR-Tools is installed, without loading it."""
    return find_spec("ortools") is not None


def require_ortools(purpose: str) -> None:
    """Raise an error that names the extra to install, unless OR-Tools is there."""
    if not has_ortools():
        raise InputError(f"{purpose} needs OR-Tools, which is in the extra `exact`: {INSTALL}")
