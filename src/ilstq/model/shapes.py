"""Guesses the blocks of a timetable that is given only as slots.

Usually each run of lessons is a block. But if a requirement is cut freely, a run of three may also
be a double and a single. The guess is then the cut that the requirement's own rules like best.
Stored timetables without block numbers are read so, and their costs rest on it. No search uses it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from ilstq.model.rule import Constraint, RequirementRule, penalise

MOST_TRIED = 600  # ways to cut one requirement
MOST_STEPS = 10_000  # blocks that are tried in its runs
MOST_UNEQUAL_BLOCKS = 299  # each takes two levels of Python's stack


def settled_lengths(
    lessons: int, longest: int, constraints: Sequence[Constraint], *, must: bool
) -> tuple[int, ...]:
    """Return the lengths of the blocks that suit the constraints best, the longest first.

    If the hard ones like two cuts equally, return no lengths, unless a cut `must` be chosen.
    """

    def rank(lengths: Sequence[int]) -> tuple[int, int, int]:
        hard = soft = 0
        for constraint in constraints:
            assert isinstance(constraint.rule, RequirementRule)
            cost = constraint.weight * penalise(
                constraint.rule.misshape(lengths), constraint.rule.penalty
            )
            if constraint.rule.hard:
                hard += cost
            else:
                soft += cost
        return hard, soft, -len(lengths)

    named = [getattr(constraint.rule, "lengths", ()) for constraint in constraints]
    even = [(size,) * (lessons // size) + (lessons % size,) for size in range(1, longest + 1)]
    tried = [*named, *even, *islice(_cuts(lessons, longest), MOST_TRIED)]
    distinct = {tuple(sorted(filter(None, lengths), reverse=True)) for lengths in tried}
    ranks = {cut: rank(cut) for cut in sorted(distinct) if cut and cut[0] <= longest}
    hard_costs = [hard for hard, _, _ in ranks.values()]
    is_open = hard_costs.count(min(hard_costs)) > 1
    return () if is_open and not must else min(ranks, key=ranks.__getitem__)


def _cuts(lessons: int, longest: int) -> Iterator[tuple[int, ...]]:
    """Yield each way to cut lessons into blocks no longer than `longest`.

    The ways whose longest block is short come first.
    """
    yield (1,) * lessons
    for length in range(2, min(lessons, longest) + 1):
        for count in range(1, lessons // length + 1):
            for shorter in _cuts(lessons - length * count, length - 1):
                yield (length,) * count + shorter


def cut_runs(runs: Sequence[int], lengths: Sequence[int]) -> list[list[int]] | None:
    """Return for each run the blocks that fill it, or None if no way is found.

    Runs and blocks are given by their lengths. Each block may be used once, and some may be left.
    """
    if len(set(lengths)) == 1:
        length = lengths[0]
        fits = sum(runs) <= sum(lengths) and not any(run % length for run in runs)
        return [[length] * (run // length) for run in runs] if fits else None
    if len(lengths) > MOST_UNEQUAL_BLOCKS:
        return None

    unused, steps_left = Counter(lengths), MOST_STEPS
    filled: list[list[int]] = [[] for _ in runs]

    def fill_from(index: int) -> bool:
        """Fill this run and the later ones by backtracking, with long blocks first."""
        nonlocal steps_left
        if index == len(runs):
            return True
        blocks = filled[index]
        room = runs[index] - sum(blocks)
        if not room:
            return fill_from(index + 1)
        most = min([room, *blocks])  # so that each set of blocks is tried in one order only
        for length in sorted((n for n in +unused if n <= most), reverse=True):
            steps_left -= 1
            unused[length] -= 1
            blocks.append(length)
            if steps_left > 0 and fill_from(index):
                return True
            blocks.pop()
            unused[length] += 1
        return False

    return filled if fill_from(0) else None
