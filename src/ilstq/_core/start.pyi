from numpy.typing import ArrayLike

from ilstq._core.state import State

def place(state: State, values: ArrayLike, *, classes_only: bool = False) -> None: ...
