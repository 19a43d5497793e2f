"""Finds a product's generated modules by name, so that using one product loads no other."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from binancekit_api.descriptors import Operation
from binancekit_api.products import PRODUCTS
from binancekit_api.traits import Traits


def generated(product: str, module: str) -> Any:
    if product not in PRODUCTS:
        raise ValueError(f"unknown product {product!r}; choose from {', '.join(PRODUCTS)}")
    return importlib.import_module(f"binancekit_api.{product}.{module}")


def has_generated(product: str, module: str) -> bool:
    from importlib.util import find_spec

    return find_spec(f"binancekit_api.{product}.{module}") is not None


def operations_of(product: str) -> Mapping[str, Operation]:
    operations: Mapping[str, Operation] = generated(product, "operations").OPERATIONS
    return operations


@lru_cache(maxsize=512)
def known_operation(product: str, operation: Operation) -> Operation | None:
    """The spec's operation for a call, which may come from `request()`."""
    if " " not in operation.name:
        return operation
    is_socket = operation.method == "WS"
    known = generated(product, "ws_api" if is_socket else "operations").OPERATIONS.values()
    # A version may come before a method's name, as in "v3/order.place".
    paths = (operation.path, operation.path.rpartition("/")[2] if is_socket else None)
    return next((op for op in known if op.method == operation.method and op.path in paths), None)


def market_operation(product: str, name: str) -> Operation:
    """An operation of the product whose market data and clock `product` uses."""
    return operations_of(PRODUCTS[product].market_data)[name]


def market_named(product: str, market: object) -> tuple[str, str]:
    """One of a product's `markets`, in either case: its name, and the product that it mirrors."""
    if not isinstance(market, str):
        raise TypeError(f"market must be text, not {type(market).__name__}")
    markets, name = dict(PRODUCTS[product].markets), market.lower()
    if name not in markets:
        raise ValueError(f"market must be one of {', '.join(markets)}, not {market!r}")
    return name, markets[name]


def traits_of(*models: object) -> Traits:
    """Return the traits of these models' product, or of the first product if they have none."""
    modules = (type(model).__module__.removeprefix("binancekit_api.") for model in models)
    products = (module.partition(".")[0] for module in modules)
    return PRODUCTS[next(name for name in (*products, *PRODUCTS) if name in PRODUCTS)]


def lazy_event_types(product: str, *names: str) -> Callable[[str], object]:
    """A product module's `__getattr__`, which loads the stream tables only when it is asked."""

    def find(name: str) -> object:
        if name not in names:
            raise AttributeError(f"module 'binancekit.{product}' has no attribute {name!r}")
        return getattr(generated(product, "streams"), name)

    return find
