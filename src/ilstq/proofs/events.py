"""The variables of one event: a flag for each block that it may have, and for each pick."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property

from ilstq.exact.calendar import Calendar, mask_of
from ilstq.exact.model import Event, Option, Placement
from ilstq.model.terms import Count, Measure, Picked
from ilstq.proofs.occupancy import Candidate, Occupancy, count_blocks
from ilstq.proofs.values import ZERO, Algebra, Value, known_within, negated, total, weighted


class EventVariables:
    """Where the lessons of an event lie, and what they pick.

    Attributes:
        pieces: What the solver places. They are the event's blocks if it is cut freely. If not,
            they are mostly single lessons, from which its `blocks` follow.
        may_overlap: Whether two of its lessons may share a slot.
    """

    def __init__(
        self, algebra: Algebra, calendar: Calendar, event: Event, *, may_overlap: bool
    ) -> None:
        self.algebra = algebra
        self.calendar = calendar
        self.event = event
        self.is_one_piece = event.lessons == 1 or len(event.lengths) == 1
        self.may_overlap = may_overlap and not self.is_one_piece
        self.may_overrun = event.irregular and calendar.overnight and event.lessons > 1
        self._is_in_lessons = not (event.cut_freely or event.lengths or self.may_overrun)
        self._picks: dict[int, list[dict[Option, Value]]] = {}

        self.pieces = list(self._new_pieces())
        self._require_all_lessons()
        self.week = self._new_week()
        for start, length in event.fixed:
            for slot in calendar.cover(start, length):
                algebra.require(self.week.lessons[slot], 1, event.lessons)

    @cached_property
    def unplaced(self) -> Value:
        """The number of its lessons without a slot."""
        lessons = weighted((each.length, each.used) for each in self.pieces if each.start is None)
        return known_within(lessons, 0, self.event.lessons)

    @cached_property
    def blocks(self) -> list[Candidate]:
        """The blocks that it may have, as the rules see them, in the order of a timetable's."""
        event = self.event
        if event.cut_freely or (self.is_one_piece and event.lessons <= event.longest):
            return self.pieces
        placed = self.week.runs(event.longest, with_repeats=True)
        if self.may_overrun:
            placed = self._pieces_unless_joined(placed)
        reaches = [self.algebra.at_least(self.unplaced, n) for n in range(1, event.lessons + 2)]
        left_out = [
            Candidate(None, n, self.algebra.all_of([reaches[n - 1], negated(reaches[n])]))
            for n in range(1, self.unplaced.high + 1)
        ]
        return sorted(placed, key=lambda block: block[:2]) + left_out

    @cached_property
    def blocks_by_day(self) -> list[Value]:
        """The number of its blocks that start on each day."""
        counts = (self.count(Count(Measure.BLOCKS, day)) for day in self.calendar.by_day)
        return [self.algebra.as_variable(count) for count in counts]

    def count(self, count: Count) -> Value:
        """Return what a count counts in this event."""
        if count.measure is Measure.UNPLACED:
            return self.unplaced
        if not count.sees_own_blocks:
            return self.week.count(count)
        most = self.event.lessons
        if count.measure is Measure.BLOCKS:
            most = self.most_blocks
        return known_within(count_blocks(self.blocks, count), 0, most)

    @property
    def most_blocks(self) -> int:
        """A limit on the number of its blocks."""
        if self.event.lengths and self.blocks is self.pieces:
            return len(self.event.lengths)
        return self.event.lessons

    def picks(self, choice: int) -> list[dict[Option, Value]]:
        """Return for each piece the flag of each option of a choice. An unused piece has none."""
        if choice not in self._picks:
            options = self.event.choices[choice]
            self._picks[choice] = [self._new_picks(piece, options) for piece in self.pieces]
        return self._picks[choice]

    def picked(self, picked: Picked, only: Option | None = None) -> Value:
        """Return the amount for its lessons' picks, or `only` for those of one option."""
        options = self.event.choices[picked.choice]
        amounts = {each: picked.amount(each) for each in options if only in (None, each)}
        amounts = {option: amount for option, amount in amounts.items() if amount}
        if not amounts:
            return ZERO
        parts = []
        for piece, flags in zip(self.pieces, self.picks(picked.choice), strict=True):
            lessons = piece.length
            if picked.slots is not None:
                lessons = sum(slot in picked.slots for slot in self.cover(piece))
            parts += [(lessons * amount, flags[option]) for option, amount in amounts.items()]
        return known_within(weighted(parts), 0, self.event.lessons * max(amounts.values()))

    def cover(self, block: Candidate | Placement) -> Sequence[int]:
        """Return the slots of a block."""
        return () if block.start is None else self.calendar.cover(block.start, block.length)

    def placements(self, value_of: Callable[[Value], int]) -> list[Placement]:
        """Return its blocks in a solution, given the value of each variable there."""
        found = []
        for index, piece in enumerate(self.pieces):
            if value_of(piece.used):
                picks = [options[0] for options in self.event.choices]  # for those that none sees
                for choice, flags in self._picks.items():
                    picks[choice] = next(o for o, flag in flags[index].items() if value_of(flag))
                found.append(Placement(piece.start, piece.length, tuple(picks)))
        if self.event.cut_freely or not found or any(map(self._overruns, found)):
            return found
        slots = [slot for block in found for slot in self.cover(block)]
        blocks: list[tuple[int | None, int]] = [*self.calendar.runs(slots, self.event.longest)]
        if len(slots) < self.event.lessons:
            blocks.append((None, self.event.lessons - len(slots)))
        return [Placement(start, length, found[0].picks) for start, length in blocks]

    def settings(self, blocks: Sequence[Placement]) -> Iterator[tuple[Value, int]]:
        """Yield the value that each variable takes if the event has these blocks.

        Where the model has no variable for a block or a pick, it yields `ZERO` with the value 1.
        """
        event = self.event
        if self._is_in_lessons or (set(event.lengths) == {1} and not self.may_overrun):
            blocks = [lesson for block in blocks for lesson in self._lessons_of(block)]
        wanted = defaultdict(list)
        for block in blocks:
            if block.start is not None or event.cut_freely:
                wanted[block.start, block.length].append(block)
        for index, piece in enumerate(self.pieces):
            if piece.start is None and not event.cut_freely:  # it follows from the others
                continue
            alike = wanted[piece.start, piece.length]
            yield piece.used, int(bool(alike))
            for choice, option in enumerate(alike.pop().picks if alike else ()):
                yield self.picks(choice)[index].get(option, ZERO), 1
        if any(wanted.values()):
            yield ZERO, 1

    def _lessons_of(self, block: Placement) -> list[Placement]:
        if block.start is None:
            return [block._replace(length=1)] * block.length
        return [Placement(slot, 1, block.picks) for slot in self.cover(block)]

    def _new_pieces(self) -> Iterator[Candidate]:
        """Yield the pieces by start and length. Where one may be used twice, it has copies."""
        copies = self._copies()
        starts = {length: self._starts(length) for length in copies}
        nowhere = self.calendar.size
        for start in (*self.calendar.open, nowhere):
            for length in sorted(length for length in copies if starts[length] >> start & 1):
                previous = None
                for _ in range(copies[length] if self.may_overlap or start == nowhere else 1):
                    used = self.algebra.variable()
                    if previous is not None:
                        self.algebra.require(previous, 1, 1, when=used)
                    yield Candidate(None if start == nowhere else start, length, used)
                    previous = used

    def _copies(self) -> dict[int, int]:
        """How many pieces it may have of each length."""
        event = self.event
        if event.lengths:
            return Counter(event.lengths)
        if self._is_in_lessons:
            return {1: event.lessons}
        longest = event.longest if event.cut_freely else event.lessons
        return {length: event.lessons // length for length in range(1, longest + 1)}

    def _starts(self, length: int) -> int:
        """The mask of a piece's starts. The bit after the last slot stands for having none."""
        event, calendar = self.event, self.calendar
        starts = calendar.starts(length, event.banned_slots)
        if self.may_overrun:
            covers = ((start, calendar.cover(start, length)) for start in calendar.open)
            starts = mask_of(
                start
                for start, cover in covers
                if len(cover) == length and not mask_of(cover) & event.banned_slots
            )
        starts |= event.may_stay_out << calendar.size
        return starts & ~event.bans(length) if event.cut_freely or event.lengths else starts

    def _require_all_lessons(self) -> None:
        for length, wanted in Counter(self.event.lengths).items():
            pieces = total(piece.used for piece in self.pieces if piece.length == length)
            self.algebra.require(pieces, wanted, wanted)
        if not self.event.lengths:
            lessons = weighted((piece.length, piece.used) for piece in self.pieces)
            self.algebra.require(lessons, self.event.lessons, self.event.lessons)

    def _new_week(self) -> Occupancy:
        covering: list[list[Value]] = [[] for _ in range(self.calendar.size)]
        for piece in self.pieces:
            for slot in self.cover(piece):
                covering[slot].append(piece.used)
        lessons = [total(flags) for flags in covering]
        if self.is_one_piece:
            lessons = [known_within(each, 0, 1) for each in lessons]
        else:
            most = self.event.lessons if self.may_overlap else 1
            lessons = [self.algebra.limited(each, most) for each in lessons]
        return Occupancy(self.algebra, self.calendar, lessons, self.event.lessons)

    def _new_picks(self, piece: Candidate, options: Sequence[Option]) -> dict[Option, Value]:
        if len(options) == 1:
            return {options[0]: piece.used}
        flags = {option: self.algebra.variable() for option in options}
        self.algebra.require_equal(total(flags.values()), piece.used)
        return flags

    def _overruns(self, block: Candidate | Placement) -> bool:
        return block.start is not None and block.length > self.calendar.longest_from[block.start]

    def _pieces_unless_joined(self, runs: Iterable[Candidate]) -> list[Candidate]:
        """The placed pieces. A timetable joins them into runs, unless one of them overruns."""
        placed = [piece for piece in self.pieces if piece.start is not None]
        overruns = self.algebra.any_of(piece.used for piece in placed if self._overruns(piece))
        are_joined = self.algebra.opposite(overruns)
        differences = defaultdict(list)
        for sign, blocks in ((1, placed), (-1, runs)):
            for block in blocks:
                differences[block.start, block.length].append((sign, block.used))
        for difference in differences.values():
            self.algebra.require(weighted(difference), 0, 0, when=are_joined)
        return placed
