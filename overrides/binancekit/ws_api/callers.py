"""The blocking and the async end of a session. Calls run through the client's own engine."""

from __future__ import annotations

import asyncio
import threading
import weakref
from typing import Any, Self

from binancekit._context import AsyncContext, BlockingContext, Context
from binancekit.core.drivers import AsyncDriver, Driver
from binancekit.core.effects import Call, Flow, NoReply, NotSent, Response
from binancekit.core.engine import Extra
from binancekit.core.reconciler import Outcome
from binancekit.live.keywords import WsApiOptions
from binancekit.live.loop_thread import LoopThread
from binancekit.live.owner import Owner
from binancekit.support.own_names import name_methods_after
from binancekit.ws_api.connection import Deliver
from binancekit.ws_api.frames import LOGON, LOGOUT
from binancekit.ws_api.options import WsApiChoices
from binancekit.ws_api.requests import plain_operation, refuse_subscription
from binancekit.ws_api.session import Session
from binancekit_api.descriptors import Operation


class _Caller:
    def __init_subclass__(cls) -> None:
        if cls.__module__ != __name__:  # a product's class
            name_methods_after(cls, cls.__name__)

    def __init__(self, context: Context, options: WsApiOptions) -> None:
        self._settings = context.settings
        self._engine = context.engine
        checked = WsApiChoices(**options)
        self._can_log_on = context.credentials.key_type == "Ed25519"
        if checked.logon:
            self._require_ed25519()
        self._session = Session(context, checked, options.get("logon", self._can_log_on))

    def __repr__(self) -> str:
        return f"{type(self).__name__}(url={self._settings.ws_api_url!r})"

    def _flow(self, call: Call) -> Flow[Outcome]:
        method = call.operation.path
        if "apiKey" in call.params and call.operation.security != "NONE":
            raise ValueError("apiKey is set by the client")
        refuse_subscription(method)
        if method == LOGON:
            self._require_ed25519()
            return self._log_on(call)
        if method == LOGOUT:
            self._session.logon = False
        return self._engine.flow(call)

    def _require_ed25519(self) -> None:
        if not self._can_log_on:
            raise ValueError("logon needs an Ed25519 private_key; other keys sign each call")

    def _log_on(self, call: Call) -> Flow[Outcome]:
        outcome = yield from self._engine.flow(call)
        self._session.logon = True
        return outcome


class AsyncCaller(_Caller):
    """An async session, which connects on entry or on first use."""

    def __init__(self, context: AsyncContext, options: WsApiOptions) -> None:
        super().__init__(context, options)
        self._send_rest = context.send
        self._driver = AsyncDriver(self._send, context.clock)
        context.adopt(self._session)  # so the client can close it if this object is dropped

    async def __aenter__(self) -> Self:
        self._session.enter()
        try:
            await self._session.connect()
        except BaseException:
            await self.close()
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def close(self) -> None:
        """Disconnect for good. A call in flight counts as one whose reply was lost."""
        await self._session.close()

    async def request(
        self,
        method: str,
        params: Extra = None,
        *,
        signed: bool = False,
        weight: int | None = None,
        timeout: float | None = None,
    ) -> Any:
        """Call any method and get plain JSON. Only one that the spec calls safe is retried."""
        operation = plain_operation(self._settings.product, method, signed, weight)
        return await self._call(operation, {}, timeout, params)

    async def _call(
        self,
        operation: Operation,
        arguments: dict[str, Any],
        timeout: float | None,
        extra: Extra,
        idempotency_key: str | None = None,
    ) -> Any:
        self._session.enter()
        call = self._engine.prepare(operation, arguments, timeout, extra, idempotency_key)
        return (await self._driver.run(self._flow(call)))[1]

    async def _send(self, call: Call) -> Response:
        if call.operation.method != "WS":
            return await self._send_rest(call)
        connection = self._session.current
        if connection is None or not connection.usable:
            connection = await self._session.connect_for(call)
            if call.write_ahead:  # connecting gave the call a new timestamp
                await self._driver.run(call.write_ahead())
            await self._driver.run(call.last_check())
        return await connection.send(call)


class Caller(_Caller):
    """A blocking session, which connects on entry or first use. Its socket has its own thread."""

    def __init__(self, context: BlockingContext, options: WsApiOptions) -> None:
        super().__init__(context, options)
        self._send_rest = context.send
        self._driver = Driver(self._send, context.clock)
        self._thread = LoopThread(context.clock, Owner(), self._session.close)
        weakref.finalize(self, self._thread.stop)
        context.adopt(self)

    def __enter__(self) -> Self:
        try:
            self._thread.run(self._session.connect())
        except BaseException:
            self.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Disconnect for good. A call in flight counts as one whose reply was lost."""
        self._thread.close()

    def request(
        self,
        method: str,
        params: Extra = None,
        *,
        signed: bool = False,
        weight: int | None = None,
        timeout: float | None = None,
    ) -> Any:
        """Call any method and get plain JSON. Only one that the spec calls safe is retried."""
        operation = plain_operation(self._settings.product, method, signed, weight)
        return self._call(operation, {}, timeout, params)

    def _call(
        self,
        operation: Operation,
        arguments: dict[str, Any],
        timeout: float | None,
        extra: Extra,
        idempotency_key: str | None = None,
    ) -> Any:
        self._thread.owner.refuse_if_forked()
        call = self._engine.prepare(operation, arguments, timeout, extra, idempotency_key)
        return self._driver.run(self._flow(call))[1]

    def _send(self, call: Call) -> Response:
        if call.operation.method != "WS":
            return self._send_rest(call)
        connection = self._session.current
        if connection is None or not connection.usable:
            connection = self._thread.run(self._session.connect_for(call))
            if call.write_ahead:  # connecting gave the call a new timestamp
                self._driver.run(call.write_ahead())
            self._driver.run(call.last_check())
        result = self._hand_over(connection.loop, call)
        if isinstance(result, Exception):
            raise result
        return result

    def _hand_over(self, loop: asyncio.AbstractEventLoop, call: Call) -> Response | Exception:
        # A callback and a lock cost far less than a task and a future for each call.
        results: list[Response | Exception] = []
        clock, done = self._settings.clock, threading.Lock()

        def deliver(result: Response | Exception) -> None:
            results.append(result)
            done.release()

        done.acquire()
        try:
            loop.call_soon_threadsafe(self._submit, call, deliver)
        except RuntimeError:
            return NotSent("the connection was closed")
        while not clock.block(done, clock.longest_block):
            if loop.is_closed() and not results:
                return NoReply("the connection was closed")
        return results[0]

    def _submit(self, call: Call, deliver: Deliver) -> None:
        connection = self._session.current  # perhaps newer than the one that the caller saw
        assert connection is not None
        try:
            connection.submit(call, deliver)
        except Exception as error:  # pass it on, or the caller would wait for ever
            deliver(NoReply(type(error).__name__))
