"""A range of history, to iterate over or to turn into a frame."""

from __future__ import annotations

import warnings
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import closing
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from binancekit._context import AsyncContext, BlockingContext
from binancekit.client import AsyncClient, Client
from binancekit.core.drivers import Driver
from binancekit.core.effects import Flow, Offload
from binancekit.errors import DataWarning
from binancekit.history.batches import Batch, BatchFlow, next_batch
from binancekit.history.merge import SourceMerger
from binancekit.history.periodic import PERIODIC
from binancekit.history.query import Query
from binancekit.history.report import Hole, Report
from binancekit.history.row_formats import Chunk, ModelRows, RowFormat
from binancekit.wire.times import MINUTE, show

if TYPE_CHECKING:
    import pandas
    import polars
    import pyarrow

Row = TypeVar("Row", covariant=True)
Mode = TypeVar("Mode", Client, AsyncClient)


class Series(Generic[Row, Mode]):
    """Rows with start <= time < end, oldest first. Each pass over it asks the exchange anew.

    With an asyncio client, use `async for`, and await the `to_...` methods.
    """

    def __init__(self, query: Query) -> None:
        self._context = query.context
        self._query = query
        self.report = Report()
        """What the latest pass found wrong with the exchange's data."""

    def __repr__(self) -> str:
        found = f": {self.report}" if self.report else ""
        return f"<Series {self._context.product} {subject_of(self._query)}, {self._span()}{found}>"

    @property
    def holes(self) -> list[Hole]:
        return self.report.holes

    def __iter__(self: Series[Row, Client]) -> Iterator[Row]:
        if not isinstance(self._context, BlockingContext):
            raise TypeError("this history is an asyncio client's: use `async for`")
        for rows in read_chunks(self._context.driver, self._batches(ModelRows())):
            yield from rows
        self._warn()

    async def __aiter__(self: Series[Row, AsyncClient]) -> AsyncIterator[Row]:
        if not isinstance(self._context, AsyncContext):
            raise TypeError("this history is a blocking client's: use `for`")
        with closing(self._batches(ModelRows())) as batches:
            while batch := await self._context.driver.run(next_batch(batches)):
                for row in batch.rows:
                    yield row
        self._warn()

    @overload
    def to_polars(self: Series[Row, Client], *, exact: bool = False) -> polars.DataFrame: ...
    @overload
    def to_polars(
        self: Series[Row, AsyncClient], *, exact: bool = False
    ) -> Awaitable[polars.DataFrame]: ...
    def to_polars(self, *, exact: bool = False) -> object:
        """A Polars frame, with floats or, if `exact`, decimals."""
        return self._frame("polars", exact)

    @overload
    def to_pandas(self: Series[Row, Client], *, exact: bool = False) -> pandas.DataFrame: ...
    @overload
    def to_pandas(
        self: Series[Row, AsyncClient], *, exact: bool = False
    ) -> Awaitable[pandas.DataFrame]: ...
    def to_pandas(self, *, exact: bool = False) -> object:
        """A pandas frame, with floats or, if `exact`, decimals."""
        return self._frame("pandas", exact)

    @overload
    def to_arrow(self: Series[Row, Client], *, exact: bool = False) -> pyarrow.Table: ...
    @overload
    def to_arrow(
        self: Series[Row, AsyncClient], *, exact: bool = False
    ) -> Awaitable[pyarrow.Table]: ...
    def to_arrow(self, *, exact: bool = False) -> object:
        """An Arrow table, with floats or, if `exact`, decimals."""
        return self._frame("arrow", exact)

    def _frame(self, library: str, exact: bool) -> object:
        from binancekit.frames import converter

        return self._context.driver.run(self._collect(converter(library), exact))

    def _collect(self, convert: Callable[[polars.DataFrame], object], exact: bool) -> Flow[object]:
        from binancekit.archives.columnar import FrameRows

        row_format, chunks = FrameRows(self._query.model, exact), []
        with closing(self._batches(row_format)) as batches:
            while batch := (yield from next_batch(batches)):
                chunks.append(batch.rows)
        self._warn(depth=6)
        return (yield Offload(lambda: convert(row_format.join(chunks))))

    def _batches(self, row_format: RowFormat[Chunk]) -> BatchFlow:
        self.report = Report()
        return read_range(self._query, row_format, self.report)

    def _warn(self, depth: int = 3) -> None:
        if self.report:
            message = f"{subject_of(self._query)}: {self.report}"
            warnings.warn(message, DataWarning, stacklevel=depth)

    def _span(self) -> str:
        end = self._query.end
        return f"{self._beginning()} to {'now' if end is None else show(end)}"

    def _beginning(self) -> str:
        return show(self._query.start)


def subject_of(query: Query) -> str:
    return " ".join([query.name, *map(str, query.arguments.values())])


def read_range(query: Query, row_format: RowFormat[Chunk], report: Report) -> BatchFlow:
    now = yield from query.now()
    if query.is_market_data:
        merger = PERIODIC.get(query.name, SourceMerger)
        yield from merger(query, row_format, report, now).batches()
        return
    end = now + MINUTE if query.end is None else min(query.end, now + MINUTE)
    with closing(query.pages(query.start, end, now)) as pages:
        while page := (yield from next_batch(pages)):
            yield Batch(row_format.of(page.rows))


def read_chunks(driver: Driver, batches: BatchFlow) -> Iterator[Any]:
    with closing(batches):
        while batch := driver.run(next_batch(batches)):
            yield batch.rows
