"""The exchange's announcements, from a socket whose URL is signed."""

from __future__ import annotations

import os
from urllib.parse import quote, urlencode

import msgspec

from binancekit._context import Context
from binancekit.core.drivers import AsyncDriver
from binancekit.core.effects import Call, Response
from binancekit.errors import ConnectionFailed
from binancekit.live.keywords import QueueOptions
from binancekit.live.loop_rest import LoopRest
from binancekit.streams.dialer import Dialer
from binancekit.streams.options import Options
from binancekit.streams.socket import Socket
from binancekit.user.connection import UserConnection
from binancekit.user.options import UserChoices
from binancekit.user.source import UserSource
from binancekit.wire.decoding import MAX_FRAME_BYTES
from binancekit_api.descriptors import Operation

TOPIC = "announcements"

# The exchange hangs up after a minute without a ping, however much it has sent meanwhile.
_PING_SECONDS = 25.0
# The handshake goes through the sender as this call, which gives it the exchange's time.
_CONNECT = Operation(TOPIC, "GET", "/sapi/wss", "Open the socket.", "USER_DATA", "safe", (), (), ())


class _Frame(msgspec.Struct):
    type: str
    data: str


def announcement_source(context: Context, options: QueueOptions) -> UserSource:
    choices = UserChoices(**options, renew_after=_PING_SECONDS)
    return UserSource(context, choices, mechanism=SignedSocket, topic=TOPIC)


class SignedSocket:
    def __init__(self, context: Context, options: Options) -> None:
        context.credentials.require(TOPIC, signed=True)
        self._settings = context.settings
        self._credentials = context.credentials
        self._sender = context.engine.sender
        self._options = options
        self._dialer = Dialer(context.settings, context.settings.stream_url, "announcements")
        self._rest = LoopRest(context)

    async def open(self, connection: UserConnection, previous: UserConnection | None) -> None:
        await self._dialer.wait_turn(patient=False)
        settings = self._settings
        socket = connection.socket = Socket(
            lambda frame, received: _unwrap(connection, frame, received),
            connection.end,
            self._options,
            settings.clock,
            MAX_FRAME_BYTES,
        )

        async def send(call: Call) -> Response:
            if call.operation is not _CONNECT:
                return await self._rest.send(call)
            key = {"X-MBX-APIKEY": self._credentials.api_key or ""}
            await self._dialer.open(self._url(call.timestamp), socket, key)
            return Response(200, {}, b"{}")

        try:
            flow = self._sender.send(Call(_CONNECT, {}, settings.timeout))
            await AsyncDriver(send, settings.clock).run(flow)
            if not await socket.ping():
                raise ConnectionFailed(socket.close_reason or "the socket did not answer a ping")
        except BaseException:
            await socket.close()
            raise

    async def renew(self, connection: UserConnection) -> None:
        if not await connection.socket.ping():
            connection.expire("no answer to a ping", "disconnected")

    async def close(self) -> None:
        await self._rest.close()

    def _url(self, timestamp: int | None) -> str:
        # The documents sign these once in the URL's order and once by name, so the two agree here.
        query = urlencode(
            {
                "random": os.urandom(16).hex(),
                "recvWindow": self._settings.recv_window or 5000,
                "timestamp": timestamp,
                "topic": self._settings.product.traits.announcement_topic,
            }
        )
        signature = quote(self._credentials.sign(query.encode()), safe="")
        return f"{self._settings.stream_url}{_CONNECT.path}?{query}&signature={signature}"


def _unwrap(connection: UserConnection, frame: bytes, received: float) -> None:
    try:
        parsed = msgspec.json.decode(frame, type=_Frame)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        connection.receive(frame, received)  # so that its reader hears of it
        return
    if parsed.type != "COMMAND":
        connection.receive(parsed.data.encode(), received)
    elif parsed.data != "SUCCESS":
        connection.expire(f"the exchange refused the topic: {parsed.data[:200]}")
