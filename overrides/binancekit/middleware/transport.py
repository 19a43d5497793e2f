"""httpx transports that send each request through one of our clients."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Generic

import httpx

from binancekit._context import AsyncContext, BlockingContext
from binancekit.client import AsyncClient, Client, context_of
from binancekit.core.effects import Flow, Response
from binancekit.middleware.relay import Incoming, read_request, relay
from binancekit.middleware.replies import BadRequest, reply_for
from binancekit.middleware.routes import C, Routes, product_with
from binancekit_api.descriptors import Operation


def _origin(url: httpx.URL) -> tuple[str, str, int | None]:
    return url.scheme, url.host, url.port


class _Shell(Generic[C]):
    def __init__(self, contexts: Iterable[C]) -> None:
        by_origin: dict[tuple[str, str, int | None], list[C]] = {}
        for context in contexts:
            settings = context.settings
            # The exchange's other hosts for this environment stand for the client's own.
            others = () if settings.custom_origin else settings.product.rest_envs.items()
            for url in {settings.rest_url, *(url for url, env in others if env == settings.env)}:
                by_origin.setdefault(_origin(httpx.URL(url)), []).append(context)
        if not by_origin:
            raise TypeError(f"{type(self).__name__} needs at least one client")
        self._routes = {origin: Routes(each) for origin, each in by_origin.items()}

    def _route(self, request: httpx.Request) -> tuple[C, Operation | None]:
        routes = self._routes.get(_origin(request.url))
        if routes is None:
            hosts = ", ".join(sorted({host for _, host, _ in self._routes}))
            raise httpx.UnsupportedProtocol(
                f"{request.url.scheme}://{request.url.netloc.decode()} is not the address of any "
                f"of this transport's clients, which use {hosts}; nothing was sent",
                request=request,
            )
        return routes.find(request.method, request.url.path) or (routes.contexts[0], None)

    def _answer(
        self, context: C, operation: Operation | None, sent: httpx.Request
    ) -> Flow[Response]:
        try:
            incoming = _read(sent, operation)
        except BadRequest as error:
            return reply_for(error)
        return (yield from relay(context.engine, incoming))


def _read(request: httpx.Request, operation: Operation | None) -> Incoming:
    method, path, headers = request.method, request.url.path, request.headers
    if operation is None and (product := product_with(method, path)):
        # As a plain request it would have the wrong weight, and no look-up.
        raise BadRequest(-1020, f"{path} is {product}'s: spell it exactly, and add that client")
    return read_request(operation, method, path, request.url.query, request.content, headers)


def _as_httpx(response: Response) -> httpx.Response:
    headers = [(name.encode(), text.encode("latin-1")) for name, text in response.headers.items()]
    return httpx.Response(response.status, headers=headers, stream=httpx.ByteStream(response.body))


def _checked(clients: tuple[object, ...], kind: type, name: str) -> None:
    for client in clients:
        if not isinstance(client, kind):
            example = "Spot" if kind is Client else "AsyncSpot"
            raise TypeError(f"{name} takes clients such as {example}, not {type(client).__name__}")


class Transport(_Shell[BlockingContext], httpx.BaseTransport):
    """Gives an `httpx.Client` the signing, budgets, guard, journal and look-ups of `clients`.

    A key, timestamp or signature in a request is replaced. A request for any other host is
    refused. The clients' own time-outs apply, and closing the transport leaves them open.
    """

    def __init__(self, *clients: Client) -> None:
        _checked(clients, Client, "Transport")
        super().__init__(context_of(client) for client in clients)

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        context, operation = self._route(request)
        request.read()
        return _as_httpx(context.driver.run(self._answer(context, operation, request)))


class AsyncTransport(_Shell[AsyncContext], httpx.AsyncBaseTransport):
    """`Transport`, for an `httpx.AsyncClient` and our async clients."""

    def __init__(self, *clients: AsyncClient) -> None:
        _checked(clients, AsyncClient, "AsyncTransport")
        super().__init__(context_of(client) for client in clients)

    async def handle_async_request(self, request: httpx.Request) -> httpx.Response:
        context, operation = self._route(request)
        await request.aread()
        return _as_httpx(await context.driver.run(self._answer(context, operation, request)))
