"""The public API as a type checker sees it. test_typing checks this file; nothing runs it."""

from datetime import date, timedelta
from decimal import Decimal
from typing import assert_type

import polars

from binancekit import (
    ApiError,
    AsyncSpot,
    Gap,
    OutcomeUnknown,
    RawReply,
    ReplaceFailed,
    Rules,
    Spot,
    Usdm,
    decode_event,
    margin,
    read_archive,
    spot,
    usdm,
)
from binancekit.spot import AggTradeEvent, Kline, OrderType, TickerPrice
from binancekit_api.spot.streams import UserEvent


def blocking(client: Spot, some_type: str) -> None:
    assert_type(client.klines("BTCUSDT", "1m", limit=5), list[Kline])
    assert_type(client.ticker_price("BTCUSDT").price, Decimal)
    assert_type(client.ticker_price(), list[TickerPrice])
    assert_type(client.raw.ticker_price("BTCUSDT"), RawReply[TickerPrice])
    assert_type(client.rules("BTCUSDT"), Rules)
    assert_type(client.new_order("X", "BUY", "LIMIT", price=1.5), spot.OrderFull)
    assert_type(client.new_order("X", "BUY", OrderType.MARKET, quantity="1"), spot.OrderFull)
    assert_type(client.new_order("X", "BUY", "LIMIT", new_order_resp_type="ACK"), spot.OrderAck)
    assert_type(client.new_order("X", "BUY", some_type).recovered, bool)
    with client.subscribe(client.topics.agg_trade("BTCUSDT")) as events:
        for event in events:
            assert_type(event, AggTradeEvent | Gap)

    trades = [client.topics.agg_trade(symbol) for symbol in ("A", "B")]
    assert_type(client.subscribe(*trades).get(), AggTradeEvent | Gap)
    assert_type(client.subscribe(*trades, raw=True).get(), bytes | Gap)
    assert_type(client.user_events(raw=True).get(), bytes | Gap)
    assert_type(client.account().balance("USDT"), spot.Balance | None)
    assert_type(decode_event("margin", b""), margin.UserEvent | Gap)
    client.my_trades("BTCUSDT", start_time=date(2024, 1, 1), end_time="2024-01-02")

    client.klines("BTCUSDT", "1m", limt=5)  # type: ignore[call-arg]
    client.klines("BTCUSDT", "1m", 5)  # type: ignore[call-arg]
    client.depth("BTCUSDT").bids[0].price = Decimal(1)  # type: ignore[misc]


def futures(client: Usdm) -> None:
    assert_type(client.all_open_orders("BTCUSDT"), list[usdm.Order | usdm.AlgoOrder])
    for result in client.new_batch_orders([{"symbol": "X"}]):
        if not isinstance(result, Exception):
            assert_type(result, usdm.OrderResult)


async def asynchronous() -> None:
    async with AsyncSpot.from_env() as client:
        assert_type(await client.ticker_price("BTCUSDT"), TickerPrice)
        assert_type(await client.rules("BTCUSDT"), Rules)
        async with client.subscribe(client.topics.agg_trade("BTCUSDT")) as events:
            async for event in events:
                assert_type(event, AggTradeEvent | Gap)


def doubts(client: Spot, replace: ReplaceFailed, unknown: OutcomeUnknown) -> None:
    assert_type(replace.placed, spot.OrderReport | ApiError | None)
    assert_type(replace.canceled, spot.CanceledOrder | ApiError | None)
    Spot.from_env(tiemout=3)  # type: ignore[call-arg]
    client.settle(unknown).no_such_field  # type: ignore[union-attr]  # noqa: B018


def sockets(client: Spot, futures: Usdm) -> None:
    with client.ws_api(logon=False) as ws:
        assert_type(ws.new_order("X", "BUY", "LIMIT", price=1.5), spot.OrderFull)
        assert_type(ws.ticker_price("BTCUSDT"), TickerPrice)
        ws.klines("BTCUSDT", "1m", limt=5)  # type: ignore[call-arg]
    assert_type(futures.ws_api().get_order("X", order_id=1), usdm.Order)
    with client.user_events(renew_after=60) as events:
        for event in events:
            assert_type(event, UserEvent | Gap)
    client.user_events(renew_every=60)  # type: ignore[call-overload]


async def asynchronous_sockets(client: AsyncSpot) -> None:
    async with client.ws_api() as ws, client.user_events() as events:
        assert_type(await ws.ticker_price("BTCUSDT"), TickerPrice)
        assert_type(await events.get(), UserEvent | Gap)


async def history(client: Spot, futures: Usdm, asynchronous: AsyncSpot) -> None:
    klines = client.history.klines("BTCUSDT", "1m", "2024-01-01", date(2025, 1, 1))
    assert_type(list(klines), list[Kline])
    assert_type(klines.to_polars(exact=True), polars.DataFrame)
    assert_type(list(futures.history.income(0, symbol="BTCUSDT")), list[usdm.Income])
    assert_type(next(read_archive("klines.zip", "klines")), Kline)
    trades = asynchronous.history.agg_trades("BTCUSDT", 0)
    assert_type(await trades.to_polars(), polars.DataFrame)
    async for trade in trades:
        assert_type(trade, spot.AggTrade)

    with client.history.klines("BTCUSDT", "1m", last=200, follow=True) as followed:
        assert_type(followed.get(timeout=1), Kline)
    for row in futures.history.agg_trades(["BTCUSDT"], timedelta(hours=1), follow=True):
        assert_type((row.symbol, row.price), tuple[str, Decimal])
    async with asynchronous.history.trades("BTCUSDT", last=1, follow=True) as live:
        assert_type(await live.get(), spot.Trade)

    client.history.trades("BTCUSDT", 0, 1, follow=True)  # type: ignore[call-overload]
    client.history.trades(["BTCUSDT"], 0)  # type: ignore[call-overload]
    futures.history.trades("BTCUSDT", 0, follow=True)  # type: ignore[call-arg]
    client.history.funding_rate("BTCUSDT", 0)  # type: ignore[attr-defined]
    client.history.my_trades("BTCUSDT", 0, archives=False)  # type: ignore[call-arg]
