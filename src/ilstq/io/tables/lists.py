"""The tables Groups, Teachers and Rooms: who there is, of what kind, and in which groups."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import partial
from graphlib import CycleError, TopologicalSorter
from typing import Any

from ilstq.io.tables import layout, quotes
from ilstq.io.tables.roster import POOL, Roster
from ilstq.io.tables.table import Row, number
from ilstq.model import limits
from ilstq.model.errors import InputError, quote
from ilstq.model.names import ALL
from ilstq.model.requirement import KINDS
from ilstq.model.splits import AND, Split, SplitError, separate, spelt_out

SEVERAL = r" \+ |[,;]"  # what stands between kinds, and between tags


def read(rows: Mapping[str, Iterable[Row]], roster: Roster) -> dict[str, Any]:
    """The arguments of `Instance` that the rows of each kind's table give."""
    order: dict[str, list[str]] = {field: [] for field in KINDS.values()}
    groups: dict[str, list[str]] = {}
    capacities: dict[str, int] = {}
    splits: list[Split] = []
    split_rows: dict[Split | None, Row] = {}
    for kind, field in KINDS.items():
        for row in rows[kind]:
            several = partial(_listed, kind, row, roster)
            names = row.get(kind, several, required=True) or []
            parts, members = row.get("split into", several), row.get("made of", several)
            for pool in row.get(POOL, partial(words, POOL, row, roster)) or ():
                roster.pools[kind].setdefault(pool, []).extend(names)
            capacity = row.get("capacity", number(0, limits.COUNT))
            for name in names:
                if members:
                    groups.setdefault(name, []).extend(members)
                if capacity is not None and capacities.setdefault(name, capacity) != capacity:
                    row.error("capacity", f"{quote(name)} already holds {capacities[name]}")
            if parts is not None and len(set(parts)) < 2:
                row.error("split into", "name two groups or more, as in: 7A boys + 7A girls")
            elif parts and names:
                splits.append(Split(tuple(dict.fromkeys(names)), tuple(dict.fromkeys(parts))))
                split_rows[splits[-1]] = row
            elif not members:
                order[field] += names
    if _has_cycle(groups, splits, roster):
        groups, splits = {}, []
    try:
        separate(groups, splits)
    except SplitError as error:
        split_rows[error.split].error("split into", str(error))
        splits = []
    found = {"groups": groups, "splits": splits, "pools": _pools(roster), "capacities": capacities}
    return order | found


def grouped(listed: Mapping[str, Any]) -> set[str]:
    """The classes that Groups relates to others, among what `read` has found."""
    names = {name for group, members in listed["groups"].items() for name in (group, *members)}
    return names.union(*(split.classes + split.options for split in listed["splits"]))


def as_named(listed: dict[str, Any], roster: Roster) -> dict[str, Any]:
    """What `read` has found, made to fit the names that the lessons use.

    A lesson may be for "7A & French", the pupils that a class and an option share. Only then are
    the splits spelt out as such groups. And a school must list a name that is a star.
    """
    for kind, field in KINDS.items():
        if ALL in roster.places[kind]:
            listed = listed | {field: [*listed[field], "*"]}
    options = {option for split in listed["splits"] for option in split.options}
    endings = tuple(AND + option for option in options)
    if crossed := {name for name in roster.places["class"] if name.endswith(endings)} - options:
        with suppress(InputError):  # too many for any of them to be meant
            groups = spelt_out(listed["groups"], listed["splits"])
            if any(crossed.intersection(groups[name]) for name in options & groups.keys()):
                return listed | {"groups": groups, "splits": []}
    return listed


def words(what: str, row: Row, roster: Roster, text: str) -> list[str]:
    """The kinds or tags in a cell."""
    return [roster.add(what, typed, row) for typed in quotes.split(text, SEVERAL) if typed != "-"]


def _listed(kind: str, row: Row, roster: Roster, text: str) -> list[str]:
    names = []
    for typed in roster.split(text):
        names.append(name := roster.add(kind, typed, row))
        if row.text(kind) == typed == name:
            roster.listed.add((kind, name))
    return names


def _pools(roster: Roster) -> dict[str, list[str]]:
    pools: dict[str, list[str]] = {}
    for kind, own in roster.pools.items():
        for name, members in own.items():
            if set(pools.setdefault(name, members)) != set(members):
                cause = f"{quote(name)} is a {POOL} on {layout.LISTS[kind].title()} too"
                roster.places[POOL][name].error(POOL, f"{cause}; give each a word of its own")
    return pools


def check_pools(roster: Roster) -> None:
    """No name stands both for one teacher or room and for several."""
    for name, row in roster.places[POOL].items():
        for kind in (kind for kind in ("teacher", "room") if name in roster.places[kind]):
            row.error(POOL, f"{quote(name)} is the name of a {kind} too; choose another word")


def _has_cycle(groups: Mapping[str, list[str]], splits: Iterable[Split], roster: Roster) -> bool:
    """Whether a group is inside itself, which is then reported."""
    holds = {name: list(members) for name, members in groups.items()}
    for split in splits:
        for name in split.classes:
            holds.setdefault(name, []).extend(split.options)
    try:
        TopologicalSorter(holds).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        path = " holds ".join(map(quote, cycle[:8]))
        roster.places["class"][cycle[0]].error(None, f"a group is inside itself: {path}")
        return True
    return False
