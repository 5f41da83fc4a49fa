"""How much a search may spend."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Budget:
    """Limits on time and on iterations. Whichever is tighter ends the search and paces it."""

    seconds: float = math.inf
    iterations: float = math.inf

    @property
    def endless(self) -> bool:
        return math.isinf(self.seconds) and math.isinf(self.iterations)

    def part(self, share: float) -> "Budget":
        """Return so much of the budget."""
        return Budget(share * self.seconds, share * self.iterations)

    def share(self, seconds: float, iterations: float) -> float:
        """The part of the budget that this effort uses up, from 0 to 1."""
        if seconds >= self.seconds or iterations >= self.iterations:
            return 1.0
        return max(seconds / self.seconds, iterations / self.iterations)
