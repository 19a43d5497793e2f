"""Account events under a listen key, as futures, margin and Binance.US have them.

The key is never deleted, since every program of the account is given the same one.
"""

from __future__ import annotations

import asyncio
from typing import Any
from urllib.parse import quote

import msgspec

from binancekit.client import AsyncClient, Client
from binancekit.core.effects import Call
from binancekit.core.replies import decode_reply
from binancekit.decoding import MAX_FRAME_BYTES
from binancekit.encoding import Params
from binancekit.errors import ApiError, ConnectionFailed
from binancekit.redaction import excerpt
from binancekit.streams.dialer import Dialer
from binancekit.streams.loop_rest import LoopRest
from binancekit.streams.options import Options
from binancekit.streams.socket import Socket
from binancekit.user.tap import Tap
from binancekit.ws_api.frames import ABSENT, UNREADABLE

NO_SUCH_KEY = -1125
# A path without the key means a SUBSCRIBE. USD-M's other documented form filters by event type.
_PATHS = {
    "spot": "/ws/{key}",
    "usdm": "/private/stream",
    "coinm": "/ws/{key}",
    "margin": "/private/ws/{key}",
}
_ACCEPTED = msgspec.Raw(b"null")


class _Envelope(msgspec.Struct, gc=False):
    data: msgspec.Raw = ABSENT
    result: msgspec.Raw = ABSENT


class ListenKeys:
    def __init__(self, client: Client | AsyncClient, options: Options) -> None:
        client._credentials.require("user_events", signed=False)
        self._settings = settings = client._settings
        self._engine = client._engine
        self._options = options
        self._path = _PATHS[client.product]
        self._dialer = Dialer(settings, settings.stream_url)
        self._rest = LoopRest(client)
        self._key = ""

    async def open(self, tap: Tap, previous: Tap | None) -> None:
        await self._dialer.wait_turn(patient=False)
        if previous is not None and previous.expiry is None:
            await self.renew(previous)  # a socket takes a dead key without a word
        sharing = previous if previous is not None and previous.expiry is None else None
        if sharing is None:
            self._key = await self._take_key()
        listener = _Listener(tap, self._options, subscribing="{key}" not in self._path)
        path = self._path.format(key=quote(self._key, safe=""))
        await self._dialer.open(self._settings.stream_url + path, tap.socket)
        try:
            await listener.confirm(self._key, self._settings.timeout)
            if sharing is not None and sharing.expiry is not None:
                raise ConnectionFailed(sharing.expiry)  # too early for the new socket to be told
        except BaseException:
            await tap.socket.close()
            raise

    async def renew(self, tap: Tap) -> None:
        named = bool(self._engine.operations["renew_listen_key"].params)
        try:
            reply = await self._call("renew_listen_key", {"listenKey": self._key} if named else {})
        except ApiError as error:
            if error.code != NO_SUCH_KEY:
                raise
            tap.expire("the listen key no longer exists")
            return
        # Futures renew whichever key the account has, and another program may have changed that.
        if not named and (getattr(reply, "listen_key", "") or await self._take_key()) != self._key:
            tap.expire("the account has a new listen key")

    async def close(self) -> None:
        await self._rest.close()

    async def _take_key(self) -> str:
        key: str = (await self._call("new_listen_key", {})).listen_key
        return key

    async def _call(self, name: str, params: Params) -> Any:
        """Both calls can be repeated without harm, and their deprecation is not the user's."""
        call = Call(self._engine.operations[name], params, self._settings.timeout, urgent=True)
        response = await self._rest.run(self._engine.sender.send_with_retries(call))
        return decode_reply(call, response.body)


class _Listener:
    """Feeds a tap from a stream socket, without the envelope that names the key."""

    def __init__(self, tap: Tap, options: Options, *, subscribing: bool) -> None:
        tap.socket = Socket(self._on_message, self._closed, options, max_bytes=MAX_FRAME_BYTES)
        self._tap = tap
        self._subscribing = subscribing
        self._answered = asyncio.Event()
        self._refusal = b""

    async def confirm(self, key: str, timeout: float) -> None:
        socket = self._tap.socket
        if not self._subscribing:
            if not await socket.ping():
                raise ConnectionFailed("the account's stream did not answer a ping")
            return
        socket.send(msgspec.json.encode({"method": "SUBSCRIBE", "params": [key], "id": 1}))
        try:
            async with asyncio.timeout(timeout):
                await self._answered.wait()
        except TimeoutError:
            raise ConnectionFailed(f"no answer to SUBSCRIBE in {timeout:g} s") from None
        if self._refusal:
            raise ApiError(f"SUBSCRIBE was refused: {excerpt(self._refusal, [key])}")

    def _on_message(self, frame: bytes, received: float) -> None:
        try:
            envelope = msgspec.json.decode(frame, type=_Envelope)
        except UNREADABLE:
            envelope = _Envelope()
        if self._subscribing and not self._answered.is_set() and not envelope.data:
            self._refusal = b"" if envelope.result == _ACCEPTED else frame
            self._answered.set()
        else:
            wrapped = self._subscribing and envelope.data
            self._tap.receive(bytes(envelope.data) if wrapped else frame, received)

    def _closed(self) -> None:
        self._answered.set()
        self._tap.end()
