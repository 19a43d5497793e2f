"""Reads a REST request for the desk, and writes its reply."""

from __future__ import annotations

import asyncio
from urllib.parse import unquote

from aiohttp import web

from binancekit._context import AsyncContext
from binancekit.core.effects import Response
from binancekit.gateway import bounds
from binancekit.gateway.asks import Ask
from binancekit.gateway.backlog import Backlog
from binancekit.gateway.desk import Desk
from binancekit.gateway.paths import Paths, likeliest
from binancekit.gateway.signatures import request_payload
from binancekit.live.waits import time_limit
from binancekit.middleware.forms import pairs_of
from binancekit.middleware.relay import read_request
from binancekit.middleware.replies import BadRequest

_CHUNK_BYTES = 2**16


class _Download:
    """The connections to which one body is being written."""

    def __init__(self) -> None:
        self.transports: set[asyncio.Transport] = set()

    def abort(self) -> None:
        for transport in self.transports:
            transport.abort()


class Rest:
    def __init__(self, desk: Desk, paths: Paths, backlog: Backlog) -> None:
        self._desk, self._paths, self._backlog = desk, paths, backlog
        self._downloads: dict[int, _Download] = {}
        self.serving = 0

    async def serve(
        self, request: web.BaseRequest, named: AsyncContext | None, path: str, query: bytes
    ) -> web.StreamResponse:
        self.serving += 1
        try:
            return await self._serve(request, named, path, query)
        finally:
            self.serving -= 1

    async def _serve(
        self, request: web.BaseRequest, named: AsyncContext | None, path: str, query: bytes
    ) -> web.StreamResponse:
        desk, headers, method, path = self._desk, request.headers, request.method, unquote(path)
        routes = self._paths.rest(named, method, path)
        body = await self._body(request) if request.body_exists else b""
        route = routes[0] if len(routes) == 1 else likeliest(routes, dict(pairs_of(query)))
        context, operation = route
        incoming = read_request(operation, method, path, query, body, headers)
        api_key = headers.get("X-MBX-APIKEY")
        bot = desk.bots.find(api_key)
        party = desk.party(bot, headers.get("User-Agent", ""))
        ask = Ask(context, context.driver.run, incoming, bot, party, request.protocol)
        response = await desk.answer(ask, api_key, request_payload(query, body))
        if len(response.body) <= _CHUNK_BYTES:
            return whole(response)
        return await self._in_chunks(request, response)

    async def _body(self, request: web.BaseRequest) -> bytes:
        too_large = BadRequest(-1101, f"a body may have {bounds.BODY_BYTES} bytes", 413)
        if (request.content_length or 0) > bounds.BODY_BYTES:
            raise too_large
        if request.headers.get("Content-Encoding", "identity") != "identity":
            raise BadRequest(-1100, "a body may not be compressed", 415)
        if request.headers.get("Expect", "").lower() == "100-continue" and request.transport:
            request.transport.write(b"HTTP/1.1 100 Continue\r\n\r\n")
        content = request.content
        try:
            body = content.read_nowait()
            if not content.at_eof():
                async with time_limit(self._desk.clock, bounds.REQUEST_SECONDS):
                    while len(body) <= bounds.BODY_BYTES and not content.at_eof():
                        body += await content.readany()
        except Exception:  # aiohttp has many kinds for a broken body
            raise BadRequest(-1100, "the body is broken, or did not come in time") from None
        if len(body) > bounds.BODY_BYTES:
            raise too_large
        return body

    async def _in_chunks(self, request: web.BaseRequest, response: Response) -> web.StreamResponse:
        """The transport would copy a whole body, for each bot that shares it and does not read."""
        reply = web.StreamResponse(status=response.status, headers=response.headers)
        body, transport = response.body, request.transport
        reply.content_length = len(body)
        if transport is None:
            return reply
        if (download := self._downloads.get(id(body))) is None:
            download = self._downloads[id(body)] = _Download()
            self._backlog.add(download, len(body))
        download.transports.add(transport)
        try:
            await reply.prepare(request)
            for start in range(0, len(body), _CHUNK_BYTES):
                async with time_limit(self._desk.clock, bounds.UNREAD_SECONDS):
                    await reply.write(body[start : start + _CHUNK_BYTES])
        except (TimeoutError, ConnectionError):
            transport.abort()
        finally:
            download.transports.discard(transport)
            if not download.transports:
                self._backlog.forget(self._downloads.pop(id(body)))
        return reply


def whole(response: Response) -> web.Response:
    return web.Response(status=response.status, headers=response.headers, body=response.body)
