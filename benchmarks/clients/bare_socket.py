"""A floor: ready-made bytes out, and bytes in that nothing parses."""

from __future__ import annotations

import hmac
import socket
import time
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from functools import partial

from benchmarks.job import BODY_LENGTH, DEPTH_TOPIC, TRADE_TOPIC, Job

_CHUNK = 2**18
_SIMULATED_LEVELS = 5000
_ORDERS_PER_PASS = 200


def _exchange(connection: socket.socket, request: bytes) -> bytes:
    connection.sendall(request)
    return _read_reply(connection)


def _read_reply(connection: socket.socket) -> bytes:
    """Return the start of the reply, having read all of it."""
    start = connection.recv(_CHUNK)
    length = BODY_LENGTH.search(start)
    assert length is not None
    left = start.index(b"\r\n\r\n") + 4 + int(length[1]) - len(start)
    while left:
        left -= len(connection.recv(_CHUNK))
    return start


def _get(name: str, job: Job) -> None:
    with job.connect() as connection:
        job.repeat(partial(_exchange, connection, f"GET /api/v3/{name} HTTP/1.1\r\n\r\n".encode()))


def _upgraded(job: Job, target: str) -> socket.socket:
    connection = job.connect()
    connection.sendall(f"GET {target} HTTP/1.1\r\nSec-WebSocket-Key: key\r\n\r\n".encode())
    connection.recv(_CHUNK)
    return connection


def _stream(topic: str, job: Job) -> None:
    events = job.payload(f"{topic.split('@')[1]}.jsonl").splitlines()
    last, tail = events[job.frames - 1] + b"}", b""
    with _upgraded(job, f"/stream?streams={topic}") as connection, job.playing():
        while tail != last:
            tail = (tail + connection.recv(_CHUNK))[-len(last) :]


def order_socket(job: Job) -> None:
    message = b'{"id":1,"method":"order.place"}'
    frame = bytes([0x81, 0x80 | len(message), 0, 0, 0, 0]) + message
    with _upgraded(job, "/ws-api/v3") as connection:
        job.repeat(lambda: (connection.send(frame), connection.recv(_CHUNK)))


order_sync = partial(_get, "order")
exchange_info = partial(_get, "exchangeInfo")
klines = partial(_get, "klines")
depth_async = partial(_stream, DEPTH_TOPIC)
trades_async = partial(_stream, TRADE_TOPIC)


def _simulated(method: str, query: str) -> bytes:
    query = f"symbol=BTCUSDT&{query}&timestamp={time.time() * 1000:.0f}"
    signature = hmac.digest(b"sim-secret", query.encode(), "sha256").hex()
    return (
        f"{method} /api/v3/order?{query}&signature={signature} HTTP/1.1\r\n"
        "Host: 127.0.0.1\r\nX-MBX-APIKEY: sim-key\r\nContent-Length: 0\r\n\r\n"
    ).encode()


def _orders(prefix: str, count: int) -> Iterator[bytes]:
    for index in range(count):
        price = 59_000 - index * 37 % _SIMULATED_LEVELS
        terms = f"side=BUY&type=LIMIT&timeInForce=GTC&quantity=0.001&price={price}"
        yield _simulated("POST", f"{terms}&newClientOrderId={prefix}{index}")


def _send_all(connections: list[socket.socket], requests: Iterable[bytes]) -> None:
    """Keep one request in flight on each connection."""
    idle, busy = connections.copy(), deque[socket.socket]()

    def collect() -> socket.socket:
        reply = _read_reply(connection := busy.popleft())
        assert reply.startswith(b"HTTP/1.1 200"), reply
        return connection

    for request in requests:
        busy.append(idle.pop() if idle else collect())
        busy[-1].sendall(request)
    while busy:
        collect()


def fill_simulator(job: Job) -> None:
    with ExitStack() as stack:
        connections = [stack.enter_context(job.connect()) for _ in range(8)]
        _send_all(connections, _orders("resting", job.size))


def simulator_orders(job: Job) -> None:
    """Signed orders on `size` connections, then their cancels, so that the book keeps its size."""
    with ExitStack() as stack:
        connections = [stack.enter_context(job.connect()) for _ in range(job.size)]
        for _ in job.passes():
            with job.timed(_ORDERS_PER_PASS):
                _send_all(connections, _orders("timed", _ORDERS_PER_PASS))
            ids = (f"origClientOrderId=timed{index}" for index in range(_ORDERS_PER_PASS))
            _send_all(connections, (_simulated("DELETE", query) for query in ids))
