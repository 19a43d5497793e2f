"""The two forms that rows travel in, models and frames, as the splicer sees them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Protocol

if TYPE_CHECKING:
    from binancekit.archives.table import Table


class RowFormat(Protocol):
    """A chunk of rows can be sliced, and has a length."""

    def of(self, models: list[Any]) -> Any: ...

    def read(self, table: Table) -> Iterator[Any]: ...

    def select(self, chunk: Any, key: str, time: str, start: int, end: int) -> Any:
        """The rows with start <= time < end, sorted by key; equal keys keep their order."""

    def column(self, chunk: Any, name: str) -> Sequence[int]: ...

    def breaks(self, keys: Any, step: int | None) -> list[int]:
        """Where a key is not `step` past the one before; without a step, where it repeats."""


class ModelRows:
    def of(self, models: list[Any]) -> list[Any]:
        return models

    def read(self, table: Table) -> Iterator[list[Any]]:
        return ([row for _, row in table.parse(block)] for block in table.blocks())

    def select(self, chunk: list[Any], key: str, time: str, start: int, end: int) -> list[Any]:
        inside = (row for row in chunk if start <= getattr(row, time) < end)
        return sorted(inside, key=attrgetter(key))

    def column(self, chunk: list[Any], name: str) -> list[int]:
        return list(map(attrgetter(name), chunk))

    def breaks(self, keys: list[int], step: int | None) -> list[int]:
        rises = ((index, keys[index] - keys[index - 1]) for index in range(1, len(keys)))
        return [index for index, rise in rises if (rise != step if step else not rise)]
