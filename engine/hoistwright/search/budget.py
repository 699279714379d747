"""The time that a command may spend searching, and its progress."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace


class Stopped(Exception):
    """The time ran out, or the user pressed Ctrl-C."""


@dataclass
class Progress:
    stage: str = "Searching"
    examined: int = 0  # Whole or partial candidates.
    interrupted: bool = False


@dataclass(frozen=True)
class Budget:
    deadline: float = math.inf
    on_progress: Callable[[Progress], None] | None = None
    progress: Progress = field(default_factory=Progress)

    def limited(self, seconds: float | None) -> Budget:
        """A budget that ends after `seconds`, or with this one if that is sooner."""
        return self if seconds is None else replace(self, deadline=min(self.deadline, time.monotonic() + seconds))

    def begin(self, stage: str) -> None:
        self.progress.stage = stage

    def spend(self, candidates: int) -> None:
        self.progress.examined += candidates
        if self.on_progress is not None:
            self.on_progress(self.progress)
        if self.progress.interrupted or time.monotonic() >= self.deadline:
            raise Stopped
