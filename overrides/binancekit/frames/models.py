"""Builds a Polars frame from models. The schema comes from their types, never their values."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from decimal import Decimal
from functools import cache, partial
from operator import attrgetter
from typing import Any

import msgspec
import polars as pl
from attrs import frozen
from msgspec import inspect

from binancekit.wire.times import parse_time

TIME = pl.Datetime("ms", "UTC")
PLACES = 18
EXACT = pl.Decimal(38, PLACES)
_UNUSED_FIELD = "unused"
_TEXT_TIMES = ("apply_time", "complete_time")


@frozen
class Column:
    """A column's type, and the function that prepares each value other than None for Polars."""

    dtype: Any
    convert: Callable[[Any], object] | None = None

    def cell(self, value: object) -> object:
        return value if value is None or self.convert is None else self.convert(value)

    def series(self, name: str, values: list[Any]) -> pl.Series:
        if self.convert is _time_or_never:  # a cast spares Polars a query to set the time zone
            return pl.Series(name, self._cells(values), pl.Int64).cast(self.dtype)
        return pl.Series(name, self._cells(values), self.dtype)

    def _cells(self, values: list[Any]) -> list[Any]:
        """The same as `cell` on each, without a Python call for each in the usual cases."""
        if self.convert is None or (self.convert is _time_or_never and all(values)):
            return values
        if self.convert is float:
            with suppress(TypeError):  # raised by a None
                return list(map(float, values))
        return list(map(self.cell, values))


def _time_or_never(time: int) -> int | None:
    return time or None  # the exchange writes 0 for never


def frame_of(rows: Iterable[object], exact: bool, model: type | None = None) -> pl.DataFrame:
    if isinstance(rows, msgspec.Struct) or _is_named_tuple(type(rows)):
        raise TypeError(f"a frame needs a list of models, not one {type(rows).__name__}")
    rows = list(rows)
    columns: dict[str, Column] = {}
    for kind in dict.fromkeys([*([model] if model else []), *map(type, rows)]):
        if not issubclass(kind, msgspec.Struct) and not _is_named_tuple(kind):
            raise TypeError(f"a frame needs a list of models, and this one holds {kind.__name__}")
        for name, column in columns_for(kind, exact).items():
            if columns.setdefault(name, column).dtype != column.dtype:
                raise TypeError(f"these models disagree on the type of {name}")
    return pl.DataFrame(
        [column.series(name, _values(rows, name)) for name, column in columns.items()]
    )


def _values(rows: list[object], name: str) -> list[Any]:
    try:
        return list(map(attrgetter(name), rows))
    except AttributeError:  # a mix of models
        return [getattr(row, name, None) for row in rows]


def _is_named_tuple(kind: type) -> bool:
    return issubclass(kind, tuple) and hasattr(kind, "_fields")


@cache
def columns_for(model: type, exact: bool) -> dict[str, Column]:
    info = inspect.type_info(model)
    assert isinstance(info, inspect.StructType | inspect.NamedTupleType)
    return {
        field.name: _column(field.name, field.type, exact)
        for field in info.fields
        if field.name != _UNUSED_FIELD
    }


def _column(name: str, kind: inspect.Type, exact: bool) -> Column:
    match kind:
        case inspect.Metadata(extra={"unit": "ms"}):
            return Column(TIME, _time_or_never)
        case inspect.Metadata(type=inner):
            return _column(name, inner, exact)
        case inspect.UnionType(types=types):
            real = [t for t in types if not isinstance(t, inspect.NoneType)]
            if len(real) == 1:
                return _column(name, real[0], exact)
        case inspect.DecimalType():
            return Column(EXACT, partial(_fit, name)) if exact else Column(pl.Float64, float)
        case inspect.BoolType():
            return Column(pl.Boolean)
        case inspect.IntType():
            return Column(pl.Int64)
        case inspect.FloatType():
            return Column(pl.Float64)
        case inspect.StrType() if name in _TEXT_TIMES:
            return Column(TIME, lambda text: parse_time(name, text) if text else None)
        case inspect.StrType() | inspect.EnumType() | inspect.LiteralType():
            return Column(pl.String, str)
        case inspect.ListType(item_type=item_type):
            item = _column(name, item_type, exact)
            return Column(pl.List(item.dtype), lambda items: list(map(item.cell, items)))
        case inspect.StructType(cls=model) if fields := columns_for(model, exact):
            return Column(
                pl.Struct({key: column.dtype for key, column in fields.items()}),
                lambda row: {key: c.cell(getattr(row, key)) for key, c in fields.items()},
            )
    return Column(pl.String, lambda value: msgspec.json.encode(value).decode())


def _fit(name: str, value: Decimal) -> Decimal:
    """Refuse a value that does not fit the column, since Polars would round it or store null."""
    whole, _, places = format(value, "f").partition(".")
    places = places.rstrip("0")
    if not value.is_finite() or len(places) > PLACES or len(whole.lstrip("-")) > 38 - PLACES:
        raise ValueError(
            f"{name} is {value}, which does not fit a decimal column of 38 digits and "
            f"{PLACES} places; leave out exact=True for floats"
        )
    return Decimal(f"{whole}.{places}")
