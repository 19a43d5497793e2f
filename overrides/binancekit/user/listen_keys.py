"""Account events under a listen key, as futures, margin and Binance.US have them.

The key is never deleted, since every program of the account is given the same one.
"""

from __future__ import annotations

from typing import Any
from urllib.parse import quote

from binancekit._context import Context
from binancekit.core.effects import Call
from binancekit.core.replies import decode_reply
from binancekit.errors import ApiError, ConnectionFailed
from binancekit.live.loop_rest import LoopRest
from binancekit.streams.dialer import Dialer
from binancekit.streams.options import Options
from binancekit.streams.socket import Socket
from binancekit.user.connection import UserConnection
from binancekit.wire.decoding import MAX_FRAME_BYTES
from binancekit.wire.encoding import Params

NO_SUCH_KEY = -1125


class ListenKeys:
    def __init__(self, context: Context, options: Options) -> None:
        context.credentials.require(
            "user_events", signed=context.engine.operations["new_listen_key"].signed
        )
        self._settings = settings = context.settings
        self._engine = context.engine
        self._options = options
        self._path = settings.product.traits.listen_key_path
        self._dialer = Dialer(settings, settings.stream_url, "user_stream")
        self._rest = LoopRest(context)
        self._key = ""

    async def open(self, connection: UserConnection, previous: UserConnection | None) -> None:
        await self._dialer.wait_turn(patient=False)
        if previous is not None and previous.expiry is None:
            await self.renew(previous)  # a socket accepts an expired key without any error
        sharing = previous if previous is not None and previous.expiry is None else None
        if sharing is None:
            self._key = await self._take_key()
        connection.socket = Socket(
            connection.receive, connection.end, self._options, self._settings.clock, MAX_FRAME_BYTES
        )
        path = self._path.format(key=quote(self._key, safe=""))
        await self._dialer.open(self._settings.stream_url + path, connection.socket)
        try:
            if not await connection.socket.ping():
                raise ConnectionFailed("the account's stream did not answer a ping")
            if sharing is not None and sharing.expiry is not None:
                raise ConnectionFailed(sharing.expiry)  # the new socket missed the expiry notice
        except BaseException:
            await connection.socket.close()
            raise

    async def renew(self, connection: UserConnection) -> None:
        operations = self._engine.operations
        # Where no call is there to renew a key, asking for the key again does it.
        renewal = "renew_listen_key" if "renew_listen_key" in operations else "new_listen_key"
        named = bool(operations[renewal].params)
        try:
            reply = await self._call(renewal, {"listenKey": self._key} if named else {})
        except ApiError as error:
            if error.code != NO_SUCH_KEY:
                raise
            connection.expire("the listen key no longer exists")
            return
        # Futures renew whichever key the account has, and another program may have changed that.
        if not named and (getattr(reply, "listen_key", "") or await self._take_key()) != self._key:
            connection.expire("the account has a new listen key")

    async def close(self) -> None:
        await self._rest.close()

    async def _take_key(self) -> str:
        key: str = (await self._call("new_listen_key", {})).listen_key
        return key

    async def _call(self, name: str, params: Params) -> Any:
        """Make a listen key call. It is safe to retry, and gives no deprecation warning."""
        call = Call(self._engine.operations[name], params, self._settings.timeout, urgent=True)
        call.tolerance = self._settings.tolerance
        response = await self._rest.run(self._engine.sender.send_with_retries(call))
        return decode_reply(call, response.body)
