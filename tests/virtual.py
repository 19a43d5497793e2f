"""Simulated time and in-memory sockets: the real client, with no thread, network or sleep.

    clock = VirtualClock()
    spot = AsyncSpot(**Network(clock, answer, accept).options)
    clock.run(main(spot))

A blocking client needs no `run`: its streams live on the clock's loop, which turns in each wait.
"""

import asyncio
import inspect
import itertools
import json
import random
from collections import deque
from types import SimpleNamespace

import httpx
from picows import WSMsgType

from binancekit.clock import BEAT_SECONDS, Clock

_FRAMES_IN_A_CHUNK = 1000
_budgets = itertools.count()


class VirtualClock(Clock):
    """Time moves only when everything waits. Use it in `with`, to close its loop."""

    longest_block = 3600.0
    current = None  # the clock that is in use, for helpers that wait

    def __init__(self, seed=0, start=1_766_000_050.0):
        self.elapsed = 0.0
        self.wall_lead = start
        self.asleep = 0.0
        self.loop = _Loop(self)
        self.jitter = random.Random(seed).random
        self._beats = {}
        self._next_beat = 0.0

    def __enter__(self):
        VirtualClock.current = self
        return self

    def __exit__(self, error_type, *_):
        VirtualClock.current = None
        ours = [task for task in asyncio.all_tasks(self.loop) if _is_the_clients(task)]
        with asyncio.Runner(loop_factory=lambda: self.loop):
            assert error_type or not ours, "the client left tasks running"

    def monotonic(self):
        return self.elapsed

    def time(self):
        return self.elapsed + self.wall_lead

    def time_asleep(self):
        return self.asleep

    def step(self, seconds):
        """Set the wall clock forward, or back."""
        self.wall_lead += seconds

    def pause(self, seconds, *, asleep=False):
        """Stop the process. While its machine is `asleep`, monotonic time stands still too."""
        if asleep:
            self.wall_lead += seconds
            self.asleep += seconds
        else:
            self.elapsed += seconds

    def run(self, work):
        return self.loop.run_until_complete(work)

    def sleep(self, seconds):
        if self.loop.is_running():
            self.pause(seconds)
        else:
            self.wait_for(bool, seconds)

    def block(self, lock, seconds):
        return self.wait_for(lambda: lock.acquire(blocking=False), seconds)

    def wait_for(self, condition, seconds):
        """Turn the loop until the condition holds, and return whether it did in time."""
        loop = self.loop
        if condition():
            return True
        timer = loop.call_later(seconds, loop.stop)
        loop.condition, loop.held = condition, False
        try:
            loop.run_forever()
        finally:
            loop.condition = None
            timer.cancel()
        return loop.held

    def until(self, condition, seconds=600):
        assert self.wait_for(condition, seconds), "the condition never held"

    def heartbeat(self, beat):
        key = object()
        self._beats[key] = beat
        return lambda: self._beats.pop(key, None)

    def advance(self, seconds):
        """Pass idle time with a beat at each end of it, unless the first finds work to do."""
        end = self.elapsed + seconds
        if self._beats and self._next_beat <= end:
            self._beat(max(self._next_beat, self.elapsed), False)
            if self.loop.has_work or end < self._next_beat + BEAT_SECONDS:
                return
            self._beat(end - BEAT_SECONDS / 2, True)
        self.elapsed = end

    def _beat(self, at, was_idle):
        self.elapsed, self._next_beat = at, at + BEAT_SECONDS
        for beat in list(self._beats.values()):
            beat(was_idle)


def _is_the_clients(task):
    frame = getattr(task.get_coro(), "cr_frame", None)
    return frame is not None and frame.f_globals["__name__"].startswith("binancekit.")


class _Loop(asyncio.BaseEventLoop):
    def __init__(self, clock):
        super().__init__()
        self.time = clock.monotonic
        self.condition = None
        self._advance = clock.advance
        self._selector = self

    @property
    def has_work(self):
        return bool(self._ready)

    def select(self, timeout):
        assert timeout is not None, "the loop would wait for ever"
        self._advance(timeout)

    def run_in_executor(self, executor, function, *arguments):
        return self.create_task(_without_a_thread(function, *arguments))

    def _run_once(self):
        super()._run_once()
        if self.condition is not None and self.condition():
            self.held = True
            self.stop()

    def _process_events(self, events):
        pass

    def _write_to_self(self):
        pass


class _MustWait(BaseException):
    """A blocking request on the loop, such as a blocking book's, needs a reply that takes time."""


async def _without_a_thread(function, *arguments):
    try:
        return function(*arguments)
    except _MustWait as waiting:
        network, exchange = waiting.args
    try:
        network.reply_in_hand = await exchange
    except httpx.HTTPError as error:
        network.reply_in_hand = error
    return function(*arguments)


