"""Finds a request's operation, and the client that sends it. No I/O."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import Generic, TypeVar

from binancekit._context import Context
from binancekit.support.registry import operations_of
from binancekit_api.descriptors import Operation
from binancekit_api.products import PRODUCTS

C = TypeVar("C", bound=Context)


class Routes(Generic[C]):
    """Where two of the clients have the same operation, the first one takes it."""

    def __init__(self, contexts: Iterable[C]) -> None:
        self.contexts = list(contexts)
        self._by_path = {
            (operation.method, operation.path): (context, operation)
            for context in reversed(self.contexts)
            for operation in context.engine.operations.values()
        }

    def find(self, method: str, path: str) -> tuple[C, Operation] | None:
        return self._by_path.get((method, path))


def product_with(method: str, path: str) -> str | None:
    """The product that has an operation, however its path is spelt. This loads every product."""
    return _products_by_path().get((method, "/".join(filter(None, path.lower().split("/")))))


@cache
def _products_by_path() -> dict[tuple[str, str], str]:
    return {
        (operation.method, operation.path.lower().strip("/")): product
        for product in reversed(PRODUCTS)
        for operation in operations_of(product).values()
    }
