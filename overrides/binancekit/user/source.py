"""Fills a queue with an account's events, across drops, expiries and rotations."""

from __future__ import annotations

import asyncio
import logging
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from binancekit._context import Context
from binancekit.errors import ApiError, BinanceError, ConnectionFailed, RateLimited
from binancekit.streams.dialer import is_permanent
from binancekit.streams.events import Gap, StreamClosed, catalog
from binancekit.streams.handover import Handover
from binancekit.streams.liveness import earliest_arrival
from binancekit.streams.outage import Outage
from binancekit.streams.owner import to_the_end
from binancekit.streams.pacing import Backoff
from binancekit.streams.queue import EventQueue
from binancekit.streams.routing import Channel
from binancekit.user.connection import Mechanism, UserConnection
from binancekit.user.expectations import Expectations
from binancekit.user.listen_keys import ListenKeys
from binancekit.user.options import UserEventOptions, read_options
from binancekit.user.subscriptions import Subscriptions
from binancekit_api.common import CODES

TOPIC = "user"

_log = logging.getLogger("binancekit.user")
_RENEWAL_RETRY_SECONDS = 30.0
# Renewals follow the client's clock, which a test or a suspended machine moves in jumps.
_CLOCK_CHECK_SECONDS = 1.0


class UserSource:
    """Keeps one connection open, and replaces it after a drop, an expiry or a rotation."""

    def __init__(self, context: Context, given: UserEventOptions) -> None:
        options, self._renew_after = read_options(given)
        settings = context.settings
        subscribes = settings.env in settings.product.traits.user_events_by_subscription
        self.queue = EventQueue(options)
        self._mechanism: Mechanism = (Subscriptions if subscribes else ListenKeys)(context, options)
        self.on_outage: Callable[[], None] = lambda: None
        self._options = options
        self._clock = context.clock
        self._rotation_age = options.rotation_age(context.settings.product)
        decode = partial(catalog(context.product).decode, tolerance=context.settings.tolerance)
        self._channel = Channel(TOPIC, decode)
        self._outage = Outage(lambda: [TOPIC], self._on_gap, options.outage_notice)
        self._handover = Handover(self._outage, self._on_end, options.rotation_overlap)
        self._watchers = context.engine.order_watchers
        self._expected = Expectations()
        self._expired: UserConnection | None = None
        self._task: asyncio.Task[None] | None = None
        self._closed = False

    async def start(self) -> None:
        if not self._closed:
            first = self._task = asyncio.create_task(self._begin())  # so that close() can end it
            try:
                # A plain await would pass on each of a cancel scope's repeated cancels.
                await asyncio.wait([first])
            except asyncio.CancelledError:
                if not self._closed:
                    first.cancel()
                await to_the_end(_ended(first))
                raise
            if not (self._closed and first.cancelled()):
                first.result()
        if self._closed:
            raise StreamClosed("the stream is closed")

    async def close(self) -> None:
        was_closed, self._closed = self._closed, True
        if self._task is not None and not self._task.done():
            if not was_closed:  # a second cancel would cut its clean-up short
                self._task.cancel()
            await asyncio.wait([self._task])
        await self._shut_down()

    @property
    def is_flowing(self) -> bool:
        """Whether no outage is open. This turns false before the outage's first Gap."""
        return not self._outage.is_open

    async def confirm(self) -> bool:
        """Return whether the connection answers; all that it sent earlier is then queued."""
        current = self._handover.current
        return current is not None and await current.socket.ping()

    def distrust(self, cause: str) -> None:
        """Replace a connection that is known to have withheld events, with a `silent` Gap."""
        if self._handover.current is not None and self.is_flowing:
            self._handover.current.expire(cause, "silent")

    async def _begin(self) -> None:
        await self._handover.replace(self._open)
        self._expected.start_over()
        self._watchers.append(self._expected)
        self._task = asyncio.create_task(self._keep_alive())
        self._task.add_done_callback(lambda _: self._watchers.remove(self._expected))

    async def _shut_down(self) -> None:
        current, self._handover.current = self._handover.current, None
        self._outage.cancel()
        if current is not None:
            await current.socket.close()
        await self._mechanism.close()

    async def _keep_alive(self) -> None:
        backoff = Backoff(self._options.reconnect_delay, self._options.max_reconnect_delay)
        try:
            while connection := self._handover.current:
                await self._renew_until_due(connection)
                backoff.connection_lasted(time.monotonic() - connection.created_at)
                while self._handover.current is connection:
                    await asyncio.sleep(backoff.next_delay())
                    try:
                        await self._handover.replace(self._open)
                    except BinanceError as error:
                        self._outage.last_failure = str(error)
                        await asyncio.sleep(_tolerate("reconnect", error))
        except Exception as error:
            self.queue.fail(error)
            await self._shut_down()

    async def _renew_until_due(self, connection: UserConnection) -> None:
        """Renew the connection and check it against our orders, until it must be replaced."""
        clock, pause = self._clock, self._renew_after
        tried_at = clock.time()
        while (left := connection.created_at + self._rotation_age - time.monotonic()) > 0:
            with suppress(TimeoutError):
                async with asyncio.timeout(min(left, pause, _CLOCK_CHECK_SECONDS)):
                    await connection.ending.wait()
                return
            if await self._misses_an_order(connection):
                connection.expire("an order was accepted, and the stream did not show it", "silent")
                return
            if abs(clock.time() - tried_at) < pause:
                continue
            tried_at, asked_at, pause = clock.time(), time.time(), self._renew_after
            try:
                await self._mechanism.renew(connection)
            except BinanceError as error:
                pause = max(_tolerate("renew", error), min(pause, _RENEWAL_RETRY_SECONDS))
            else:
                if connection.expiry is None:
                    connection.vouched_at = max(connection.vouched_at, asked_at)

    async def _misses_an_order(self, connection: UserConnection) -> bool:
        now = time.monotonic()
        if not self._expected.is_overdue(now):
            return False
        await connection.socket.catch_up()  # after a pause, the event may be waiting to be read
        return connection.socket.is_open and self._expected.is_overdue(now)

    async def _open(self) -> UserConnection:
        new = UserConnection(self._pass_on, self._on_end)
        await self._mechanism.open(new, self._handover.current)
        if not new.socket.is_open:
            await new.socket.close()
            raise ConnectionFailed(new.socket.close_reason)
        return new

    def _pass_on(self, event: bytes, received: float) -> None:
        if self._handover.admits(self._channel, event, received):
            self._expected.on_event(event, earliest_arrival(received))
            self.queue.put_frame(self._channel, event, received)

    def _on_gap(self, gap: Gap) -> None:
        if not gap.ongoing:
            self._expected.start_over()
        self.queue.put_gap(gap)

    def _on_end(self, connection: UserConnection) -> None:
        if connection is not self._handover.current or connection is self._expired:
            return
        # Pings and renewals may have been answered while an order's event was being withheld.
        start = min(connection.socket.liveness.alive_at, self._expected.missing_since())
        if connection.expiry is not None:
            # An expiry may be found only after a drop. The outage then starts earlier.
            self._expired = connection
            self._outage.cancel()
            self._outage.begin(
                min(start, connection.vouched_at), connection.expiry, connection.expiry_reason
            )
        elif not self._handover.covered:
            self._outage.begin(start, connection.socket.close_reason)
        if self._outage.is_open:
            self.on_outage()


async def _ended(task: asyncio.Task[None]) -> None:
    await asyncio.gather(task, return_exceptions=True)


def is_incurable(error: BaseException) -> bool:
    return is_permanent(error) or (isinstance(error, ApiError) and error.code in CODES.bad_key)


def _tolerate(action: str, error: BinanceError) -> float:
    """Raise an error that trying again cannot cure. Otherwise, return the wait that it asks for."""
    if is_incurable(error):
        raise error
    _log.warning("Could not %s the account's stream: %s", action, str(error))
    return error.retry_after if isinstance(error, RateLimited) else 0.0
