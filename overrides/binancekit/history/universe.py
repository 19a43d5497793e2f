"""Turns patterns such as *USDT into symbols, the delisted ones included."""

from __future__ import annotations

from collections.abc import Sequence
from fnmatch import fnmatchcase

from attrs import Factory, define

from binancekit._context import BlockingContext
from binancekit.archives.layout import SYMBOL
from binancekit.archives.listing import archived_symbols
from binancekit.errors import ConnectionFailed
from binancekit.history.query import paged_operation

_SURVIVORS = "so the patterns match only what the exchange lists today, and no delisted symbol"


@define
class Universe:
    symbols: list[str]
    matched: set[str] = Factory(set)
    """Those that only a pattern named. They need not have traded through the whole range."""
    retired: set[str] = Factory(set)
    """Those of `matched` that do not trade today."""
    unmatched: list[str] = Factory(list)
    """The patterns that match no symbol."""
    warning: str | None = None
    is_partial: bool = False
    """Whether the archive's listing was wanted, and could not be had."""


def is_pattern(name: str) -> bool:
    return any(mark in name for mark in "*?[")


def subject_parameter(context: BlockingContext, kind: str) -> str:
    """An index is named by its pair, and everything else by a symbol."""
    parameters = paged_operation(context.engine.operations, kind).params
    return "symbol" if any(p.wire == "symbol" for p in parameters) else "pair"


def universe_of(
    context: BlockingContext, names: Sequence[str], kind: str, use_archive: bool
) -> Universe:
    patterns = list(filter(is_pattern, names))
    named = set(names).difference(patterns)
    universe = Universe(sorted(named))
    if not patterns:
        return universe
    listed, trading = _listed(context, subject_parameter(context, kind))
    try:
        archived = archived_symbols(context, kind) if use_archive else None
    except ConnectionFailed as error:
        archived, universe.warning, universe.is_partial = None, f"{error}, {_SURVIVORS}", True
    if archived is None and not universe.warning:
        universe.warning = f"no archive is in use, {_SURVIVORS}"
    known = list(filter(SYMBOL.fullmatch, listed | (archived or set())))
    for pattern in patterns:
        found = {symbol for symbol in known if fnmatchcase(symbol, pattern)}
        if not found:
            universe.unmatched.append(pattern)
        universe.matched |= found - named
    universe.symbols = sorted(named | universe.matched)
    if not universe.symbols:
        reason = f"; {universe.warning}" if universe.warning else ""
        shown = " or ".join(map(repr, patterns))
        raise ValueError(f"no {context.product} symbol matches {shown}{reason}")
    universe.retired = universe.matched - trading
    return universe


def _listed(context: BlockingContext, field: str) -> tuple[set[str], set[str]]:
    """All that the exchange lists, and those of them that trade."""
    engine = context.engine
    entries = context.driver.run(engine.result(engine.operations["exchange_info"], {})).symbols
    trading = [
        entry
        for entry in entries
        if (getattr(entry, "status", None) or getattr(entry, "contract_status", None)) == "TRADING"
    ]
    return {getattr(e, field) for e in entries}, {getattr(e, field) for e in trading}
