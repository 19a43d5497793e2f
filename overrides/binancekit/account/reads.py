"""The REST reads that the state machine asks for, and the flows that make them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from math import inf
from typing import Any, Literal, NamedTuple

from attrs import define

from binancekit.account.models import OrderKey
from binancekit.account.pages import Crowd, Pages, oldest_kept
from binancekit.account.place import CursorKey, Mark
from binancekit.account.rows import Listed, Row, RowReader
from binancekit.account.setbacks import Subject
from binancekit.account.sources import Sources
from binancekit.core.effects import Flow
from binancekit.errors import ApiError, BinanceError
from binancekit.support.exact import exactly
from binancekit_api.common import CODES
from binancekit_api.descriptors import Operation

_DAY_MS = 86_400_000

Ask = Callable[[Operation, Mapping[str, object]], Flow[Any]]


class Sought(NamedTuple):
    """What is known of an order whose fills are asked for."""

    executed: Decimal
    created: int
    updated: int


@define(eq=False)
class Read:
    """A part of a round, or a question about one order: its state, or its fills."""

    purpose: Literal["round", "order", "fills"]
    reader: RowReader
    symbol: str | None = None
    asked_at: float = 0.0  # in monotonic seconds
    exchange_time: int = 0  # the same moment
    since: int = 0  # for trades and activity
    mark: Mark | None = None  # for a round's trades
    order: OrderKey | None = None
    sought: Sought | None = None
    is_stranger: Callable[[Any], bool] | None = None  # whether a fill is new, of an unknown order
    crowds: Sequence[Crowd] = ()  # these two are part of the answer
    orders: Sequence[Listed] = ()

    @property
    def subject(self) -> Subject:
        return self.reader, self.symbol

    @property
    def cursor(self) -> CursorKey:
        feed = self.reader.feed
        return CursorKey(feed.market, self.symbol or "", feed.is_allocation)


def perform(read: Read, sources: Sources, ask: Ask) -> Flow[list[Any]]:
    """Return the models that a read finds."""
    reader, key, operation = read.reader, read.order, sources.operation(read.reader)
    if key is not None and read.sought is not None:
        return (yield from _fills_of(key, read.sought, sources, ask, read.exchange_time))
    if key is not None:
        found = yield from _look_up(key, sources, ask)
        return [found[0].listed(found[1])] if found else []
    arguments = reader.arguments(read.symbol, None)
    if reader.feed.gives not in ("fills", "activity"):
        rows = map(reader.check, reader.rows((yield from ask(operation, arguments))))
        return list(map(reader.listed if reader.feed.gives == "orders" else reader.build, rows))
    pages = Pages(reader, operation, ask, arguments, read.exchange_time)
    if read.mark and _resumes_by_id(operation, read.mark) and pages.needs_windows(read.since):
        yield from pages.from_id(read.mark.last_id)
    else:
        yield from pages.since(read.since)
    read.crowds = pages.crowds
    read.orders = yield from _orders_behind(read, pages.rows, sources, ask)
    return list(map(reader.build, pages.rows))


def together(readers: Sequence[RowReader], sources: Sources, ask: Ask) -> Flow[list[list[Any]]]:
    """Each reader's models. Readers of one operation share its reply."""
    replies: dict[Operation, object] = {}
    for reader in readers:
        if (operation := sources.operation(reader)) not in replies:
            replies[operation] = yield from ask(operation, reader.arguments(None, None))
    return [
        [reader.build(reader.check(row)) for row in reader.rows(replies[sources.operation(reader)])]
        for reader in readers
    ]


def trail_of(operation: Operation, mark: Mark | None) -> float:
    """How far back a quiet symbol's trades are read again, at the cost of one request."""
    assert operation.paging is not None
    if mark and _resumes_by_id(operation, mark):
        return inf
    window = operation.paging.window_ms
    return window // 4 if window else _DAY_MS


def _resumes_by_id(operation: Operation, mark: Mark) -> bool:
    """Where trades expire, a request with no times may cover only the last window."""
    paging = operation.paging
    return bool(paging and paging.cursor and not paging.retention_ms) and mark.last_id >= 0


def _orders_behind(read: Read, rows: list[Row], sources: Sources, ask: Ask) -> Flow[list[Listed]]:
    """Trades lack their order's client id. The fills go on without it if a look-up fails."""
    if read.is_stranger is None:
        return []
    ids = (row["order_id"] for row in rows if read.is_stranger(read.reader.build(row)))
    orders = []
    with suppress(BinanceError):
        for order_id in dict.fromkeys(ids):
            key = OrderKey(read.reader.feed.market, read.symbol or "", order_id)
            if found := (yield from _look_up(key, sources, ask)):
                orders.append(found[0].listed(found[1]))
    return orders


def _fills_of(
    key: OrderKey, sought: Sought, sources: Sources, ask: Ask, now: int
) -> Flow[list[Any]]:
    """Ask in the cheapest way first, and stop once the fills add up to what was executed."""
    found: dict[tuple[bool, int], tuple[RowReader, Row]] = {}

    def keep(pages: Pages) -> None:
        for row in pages.rows:
            if row["order_id"] == key.order_id:
                found[pages.reader.feed.is_allocation, row["trade_id"]] = pages.reader, row

    @exactly
    def is_short() -> bool:
        return sum(abs(row["quantity"]) for _, row in found.values()) < sought.executed

    for reader in sources.fill_readers(key.market):
        operation, by_order = sources.operation(reader), reader.takes("$orderId")
        pages = Pages(reader, operation, ask, reader.arguments(key.symbol, key.order_id), now)
        if by_order and is_short():
            yield from pages.all()
            keep(pages)
        expires = oldest_kept(operation, now) > 0
        if is_short() and (not by_order or (expires and pages.needs_windows(sought.created))):
            # With no times the exchange lists only recent trades, so read the order's lifetime.
            order = yield from _look_up(key, sources, ask)
            created = (order and order[1].get("created")) or sought.created
            yield from pages.since(created, max(sought.updated, created))
            keep(pages)
    return [reader.build(row) for reader, row in found.values()]


def _look_up(key: OrderKey, sources: Sources, ask: Ask) -> Flow[tuple[RowReader, Row] | None]:
    """Try each look-up in turn. One's refusal, in whatever words, does not stop the next."""
    refusal = None
    for reader in sources.lookups(key):
        try:
            arguments = reader.arguments(key.symbol, key.order_id)
            reply = yield from ask(sources.operation(reader), arguments)
        except ApiError as error:
            if error.code not in CODES.no_such_order:
                refusal = refusal or error
        else:
            for row in map(reader.check, reader.rows(reply)):
                if row["order_id"] == key.order_id:
                    return reader, row
    if refusal is not None:
        raise refusal
    return None
