"""Text from the exchange, made safe for a terminal."""

from __future__ import annotations


def printable(text: str) -> str:
    """Spell out escapes, line breaks and direction marks, which a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)
