"""binancekit, through its public API, with every default on."""

from __future__ import annotations

import asyncio
import gc
import time
import tracemalloc
import warnings
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any

from benchmarks import payloads
from benchmarks.job import (
    API_KEY,
    DEPTH_TOPIC,
    FIRST_KLINE,
    PRICE,
    QUANTITY,
    SECRET,
    SYMBOL,
    TRADE_TOPIC,
    Job,
    numbers,
)
from binancekit import AsyncSpot, OrderBook, Spot, Usdm, decode_event, to_pandas

warnings.filterwarnings("ignore", ".*differs from the spec")  # some payloads drift on purpose


def _spot(job: Job) -> Any:
    return Spot(API_KEY, SECRET, base_url=job.origin)


def _learn_limits(spot: Any) -> None:
    if all(window.limit < 10**9 for window in spot.usage()):
        spot.exchange_info()


def _async_spot(job: Job) -> Any:
    """Its budget is the process's, which has learnt the server's limits here."""
    with _spot(job) as spot:
        _learn_limits(spot)
    return AsyncSpot(API_KEY, SECRET, base_url=job.origin)


def _placing(client: Any) -> Callable[[], Any]:
    terms = {"time_in_force": "GTC", "price": PRICE, "quantity": QUANTITY}
    return partial(client.new_order, SYMBOL, "BUY", "LIMIT", **terms)


def _order(order: Any) -> list[Any]:
    return numbers(order.order_id, order.price, order.orig_qty)


def _levels(*sides: Any) -> list[Any]:
    return numbers(*([(level.price, level.quantity) for level in side] for side in sides))


async def depth_async(job: Job) -> Any:
    async with _async_spot(job) as spot, spot.subscribe(DEPTH_TOPIC) as events:
        with job.playing() as see:
            left = job.frames
            async for event in events:
                see(event.last_update_id)
                if not (left := left - 1):
                    break
    return _levels(event.bids, event.asks)


async def trades_async(job: Job) -> Any:
    async with _async_spot(job) as spot, spot.subscribe(TRADE_TOPIC) as events:
        with job.playing() as see:
            left = job.frames
            async for event in events:
                see(event.agg_trade_id)
                if not (left := left - 1):
                    break
    return numbers(event.price, event.quantity)


async def depth_batches(job: Job) -> Any:
    async with _async_spot(job) as spot, spot.subscribe(DEPTH_TOPIC) as events:
        left, get_batch = job.frames, events.get_batch
        with job.playing() as see:
            while left:
                for event in (batch := await get_batch()):
                    see(event.last_update_id)
                left -= len(batch)
    return _levels(event.bids, event.asks)


async def trades_batches(job: Job) -> Any:
    async with _async_spot(job) as spot, spot.subscribe(TRADE_TOPIC) as events:
        left, get_batch = job.frames, events.get_batch
        with job.playing() as see:
            while left:
                for event in (batch := await get_batch()):
                    see(event.agg_trade_id)
                left -= len(batch)
    return numbers(event.price, event.quantity)


def depth_blocking(job: Job) -> Any:
    with _spot(job) as spot, spot.subscribe(DEPTH_TOPIC) as events, job.playing() as see:
        for event in islice(events, job.frames):
            see(event.last_update_id)
    return _levels(event.bids, event.asks)


def trades_blocking(job: Job) -> Any:
    with _spot(job) as spot, spot.subscribe(TRADE_TOPIC) as events, job.playing() as see:
        for event in islice(events, job.frames):
            see(event.agg_trade_id)
    return numbers(event.price, event.quantity)


def book(job: Job) -> Any:
    return numbers(*_replay(job, job.payload("depth.json"), job.depth_frames()))


def books(job: Job) -> Any:
    return [hash(tuple(numbers(*_replay(*recording)))) for recording in job.recordings()]


def book_typed(job: Job) -> Any:
    """Decoding the frames is timed too, as it is for the peer."""
    start = b'{"stream":"%b","data":' % DEPTH_TOPIC.encode()
    frames = [start + frame + b"}" for frame in job.depth_frames()]
    for _ in job.passes():
        local = OrderBook(job.payload("depth.json"))
        tops: list[Any] = []
        with job.timed(len(frames)):
            for frame in frames:
                local.apply(decode_event("spot", frame))
                tops += *local.best_bid, *local.best_ask
    return numbers(*tops)