class Network(httpx.BaseTransport, httpx.AsyncBaseTransport):
    """A client's `transport`. `answer(request)` gives a response or its JSON, and may be async.

    `accept(peer)` is called for each WebSocket, and may be async or raise to refuse it.
    """

    def __init__(self, clock, answer=None, accept=id, latency=0.01):
        self.clock, self.answer, self.accept, self.latency = clock, answer, accept, latency
        self.peers = []
        self.answers_time = True
        self.reply_in_hand = None

    @property
    def options(self):
        place = {"base_url": "http://127.0.0.1:9", "limits": f"memory:virtual-{next(_budgets)}"}
        return {**place, "clock": self.clock, "transport": self}

    def handle_request(self, request):
        """A blocking call is answered at once, unless `answer` is async."""
        reply, self.reply_in_hand = self.reply_in_hand, None
        if isinstance(reply, Exception):
            raise reply
        if inspect.isawaitable(reply := reply or self._handle(request)):
            if self.clock.loop.is_running():
                raise _MustWait(self, self._in_time(request, reply))
            return self.clock.run(self._in_time(request, reply))
        return reply

    async def handle_async_request(self, request):
        await asyncio.sleep(self.latency)
        return await self._in_time(request, self._handle(request))

    async def _in_time(self, request, reply):
        try:
            async with asyncio.timeout(request.extensions["timeout"]["read"]):
                reply = _as_response(await reply) if inspect.isawaitable(reply) else reply
        except TimeoutError:
            raise httpx.ReadTimeout("no reply in time") from None
        await asyncio.sleep(self.latency)
        return reply

    async def open_websocket(self, url, socket):
        await asyncio.sleep(2 * self.latency)
        peer = Peer(self, httpx.URL(url), socket)
        if inspect.isawaitable(accepting := self.accept(peer)):
            await accepting
        self.peers.append(peer)
        peer.connect()

    def _handle(self, request):
        if self.answers_time and request.url.path.endswith("/time"):
            return _as_response({"serverTime": int(self.clock.time() * 1000)})
        reply = self.answer(request)
        return reply if inspect.isawaitable(reply) else _as_response(reply)


def _as_response(reply):
    return reply if isinstance(reply, httpx.Response) else httpx.Response(200, json=reply)


class Peer:
    """The server's end of a WebSocket. While it is `silent`, nothing passes either way."""

    def __init__(self, network, url, socket):
        self.url = url
        self.silent = False
        self.on_message = self.on_pong = self.on_close = lambda *_: None
        self.on_ping = self.pong
        self._network = network
        self._end = _ClientEnd(self, socket)
        self._to_client, self._to_server = _Wire(network), _Wire(network)

    def send(self, message):
        """Send bytes or text as they are, and anything else as JSON."""
        if not isinstance(message, bytes | str):
            message = json.dumps(message, separators=(",", ":"))
        self.send_frame(WSMsgType.TEXT, message.encode() if isinstance(message, str) else message)

    def pong(self, payload):
        self.send_frame(WSMsgType.PONG, payload)

    def close(self, code=1001):
        """Close politely, or with no code as a reset does."""
        if code is not None:
            self.send_frame(WSMsgType.CLOSE, code.to_bytes(2))
        self._to_client.carry(self._end.disconnect)

    def connect(self):
        self._end.connect()

    def send_frame(self, kind, payload):
        if not self.silent:
            self._to_client.carry(lambda: self._end.receive(WSMsgType(kind), payload))

    def hear(self, handler, payload):
        self._to_server.carry(lambda: self.silent or getattr(self, handler)(payload))

    def hang_up(self):
        self._network.peers.remove(self)
        self._to_server.carry(self.on_close)


class _Wire:
    """Runs actions in order, after the network's latency."""

    def __init__(self, network):
        self._network, self._waiting = network, deque()

    def carry(self, action):
        self._waiting.append(action)
        self._network.clock.loop.call_later(self._network.latency, self._arrive)

    def _arrive(self):
        self._waiting.popleft()()


class _ClientEnd:
    """What picows is to a `Socket`."""

    def __init__(self, peer, socket):
        self.underlying_transport = self
        self._peer, self._socket = peer, socket
        self._gone = asyncio.Event()
        self._unread, self._is_reading = deque(), False

    def connect(self):
        self._socket.on_ws_connected(self)
        self.resume_reading()

    def receive(self, kind, payload):
        frame = SimpleNamespace(msg_type=kind, fin=True, payload_size=len(payload))
        frame.get_payload_as_bytes = lambda: payload
        self._unread.append(frame)
        self._read()

    def _read(self):
        # A socket hands over a whole chunk, even if its first frame asks for a pause.
        while self._is_reading and self._unread:
            for _ in range(min(len(self._unread), _FRAMES_IN_A_CHUNK)):
                self._socket.on_ws_frame(self, self._unread.popleft())

    def pause_reading(self):
        self._is_reading = False

    def resume_reading(self):
        self._is_reading = True
        asyncio.get_running_loop().call_soon(self._read)

    def send(self, kind, payload):
        self._peer.hear("on_message", bytes(payload))

    def send_ping(self, payload):
        self._peer.hear("on_ping", payload)

    def send_pong(self, payload):
        self._peer.hear("on_pong", payload)

    def send_close(self, code):
        pass

    def disconnect(self, graceful=True):
        if not self._gone.is_set():
            self._gone.set()
            self._socket.on_ws_disconnected(self)
            self._peer.hang_up()

    async def wait_disconnected(self):
        await self._gone.wait()


def journal_without_a_thread(monkeypatch):
    """Have journals write at once, since simulated time would not wait for their thread."""
    from binancekit.journal import writer

    def refuse(**_):
        raise RuntimeError("no thread")

    monkeypatch.setattr(writer, "threading", SimpleNamespace(**vars(writer.threading)))
    monkeypatch.setattr(writer.threading, "Thread", refuse)
