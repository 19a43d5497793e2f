"""The typed methods of each product's `history`, named after their REST operations.

Every range is half-open: start <= time < end. With no `end`, it runs up to now.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Generic, TypeVar, Unpack

from binancekit.history.query import ArchiveOptions, KlineOptions, Options, Query
from binancekit.history.series import Mode, Series
from binancekit.history.times import When

if TYPE_CHECKING:
    from binancekit_api.coinm import models as coinm
    from binancekit_api.margin import models as margin
    from binancekit_api.spot import models as spot
    from binancekit_api.usdm import models as usdm
    from binancekit_api.wallet import models as wallet

Kline = TypeVar("Kline")
AggTrade = TypeVar("AggTrade")
Trade = TypeVar("Trade")
MyTrade = TypeVar("MyTrade")
Order = TypeVar("Order")
AlgoOrder = TypeVar("AlgoOrder")
FundingRate = TypeVar("FundingRate")
Income = TypeVar("Income")


class History(Generic[Mode]):
    def __init__(self, client: Mode) -> None:
        self._client: Mode = client

    def _series(
        self, name: str, start: When, end: When | None, options: Mapping[str, Any], **arguments: Any
    ) -> Series[Any, Mode]:
        return Series(self._client, Query(self._client, name, arguments, start, end, options))


class _Account(History[Mode], Generic[Mode, MyTrade, Order]):
    def my_trades(
        self, symbol: str, start: When, end: When | None = None, **options: Unpack[Options]
    ) -> Series[MyTrade, Mode]:
        """The account's trades in a symbol."""
        return self._series("my_trades", start, end, options, symbol=symbol)

    def all_orders(
        self, symbol: str, start: When, end: When | None = None, **options: Unpack[Options]
    ) -> Series[Order, Mode]:
        """The account's orders in a symbol, by creation time."""
        return self._series("all_orders", start, end, options, symbol=symbol)


class _Trades(History[Mode], Generic[Mode, AggTrade, Trade]):
    def agg_trades(
        self, symbol: str, start: When, end: When | None = None, **options: Unpack[ArchiveOptions]
    ) -> Series[AggTrade, Mode]:
        """Aggregate trades, from the archive and then REST."""
        return self._series("agg_trades", start, end, options, symbol=symbol)

    def trades(
        self, symbol: str, start: When, end: When | None = None, **options: Unpack[ArchiveOptions]
    ) -> Series[Trade, Mode]:
        """Public trades, from the archive and then `historical_trades`."""
        return self._series("trades", start, end, options, symbol=symbol)


class SpotHistory(
    _Trades[Mode, "spot.AggTrade", "spot.Trade"], _Account[Mode, "spot.MyTrade", "spot.Order"]
):
    def klines(
        self,
        symbol: str,
        interval: str,
        start: When,
        end: When | None = None,
        *,
        time_zone: str | None = None,
        **options: Unpack[KlineOptions],
    ) -> Series[spot.Kline, Mode]:
        """Klines by open time, from the archive and then REST."""
        return self._series(
            "klines", start, end, options, symbol=symbol, interval=interval, timeZone=time_zone
        )

    def ui_klines(
        self,
        symbol: str,
        interval: str,
        start: When,
        end: When | None = None,
        *,
        time_zone: str | None = None,
        **options: Unpack[KlineOptions],
    ) -> Series[spot.Kline, Mode]:
        """Klines adjusted for drawing, by open time."""
        return self._series(
            "ui_klines", start, end, options, symbol=symbol, interval=interval, timeZone=time_zone
        )

    def all_order_lists(
        self, start: When, end: When | None = None, **options: Unpack[Options]
    ) -> Series[spot.OrderList, Mode]:
        """The account's order lists in every symbol."""
        return self._series("all_order_lists", start, end, options)

    def my_allocations(
        self, symbol: str, start: When, end: When | None = None, **options: Unpack[Options]
    ) -> Series[spot.Allocation, Mode]:
        """The account's allocations from smart order routing."""
        return self._series("my_allocations", start, end, options, symbol=symbol)


