"""How a proof names things, and states its numbers."""

from collections.abc import Iterable, Sequence

from ilstq.exact.calendar import slots_in
from ilstq.model.impossible import Reason
from ilstq.model.instance import Instance
from ilstq.model.requirement import KINDS, Resource

MOST_NAMED = 12


def shortfall(
    words: str,
    needed: int,
    available: int,
    events: Iterable[int],
    resources: Iterable[Resource] = (),
    ending: str = "too many",
) -> Reason:
    """Make a reason that compares two numbers, and ends with their difference."""
    message = f"{words}: {needed - available} {ending}"
    return Reason(message, tuple(sorted(set(events))), tuple(resources), needed, available)


class Names:
    """Puts the numbers of a model into the words of its school."""

    def __init__(self, school: Instance) -> None:
        self.school = school

    def events(self, events: Iterable[int]) -> str:
        return joined(self.school.requirements[event].title for event in sorted(set(events)))

    def slots(self, mask: int) -> str:
        return self.school.week.describe(slots_in(mask))

    def numbered(self, mask: int) -> list[Resource]:
        return [self.school.resources[number] for number in slots_in(mask)]

    def resources(self, constraint: int) -> tuple[Resource, ...]:
        """Return the resource that a constraint is on, or nothing if it is on requirements."""
        number = self.school.constraints[constraint].resource
        return () if number is None else (self.school.resources[number],)

    def who(self, constraint: int) -> str:
        """Return whom a constraint is on, as in "teacher Ann"."""
        place = self.school.constraints[constraint]
        is_set = place.resource is None and len(place.members) > 1
        return f"the set of {place.who}" if is_set else place.who

    def pool(self, resources: Sequence[Resource]) -> str:
        """Return a name for several resources, as in "pool Labs (rooms L1 and L2)"."""
        names = {resource.name for resource in resources}
        pools = [name for name, members in self.school.pools.items() if names == set(members)]
        return f"pool {pools[0]} ({listed(resources)})" if pools else listed(resources)


def joined(names: Iterable[str]) -> str:
    """Join names, as in "7A, 7B and 7C". A long list is cut short."""
    *others, last = names
    if len(others) > MOST_NAMED:
        others, last = others[:MOST_NAMED], f"{len(others) + 1 - MOST_NAMED} more"
    return f"{', '.join(others)} and {last}" if others else last


def listed(resources: Sequence[Resource]) -> str:
    """Name resources of one kind, as in "classes 7A, 7B and 7C"."""
    if len(resources) == 1:
        return str(resources[0])
    return f"{KINDS[resources[0].kind]} {joined(each.name for each in resources)}"
