"""Holds a rule file to its own examples and invariants."""
