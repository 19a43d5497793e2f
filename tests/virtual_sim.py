"""The simulator on simulated time, and fixtures that put a module's tests there.

A module opts in with `pytestmark = on_simulated_time`. A test in it that needs real threads or
sockets opts out with `@in_real_time`.
"""

import asyncio
import contextvars
import decimal
import struct
from types import SimpleNamespace

import httpx
import pytest
from aiohttp import WSMessage, WSMsgType, web
from picows import WSHandshakeError
from yarl import URL

from binancekit_sim import Simulator
from binancekit_sim.values import ARITHMETIC
from binancekit_sim.web.server import SOCKETS
from tests.support import FakeClock
from tests.virtual import Network, VirtualClock

on_simulated_time = pytest.mark.usefixtures("simulated_time")
in_real_time = pytest.mark.usefixtures("real_time")

_FLUSH_SECONDS = 1.0


class VirtualSimulator(Simulator):
    """Its clock runs with `clock`. Build a client with `**sim.network.options`."""

    url = "http://127.0.0.1:9"

    def __init__(self, clock, **options):
        super().__init__(tick=None, start_time=round(clock.time() * 1000), **options)
        self.network = Network(clock, self._answer, self._accept, latency=0.001)
        self.network.answers_time = False
        self._clock = clock
        self._context = contextvars.copy_context()
        self._context.run(decimal.setcontext, ARITHMETIC.copy())

    def start(self):
        self._server = self._context.run(self._launch.args[0])
        ours, theirs = self._clock, self._server.exchange.clock
        fixed, began = theirs.now, ours.elapsed + ours.asleep
        theirs.now = lambda: fixed() + round((ours.elapsed + ours.asleep - began) * 1000)
        theirs.elapsed = lambda: theirs.now() / 1000
        self._flush()
        return self

    def stop(self):
        self._timer.cancel()

    def _flush(self):
        loop = self._clock.loop
        self._timer = loop.call_later(_FLUSH_SECONDS, self._flush)
        self._on_server(lambda server: server._flush(loop.time()))

    def _on_server(self, action):
        return self._context.copy().run(action, self._server)

    def _spawn(self, work):
        return self._clock.loop.create_task(work, context=self._context.copy())

    async def _answer(self, request):
        was_reset = []
        call = _request(request.method, request.url, request.headers)
        call.transport = _transport(lambda: (was_reset.append(True), serving.cancel()))
        serving = self._spawn(self._server._serve(call))
        try:
            return as_httpx(await serving)
        except asyncio.CancelledError:
            if was_reset:
                raise httpx.ReadError("the connection was reset") from None
            raise

    def _accept(self, peer):
        request = _request("GET", peer.url, {})
        request.transport = _transport(lambda: (peer.close(None), serving.cancel()))
        for pattern, surface in SOCKETS.items():
            if path := pattern.fullmatch(request.rel_url.raw_path):
                connection = surface(self._server.exchange, self._server.log, request, path)
                connection._socket = socket = ServerSocket(peer)
                serving = self._spawn(self._server._hold(connection))
                peer.on_close = serving.cancel
                return _accepted(serving, socket.prepared)
        raise refusal(404)


async def _accepted(serving, prepared):
    await asyncio.wait([serving, prepared], return_when=asyncio.FIRST_COMPLETED)
    if serving.done() and isinstance(error := serving.exception(), web.HTTPException):
        raise refusal(error.status, error.headers)


def refusal(status, headers=None):
    lines = [f"HTTP/1.1 {status} No", *(f"{k}: {v}" for k, v in (headers or {}).items())]
    return WSHandshakeError("refused", "\r\n".join(lines).encode())


def as_httpx(response):
    return httpx.Response(
        response.status, headers=[*response.headers.items()], content=response.body
    )


def _request(method, url, headers):
    relative = URL(url.raw_path.decode(), encoded=True)
    return SimpleNamespace(
        method=method,
        raw_path=url.raw_path.decode(),
        rel_url=relative,
        path=relative.path,
        query=relative.query,
        headers=headers,
        remote="127.0.0.1",
        body_exists=False,
    )


def _transport(abort):
    socket = SimpleNamespace(setsockopt=lambda *_: None)
    return SimpleNamespace(abort=abort, get_extra_info=lambda _: socket, is_closing=bool)


class ServerSocket:
    """What aiohttp's WebSocket is to a server, over a `Peer`."""

    def __init__(self, peer):
        self.prepared = asyncio.get_running_loop().create_future()
        self._peer, self._messages = peer, asyncio.Queue()
        put = self._messages.put_nowait
        peer.on_message = lambda text: put(WSMessage(WSMsgType.TEXT, text.decode(), None))
        peer.on_ping = lambda payload: put(WSMessage(WSMsgType.PING, payload, None))
        peer.on_pong = lambda payload: put(WSMessage(WSMsgType.PONG, payload, None))

    def __aiter__(self):
        return self

    def __anext__(self):
        return self._messages.get()

    async def prepare(self, request):
        self.prepared.set_result(None)
        return self

    async def write(self, frames):
        while frames:
            start, layout = {126: (4, "!H"), 127: (10, "!Q")}.get(frames[1], (2, None))
            end = start + (struct.unpack(layout, frames[2:start])[0] if layout else frames[1])
            self._peer.send_frame(frames[0] & 0xF, bytes(frames[start:end]))
            frames = frames[end:]

    async def send_str(self, text):
        self._peer.send(text)

    send_json = send_str

    async def pong(self, payload):
        self._peer.pong(payload)

    async def close(self, code=1000):
        self._peer.close(code)


@pytest.fixture
def simulated_time():
    pass


@pytest.fixture
def real_time():
    pass


@pytest.fixture
def virtual(request):
    """The test's VirtualClock, or None if it runs in real time."""
    if "simulated_time" not in request.fixturenames or "real_time" in request.fixturenames:
        yield None
        return
    with VirtualClock() as clock:
        yield clock


@pytest.fixture
def sim(virtual):
    with VirtualSimulator(virtual) if virtual else Simulator(tick=None) as simulator:
        yield simulator


@pytest.fixture
def clock(virtual, request):
    return virtual or FakeClock(request.getfixturevalue("sim").step_clock)


def reaching(server):
    """The client options that lead to a simulator or a scripted server, of either kind."""
    return server.network.options if hasattr(server, "network") else {"base_url": server.url}
