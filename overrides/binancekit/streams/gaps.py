"""The `Gap` that stands for frames that are missing, and its line in a recording."""

from __future__ import annotations

from typing import Literal, TypeVar

import msgspec

from binancekit.errors import DecodeError

T = TypeVar("T")

GAP_FORMAT_VERSION = 1
GapReason = Literal[
    "disconnected",
    "overflow",
    "malformed",
    "expired",
    "out_of_sync",
    "skipped",
    "silent",
    "unexplained",
]


class Gap(msgspec.Struct, frozen=True):
    """Events of `topics` that were due from `start` to `end` may be missing.

    Times are epoch milliseconds on the local clock. While `ongoing`, the outage is not over, and
    another Gap with the same `start` will follow.

    An outage starts when the server was last known to be alive, or at the last event's own time if
    that is up to a minute earlier. If the two are further apart, as with a wrong clock, it starts a
    second earlier, to cover events under way. A frame that waited in a buffer is no sign of life.
    If the clock is set during an outage, the Gap widens to cover that.

    A `malformed` frame that names no stream gives a Gap for every topic of its connection. A stream
    with a fixed pace is `silent` if two events are 1.75 of its intervals apart, or more.

    On an account's stream, `topics` is `("user",)`. An `expired` Gap starts at the last event or
    renewal, and a `silent` one at the last event before the order. If reconnecting shows that the
    listen key had ended too, the last Gap is `expired`, and starts before the ongoing ones.
    """

    topics: tuple[str, ...]
    start: int
    end: int
    reason: GapReason
    detail: str = ""
    ongoing: bool = False

    def to_json(self) -> bytes:
        """Return one line of JSON that `decode_event` reads back."""
        return msgspec.json.encode({"gap": self, "version": GAP_FORMAT_VERSION})


def gap_between(
    topics: tuple[str, ...],
    start: float,
    end: float,
    reason: GapReason,
    detail: str = "",
    *,
    ongoing: bool = False,
) -> Gap:
    """Build a Gap from epoch seconds, rounding outwards."""
    first, last = sorted((start, end))  # the clock may have been set back
    return Gap(topics, int(first * 1000), int(last * 1000) + 1, reason, detail, ongoing)


def read_gap(record: dict[str, object], frame: bytes) -> Gap:
    return read_record(record, frame, "gap", Gap, GAP_FORMAT_VERSION, "Gap")


def read_record(
    record: dict[str, object], frame: bytes, key: str, model: type[T], version: int, noun: str
) -> T:
    """Read a line that we added to a recording. Errors call it by `noun`."""
    if record.get("version") != version:
        message = f"only version {version} of a recorded {noun} can be read"
        raise DecodeError(message, path="$.version", body=frame)
    try:
        return msgspec.convert(record[key], model)
    except msgspec.ValidationError as error:
        raise DecodeError(f"not a {noun}: {error}", path=f"$.{key}", body=frame) from None
