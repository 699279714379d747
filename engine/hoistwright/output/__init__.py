"""Answers as text, JSON and files."""
