"""Finds a product's generated modules by name, so that using one product loads no other."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Mapping
from typing import Any

from binancekit.core.replies import is_empty_list
from binancekit.decoding import as_bytes, decoder_for, parse_json, to_model
from binancekit.drift import without_client
from binancekit.tolerant import union_of
from binancekit_api.descriptors import Operation

PRODUCTS = ("spot", "usdm", "coinm", "margin", "wallet")
FUTURES = ("usdm", "coinm")


def generated(product: str, module: str) -> Any:
    if product not in PRODUCTS:
        raise ValueError(f"unknown product {product!r}; choose from {', '.join(PRODUCTS)}")
    return importlib.import_module(f"binancekit_api.{product}.{module}")


def operations_of(product: str) -> Mapping[str, Operation]:
    operations: Mapping[str, Operation] = generated(product, "operations").OPERATIONS
    return operations


def market_operation(product: str, name: str) -> Operation:
    """Margin and wallet have no market data of their own: theirs is spot's, on the same host."""
    return operations_of(product if product in FUTURES else "spot")[name]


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
    # With no parameters to say which form the reply has, its own shape decides.
    forms = union_of([reply.type for reply in found.replies])
    return to_model(parse_json(data), forms, data, tolerance)


def lazy_event_types(product: str, *names: str) -> Callable[[str], Any]:
    """A product module's `__getattr__`, which loads the stream tables only when it is asked."""

    def find(name: str) -> Any:
        if name not in names:
            raise AttributeError(f"module 'binancekit.{product}' has no attribute {name!r}")
        return getattr(generated(product, "streams"), name)

    return find
