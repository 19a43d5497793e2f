"""The REST reads that the state machine asks for, and the flows that make them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from math import inf
from typing import Any, Literal

from attrs import frozen

from binancekit.account.models import OrderKey
from binancekit.account.rows import Row, RowReader
from binancekit.account.sources import Sources
from binancekit.core.effects import Flow
from binancekit.errors import ApiError, HistoryUnavailable
from binancekit_api.descriptors import Operation

NO_SUCH_SYMBOL = -1121
_NO_SUCH_ORDER = -2013
# The exchange's clock may be this far ahead of our estimate, at the edge of what it keeps.
_RETENTION_MARGIN_MS = 60_000

Ask = Callable[[Operation, Mapping[str, object]], Flow[Any]]


@frozen(eq=False)
class Read:
    """A part of a round, or a question about one order: its state, or its fills."""

    purpose: Literal["round", "order", "fills"]
    reader: RowReader
    symbol: str | None = None
    order: OrderKey | None = None
    since: int = 0  # for trades and activity, in the exchange's milliseconds


def perform(read: Read, sources: Sources, ask: Ask, now: int) -> Flow[list[Any]]:
    """Return the models that a read finds. `now` is the exchange's time."""
    reader, key = read.reader, read.order
    operation = sources.operation(reader)
    arguments = reader.arguments(read.symbol, key.order_id if key else None)
    if read.purpose == "order":
        assert key is not None
        found = yield from _look_up(key, sources, ask)
        return [found[0].build(found[1])] if found else []
    if read.purpose == "fills" and reader.takes("$orderId"):
        rows = yield from _pages(reader, operation, ask, arguments, {})
    elif key is not None and "created" in sources.lookups(key)[0].feed.fields:
        # These trades cannot be asked for by order, so read those of the order's lifetime.
        found = yield from _look_up(key, sources, ask)
        if found is None:
            return []
        start, end = found[1]["created"] or read.since, found[1]["update_time"]
        rows = yield from _since(reader, operation, ask, arguments, start, now, end)
        rows = [row for row in rows if row["order_id"] == key.order_id]
    elif reader.feed.gives in ("fills", "activity"):
        rows = yield from _since(reader, operation, ask, arguments, read.since, now)
    else:
        rows = reader.rows((yield from ask(operation, arguments)))
    return [reader.build(reader.check(row)) for row in rows]


def _look_up(key: OrderKey, sources: Sources, ask: Ask) -> Flow[tuple[RowReader, Row] | None]:
    """Try each look-up in turn. One's refusal, in whatever words, does not stop the next."""
    refusal = None
    for reader in sources.lookups(key):
        try:
            arguments = reader.arguments(key.symbol, key.order_id)
            reply = yield from ask(sources.operation(reader), arguments)
        except ApiError as error:
            if error.code != _NO_SUCH_ORDER:
                refusal = refusal or error
        else:
            for row in map(reader.check, reader.rows(reply)):
                if row["order_id"] == key.order_id:
                    return reader, row
    if refusal is not None:
        raise refusal
    return None


def oldest_kept(operation: Operation, now: int) -> int:
    retention = operation.paging and operation.paging.retention_ms
    return now - retention + _RETENTION_MARGIN_MS if retention else 0


def _since(
    reader: RowReader,
    operation: Operation,
    ask: Ask,
    arguments: Mapping[str, object],
    start: int,
    now: int,
    enough: float = inf,
) -> Flow[list[Row]]:
    """Every row from `start` on, or at least up to the time `enough`.

    The last window has no end, so that our clock cannot cut it.
    """
    assert operation.paging is not None
    window, rows = operation.paging.window_ms, []
    start = max(start, oldest_kept(operation, now))
    while window and start + window // 2 < now:
        span = {"startTime": start, "endTime": start + window - 1}
        rows += yield from _pages(reader, operation, ask, arguments, span)
        if span["endTime"] >= enough:
            return rows
        start = min(start + window, now - window // 2)
    return rows + (yield from _pages(reader, operation, ask, arguments, {"startTime": start}))


def _pages(
    reader: RowReader,
    operation: Operation,
    ask: Ask,
    arguments: Mapping[str, object],
    span: Mapping[str, int],
) -> Flow[list[Row]]:
    """Pages overlap by a row, since one id or time may span two. The caller drops repeats."""
    paging = operation.paging
    assert paging is not None
    place, rows = dict(span), []
    while True:
        reply = yield from ask(operation, {**arguments, **place, "limit": paging.max_rows})
        page = [reader.check(row) for row in reader.rows(reply)]
        rows += page
        if len(page) < paging.max_rows:
            return rows
        last = max(row["time"] for row in page)
        if last > span.get("endTime", last):
            return rows
        if not paging.cursor or reader.feed.gives != "fills":
            following = {**span, "startTime": last}
        elif place:
            following = {paging.cursor: max(row.get("cursor") or row["trade_id"] for row in page)}
        else:  # with no starting point, a full page holds the newest rows
            following, rows = {paging.cursor: 0}, []
        if following == place:
            raise HistoryUnavailable(f"{operation.name} has more rows at {last} than a page holds")
        place = following
