"""What the guard must know of a symbol: its assets, and a recent price."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future
from decimal import Decimal
from typing import Any

from msgspec import Struct

from binancekit.core.effects import Await, Flow
from binancekit.core.engine import Engine
from binancekit.errors import BinanceError
from binancekit.support.forks import watch_forks
from binancekit.support.registry import operations_of
from binancekit_api.products import PRODUCTS

PRICE_SECONDS = 3.0  # counted from when the price was asked for
_RENEW_SECONDS = 2.0
_FAILURE_SECONDS = 1.0  # a loop of blocked orders must not become a loop of requests
_UNLISTED_SECONDS = 10.0
_WAIT_SECONDS = 30.0


class Unavailable(Exception):
    """The exchange did not tell. The text says why."""


class Listing(Struct, frozen=True):
    base_asset: str | None
    quote_asset: str | None
    contract_size: Decimal | None = None  # in the quote asset, for an inverse contract


class Market:
    """One product's symbols. Callers that want the same thing at once share one request."""

    def __init__(self, engine: Engine, product: str) -> None:
        self.listings: dict[str, Listing] = {}
        self._engine = engine.for_market(product)
        self._clock = engine.sender.clock
        self._product = product
        self._operations = operations_of(product)
        self._prices: dict[str, tuple[Decimal, float]] = {}
        self._failures: dict[tuple[str, str], tuple[str, float]] = {}
        self._asking: dict[tuple[str, str], Future[None]] = {}
        watch_forks(self)

    def after_fork(self) -> None:
        self._asking = {}

    def price(self, symbol: str, age: float = _RENEW_SECONDS) -> Decimal | None:
        known = self._prices.get(symbol)
        return known[0] if known and self._clock.monotonic() - known[1] <= age else None

    def fetch_price(self, symbol: str) -> Flow[Decimal]:
        why = yield from self._once(("price", symbol), self._read_price)
        if (price := self.price(symbol, PRICE_SECONDS)) is None:
            raise Unavailable(f"there is no recent price for {symbol}: {why or 'it came too late'}")
        return price

    def fetch_listing(self, symbol: str) -> Flow[Listing]:
        params = self._operations["exchange_info"].params
        wanted = symbol if any(param.wire == "symbol" for param in params) else ""
        why = yield from self._once(("listing", wanted), self._read_listings)
        if symbol not in self.listings:
            if why is None:
                why = f"{self._product} does not list it"
                self._failures["listing", wanted] = why, self._clock.monotonic() + _UNLISTED_SECONDS
            raise Unavailable(f"the assets of {symbol} are not known: {why}")
        return self.listings[symbol]

    def _once(self, key: tuple[str, str], read: Callable[[str], Flow[None]]) -> Flow[str | None]:
        """Make a read, or wait for another caller's. Returns why it failed, if it did."""
        while (why := self._failure(key)) is None:
            ours: Future[None] = Future()
            if (asking := self._asking.setdefault(key, ours)) is not ours:
                yield Await(asking, _WAIT_SECONDS)
                if asking.done() and asking.exception():  # its caller was interrupted
                    continue
                return self._failure(key) if asking.done() else "the exchange did not answer"
            interruption: BaseException | None = InterruptedError()
            try:
                try:
                    yield from read(key[1])
                except (BinanceError, ValueError, Unavailable) as error:
                    self._failures[key] = str(error), self._clock.monotonic() + _FAILURE_SECONDS
                interruption = None
            finally:
                self._asking.pop(key, None)
                ours.set_exception(interruption) if interruption else ours.set_result(None)
            return self._failure(key)
        return why

    def _failure(self, key: tuple[str, str]) -> str | None:
        why, until = self._failures.get(key, (None, 0.0))
        if why is not None and self._clock.monotonic() < until:
            return why
        self._failures.pop(key, None)
        return None

    def _read(self, name: str, symbol: str, timeout: float | None) -> Flow[Any]:
        engine = self._engine
        call = engine.prepare(self._operations[name], {"symbol": symbol or None})
        call.urgent, call.timeout = True, min(call.timeout, timeout or call.timeout)
        call.deadline = self._clock.monotonic() + engine.sender.settings.max_order_wait
        return (yield from engine.flow(call))[1]

    def _read_price(self, symbol: str) -> Flow[None]:
        name, field = PRODUCTS[self._product].price_from
        asked_at = self._clock.monotonic()
        reply = yield from self._read(name, symbol, PRICE_SECONDS)
        for row in reply if isinstance(reply, list) else [reply]:
            price = getattr(row, field, None)
            is_its_own = getattr(row, "symbol", None) == symbol
            if is_its_own and isinstance(price, Decimal) and price.is_finite() and price > 0:
                self._prices[symbol] = price, asked_at
                return
        raise Unavailable("the exchange gave none")

    def _read_listings(self, symbol: str) -> Flow[None]:
        info = yield from self._read("exchange_info", symbol, None)
        for entry in info.symbols or ():
            size = getattr(entry, "contract_size", None)
            if size or not hasattr(entry, "contract_size"):
                self.listings[entry.symbol] = Listing(
                    getattr(entry, "base_asset", None),
                    getattr(entry, "quote_asset", None),
                    Decimal(size) if size else None,
                )
