"""Relays a market or listen-key stream unchanged, on a connection of its own to the exchange."""

from __future__ import annotations

import asyncio
import re
from collections.abc import Hashable
from urllib.parse import quote, urlencode

from aiohttp import web

from binancekit._context import AsyncContext
from binancekit.clock import Clock
from binancekit.errors import RateLimited
from binancekit.gateway import bounds
from binancekit.gateway.bot_socket import BotSocket
from binancekit.gateway.desk import Desk
from binancekit.gateway.paths import ANNOUNCEMENTS
from binancekit.gateway.rights import READ
from binancekit.gateway.signatures import check_signature, request_payload
from binancekit.middleware.forms import CREDENTIALS, merged, pairs_of
from binancekit.streams.dialer import Dialer
from binancekit.streams.options import Options
from binancekit.streams.pacing import Pacer, message_pacer
from binancekit.streams.socket import Socket
from binancekit.wire.decoding import MAX_FRAME_BYTES

_UNSAFE_IN_URL = re.compile(rb"[^!-~]|#")
_MOST_PINGS = 4
_CONNECT_SECONDS = 305.0


class Connects:
    """Keeps a bot that reconnects in a loop from spending everyone's new connections."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._of_all: dict[str, Pacer] = {}
        self._of_one: dict[Hashable, Pacer] = {}

    def take(self, origin: str, party: Hashable) -> None:
        if len(self._of_one) > bounds.CONNECTIONS:
            del self._of_one[next(iter(self._of_one))]
        if (origin, party) not in self._of_one:
            self._of_one[origin, party] = Pacer(bounds.STREAM_CONNECTS_OF_A_BOT, _CONNECT_SECONDS)
        if origin not in self._of_all:
            self._of_all[origin] = Pacer(bounds.STREAM_CONNECTS, _CONNECT_SECONDS)
        now = self._clock.monotonic()
        if wait := self._of_one[origin, party].take(now) or self._of_all[origin].take(now):
            raise RateLimited("binancekit: too many streams were opened lately", retry_after=wait)


class StreamRelay:
    """The relay never reconnects, since the bot would not learn of the frames that it missed."""

    def __init__(self, context: AsyncContext, bot: BotSocket) -> None:
        self._settings, self._bot = context.settings, bot
        limits = context.settings.product.stream_limits
        assert limits is not None
        self._upstream = Socket(
            lambda frame, _: bot.send(frame),
            bot.close,
            Options(),
            context.clock,
            MAX_FRAME_BYTES,
            message_pacer(limits.messages_per_second),  # a flood could get the address banned
        )
        self._pings: set[asyncio.Task[None]] = set()

    async def serve(self, target: bytes, headers: dict[str, str] | None) -> web.StreamResponse:
        origin = self._settings.stream_url
        escaped = _UNSAFE_IN_URL.sub(lambda found: b"%%%02X" % found[0][0], target).decode()
        dialer = Dialer(self._settings, origin)
        await dialer.wait_turn(patient=False)
        await dialer.open(origin + escaped, self._upstream, headers)
        try:
            return await self._bot.serve(self._forward, self._take_ping)
        finally:
            self._upstream.abort("the bot hung up")

    async def _forward(self, text: str) -> None:
        await self._upstream.pace()
        if self._upstream.is_open:
            self._upstream.send(text.encode())

    async def _take_ping(self, payload: bytes) -> None:
        if len(self._pings) >= _MOST_PINGS:
            await asyncio.wait(self._pings, return_when=asyncio.FIRST_COMPLETED)
        self._pings.add(task := asyncio.create_task(self._ping(payload)))
        task.add_done_callback(self._pings.discard)

    async def _ping(self, payload: bytes) -> None:
        """A pong tells the bot that it has all earlier frames, so the exchange must give it."""
        if await self._upstream.catch_up():
            self._bot.pong(payload)


async def signed_anew(
    desk: Desk, context: AsyncContext, api_key: str | None, query: bytes
) -> tuple[bytes, dict[str, str]]:
    """The target and headers for the one stream whose handshake is signed."""
    bot, given = desk.bots.identify(api_key), merged(None, pairs_of(query), [])
    check_signature(bot.verify, request_payload(query, b""), given.get("signature"))
    await desk.check_time(context, given)
    bot.require(READ, ANNOUNCEMENTS)
    params = {name: value for name, value in given.items() if name not in CREDENTIALS}
    params["timestamp"] = context.engine.sender.server_clock.now()
    text, real = urlencode(sorted(params.items()), safe="|"), context.credentials
    target = f"{ANNOUNCEMENTS}?{text}&signature={quote(real.sign(text.encode()), safe='')}"
    return target.encode(), {"X-MBX-APIKEY": real.api_key or ""}
