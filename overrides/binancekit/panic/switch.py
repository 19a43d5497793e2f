"""Keeps the exchange's countdown from running out for as long as the program lives."""

from __future__ import annotations

import asyncio
import weakref
from collections.abc import Iterable, Mapping
from typing import Any, Self

from binancekit._context import Context
from binancekit.config.settings import check_seconds
from binancekit.errors import BinanceError
from binancekit.hooks import log
from binancekit.live.loop_rest import LoopRest
from binancekit.live.loop_thread import LoopThread
from binancekit.live.owner import Owner
from binancekit.live.pauses import Moment
from binancekit.live.supervisor import Supervisor
from binancekit.live.waits import idle
from binancekit.panic.calls import is_temporary
from binancekit.panic.symbols import named_symbols
from binancekit.support.backoff import backoff
from binancekit.support.registry import generated
from binancekit_api.panic_plans import Countdown

_RENEWALS = 3  # in one countdown, so that a failed one leaves time for more
_TRIES = 3  # to start or stop a countdown
_started: weakref.WeakSet[Renewer] = weakref.WeakSet()


class Renewer:
    """Gives each symbol a task of its own, so that one's trouble delays no other."""

    def __init__(
        self, context: Context, symbols: Iterable[str | Iterable[str]], seconds: float
    ) -> None:
        self._plan: Countdown = generated(context.product, "panic").COUNTDOWN
        self.symbols, self.seconds = named_symbols(symbols), seconds
        if not self.symbols:
            raise ValueError(f"name at least one {self._plan.of}: each has its own countdown")
        check_seconds("seconds", seconds)
        if seconds < self._plan.least_seconds:
            raise ValueError(f"seconds must be {self._plan.least_seconds} or more, not {seconds}")
        context.credentials.require("dead_mans_switch", signed=True)
        self.owner = Owner()
        self.is_closed = False
        self.holder: object = None  # keeps an async switch alive, so that its client can close it
        self._engine, self._clock, self._rest = context.engine, context.clock, LoopRest(context)
        self._tasks = Supervisor(context.clock, self._rest.close, name="dead man's switch")
        self.close = self._tasks.close
        self._renewed: dict[str, Moment] = {}
        self._loops: list[asyncio.Task[None]] = []
        self._starting = asyncio.Lock()
        self._is_stopping = False
        self._turns = {symbol: asyncio.Lock() for symbol in self.symbols}

    @property
    def is_renewing(self) -> bool:
        has_ended = self.is_closed or self._is_stopping or self._tasks.error or self.owner.fault
        return bool(self._loops) and not has_ended

    @property
    def is_armed(self) -> bool:
        return self.is_renewing and all(self._is_running(symbol) for symbol in self.symbols)

    async def start(self) -> None:
        async with self._starting:
            self._tasks.raise_if_ended()
            if not self._loops:
                self._refuse_a_second()
                await self._tasks.run(*(self._insist(each, self.seconds) for each in self.symbols))
                self._loops = [self._tasks.spawn(self._keep(each)) for each in self.symbols]

    async def disarm(self) -> None:
        """Stop every countdown that can be stopped, and raise the first failure."""
        self._is_stopping = True
        failures: list[BinanceError] = []

        async def stop(symbol: str) -> None:
            # A renewal that is on its way would start the countdown again, so it goes first.
            async with self._turns[symbol]:
                try:
                    await self._insist(symbol, 0)
                except BinanceError as error:
                    error.add_note(f"the countdown of {symbol} may still be running")
                    failures.append(error)

        await self._tasks.run(*map(stop, self.symbols))
        if failures:
            raise failures[0]

    def shares_with(self, engine: object, symbols: Iterable[str]) -> list[str]:
        is_rival = engine is self._engine and self.is_renewing
        return [symbol for symbol in symbols if is_rival and symbol in self.symbols]

    def _refuse_a_second(self) -> None:
        """A symbol has one countdown, so stopping either switch would disarm the other."""
        for other in tuple(_started):
            if shared := other.shares_with(self._engine, self.symbols):
                raise ValueError(f"this client has a dead man's switch on {shared[0]} already")
        _started.add(self)

    def _is_running(self, symbol: str) -> bool:
        renewed = self._renewed.get(symbol)
        return renewed is not None and Moment.now(self._clock).since(renewed) < self.seconds

    async def _keep(self, symbol: str) -> None:
        period, failures = self.seconds / _RENEWALS, 0
        while True:
            if failures:
                await idle(self._clock, backoff(period / 8, period, failures - 1))
            else:
                since = Moment.now(self._clock).since(self._renewed[symbol])
                await idle(self._clock, max(period - since, period / 8))
            async with self._turns[symbol]:
                if self._is_stopping:
                    return
                try:
                    await self._renew(symbol)
                    failures = 0
                except BinanceError as error:
                    failures += 1
                    log.warning("Could not renew the countdown of %s: %s", symbol, str(error))

    async def _renew(self, symbol: str) -> None:
        before, asked = self._renewed[symbol], Moment.now(self._clock)
        if not (self._plan.renew and await self._beat(symbol)):
            await self._set(symbol, self.seconds)
        self._renewed[symbol] = asked
        if Moment.now(self._clock).since(before) >= self.seconds:
            log.warning("The countdown of %s may have run out, and cancelled its orders", symbol)

    async def _insist(self, symbol: str, seconds: float) -> None:
        for attempt in range(1, _TRIES + 1):
            asked = Moment.now(self._clock)
            try:
                await self._set(symbol, seconds)
            except BinanceError as error:
                if attempt == _TRIES or not is_temporary(error):
                    raise
                await idle(self._clock, self._engine.sender.retry_delay(attempt))
            else:
                self._renewed[symbol] = asked
                return

    async def _set(self, symbol: str, seconds: float) -> None:
        plan = self._plan
        await self._send(plan.set, {plan.of: symbol, "countdownTime": round(seconds * 1000)})
        if seconds and plan.renew and not await self._beat(symbol):
            raise BinanceError(f"the exchange did not start the countdown of {symbol}")

    async def _beat(self, symbol: str) -> bool:
        assert self._plan.renew is not None and self._plan.renewed is not None
        reply = await self._send(self._plan.renew, {self._plan.renewed: [symbol]})
        return symbol in (getattr(reply, self._plan.renewed) or ())

    async def _send(self, name: str, params: Mapping[str, object]) -> Any:
        call = self._engine.prepare(self._engine.operations[name], params)
        call.unrecorded = True
        call.timeout = min(call.timeout, max(self.seconds / (2 * _RENEWALS), 0.5))
        call.deadline = self._clock.monotonic() + call.timeout
        return (await self._rest.run(self._engine.flow(call)))[1]


