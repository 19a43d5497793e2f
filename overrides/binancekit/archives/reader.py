"""`read_archive` reads a zip or CSV that the user already has."""

from __future__ import annotations

import os
import re
import warnings
from bisect import bisect_right
from collections.abc import Iterator
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, Literal, Self, TypeVar, overload

from binancekit.archives.layout import KEY_AND_TIME, PRODUCT_FOLDERS, shape_of
from binancekit.archives.table import Table
from binancekit.errors import ArchiveError, DataWarning
from binancekit.frames import converter
from binancekit_api.products import ArchiveProductName

if TYPE_CHECKING:
    import pandas
    import polars
    import pyarrow

    from binancekit_api.spot.models import Kline

Row = TypeVar("Row")


class Archive(Generic[Row]):
    """Yields a file's rows in its own order. `repeats` counts those dropped so far."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._key = KEY_AND_TIME[table.kind][0]
        self._rows = self._distinct()
        self.repeats = 0

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Row:
        return next(self._rows)

    def to_polars(self, *, exact: bool = False) -> polars.DataFrame:
        """The whole file as a Polars frame, with floats or, if `exact`, decimals."""
        frame: polars.DataFrame = self._frame("polars", exact)
        return frame

    def to_pandas(self, *, exact: bool = False) -> pandas.DataFrame:
        """The whole file as a pandas frame, with floats or, if `exact`, decimals."""
        frame: pandas.DataFrame = self._frame("pandas", exact)
        return frame

    def to_arrow(self, *, exact: bool = False) -> pyarrow.Table:
        """The whole file as an Arrow table, with floats or, if `exact`, decimals."""
        return self._frame("arrow", exact)

    def _frame(self, library: str, exact: bool) -> Any:
        convert = converter(library)
        from binancekit.archives.columnar import FrameRows

        row_format = FrameRows(self._table.model, exact)
        frame = row_format.join(list(row_format.read(self._table)))
        if frame[self._key].n_unique() < len(frame):
            distinct = frame.unique(maintain_order=True)
            if distinct[self._key].n_unique() < len(distinct):
                for _ in self._distinct():  # raises, with the lines that disagree
                    pass
            self.repeats, frame = len(frame) - len(distinct), distinct
            self._warn()
        return convert(frame)

    def _numbered(self) -> Iterator[tuple[int, Any]]:
        for block in self._table.blocks():
            yield from self._table.parse(block)

    def _distinct(self) -> Iterator[Row]:
        """Drop repeats. To save memory, keep only ranges of keys and reread a repeated row."""
        seen = _Spans()
        behind = self._numbered()
        self.repeats = 0
        for line, row in self._numbered():
            key = getattr(row, self._key)
            if seen.add(key, max(getattr(row, "close_time", key), key) + 1):
                yield row
                continue
            earlier = self._earlier_row(behind, key, line)
            if earlier is None:
                behind = self._numbered()
                earlier = self._earlier_row(behind, key, line)
            if earlier is None:
                yield row
            elif earlier[1] == row:
                self.repeats += 1
            else:
                cause = f"{self._key} {key} is on line {earlier[0]} too, with other values"
                raise self._table.error(cause, line)
        self._warn()

    def _earlier_row(
        self, rows: Iterator[tuple[int, object]], key: int, before: int
    ) -> tuple[int, object] | None:
        for line, row in rows:
            if line >= before:
                break
            if getattr(row, self._key) == key:
                return line, row
        return None

    def _warn(self) -> None:
        if self.repeats:
            message = f"{self._table.path.name}: {self.repeats} repeated row(s) dropped"
            warnings.warn(message, DataWarning, stacklevel=4)


class _Spans:
    """Sorted, half-open spans. An unbroken file needs one."""

    def __init__(self) -> None:
        self._spans: list[list[int]] = []

    def add(self, start: int, end: int) -> bool:
        """Add a span, and return False if `start` was already covered."""
        spans = self._spans
        index = bisect_right(spans, start, key=itemgetter(0))
        if index and start <= spans[index - 1][1]:
            covered = spans[index - 1][1]
            spans[index - 1][1] = max(covered, end)
            return start == covered
        if index < len(spans) and spans[index][0] <= end:
            spans[index][0] = start
        else:
            spans.insert(index, [start, end])
        return True


@overload
def read_archive(
    path: str | os.PathLike[str], kind: Literal["klines"], *, symbol: str | None = None
) -> Archive[Kline]: ...
@overload
def read_archive(
    path: str | os.PathLike[str],
    kind: str,
    *,
    product: ArchiveProductName | None = None,
    symbol: str | None = None,
) -> Archive[Any]: ...
def read_archive(
    path: str | os.PathLike[str],
    kind: str,
    *,
    product: ArchiveProductName | None = None,
    symbol: str | None = None,
) -> Archive[Any]:
    """Stream the models of a zip or CSV in the archive's layout, with no network.

    Args:
        path: The file.
        kind: "klines", "trades", "agg_trades", "funding_rate" or "metrics". Mark, index and
            premium klines are "klines".
        product: Whose models to yield. By default the file's name and columns decide.
        symbol: Whose rows to yield, where a `symbol` column names several.

    Raises:
        ArchiveError: The file is damaged or ambiguous; the message has the line and the cause.
    """
    kind = shape_of(re.sub(r"(?<=[a-z])[A-Z]", lambda found: f"_{found[0].lower()}", kind))
    if kind not in KEY_AND_TIME:
        raise ValueError(f"kind is {kind!r}; choose from {', '.join(KEY_AND_TIME)}")
    if product is not None and product not in PRODUCT_FOLDERS:
        raise ValueError(f"product is {product!r}; choose from {', '.join(PRODUCT_FOLDERS)}")
    file = Path(path)
    if not file.stat().st_size:
        raise ArchiveError(file.name, "the file is empty; was its download cut short?")
    return Archive(Table(file, kind, product, symbol and symbol.upper()))
