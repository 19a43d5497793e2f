"""ccxt and ccxt.pro, with orjson. Its throttle is off, and it loads spot markets only."""

from __future__ import annotations

import asyncio
import json
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import ccxt
import ccxt.pro
import orjson

from benchmarks.job import API_KEY, PRICE, QUANTITY, SECRET, SYMBOL, Job, numbers, pandas_frames
from peers.loopback import ccxt_exchange

_MARKET = SYMBOL.replace("USDT", "/USDT")


def _exchange(job: Job, package: Any) -> Any:
    options = {
        "fetchMarkets": {"types": ["spot"]},
        "fetchCurrencies": False,
        "fetchMargins": False,
        "tradesLimit": job.frames + 1,  # or a burst would overflow its cache
    }
    config = {"apiKey": API_KEY, "secret": SECRET, "enableRateLimit": False, "options": options}
    return ccxt_exchange(package.binance, job.origin, **config)


def _placing(create: Callable[..., Any]) -> Callable[[], Any]:
    return partial(create, _MARKET, "limit", "buy", float(QUANTITY), float(PRICE))


def _order(order: dict[str, Any]) -> list[Any]:
    return numbers(order["id"], order["price"], order["amount"])


async def trades_async(job: Job) -> Any:
    async with _exchange(job, ccxt.pro) as exchange:
        await exchange.load_markets()
        watch = partial(exchange.watch_trades, _MARKET, params={"name": "aggTrade"})
        first = asyncio.create_task(watch())
        await asyncio.sleep(0.2)  # it does not say when it has subscribed
        left = job.frames
        with job.playing() as see:
            while left:
                trades = await (first if left == job.frames else watch())
                for trade in trades:
                    see(trade["info"]["a"])
                left -= len(trades)
    return numbers(trade["price"], trade["amount"])


async def _replay(job: Job, recordings: Iterable[tuple[Job, bytes, list[bytes]]]) -> list[Any]:
    """Frames go to the handler that its socket calls."""
    answers = []
    async with _exchange(job, ccxt.pro) as exchange:
        local = await exchange.watch_order_book(_MARKET)
        (client,) = exchange.clients.values()
        for part, body, frames in recordings:
            snapshot = json.loads(body)
            nonce = {"nonce": snapshot["lastUpdateId"]}
            for _ in part.passes():
                local.reset(exchange.parse_order_book(snapshot, _MARKET) | nonce)
                tops: list[float] = []
                with part.timed(len(frames)):
                    for frame in frames:
                        exchange.handle_message(client, orjson.loads(frame))
                        tops += *local["bids"][0], *local["asks"][0]
            answers.append(numbers(*tops))
    return answers


async def book(job: Job) -> Any:
    return (await _replay(job, [(job, job.payload("depth.json"), job.depth_frames())]))[0]


async def books(job: Job) -> Any:
    return [hash(tuple(tops)) for tops in await _replay(job, job.recordings())]


book_typed = book  # it has one way to keep a book


def order_sync(job: Job) -> Any:
    return _order(job.repeat(_placing(_exchange(job, ccxt).create_order)))


async def order_async(job: Job) -> Any:
    async with _exchange(job, ccxt.pro) as exchange:
        return _order(await job.repeat_async(_placing(exchange.create_order)))


async def order_socket(job: Job) -> Any:
    async with _exchange(job, ccxt.pro) as exchange:
        return _order(await job.repeat_async(_placing(exchange.create_order_ws)))


# Its unified methods do much more with these two replies, so the raw ones stand for it.
def exchange_info(job: Job) -> Any:
    info = job.repeat(_exchange(job, ccxt).public_get_exchangeinfo)
    return [symbol["symbol"] for symbol in info["symbols"]]


def usdm_info(job: Job) -> Any:
    info = job.repeat(_exchange(job, ccxt).fapipublic_get_exchangeinfo)
    return [(symbol["symbol"], len(symbol["filters"])) for symbol in info["symbols"]]


def _getting_klines(job: Job) -> Callable[[], Any]:
    query = {"symbol": SYMBOL, "interval": "1m", "limit": 1000}
    return partial(_exchange(job, ccxt).public_get_klines, query)


def klines(job: Job) -> Any:
    return numbers(*((row[0], row[4], row[5]) for row in job.repeat(_getting_klines(job))))


def klines_frame(job: Job) -> Any:
    return pandas_frames(job, _getting_klines(job))


history_frame = klines_frame
