"""A server that does as little as it can: ready-made bytes, over HTTP and WebSocket on one port.

A second port does the same over TLS. It checks nothing, and speaks only as much of either protocol
as the measured clients need.
"""

from __future__ import annotations

import asyncio
import base64
import hashlib
import json
import re
import ssl
import sys
import time
from functools import cache, partial
from pathlib import Path
from typing import ClassVar, cast
from urllib.parse import parse_qs

from benchmarks.job import BODY_LENGTH, CERTIFICATE, SYMBOL, read_payload

_TEXT, _CLOSE, _PING, _PONG = 0x1, 0x8, 0x9, 0xA
_HANDSHAKE_GUID = b"258EAFA5-E914-47DA-95CA-C5AB0DC85B11"
_HEADERS = (
    b"Content-Type: application/json;charset=UTF-8\r\n"
    b"Connection: keep-alive\r\n"
    b"Date: Tue, 14 Nov 2023 22:13:20 GMT\r\n"
    b"Server: benchmark\r\n"
    b"x-mbx-uuid: 5d0c1f0e-7a52-4b0c-9d5e-3c1a2b4d6e8f\r\n"
    b"x-mbx-used-weight: 1\r\n"
    b"x-mbx-used-weight-1m: 1\r\n"
    b"x-mbx-order-count-10s: 1\r\n"
    b"x-mbx-order-count-1d: 1\r\n"
    b"Strict-Transport-Security: max-age=31536000; includeSubdomains\r\n"
    b"X-Content-Type-Options: nosniff\r\n"
    b"Cache-Control: no-cache, no-store, must-revalidate\r\n"
)
_SOCKET_KEY = re.compile(rb"(?i)\nsec-websocket-key: *(\S+)")
_REQUEST_ID = re.compile(rb'"id": *("[^"]*"|\d+)')


@cache
def payload(name: str, variant: str = "") -> bytes:
    return read_payload(sys.argv[1], name, variant)


def reply(body: bytes) -> bytes:
    return b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n%b\r\n%b" % (len(body), _HEADERS, body)


@cache
def ready_reply(path: str, variant: str) -> bytes:
    name = ("usdm_" if path.startswith("/fapi/") else "") + path.rpartition("/")[2]
    return reply(b"{}" if name == "ping" else payload(f"{name}.json", variant))


def frame(message: bytes, kind: int = _TEXT) -> bytes:
    size = len(message)
    length = bytes([size]) if size < 126 else b"\x7e" + size.to_bytes(2)
    return bytes([0x80 | kind]) + length + message


