"""A floor: msgspec turns bytes that are already in memory into binancekit's models."""

from __future__ import annotations

from functools import partial
from typing import Any

import msgspec

from benchmarks.job import Job
from binancekit.spot import AggTradeEvent, DepthEvent, ExchangeInfo, Kline, OrderFull


def _reply(name: str, model: Any, job: Job) -> None:
    job.repeat(partial(msgspec.json.Decoder(model).decode, job.payload(f"{name}.json")))


def _events(name: str, model: Any, job: Job) -> None:
    decode, frames = msgspec.json.Decoder(model).decode, job.payload(f"{name}.jsonl").splitlines()
    with job.timed(len(frames)):
        for frame in frames:
            decode(frame)


depth_async = depth_blocking = partial(_events, "depth", DepthEvent)
trades_async = trades_blocking = partial(_events, "aggTrade", AggTradeEvent)
order_sync = order_async = order_socket = partial(_reply, "order", OrderFull)
exchange_info = partial(_reply, "exchangeInfo", ExchangeInfo)
klines = partial(_reply, "klines", list[Kline])
