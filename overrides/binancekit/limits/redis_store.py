"""Shares budgets between machines, through Redis."""

from __future__ import annotations

from collections.abc import Callable
from urllib.parse import urlsplit

import msgspec

from binancekit.clock import Clock
from binancekit.extras import require
from binancekit.limits.ledger import Record
from binancekit.limits.stores import (
    FORMAT_VERSION,
    Keys,
    SharedStore,
    StoreUnavailable,
    decode_record,
)

_SOCKET_SECONDS = 0.5
_EXPIRY_SECONDS = 4 * 86_400  # outlasts the longest ban
_MAX_TRIES = 200
# Compare-and-set keeps the arithmetic in one place, the ledger, instead of a second copy in Lua.
_SWAP = """
local ip, account = redis.call('GET', KEYS[1]) or '', redis.call('GET', KEYS[2]) or ''
if ip ~= ARGV[1] or account ~= ARGV[2] then return {ip, account} end
redis.call('SET', KEYS[1], ARGV[3], 'EX', ARGV[5])
redis.call('SET', KEYS[2], ARGV[4], 'EX', ARGV[5])
return {}
"""


class RedisStore(SharedStore):
    def __init__(self, url: str, clock: Clock | None = None) -> None:
        redis = require("redis", "redis")
        parts = urlsplit(url)
        super().__init__(f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}", clock)
        self._failures = (redis.RedisError, OSError, msgspec.DecodeError)
        connection = redis.Redis.from_url(
            url,
            socket_timeout=_SOCKET_SECONDS,
            socket_connect_timeout=_SOCKET_SECONDS,
            retry=redis.retry.Retry(redis.backoff.NoBackoff(), 0),
        )
        self._swap = connection.register_script(_SWAP)
        self._last_seen: dict[str, bytes] = {}

    def _transact(self, keys: Keys, change: Callable[[list[Record | None]], list[Record]]) -> None:
        names = [f"{{binancekit}}:limits:v{FORMAT_VERSION}:{key}" for key in keys]
        seen = [self._last_seen.get(key, b"") for key in keys]
        try:
            for _ in range(_MAX_TRIES):
                stored = [decode_record(raw) for raw in seen]
                wanted = [msgspec.json.encode(record) for record in change(stored)]
                seen = self._swap(keys=names, args=[*seen, *wanted, _EXPIRY_SECONDS])
                if not seen:
                    self._last_seen.update(zip(keys, wanted, strict=True))
                    return
        except self._failures as error:
            raise StoreUnavailable(str(error)) from None
        raise StoreUnavailable("too many writers")
