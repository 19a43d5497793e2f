"""Account events by a subscription on the WebSocket API, as spot has them."""

from __future__ import annotations

from binancekit._context import Context
from binancekit.streams.options import Options
from binancekit.user.connection import UserConnection
from binancekit.ws_api.connection import Connection
from binancekit.ws_api.connector import Connector


class Subscriptions:
    def __init__(self, context: Context, options: Options) -> None:
        context.credentials.require("user_events", signed=True)
        self._engine = context.engine
        self._options = options
        self._logon = context.credentials.key_type == "Ed25519"
        self._connector = Connector(context)
        self._connections: dict[UserConnection, Connection] = {}

    async def open(self, tap: UserConnection, previous: UserConnection | None) -> None:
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

    async def renew(self, tap: UserConnection) -> None:
        # Nothing runs out here, but the exchange reports a revoked key only when it is asked.
        if not await self._connector.call(self._connections[tap], "session_subscriptions"):
            tap.expire("the exchange no longer lists the subscription")

    async def close(self) -> None:
        await self._connector.close()
