"""Sends through httpx while a test mocks it, so that an order reaches only the mock."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import FunctionType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import httpx

_LIBRARIES = frozenset({"respx", "pytest_httpx", "vcr", "pook"})
# The methods that they replace: a module, its class, and the method.
_PLACES = (
    ("httpx", "HTTPTransport", "handle_request"),
    ("httpcore", "ConnectionPool", "handle_request"),
    *(("httpx", "Client", name) for name in ("_transport_for_url", "_send_single_request", "send")),
    ("httpx", "AsyncHTTPTransport", "handle_async_request"),
    ("httpcore", "AsyncConnectionPool", "handle_async_request"),
)


def httpx_is_mocked() -> bool:
    modules = sys.modules
    if modules.keys().isdisjoint(_LIBRARIES):
        return False
    for module, owner, name in _PLACES:
        method = vars(getattr(modules.get(module), owner, object)).get(name)
        if method is not None and not _is_original(method, module):
            return True
    return False


def _is_original(method: object, module: str) -> bool:
    return type(method) is FunctionType and method.__globals__["__name__"].split(".")[0] == module


@contextmanager
def _unmocked_time(request: httpx.Request) -> Iterator[None]:
    """A test need not mock the exchange's time, since the client can do without it."""
    try:
        yield
    except AssertionError as refusal:
        if request.url.path.endswith("/time"):
            raise ConnectionRefusedError(str(refusal)) from None
        raise


def through_httpx() -> httpx.MockTransport:
    """A transport, blocking or async, that passes every place where httpx can be mocked."""
    import httpx

    class Through(httpx.MockTransport):
        def handle_request(self, request: httpx.Request) -> httpx.Response:
            with httpx.Client() as client, _unmocked_time(request):
                return client.send(request)

        async def handle_async_request(self, request: httpx.Request) -> httpx.Response:
            async with httpx.AsyncClient() as client:
                with _unmocked_time(request):
                    return await client.send(request)

    return Through(id)  # type: ignore[arg-type]
