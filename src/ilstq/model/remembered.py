"""Keeps what is worked out from a school or a model, which never change."""

import weakref
from collections.abc import Callable
from functools import wraps
from typing import TypeVar

_Given = TypeVar("_Given")
_Found = TypeVar("_Found")


def once_for_each(work: Callable[[_Given], _Found]) -> Callable[[_Given], _Found]:
    """Keep a result for as long as its argument lives. The result must not refer to that."""
    results: dict[int, _Found] = {}

    @wraps(work, updated=())
    def remembered(given: _Given) -> _Found:
        if id(given) not in results:
            results[id(given)] = work(given)
            weakref.finalize(given, results.pop, id(given), None)
        return results[id(given)]

    return remembered
