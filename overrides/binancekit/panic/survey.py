"""Reads what is open. A read that fails is noted, and the others go on."""

from __future__ import annotations

from collections.abc import Collection
from decimal import Decimal
from typing import NamedTuple

from binancekit.core.effects import Flow
from binancekit.errors import ApiError, BinanceError, DecodeError
from binancekit.panic.calls import Calls, Row, is_not_offered
from binancekit.panic.report import OpenItem
from binancekit.support.registry import generated
from binancekit.wire.encoding import to_decimal
from binancekit_api.panic_plans import OpenOrders, Positions, SymbolSource

Step = OpenOrders | Positions


class Found(NamedTuple):
    item: OpenItem
    row: Row


class Reading(NamedTuple):
    """What one step's reads showed."""

    found: list[Found]
    errors: dict[str, Exception]
    named: list[str]
    """The caller's symbols that may have orders here, whatever was found."""


class Survey:
    def __init__(self, calls: Calls, symbols: Collection[str]) -> None:
        self._calls, self.symbols = calls, symbols
        codes = generated(calls.engine.sender.settings.product.name, "errors").ErrorCode
        self._bad_symbol = getattr(codes, "BAD_SYMBOL", object())
        self._refused: dict[str, Exception] = {}
        self._listed: set[tuple[str | None, str | None]] = set()  # markets and their symbols
        self._skipped: set[str] = set()
        self._locks: dict[str, Decimal] = {}
        self._with_orders: set[str] = set()

    @property
    def unlisted(self) -> dict[str, Exception]:
        """The caller's symbols that none of the product's markets knows."""
        listed = {symbol for _, symbol in self._listed}
        return {name: error for name, error in self._refused.items() if name not in listed}

    @property
    def was_answered(self) -> bool:
        return bool(self._listed or self._refused)

    @property
    def knows_symbols(self) -> bool:
        """Whether a read has shown if a symbol is listed. One for all symbols does not."""
        return any(symbol for _, symbol in self._listed) or bool(self._refused)

    def read(self, step: Step, *, thorough: bool) -> Flow[Reading]:
        reading = Reading([], {}, [])
        if step.read in self._skipped and not thorough:
            return reading
        try:
            symbols = yield from self._symbols_to_read(step, thorough)
        except BinanceError as error:
            reading.errors[_name(step, None)] = error
            return reading
        for symbol in symbols:
            yield from self._read_one(step, symbol, reading)
        if reading.errors:
            self._locks = {}  # the search for the locked assets' orders is not complete
        return reading

    def _read_one(self, step: Step, symbol: str | None, reading: Reading) -> Flow[None]:
        rows: list[Row] = []
        try:
            rows = yield from self._calls.rows(step, symbol)
            self._listed.add((step.market, symbol))
        except BinanceError as error:
            # A market that has answered for a symbol knows it, whatever one odd reply says.
            is_unknown = (step.market, symbol) not in self._listed and isinstance(error, ApiError)
            if symbol and is_unknown and getattr(error, "code", None) == self._bad_symbol:
                if symbol in self.symbols:
                    self._refused[symbol] = error
                return
            if isinstance(step, OpenOrders) and step.optional and is_not_offered(error):
                self._skipped.add(step.read)
                return
            reading.errors[_name(step, symbol)] = error
        if symbol and symbol in self.symbols:
            reading.named.append(symbol)
        if symbol and rows:
            self._with_orders.add(symbol)
        for row in rows:
            try:
                names = _symbols_of(step, row)
                if self.symbols and not any(name in self.symbols for name in names):
                    continue
                if item := _item(step, names[0], row):
                    reading.found.append(Found(item, row))
            except (LookupError, TypeError, ValueError) as fault:
                problem = DecodeError(f"a row of {step.read} cannot be read: {fault!r}")
                reading.errors[_name(step, symbol)] = problem

    def _symbols_to_read(self, step: Step, thorough: bool) -> Flow[Collection[str | None]]:
        source = step.symbols_from if isinstance(step, OpenOrders) else None
        if source is None or (source.locked and self.symbols):
            by_symbol = self.symbols and self._calls.takes_symbol(step.read)
            return self.symbols if by_symbol else [None]
        rows = yield from self._calls.rows(source)
        try:
            if source.locked:
                return (yield from self._symbols_of_locks(source, rows, thorough))
            names = [_text(row["symbol"]) for row in rows]
        except (LookupError, TypeError, ValueError) as fault:
            raise DecodeError(f"a row of {source.read} cannot be read: {fault!r}") from None
        return [name for name in names if not self.symbols or name in self.symbols]

    def _symbols_of_locks(
        self, source: SymbolSource, rows: list[Row], thorough: bool
    ) -> Flow[list[str]]:
        """These may be hundreds, so the same locks are searched again only for the last word."""
        assert source.locked is not None and source.symbols_of is not None
        amounts = {row["asset"]: to_decimal("locked", row[source.locked]) for row in rows}
        locks = {asset: amount for asset, amount in amounts.items() if amount}
        if not locks or (locks == self._locks and not thorough):
            return sorted(self._with_orders) if locks else []
        rules = yield from self._calls.rules(source.symbols_of)
        self._locks = locks
        held = {row["asset"] for row in rows}
        infos = [each.info for each in rules.values()]
        infos = [info for info in infos if {info.base_asset, info.quote_asset} & locks.keys()]
        infos.sort(key=lambda info: not {info.base_asset, info.quote_asset} <= held)
        return [info.symbol for info in infos if info.is_margin_trading_allowed is not False]


def _name(step: Step, symbol: str | None) -> str:
    return " ".join(filter(None, (step.market, step.read, symbol)))


def _text(value: object) -> str:
    if not isinstance(value, str) or not value:
        raise TypeError(f"{value!r} is not a name")
    return value


def _symbols_of(step: Step, row: Row) -> list[str]:
    if isinstance(step, OpenOrders) and step.pair:
        first, second = (_text(row[key]) for key in step.pair)
        return [first + second, second + first]
    if isinstance(step, OpenOrders) and step.legs:
        return [_text(leg["symbol"]) for leg in row[step.legs]]
    return [_text(row["symbol"])]


def _item(step: Step, symbol: str, row: Row) -> OpenItem | None:
    if isinstance(step, Positions):
        quantity = to_decimal(step.quantity, row[step.quantity])
        stated = row.get(step.hedge_side or step.direction or "")
        side = stated if stated in ("LONG", "SHORT") else "SHORT" if quantity < 0 else "LONG"
        if step.direction and quantity < 0:
            side = "SHORT"
        signed = quantity.copy_abs().copy_negate() if side == "SHORT" else quantity.copy_abs()
        return OpenItem("position", symbol, side, signed, None, step.market) if quantity else None
    # A cancel needs little of an order, so an odd field must not keep it open.
    try:
        size = to_decimal("quantity", row[step.quantity or ""])
    except (LookupError, TypeError, ValueError):
        size = None
    order_id, order_side = row.get(step.id), row.get("side")
    if not isinstance(order_id, int | str):
        if step.cancel:
            raise TypeError(f"{order_id!r} is not an id")
        order_id = None
    order_side = order_side if isinstance(order_side, str) else None
    return OpenItem("order", symbol, order_side, size, order_id, step.market)
