"""A quick sample of benchmarks/tiny.py."""

from collections import Counter
from itertools import islice

from tests.exact.brute_force import trials

WANTED = "open cuts", "open choices", "optional lessons", "fixed lessons", "ties", "Pin", "Together"


def test_the_default_method_reaches_the_optimum_of_tiny_schools():
    sample = list(islice(trials(first_seed=100), 60))
    assert [trial.seed for trial in sample if not trial.is_met] == []
    traits = Counter(trait for trial in sample for trait in trial.traits)
    assert [trait for trait in WANTED if traits[trait] < 2] == []
