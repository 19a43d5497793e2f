"""The settings of a live book, and their defaults."""

from __future__ import annotations

from typing import TypedDict

from binancekit.streams.options import Options


class BookOptions(TypedDict, total=False):
    """The keyword arguments of `order_book()`. Times are in seconds."""

    limit: int
    speed: str | None
    update_levels: int
    ping_interval: float
    ping_timeout: float
    reconnect_delay: float
    max_reconnect_delay: float
    rotate_after: float
    rotation_overlap: float


def split_options(given: BookOptions) -> tuple[int, str | None, int, Options]:
    """Return the snapshots' limit, the stream's speed, an update's levels, and socket options."""
    known = BookOptions.__annotations__
    for name in given.keys() - known.keys():
        raise TypeError(f"unknown book option {name!r}; there are {', '.join(known)}")
    levels = given.get("update_levels", 20)
    if type(levels) is not int or levels < 1:
        raise ValueError(f"update_levels must be a whole number from 1, not {levels!r}")
    # A book looks current until a dead peer is found, so it pings sooner than a subscription.
    socket = {"ping_interval": 2.0, "ping_timeout": 5.0, "outage_notice": 0, **given}
    for name in ("limit", "speed", "update_levels"):
        socket.pop(name, None)
    return given.get("limit", 1000), given.get("speed", "100ms"), levels, Options.of(**socket)
