"""What a journal asks of the place where it is kept."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import TypeAlias

from attrs import frozen

FORMAT_VERSION = 1
RETENTION_SECONDS = 30 * 86_400
SWEPT_PER_KEY = 8  # more than one, so that expired entries go faster than new ones come


@frozen
class Read:
    """Gives an entry's bytes, or None."""

    name: str


@frozen
class Swap:
    """Replaces an entry if it is as expected, and gives whether it did."""

    name: str
    value: bytes | None  # None deletes the entry
    if_starts_with: bytes | None = None
    if_absent: bool = False
    in_doubt: bool = False  # such an entry is listed, and never expires
    durable: bool = True  # false where losing the change to a power cut only restores a doubt
    # Epoch seconds by the exchange's clock, since this machine's or the store's may be far off.
    expires: int = 0
    now: int = 0  # if it is certain, some entries that have expired by then are dropped

    def applies_to(self, stored: bytes | None) -> bool:
        if stored is None:
            return self.if_absent
        return self.if_starts_with is not None and stored.startswith(self.if_starts_with)


@frozen
class ListInDoubt:
    """Gives the bytes of every entry that is in doubt, by name."""


@frozen
class LoadBookmark:
    """Gives a bookmark's fields."""

    name: str


@frozen
class SaveBookmark:
    name: str
    values: Mapping[str, str | None]  # None deletes a field


Request: TypeAlias = Read | Swap | ListInDoubt | LoadBookmark | SaveBookmark


class StoreFailure(Exception):
    """The store could not serve a request. A write may or may not have been made."""


class Store(ABC):
    """The entries and bookmarks of one account on one product. One thread at a time uses it."""

    location: str  # for messages, so it holds no password

    @abstractmethod
    def apply(self, requests: Sequence[Request]) -> list[object]:
        """Serve the requests in order, each atomically, or raise StoreFailure."""

    @abstractmethod
    def close(self) -> None:
        """Disconnect. A later request connects again."""


def unknown_format(version: object) -> StoreFailure:
    return StoreFailure(f"it has format {version}, which this release cannot read; upgrade")
