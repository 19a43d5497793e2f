"""Figures as text."""

from __future__ import annotations


def duration(seconds: float) -> str:
    """To about three figures."""
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    value = seconds * scale
    return f"{value:.{0 if value >= 100 else 1 if value >= 10 else 2}f} {unit}"


def megabytes(size: float) -> str:
    return f"{size / 1e6:.{1 if size >= 1e7 else 2}f} MB"
