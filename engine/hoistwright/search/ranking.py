"""Keeps the best candidates seen so far. Both back ends rank through this, so ties fall alike."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from hoistwright.formula.operations import Array

_DROPPED_BITS = 22  # Leaves 30 of a float's 52: objectives within about 1e-9 are tied.


def rank_key(objective: Array) -> Array:
    """The objective without its rounding noise. An undefined one ranks last."""
    bits = np.where(np.isnan(objective), np.inf, objective).view(np.int64)
    return np.asarray((bits + (1 << _DROPPED_BITS - 1)) & -(1 << _DROPPED_BITS)).view(np.float64)


def smallest(keys: Iterable[Array], total: int, count: int) -> Array:
    """The indices of `count` rows that come first by `keys` in turn, found without sorting them all."""
    tied, chosen = np.arange(total), []
    for key in keys:
        if len(tied) <= count:
            break
        if np.size(key) > 1:
            values = key[tied]
            pivot = np.partition(values, count - 1)[count - 1]
            chosen.append(tied[values < pivot])
            count -= len(chosen[-1])
            tied = tied[values == pivot]
    return np.concatenate([*chosen, tied[:count]])


class Ranking:
    """An entry is a candidate's objective keys, followed by its positions."""

    def __init__(self, size: int, *, any_will_do: bool = False) -> None:
        self.size = size
        self.any_will_do = any_will_do
        self.entries: list[tuple[float, ...]] = []

    @property
    def threshold(self) -> tuple[float, ...] | None:
        """What a candidate must come before to enter, once the ranking is full."""
        return self.entries[-1] if len(self.entries) == self.size else None

    @property
    def is_settled(self) -> bool:
        return self.any_will_do and bool(self.entries)

    def offer(self, entries: Iterable[Sequence[float]]) -> None:
        self.entries = sorted({*self.entries, *map(tuple, entries)})[: self.size]

    def may_enter(self, keys: Iterable[Array]) -> Array:
        """Which rows could enter, given lower bounds on their keys."""
        better, tied = np.False_, np.True_
        for limit, key in zip(self.threshold or (), keys, strict=False):
            better = better | (tied & (key < limit))
            tied = tied & (key == limit)
            if not tied.any():
                break
        return better if self.threshold is not None else np.True_
