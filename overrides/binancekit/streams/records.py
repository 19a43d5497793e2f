"""Tells hooks and the log of each connection's opening and end, and of each Gap."""

from __future__ import annotations

import asyncio
import itertools
from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from binancekit.hooks import StreamEvent, StreamKind, StreamRecord
from binancekit.support.redaction import redact

if TYPE_CHECKING:
    from binancekit.config.settings import Settings
    from binancekit.streams.gaps import Gap

_numbers = itertools.count(1)


class StreamLog:
    def __init__(self, settings: Settings, kind: StreamKind) -> None:
        self._settings, self._kind = settings, kind

    def opened(self, topics: Iterable[str]) -> int:
        """Returns the connection's number, which is unique in this process."""
        number = next(_numbers)
        self.report("opened", connection=number, topics=tuple(topics))
        return number

    def gap(self, gap: Gap) -> None:
        span = {"start": gap.start, "end": gap.end, "ongoing": gap.ongoing}
        self.report("gap", gap.detail, topics=gap.topics, reason=gap.reason, **span)

    def gap_soon(self, loop: asyncio.AbstractEventLoop | None, gap: Gap) -> None:
        """For a caller that holds a lock, under which no hook may run."""
        if loop is not None and self._settings.hooks.wants_reports:
            with suppress(RuntimeError):  # the loop has closed
                loop.call_soon_threadsafe(self.gap, gap)

    def report(self, event: StreamEvent, detail: str = "", **more: Any) -> None:
        settings = self._settings
        if settings.hooks.wants_reports:
            now, product = round(settings.clock.time() * 1000), settings.product.name
            record = StreamRecord(product, self._kind, now, event, detail=redact(detail), **more)
            settings.hooks.report(record)
