"""The official SDK. It has no async REST client, no blocking stream and no order book."""

from __future__ import annotations

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from binance_sdk_spot.rest_api import models as rest
from binance_sdk_spot.websocket_api import models as sockets
from binance_sdk_spot.websocket_streams.models import DiffBookDepthUpdateSpeedEnum

from benchmarks.job import API_KEY, PRICE, QUANTITY, SECRET, SYMBOL, Job, numbers
from peers.loopback import official_sdk


def _client(job: Job) -> Any:
    return official_sdk("spot", job.origin, API_KEY, SECRET)


def _terms(side: Any, type: Any, time_in_force: Any) -> dict[str, Any]:
    return {
        "symbol": SYMBOL,
        "side": side["BUY"].value,
        "type": type["LIMIT"].value,
        "time_in_force": time_in_force["GTC"].value,
        "price": float(PRICE),
        "quantity": float(QUANTITY),
    }


def _order(order: Any) -> list[Any]:
    return numbers(order.order_id, order.price, order.orig_qty)


@asynccontextmanager
async def _connected(surface: Any) -> AsyncIterator[Any]:
    connection = await surface.create_connection()
    try:
        yield connection
    finally:
        await connection.close_connection(close_session=True)


async def _receive(job: Job, stream: Any, id_field: str) -> Any:
    done = asyncio.get_running_loop().create_future()
    see, left = job.see, job.frames

    def on_message(event: Any) -> None:
        nonlocal left
        see(getattr(event, id_field))
        left -= 1
        if not left:
            done.set_result(event)

    stream.on("message", on_message)
    await asyncio.sleep(0.05)  # it does not wait for the answer to SUBSCRIBE
    with job.playing():
        return await done


async def depth_async(job: Job) -> Any:
    speed = DiffBookDepthUpdateSpeedEnum("100ms").value
    async with _connected(_client(job).websocket_streams) as connection:
        stream = await connection.diff_book_depth(SYMBOL.lower(), update_speed=speed)
        event = await _receive(job, stream, "u")
    return numbers(event.b, event.a)


async def trades_async(job: Job) -> Any:
    async with _connected(_client(job).websocket_streams) as connection:
        event = await _receive(job, await connection.agg_trade(SYMBOL.lower()), "a")
    return numbers(event.p, event.q)


depth_batches, trades_batches = depth_async, trades_async  # it has only callbacks


def order_sync(job: Job) -> Any:
    api = _client(job).rest_api
    terms = _terms(rest.NewOrderSideEnum, rest.NewOrderTypeEnum, rest.NewOrderTimeInForceEnum)
    return _order(job.repeat(lambda: api.new_order(**terms).data()))


async def order_socket(job: Job) -> Any:
    terms = _terms(
        sockets.OrderPlaceSideEnum, sockets.OrderPlaceTypeEnum, sockets.OrderPlaceTimeInForceEnum
    )
    async with _connected(_client(job).websocket_api) as connection:

        async def place() -> Any:
            return (await connection.order_place(**terms)).data().result

        return _order(await job.repeat_async(place))


def exchange_info(job: Job) -> Any:
    api = _client(job).rest_api
    return [symbol.symbol for symbol in job.repeat(lambda: api.exchange_info().data()).symbols]


def klines(job: Job) -> Any:
    api, interval = _client(job).rest_api, rest.KlinesIntervalEnum("1m").value
    rows = job.repeat(lambda: api.klines(SYMBOL, interval, limit=1000).data())
    return numbers(*((row[0], row[4], row[5]) for row in rows))
