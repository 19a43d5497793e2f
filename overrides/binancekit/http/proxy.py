"""A proxy's URL, and the handshakes that open a tunnel through it, with no I/O.

The transports run these themselves. The SOCKS libraries time each read and not the whole
handshake, and httpx's transport logs the password and leaks a connection per failed TLS handshake.
"""

from __future__ import annotations

import base64
import ipaddress
import re
from collections.abc import Callable, Iterator
from urllib.parse import unquote_to_bytes, urlsplit

from attrs import field, frozen

from binancekit.http import faults

_DEFAULT_PORTS = {"http": 80, "https": 443, "socks5": 1080, "socks5h": 1080}
_MAX_ANSWER_BYTES = 2**16
_END_OF_HEAD = re.compile(rb"\n\r?\n")
_STATUS_LINE = re.compile(rb"HTTP/1\.\d (\d{3})")
_NO_LOGIN, _LOGIN = b"\x00", b"\x02"
_SOCKS_FAILURES = {
    2: "its rules forbid it",
    3: "the network is unreachable",
    4: "the host is unreachable",
    5: "the connection was refused",
    6: "it timed out",
}


class Answer:
    """Collects what the proxy says to one message."""

    def __init__(self, is_whole: Callable[[bytes], object]) -> None:
        self.data = b""
        self.done = False
        self._is_whole = is_whole

    def feed(self, data: bytes) -> None:
        if not data:
            raise faults.ProxyError("the proxy closed the connection")
        self.data += data
        if len(self.data) > _MAX_ANSWER_BYTES:
            raise faults.ProxyError("the proxy's answer has no end")
        self.done = bool(self._is_whole(self.data))


# Each step is a message to send, and the answer to fill before the next step is asked for.
Handshake = Iterator[tuple[bytes, Answer]]


@frozen
class Proxy:
    scheme: str
    host: str
    port: int
    login: tuple[bytes, bytes] | None = field(repr=False)

    @classmethod
    def parse(cls, url: str) -> Proxy:
        """No error quotes the URL, since any part of a malformed one may be the password."""
        try:
            parts = urlsplit(url)
            port = parts.port
        except ValueError:
            parts = None
        if parts is None or not parts.hostname or "@" in parts.path + parts.query + parts.fragment:
            raise faults.ProxyError(
                "the proxy's URL is malformed; percent-encode any / ? # [ or ] in its password"
            )
        if parts.scheme not in _DEFAULT_PORTS:
            raise faults.ProxyError(
                "the proxy's URL must start with http://, https:// or socks5://"
            )
        login = unquote_to_bytes(parts.username or ""), unquote_to_bytes(parts.password or "")
        port = port or _DEFAULT_PORTS[parts.scheme]
        return cls(parts.scheme, parts.hostname, port, login if any(login) else None)

    @property
    def speaks_http(self) -> bool:
        return self.scheme in ("http", "https")

    @property
    def authorization(self) -> bytes:
        """A whole header line for an HTTP proxy, or nothing."""
        if self.login is None:
            return b""
        return b"Proxy-Authorization: Basic %b\r\n" % base64.b64encode(b":".join(self.login))

    def tunnel(self, host: str, port: int) -> Handshake:
        return self._http_tunnel(host, port) if self.speaks_http else self._socks_tunnel(host, port)

    def _http_tunnel(self, host: str, port: int) -> Handshake:
        target = (f"[{host}]:{port}" if ":" in host else f"{host}:{port}").encode()
        request = b"CONNECT %b HTTP/1.1\r\nHost: %b\r\n%b\r\n"
        answer = Answer(lambda data: _END_OF_HEAD.search(data) or not b"HTTP/".startswith(data[:5]))
        yield request % (target, target, self.authorization), answer
        line = _STATUS_LINE.match(answer.data)
        if line is None:
            raise faults.ProxyError("the proxy does not speak HTTP")
        status = int(line[1])
        if status in (401, 407):
            raise faults.ProxyError(f"{self._login_problem} (HTTP {status})")
        if not 200 <= status < 300:
            raise faults.ProxyError(f"the proxy opened no tunnel (HTTP {status})")

    def _socks_tunnel(self, host: str, port: int) -> Handshake:
        """RFC 1928, with the passwords of RFC 1929. The proxy resolves the name."""
        methods = _NO_LOGIN + _LOGIN if self.login else _NO_LOGIN
        answer = Answer(lambda data: len(data) >= 2)
        yield b"\x05" + _length_prefixed(methods), answer
        if answer.data[0] != 5:
            raise faults.ProxyError("the proxy does not speak SOCKS5")
        if answer.data[1] not in methods:
            raise faults.ProxyError(self._login_problem)
        if self.login and answer.data[1:2] == _LOGIN:
            answer = Answer(lambda data: len(data) >= 2)
            yield b"\x01" + b"".join(map(_length_prefixed, self.login)), answer
            if answer.data[1] != 0:
                raise faults.ProxyError(self._login_problem)
        answer = Answer(_is_whole_socks_reply)
        yield b"\x05\x01\x00" + _socks_address(host) + port.to_bytes(2), answer
        if code := answer.data[1]:
            reason = _SOCKS_FAILURES.get(code, f"SOCKS error {code}")
            raise faults.ProxyError(f"the proxy opened no tunnel: {reason}")

    @property
    def _login_problem(self) -> str:
        return f"the proxy {'did not accept the' if self.login else 'wants a'} user and password"


def _length_prefixed(value: bytes) -> bytes:
    if len(value) > 255:
        raise faults.ProxyError("a SOCKS proxy takes no user, password or host over 255 bytes")
    return bytes([len(value)]) + value


def _socks_address(host: str) -> bytes:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return b"\x03" + _length_prefixed(host.encode())
    return (b"\x01" if address.version == 4 else b"\x04") + address.packed


def _is_whole_socks_reply(data: bytes) -> bool:
    if len(data) >= 2 and data[1] != 0:  # Two bytes are enough to report a failure.
        return True
    return len(data) >= 5 and len(data) >= 6 + {1: 4, 4: 16}.get(data[3], 1 + data[4])
