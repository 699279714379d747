"""The one error that bad input raises, and text that remembers where it was written."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass(frozen=True)
class Location:
    """A file and line, or a stand-in such as `--set load`."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class InputError(ValueError):
    """Input that cannot be used. `cause` says why and what to do, `where` names the file and line."""

    def __init__(self, cause: str, where: Location | None = None, subject: str | None = None) -> None:
        super().__init__(cause, where, subject)
        self.cause = cause
        self.where = where
        self.subject = subject  # The input, choice or formula at fault, so a form can point at its field.

    def __str__(self) -> str:
        return ": ".join(str(part) for part in (self.where, self.subject, self.cause) if part)


class Text(str):
    """A scalar exactly as it was typed, with its place."""

    where: Location | None

    def __new__(cls, text: str = "", where: Location | None = None) -> Text:
        located = super().__new__(cls, text)
        located.where = where
        return located


@contextmanager
def blaming(where: Location | None, subject: str | None = None) -> Iterator[None]:
    """Give a place and a subject to any InputError that was raised without them."""
    try:
        yield
    except InputError as error:
        if error.where is not None:
            raise
        raise InputError(error.cause, where, error.subject or subject) from None


def shortened(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def listing(names: Iterable[str], most: int = 12) -> str:
    names = list(names)
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + rest


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence with the nearest known name, or with the names there are."""
    by_lower_case = {name.lower(): name for name in known}
    # Matching is quadratic in the length of the names, so it is bounded for huge files.
    nearest = difflib.get_close_matches(word.lower()[:80], list(by_lower_case)[:5000], n=1)
    if nearest:
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    return f"Choose from: {listing(by_lower_case.values(), 24)}." if by_lower_case else "There are none."
