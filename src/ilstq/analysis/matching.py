"""Hall's condition: bipartite matching that, where it fails, says who is short."""

from collections import defaultdict, deque
from collections.abc import Mapping, Sequence

from ilstq.exact.calendar import mask_of, slots_in


def crowd(wants: Mapping[int, int], supply: Sequence[int]) -> list[int]:
    """Return some wants that exceed the `supply` of all their items together, if any do.

    A want is a mask of items, with the amount that must be drawn from those.
    """
    spare = list(supply)
    in_stock = mask_of(item for item, amount in enumerate(supply) if amount > 0)
    held: dict[int, dict[int, int]] = defaultdict(dict)  # by item, how much each want has
    for first in sorted(wants, key=int.bit_count):  # so that few must give way to another
        lacking = wants[first]
        while lacking:
            # Look for the shortest chain of wants, each of which gives way to the one before.
            asked = {first: (first, -1)}  # by which want, and for which item
            queue, seen = deque([first]), 0
            while not (want := queue.popleft()) & in_stock:
                for item in slots_in(want & ~seen):
                    holders = [w for w, amount in held[item].items() if amount and w not in asked]
                    asked |= dict.fromkeys(holders, (want, item))
                    queue += holders
                seen |= want
                if not queue:
                    return list(asked)

            item = (want & in_stock).bit_length() - 1
            takes, gives = [(want, item)], []
            while want != first:
                gives.append((want, asked[want][1]))
                takes.append(asked[want])
                want = asked[want][0]
            moved = min(lacking, spare[item], *[held[old][giver] for giver, old in gives])
            for taker, new in takes:
                held[new][taker] = held[new].get(taker, 0) + moved
            for giver, old in gives:
                held[old][giver] -= moved
            spare[item] -= moved
            in_stock ^= (spare[item] == 0) << item
            lacking -= moved
    return []
