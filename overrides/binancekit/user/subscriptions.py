"""Account events by a subscription on the WebSocket API, as spot has them."""

from __future__ import annotations

from binancekit.client import AsyncClient, Client
from binancekit.streams.options import Options
from binancekit.user.tap import Tap
from binancekit.ws_api.connection import Connection
from binancekit.ws_api.connector import Connector


class Subscriptions:
    def __init__(self, client: Client | AsyncClient, options: Options) -> None:
        client._credentials.require("user_events", signed=True)
        self._engine = client._engine
        self._options = options
        self._logon = client.key_type == "Ed25519"
        self._connector = Connector(client)
        self._connections: dict[Tap, Connection] = {}

    async def open(self, tap: Tap, previous: Tap | None) -> None:
        connection = Connection(self._engine, self._options, tap.receive, tap.end)
        tap.socket = connection.socket
        self._connections = {t: c for t, c in self._connections.items() if t is previous}
        self._connections[tap] = connection
        await self._connector.open(connection, logon=self._logon)
        try:
            method = "subscribe_user_data" if self._logon else "subscribe_user_data_signed"
            await self._connector.call(connection, method)
        except BaseException:
            await tap.socket.close()
            raise

    async def renew(self, tap: Tap) -> None:
        # Nothing runs out here, but the exchange reports a revoked key only when it is asked.
        if not await self._connector.call(self._connections[tap], "session_subscriptions"):
            tap.expire("the exchange no longer lists the subscription")

    async def close(self) -> None:
        await self._connector.close()
