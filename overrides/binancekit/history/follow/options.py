"""The keyword arguments of a followed series."""

from __future__ import annotations

from collections.abc import Set
from typing import TypeAlias

from binancekit.history.query import ArchiveOptions
from binancekit.streams.options import ConnectionOptions

# Not `Iterable[str]`, which a single name would match too.
Symbols: TypeAlias = list[str] | tuple[str, ...] | Set[str]


class FollowOptions(ArchiveOptions, ConnectionOptions, total=False):
    patience: float
    """Seconds that live rows wait while REST fails to give those before them; 30 by default."""
    queue_size: int
    queue_bytes: int
