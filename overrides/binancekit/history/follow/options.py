"""The keyword arguments of a followed series."""

from collections.abc import Set
from typing import Annotated, TypeAlias

from binancekit.history.query import ArchiveOptions
from binancekit.live.keywords import ConnectionOptions, QueueBytes, QueueSize, seconds_or_zero
from binancekit.live.options import Option

# Not `Iterable[str]`, which a single name would match too.
Symbols: TypeAlias = list[str] | tuple[str, ...] | Set[str]


class FollowOptions(ArchiveOptions, ConnectionOptions, total=False):
    patience: Annotated[
        float, Option(30.0, seconds_or_zero, "Seconds that live rows wait for REST's earlier ones.")
    ]
    queue_size: QueueSize
    queue_bytes: QueueBytes