@cache
def messages(topics: tuple[str, ...], combined: bool, count: int, variant: str) -> list[bytes]:
    """The topics take turns, each with the same events under its own symbol."""
    name = f"{topics[0].split('@')[1]}.jsonl"
    events = payload(name, variant).splitlines()[: count // len(topics)]
    symbols = [topic.partition("@")[0].upper().encode() for topic in topics]
    starts = [b'{"stream":"%b","data":' % topic.encode() if combined else b"" for topic in topics]
    return [
        start + event.replace(SYMBOL.encode(), symbol) + b"}" * combined
        for event in events
        for start, symbol in zip(starts, symbols, strict=True)
    ]


class Connection(asyncio.Protocol):
    subscriber: ClassVar[Connection]  # the latest; one client runs at a time
    variant: ClassVar[str] = ""

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._unread = b""
        self._read = self._read_request

    def data_received(self, data: bytes) -> None:
        self._unread += data
        while self._unread and not self._transport.is_closing():
            if not (used := self._read(self._unread)):
                return
            self._unread = self._unread[used:]

    def _read_request(self, data: bytes) -> int:
        """Answer one request and return its length, or 0 if it is not all here."""
        head, found, body = data.partition(b"\r\n\r\n")
        length = int(match[1]) if (match := BODY_LENGTH.search(head)) else 0
        if not found or len(body) < length:
            return 0
        path, _, query = head.split(b" ", 2)[1].decode().partition("?")
        name = path.rpartition("/")[2]
        if name == "time":
            self._transport.write(reply(b'{"serverTime":%d}' % (time.time() * 1000)))
        elif path.startswith(("/api/", "/fapi/")):
            self._transport.write(ready_reply(path, self.variant))
        elif path == "/bench/begin":
            Connection.variant = parse_qs(query).get("variant", [""])[0]
            self._transport.write(reply(b"{}"))
        elif path.startswith("/bench/"):
            given = parse_qs(query)
            self._command(name, int(given["frames"][0]), int(given["per_second"][0]))
        else:
            self._upgrade(head, path, parse_qs(query).get("streams", [""])[0])
        return len(head) + len(found) + length

    def _command(self, name: str, frames: int, per_second: int) -> None:
        target = Connection.subscriber
        stream = messages(target._topics, target._combined, frames, self.variant)
        if name == "load":
            target._burst = b"".join(map(frame, stream))
        self._transport.write(reply(json.dumps(target._sent_at).encode()))
        if name == "play" and per_second:
            target._play_paced(stream, per_second)
        elif name == "play":
            target._transport.write(target._burst)

    def _play_paced(self, trades: list[bytes], per_second: int) -> None:
        began = time.monotonic()
        for index, trade in enumerate([*map(frame, trades)]):
            if (early := began + index / per_second - time.monotonic()) > 0:
                time.sleep(early)
            if self._transport.is_closing():
                return
            self._sent_at.append(time.monotonic_ns())
            self._transport.write(trade)

    def _upgrade(self, head: bytes, path: str, streams: str) -> None:
        (key,) = _SOCKET_KEY.findall(head)
        accept = base64.b64encode(hashlib.sha1(key + _HANDSHAKE_GUID).digest())
        self._transport.write(
            b"HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
            b"Sec-WebSocket-Accept: %b\r\n\r\n" % accept
        )
        self._read = self._read_frame
        self._combined = path.endswith("/stream")
        self._topics: tuple[str, ...] = ()
        self._burst = b""
        self._sent_at: list[int] = []
        self._subscribe(streams.split("/") if streams else [])

    def _subscribe(self, topics: list[str]) -> None:
        self._topics += tuple(topics)
        Connection.subscriber = self

    def _read_frame(self, data: bytes) -> int:
        if len(data) < 6:
            return 0
        kind, size, start = data[0] & 0xF, data[1] & 0x7F, 6
        if size == 126:
            size, start = int.from_bytes(data[2:4]), 8
        if len(data) < start + size:
            return 0
        mask = (data[start - 4 : start] * (size // 4 + 1))[:size]
        message = (int.from_bytes(data[start : start + size]) ^ int.from_bytes(mask)).to_bytes(size)
        if kind == _TEXT:
            self._transport.write(frame(self._answer(message)))
        elif kind == _PING:
            self._transport.write(frame(message, _PONG))
        elif kind == _CLOSE:
            self._transport.write(frame(message, _CLOSE))
            self._transport.close()
        return start + size

    def _answer(self, request: bytes) -> bytes:
        (id,) = _REQUEST_ID.findall(request)
        if b'"order.place"' in request:
            counted = b'"returnRateLimits":false' not in request
            counts = b',"rateLimits":%b' % payload("rateLimits.json") if counted else b""
            return b'{"id":%b,"status":200,"result":%b%b}' % (id, payload("order.json"), counts)
        if b'"SUBSCRIBE"' in request:
            self._subscribe(json.loads(request)["params"])
        return b'{"result":null,"id":%b}' % id


async def serve() -> None:
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(Path(sys.argv[1], CERTIFICATE))
    listen = partial(asyncio.get_running_loop().create_server, Connection, "127.0.0.1", 0)
    servers = {"http": await listen(), "https": await listen(ssl=tls)}
    ports = {scheme: server.sockets[0].getsockname()[1] for scheme, server in servers.items()}
    print(*(f"{scheme}://127.0.0.1:{port}" for scheme, port in ports.items()), flush=True)
    await asyncio.Event().wait()


if __name__ == "__main__":
    asyncio.run(serve())
