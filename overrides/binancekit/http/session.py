"""Sends calls through our own transport, or through the httpx transport that a user gave."""

from __future__ import annotations

from contextlib import AsyncExitStack
from typing import TYPE_CHECKING

from binancekit.config.credentials import Credentials
from binancekit.config.settings import Settings
from binancekit.core.effects import Call, Response, TransportFailure
from binancekit.http.messages import Request
from binancekit.http.mocks import httpx_is_mocked, through_httpx
from binancekit.http.query import request_target
from binancekit.http.route import Route
from binancekit.support.redaction import redact

if TYPE_CHECKING:
    import httpx

_FORM = b"application/x-www-form-urlencoded"


class _Session:
    def __init__(self, settings: Settings, credentials: Credentials) -> None:
        self._settings = settings
        self._credentials = credentials
        url = settings.rest_url
        self._route = Route(url, settings.proxy_for(url), settings.ssl_context)
        common = [
            (b"Host", self._route.netloc),
            (b"User-Agent", b"binancekit"),
            (b"Accept-Encoding", b"gzip"),
        ]
        key = [(b"X-MBX-APIKEY", (credentials.api_key or "").encode())]
        self._headers = {
            (keyed, has_body): common + key * keyed + [(b"Content-Length", b"0")] * has_body
            for keyed in (False, True)
            for has_body in (False, True)
        }

    def _request(self, call: Call) -> Request:
        method, keyed = call.operation.method, call.operation.security != "NONE"
        target = request_target(call, self._credentials)
        if call.operation.in_body:
            path, _, form = target.partition("?")
            described = [(b"Content-Type", _FORM), (b"Content-Length", b"%d" % len(form))]
            headers = self._headers[keyed, False] + described
            return Request(method, path, headers, call.timeout, form.encode())
        return Request(method, target, self._headers[keyed, method != "GET"], call.timeout)

    def _failure(self, meaning: type[TransportFailure], error: Exception) -> TransportFailure:
        detail = redact(str(error), self._credentials.secrets)
        where = f"{type(error).__name__} at {self._route.host}"
        return meaning(f"{where}: {detail}" if detail else where)


class Session(_Session):
    def __init__(
        self, settings: Settings, credentials: Credentials, transport: httpx.BaseTransport | None
    ) -> None:
        super().__init__(settings, credentials)
        self._given = transport
        self._others: dict[str, Session] = {}
        if transport is None:
            from binancekit.http.direct import DirectTransport

            self._transport: DirectTransport | GivenTransport = DirectTransport(self._route)
        else:
            from binancekit.http.given import GivenTransport

            self._transport = GivenTransport(settings.rest_url, transport)

    def send(self, call: Call) -> Response:
        if (other := call.elsewhere) and (url := other.rest_url) != self._settings.rest_url:
            if url not in self._others:
                self._others.setdefault(url, Session(other, self._credentials, self._given))
            return self._others[url].send(call)
        request, transport = self._request(call), self._transport
        if self._given is None and httpx_is_mocked():
            from binancekit.http.given import GivenTransport

            transport = GivenTransport(self._settings.rest_url, through_httpx())
        try:
            return transport.exchange(request)
        except transport.errors as error:
            raise self._failure(transport.meaning_of(error), error) from None

    def close(self) -> None:
        self._transport.close()
        for other in [*self._others.values()] if self._given is None else ():
            other.close()


class AsyncSession(_Session):
    def __init__(
        self,
        settings: Settings,
        credentials: Credentials,
        transport: httpx.AsyncBaseTransport | None,
    ) -> None:
        super().__init__(settings, credentials)
        self._given = transport
        self._others: dict[str, AsyncSession] = {}
        self._transport: AsyncDirectTransport | AsyncGivenTransport
        if transport is None:
            from binancekit.http.direct_async import AsyncDirectTransport

            self._transport = AsyncDirectTransport(self._route)
        else:
            from binancekit.http.given import AsyncGivenTransport

            self._transport = AsyncGivenTransport(settings.rest_url, transport)

    async def send(self, call: Call) -> Response:
        if (other := call.elsewhere) and (url := other.rest_url) != self._settings.rest_url:
            if url not in self._others:
                self._others[url] = AsyncSession(other, self._credentials, self._given)
            return await self._others[url].send(call)
        request, transport = self._request(call), self._transport
        if self._given is None and httpx_is_mocked():
            from binancekit.http.given import AsyncGivenTransport

            transport = AsyncGivenTransport(self._settings.rest_url, through_httpx())
        try:
            return await transport.exchange(request)
        except transport.errors as error:
            raise self._failure(transport.meaning_of(error), error) from None

    async def close(self) -> None:
        async with AsyncExitStack() as closing:  # each must close, even if another is cancelled
            for other in self._others.values() if self._given is None else ():
                closing.push_async_callback(other.close)
            await self._transport.aclose()
