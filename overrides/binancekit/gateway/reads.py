"""Reads wait their turn, and identical public ones share a call."""

from __future__ import annotations

import asyncio
from collections import defaultdict
from collections.abc import AsyncIterator, Hashable
from contextlib import asynccontextmanager

import msgspec

from binancekit.clock import Clock
from binancekit.core.effects import Call, Response
from binancekit.gateway import bounds
from binancekit.gateway.asks import Ask, too_many
from binancekit.gateway.cache import Cache
from binancekit.gateway.fairness import Spending, Turns
from binancekit.gateway.guards import put_guard_on
from binancekit.gateway.metrics import Metrics
from binancekit.live.waits import Signal
from binancekit.middleware.relay import relay

_encode = msgspec.json.Encoder(order="sorted").encode


class _Crowded(Exception):
    """A read got no turn."""


class _Flight:
    """A call, and how many bots still want its reply."""

    task: asyncio.Task[Response]

    def __init__(self, share: float) -> None:
        self.share, self.wanted_by = share, 0
        self.call: Call | None = None

    def suits(self, share: float) -> bool:
        """A light user must not wait with a heavy one for budget."""
        return self.share >= share or (self.call is not None and self.call.timestamp is not None)


class Reads:
    def __init__(self, clock: Clock, metrics: Metrics) -> None:
        self._clock, self._metrics = clock, metrics
        self._turns: dict[Hashable, Turns[Signal]] = {}
        self._flights: dict[Hashable, _Flight] = {}
        self._cache = Cache()
        self._spending: dict[str, Spending] = defaultdict(lambda: Spending(bounds.HEAVY_READ_SHARE))

    @property
    def waiting(self) -> int:
        return sum(turns.waiting for turns in self._turns.values())

    async def answer(self, ask: Ask) -> Response:
        """A read that is cancelled spends no more budget, unless another bot wants it too."""
        deadline = self._clock.monotonic() + bounds.READ_SECONDS
        operation, key = ask.incoming.operation, None
        if operation is not None and operation.security == "NONE":
            key = operation, _encode(ask.incoming.given)
            if shared := await self._shared(ask, key):
                return shared
        try:
            async with self._turn(ask):
                if key is None:
                    return await self._send(ask, deadline, _Flight(self._share(ask)))
                return await self._shared(ask, key) or await self._lead(ask, key, deadline)
        except _Crowded:
            return too_many("reads are waiting")

    async def _shared(self, ask: Ask, key: Hashable) -> Response | None:
        response = self._cache.get(key, self._clock.monotonic())
        flight = self._flights.get(key)
        if response is None and flight and flight.suits(self._share(ask)):
            response = await self._follow(key, flight)
        if response is not None:
            self._metrics.count("shared_reads", ask.name)
        return response

    async def _lead(self, ask: Ask, key: Hashable, deadline: float) -> Response:
        flight = self._flights[key] = _Flight(self._share(ask))
        flight.task = asyncio.create_task(self._fly(ask, key, deadline, flight))
        return await self._follow(key, flight)

    async def _fly(self, ask: Ask, key: Hashable, deadline: float, flight: _Flight) -> Response:
        response = await self._send(ask, deadline, flight)
        self._land(key, flight)
        if response.status == 200 and ask.operation_name == "exchange_info":
            self._cache.put(key, response, self._clock.monotonic())
        return response

    async def _follow(self, key: Hashable, flight: _Flight) -> Response:
        flight.wanted_by += 1
        try:
            return await asyncio.shield(flight.task)
        finally:
            flight.wanted_by -= 1
            if not flight.wanted_by:
                self._land(key, flight)
                flight.task.cancel()

    def _land(self, key: Hashable, flight: _Flight) -> None:
        if self._flights.get(key) is flight:
            del self._flights[key]

    def _share(self, ask: Ask) -> float:
        return self._spending[ask.budget].share_of(ask.party, self._clock.monotonic())

    async def _send(self, ask: Ask, deadline: float, flight: _Flight) -> Response:
        def adjust(call: Call) -> None:
            flight.call, call.deadline, call.share = call, deadline, flight.share
            self._spending[ask.budget].add(ask.party, call)
            put_guard_on(call, ask)

        return await ask.run(relay(ask.context.engine, ask.incoming, adjust))

    @asynccontextmanager
    async def _turn(self, ask: Ask) -> AsyncIterator[None]:
        # Reads that wait for one budget must not hold up those that draw on another.
        lane = ask.party, ask.budget
        turns = self._turns.get(lane) or self._turns.setdefault(lane, Turns(bounds.READS_RUNNING))
        if not turns.enter():
            await self._queue(lane, turns, ask.connection)
        try:
            yield
        finally:
            self._leave(lane, turns)

    async def _queue(self, lane: Hashable, turns: Turns[Signal], connection: Hashable) -> None:
        if turns.waiting >= bounds.READS_WAITING:
            raise _Crowded
        turns.join(connection, called := Signal(self._clock))
        try:
            if not await called.wait(bounds.READ_SECONDS):
                raise _Crowded
        except BaseException:
            if not turns.give_up(connection, called):
                self._leave(lane, turns)
            raise

    def _leave(self, lane: Hashable, turns: Turns[Signal]) -> None:
        if called := turns.leave():
            called.set()
        elif not turns.running:
            del self._turns[lane]
