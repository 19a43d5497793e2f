"""The public archive's files, made from the same tape as the REST replies."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Self

from ..clock import DAY, HOUR, SECOND
from ..values import ZERO, fixed
from .funding import PERIOD, funding_rate, next_funding_time
from .history import FIRST_TRADE_TIME
from .intervals import NAMES, Interval
from .market import Market
from .metrics import HEADER, metrics
from .records import Candle
from .venue import Venue
from .views import kline, price_kline

_PATH = re.compile(
    r"/data/(?P<folder>spot|futures/um|futures/cm)/(?P<period>daily|monthly)/"
    r"(?:(?P<candles>klines|(?:markPrice|indexPrice|premiumIndex)Klines)/"
    r"(?P<symbol>\w+)/(?P<interval>\w+)/(?P=symbol)-(?P=interval)"
    r"|(?P<kind>trades|aggTrades|fundingRate|metrics)/(?P<traded>\w+)/(?P=traded)-(?P=kind))"
    r"-(?P<year>2[0-9]{3})-(?P<month>[0-9]{2})(?:-(?P<day>[0-9]{2}))?\.zip"
)
_PRODUCTS = {"spot": "spot", "futures/um": "usdm", "futures/cm": "coinm"}
_SPOT_MICROSECONDS_FROM = 1_735_689_600_000  # 2025-01-01
_FUTURES_HEADERS_FROM = 1_651_363_200_000  # 2022-05-01
_HEADERS = {
    "klines": "open_time,open,high,low,close,volume,close_time,quote_volume,count,"
    "taker_buy_volume,taker_buy_quote_volume,ignore",
    "trades": "id,price,qty,quote_qty,time,is_buyer_maker",
    "aggTrades": "agg_trade_id,price,quantity,first_trade_id,last_trade_id,transact_time,"
    "is_buyer_maker",
    "fundingRate": "calc_time,funding_interval_hours,last_funding_rate",
    "metrics": HEADER,
}
_SPOT_KINDS = ("klines", "trades", "aggTrades")
_ONLY_PERIOD = {"fundingRate": "monthly", "metrics": "daily"}
_MONTHS, _WEEKS = Interval("1M"), Interval("1w")


def _market(venue: Venue, kind: str, name: str) -> Market | None:
    if not venue.is_futures and kind not in _SPOT_KINDS:
        return None
    markets = venue.delisted | venue.markets
    if kind == "indexPriceKlines":
        return next((each for each in markets.values() if each.listing.pair == name), None)
    market = markets.get(name)
    return None if market and kind == "fundingRate" and not market.listing.is_perpetual else market


def symbols_in(folder: str, venues: Mapping[str, Venue]) -> set[str]:
    """The names in a folder such as data/spot/daily/klines/. Delisted ones stay for good."""
    found = re.fullmatch(r"data/(spot|futures/um|futures/cm)/(daily|monthly)/(\w+)/", folder)
    if not found or _ONLY_PERIOD.get(found[3], found[2]) != found[2]:
        return set()
    venue, kind = venues[_PRODUCTS[found[1]]], found[3]
    if not venue.is_futures and kind not in _SPOT_KINDS:
        return set()
    listings = [market.listing for market in (venue.delisted | venue.markets).values()]
    if kind == "indexPriceKlines":
        return {listing.pair for listing in listings}
    return {each.symbol for each in listings if kind != "fundingRate" or each.is_perpetual}


@dataclass(frozen=True)
class ArchiveFile:
    product: str
    market: Market
    kind: str
    interval: str | None
    start: int
    end: int

    @classmethod
    def find(cls, path: str, venues: Mapping[str, Venue], now: int) -> Self | None:
        """A day's file comes out the next day, and a month's on the first Monday after it."""
        found = _PATH.fullmatch(path)
        if not found or (found["period"] == "daily") != bool(found["day"]):
            return None
        try:
            date = datetime(int(found["year"]), int(found["month"]), int(found["day"] or 1))
        except ValueError:
            return None
        start = int(date.replace(tzinfo=UTC).timestamp()) * SECOND
        end = published = start + DAY
        if not found["day"]:
            end = _MONTHS.start(_MONTHS.index(start) + 1)
            published = _WEEKS.start(_WEEKS.index(end - 1) + 1)
        product = _PRODUCTS[found["folder"]]
        kind = found["kind"] or found["candles"]
        if _ONLY_PERIOD.get(kind, found["period"]) != found["period"]:
            return None
        market = _market(venues[product], kind, found["symbol"] or found["traded"])
        interval = "1M" if found["interval"] == "1mo" else found["interval"]
        # A month of 1s klines would take minutes to make.
        absent = ("3d", "1w", "1M") if found["day"] else ("1s",)
        if interval is not None and (interval not in NAMES.split() or interval in absent):
            return None
        if (
            market is None
            or found["interval"] == "1M"
            or start < FIRST_TRADE_TIME
            or now < published
            or end > venues[product].archived_until.get(market.symbol, end)
        ):
            return None
        return cls(product, market, kind, interval, start, end)

    @property
    def header(self) -> str | None:
        if self.kind in _ONLY_PERIOD:
            return _HEADERS[self.kind]
        if self.product == "spot" or self.start < _FUTURES_HEADERS_FROM:
            return None
        header = _HEADERS["klines" if self.interval else self.kind]
        return header.replace("quote_qty", "base_qty") if self.product == "coinm" else header

    def lines(self) -> Iterator[str]:
        in_micros = self.product == "spot" and self.start >= _SPOT_MICROSECONDS_FROM
        scale = 1000 if in_micros else 1
        if self.interval:
            rows = self._klines(Interval(self.interval), scale)
        elif self.kind == "metrics":
            rows = metrics(self.market, self.start, self.end)
        else:
            rows = self._funding_rates() if self.kind == "fundingRate" else self._trades(scale)
        return (",".join(map(str, row)) for row in rows)

    def _klines(self, interval: Interval, scale: int) -> Iterator[list[int | str]]:
        market = self.market
        for index in range(interval.index(self.start - 1) + 1, interval.index(self.end - 1) + 1):
            opens, closes = interval.start(index), interval.start(index + 1)
            if not market.lacks_kline(opens):
                candle = market.tape.candle(opens, closes)
                if self.kind == "klines":
                    yield kline(market.listing, opens * scale, closes * scale, candle)
                else:
                    is_premium = self.kind == "premiumIndexKlines"
                    yield price_kline(opens, closes, Candle.flat(ZERO) if is_premium else candle)

    def _funding_rates(self) -> Iterator[list[int | str]]:
        for time in range(
            next_funding_time(max(self.start - 1, FIRST_TRADE_TIME)), self.end, PERIOD
        ):
            yield [time, PERIOD // HOUR, fixed(funding_rate(self.market, time))]

    def _trades(self, scale: int) -> Iterator[list[int | str]]:
        listing, tape, is_single = self.market.listing, self.market.tape, self.kind == "trades"
        series = tape.trades if is_single else tape.aggregates
        for day in range(self.start, self.end, DAY):
            first, stop = series.first_id_at(day), series.first_id_at(day + DAY)
            for trade in series.rows(first, stop, stop - first):
                sold = str(trade.buyer_is_maker)
                value = fixed(listing.value(trade.quantity, trade.price))
                yield [
                    trade.id,
                    listing.price(trade.price),
                    listing.quantity(trade.quantity),
                    *([value] if is_single else [trade.first_id, trade.last_id]),
                    trade.time * scale,
                    *([sold, "True"] if self.product == "spot" else [sold.lower()]),
                ]
