from typing import Any

from ilstq._core.state import State

def anneal(
    state: State,
    temperature: float,
    penalty: float,
    mix: dict[str, float] | None,
    tactics: dict[str, Any],
    moves: int,
    seconds: float,
) -> tuple[int, float, float, int]: ...
