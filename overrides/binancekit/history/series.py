"""A range of history, to iterate over or to turn into a frame."""

from __future__ import annotations

import warnings
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import closing
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from binancekit.client import AsyncClient, Client
from binancekit.core.effects import Flow, Offload
from binancekit.errors import DataWarning
from binancekit.history.forms import Form, Models
from binancekit.history.query import Query
from binancekit.history.report import Hole, Report
from binancekit.history.splice import Splicer
from binancekit.history.times import MINUTE
from binancekit.history.walk import Batch, Walk, advance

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

    def __init__(self, client: Mode, query: Query) -> None:
        self._client: Mode = client
        self._query = query
        self.report = Report()
        """What the latest pass found wrong with the exchange's data."""

    @property
    def holes(self) -> list[Hole]:
        return self.report.holes

    def __iter__(self: Series[Row, Client]) -> Iterator[Row]:
        if not isinstance(self._client, Client):
            raise TypeError("this history is an asyncio client's: use `async for`")
        for rows in self._chunks(Models()):
            yield from rows
        self._warn()

    async def __aiter__(self: Series[Row, AsyncClient]) -> AsyncIterator[Row]:
        if not isinstance(self._client, AsyncClient):
            raise TypeError("this history is a blocking client's: use `for`")
        with closing(self._walk(Models())) as walk:
            while batch := await self._client._driver.run(advance(walk)):
                for row in batch.rows:
                    yield row
        self._warn()

    @overload
    def to_polars(self: Series[Row, Client], *, exact: bool = False) -> polars.DataFrame: ...
    @overload
    def to_polars(
        self: Series[Row, AsyncClient], *, exact: bool = False
    ) -> Awaitable[polars.DataFrame]: ...
    def to_polars(self, *, exact: bool = False) -> Any:
        """A Polars frame, with floats or, if `exact`, decimals."""
        return self._frame("polars", exact)

    @overload
    def to_pandas(self: Series[Row, Client], *, exact: bool = False) -> pandas.DataFrame: ...
    @overload
    def to_pandas(
        self: Series[Row, AsyncClient], *, exact: bool = False
    ) -> Awaitable[pandas.DataFrame]: ...
    def to_pandas(self, *, exact: bool = False) -> Any:
        """A pandas frame, with floats or, if `exact`, decimals."""
        return self._frame("pandas", exact)

    @overload
    def to_arrow(self: Series[Row, Client], *, exact: bool = False) -> pyarrow.Table: ...
    @overload
    def to_arrow(
        self: Series[Row, AsyncClient], *, exact: bool = False
    ) -> Awaitable[pyarrow.Table]: ...
    def to_arrow(self, *, exact: bool = False) -> Any:
        """An Arrow table, with floats or, if `exact`, decimals."""
        return self._frame("arrow", exact)

    def _frame(self, library: str, exact: bool) -> Any:
        from binancekit.frames import converter

        return self._client._driver.run(self._collect(converter(library), exact))

    def _collect(self, convert: Callable[[Any], Any], exact: bool) -> Flow[Any]:
        from binancekit.frames.columnar import Frames

        form, chunks = Frames(self._query.model, exact), []
        with closing(self._walk(form)) as walk:
            while batch := (yield from advance(walk)):
                chunks.append(batch.rows)
        self._warn(depth=6)
        return (yield Offload(lambda: convert(form.join(chunks))))

    def _chunks(self: Series[Row, Client], form: Form) -> Iterator[Any]:
        with closing(self._walk(form)) as walk:
            while batch := self._client._driver.run(advance(walk)):
                yield batch.rows

    def _walk(self, form: Form) -> Walk:
        query, self.report = self._query, Report()
        now = yield from query.now()
        if query.is_market_data:
            yield from Splicer(query, form, self.report, now).walk()
            return
        end = now + MINUTE if query.end is None else min(query.end, now + MINUTE)
        with closing(query.pages(query.start, end, now)) as pages:
            while page := (yield from advance(pages)):
                yield Batch(form.of(page.rows))

    def _warn(self, depth: int = 3) -> None:
        if self.report:
            subject = " ".join([self._query.name, *map(str, self._query.arguments.values())])
            warnings.warn(f"{subject}: {self.report}", DataWarning, stacklevel=depth)
