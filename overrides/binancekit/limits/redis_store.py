"""Shares budgets between machines, through Redis."""

from __future__ import annotations

import os
import time
from collections.abc import Sequence
from typing import Any

import msgspec

from binancekit.clock import Clock
from binancekit.limits.holds import Moment
from binancekit.limits.shared_store import (
    FORMAT_VERSION,
    Change,
    SharedStore,
    StoreUnavailable,
    decode_record,
)
from binancekit.support.redis_address import RedisAddress, cause_of

_PREFIX = f"{{binancekit}}:limits:v{FORMAT_VERSION}:"
_MODE_KEY = "{binancekit}:guard:mode"
_SOCKET_SECONDS = 0.5
_EXPIRY_SECONDS = 4 * 86_400  # outlasts the longest ban
_MAX_TRIES = 200
_GIVE_WAY_SECONDS = 0.005
_STORED, _CHANGED, _GIVE_WAY = range(3)
# Compare-and-set keeps the arithmetic in one place, the ledger, instead of a second copy in Lua.
# An urgent writer that loses sets the last key, and the others give way until it has won.
# ARGV has each record as last seen, each as wanted, the expiry, and whether this is urgent.
_SWAP = """
local count, turn, urgent = #KEYS - 1, KEYS[#KEYS], ARGV[#ARGV] == '1'
local reply = {0, 0, 0}
for i = 1, count do
  reply[3 + i] = redis.call('GET', KEYS[i]) or ''
  if reply[3 + i] ~= ARGV[i] then reply[1] = 1 end
end
if not urgent and redis.call('EXISTS', turn) == 1 then reply[1] = 2 end
if reply[1] == 0 then
  for i = 1, count do redis.call('SET', KEYS[i], ARGV[count + i], 'EX', ARGV[#ARGV - 1]) end
  if urgent then redis.call('DEL', turn) end
  reply = {0, 0, 0}
elseif urgent then
  redis.call('SET', turn, '', 'PX', 500)
end
local now = redis.pcall('TIME')
if now[1] then reply[2], reply[3] = now[1], now[2] end
return reply
"""


class RedisStore(SharedStore):
    is_remote = True

    def __init__(self, url: str, clock: Clock | None = None) -> None:
        self._address = RedisAddress("limits", url, _SOCKET_SECONDS)
        super().__init__(self._address.location, clock)
        self._failures: tuple[type[Exception], ...] = (*self._address.failures, msgspec.DecodeError)
        self._swap = self._new_script()
        self._modes: Any = None  # a client of its own, which any thread may use
        self._last_seen: dict[str, bytes] = {}
        # Machines cannot compare their monotonic clocks, so ours has a name of its own.
        self._clock_name = os.urandom(6).hex()
        self._server_lead: float | None = None  # how far Redis's clock is ahead of ours

    def moment(self, clock: Clock) -> Moment:
        steady = {self._clock_name: clock.monotonic() + clock.time_asleep()}
        if self._server_lead is not None:
            steady["redis"] = self._steady() + self._server_lead
        return Moment(clock.time(), steady)

    def after_fork(self) -> None:
        super().after_fork()
        self._swap = self._modes = None  # the connections, and their locks, are the parent's

    def read_mode(self) -> bytes | None:
        stored: bytes | None = self._command("GET", _MODE_KEY)
        return stored

    def write_mode(self, mode: bytes) -> None:
        self._command("SET", _MODE_KEY, mode)

    def _command(self, *words: str | bytes) -> Any:
        try:
            self._modes = self._modes or self._address.connect()
            return self._modes.execute_command(*words)
        except self._failures as error:
            raise StoreUnavailable(cause_of(error)) from None

    def _steady(self) -> float:
        return self._clock.monotonic() + self._clock.time_asleep()

    def _new_script(self) -> Any:
        return self._address.connect().register_script(_SWAP)

    def _transact(self, keys: Sequence[str], change: Change, urgent: bool) -> None:
        names = [_PREFIX + key for key in (*keys, "turn")]
        seen = [self._last_seen.get(key, b"") for key in keys]
        try:
            self._swap = self._swap or self._new_script()
            for _ in range(_MAX_TRIES):
                stored = [decode_record(raw) for raw in seen]
                wanted = [msgspec.json.encode(record) for record in change(stored)]
                arguments = [*seen, *wanted, _EXPIRY_SECONDS, int(urgent)]
                outcome, seconds, micros, *seen = self._swap(keys=names, args=arguments)
                if int(seconds):
                    self._server_lead = int(seconds) + int(micros) / 1e6 - self._steady()
                if outcome == _STORED:
                    self._last_seen.update(zip(keys, wanted, strict=True))
                    return
                if outcome == _GIVE_WAY:
                    time.sleep(_GIVE_WAY_SECONDS)
        except self._failures as error:
            raise StoreUnavailable(cause_of(error)) from None
        raise StoreUnavailable("too many writers")
