"""The symbols that can be held, so that a misspelt one is an error and not a flat position."""

from __future__ import annotations

import logging

from binancekit._context import Context
from binancekit.account.sources import Sources
from binancekit.errors import BinanceError
from binancekit.live.loop_rest import LoopRest
from binancekit.live.waits import Signal, idle
from binancekit.support.registry import market_operation

_log = logging.getLogger("binancekit.account")
_REFRESH_SECONDS = 900.0
_LEAST_PAUSE = 10.0


class ListedSymbols:
    def __init__(self, context: Context, sources: Sources, rest: LoopRest) -> None:
        mirrored = dict(context.settings.product.traits.markets)
        markets = [reader.feed.market for reader in sources.reading("positions")]
        self.was_tried = Signal(context.clock)
        self.is_doubted = Signal(context.clock)
        self._products = {market: mirrored.get(market, context.product) for market in markets}
        self._names: dict[str, frozenset[str]] = {}
        self._context = context
        self._rest = rest

    def lacks(self, market: str, symbol: str) -> bool:
        """Whether the market is known not to list the symbol. Any thread may ask."""
        return market in self._names and symbol not in self._names[market]

    async def keep_fresh(self) -> None:
        while True:
            for market, product in self._products.items():
                await self._read(market, product)
            self.was_tried.set()
            if not self._products:
                return
            await idle(self._context.clock, _LEAST_PAUSE)
            await self.is_doubted.wait(_REFRESH_SECONDS)
            self.is_doubted.is_set = False

    async def _read(self, market: str, product: str) -> None:
        engine = self._context.engine.for_market(product)
        try:
            info = await self._rest.run(
                engine.result(market_operation(product, "exchange_info"), {})
            )
        except BinanceError as error:
            self._names.pop(market, None)  # an old list would refuse a new symbol
            _log.info("Could not read the list of symbols: %s", str(error))
        else:
            self._names[market] = frozenset(entry.symbol for entry in info.symbols)
