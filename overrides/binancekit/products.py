"""The list of products, and the decoding of their recorded replies."""

from __future__ import annotations

from typing import Any

from binancekit.support.registry import operations_of as operations_of
from binancekit.wire.decoding import as_bytes, decoder_for, parse_json, to_model
from binancekit.wire.drift import without_client
from binancekit.wire.replies import is_empty_list
from binancekit.wire.tolerant import union_of
from binancekit_api.products import PRODUCTS as PRODUCTS


def decode_response(
    product: str, operation: str, body: str | bytes, *, strict: bool = False
) -> Any:
    """Decode a recorded reply. `operation` is like "GET /api/v3/depth", or a method's name.

    With `strict`, a missing or mistyped field is a DecodeError, and not None with a SchemaWarning.
    """
    tolerance = without_client(strict)
    operations = operations_of(product)
    routes = {f"{op.method} {op.path}": op for op in operations.values()}
    found = operations.get(operation) or routes.get(operation.partition("?")[0])
    if found is None:
        raise ValueError(f"{product} has no operation {operation!r}")
    data = as_bytes(body)
    if is_empty_list(found, data):
        return []
    if len(found.replies) == 1:
        return decoder_for(found.replies[0].type)(data, tolerance)
    # The call's parameters are unknown here, so the reply's shape chooses among its types.
    any_reply = union_of([reply.type for reply in found.replies])
    return to_model(parse_json(data), any_reply, data, tolerance)
