"""Sends calls through an httpx transport.

There is no httpx.Client: it logs each URL, signature included, and costs as much as the call.
"""

from __future__ import annotations

import io
import zlib
from contextlib import AsyncExitStack
from typing import cast

import httpx

from binancekit.config.credentials import Credentials
from binancekit.config.settings import Settings
from binancekit.core.effects import (
    Call,
    ConnectionLost,
    NoReply,
    NotSent,
    Response,
    TransportFailure,
)
from binancekit.errors import DecodeError
from binancekit.http.http11 import ReadsTarget
from binancekit.http.query import request_target
from binancekit.http.route import Route
from binancekit.support.redaction import redact
from binancekit.wire.decoding import MAX_REPLY_BYTES, too_large

_BEFORE_SENDING = (
    httpx.ConnectError,
    httpx.ConnectTimeout,
    httpx.PoolTimeout,
    httpx.ProxyError,
    httpx.UnsupportedProtocol,
)
_NO_BODY = httpx.ByteStream(b"")


def _ended_the_connection(error: Exception) -> bool:
    if isinstance(error, httpx.RemoteProtocolError):
        # httpx's own transports report this only in the text of the error.
        return "disconnected" in str(error) or "closed connection" in str(error)
    return isinstance(error, httpx.ReadError | httpx.WriteError | ConnectionError)


class _Session:
    def __init__(self, settings: Settings, credentials: Credentials) -> None:
        self._settings = settings
        self._credentials = credentials
        self._origin = httpx.URL(settings.rest_url)
        common = {
            "Host": self._origin.netloc.decode(),
            "User-Agent": "binancekit",
            "Accept-Encoding": "gzip",
        }
        key = {"X-MBX-APIKEY": credentials.api_key or ""}
        empty = {"Content-Length": "0"}
        self._headers = {
            (keyed, has_body): httpx.Headers(
                common | (key if keyed else {}) | (empty if has_body else {})
            )
            for keyed in (False, True)
            for has_body in (False, True)
        }

    def _request(self, call: Call, transport: object) -> httpx.Request:
        operation, seconds = call.operation, call.timeout
        target = request_target(call, self._credentials)
        timeouts = {"connect": seconds, "read": seconds, "write": seconds, "pool": seconds}
        extensions: dict[str, object] = {"timeout": timeouts}
        if isinstance(transport, ReadsTarget):
            url, extensions["target"] = self._origin, target.encode()
        else:
            url = httpx.URL(self._settings.rest_url + target)
        return httpx.Request(
            operation.method,
            url,
            headers=self._headers[operation.security != "NONE", operation.method != "GET"],
            stream=_NO_BODY,
            extensions=extensions,
        )

    def _failure(self, error: Exception) -> TransportFailure:
        detail = redact(str(error), self._credentials.secrets)
        text = f"{type(error).__name__} at {self._origin.host}" + (f": {detail}" if detail else "")
        if isinstance(error, _BEFORE_SENDING):
            return NotSent(text)
        return ConnectionLost(text) if _ended_the_connection(error) else NoReply(text)

    def _route(self) -> Route:
        url = self._settings.rest_url
        return Route(url, self._settings.proxy_for(url), self._settings.ssl_context)


class Session(_Session):
    def __init__(
        self, settings: Settings, credentials: Credentials, transport: httpx.BaseTransport | None
    ) -> None:
        super().__init__(settings, credentials)
        self._given = transport
        self._others: dict[str, Session] = {}
        if transport is None:
            from binancekit.http.direct import DirectTransport

            transport = DirectTransport(self._route())
        self._transport = transport

    def send(self, call: Call) -> Response:
        if (other := call.elsewhere) and (url := other.rest_url) != self._settings.rest_url:
            if url not in self._others:
                self._others.setdefault(url, Session(other, self._credentials, self._given))
            return self._others[url].send(call)
        request = self._request(call, self._transport)
        try:
            response = self._transport.handle_request(request)
            stream = cast(httpx.SyncByteStream, response.stream)
            try:
                body = _Body(response)
                for chunk in stream:
                    body.add(chunk)
            finally:
                stream.close()
        except (httpx.HTTPError, OSError) as error:
            raise self._failure(error) from None
        return body.response()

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
        if transport is None:
            from binancekit.http.direct_async import AsyncDirectTransport

            transport = AsyncDirectTransport(self._route())
        self._transport = transport

    async def send(self, call: Call) -> Response:
        if (other := call.elsewhere) and (url := other.rest_url) != self._settings.rest_url:
            if url not in self._others:
                self._others[url] = AsyncSession(other, self._credentials, self._given)
            return await self._others[url].send(call)
        request = self._request(call, self._transport)
        try:
            response = await self._transport.handle_async_request(request)
            stream = cast(httpx.AsyncByteStream, response.stream)
            try:
                body = _Body(response)
                async for chunk in stream:
                    body.add(chunk)
            finally:
                await stream.aclose()
        except (httpx.HTTPError, OSError) as error:
            raise self._failure(error) from None
        return body.response()

    async def close(self) -> None:
        async with AsyncExitStack() as closing:  # each must close, even if another is cancelled
            for other in self._others.values() if self._given is None else ():
                closing.push_async_callback(other.close)
            await self._transport.aclose()


class _Body:
    """Collects a reply, and stops inflating it at the size limit."""

    def __init__(self, response: httpx.Response) -> None:
        self._status = response.status_code
        self._headers = {
            name.decode("latin-1").lower(): value.decode("latin-1")
            for name, value in response.headers.raw
        }
        packed = self._headers.get("content-encoding", "").lower() in ("gzip", "deflate")
        self._inflater = zlib.decompressobj(zlib.MAX_WBITS | 32) if packed else None
        self._body = io.BytesIO()
        self._bytes_left = MAX_REPLY_BYTES

    def add(self, chunk: bytes) -> None:
        if self._inflater:
            if self._inflater.eof:  # zlib would keep everything that follows the end.
                return
            try:
                chunk = self._inflater.decompress(chunk, self._bytes_left + 1)
            except zlib.error as error:
                raise DecodeError(f"the reply does not decompress: {error}") from None
        self._bytes_left -= len(chunk)
        if self._bytes_left < 0:
            self._body.close()  # Free it, since the error keeps this object alive.
            raise too_large()
        self._body.write(chunk)

    def response(self) -> Response:
        return Response(self._status, self._headers, self._body.getvalue())