class _Switch:
    def __init__(self, renewer: Renewer) -> None:
        self._renewer = renewer

    def __repr__(self) -> str:
        state = "armed" if self.is_armed else "not armed"
        return f"<{type(self).__name__} {' '.join(self._renewer.symbols)}: {state}>"

    @property
    def is_armed(self) -> bool:
        """Whether every countdown is being renewed, and the exchange has confirmed it in time."""
        return self._renewer.is_armed


class DeadMansSwitch(_Switch):
    """Renews the countdowns on a background thread, from `with` or `start()` on."""

    def __init__(self, context: Context, renewer: Renewer) -> None:
        super().__init__(renewer)
        self._thread = LoopThread(context.clock, renewer.owner, renewer.close)
        weakref.finalize(self, self._thread.stop)

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, kind: object, *_: object) -> None:
        self.disarm() if kind is None else self.close()

    def start(self) -> Self:
        """Start the countdowns, or raise. Any that had started then run out.

        Keep the switch: one that is collected stops renewing.
        """
        try:
            self._thread.run(self._renewer.start())
        except BaseException:
            self.close()
            raise
        return self

    def disarm(self) -> None:
        """Stop the countdowns, so that the orders stay. After `close()` it does nothing."""
        try:
            if self._renewer.is_renewing:
                self._thread.run(self._renewer.disarm())
        finally:
            self.close()

    def close(self) -> None:
        """Stop renewing. The countdowns then run out, and the exchange cancels the orders."""
        self._renewer.is_closed = True
        self._thread.close()


class AsyncDeadMansSwitch(_Switch):
    """Renews the countdowns on the event loop, from `async with` or `start()` on."""

    async def __aenter__(self) -> Self:
        return await self.start()

    async def __aexit__(self, kind: object, *_: object) -> None:
        await (self.disarm() if kind is None else self.close())

    async def start(self) -> Self:
        """Start the countdowns, or raise."""
        self._renewer.owner.enter()
        self._renewer.holder = self
        try:
            await self._renewer.start()
        except BaseException:
            await self.close()
            raise
        return self

    async def disarm(self) -> None:
        """Stop the countdowns, so that the orders stay. After `close()` it does nothing."""
        try:
            if self._renewer.is_renewing:
                self._renewer.owner.enter()
                await self._renewer.disarm()
        finally:
            await self.close()

    async def close(self) -> None:
        """Stop renewing. The countdowns then run out, and the exchange cancels the orders."""
        self._renewer.is_closed = True
        await self._renewer.owner.close(self._renewer.close())
