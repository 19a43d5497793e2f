"""Reads one HTTP/1.1 reply with no I/O, on the llhttp parser. All our transports use it."""

from __future__ import annotations

import io
from typing import Protocol

import httptools

from binancekit.core.effects import Response
from binancekit.http import faults
from binancekit.http.messages import Body
from binancekit.wire.decoding import MAX_REPLY_BYTES, too_large

_MAX_HEADER_BYTES = 2**20


class Reader(Protocol):
    done: bool

    def feed(self, data: bytes) -> None:
        """Empty `data` means that the peer closed the connection."""


class ReplyReader:
    """Parses one reply. A download turns `limited` off, and takes the body as it arrives."""

    def __init__(self, limited: bool = True) -> None:
        self.done = False
        self.reusable = False
        self.status = 0  # It stays 0 until the final reply's headers are complete.
        self.headers: list[tuple[bytes, bytes]] = []
        self._limited = limited
        self._parser: httptools.HttpResponseParser | None = httptools.HttpResponseParser(self)
        self._body = io.BytesIO()  # A list of tiny chunks would take far more memory.
        self._content_length = 0
        self._received = 0
        self._bytes_since_body = 0

    def feed(self, data: bytes) -> None:
        assert self._parser is not None
        if not data:
            framing = (b"content-length", b"transfer-encoding")
            if not self.status or any(name.lower() in framing for name, _ in self.headers):
                raise faults.ReadError("the connection closed before the reply ended")
            self.done = True
            return
        self._received += len(data)
        self._bytes_since_body += len(data)
        try:
            self._parser.feed_data(data)
        except (httptools.HttpParserError, httptools.HttpParserUpgrade) as error:
            self.reusable = False
            if not self.done:
                raise faults.RemoteProtocolError(f"the reply is not HTTP: {error}") from None
        if not self.done:
            self._check_size()

    def take_body(self) -> bytes:
        """Return the part of the body that has arrived since the last call."""
        body, self._body = self._body, io.BytesIO()
        return body.getvalue()

    def response(self) -> Response:
        self._parser = None  # This breaks a reference cycle, so the memory is freed at once.
        return Body(self.status, self.headers).response_of(self._body.getvalue())

    def _check_size(self) -> None:
        if self._bytes_since_body > _MAX_HEADER_BYTES:
            raise faults.RemoteProtocolError("the reply's headers have no end")
        if self.status and not self._content_length:
            lengths = (value for name, value in self.headers if name.lower() == b"content-length")
            digits = next(lengths, b"").strip().lstrip(b"0")
            self._content_length = int(digits) if digits.isdigit() else -1
        size = max(self._content_length, self._received - _MAX_HEADER_BYTES)
        if self._limited and size > MAX_REPLY_BYTES:
            self._body = io.BytesIO()  # Free it, since the error keeps this reader alive.
            raise too_large()

    def on_message_begin(self) -> None:
        if self.done:  # A second reply would be mistaken for the next call's.
            raise ValueError("unasked reply")

    def on_header(self, name: bytes, value: bytes) -> None:
        if not self.status:  # A trailer must not be mistaken for a header.
            self.headers.append((name, value))

    def on_headers_complete(self) -> None:
        assert self._parser is not None
        status = self._parser.get_status_code()
        if status < 200:
            self.headers = []
        else:
            self.status = status

    def on_body(self, chunk: bytes) -> None:
        if not self.status:
            raise ValueError("an interim reply has no body")
        self._body.write(chunk)
        self._bytes_since_body = 0

    def on_message_complete(self) -> None:
        assert self._parser is not None
        if self.status:
            self.done, self.reusable = True, self._parser.should_keep_alive()
