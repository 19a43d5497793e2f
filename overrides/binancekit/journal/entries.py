"""The stored form of one call. A change here that old releases cannot read needs a new version."""

from __future__ import annotations

import zlib

import msgspec

from binancekit.journal.store import RETENTION_SECONDS, Swap
from binancekit.wire.encoding import Params

_KEYED, _UNKEYED = "key:", "call:"
_ATTEMPT_LENGTH = 32
_HEADER_LENGTH = _ATTEMPT_LENGTH + 8


class Accepted(msgspec.Struct, tag="accepted", omit_defaults=True):
    """The call, or one order of it, took effect."""

    model: str | None = None  # as JSON; absent where the entry's `body` is the whole result
    withheld: bool = False  # the reply held a secret, or never came
    overridden: bool = False  # a later call has set the same thing, so its effect is moot


class Refused(msgspec.Struct, tag="refused", omit_defaults=True):
    """The call, or one order of it, certainly had no effect."""

    message: str
    code: int | None = None
    status: int | None = None
    data: str = "null"  # as JSON
    retry_after: float | None = None
    text: str = ""  # as the error printed


class HalfReplaced(msgspec.Struct, tag="half-replaced"):
    """One leg of a cancel-and-replace took effect."""

    error: Refused
    canceled: Accepted | Refused | None
    placed: Accepted | Refused | None


class Released(msgspec.Struct, tag="released"):
    """The caller gave up on learning what happened."""


Fate = Accepted | Refused | HalfReplaced | Released


class Entry(msgspec.Struct, omit_defaults=True):
    attempt: str  # random, and so tells this use of a key from a later one
    operation: str
    fingerprint: str
    orders: list[Params]  # one for each order of a batch, or else just one
    fates: list[Fate | None]  # None while that order is in doubt
    fresh_ids: list[str]
    sent_at: int  # the timestamp that the request was signed with
    uncertainty: int
    timeout: float
    key: str | None = None
    sending: bool = True  # its sender has not reported back, and may have died
    connection_lost: bool = True
    status: int = 0
    body: str = ""
    origin: tuple[str, str] | None = None  # the address, and the API key's fingerprint

    @property
    def name(self) -> str:
        return _UNKEYED + self.attempt if self.key is None else name_of_key(self.key)

    @property
    def in_doubt(self) -> bool:
        return any(fate is None for fate in self.fates)

    def encode(self) -> bytes:
        """The attempt, a checksum and JSON. A store can so compare attempts without parsing."""
        body = msgspec.json.encode(self)
        return b"%s%08x%s" % (self.attempt.encode(), zlib.crc32(body), body)

    def replacing(self, start: bytes | None, *, or_absent: bool = False, now: int = 0) -> Swap:
        """The swap that stores this entry, or that drops it if nothing more needs it.

        A key is kept from its timestamp, or from `now` if that is later.
        """
        if self.in_doubt:
            return Swap(self.name, self.encode(), start, or_absent, in_doubt=True)
        had_effect = any(isinstance(fate, Accepted | HalfReplaced) for fate in self.fates)
        if self.key is not None and had_effect:
            expires = max(self.sent_at, now) // 1000 + RETENTION_SECONDS
            return Swap(self.name, self.encode(), start, or_absent, expires=expires)
        return Swap(self.name, None, start, durable=self.key is not None)


def name_of_key(key: str) -> str:
    return _KEYED + key


def decode_entry(stored: bytes) -> Entry | None:
    """The entry, or None if it is damaged."""
    body = stored[_HEADER_LENGTH:]
    if stored[_ATTEMPT_LENGTH:_HEADER_LENGTH] != b"%08x" % zlib.crc32(body):
        return None
    try:
        return msgspec.json.decode(body, type=Entry)
    except msgspec.DecodeError:
        return None
