"""Finds a page's rows inside a reply, and gives paging parameters an operation's own names."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, get_args

import msgspec

from binancekit_api.descriptors import Operation, Paging


def row_model(operation: Operation) -> type:
    assert operation.paging
    holder: Any = operation.replies[-1].type
    for key in _steps(operation.paging.rows):
        holder = _field(holder, key).type
        if type(None) in get_args(holder):
            holder = get_args(holder)[0]
    model: type = get_args(holder)[0]
    return model


def rows_of(paging: Paging, reply: object) -> list[Any]:
    """An envelope with no rows may leave its list out."""
    return _value_at(reply, paging.rows) or []


def total_of(paging: Paging, reply: object) -> int:
    """How many rows the reply says there are in all, or 0 if it does not say."""
    return (_value_at(reply, paging.total) or 0) if paging.total else 0


def admits_more(paging: Paging, reply: object) -> bool:
    """Whether the reply says that there are more rows than it holds."""
    is_flagged = bool(paging.more and _value_at(reply, paging.more))
    return is_flagged or total_of(paging, reply) > len(rows_of(paging, reply))


def renamed(paging: Paging, arguments: Mapping[str, int]) -> dict[str, int]:
    names = {"startTime": paging.start, "endTime": paging.end, "limit": paging.size}
    return {name: value for key, value in arguments.items() if (name := names.get(key, key))}


def _steps(path: str | None) -> list[str]:
    return path.split(".") if path else []


def _field(model: type, key: str) -> msgspec.structs.FieldInfo:
    return next(field for field in msgspec.structs.fields(model) if field.encode_name == key)


def _value_at(reply: Any, path: str | None) -> Any:
    for key in _steps(path):
        if reply is not None:
            reply = getattr(reply, _field(type(reply), key).name)
    return reply
