"""Fills a queue with an account's events, across drops, expiries and rotations."""

from __future__ import annotations

import logging
from collections.abc import Callable
from functools import partial

from binancekit._context import Context
from binancekit.errors import ApiError, BinanceError, ConnectionFailed, RateLimited
from binancekit.live.supervisor import Supervisor
from binancekit.live.waits import idle
from binancekit.streams.dialer import is_permanent
from binancekit.streams.events import Gap, catalog
from binancekit.streams.handover import Handover
from binancekit.streams.liveness import earliest_arrival
from binancekit.streams.options import Options
from binancekit.streams.outage import Outage
from binancekit.streams.queue import EventQueue
from binancekit.streams.records import StreamLog
from binancekit.streams.routing import Channel
from binancekit.user.connection import Mechanism, UserConnection
from binancekit.user.expectations import Expectations
from binancekit.user.listen_keys import ListenKeys
from binancekit.user.subscriptions import Subscriptions
from binancekit_api.common import CODES

TOPIC = "user"

_log = logging.getLogger("binancekit.user")
_RENEWAL_RETRY_SECONDS = 30.0
_SHORTEST_WAIT = 0.01


class UserSource:
    """Keeps one connection open, and replaces it after a drop, an expiry or a rotation.

    It ends once the exchange has refused the key for `patience` seconds.
    """

    def __init__(
        self,
        context: Context,
        options: Options,
        patience: float = 0.0,
        *,
        mechanism: Callable[[Context, Options], Mechanism] | None = None,
        topic: str = TOPIC,
    ) -> None:
        self._patience = patience
        self._refused_since: float | None = None
        self._renew_after: float = options.renew_after
        settings = context.settings
        subscribes = settings.env in settings.product.traits.user_events_by_subscription
        self.queue = EventQueue(options)
        self.queue.on_gap = StreamLog(
            settings, "user_stream" if topic == TOPIC else "announcements"
        ).gap
        usual = Subscriptions if subscribes else ListenKeys
        self._mechanism: Mechanism = (mechanism or usual)(context, options)
        self.on_outage: Callable[[], None] = lambda: None
        self.clock = clock = context.clock
        self._rotation_age = options.rotation_age(context.settings.product)
        decode = partial(catalog(context.product).decode, tolerance=context.settings.tolerance)
        self._channel = Channel(topic, decode)
        self._outage = Outage(clock, lambda: [topic], self._on_gap, options.outage_notice)
        self._handover = Handover(clock, options, self._outage, self._on_end)
        self._watchers = context.engine.order_watchers
        self._expected = Expectations(
            clock, events_have_client_id=not settings.product.traits.user_events_lack_client_id
        )
        self._expired: UserConnection | None = None
        self._tasks = Supervisor(clock, self._clean_up, self._stop)
        self.close = self._tasks.close

    async def start(self) -> None:
        await self._tasks.run(self._begin())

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
        task = self._tasks.spawn(self._handover.keep_alive(self._tend, self._try_replacing))
        task.add_done_callback(lambda _: self._watchers.remove(self._expected))

    def _stop(self, error: Exception) -> None:
        self._handover.stop()
        self.queue.fail(error)

    async def _clean_up(self) -> None:
        await self._handover.close()
        await self._mechanism.close()

    async def _try_replacing(self) -> None:
        try:
            await self._handover.replace(self._open)
        except BinanceError as error:
            self._outage.last_failure = str(error)
            await idle(self.clock, self._tolerate("reconnect", error))
        else:
            self._refused_since = None

    async def _tend(self, connection: UserConnection) -> None:
        """Renew the connection and check it against our orders, until it must be replaced."""
        clock, pause = self.clock, self._renew_after
        tried_at, rotate_at = clock.time(), connection.socket.created_at + self._rotation_age
        while (now := clock.monotonic()) < rotate_at:
            # The wait is short, which matters also since a sleeping machine holds up timers.
            due_at = min(rotate_at, self._expected.look_again_at(now))
            renew_in = pause - abs(clock.time() - tried_at)
            if await connection.ending.wait(max(min(due_at - now, renew_in), _SHORTEST_WAIT)):
                return
            if await self._misses_an_order(connection):
                connection.expire("an order was accepted, and the stream did not show it", "silent")
                return
            if abs(clock.time() - tried_at) < pause:
                continue
            tried_at, pause = clock.time(), self._renew_after
            try:
                await self._mechanism.renew(connection)
            except BinanceError as error:
                pause = max(self._tolerate("renew", error), min(pause, _RENEWAL_RETRY_SECONDS))
            else:
                self._refused_since = None
                if connection.expiry is None:
                    connection.vouched_at = max(connection.vouched_at, tried_at)

    def _tolerate(self, action: str, error: BinanceError) -> float:
        """Raise an error that trying again cannot cure, or return the wait that it asks for."""
        now = self.clock.monotonic()
        if not is_incurable(error):
            self._refused_since = None
        elif self._refused_since is None:
            self._refused_since = now
        if self._refused_since is not None and now - self._refused_since >= self._patience:
            raise error
        _log.warning("Could not %s the account's stream: %s", action, str(error))
        return error.retry_after if isinstance(error, RateLimited) else 0.0

    async def _misses_an_order(self, connection: UserConnection) -> bool:
        now = self.clock.monotonic()
        if self._expected.due_at > now:
            return False
        await connection.socket.catch_up()  # after a pause, the event may be waiting to be read
        return connection.socket.is_open and self._expected.due_at <= now

    async def _open(self) -> UserConnection:
        new = UserConnection(self.clock, self._pass_on, self._on_end)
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


def is_incurable(error: BaseException) -> bool:
    return is_permanent(error) or (isinstance(error, ApiError) and error.code in CODES.bad_key)
