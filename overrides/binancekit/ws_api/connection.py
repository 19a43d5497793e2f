"""One WebSocket API socket, and the calls that wait for their replies on it."""

from __future__ import annotations

import asyncio
from collections.abc import Callable

from binancekit.core.alarm import Alarm
from binancekit.core.effects import Call, ConnectionLost, NoReply, NotSent, Response
from binancekit.core.engine import Engine
from binancekit.errors import DecodeError
from binancekit.live.waits import Signal
from binancekit.streams.options import Options
from binancekit.streams.socket import Socket
from binancekit.wire.footprint import check_footprint
from binancekit.ws_api.frames import (
    LOGON,
    LOGOUT,
    RATE_LIMITS,
    UNREADABLE,
    Frame,
    event_type,
    read_frame,
    request_frame,
    response_to,
)

# Lower than over REST, since a socket holds a frame several times over while it is read.
MAX_REPLY_BYTES = 64 * 2**20

Deliver = Callable[[Response | Exception], None]
OnEvent = Callable[[bytes, float], None]


class Connection:
    """`on_event` gets each event, and each frame that cannot be read.

    `ending` is set once the connection needs a successor. Its owner ends it with `socket.close()`.
    """

    def __init__(
        self,
        engine: Engine,
        options: Options,
        on_event: OnEvent = lambda event, received: None,
        on_close: Callable[[], None] = lambda: None,
    ) -> None:
        clock = engine.sender.clock
        self.socket = Socket(self._on_message, self._closed, options, clock, MAX_REPLY_BYTES)
        self.ending = Signal(clock)
        self.closed = asyncio.Event()
        self.loop = asyncio.get_running_loop()
        self._credentials = engine.credentials
        self._now = engine.sender.server_clock.now
        self._booleans_as_text = engine.sender.settings.product.traits.socket_booleans_as_text
        self._on_event = on_event
        self._on_close = on_close
        # By id: the call, who gets its reply, its deadline, and `heard_at` when it was sent.
        self._waiting: dict[object, tuple[Call, Deliver, float, float]] = {}
        self._alarm = Alarm(self.loop, self._give_up_overdue)
        self._last_id = 0
        self._logged_on = False
        self._retired: str | None = None

    @property
    def usable(self) -> bool:
        return self.socket.is_open and self._retired is None

    def submit(self, call: Call, deliver: Deliver) -> None:
        """Send a call. `deliver` is called once, within the call's timeout."""
        if not self.usable:
            deliver(NotSent(self._retired or self.socket.close_reason))
            return
        if call.operation.path == LOGOUT:
            self._logged_on = False
        self._last_id = id = self._last_id + 1
        self.socket.send(
            request_frame(
                call,
                id,
                self._credentials,
                logged_on=self._logged_on,
                booleans_as_text=self._booleans_as_text,
            )
        )
        deadline = self.loop.time() + call.timeout
        self._waiting[id] = call, deliver, deadline, self.socket.heard_at
        self._alarm.ring_by(deadline)

    async def send(self, call: Call) -> Response:
        reply: asyncio.Future[Response | Exception] = self.loop.create_future()
        self.submit(call, lambda result: None if reply.done() else reply.set_result(result))
        result = await reply
        if isinstance(result, Exception):
            raise result
        return result

    def retire(self, reason: str) -> None:
        """Take no more calls, and disconnect once those in flight are over."""
        self._retired = self._retired or reason
        self.ending.set()
        if not self._waiting:
            self.socket.abort(self._retired)

    def _on_message(self, message: bytes, received: float) -> None:
        try:
            frame = read_frame(message)
        except UNREADABLE:
            self._on_event(message, received)
            return
        try:
            check_footprint(message)
        except DecodeError as error:
            if frame.id in self._waiting:
                self._finish(frame.id, error)
            else:
                self.socket.abort(str(error))
            return
        if frame.id in self._waiting:
            self._answer(frame.id, frame)
        elif frame.event:
            event = bytes(frame.event)
            if event_type(event) == "serverShutdown":
                self.ending.set()
            self._on_event(event, received)
        elif frame.id is None and frame.error:
            self._on_stray_error(frame)
        elif frame.id is None:
            self._on_event(message, received)

    def _on_stray_error(self, frame: Frame) -> None:
        # Any earlier call may have run before whatever this refuses.
        if self._waiting.keys() == {self._last_id}:
            self._answer(self._last_id, frame)
        if frame.status == 401:
            self.retire("the exchange revoked the session")

    def _answer(self, id: object, frame: Frame) -> None:
        call = self._waiting[id][0]
        if call.operation.path == LOGON:
            self._logged_on = frame.status == 200
        elif frame.status == 401:
            self._logged_on = False  # the session may be gone, and a signature always works
        response = response_to(frame, self._now)
        if call.is_relayed and frame.rate_limits:
            limits = bytes(frame.rate_limits).decode(errors="replace")
            response.headers = {**response.headers, RATE_LIMITS: limits}
        self._finish(id, response)

    def _give_up_overdue(self, now: float) -> None:
        for id, (call, _, deadline, heard_at) in list(self._waiting.items()):
            if deadline > now:
                self._alarm.ring_by(deadline)
                continue
            if self.socket.heard_at == heard_at:  # sooner than the ping deadline would
                self.retire("the server went silent")
            self._finish(id, NoReply(f"no reply in {call.timeout:g} s"))

    def _finish(self, id: object, result: Response | Exception) -> None:
        deliver = self._waiting.pop(id)[1]
        if self._retired is not None:
            self.retire(self._retired)
        deliver(result)

    def _closed(self) -> None:
        self._alarm.cancel()
        failure = ConnectionLost if self.socket.closed_by_peer else NoReply
        for id in list(self._waiting):
            self._finish(id, failure(self.socket.close_reason))
        self.ending.set()
        self.closed.set()
        self._on_close()
