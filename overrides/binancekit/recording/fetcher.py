"""Fetches books' snapshots on a thread, so that a wait for the rate limit holds up no frame."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from concurrent.futures import Future

from binancekit._context import BlockingContext
from binancekit.book.inputs import DepthReply
from binancekit.book.snapshots import check_depth
from binancekit.book.synchronizer import spell_symbol
from binancekit.recording.books import RecordedDepth
from binancekit.streams.routing import resolve
from binancekit.streams.snapshots import BookSnapshot, SnapshotLevel
from binancekit.support.registry import generated

_SPEED = "100ms"


def books_of(context: BlockingContext, symbols: Iterable[str], limit: int) -> list[RecordedDepth]:
    names = list(dict.fromkeys(map(spell_symbol, symbols)))
    if not names:
        return []
    check_depth(context.engine.operations["depth"], limit)
    topic = generated(context.product, "streams").Topics.diff_depth
    channels = resolve(context.product, (topic(symbol, _SPEED) for symbol in names))
    return [RecordedDepth(s, c.name, context.clock) for s, c in zip(names, channels, strict=True)]


def fetch_snapshot(
    context: BlockingContext, limit: int, book: RecordedDepth
) -> Future[BookSnapshot]:
    future: Future[BookSnapshot] = Future()

    def fetch() -> None:
        engine, arguments = context.engine, {"symbol": book.symbol, "limit": limit}
        try:
            reply: DepthReply = context.driver.run(
                engine.result(engine.operations["depth"], arguments)
            )
            came = int(context.clock.time() * 1000)
            bids, asks = (
                [SnapshotLevel(level.price, level.quantity) for level in side]
                for side in (reply.bids, reply.asks)
            )
            head = book.symbol, book.topic, came, limit, reply.last_update_id
            future.set_result(BookSnapshot(*head, bids, asks))
        except Exception as error:
            future.set_exception(error)

    if context.clock.loop:  # simulated time would not wait for a thread
        fetch()
    else:  # an executor would make the program wait, as it exits, for a request that nobody needs
        threading.Thread(target=fetch, name="binancekit-snapshot", daemon=True).start()
    return future
