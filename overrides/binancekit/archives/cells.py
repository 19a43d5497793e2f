"""Parses the cells of an archive file. A doubtful cell raises ValueError with the cause."""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal

from binancekit.wire.times import parse_time
from binancekit_api.base import Timestamp

# 13 digits are milliseconds and 16 are microseconds, from 2001 to 2286.
MILLIS = range(10**12, 10**13)
MICROS = range(10**15, 10**16)
_is_decimal = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?").fullmatch
_is_whole = re.compile(r"-?[0-9]{1,18}(?:\.0*)?").fullmatch
_is_iso = re.compile(r"[0-9]{4}[-/][0-9]{2}[-/][0-9]{2}").match
_FLAGS = {"true": True, "false": False, "1": True, "0": False}


def looks_like_value(text: str) -> bool:
    return bool(re.fullmatch(r"[-+.,:/'\s\deETZ]*\d[-+.,:/'\s\deETZ]*", text))


def _not_a_number(text: str) -> ValueError:
    if re.fullmatch(r"[-+]?[0-9]+(?:[.,'\s][0-9]+)+(?:[eE][-+]?[0-9]+)?", text):
        return ValueError(
            "has a decimal comma or a thousands separator, which is ambiguous; "
            "save numbers like 1234.5"
        )
    return ValueError("is not a number")


def _decimal(text: str) -> Decimal:
    if _is_decimal(text):
        return Decimal(text)
    if text.startswith("\N{MINUS SIGN}"):
        return _decimal(f"-{text[1:]}")
    raise _not_a_number(text)


def shows_decimal_commas(cells: list[str]) -> bool:
    """Whether some comma among these cells cannot be a thousands separator, and none has a dot."""
    proof = r"-?(?:[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})|(?:0|[0-9]{4,}),[0-9]{3})"
    return any(re.fullmatch(proof, cell) for cell in cells) and "." not in "".join(cells)


def decimal_with_comma(text: str) -> Decimal:
    if "." in text:
        raise ValueError("has a dot, in a file with decimal commas")
    return _decimal(text.replace(",", "."))


def _integer(text: str) -> int:
    if _is_whole(text):
        return int(text.partition(".")[0])
    if re.fullmatch(r"[0-9][.,]?[0-9]*[eE]\+?[0-9]+", text):
        raise ValueError("has lost digits to scientific notation; use the original file")
    raise ValueError("is not a whole number") if _is_decimal(text) else _not_a_number(text)


def _time(text: str) -> int:
    if _is_iso(text):
        try:
            return parse_time("time", text.replace("/", "-"))
        except ValueError:
            raise ValueError("is not a valid ISO time") from None
    if "/" in text or ":" in text:
        raise ValueError("is an ambiguous date; keep epoch times, or write 2024-03-01T00:00:00Z")
    number = _integer(text)
    if number in MILLIS:
        return number
    if number in MICROS:
        return number // 1000
    raise ValueError("is not a time in epoch milliseconds or microseconds")


def _flag(text: str) -> bool:
    if text.lower() not in _FLAGS:
        raise ValueError("is neither true nor false")
    return _FLAGS[text.lower()]


def or_none(parse: Callable[[str], object]) -> Callable[[str], object]:
    return lambda text: parse(text) if text else None


PARSERS: dict[object, Callable[[str], object]] = {
    Decimal: _decimal,
    int: _integer,
    Timestamp: _time,
    bool: _flag,
    str: str,
}
