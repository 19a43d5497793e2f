"""The gateway as a whole: it listens, sends each request to its surface, and drains."""

from __future__ import annotations

import asyncio
import importlib
import ssl
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TextIO

from aiohttp import web

from binancekit._context import AsyncContext
from binancekit.client import AsyncClient, context_of
from binancekit.errors import BinanceError
from binancekit.gateway import bounds, metrics
from binancekit.gateway.api_socket import Api, ApiSocket
from binancekit.gateway.asks import stopping
from binancekit.gateway.backlog import Backlog
from binancekit.gateway.bot_socket import BotSocket
from binancekit.gateway.bots import Bots
from binancekit.gateway.desk import Desk
from binancekit.gateway.door import Door, is_loopback, refuse_web_pages
from binancekit.gateway.guards import Accounts
from binancekit.gateway.log import Log
from binancekit.gateway.paths import ANNOUNCEMENTS, Paths
from binancekit.gateway.rest import Rest, whole
from binancekit.gateway.streams import Connects, StreamRelay, signed_anew
from binancekit.guard import Guard
from binancekit.live.waits import idle
from binancekit.middleware.replies import BadRequest, reply_for, unknown_outcome
from binancekit.support.registry import generated
from binancekit_api.products import PRODUCTS

_GOODBYE_SECONDS = 1.0
_POLL_SECONDS = 0.02


