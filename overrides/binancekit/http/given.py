"""Sends requests through a user's own httpx transport.

There is no httpx.Client: it logs each URL, signature included, and costs as much as the call.
"""

from __future__ import annotations

from typing import cast

import httpx

from binancekit.core.effects import ConnectionLost, NoReply, NotSent, Response, TransportFailure
from binancekit.http.messages import Body, Request

_BEFORE_SENDING = (
    httpx.ConnectError,
    httpx.ConnectTimeout,
    httpx.PoolTimeout,
    httpx.ProxyError,
    httpx.UnsupportedProtocol,
)
_NO_BODY = httpx.ByteStream(b"")


class _Given:
    errors: tuple[type[Exception], ...] = (httpx.HTTPError, OSError)

    def __init__(self, origin: str) -> None:
        self._origin = origin

    @staticmethod
    def meaning_of(error: Exception) -> type[TransportFailure]:
        if isinstance(error, _BEFORE_SENDING):
            return NotSent
        if isinstance(error, httpx.RemoteProtocolError):
            # httpx's transports report a closed connection only in the text of the error.
            ended = "disconnected" in str(error) or "closed connection" in str(error)
        else:
            ended = isinstance(error, httpx.ReadError | httpx.WriteError | ConnectionError)
        return ConnectionLost if ended else NoReply

    def _as_httpx(self, request: Request) -> httpx.Request:
        return httpx.Request(
            request.method,
            self._origin + request.target,
            headers=list(request.headers),
            stream=httpx.ByteStream(request.body) if request.body else _NO_BODY,
            extensions={"timeout": httpx.Timeout(request.timeout).as_dict()},
        )


def _already_read(response: httpx.Response) -> Response | None:
    """A transport that logs or caches has drained the stream, and httpx has inflated it."""
    try:
        content = response.content
    except httpx.ResponseNotRead:
        return None
    headers = (pair for pair in response.headers.raw if pair[0].lower() != b"content-encoding")
    return Body(response.status_code, headers).response_of(content)


class GivenTransport(_Given):
    def __init__(self, origin: str, transport: httpx.BaseTransport) -> None:
        super().__init__(origin)
        self._transport = transport

    def exchange(self, request: Request) -> Response:
        response = self._transport.handle_request(self._as_httpx(request))
        if (read := _already_read(response)) is not None:
            return read
        stream = cast(httpx.SyncByteStream, response.stream)
        try:
            body = Body(response.status_code, response.headers.raw)
            for chunk in stream:
                body.add(chunk)
        finally:
            stream.close()
        return body.response()

    def close(self) -> None:
        self._transport.close()


class AsyncGivenTransport(_Given):
    def __init__(self, origin: str, transport: httpx.AsyncBaseTransport) -> None:
        super().__init__(origin)
        self._transport = transport

    async def exchange(self, request: Request) -> Response:
        response = await self._transport.handle_async_request(self._as_httpx(request))
        if (read := _already_read(response)) is not None:
            return read
        stream = cast(httpx.AsyncByteStream, response.stream)
        try:
            body = Body(response.status_code, response.headers.raw)
            async for chunk in stream:
                body.add(chunk)
        finally:
            await stream.aclose()
        return body.response()

    async def aclose(self) -> None:
        await self._transport.aclose()
