"""Lays a presolved model out as the flat arrays of the compiled core."""
