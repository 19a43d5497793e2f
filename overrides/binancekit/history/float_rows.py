"""Decodes a page of klines straight to floats, for a frame that wants no decimals."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from functools import cache
from typing import Any

import msgspec
from msgspec.structs import replace

from binancekit.core.effects import Flow
from binancekit.core.engine import Engine
from binancekit.core.replies import decode_reply
from binancekit.wire.non_numbers import spells_non_number
from binancekit_api.descriptors import Operation, Reply


def fetch_floats(
    engine: Engine, operation: Operation, model: type, arguments: Mapping[str, object]
) -> Flow[list[Any]]:
    """Rows with `model`'s fields. An unusual reply gives `model` itself, by the usual rules."""
    call = engine.prepare(_undecoded(operation), arguments)
    response, _ = yield from engine.flow(call)
    if not spells_non_number(response.body):
        with suppress(msgspec.DecodeError):
            return list(_decoder(model).decode(response.body))
    call.operation = operation
    rows: Any = decode_reply(call, response.body)
    return list(rows)


@cache
def _undecoded(operation: Operation) -> Operation:
    return replace(operation, replies=(Reply(msgspec.Raw),))


@cache
def _decoder(model: type) -> msgspec.json.Decoder[Any]:
    fields = [
        (field.name, float if field.type is Decimal else field.type)
        for field in msgspec.structs.fields(model)
    ]
    twin: Any = msgspec.defstruct(model.__name__, fields, array_like=True, gc=False)
    return msgspec.json.Decoder(list[twin], strict=False)  # it reads "1.5" as a number
