"""The official SDK. Everything passes through its models, so a reply that they refuse fails."""

import asyncio
import importlib

from loopback import official_sdk
from tour import (
    KEY,
    ORIGIN,
    QUANTITY,
    RESTING_PRICE,
    SECRET,
    SYMBOL,
    moving_market,
    next_fill,
    report,
)

PACKAGES = {"spot": "binance_sdk_spot", "usdm": "binance_sdk_derivatives_trading_usds_futures"}
METHODS = {
    "spot": "exchange_info get_order delete_order",
    "usdm": "exchange_information query_order cancel_order",
}


def listen(stream):
    events = asyncio.Queue()
    stream.on("message", events.put_nowait)

    async def receive():
        return (await events.get()).to_dict()

    return receive


async def tour(product):
    client = official_sdk(product, ORIGIN, KEY, SECRET)
    rest, models = client.rest_api, importlib.import_module(f"{PACKAGES[product]}.rest_api.models")
    markets, query, cancel = (getattr(rest, name) for name in METHODS[product].split())

    def buy(kind, **terms):
        side, kind = models.NewOrderSideEnum.BUY, models.NewOrderTypeEnum(kind)
        return rest.new_order(SYMBOL, side, kind, quantity=QUANTITY, **terms).data().to_dict()

    seen = {"symbols": [market.symbol for market in markets().data().symbols]}
    placed = buy("LIMIT", time_in_force=models.NewOrderTimeInForceEnum.GTC, price=RESTING_PRICE)
    later = [call(SYMBOL, placed["orderId"]).data().to_dict() for call in (query, cancel, query)]
    seen["orders"] = [placed, *later]

    streams = client.websocket_streams
    await streams.create_connection()
    trades = streams.agg_trade if product == "spot" else streams.aggregate_trade_streams
    receive = listen(await trades(SYMBOL.lower()))
    async with moving_market():
        seen["trade"] = await receive()

    if product == "spot":
        account = client.websocket_api
        await account.create_connection()
        receive = listen((await account.user_data_stream_subscribe_signature()).stream)
    else:
        account = streams
        receive = listen(await streams.user_data(rest.start_user_data_stream().data().listen_key))
    buy("MARKET")
    seen["fill"] = await next_fill(receive)
    for connection in {streams, account}:
        await connection.close_connection()
    return seen


report(tour)
