"""The client's ends of its connections. What they carry goes to `Kernel.current.network`."""

import asyncio
from contextlib import suppress

from picows import WSMsgType

from tests.explorer.machine.kernel import Kernel
from tests.explorer.machine.threads import wait_until, wake_all


class _Connection:
    """The network calls `deliver` with bytes, or with None for a reset."""

    def __init__(self):
        kernel = Kernel.current
        self.process, self._network = kernel.thread.process, kernel.network
        self.closed = False
        self._network.connect()

    def fileno(self):
        return -1 if self.closed else 1_000

    def write(self, request):
        self.process.cross()
        self._network.send(request, self)
        self.process.cross()


class Socket(_Connection):
    """A blocking socket."""

    def __init__(self, *_):
        super().__init__()
        self._timeout = None
        self._arrived, self._waiters = [], []

    def settimeout(self, seconds):
        self._timeout = seconds

    def gettimeout(self):
        return self._timeout

    def connect(self, *_):
        pass

    setsockopt = connect
    sendall = _Connection.write

    def recv(self, size):
        if not wait_until(lambda: self._arrived, self._waiters, self._timeout):
            raise TimeoutError
        self.process.cross()
        if (data := self._arrived.pop(0)) is None:
            raise ConnectionResetError("reset by peer")
        return data

    def deliver(self, data):
        self._arrived.append(data)
        wake_all(self._waiters)

    def close(self):
        self.closed = True


class Transport(_Connection):
    """An asyncio transport."""

    def __init__(self, loop, protocol):
        super().__init__()
        self._loop, self._protocol = loop, protocol

    def get_extra_info(self, name):
        return self

    def is_closing(self):
        return self.closed

    def deliver(self, data):
        _soon(self._loop, self._receive, data)

    def abort(self, error=None):
        if not self.closed:
            self.closed = True
            _soon(self._loop, self._protocol.connection_lost, error)

    close = abort

    def _receive(self, data):
        self.process.cross()
        if data is None:
            self.abort(ConnectionResetError("reset by peer"))
        elif not self.closed:
            self._protocol.data_received(data)


class Poll:
    """An idle connection never has anything to read."""

    def register(self, *_):
        pass

    def poll(self, timeout):
        return []


class _Frame:
    fin = True

    def __init__(self, kind, payload):
        self.msg_type, self.payload_size = kind, len(payload)
        self.get_payload_as_bytes = lambda: payload


class WebSocket(_Connection):
    """What picows gives its listener."""

    def __init__(self, listener, url):
        super().__init__()
        self._loop, self._listener = asyncio.get_running_loop(), listener
        self._ended = asyncio.Event()
        self.underlying_transport = self
        self._peer = self._network.open_stream(url, self)

    def send(self, kind, message):
        self._peer.on_text(bytes(message))

    def send_ping(self, payload):
        self._peer.on_ping(payload)

    def send_close(self, *_):
        pass

    pause_reading = resume_reading = send_close

    def disconnect(self, graceful=True):
        self.closed = True
        _soon(self._loop, self._end)

    async def wait_disconnected(self):
        await self._ended.wait()

    def deliver(self, payload, is_pong=False):
        if payload is None:
            _soon(self._loop, self._end)
        else:
            frame = _Frame(WSMsgType.PONG if is_pong else WSMsgType.TEXT, payload)
            _soon(self._loop, self._receive, frame)

    def _receive(self, frame):
        if not self.closed:
            self._listener.on_ws_frame(self, frame)

    def _end(self):
        if not self._ended.is_set():
            self.closed = True
            self._listener.on_ws_disconnected(self)
            self._ended.set()


async def ws_connect(listener_factory, url, **_):
    await asyncio.sleep(0.02)
    listener = listener_factory()
    socket = WebSocket(listener, url)
    listener.on_ws_connected(socket)
    return socket, listener


def _soon(loop, action, *arguments):
    with suppress(RuntimeError):  # the loop has closed
        loop.call_soon_threadsafe(action, *arguments)
