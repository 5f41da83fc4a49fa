"""The time limit of a search that was given none. It grows for as long as the search gains."""

from typing import TypeAlias

MOST_SECONDS = 60.0
LESSONS_A_SECOND = 100  # of the usual time
USUAL_SECONDS = 1.0, 10.0  # the least and the most
GAIN = 0.01  # the share by which the soft cost must fall, for that to count

Rank: TypeAlias = tuple[float, float]
"""The hard and the soft cost of a timetable."""


def usual_seconds(lessons: int) -> float:
    """Return how long the search of a school takes if it gains nothing."""
    least, most = USUAL_SECONDS
    return min(max(lessons / LESSONS_A_SECOND, least), most)


class OpenEnd:
    """Divides a search into stretches, each twice as long as the one before.

    The first two take the usual time. Each later one follows only if the last has gained.

    Attributes:
        limit: The seconds at which the present stretch ends.
        if_broken: The seconds that the search takes in any case while a hard rule is broken.
    """

    def __init__(self, lessons: int, now: float) -> None:
        usual = usual_seconds(lessons)
        self._stretch = usual / 3
        self._before: Rank | None = None  # the best at the start of the present stretch
        self.limit = now + self._stretch
        self.if_broken = min(usual**2, MOST_SECONDS)

    def extend(self, best: Rank) -> bool:
        """Begin another stretch, if that is worth it and there is time. Return whether it is."""
        before, self._before = self._before, best
        is_early = before is None or (best[0] > 0 and self.limit < self.if_broken)
        if self.limit >= MOST_SECONDS or not (is_early or has_gained(best, before or best)):
            return False
        self._stretch *= 2
        self.limit += self._stretch
        if self.limit + self._stretch > MOST_SECONDS:  # a shorter stretch after it would not gain
            self.limit = MOST_SECONDS
        return True


def has_gained(best: Rank, before: Rank) -> bool:
    """Return whether a timetable is clearly better than an earlier best."""
    return best[0] < before[0] or best[1] < (1 - GAIN) * before[1]
