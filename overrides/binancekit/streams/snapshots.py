"""The line of a recording that holds a book's snapshot."""

from __future__ import annotations

from decimal import Decimal

import msgspec

from binancekit.streams.gaps import read_record
from binancekit_api.base import Timestamp

SNAPSHOT_FORMAT_VERSION = 1
_encode = msgspec.json.Encoder().encode


class SnapshotLevel(msgspec.Struct, array_like=True, frozen=True, gc=False):
    price: Decimal
    quantity: Decimal


class BookSnapshot(msgspec.Struct, frozen=True, rename="camel"):
    """A reply of `depth()`, to which the diffs of `topic` apply. `OrderBook` takes one.

    `limit` is what was asked for. `time` is when the reply came, in epoch milliseconds on the
    local clock.
    """

    symbol: str
    topic: str
    time: Timestamp
    limit: int
    last_update_id: int
    bids: list[SnapshotLevel]
    asks: list[SnapshotLevel]

    def to_json(self) -> bytes:
        """Return one line of JSON that `decode_event` reads back."""
        bids, asks = (
            [(format(level.price, "f"), format(level.quantity, "f")) for level in side]
            for side in (self.bids, self.asks)
        )
        return snapshot_line(msgspec.structs.replace(self, bids=[], asks=[]), bids, asks)


def snapshot_line(
    head: BookSnapshot, bids: list[tuple[str, str]], asks: list[tuple[str, str]]
) -> bytes:
    """The line of a snapshot whose levels are text already."""
    fields = msgspec.to_builtins(head) | {"bids": bids, "asks": asks}
    return _encode({"snapshot": fields, "version": SNAPSHOT_FORMAT_VERSION})


def read_recorded_snapshot(record: dict[str, object], frame: bytes) -> BookSnapshot:
    return read_record(record, frame, "snapshot", BookSnapshot, SNAPSHOT_FORMAT_VERSION, "snapshot")
