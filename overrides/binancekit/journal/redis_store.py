"""Keeps a journal in Redis, for several machines."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from binancekit.hooks import log
from binancekit.journal.store import (
    FORMAT_VERSION,
    SWEPT_PER_KEY,
    ListInDoubt,
    LoadBookmark,
    Read,
    Request,
    SaveBookmark,
    Store,
    StoreFailure,
    Swap,
    unknown_format,
)
from binancekit.support.extras import require
from binancekit.support.redis_address import RedisAddress, cause_of

if TYPE_CHECKING:
    from redis import Redis

_PREFIX = "{binancekit}:journal:"
_MARK = f"{_PREFIX}format"
_SOCKET_SECONDS = 2.5
_EMPTIED = "it has lost its contents since this client first used it"
# Every script first checks the mark, which a server that has lost its data no longer holds.
_CHECK = f"if redis.call('GET', KEYS[1]) ~= ARGV[1] then return redis.error_reply('{_EMPTIED}') end"
# An entry in doubt is a field of one hash, KEYS[2]. A settled one has its own key, KEYS[3].
_FIND = "local stored = redis.call('HGET', KEYS[2], ARGV[2]) or redis.call('GET', KEYS[3])"
_READ = f"{_CHECK} {_FIND} return stored"
# Redis would expire keys by its own clock, which may be wrong. So the hash KEYS[4] is a queue:
# each place in it has an expiry and a key, and each key has its latest place.
_SWAP = f"""{_CHECK} {_FIND}
local value, start, if_absent, expires = ARGV[3], ARGV[4], ARGV[5] == '1', ARGV[6]
if stored then
  if start == '' or string.sub(stored, 1, #start) ~= start then return 0 end
elseif not if_absent then
  return 0
end
if value ~= '' and expires == '' then
  redis.call('HSET', KEYS[2], ARGV[2], value)
  redis.call('DEL', KEYS[3])
  return 1
elseif value == '' then
  redis.call('DEL', KEYS[3])
else
  redis.call('SET', KEYS[3], value)
  local place = redis.call('HINCRBY', KEYS[4], 'added', 1)
  redis.call('HSET', KEYS[4], place, expires .. ' ' .. KEYS[3], KEYS[3], place)
end
redis.call('HDEL', KEYS[2], ARGV[2])
for _ = 1, {SWEPT_PER_KEY} do
  local place = (redis.call('HGET', KEYS[4], 'dropped') or 0) + 1
  local due, key = string.match(redis.call('HGET', KEYS[4], place) or '', '^(%d+) (.*)$')
  if not due or tonumber(due) >= tonumber(ARGV[7]) then break end
  if tonumber(redis.call('HGET', KEYS[4], key)) == place then
    redis.call('DEL', key)
    redis.call('HDEL', KEYS[4], key)
  end
  redis.call('HDEL', KEYS[4], place)
  redis.call('HSET', KEYS[4], 'dropped', place)
end
return 1
"""
_READ_HASH = f"{_CHECK} return redis.call('HGETALL', KEYS[2])"
_UPDATE_HASH = f"""{_CHECK}
for i = 2, #ARGV, 3 do
  if ARGV[i + 1] == '1' then redis.call('HSET', KEYS[2], ARGV[i], ARGV[i + 2])
  else redis.call('HDEL', KEYS[2], ARGV[i]) end
end
"""


class RedisStore(Store):
    def __init__(self, url: str, scope: str) -> None:
        self._redis = require("redis", "redis")
        self._address = RedisAddress("journal", url, _SOCKET_SECONDS)
        self.location = self._address.location
        self._prefix = f"{_PREFIX}{scope}:"
        self._connections: dict[int, Redis] = {}  # by process, since a child needs its own
        self._mark: bytes | None = None

    def apply(self, requests: Sequence[Request]) -> list[object]:
        try:
            pipeline = self._connect().pipeline(transaction=False)
            for request in requests:
                script, keys, arguments = self._script_for(request)
                pipeline.eval(script, len(keys) + 1, _MARK, *keys, self._mark or b"", *arguments)
            replies = pipeline.execute(raise_on_error=False)
        except self._address.failures as error:
            raise StoreFailure(cause_of(error)) from None
        return [_answer(request, reply) for request, reply in zip(requests, replies, strict=True)]

    def close(self) -> None:
        self._mark = None
        if connection := self._connections.pop(os.getpid(), None):
            connection.close()

    def _connect(self) -> Redis:
        redis = self._redis
        if os.getpid() not in self._connections:
            self._connections[os.getpid()] = self._address.connect()
        connection = self._connections[os.getpid()]
        if self._mark is None:
            self._mark = _read_mark(connection)
            with suppress(redis.ResponseError):  # a hosted server may not allow INFO
                self._warn_if_forgetful(connection.info())
        return connection

    def _warn_if_forgetful(self, info: Any) -> None:
        evicts = info.get("maxmemory") and info.get("maxmemory_policy") != "noeviction"
        if evicts or not info.get("aof_enabled"):
            log.warning(
                "the journal at %s can lose entries: give Redis 'appendonly yes', "
                "'appendfsync always' and 'maxmemory-policy noeviction'",
                self.location,
            )

    def _script_for(self, request: Request) -> tuple[str, list[str], list[str | bytes | int]]:
        in_doubt = f"{self._prefix}in-doubt"
        if isinstance(request, ListInDoubt):
            return _READ_HASH, [in_doubt], []
        if isinstance(request, LoadBookmark | SaveBookmark):
            keys = [f"{self._prefix}bookmark:{request.name}"]
            if isinstance(request, LoadBookmark):
                return _READ_HASH, keys, []
            arguments: list[str | bytes | int] = []
            for field, value in request.values.items():
                arguments += [field, int(value is not None), value or ""]
            return _UPDATE_HASH, keys, arguments
        keys = [in_doubt, f"{self._prefix}settled:{request.name}"]
        if isinstance(request, Read):
            return _READ, keys, [request.name]
        expected: list[bytes | int] = [request.if_starts_with or b"", int(request.if_absent)]
        ageing: list[str | int] = ["" if request.in_doubt else request.expires, request.now]
        keys.append(f"{self._prefix}expiries")
        return _SWAP, keys, [request.name, request.value or b"", *expected, *ageing]


def _read_mark(connection: Redis) -> bytes:
    """The format's version, and a random name for this life of the server's data."""
    mark = connection.get(_MARK)
    if mark is None:
        connection.set(_MARK, f"{FORMAT_VERSION}:{os.urandom(8).hex()}", nx=True)
        mark = connection.get(_MARK)
    if not isinstance(mark, bytes):
        raise StoreFailure("its replies are not bytes; leave decode_responses out of the URL")
    version = mark.partition(b":")[0].decode(errors="replace")
    if version != str(FORMAT_VERSION):
        raise unknown_format(version)
    return mark


def _answer(request: Request, reply: Any) -> object:
    if isinstance(reply, Exception):
        raise StoreFailure(cause_of(reply))
    if isinstance(request, ListInDoubt | LoadBookmark):
        fields = {name.decode(): value for name, value in zip(reply[::2], reply[1::2], strict=True)}
        if isinstance(request, ListInDoubt):
            return fields
        return {name: value.decode() for name, value in fields.items()}
    return bool(reply) if isinstance(request, Swap) else reply
