"""The lines of a recording: frames, gaps and snapshots, each one JSON object.

A frame is the exchange's own, with `received` added as its last key. The first line that a run
writes to a file also gets `product`. Neither needs a new version, since readers pass over keys
that they do not know, whereas a header would be a new kind of line to them.
"""

from __future__ import annotations

import json

import msgspec

from binancekit.streams.event_times import event_time
from binancekit.streams.events import Gap

STARTS = (b'{"stream"', b'{"gap"', b'{"snapshot"')


class _SnapshotHead(msgspec.Struct, gc=False):
    topic: str
    time: int


class Line(msgspec.Struct, gc=False):
    """What any line says about itself."""

    stream: str | None = None
    data: msgspec.Raw = msgspec.Raw()
    received: int | None = None
    gap: Gap | None = None
    snapshot: _SnapshotHead | None = None
    product: str | None = None
    binancekit_recording: int | None = None

    @property
    def topics(self) -> tuple[str, ...]:
        if self.gap:
            return self.gap.topics
        topic = self.snapshot.topic if self.snapshot else self.stream
        return (topic,) if topic else ()

    @property
    def time(self) -> int | None:
        """When the line's news came, in epoch milliseconds. An old frame may not tell."""
        if self.gap:
            return self.gap.end
        if self.snapshot:
            return self.snapshot.time
        return self.received or round((event_time(bytes(self.data)) or 0) * 1000) or None


_decode = msgspec.json.Decoder(Line).decode


def read_line(text: bytes | str) -> Line | None:
    """None if this is no line of a recording."""
    try:
        line = _decode(text)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        return None
    return line if line.topics or line.binancekit_recording else None


def with_key(document: bytes, key: str, value: int | str) -> bytes:
    """Add a last key to a JSON object, and leave its other bytes as they are."""
    return b'%b,"%b":%b}' % (document.rstrip()[:-1], key.encode(), json.dumps(value).encode())
