"""Turns the frames of one kind of event into a table, a block of lines at a time.

Polars parses the lines, but it coerces values of the wrong type in silence. So it is given only
lines that match their model's pattern, or that were written anew from the client's own decoding.
"""

from __future__ import annotations

import json
import re
from decimal import Decimal
from functools import cache
from typing import Any

import msgspec
import polars as pl
from attrs import frozen
from msgspec import inspect

from binancekit.frames.models import EXACT, PLACES, TIME, columns_for

_SIDES = {"bids": "bid", "asks": "ask"}
_FIRST_MICROSECONDS = 10**14
_WHOLE = r"-?[0-9]{1,18}"
_NUMBER = rf"-?[0-9]{{1,{38 - PLACES}}}(?:\.[0-9]{{1,{PLACES}}})?"
_TEXT = r'"[^"\\]*"'
_SCALAR = rf"(?:{_TEXT}|[-0-9.a-z]+)"
_PATTERNS: dict[Any, str] = {
    TIME: _WHOLE,
    pl.Int64: _WHOLE,
    pl.Boolean: "(?:true|false)",
    pl.Float64: r"-?[0-9.]+",
    pl.String: _TEXT,
    EXACT: f'"{_NUMBER}"',
}
_PARSED_AS: dict[Any, Any] = {TIME: pl.Int64, EXACT: pl.String}


@frozen
class _Field:
    name: str
    key: str
    required: bool
    dtype: Any  # of a plain value; EXACT stands for any amount
    model: Any  # of a nested value, or of a list's items
    is_list: bool


@cache
def _fields(model: Any) -> tuple[_Field, ...]:
    info, dtypes = inspect.type_info(model), columns_for(model, True)
    assert isinstance(info, inspect.StructType)
    fields = []
    for field in (field for field in info.fields if field.name in dtypes):
        dtype, nested = dtypes[field.name].dtype, _model_in(field.type)
        is_list = isinstance(dtype, pl.List)
        plain = dtype.inner if is_list else dtype
        fields.append(_Field(field.name, field.encode_name, field.required, plain, nested, is_list))
    return tuple(fields)


def _model_in(kind: inspect.Type) -> Any:
    match kind:
        case inspect.StructType(cls=model):
            return model
        case inspect.Metadata(type=inner) | inspect.ListType(item_type=inner):
            return _model_in(inner)
        case inspect.UnionType(types=types):
            return next(filter(None, map(_model_in, types)), None)
    return None


def _is_array(model: Any) -> bool:
    return bool(model.__struct_config__.array_like)


def _listed(item: str) -> str:
    return rf"\[(?:{item}(?:,{item})*)?\]"


def pattern_of(model: Any, sample: object, tag: str | None = None) -> str | None:
    """A regular expression for events with the keys of `sample`, in its order, rightly typed.

    None if the sample lacks a field or has a renamed one, which the client's decoder must judge.
    """
    fields = {field.key: field for field in _fields(model)}
    if _is_array(model):
        return rf"\[{','.join(_PATTERNS[field.dtype] for field in fields.values())}\]"
    if not isinstance(sample, dict) or any(
        f.required and k not in sample for k, f in fields.items()
    ):
        return None
    if any(key in sample for keys in getattr(model, "former_names", {}).values() for key in keys):
        return None
    members = []
    for key, value in sample.items():
        field, pattern = fields.get(key), None
        if field is None:
            pattern = _SCALAR
        elif field.name == "event_type" and tag:
            pattern = f'"{re.escape(tag)}"'
        elif field.model:
            inner = value[0] if field.is_list and isinstance(value, list) and value else value
            pattern = pattern_of(field.model, inner)
        else:
            pattern = _PATTERNS.get(field.dtype)
        if pattern is None or not key.isalnum():
            return None
        members.append(f'"{key}":{_listed(pattern) if field and field.is_list else pattern}')
    return rf"\{{{','.join(members)}\}}"


def frame_pattern(event: str, is_list: bool) -> str:
    data = _listed(event) if is_list else event
    return (
        rf'^\{{"stream":{_TEXT},"data":{data}(?:,"received":{_WHOLE})?(?:,"product":{_TEXT})?\}}$'
    )


