"""Adds `history` to a product's clients."""

from __future__ import annotations

import importlib
from typing import Generic, TypeVar, cast

from binancekit.client import AsyncClient, Client, context_of
from binancekit_api.products import PRODUCTS

Methods = TypeVar("Methods")


class LazyHistory(Generic[Methods]):
    """A client's `history` attribute, whose code is imported on first use."""

    def __get__(self, client: Client | AsyncClient | None, owner: type) -> Methods:
        if client is None:
            return cast(Methods, self)
        module = importlib.import_module(f"binancekit.history.methods.{client.product}")
        history = getattr(module, f"{PRODUCTS[client.product].class_name}History")
        return cast(Methods, history(context_of(client)))
