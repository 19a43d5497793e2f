"""Gets account events by subscribing on the WebSocket API, as spot requires."""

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
        self._api_connections: dict[UserConnection, Connection] = {}

    async def open(self, connection: UserConnection, previous: UserConnection | None) -> None:
        api_connection = Connection(self._engine, self._options, connection.receive, connection.end)
        connection.socket = api_connection.socket
        self._api_connections = {k: v for k, v in self._api_connections.items() if k is previous}
        self._api_connections[connection] = api_connection
        await self._connector.open(api_connection, logon=self._logon)
        try:
            method = "subscribe_user_data" if self._logon else "subscribe_user_data_signed"
            await self._connector.call(api_connection, method)
        except BaseException:
            await connection.socket.close()
            raise

    async def renew(self, connection: UserConnection) -> None:
        # A subscription never expires, but the exchange reports a revoked key only when asked.
        api_connection = self._api_connections[connection]
        if not await self._connector.call(api_connection, "session_subscriptions"):
            connection.expire("the exchange no longer lists the subscription")

    async def close(self) -> None:
        await self._connector.close()
