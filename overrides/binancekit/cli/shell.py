"""Writes a command line for the shells of the system that we run on."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Iterable

# PowerShell gives a meaning to more characters than cmd does, such as the comma and the @.
_is_plain_on_windows = re.compile(r"[\w./:\\=+-]+").fullmatch


def join_words(words: Iterable[str]) -> str:
    return " ".join(map(_for_windows if sys.platform == "win32" else shlex.quote, words))


def _for_windows(word: str) -> str:
    """Double quotes are the only ones that both cmd and PowerShell know."""
    if _is_plain_on_windows(word):
        return word
    escaped = re.sub(r'(\\*)("|\Z)', lambda found: 2 * found[1] + (found[2] and '\\"'), word)
    return f'"{escaped}"'
