"""A bot's WebSocket API connection. Its session is kept here, and its calls go to the desk."""

from __future__ import annotations

import asyncio
from collections.abc import Coroutine
from itertools import count
from typing import Any
from urllib.parse import urlsplit

from aiohttp import web

from binancekit._context import AsyncContext
from binancekit.core.effects import Flow, Response
from binancekit.errors import BinanceError
from binancekit.gateway import bounds, frames
from binancekit.gateway.account_feed import Feed, Feeds
from binancekit.gateway.asks import Ask, too_many
from binancekit.gateway.bot_socket import BotSocket
from binancekit.gateway.bots import Bot
from binancekit.gateway.desk import Desk
from binancekit.gateway.rights import READ
from binancekit.gateway.signatures import check_signature, frame_payload
from binancekit.middleware.relay import Incoming
from binancekit.middleware.replies import BadRequest, reply_for, unknown_outcome
from binancekit.support.registry import generated
from binancekit.ws_api.callers import AsyncCaller
from binancekit.ws_api.requests import plain_operation
from binancekit_api.descriptors import Operation

# Sent on the connection that all bots share, one of these would act on all of them.
_SESSION_METHODS = ("session.", "userdatastream.")
_MOST_PINGS = 4


class Api(AsyncCaller):
    """A product's WebSocket API, on one connection for all bots."""

    def __init__(self, context: AsyncContext) -> None:
        super().__init__(context, {})
        self.context, self.feeds = context, Feeds(context)
        operations = generated(context.product, "ws_api").OPERATIONS.values()
        self._by_method: dict[str, Operation] = {each.path: each for each in operations}
        self._version = urlsplit(context.settings.ws_api_url).path.rpartition("/")[2]
        self.has_subscriptions = any(each.name == "subscribe_user_data" for each in operations)

    async def run(self, flow: Flow[Response]) -> Response:
        self._session.enter()
        return await self._driver.run(flow)

    def find(self, method: str, *, is_signed: bool) -> Operation:
        known = self._by_method
        if operation := known.get(method) or known.get(method.removeprefix(f"{self._version}/")):
            return operation
        name = method.rpartition("/")[2].lower()
        # As a plain request, a misspelt method would pass by its right and its guard.
        if name.startswith(_SESSION_METHODS) or name in map(str.lower, known):
            raise BadRequest(-1020, "This operation is not supported.")
        return plain_operation(self.context.settings.product, method, is_signed, None)


class _Subscription:
    def __init__(self, id: int, feed: Feed, socket: BotSocket, by_logon: bool) -> None:
        self.id, self.feed, self.by_logon, self._socket = id, feed, by_logon, socket

    def on_event(self, event: bytes) -> None:
        self._socket.send(frames.event_frame(self.id, event))

    def on_end(self) -> None:
        self._socket.close()


