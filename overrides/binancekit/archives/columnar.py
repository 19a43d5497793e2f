"""Reads archive files into Polars frames, a block of lines at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import cast

import polars as pl
from msgspec import Struct

from binancekit.archives.cells import MICROS, MILLIS
from binancekit.archives.layout import ROUTINE_SKIP
from binancekit.archives.source import Block
from binancekit.archives.table import Table
from binancekit.frames.models import EXACT, PLACES, TIME, columns_for, frame_of
from binancekit_api.base import Timestamp

_BLOCK_BYTES = 8 << 20
_FITS_EXACTLY = rf"^-?[0-9]{{1,{38 - PLACES}}}(\.[0-9]{{1,{PLACES}}})?$"


class FrameRows:
    """The `RowFormat` whose chunks are Polars frames."""

    def __init__(self, model: type, exact: bool, block_bytes: int = _BLOCK_BYTES) -> None:
        self._model, self._exact, self._block_bytes = model, exact, block_bytes
        self.floats = not exact

    def of(self, models: list[Struct]) -> pl.DataFrame:
        return frame_of(models, self._exact, self._model)

    def join(self, chunks: list[pl.DataFrame]) -> pl.DataFrame:
        return pl.concat(chunks, rechunk=False) if chunks else self.of([])

    def read(self, table: Table) -> Iterator[pl.DataFrame]:
        for block in table.blocks(self._block_bytes):
            frame = None if table.decimal_comma else self._read_clean(table, block)
            # The row parser alone decides what an unusual block means, or what is wrong with it.
            yield self.of([row for _, row in table.parse(block)]) if frame is None else frame

    def select(
        self, chunk: pl.DataFrame, key: str, time: str, start: int, end: int
    ) -> pl.DataFrame:
        inside = chunk[time].to_physical().is_between(start, end, closed="left")
        chunk = chunk if inside.all() else chunk.filter(inside)
        return self.ordered(chunk, key)

    def ordered(self, chunk: pl.DataFrame, key: str) -> pl.DataFrame:
        return chunk if chunk[key].is_sorted() else chunk.sort(key, maintain_order=True)

    def same(self, one: pl.DataFrame, other: pl.DataFrame) -> bool:
        return one.equals(other)

    def column(self, chunk: pl.DataFrame, name: str) -> Sequence[int]:
        return cast(Sequence[int], chunk[name].to_physical())

    def breaks(self, keys: pl.Series, step: int | None) -> list[int]:
        rises = keys.diff()
        return (rises != step if step else ~rises.is_between(1, ROUTINE_SKIP)).arg_true().to_list()

    def _read_clean(self, table: Table, block: Block) -> pl.DataFrame | None:
        """Parse the block quickly, or return None if a line is not in the exchange's format."""
        number = pl.String if self._exact else pl.Float64
        types = {Decimal: number, int: pl.Int64, Timestamp: pl.Int64, bool: pl.Boolean}
        known = [field for field in table.fields if field.name in table.positions]
        if any(field.type not in (*types, str) for field in known):
            return None
        layout: list[tuple[str, type[pl.DataType]]] = [
            (f"_{index}", pl.String) for index in range(table.width)
        ]
        for field in known:
            layout[table.positions[field.name]] = field.name, types.get(field.type, pl.String)
        schema = dict(layout)
        try:
            frame = pl.read_csv(
                block.data,
                has_header=False,
                separator=table.separator,
                schema=schema,
                quote_char=None,
            )
        except pl.exceptions.PolarsError:
            return None
        if any(frame[field.name].has_nulls() for field in known):
            return None
        if table.symbol_at is not None and frame[:, table.symbol_at].ne_missing(table.symbol).any():
            return None
        columns = []
        for name, column in columns_for(self._model, self._exact).items():
            if name not in schema:
                columns.append(
                    pl.repeat(None, len(frame), dtype=column.dtype, eager=True).alias(name)
                )
            elif (checked := _checked(frame[name], column.dtype)) is not None:
                columns.append(checked)
            else:
                return None
        return pl.DataFrame(columns)


def _checked(cells: pl.Series, dtype: pl.DataType | type[pl.DataType]) -> pl.Series | None:
    if dtype == TIME:
        low, high = cast(int, cells.min() or 0), cast(int, cells.max() or 0)
        if low in MICROS and high in MICROS:
            return (cells // 1000).cast(TIME)
        return cells.cast(TIME) if low in MILLIS and high in MILLIS else None
    if dtype == EXACT:
        return cells.cast(EXACT) if cells.str.contains(_FITS_EXACTLY).all() else None
    return cells if dtype != pl.Float64 or cells.is_finite().all() else None