class Gateway:
    """`options` are a client's. Without `config`, bots sign with the key in them."""

    def __init__(self, options: Mapping[str, Any], config: Path | None, log: TextIO) -> None:
        common = options.get("guard")
        if common is not None and not isinstance(common, Guard):
            common = Guard.from_file(common)  # once, so that all products count together
        self._clients = _clients({**options, "guard": common})
        self._paths = Paths(context_of(client) for client in self._clients)
        first = context_of(self._clients[0])
        real, self._clock = first.credentials, first.clock
        bots = Bots.holding(real) if config is None else Bots.from_file(config, real)
        secrets = (*real.secrets, *(bot.api_key for bot in bots.all))
        lines = Log(self._clock, log, secrets)
        trading = (context_of(each) for each in self._clients if hasattr(each, "live_account"))
        self._accounts = Accounts(trading, bots, common, lines)
        self._desk = Desk(bots, self._clock, lines, self._accounts)
        self._backlog = Backlog(self._clock)
        self._rest = Rest(self._desk, self._paths, self._backlog)
        self._connects = Connects(self._clock)
        self._apis: dict[str, Api] = {}
        self._sockets: set[BotSocket] = set()

    async def start(self, host: str, port: int, tls: ssl.SSLContext | None = None) -> str:
        """Listen, and return the URL."""
        if not is_loopback(host) and not (tls and self._desk.bots.are_named):
            raise ValueError(f"{host!r} is not loopback, so it needs --config and --certificate")
        self._has_tls = tls is not None
        self._door = Door(self._serve, self._clock)
        self._listener = await asyncio.get_running_loop().create_server(
            self._door.admit,
            "127.0.0.1" if host == "localhost" else host,
            port,
            backlog=bounds.CONNECTIONS,
            ssl=tls,
            ssl_handshake_timeout=bounds.REQUEST_SECONDS if tls else None,
        )
        port = self._listener.sockets[0].getsockname()[1]
        return f"{'https' if tls else 'http'}://{f'[{host}]' if ':' in host else host}:{port}"

    async def drain(self) -> None:
        """Take no more calls, see those that change state to their end, and then hang up."""
        desk = self._desk
        desk.is_stopping = True
        self._listener.close()
        if running := desk.changes.running:
            desk.log.note(f"stopping after {len(running)} calls that are under way")
            await asyncio.wait(running, timeout=bounds.DRAIN_SECONDS)
        await idle(self._clock, _POLL_SECONDS)  # for their replies to be written
        for socket in self._sockets:
            socket.close()
        end = self._clock.monotonic() + _GOODBYE_SECONDS
        while (self._sockets or self._rest.serving) and self._clock.monotonic() < end:
            await idle(self._clock, _POLL_SECONDS)
        await self.close()

    async def close(self) -> None:
        if hasattr(self, "_listener"):
            self._listener.close()
            for transport in list(self._door.transports.values()):
                transport.abort()
        for task in (running := list(self._desk.changes.running)):
            task.cancel()
        await asyncio.gather(*running, return_exceptions=True)
        await self._accounts.close()
        for api in self._apis.values():
            await api.feeds.close()
        for client in self._clients:
            await client.close()
        self._desk.log.close()

    async def _serve(self, request: web.BaseRequest) -> web.StreamResponse:
        self._door.heard_from(request.protocol)
        try:
            return await self._route(request)
        except (BadRequest, BinanceError) as error:
            return whole(reply_for(error))
        except ConnectionError:
            raise
        except Exception as error:
            self._desk.log.failure(error)
            return whole(unknown_outcome())

    async def _route(self, request: web.BaseRequest) -> web.StreamResponse:
        headers = request.headers
        refuse_web_pages(headers, has_tls=self._has_tls)
        path, _, text = request.raw_path.partition("?")
        if not path.startswith("/"):
            raise BadRequest(-1020, "the gateway is not a proxy: give it as the base URL")
        if self._desk.is_stopping:
            return whole(stopping())
        if path == "/health":
            return web.json_response({"status": "ok"})
        if path == "/metrics":
            return self._metrics(request)
        named, path = self._paths.split(path, headers.get("Host", ""))
        query = text.encode(errors="surrogateescape")
        if headers.get("Upgrade", "").lower() != "websocket":
            return await self._rest.serve(request, named, path, query)
        if "Idempotency-Key" in headers:
            raise BadRequest(-1020, "Idempotency-Key works only over REST")
        self._sockets.add(socket := BotSocket(request, self._clock, self._backlog))
        try:
            if context := self._paths.api(path):
                return await ApiSocket(self._desk, self._api(context), socket, request).serve()
            context = self._paths.stream(named, path)
            target, key = path.encode(errors="surrogateescape") + b"?" * bool(query) + query, None
            if path == ANNOUNCEMENTS:
                api_key = headers.get("X-MBX-APIKEY")
                target, key = await signed_anew(self._desk, context, api_key, query)
            party = self._desk.party(None, headers.get("User-Agent", ""))
            self._connects.take(context.settings.stream_url, party)
            return await StreamRelay(context, socket).serve(target, key)
        finally:
            self._sockets.discard(socket)

    def _api(self, context: AsyncContext) -> Api:
        if context.product not in self._apis:
            self._apis[context.product] = Api(context)
        return self._apis[context.product]

    def _metrics(self, request: web.BaseRequest) -> web.Response:
        desk = self._desk
        if not is_loopback(request.remote or ""):
            desk.bots.identify(request.headers.get("Authorization", "").removeprefix("Bearer "))
        gauges = {
            "connections": ("Open connections.", len(self._door.transports)),
            "sockets": ("Open WebSockets.", len(self._sockets)),
            "reads_waiting": ("Reads that wait for a turn.", desk.reads.waiting),
            "changes_running": ("Orders and changes under way.", len(desk.changes.running)),
            "unread_bytes": ("What waits for bots to read it.", self._backlog.bytes),
            "log_lines_dropped": ("Lines that the log could not take.", desk.log.dropped),
        }
        body = desk.metrics.text(gauges).encode()
        return web.Response(body=body, headers={"content-type": metrics.CONTENT_TYPE})


def _clients(options: Mapping[str, Any]) -> list[AsyncClient]:
    """One for each product that the environment has."""

    def build(product: str) -> AsyncClient:
        module = importlib.import_module(f"binancekit.{product}")
        client: AsyncClient = getattr(module, f"Async{PRODUCTS[product].class_name}")(**options)
        return client

    first, *others = PRODUCTS
    clients = [build(first)]
    env = context_of(clients[0]).settings.env
    offered = (name for name in others if env in generated(name, "operations").PRODUCT.rest_urls)
    return clients + [build(name) for name in offered]