def _replay(job: Job, snapshot: bytes, frames: list[bytes]) -> list[Any]:
    for _ in job.passes():
        local = OrderBook(snapshot)
        tops: list[Any] = []
        with job.timed(len(frames)):
            for frame in frames:
                local.apply(frame)
                tops += *local.best_bid, *local.best_ask
    return tops


def order_sync(job: Job) -> Any:
    with _spot(job) as spot:
        _learn_limits(spot)
        return _order(job.repeat(_placing(spot)))


async def order_async(job: Job) -> Any:
    async with _async_spot(job) as spot:
        return _order(await job.repeat_async(_placing(spot)))


async def order_socket(job: Job) -> Any:
    async with _async_spot(job) as spot, spot.ws_api() as socket:
        return _order(await job.repeat_async(_placing(socket)))


def exchange_info(job: Job) -> Any:
    with _spot(job) as spot:
        return [symbol.symbol for symbol in job.repeat(spot.exchange_info).symbols]


def klines(job: Job) -> Any:
    with _spot(job) as spot:
        _learn_limits(spot)
        rows = job.repeat(partial(spot.klines, SYMBOL, "1m", limit=1000))
    return numbers(*((row.open_time, row.close, row.volume) for row in rows))


def usdm_info(job: Job) -> Any:
    with Usdm(base_url=job.origin) as usdm:
        return [(s.symbol, len(s.filters)) for s in job.repeat(usdm.exchange_info).symbols]


def history_frame(job: Job) -> Any:
    span = FIRST_KLINE, FIRST_KLINE + 1000 * 60_000
    with _spot(job) as spot:
        _learn_limits(spot)
        frame = job.repeat(
            lambda: spot.history.klines(SYMBOL, "1m", *span, archives=False).to_pandas()
        )
    return numbers(frame["close"], frame["volume"])


def klines_frame(job: Job) -> Any:
    with _spot(job) as spot:
        _learn_limits(spot)
        frame = job.repeat(lambda: to_pandas(spot.klines(SYMBOL, "1m", limit=1000)))
    return numbers(frame["close"], frame["volume"])


def limiter_share(job: Job) -> None:
    """Time the limiter inside real calls, where caches are colder than in a loop of its own."""
    spent = calls = 0.0

    def clocked(method: Callable[..., Any]) -> Callable[..., Any]:
        def run(*arguments: Any) -> Any:
            nonlocal spent, calls
            began = time.perf_counter()
            result = method(*arguments)
            spent += time.perf_counter() - began
            calls += 0.5
            return result

        return run

    with _spot(job) as spot:
        _learn_limits(spot)
        limiter: Any = spot._engine.sender.limiter
        limiter.reserve, limiter.settle = clocked(limiter.reserve), clocked(limiter.settle)
        job.repeat(_placing(spot))
    job.figures["limiter"] = spent / calls


def _symbols(job: Job) -> list[str]:
    return [f"COIN{index}USDT" for index in range(job.size)]


async def live_books(job: Job) -> None:
    async with _async_spot(job) as spot, spot.order_book(_symbols(job)) as books:
        last = books[_symbols(job)[-1]]
        final_id = last.update_id + job.frames // job.size
        with job.playing():
            while last.update_id < final_id:
                await asyncio.sleep(0)
        assert all(book.update_id == final_id for book in books.values())


def _start_counting_memory() -> None:
    gc.collect()  # empties the free lists, whose objects would be reused uncounted
    tracemalloc.start()


def _memory_held() -> int:
    gc.collect()
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    return held


async def live_books_memory(job: Job) -> None:
    async with _async_spot(job) as spot:
        async with spot.order_book(SYMBOL):  # so that imports are not counted
            pass
        _start_counting_memory()
        async with spot.order_book(_symbols(job)):
            job.figures["bytes"] = _memory_held()


def deep_book(job: Job) -> None:
    snapshot = payloads.generated_snapshot(job.size)
    events = payloads.depth_events(snapshot, payloads.generated_diffs(snapshot, job.frames))
    body = payloads.compact(snapshot)
    _replay(job, body, [payloads.compact(event) for event in islice(events, job.frames)])
    _start_counting_memory()
    held = OrderBook(body)
    job.figures["bytes"] = _memory_held()
    assert len(held.bids()) == job.size
