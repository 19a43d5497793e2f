"""Clients that hand over a reply undecoded, since a reply that differs may not decode."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from msgspec.structs import replace

from binancekit.cli.options import client_class
from binancekit.client import Client, context_of
from binancekit.core.drivers import Driver
from binancekit.core.effects import Response, TransportFailure
from binancekit.core.engine import Engine
from binancekit.errors import ConnectionFailed
from binancekit.ws_api.callers import Caller
from binancekit_api.descriptors import Operation


class Wire:
    """A mixin that sends one call through its client's own signing and rate limiter."""

    _engine: Engine
    _driver: Driver

    def send_once(self, operation: Operation, arguments: Mapping[str, object]) -> Response:
        call = self._engine.prepare(replace(operation, deprecated=None), arguments)
        try:
            return self._driver.run(self._engine.sender.send(call))
        except TransportFailure as failure:
            raise ConnectionFailed(f"{operation.name} failed: {failure}") from None


class SocketWire(Caller, Wire):
    def __init__(self, client: Client) -> None:
        super().__init__(context_of(client), {})


def open_wire(product: str, options: Mapping[str, object]) -> Any:
    """The product's own client, with `send_once`."""
    base = client_class(product)
    return type(base.__name__, (base, Wire), {})(**options)
