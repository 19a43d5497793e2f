"""Makes output safe for a terminal, whatever the exchange put in it."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from decimal import Decimal

from binancekit.errors import printable as printable
from binancekit.support.text_lines import json_line


def can_show(characters: str) -> bool:
    """Whether the encoding of standard output has these, as Windows' cp1252 lacks box drawings."""
    try:
        characters.encode(sys.stdout.encoding or "ascii")
    except UnicodeEncodeError:
        return False
    return True


def plain_number(number: Decimal) -> str:
    """The exact value, with no exponent and no trailing zeros."""
    text = format(number, "f")
    return text.rstrip("0").rstrip(".") if "." in text else text


def places_needed(numbers: Iterable[Decimal]) -> int:
    """The fewest decimal places that show every one of the numbers exactly."""
    return max((len(plain_number(number).partition(".")[2]) for number in numbers), default=0)


def kebab(name: str) -> str:
    return name.replace("_", "-")


def write_json(document: bytes) -> None:
    sys.stdout.buffer.write(json_line(document))
    sys.stdout.buffer.flush()


def for_a_person(json_asked: bool) -> bool:
    return not json_asked and sys.stdout.isatty()
