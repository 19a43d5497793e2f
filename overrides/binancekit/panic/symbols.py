"""Checks the symbols that a caller names."""

from __future__ import annotations

from collections.abc import Iterable

from binancekit.wire.encoding import in_capitals


def named_symbols(given: Iterable[str | Iterable[str]]) -> tuple[str, ...]:
    """Each once, in capitals. An empty list is refused, since no symbol at all means every one."""
    given, names = list(given), list[object]()
    for each in given:
        names += each if isinstance(each, Iterable) and not isinstance(each, str) else [each]
    if given and not names:
        raise ValueError("the list of symbols is empty")
    symbols = []
    for name in names:
        if not isinstance(name, str):
            raise TypeError(f"a symbol must be text, not {type(name).__name__}")
        if not name or "," in name or any(char.isspace() for char in name):
            raise ValueError(f"{name!r} is not a symbol")
        symbols.append(in_capitals(name))
    return tuple(dict.fromkeys(symbols))
