from ilstq._core.state import State

def hamming(one: State, other: State) -> int: ...

__pyx_capi__: dict[str, object]  # the C functions of distance.pxd
