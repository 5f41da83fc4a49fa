"""The flags of `fet-cl`, which all have the form --name=value."""

import re
from collections.abc import Mapping, Sequence

from ilstq.arguments import MOST_SECONDS
from ilstq.model.errors import InputError

USAGE = """\
Usage: ilstq-fet-cl --inputfile=FILE [options]

It stands in for fet-cl 7.12: it takes the same flags, and writes the same result files and logs.

  --outputdir=DIR             By default, the current folder
  --timelimitseconds=SECONDS  By default, there is no limit
  --randomseeds10=N           With the same for 11, 12, 20, 21 and 22, makes the result repeat
  --exportcsv=true            Also write csv/NAME/NAME_timetable.csv

A flag that starts with --writetimetable and is false leaves its files out. Flags for the look of
FET's pages are accepted, and have no effect."""

_SEEDS = tuple(f"randomseeds{part}" for part in (10, 11, 12, 20, 21, 22))
_SEPARATORS = {"comma": ",", "semicolon": ";", "verticalbar": "|"}
_QUOTES = {"doublequotes": '"', "singlequotes": "'", "none": ""}
_FLAG = re.compile(r"--(\w+)=(.*)", re.DOTALL)
_KNOWN = re.compile(
    r"inputfile|outputdir|timelimitseconds|randomseeds[12][012]|language|verbose|\w+csv"
    r"|dividetimeaxisbydays|duplicateverticalheaders|embedcssinhtmlhead|showvirtualrooms"
    r"|(html|separate|sort|warn|writetimetable|\w*print)\w+"
)


class Flags:
    """What a command line asks for. Asking for a setting raises `InputError` if it is wrong.

    Attributes:
        unknown: The arguments that are no flags of `fet-cl`.
    """

    def __init__(self, arguments: Sequence[str]) -> None:
        self._values: dict[str, str] = {}
        self.unknown: list[str] = []
        for argument in arguments:
            flag = _FLAG.fullmatch(argument)
            if flag and _KNOWN.fullmatch(flag[1]):
                self._values[flag[1]] = flag[2]
            else:
                self.unknown.append(argument)

    def check(self) -> None:
        """Raise if any setting is wrong, so that no search is wasted."""
        _ = self.input_file, self.seconds, self.seed, self.separator, self.quote

    @property
    def input_file(self) -> str:
        if not self._values.get("inputfile"):
            raise InputError("Input file not specified")
        return self._values["inputfile"]

    @property
    def output_folder(self) -> str:
        return self._values.get("outputdir") or "."

    @property
    def seconds(self) -> float:
        if "timelimitseconds" not in self._values:
            return MOST_SECONDS
        if not (seconds := self._number("timelimitseconds")):
            raise InputError("Time limit is 0 seconds")
        return min(seconds, MOST_SECONDS)

    @property
    def seed(self) -> int | None:
        """One seed that is made of FET's six, or None if they are not given."""
        missing = [name for name in _SEEDS if name not in self._values]
        if len(missing) == len(_SEEDS):
            return None
        if missing:
            raise InputError(f"A random seed needs all 6 components, and --{missing[0]} is missing")
        seed = 0
        for name in _SEEDS:
            seed = (seed * 1_000_003 + self._number(name)) % 2**128
        return seed

    @property
    def separator(self) -> str:
        return self._choice("fieldseparatorcsv", _SEPARATORS)

    @property
    def quote(self) -> str:
        return self._choice("quotescsv", _QUOTES)

    def is_true(self, name: str) -> bool:
        """Return whether a flag that is false by default is set."""
        return self._values.get(name) == "true"

    def allows(self, *names: str) -> bool:
        """Return whether none of some flags that are true by default is turned off."""
        return all(self._values.get(name) != "false" for name in names)

    def _number(self, name: str) -> int:
        if not re.fullmatch(r"[0-9]{1,20}", self._values[name]):
            raise InputError(f"--{name} must be a whole number")
        return int(self._values[name])

    def _choice(self, name: str, meanings: Mapping[str, str]) -> str:
        """Return the meaning of a flag that is one of some words, by default the first."""
        word = self._values.get(name, next(iter(meanings)))
        if word not in meanings:
            raise InputError(f"--{name} must be one of {', '.join(meanings)}")
        return meanings[word]
