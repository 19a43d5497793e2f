"""Balances and positions, each as the exchange last stated it. No I/O."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from math import inf
from typing import Generic, TypeVar

from attrs import define
from msgspec.structs import replace

from binancekit.account.gaps import Clocks, lies_ahead
from binancekit.account.models import ZERO, Balance, Position
from binancekit.account.options import Timing

Held = TypeVar("Held", Balance, Position)
Key = tuple[str, ...]


@define
class _Entry(Generic[Held]):
    value: Held
    time: int = 0  # the exchange's, of the newest statement that had one
    heard_at: float = -inf  # when the stream last stated it
    changed_at: float = -inf  # when either the stream or a read last changed it
    is_inferred: bool = False  # it is empty only because a list lacked it
    disputed_at: float | None = None  # since when every read has disagreed with it


def key_of(value: Balance | Position) -> Key:
    if isinstance(value, Balance):
        return value.market, value.asset
    return value.market, value.symbol, value.side


def _amounts(value: Balance | Position) -> tuple[object, ...]:
    return (value.total, value.free) if isinstance(value, Balance) else (value.quantity,)


def emptied(value: Held) -> Held:
    if isinstance(value, Position):
        return replace(value, quantity=ZERO, entry_price=None)
    free, locked, borrowed = (
        None if part is None else ZERO for part in (value.free, value.locked, value.borrowed)
    )
    return Balance(value.asset, ZERO, free, locked, borrowed, value.market)


class Holdings(Generic[Held]):
    """`on_change` gets the old value, the new one, and its event's time, or None for a read."""

    def __init__(
        self, timing: Timing, clocks: Clocks, on_change: Callable[[Held, Held, int | None], None]
    ) -> None:
        self._timing = timing
        self._clocks = clocks
        self._on_change: Callable[[Held, Held, int | None], None] = on_change
        self._entries: dict[Key, _Entry[Held]] = {}

    def get(self, key: Key) -> Held | None:
        entry = self._entries.get(key)
        return None if entry is None else entry.value

    def time_of(self, key: Key) -> int:
        entry = self._entries.get(key)
        return 0 if entry is None else entry.time

    def all(self) -> list[Held]:
        return [entry.value for entry in self._entries.values()]

    def hear(self, value: Held, time: int | None, now: float) -> None:
        entry = self._entry(value)
        if time is None or not self._is_older(time, entry):
            entry.time, entry.heard_at = time or entry.time, now
            entry.changed_at, entry.is_inferred, entry.disputed_at = now, False, None
            self._set(entry, value, heard=entry.time)

    def compare(
        self,
        market: str,
        rows: Iterable[tuple[Held, int | None]],
        asked_at: float,
        *,
        is_heard: bool,
    ) -> bool:
        """Take a market's full list. Return False if some of it may be too old to believe.

        `is_heard` says that no event is missing. One list that lacks a holding is
        then not enough to empty it.
        """
        unlisted = {key: entry for key, entry in self._entries.items() if key[0] == market}
        believed = True
        for value, time in rows:
            unlisted.pop(key_of(value), None)
            believed &= self._take(self._entry(value), value, time, asked_at)
        for entry in unlisted.values():
            empty = emptied(entry.value)
            if entry.value == empty:
                entry.disputed_at = None
            elif is_heard and entry.disputed_at is None:
                entry.disputed_at, believed = asked_at, False
            else:
                believed &= self._take(entry, empty, None, asked_at)
                if entry.value == empty:
                    entry.time += 1  # so that one read which lags cannot bring it back
                    entry.is_inferred = True
        return believed

    def _take(self, entry: _Entry[Held], value: Held, time: int | None, asked_at: float) -> bool:
        timing, quiet_for = self._timing, asked_at - entry.heard_at
        agrees = _amounts(value) == _amounts(entry.value)
        if agrees or entry.disputed_at is None:
            entry.disputed_at = None if agrees else asked_at
        if time is None:
            may_be_old = quiet_for < timing.patience
        elif entry.is_inferred and entry.disputed_at is not None:
            is_new_dispute = asked_at - entry.disputed_at < timing.patience
            may_be_old = self._is_older(time, entry) and is_new_dispute
        else:
            is_recent = asked_at - entry.changed_at < timing.horizon
            may_be_old = is_recent and self._is_older(time, entry)
        if may_be_old or quiet_for < timing.lag:
            if (debt := getattr(value, "borrowed", None)) is not None:  # only reads tell a debt
                self._set(entry, replace(entry.value, borrowed=debt), heard=None)
            return agrees or quiet_for < timing.lag
        if value != entry.value:
            entry.changed_at = asked_at
        entry.time, entry.is_inferred, entry.disputed_at = time or entry.time, False, None
        self._set(entry, value, heard=None)
        return True

    def _is_older(self, time: int, entry: _Entry[Held]) -> bool:
        return time < entry.time and not lies_ahead(entry.time, self._clocks)

    def _entry(self, value: Held) -> _Entry[Held]:
        key = key_of(value)
        entry = self._entries.get(key)
        if entry is None:
            entry = self._entries[key] = _Entry(emptied(value))
        return entry

    def _set(self, entry: _Entry[Held], value: Held, *, heard: int | None) -> None:
        old = entry.value
        if heard is not None and (debt := getattr(old, "borrowed", None)) is not None:
            value = replace(value, borrowed=debt)
        if value != old:
            entry.value = value
            self._on_change(old, value, heard)
