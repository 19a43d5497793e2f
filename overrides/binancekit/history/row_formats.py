"""Lets `SourceMerger` handle lists of models and data frames in the same way."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Protocol, Self, TypeVar

from binancekit.archives.layout import ROUTINE_SKIP

if TYPE_CHECKING:
    from msgspec import Struct

    from binancekit.archives.table import Table


class Sliceable(Protocol):
    def __len__(self) -> int: ...

    def __getitem__(self, rows: slice, /) -> Self: ...


Chunk = TypeVar("Chunk", bound=Sliceable)


class RowFormat(Protocol[Chunk]):
    """Builds and inspects chunks, which are runs of rows in one format."""

    floats: bool
    """Whether amounts end up as floats, so that they need not be decimals on the way."""

    def of(self, models: list[Struct]) -> Chunk: ...

    def read(self, table: Table) -> Iterator[Chunk]: ...

    def select(self, chunk: Chunk, key: str, time: str, start: int, end: int) -> Chunk:
        """The rows with start <= time < end, sorted by key; equal keys keep their order."""

    def ordered(self, chunk: Chunk, key: str) -> Chunk:
        """The chunk itself if it is sorted by key, or else a sorted copy."""

    def same(self, one: Chunk, other: Chunk) -> bool: ...

    def column(self, chunk: Chunk, name: str) -> Sequence[int]: ...

    def breaks(self, keys: Any, step: int | None) -> list[int]:
        """Each index whose key is not `step` past the last; with no step, a repeat or a leap."""


class ModelRows:
    floats = False

    def of(self, models: list[Struct]) -> list[Struct]:
        return models

    def read(self, table: Table) -> Iterator[list[Struct]]:
        return ([row for _, row in table.parse(block)] for block in table.blocks())

    def select(
        self, chunk: list[Struct], key: str, time: str, start: int, end: int
    ) -> list[Struct]:
        inside = (row for row in chunk if start <= getattr(row, time) < end)
        return sorted(inside, key=attrgetter(key))

    def ordered(self, chunk: list[Struct], key: str) -> list[Struct]:
        keys = self.column(chunk, key)
        return chunk if keys == sorted(keys) else sorted(chunk, key=attrgetter(key))

    def same(self, one: list[Struct], other: list[Struct]) -> bool:
        return one == other

    def column(self, chunk: list[Struct], name: str) -> list[int]:
        return list(map(attrgetter(name), chunk))

    def breaks(self, keys: list[int], step: int | None) -> list[int]:
        rises = ((index, keys[index] - keys[index - 1]) for index in range(1, len(keys)))
        low, high = (step, step) if step else (1, ROUTINE_SKIP)
        return [index for index, rise in rises if not low <= rise <= high]
