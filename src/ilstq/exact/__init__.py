"""The exact model: a school as numbers, for the search, the checks and the proofs."""
