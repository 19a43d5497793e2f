"""Public replies that are kept for a few seconds. No I/O."""

from __future__ import annotations

from collections.abc import Hashable

from binancekit.core.effects import Response
from binancekit.gateway import bounds

_ENTRY_BYTES = bounds.BODY_BYTES  # the most that its key can take


class Cache:
    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[float, Response]] = {}  # the oldest first
        self._bytes = 0

    def get(self, key: Hashable, now: float) -> Response | None:
        entry = self._kept.get(key)
        return entry[1] if entry and now < entry[0] else None

    def put(self, key: Hashable, response: Response, now: float) -> None:
        if key in self._kept:
            self._drop(key)
        # The counts of used weight were true only of that moment.
        headers = {"content-type": response.headers["content-type"]}
        self._kept[key] = now + bounds.CACHE_SECONDS, Response(200, headers, response.body)
        self._bytes += len(response.body) + _ENTRY_BYTES
        for oldest, (expiry, _) in list(self._kept.items()):
            if now < expiry and self._bytes <= bounds.CACHE_BYTES:
                break
            self._drop(oldest)

    def _drop(self, key: Hashable) -> None:
        self._bytes -= len(self._kept.pop(key)[1].body) + _ENTRY_BYTES
