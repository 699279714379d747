"""What all figures share: one style, and text that is never read as markup."""

from __future__ import annotations

import io
import threading
import warnings
from collections.abc import Callable
from typing import Any

import matplotlib
from matplotlib.figure import Figure

INK, MUTED, FILL = "#1c2530", "#5b6672", "#e4ebf2"
LARGEST_COORDINATE = 1e30  # Near the end of the floats, Matplotlib's own arithmetic overflows.
COLORS = ("#17558c", "#b4540a", "#2a7047", "#6d4a9c")

_STYLE: dict[Any, Any] = {
    "text.parse_math": False,
    "text.usetex": False,
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": MUTED,
    "axes.linewidth": 0.6,
    "axes.formatter.useoffset": False,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "hatch.linewidth": 0.5,
    "svg.fonttype": "path",
    "svg.hashsalt": "hoistwright",
}
_NO_DATE: dict[str, dict[str, Any]] = {"svg": {"Date": None, "Creator": None}, "pdf": {"CreationDate": None}}
# Matplotlib's settings are global, and the web page draws from several threads.
_LOCK = threading.Lock()


def rendered(draw: Callable[[Figure], None], inches: tuple[float, float], form: str = "svg") -> bytes:
    buffer = io.BytesIO()
    with _LOCK, matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|constrained_layout not applied")
        figure = Figure(figsize=inches, layout="constrained")
        draw(figure)
        figure.savefig(buffer, format=form, dpi=160, bbox_inches="tight", metadata=_NO_DATE.get(form))
    return buffer.getvalue()
