"""Quantities as people write them, to and from SI floats."""
