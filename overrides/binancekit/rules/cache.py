"""Fetches rules when they are first wanted, and again when they are old."""

from __future__ import annotations

from binancekit.core.effects import Flow
from binancekit.core.engine import Engine
from binancekit.rules.symbol import Rules
from binancekit.support.registry import market_operation
from binancekit_api.products import PRODUCTS


class RulesCache:
    def __init__(self, engine: Engine, product: str) -> None:
        self._engine = engine.for_market(PRODUCTS[product].market_data)
        self._product = product
        self._max_age = engine.sender.settings.product.traits.rules_seconds
        self._rules: dict[str, tuple[Rules, float]] = {}

    def get(self, symbol: str, refresh: bool) -> Flow[Rules]:
        if not isinstance(symbol, str):
            raise TypeError(f"symbol must be text, not {type(symbol).__name__}")
        symbol = symbol.upper()
        now = self._engine.sender.clock.monotonic()
        cached = self._rules.get(symbol)
        if cached and not refresh and now - cached[1] < self._max_age:
            return cached[0]
        operation = market_operation(self._product, "exchange_info")
        # Some products answer only for all symbols at once.
        by_symbol = any(param.wire == "symbol" for param in operation.params)
        arguments = {"symbol": symbol} if by_symbol else {}
        info = yield from self._engine.result(operation, arguments)
        fetched = {entry.symbol: (Rules(entry), now) for entry in info.symbols}
        # A whole list replaces the old one, so that delisted symbols are forgotten.
        self._rules = self._rules | fetched if by_symbol else fetched
        if symbol not in fetched:
            raise ValueError(f"{self._product} has no symbol {symbol!r}")
        return fetched[symbol][0]
