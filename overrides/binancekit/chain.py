"""The options on one underlying, with their prices and greeks, as one table."""

from __future__ import annotations

import re
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from binancekit import frames
from binancekit.core.effects import Flow
from binancekit.core.engine import Engine
from binancekit.errors import DecodeError
from binancekit.wire.times import moment_of
from binancekit_api.base import Model, Timestamp

if TYPE_CHECKING:
    import pandas
    import polars
    import pyarrow

_TERMS = ("symbol", "underlying", "expiry_date", "strike_price", "option_side", "unit", "status")
_MARKS = ("mark_price", "delta", "gamma", "theta", "vega")
# The exchange sends zero or less for each of these where there is none.
_VOLATILITIES = ("mark_iv", "bid_iv", "ask_iv")
_QUOTES = ("bid_price", "ask_price", "last_price")


class ChainRow(Model, frozen=True, kw_only=True):
    """One option. A figure is None where the exchange has none, as for a bid in an empty book."""

    symbol: str
    underlying: str
    expiry_date: Timestamp
    strike_price: Decimal
    option_side: str
    """CALL or PUT."""
    unit: int
    """How much of the base asset one contract is on."""
    status: str
    index_price: Decimal
    mark_price: Decimal | None
    bid_price: Decimal | None
    ask_price: Decimal | None
    last_price: Decimal | None
    volume: Decimal | None
    """The contracts traded in the last 24 hours."""
    mark_iv: Decimal | None
    """The volatility that the mark price implies; 0.5 is 50%."""
    bid_iv: Decimal | None
    ask_iv: Decimal | None
    delta: Decimal | None
    gamma: Decimal | None
    theta: Decimal | None
    vega: Decimal | None


class Chain(list[ChainRow]):
    """Options by expiry and then strike, with each call before its put."""

    def to_polars(self, *, exact: bool = False) -> polars.DataFrame:
        """A row for each option. Times are UTC. Amounts are floats, or decimals if `exact`."""
        return frames.to_polars(list(self), exact=exact, model=ChainRow)

    def to_pandas(self, *, exact: bool = False) -> pandas.DataFrame:
        """As `to_polars`, for pandas."""
        return frames.to_pandas(list(self), exact=exact, model=ChainRow)

    def to_arrow(self, *, exact: bool = False) -> pyarrow.Table:
        """As `to_polars`, for Arrow."""
        return frames.to_arrow(list(self), exact=exact, model=ChainRow)


def fetch_chain(engine: Engine, underlying: str, expiry: date | str | None) -> Flow[Chain]:
    if not isinstance(underlying, str):
        raise TypeError(f"underlying must be text, not {type(underlying).__name__}")
    underlying, day = underlying.upper(), None if expiry is None else _parse_day(expiry)

    def read(name: str, **arguments: str) -> Flow[Any]:
        return engine.result(engine.operations[name], arguments)

    listed = _choose((yield from read("exchange_info")).symbols, underlying, day)
    # The figures that move fastest are read last.
    tickers = {ticker.symbol: ticker for ticker in (yield from read("ticker_24hr"))}
    index = (yield from read("index_price", underlying=underlying)).index_price
    marks = {mark.symbol: mark for mark in (yield from read("mark_price"))}
    return Chain(
        _row(info, index, marks.get(info.symbol), tickers.get(info.symbol)) for info in listed
    )


def _parse_day(expiry: date | str) -> date:
    if isinstance(expiry, datetime):
        return (expiry.astimezone(UTC) if expiry.tzinfo else expiry).date()
    if isinstance(expiry, date):
        return expiry
    if not isinstance(expiry, str):
        raise TypeError(f"expiry must be a date or text, not {type(expiry).__name__}")
    try:
        return date.fromisoformat(f"20{expiry}" if re.fullmatch("[0-9]{6}", expiry) else expiry)
    except ValueError:
        raise ValueError(f"expiry must be written YYMMDD or YYYY-MM-DD, not {expiry!r}") from None


def _choose(symbols: list[Any], underlying: str, day: date | None) -> list[Any]:
    listed = [info for info in symbols if info.underlying in (underlying, None)]
    for info in listed:
        for field in ("underlying", "expiry_date", "strike_price", "option_side"):
            if getattr(info, field) is None:
                raise DecodeError(f"a chain needs {info.symbol}'s {field}, which is unreadable")
    if not listed:
        known = ", ".join(sorted({info.underlying for info in symbols})) or "none"
        raise ValueError(f"no option is listed on {underlying!r}; the underlyings are {known}")
    chosen = [info for info in listed if day in (None, _day_of(info))]
    if not chosen:
        days = ", ".join(sorted({str(_day_of(info)) for info in listed}))
        raise ValueError(f"no option on {underlying} expires on {day}; the expiries are {days}")
    return sorted(chosen, key=lambda info: (info.expiry_date, info.strike_price, info.option_side))


def _day_of(info: Any) -> date:
    return moment_of(info.expiry_date).date()


def _row(info: object, index: Decimal, mark: object, ticker: object) -> ChainRow:
    """`mark` and `ticker` are None for an option that was listed or expired between the reads."""
    figures: dict[str, Any] = {
        **{name: getattr(info, name) for name in _TERMS},
        **{name: getattr(mark, name, None) for name in _MARKS},
        **{name: _positive(getattr(mark, name, None)) for name in _VOLATILITIES},
        **{name: _positive(getattr(ticker, name, None)) for name in _QUOTES},
    }
    return ChainRow(index_price=index, volume=getattr(ticker, "volume", None), **figures)


def _positive(value: Decimal | None) -> Decimal | None:
    return value if value is not None and value > 0 else None