class _Futures(History[Mode], Generic[Mode, Kline, AlgoOrder, FundingRate, Income]):
    def klines(
        self,
        symbol: str,
        interval: str,
        start: When,
        end: When | None = None,
        **options: Unpack[KlineOptions],
    ) -> Series[Kline, Mode]:
        """Klines by open time, from the archive and then REST."""
        return self._series("klines", start, end, options, symbol=symbol, interval=interval)

    def mark_price_klines(
        self,
        symbol: str,
        interval: str,
        start: When,
        end: When | None = None,
        **options: Unpack[KlineOptions],
    ) -> Series[Kline, Mode]:
        """Klines of the mark price."""
        return self._series(
            "mark_price_klines", start, end, options, symbol=symbol, interval=interval
        )

    def index_price_klines(
        self,
        pair: str,
        interval: str,
        start: When,
        end: When | None = None,
        **options: Unpack[KlineOptions],
    ) -> Series[Kline, Mode]:
        """Klines of a pair's index price."""
        return self._series("index_price_klines", start, end, options, pair=pair, interval=interval)

    def premium_index_klines(
        self,
        symbol: str,
        interval: str,
        start: When,
        end: When | None = None,
        **options: Unpack[KlineOptions],
    ) -> Series[Kline, Mode]:
        """Klines of the premium index."""
        return self._series(
            "premium_index_klines", start, end, options, symbol=symbol, interval=interval
        )

    def continuous_klines(
        self,
        pair: str,
        contract_type: str,
        interval: str,
        start: When,
        end: When | None = None,
        **options: Unpack[KlineOptions],
    ) -> Series[Kline, Mode]:
        """Klines of a pair's successive contracts of one type."""
        return self._series(
            "continuous_klines",
            start,
            end,
            options,
            pair=pair,
            contractType=contract_type,
            interval=interval,
        )

    def funding_rate(
        self, symbol: str, start: When, end: When | None = None, **options: Unpack[Options]
    ) -> Series[FundingRate, Mode]:
        """A symbol's funding rates."""
        return self._series("funding_rate", start, end, options, symbol=symbol)

    def income(
        self,
        start: When,
        end: When | None = None,
        *,
        symbol: str | None = None,
        income_type: str | None = None,
        **options: Unpack[Options],
    ) -> Series[Income, Mode]:
        """The account's profits, fees, funding and transfers."""
        return self._series("income", start, end, options, symbol=symbol, incomeType=income_type)

    def all_algo_orders(
        self, symbol: str, start: When, end: When | None = None, **options: Unpack[Options]
    ) -> Series[AlgoOrder, Mode]:
        """The account's algo orders in a symbol, by creation time."""
        return self._series("all_algo_orders", start, end, options, symbol=symbol)


class UsdmHistory(
    _Futures[Mode, "usdm.Kline", "usdm.AlgoOrder", "usdm.FundingRate", "usdm.Income"],
    _Trades[Mode, "usdm.AggTrade", "usdm.Trade"],
    _Account[Mode, "usdm.MyTrade", "usdm.Order"],
):
    def open_interest_history(
        self,
        symbol: str,
        period: str,
        start: When,
        end: When | None = None,
        **options: Unpack[Options],
    ) -> Series[usdm.OpenInterestStatistic, Mode]:
        """Open interest at the end of each period."""
        return self._series(
            "open_interest_history", start, end, options, symbol=symbol, period=period
        )


class CoinmHistory(
    _Futures[Mode, "coinm.Kline", "coinm.AlgoOrder", "coinm.FundingRate", "coinm.Income"],
    _Trades[Mode, "coinm.AggTrade", "coinm.Trade"],
    _Account[Mode, "coinm.MyTrade", "coinm.Order"],
):
    def open_interest_history(
        self,
        pair: str,
        period: str,
        start: When,
        end: When | None = None,
        *,
        contract_type: str | None = None,
        **options: Unpack[Options],
    ) -> Series[coinm.OpenInterestStatistic, Mode]:
        """Open interest at the end of each period."""
        return self._series(
            "open_interest_history",
            start,
            end,
            options,
            pair=pair,
            period=period,
            contractType=contract_type,
        )


class MarginHistory(History[Mode]):
    def my_trades(
        self,
        symbol: str,
        start: When,
        end: When | None = None,
        *,
        is_isolated: bool | None = None,
        **options: Unpack[Options],
    ) -> Series[margin.MyTrade, Mode]:
        """The margin account's trades in a symbol."""
        return self._series("my_trades", start, end, options, symbol=symbol, isIsolated=is_isolated)

    def all_orders(
        self,
        symbol: str,
        start: When,
        end: When | None = None,
        *,
        is_isolated: bool | None = None,
        **options: Unpack[Options],
    ) -> Series[margin.Order, Mode]:
        """The margin account's orders in a symbol, by creation time."""
        return self._series(
            "all_orders", start, end, options, symbol=symbol, isIsolated=is_isolated
        )


class WalletHistory(History[Mode]):
    def deposits(
        self,
        start: When,
        end: When | None = None,
        *,
        coin: str | None = None,
        status: int | None = None,
        include_source: bool | None = None,
        **options: Unpack[Options],
    ) -> Series[wallet.Deposit, Mode]:
        """Deposits, by `insert_time`."""
        return self._series(
            "deposits", start, end, options, coin=coin, status=status, includeSource=include_source
        )

    def withdrawals(
        self,
        start: When,
        end: When | None = None,
        *,
        coin: str | None = None,
        status: int | None = None,
        **options: Unpack[Options],
    ) -> Series[wallet.Withdrawal, Mode]:
        """Withdrawals, by `apply_time`, which counts whole seconds."""
        return self._series("withdrawals", start, end, options, coin=coin, status=status)


HISTORIES: Mapping[str, type[History[Any]]] = {
    "spot": SpotHistory,
    "usdm": UsdmHistory,
    "coinm": CoinmHistory,
    "margin": MarginHistory,
    "wallet": WalletHistory,
}
