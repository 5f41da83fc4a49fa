from ilstq._core.state import State

def forecasts(state: State, *, afresh: bool) -> dict[int, list[float]]: ...

__pyx_capi__: dict[str, object]  # the C functions of forecast.pxd
