"""Opens WebSocket API connections: budget, handshake and logon."""

from __future__ import annotations

from functools import cache
from typing import Any

from binancekit._context import Context
from binancekit.core.drivers import AsyncDriver
from binancekit.core.effects import Call, Flow, Response, TransportFailure
from binancekit.core.replies import decode_reply
from binancekit.core.sender import public
from binancekit.errors import RateLimited
from binancekit.live.loop_rest import LoopRest
from binancekit.streams.dialer import Dialer
from binancekit.support.registry import generated
from binancekit.ws_api.connection import Connection
from binancekit_api.descriptors import Operation, Product


class Connector:
    def __init__(self, context: Context) -> None:
        self._settings = settings = context.settings
        self._url = settings.ws_api_url
        self._engine = context.engine
        self._sender = context.engine.sender
        self._operations = generated(context.product, "ws_api").OPERATIONS
        self._dialer = Dialer(settings, self._url, "ws_api")
        self._rest = LoopRest(context)

    async def open(self, connection: Connection, *, logon: bool) -> None:
        """Make one attempt, and leave the socket closed if it fails."""
        await self._dialer.wait_turn(patient=False)
        await self._rest.run(self._pay())
        try:
            await self._dialer.open(self._url, connection.socket)
        except RateLimited as refusal:
            await self._rest.run(self._sender.with_store(self._sender.limiter.hold, refusal))
            raise
        try:
            if logon:
                await self.call(connection, "logon")
        except BaseException:
            await connection.socket.close()
            raise

    async def call(self, connection: Connection, name: str) -> Any:
        """Make a call that concerns this very connection, and so is never retried on another."""

        async def send(call: Call) -> Response:
            return await (connection if call.operation.method == "WS" else self._rest).send(call)

        call = self._hurried(self._engine.prepare(self._operations[name], {}))
        try:
            response = await AsyncDriver(send, self._sender.clock).run(self._sender.send(call))
        except TransportFailure as failure:
            raise public(call, failure) from None
        return decode_reply(call, response.body)

    async def close(self) -> None:
        await self._rest.close()

    def _pay(self) -> Flow[None]:
        sender, settings = self._sender, self._settings
        call = self._hurried(Call(_connecting(settings.product), {}, settings.timeout))
        ticket = yield from sender.reserve(call)
        yield from sender.with_store(sender.limiter.settle, ticket, {}, True)

    def _hurried(self, call: Call) -> Call:
        """Treat the call as urgent, since an order may be waiting for this connection."""
        call.urgent = True
        call.deadline = self._sender.clock.monotonic() + self._settings.max_order_wait
        return call


@cache
def _connecting(product: Product) -> Operation:
    return Operation("connect", "WS", "", "", "NONE", "safe", (), product.ws_api_connect_costs, ())
