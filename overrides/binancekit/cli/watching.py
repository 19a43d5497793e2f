"""Reads a live source until a count or a time is reached."""

from __future__ import annotations

import math
import time
from collections.abc import Iterator
from typing import Annotated, Protocol, TypeVar

import typer

from binancekit.cli.exits import note

Count = Annotated[
    int | None,
    typer.Option(min=1, metavar="N", help="Stop after this many. Gaps and snapshots do not count."),
]
Seconds = Annotated[float | None, typer.Option(metavar="S", help="Stop after this long.")]

SUSPICIOUS_SILENCE = 10.0


Item = TypeVar("Item", covariant=True)


class Source(Protocol[Item]):
    def get(self, *, timeout: float) -> Item: ...


def watch(source: Source[Item], count: int | None, seconds: float | None) -> Iterator[Item]:
    """Yield what `source.get` gives."""
    from binancekit.config.settings import check_seconds
    from binancekit.streams.events import Gap

    if seconds is not None:
        check_seconds("--seconds", seconds)
    deadline = time.monotonic() + (seconds or math.inf)
    seen, warned = 0, False
    while seen != count and (left := deadline - time.monotonic()) > 0:
        try:
            item = source.get(timeout=min(left, SUSPICIOUS_SILENCE))
        except TimeoutError:
            if not (seen or warned):
                note("warning: nothing has come yet. A misspelt symbol's stream stays silent")
                warned = True
            continue
        seen += not isinstance(item, Gap)
        yield item
