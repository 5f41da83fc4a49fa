"""The largest input that ilstq accepts."""

from ilstq.model.errors import InputError

# The core keeps a day in a 32-bit mask, and numbers lessons, and resources together with
# requirements, in 16 bits.
PERIODS = 32
DAYS = 1_024
SLOTS = 1_024
RESOURCES = 5_000
REQUIREMENTS = 20_000
LESSONS = 60_000
ROWS_OF_CORE = 65_535  # resources, requirements and the sets of lessons that rules look at
TABLE_PERIODS = 16  # a table of what a day costs has 2**periods entries
CHOICES = 64  # in one requirement
OPTIONS = 2_000_000  # candidates, over all choices and blocks
MEMBERSHIPS = 1_000_000  # smallest groups, over all groups; and again over all lessons
PUPILS = 10_000  # kinds of pupil that one rule tells apart, over all classes with splits
ENTRIES = 50_000_000  # in the tables of what relations count for every two starts
PAIRS = 1_000_000  # pairs of requirements that relations compare

WEIGHT = 1_000_000_000
COUNT = 1_000_000  # a rule's min or max
CHECKS = 2_000_000  # rules, times what each applies to, times the days it looks at

FILE_BYTES = 32 << 20
UNPACKED_BYTES = 64 << 20
XML_DEPTH = 64
XML_ELEMENTS = 1_000_000
ROWS = 200_000
COLUMNS = 256
WORKERS = 256


def at_most(what: str, count: int, limit: int) -> None:
    """Raise if there are more than `limit` of something."""
    if count > limit:
        raise InputError(f"too many {what}: {count:,}, and the limit is {limit:,}")
