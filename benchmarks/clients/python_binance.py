"""python-binance, with orjson. Its queue is made large enough for a burst."""

from __future__ import annotations

import asyncio
import json
import logging
import threading
from collections.abc import Callable
from contextlib import AsyncExitStack
from functools import partial
from typing import Any

import binance
import orjson
from binance.ws.constants import WSListenerState
from binance.ws.depthcache import DepthCache

from benchmarks.job import (
    API_KEY,
    DEPTH_TOPIC,
    PRICE,
    QUANTITY,
    SECRET,
    SYMBOL,
    TRADE_TOPIC,
    Job,
    numbers,
    pandas_frames,
)
from peers.loopback import point_python_binance

_ORDER = {"symbol": SYMBOL, "side": "BUY", "type": "LIMIT", "timeInForce": "GTC"}
_ORDER |= {"price": PRICE, "quantity": QUANTITY}


def _client(job: Job) -> Any:
    point_python_binance(job.origin)
    asyncio.set_event_loop(asyncio.new_event_loop())
    return binance.Client(API_KEY, SECRET)


async def _async_client(job: Job, stack: AsyncExitStack) -> Any:
    point_python_binance(job.origin)
    client = await binance.AsyncClient.create(API_KEY, SECRET)
    stack.push_async_callback(client.close_connection)
    return client


async def _hang_up(socket: Any) -> None:
    """Its own close waits ten seconds for one more frame."""
    socket.ws_state = WSListenerState.EXITING
    logging.disable(logging.ERROR)
    await socket.ws.close()
    await asyncio.sleep(0.01)
    logging.disable(logging.NOTSET)


def _order(order: dict[str, Any]) -> list[Any]:
    return numbers(order["orderId"], order["price"], order["origQty"])


async def _receive(job: Job, topic: str, id_key: str) -> Any:
    async with AsyncExitStack() as stack:
        client = await _async_client(job, stack)
        manager = binance.BinanceSocketManager(client, max_queue_size=job.frames + 1)
        socket = await stack.enter_async_context(manager.multiplex_socket([topic]))
        with job.playing() as see:
            for _ in range(job.frames):
                event = (await socket.recv())["data"]
                see(event[id_key])
        await _hang_up(socket)
    return event


def _receive_on_thread(job: Job, topic: str, id_key: str) -> Any:
    point_python_binance(job.origin)
    loop, done = asyncio.new_event_loop(), threading.Event()
    asyncio.set_event_loop(loop)
    manager = binance.ThreadedWebsocketManager(loop=loop, max_queue_size=job.frames + 1)
    manager.daemon = True
    manager.start()
    see, left, event = job.see, job.frames, None

    def on_message(message: dict[str, Any]) -> None:
        nonlocal left, event
        if left:
            event = message["data"]
            see(event[id_key])
            left -= 1
            if not left:
                done.set()

    manager.start_multiplex_socket(on_message, [topic])
    done.wait(0.3)  # it does not say when it has connected
    with job.playing():
        done.wait()
    manager.stop()
    return event


async def depth_async(job: Job) -> Any:
    event = await _receive(job, DEPTH_TOPIC, "u")
    return numbers(event["b"], event["a"])


async def trades_async(job: Job) -> Any:
    event = await _receive(job, TRADE_TOPIC, "a")
    return numbers(event["p"], event["q"])


def depth_blocking(job: Job) -> Any:
    event = _receive_on_thread(job, DEPTH_TOPIC, "u")
    return numbers(event["b"], event["a"])


def trades_blocking(job: Job) -> Any:
    event = _receive_on_thread(job, TRADE_TOPIC, "a")
    return numbers(event["p"], event["q"])


def book(job: Job) -> Any:
    def apply(bids: list[Any], asks: list[Any]) -> None:
        for bid in bids:
            local.add_bid(bid)
        for ask in asks:
            local.add_ask(ask)

    snapshot, frames = json.loads(job.payload("depth.json")), job.depth_frames()
    for _ in job.passes():
        local = DepthCache(SYMBOL)
        tops: list[float] = []
        apply(snapshot["bids"], snapshot["asks"])
        with job.timed(len(frames)):
            for frame in frames:
                event = orjson.loads(frame)
                apply(event["b"], event["a"])
                tops += *local.get_bids()[0], *local.get_asks()[0]
    return numbers(*tops)


def order_sync(job: Job) -> Any:
    return _order(job.repeat(partial(_client(job).create_order, **_ORDER)))


async def order_async(job: Job) -> Any:
    async with AsyncExitStack() as stack:
        client = await _async_client(job, stack)
        return _order(await job.repeat_async(partial(client.create_order, **_ORDER)))


async def order_socket(job: Job) -> Any:
    async with AsyncExitStack() as stack:
        client = await _async_client(job, stack)
        order = await job.repeat_async(partial(client.ws_create_order, **_ORDER))
        await _hang_up(client.ws_api)
    return _order(order)


def exchange_info(job: Job) -> Any:
    return [symbol["symbol"] for symbol in job.repeat(_client(job).get_exchange_info)["symbols"]]


def usdm_info(job: Job) -> Any:
    info = job.repeat(_client(job).futures_exchange_info)
    return [(symbol["symbol"], len(symbol["filters"])) for symbol in info["symbols"]]


def _getting_klines(job: Job) -> Callable[[], Any]:
    return partial(_client(job).get_klines, symbol=SYMBOL, interval="1m", limit=1000)


def klines(job: Job) -> Any:
    return numbers(*((row[0], row[4], row[5]) for row in job.repeat(_getting_klines(job))))


def klines_frame(job: Job) -> Any:
    return pandas_frames(job, _getting_klines(job))


history_frame = klines_frame
