"""Shows what the client's own calls did to its orders, ahead of their events. No I/O."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal
from enum import Enum
from functools import cache
from typing import Any, get_args, get_type_hints

from msgspec.structs import asdict, replace

from binancekit.account.contents import Contents
from binancekit.account.models import ENDED, ZERO, LiveOrder, OrderKey
from binancekit.account.options import Timing
from binancekit.account.orders import Record
from binancekit.account.rows import Row, RowReader
from binancekit.account.sources import Sources
from binancekit.core.receipts import Receipt
from binancekit_api.feeds import Feed

_AMOUNTS = ("price", "stop_price", "quantity", "executed_quantity")
_WHOLE_NUMBERS = ("order_id", "update_time", "order_list_id", "created")
# What an accepted request says of its order, where the reply holds only ids.
_FROM_REQUEST = ("symbol", "side", "type", "price", "stop_price", "quantity", "position_side")


def _orders_in(reply: object, id_key: str, outer: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    """Each object that has an order's id, with the plain values of the objects around it."""
    if isinstance(reply, list):
        for item in reply:
            yield from _orders_in(item, id_key, outer)
    elif isinstance(reply, dict):
        plain = {**outer, **{k: v for k, v in reply.items() if not isinstance(v, dict | list)}}
        if id_key in reply:
            yield plain
        else:
            for inner in reply.values():
                yield from _orders_in(inner, id_key, plain)


def _row(keys: Mapping[str, tuple[str, ...]], given: Mapping[str, Any]) -> Row:
    row: Row = {}
    for name, choices in keys.items():
        value = next((given[key] for key in choices if given.get(key) not in (None, "")), None)
        if value is not None:
            if name in _AMOUNTS:
                value = Decimal(str(value))
            row[name] = int(value) if name in _WHOLE_NUMBERS else value
    return row


@cache
def _enums(model: Any, feed: Feed) -> dict[str, type[Enum]]:
    """The enums that a look-up gives, so that an order reads alike from every source."""
    hints = get_type_hints(model)
    return {
        name: kind
        for name, attribute in feed.fields.items()
        for kind in get_args(hints.get(attribute)) or [hints.get(attribute)]
        if isinstance(kind, type) and issubclass(kind, Enum)
    }


class OwnCalls:
    def __init__(self, sources: Sources, timing: Timing, contents: Contents) -> None:
        self._sources = sources
        self._timing = timing
        self._contents = contents

    def take(self, receipt: Receipt, now: float) -> None:
        reader = self._sources.lookup_after(receipt.operation)
        if reader is None or not reader.is_for(receipt.params):
            return
        keys = reader.feed.reply_keys
        rows: dict[int, Row] = {}
        for given in _orders_in(receipt.reply, keys["order_id"][0], {}):
            row = _row(keys, given)
            rows.setdefault(row["order_id"], {}).update(row)  # a list names its orders twice
        for row in rows.values():
            self._take_row(reader, receipt, row, now)
        if not rows and receipt.kind in ("sweep", "cancel"):
            for record in list(self._meant_by(reader, receipt)):
                self._contents.withdraw(record, now)

    def _take_row(self, reader: RowReader, receipt: Receipt, row: Row, now: float) -> None:
        contents, feed = self._contents, reader.feed
        asked = _row(feed.reply_keys, receipt.params)
        symbol = row.setdefault("symbol", asked.get("symbol") or self._symbol_of(reader, row))
        if symbol is None:
            return
        key = OrderKey(feed.market, symbol, row["order_id"], feed.algo)
        record = contents.orders.records.get(key)
        if record is not None and record.latest is not None:
            row = asdict(record.latest) | {"status": None} | row
        elif receipt.kind == "place" and row.get("order_list_id", -1) == -1:
            row = {name: asked[name] for name in _FROM_REQUEST if name in asked} | row
            row.setdefault("status", "NEW")  # every accepted order starts so
        if row.get("status") is None or "update_time" not in row:
            self._ask_about(key, receipt, now)
            return
        if row["status"] in ENDED:
            row["client_order_id"] = row.get("ended_client_order_id") or row.get("client_order_id")
        words = _enums(self._sources.operation(reader).replies[-1].type, reader.feed)
        row |= {name: kind(row[name]) for name, kind in words.items() if row.get(name)}
        order: LiveOrder = reader.build(row)
        is_first_sight = receipt.kind == "place" and not (record and record.shown)
        if order.executed_quantity and not order.ended and is_first_sight:
            # An order may not show more than its fills, and these come with their events.
            unfilled = replace(order, status=type(order.status)("NEW"), executed_quantity=ZERO)
            contents.take_order(unfilled, now, "reply")
        contents.take_order(order, now, "reply" if receipt.lookup is None else "read")
        if receipt.kind == "amend" and (doubt := contents.doubts.by_order.get(key)):
            doubt.due = now  # the new terms cannot show before the fills that came earlier

    def _ask_about(self, key: OrderKey, receipt: Receipt, now: float) -> None:
        contents = self._contents
        if key not in contents.orders.forgotten:
            record = contents.orders.record(key)
            if receipt.kind in ("sweep", "cancel"):
                contents.withdraw(record, now)
            contents.review(record, now, self._timing.lag, is_ours=True)

    def _symbol_of(self, reader: RowReader, row: Row) -> str | None:
        wanted = reader.feed.market, row["order_id"], reader.feed.algo
        keys = self._contents.orders.open
        return next((k.symbol for k in keys if (k.market, k.order_id, k.is_algo) == wanted), None)

    def _meant_by(self, reader: RowReader, receipt: Receipt) -> Iterator[Record]:
        """The orders that a cancel ended, when its reply names none."""
        feed, params, orders = reader.feed, receipt.params, self._contents.orders
        sweep, asked = receipt.operation.sweep, _row(feed.reply_keys, params)
        underlying = str(params[sweep.underlying]) if sweep and sweep.underlying else None
        for key, order in orders.open.items():
            record = orders.records[key]
            if underlying is not None:
                is_meant = underlying.startswith(key.symbol.partition("-")[0])
            elif sweep is not None:
                is_meant = key.symbol == asked.get("symbol")
            else:
                names = ("order_id", "client_order_id")
                is_meant = any(getattr(order, name) == asked.get(name, "") for name in names)
            is_in_time = min(record.created, record.known_since) <= receipt.sent_at
            if is_meant and is_in_time and (key.market, key.is_algo) == (feed.market, feed.algo):
                yield record