class ApiSocket:
    def __init__(self, desk: Desk, api: Api, socket: BotSocket, request: web.BaseRequest) -> None:
        self._desk, self._api, self._socket = desk, api, socket
        self._program = request.headers.get("User-Agent", "")
        self._shows_limits = request.query.get("returnRateLimits") != "false"
        self._now = api.context.engine.sender.server_clock.now
        self._connected_since = self._now()
        self._logon: tuple[Bot, int] | None = None
        self._subscription: _Subscription | None = None  # all bots have the same account
        self._ids = count()
        self._calls: set[asyncio.Task[None]] = set()
        self._pings: set[asyncio.Task[None]] = set()

    async def serve(self) -> web.StreamResponse:
        try:
            return await self._socket.serve(self._take, self._take_ping)
        finally:
            self._unsubscribe()
            for task in self._calls | self._pings:
                task.cancel()

    async def _take(self, text: str) -> None:
        id, params = None, dict[str, Any]()
        try:
            id, frame = frames.read_request(text)
            method, params = frames.call_in(frame)
            operation = self._api.find(method, is_signed="timestamp" in params)
            if operation.security != "USER_STREAM" and operation.path.lower().startswith(
                _SESSION_METHODS
            ):
                # In order, since the next frame may depend on it.
                response = frames.result(await self._in_session(operation.name, params))
            elif len(self._calls) >= bounds.CALLS_ON_A_SOCKET and not operation.urgent:
                response = too_many("calls are under way on this socket")
            else:
                _spawn(self._calls, self._call(id, self._ask(operation, params), params))
                return
        except (BinanceError, ValueError) as error:
            response = reply_for(error)
        self._reply(id, params, response)

    def _ask(self, operation: Operation, params: dict[str, Any]) -> Ask:
        bot = self._desk.bots.find(params.get("apiKey"))
        if self._logon and "apiKey" not in params and "signature" not in params:
            bot = self._logon[0]
        given = {
            name: value
            for name, value in params.items()
            if name != "returnRateLimits" and value is not None and value != ""
        }
        party = self._desk.party(bot, self._program)
        return Ask(self._api.context, self._api.run, Incoming(operation, given), bot, party, self)

    async def _call(self, id: frames.Id, ask: Ask, params: dict[str, Any]) -> None:
        is_logged_on = ask.bot is not None and "apiKey" not in params
        try:
            response = await self._desk.answer(
                ask, params.get("apiKey"), frame_payload(params), is_logged_on=is_logged_on
            )
        except Exception as error:
            self._desk.log.failure(error)
            response = unknown_outcome()
        self._reply(id, params, response)

    def _reply(self, id: frames.Id, params: dict[str, Any], response: Response) -> None:
        shows_limits = params.get("returnRateLimits", self._shows_limits) not in (False, "false")
        self._socket.send(frames.reply_frame(id, response, shows_limits=shows_limits))

    async def _in_session(self, name: str, params: dict[str, Any]) -> object:
        match name:
            case "logon":
                bot = await self._signer(params)
                if bot.key_type != "Ed25519":
                    raise BadRequest(-1020, "only an Ed25519 key can log on")
                if self._logon and self._logon[0] is not bot:
                    self._log_out()
                self._logon = bot, self._now()
            case "logout":
                self._log_out()
            case "subscribe_user_data":
                if self._logon is None:
                    raise BadRequest(-1002, "You are not authorized to execute this request.", 401)
                return await self._subscribe(self._logon[0], by_logon=True)
            case "subscribe_user_data_signed":
                return await self._subscribe(await self._signer(params), by_logon=False)
            case "unsubscribe_user_data":
                id, ours = params.get("subscriptionId"), self._subscription
                if id is not None and (ours is None or str(id) != str(ours.id)):
                    raise BadRequest(-2036, "User Data Stream subscription not active.")
                self._unsubscribe()
                return {}
            case "session_subscriptions":
                return [{"subscriptionId": self._subscription.id}] if self._subscription else []
            case _ if name != "session_status":
                raise BadRequest(-1020, "This operation is not supported.")
        return self._status()

    def _status(self) -> dict[str, object]:
        status: dict[str, object] = {
            "apiKey": self._logon and self._logon[0].api_key,
            "authorizedSince": self._logon and self._logon[1],
            "connectedSince": self._connected_since,
            "returnRateLimits": self._shows_limits,
            "serverTime": self._now(),
        }
        if self._api.has_subscriptions:
            status["userDataStream"] = self._subscription is not None
        return status

    async def _signer(self, params: dict[str, Any]) -> Bot:
        bot = self._desk.bots.identify(params.get("apiKey"))
        check_signature(bot.verify, frame_payload(params), params.get("signature"))
        await self._desk.check_time(self._api.context, params)
        return bot

    async def _subscribe(self, bot: Bot, *, by_logon: bool) -> object:
        bot.require(READ, "A subscription")
        if self._subscription is not None:
            raise BadRequest(-2035, "User Data Stream subscription already active.")
        feed = await self._api.feeds.current()
        self._subscription = _Subscription(next(self._ids), feed, self._socket, by_logon)
        feed.listeners.add(self._subscription)
        return {"subscriptionId": self._subscription.id}

    def _log_out(self) -> None:
        self._logon = None
        if self._subscription and self._subscription.by_logon:
            self._unsubscribe()

    def _unsubscribe(self) -> None:
        ended, self._subscription = self._subscription, None
        if ended is not None:
            ended.feed.listeners.discard(ended)
            ended.on_event(b'{"e":"eventStreamTerminated","E":%d}' % self._now())

    async def _take_ping(self, payload: bytes) -> None:
        if self._subscription is None:
            self._socket.pong(payload)
        elif len(self._pings) < _MOST_PINGS:
            _spawn(self._pings, self._ping(self._subscription.feed, payload))

    async def _ping(self, feed: Feed, payload: bytes) -> None:
        """A pong tells the bot that it has all earlier events, so the exchange must give it."""
        if await feed.is_current():
            self._socket.pong(payload)


def _spawn(tasks: set[asyncio.Task[None]], work: Coroutine[object, None, None]) -> None:
    tasks.add(task := asyncio.create_task(work))
    task.add_done_callback(tasks.discard)
