"""A floor: binancekit's libraries do the work, with no routing, queue, limiter or checks."""

from __future__ import annotations

import asyncio
import hmac
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import msgspec
from picows import WSFrame, WSListener, WSMsgType, WSTransport, ws_connect

from benchmarks.job import (
    API_KEY,
    DEPTH_TOPIC,
    KLINE_COLUMNS,
    PRICE,
    QUANTITY,
    SECRET,
    SYMBOL,
    TRADE_TOPIC,
    Job,
    fetch,
)
from binancekit.spot import AggTradeEvent, DepthEvent, OrderFull


async def _connect(job: Job, path: str, on_message: Callable[[bytes], None]) -> WSTransport:
    class Listener(WSListener):
        def on_ws_frame(self, transport: WSTransport, frame: WSFrame) -> None:
            on_message(frame.get_payload_as_bytes())

    return (await ws_connect(Listener, job.origin.replace("http", "ws") + path))[0]


def _decoder(key: str, model: type) -> Callable[[bytes], Any]:
    return msgspec.json.Decoder(msgspec.defstruct("Envelope", [(key, model)], gc=False)).decode


async def _stream(topic: str, model: type, job: Job) -> None:
    decode, done = _decoder("data", model), asyncio.Event()
    see, left = job.see, job.frames

    def on_message(frame: bytes) -> None:
        nonlocal left
        see(decode(frame).data.event_time)
        left -= 1
        if not left:
            done.set()

    transport = await _connect(job, f"/stream?streams={topic}", on_message)
    with job.playing():
        await done.wait()
    transport.disconnect()


depth_async = depth_batches = partial(_stream, DEPTH_TOPIC, DepthEvent)
trades_async = trades_batches = partial(_stream, TRADE_TOPIC, AggTradeEvent)


def books(job: Job) -> None:
    """Levels go into a dict by their price. Nothing is kept in order, checked or read."""
    quotes = list[tuple[str, str]]
    diff = msgspec.defstruct("Diff", [("b", quotes), ("a", quotes)], gc=False)
    decode: Any = msgspec.json.Decoder(diff).decode
    for part, _snapshot, frames in job.recordings():
        for _ in part.passes():
            levels: dict[float, str] = {}
            with part.timed(len(frames)):
                for frame in frames:
                    event = decode(frame)
                    for price, quantity in event.b + event.a:
                        if float(quantity):
                            levels[float(price)] = quantity
                        else:
                            levels.pop(float(price), None)


async def order_socket(job: Job) -> None:
    decode, replies = _decoder("result", OrderFull), list[asyncio.Future[bytes]]()
    transport = await _connect(job, "/ws-api/v3", lambda frame: replies.pop().set_result(frame))
    terms = {"apiKey": API_KEY, "price": PRICE, "quantity": QUANTITY, "side": "BUY"}
    terms |= {"symbol": SYMBOL, "timeInForce": "GTC", "timestamp": "", "type": "LIMIT"}

    async def place() -> Any:
        params = terms | {"timestamp": str(time.time_ns() // 10**6)}
        text = "&".join([f"{name}={value}" for name, value in params.items()])
        params["signature"] = hmac.digest(SECRET.encode(), text.encode(), "sha256").hex()
        replies.append(asyncio.get_running_loop().create_future())
        request = {"id": 1, "method": "order.place", "params": params}
        transport.send(WSMsgType.TEXT, msgspec.json.encode(request))
        return decode(await replies[0])

    await job.repeat_async(place)
    transport.disconnect()


def history_frame(job: Job) -> None:
    import polars as pl

    row: Any = tuple[*KLINE_COLUMNS.values()]  # type: ignore[misc]
    decode = msgspec.json.Decoder(list[row], strict=False).decode

    def frame() -> Any:
        columns = zip(*decode(fetch(connection, "/api/v3/klines")), strict=True)
        table = pl.DataFrame(dict(zip(KLINE_COLUMNS, columns, strict=True))).to_arrow()
        return table.to_pandas(use_threads=False)

    with job.connect() as connection:
        job.repeat(frame)
