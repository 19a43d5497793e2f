"""Decodes a recorded frame, and names what else a reader may meet."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any

from binancekit.live.errors import StreamClosed as StreamClosed
from binancekit.streams.gaps import Gap as Gap
from binancekit.streams.gaps import GapReason as GapReason
from binancekit.streams.gaps import gap_between as gap_between
from binancekit.streams.gaps import read_gap as read_gap
from binancekit.wire.decoding import as_bytes
from binancekit.wire.drift import without_client

if TYPE_CHECKING:
    from binancekit.streams.decoding import Catalog


def decode_event(product: str, frame: str | bytes, *, strict: bool = False) -> Any:
    """Decode one frame of a product's streams, with no network.

    It takes a raw frame, a combined one, a WebSocket API event, or a recorded `Gap` or
    `BookSnapshot`. An all-market array gives a list, and an event type that the spec lacks gives
    `Unknown`. With `strict`, a missing or mistyped field is a DecodeError, and not None with a
    SchemaWarning.
    """
    return catalog(product).decode(as_bytes(frame), without_client(strict))


@cache
def catalog(product: str) -> Catalog:
    from binancekit.streams.decoding import load  # slow to import

    return load(product)
