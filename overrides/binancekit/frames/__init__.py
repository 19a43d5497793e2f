"""Turns lists of models into Polars, pandas and Arrow frames, importing each on first use."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from binancekit.support.extras import require

if TYPE_CHECKING:
    import msgspec
    import pandas
    import polars
    import pyarrow

    Rows = Iterable[msgspec.Struct | tuple[object, ...]]
    Model = type[msgspec.Struct | tuple[object, ...]] | None

_WORTH_THREADS = 50_000  # rows
_REQUIRED_MODULES = {"polars": (), "arrow": ("pyarrow",), "pandas": ("pyarrow", "pandas")}


def converter(library: str) -> Callable[[polars.DataFrame], Any]:
    """Return a converter from Polars to `library`. A missing extra fails here, before a fetch."""
    for module in ("polars", *_REQUIRED_MODULES[library]):
        require(module, library)
    return {"polars": lambda frame: frame, "arrow": _as_arrow, "pandas": _as_pandas}[library]


def _as_arrow(frame: polars.DataFrame) -> pyarrow.Table:
    return frame.to_arrow()


def _as_pandas(frame: polars.DataFrame) -> object:
    import pandas
    import pyarrow

    table = frame.to_arrow()
    # Left alone, decimals would become objects, and ids beside a null would become floats.
    kept = {
        column.type
        for column in table.columns
        if pyarrow.types.is_decimal(column.type)
        or (column.null_count and column.type in (pyarrow.int64(), pyarrow.bool_()))
    }
    if not kept:
        return table.to_pandas(use_threads=len(frame) > _WORTH_THREADS)
    return table.to_pandas(types_mapper=lambda t: pandas.ArrowDtype(t) if t in kept else None)


def _convert(library: str, rows: Rows, exact: bool, model: Model) -> Any:
    convert = converter(library)
    from binancekit.frames.models import frame_of

    if hasattr(rows, "to_polars"):  # A history or an archive has a faster conversion of its own.
        return getattr(rows, f"to_{library}")(exact=exact)
    return convert(frame_of(rows, exact, model))


def to_polars(rows: Rows, *, exact: bool = False, model: Model = None) -> polars.DataFrame:
    """Make a column of each field. Times are UTC. Amounts are floats, or decimals if `exact`.

    `model`, such as `Kline`, gives an empty list its columns.
    """
    frame: polars.DataFrame = _convert("polars", rows, exact, model)
    return frame


def to_pandas(rows: Rows, *, exact: bool = False, model: Model = None) -> pandas.DataFrame:
    """As `to_polars`, for pandas. Exact columns are Arrow decimals."""
    frame: pandas.DataFrame = _convert("pandas", rows, exact, model)
    return frame


def to_arrow(rows: Rows, *, exact: bool = False, model: Model = None) -> pyarrow.Table:
    """As `to_polars`, for Arrow."""
    return _convert("arrow", rows, exact, model)
