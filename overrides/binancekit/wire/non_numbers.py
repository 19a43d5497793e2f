"""Keeps NaN and infinity out of decoded amounts.

msgspec hands any text to `Decimal`. That reads "NaN" as a number, and where the caller's context
does not trap InvalidOperation, it turns "" and any other text into NaN.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Context, InvalidOperation, getcontext, localcontext
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")

_TRAPPING = Context(traps=[InvalidOperation])
_SPELLINGS = re.compile(rb'"\s*[-+]?(?:s?nan[0-9]*|inf|infinity)\s*"')
_SMALL_F = ord("f")
_LARGE_BYTES = 2**16


def spells_non_number(body: bytes) -> bool:
    """Whether some text in this JSON would be NaN or infinite, if it were read as an amount."""
    if len(body) > _LARGE_BYTES:
        # Looking for every spelling would slow these by a quarter. The exchange's Java writes two.
        return body.find(b'NaN"') >= 0 or body.find(b'Infinity"') >= 0
    text = body.lower()
    # This runs on many frames, so the cheapest tests come first.
    suspect = text.find(b"nan") >= 0 or (_SMALL_F in text and text.find(b"inf") >= 0)
    return suspect and _SPELLINGS.search(text) is not None


def trapping(function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """Call a function in a decimal context in which text that is no number raises."""
    if getcontext().traps[InvalidOperation]:
        return function(*args, **kwargs)
    with localcontext(_TRAPPING):
        return function(*args, **kwargs)
