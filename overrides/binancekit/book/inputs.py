"""Snapshots and diffs, typed or raw, in the one form that a book takes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, Protocol

import msgspec

from binancekit.book.side import Quote
from binancekit.errors import DecodeError
from binancekit.streams.events import Gap
from binancekit.wire.decoding import as_bytes, parse_json, to_model
from binancekit_api.base import Unknown

_RAW = (str, bytes, bytearray, memoryview)


class PriceLevel(Protocol):
    @property
    def price(self) -> Decimal: ...
    @property
    def quantity(self) -> Decimal: ...


class DepthReply(Protocol):
    """The fields that every product's reply to `depth()` has."""

    last_update_id: int
    bids: Sequence[PriceLevel]
    asks: Sequence[PriceLevel]


class Diff(msgspec.Struct, gc=False):
    symbol: str = msgspec.field(name="s")
    first: int = msgspec.field(name="U")
    last: int = msgspec.field(name="u")
    bids: list[Quote] = msgspec.field(name="b")
    asks: list[Quote] = msgspec.field(name="a")
    previous: int | None = msgspec.field(name="pu", default=None)  # futures only
    time: Any = msgspec.field(name="E", default=None)  # an odd one must not cost the diff


class _Combined(msgspec.Struct, gc=False):
    data: Diff


class _Level(msgspec.Struct, array_like=True):
    price: Decimal
    quantity: Decimal


class _Snapshot(msgspec.Struct, rename="camel"):
    last_update_id: int
    bids: list[_Level]
    asks: list[_Level]
    symbol: str | None = None


class _Event(msgspec.Struct):
    symbol: str = msgspec.field(name="s")
    first_update_id: int = msgspec.field(name="U")
    last_update_id: int = msgspec.field(name="u")
    bids: list[_Level] = msgspec.field(name="b")
    asks: list[_Level] = msgspec.field(name="a")
    previous_update_id: int | None = msgspec.field(name="pu", default=None)
    event_time: Any = msgspec.field(name="E", default=None)


_decode_bare = msgspec.json.Decoder(Diff).decode
_decode_combined = msgspec.json.Decoder(_Combined).decode


def read_snapshot(snapshot: Any) -> tuple[str, int, list[Quote], list[Quote]]:
    """Return the symbol, which only COIN-M gives, the update id, the bids and the asks."""
    if isinstance(snapshot, _RAW):
        body = as_bytes(snapshot)
        snapshot = to_model(parse_json(body), _Snapshot, body)
    elif isinstance(snapshot, dict):
        snapshot = to_model(snapshot, _Snapshot)
    if hasattr(snapshot, "first_update_id") or not hasattr(snapshot, "last_update_id"):
        raise TypeError(f"a snapshot is a reply of depth(), not {type(snapshot).__name__}")
    symbol = getattr(snapshot, "symbol", None) or ""
    return symbol, snapshot.last_update_id, _quotes(snapshot.bids), _quotes(snapshot.asks)


def read_diff(event: object) -> Diff | None:
    """Return a depth event or its frame as a Diff, or None for a Gap."""
    try:
        if type(event) is bytes:
            combined = event.startswith(b'{"stream"')
        elif type(event) is str:
            combined = event.startswith('{"stream"')
        elif hasattr(event, "first_update_id"):
            return _diff_of(event)
        else:
            return _read_slowly(event)
        return _decode_combined(event).data if combined else _decode_bare(event)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        return _read_slowly(event)


def _read_slowly(event: Any) -> Diff | None:
    body = b""
    if isinstance(event, _RAW):
        body = as_bytes(event)
        event = parse_json(body)
        if not isinstance(event, dict):
            raise DecodeError("a depth event is a JSON object", body=body)
    if isinstance(event, dict):
        if "gap" in event:
            return None
        event = to_model(event.get("data", event), _Event, body)
    if isinstance(event, Gap):
        return None
    if isinstance(event, Unknown) and not isinstance(event.event_type, str):
        return _read_slowly(event.raw)  # it has lost its type, which a book does not need
    if not hasattr(event, "first_update_id"):
        raise TypeError(f"a book takes a DepthEvent or its frame, not {type(event).__name__}")
    return _diff_of(event)


def _diff_of(event: Any) -> Diff:
    return Diff(
        event.symbol,
        event.first_update_id,
        event.last_update_id,
        _quotes(event.bids),
        _quotes(event.asks),
        getattr(event, "previous_update_id", None),
        getattr(event, "event_time", None),
    )


def _quotes(levels: Iterable[PriceLevel]) -> list[Quote]:
    return [(str(level.price), str(level.quantity)) for level in levels]
