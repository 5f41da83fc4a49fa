"""Solves a real school in a process of its own, with this version or another."""

import json
import subprocess
from typing import NamedTuple

SOLVE = """
import inspect, json, sys, warnings
import ilstq
warnings.simplefilter("ignore")
path, options = sys.argv[1], json.loads(sys.argv[2])
if "explain" in inspect.signature(ilstq.solve).parameters:
    options["explain"] = False
try:
    result = ilstq.solve(ilstq.read(path), **options)
except ilstq.InputError:
    sys.exit(2)
speed = result.evaluations / result.runtime
print(json.dumps([result.hard, result.soft, speed, result.runtime]))
"""
REFUSED = 2


class Outcome(NamedTuple):
    hard: int
    soft: int
    speed: float  # moves a second, with set-up
    seconds: float

    @property
    def rank(self) -> tuple[int, int]:
        return self.hard, self.soft

    def __str__(self) -> str:
        return f"{self.hard}/{self.soft}" if self.hard else str(self.soft)


def solve(python: list[str], path: object, **options: float) -> Outcome | None:
    """Solve in a process of its own. Return None if that version refuses the school."""
    command = [*python, "-c", SOLVE, str(path), json.dumps(options)]
    done = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if done.returncode == REFUSED:
        return None
    done.check_returncode()
    return Outcome(*json.loads(done.stdout))
