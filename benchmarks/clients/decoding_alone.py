"""A floor: msgspec turns bytes that are already in memory into binancekit's models."""

from __future__ import annotations

from functools import partial
from typing import Any

import msgspec

from benchmarks.job import Job
from binancekit import usdm
from binancekit.spot import AggTradeEvent, DepthEvent, ExchangeInfo, Kline, OrderFull


def _reply(name: str, model: Any, job: Job) -> None:
    job.repeat(partial(msgspec.json.Decoder(model).decode, job.payload(f"{name}.json")))


def _events(name: str, model: Any, job: Job) -> None:
    decode, frames = msgspec.json.Decoder(model).decode, job.payload(f"{name}.jsonl").splitlines()
    with job.timed(len(frames)):
        for frame in frames:
            decode(frame)


def usdm_info(job: Job) -> None:
    """The reply without its unknown filters, which msgspec alone would refuse."""
    job.variant = ""
    _reply("usdm_exchangeInfo", usdm.ExchangeInfo, job)


depth_async = book_typed = partial(_events, "depth", DepthEvent)
trades_async = partial(_events, "aggTrade", AggTradeEvent)
order_sync = order_socket = partial(_reply, "order", OrderFull)
exchange_info = partial(_reply, "exchangeInfo", ExchangeInfo)
klines = partial(_reply, "klines", list[Kline])