def frame_text(topic: str, event: msgspec.Struct, received: int | None, exact: bool) -> str:
    """A decoded event, as a line that Polars cannot misread."""

    def spell(amount: Decimal) -> str:
        text = format(amount, "f")
        text = text.rstrip("0").rstrip(".") if "." in text else text
        if exact and not re.fullmatch(_NUMBER, text):
            raise ValueError(
                f"{amount} does not fit in 38 digits and {PLACES} places; omit --exact"
            )
        return text

    data = msgspec.to_builtins(event, builtin_types=(Decimal,))
    return json.dumps({"stream": topic, "data": data, "received": received}, default=spell)


def table_of(lines: pl.DataFrame, model: Any, is_list: bool, exact: bool) -> pl.DataFrame:
    """`lines` has the columns `line`, `topic` and `text`. The table keeps `line`, as its first."""
    event = _parsed_as(model)
    schema = pl.Struct({"received": pl.Int64, "data": pl.List(event) if is_list else event})
    frames = lines["text"].str.json_decode(schema).struct.unnest()
    frames = frames.hstack(lines.select("line", "topic"))
    if is_list:
        frames = frames.filter(pl.col("data").list.len() > 0).explode("data")
    data, amount = pl.col("data"), EXACT if exact else pl.Float64()
    columns = {"line": pl.col("line"), "received": _typed(pl.col("received"), TIME, amount)}
    columns |= _flat(model, data, amount)
    if any(field.name == "symbol" and not field.required for field in _fields(model)):
        # Spot's partial depth names its symbol only in its topic.
        named = pl.col("topic").str.extract("^([^!@]+)@").str.to_uppercase()
        columns["symbol"] = columns["symbol"].fill_null(named)
    if not has_levels(model):
        return frames.select(**columns)
    bids, asks = (data.struct.field(_key_of(model, side)) for side in _SIDES)
    events = frames.select(**columns | {"topic": pl.col("topic")})
    return _by_level(events, frames.select(bids=bids, asks=asks), amount)


def has_levels(model: Any) -> bool:
    return all(_key_of(model, side) for side in _SIDES)


def _key_of(model: Any, name: str) -> str:
    return next((field.key for field in _fields(model) if field.name == name), "")


def _by_level(events: pl.DataFrame, sides: pl.DataFrame, amount: Any) -> pl.DataFrame:
    """One row for each level. An event with none keeps one row, so that its ids are not lost."""
    sides, level = sides.with_row_index("event"), pl.col("level").list
    parts = [
        sides.select("event", side=pl.lit(name), level=pl.col(field))
        .filter(level.len() > 0)
        .explode("level")
        .select(
            "event", "side", price=level.get(0).cast(amount), quantity=level.get(1).cast(amount)
        )
        for field, name in _SIDES.items()
    ]
    bare = sides.filter(pl.col(side).list.len().fill_null(0) == 0 for side in _SIDES)
    levels = pl.concat([*parts, bare.select("event")], how="diagonal")
    levels = levels.sort("event", maintain_order=True)
    rows = events[levels["event"]]
    return rows.drop("topic").hstack(levels.drop("event")).with_columns(rows["topic"])


def _parsed_as(model: Any) -> Any:
    if _is_array(model):
        return pl.List(pl.String)
    members = {}
    for field in _fields(model):
        item = _parsed_as(field.model) if field.model else _PARSED_AS.get(field.dtype, field.dtype)
        members[field.key] = pl.List(item) if field.is_list else item
    return pl.Struct(members)


def _flat(model: Any, source: pl.Expr, amount: Any) -> dict[str, pl.Expr]:
    """A nested model's fields become columns too. One whose name is taken gets a prefix."""
    columns: dict[str, pl.Expr] = {}
    names = {field.name for field in _fields(model)}
    for field in _fields(model):
        value = source.struct.field(field.key)
        if field.name in _SIDES:
            continue
        if field.is_list:
            item = pl.element()
            typed = (
                pl.struct(v.alias(k) for k, v in _flat(field.model, item, amount).items())
                if field.model
                else _typed(item, field.dtype, amount)
            )
            columns[field.name] = value.list.eval(typed)
        elif field.model:
            for name, inner in _flat(field.model, value, amount).items():
                columns[f"{field.name}_{name}" if name in names else name] = inner
        else:
            columns[field.name] = _typed(value, field.dtype, amount)
    return columns


def _typed(value: pl.Expr, dtype: Any, amount: Any) -> pl.Expr:
    if dtype == TIME:  # the exchange writes 0 for never
        millis = pl.when(value >= _FIRST_MICROSECONDS).then(value // 1000).otherwise(value)
        return pl.when(value != 0).then(millis).cast(TIME)
    return value.cast(amount) if dtype == EXACT else value
