"""One HTTP/1.1 exchange with no I/O, on the llhttp parser. Both direct transports use it."""

from __future__ import annotations

import httptools
import httpx

from binancekit.decoding import MAX_REPLY_BYTES, too_large

# Writing to a connection just as the server drops it would leave an order's fate unknown.
IDLE_SECONDS = 30.0
MAX_IDLE_CONNECTIONS = 100
_MAX_HEADER_BYTES = 2**20


class ReadsTarget:
    """Marks a transport that takes the path and query from httpx's `target` extension.

    Its requests share one URL, the origin. Parsing a URL for each would be a third of a call.
    """


def address(url: httpx.URL) -> tuple[str, int]:
    return url.raw_host.decode(), url.port or (443 if url.scheme == "https" else 80)


def serialize(request: httpx.Request) -> bytes:
    """Our requests have no body: the exchange takes every parameter in the query."""
    headers = b"".join([b"%b: %b\r\n" % header for header in request.headers.raw])
    target = request.extensions.get("target") or request.url.raw_path
    return b"%b %b HTTP/1.1\r\n%b\r\n" % (request.method.encode(), target, headers)


class ReplyReader:
    def __init__(self) -> None:
        self.done = False
        self.reusable = False
        self._parser: httptools.HttpResponseParser | None = httptools.HttpResponseParser(self)
        self._status = 0
        self._headers: list[tuple[bytes, bytes]] = []
        self._chunks: list[bytes] = []
        self._received = 0

    def feed(self, data: bytes) -> None:
        """Empty `data` means that the server closed the connection."""
        assert self._parser is not None
        if not data:
            framing = (b"content-length", b"transfer-encoding")
            if not self._status or any(name.lower() in framing for name, _ in self._headers):
                raise httpx.ReadError("the connection closed before the reply ended")
            self.done = True
            return
        self._received += len(data)
        if self._received > _MAX_HEADER_BYTES + (MAX_REPLY_BYTES if self._status else 0):
            raise too_large()
        try:
            self._parser.feed_data(data)
        except (httptools.HttpParserError, httptools.HttpParserUpgrade) as error:
            self.reusable = False
            if not self.done:
                raise httpx.RemoteProtocolError(f"the reply is not HTTP: {error}") from None

    def response(self) -> httpx.Response:
        self._parser = None  # it refers back to us, and a cycle would wait for the collector
        body = httpx.ByteStream(b"".join(self._chunks))
        return httpx.Response(self._status, headers=self._headers, stream=body)

    def on_message_begin(self) -> None:
        if self.done:  # a second reply would be taken for the next call's
            raise ValueError("unasked reply")

    def on_header(self, name: bytes, value: bytes) -> None:
        self._headers.append((name, value))

    def on_headers_complete(self) -> None:
        assert self._parser is not None
        self._status = self._parser.get_status_code()

    def on_body(self, chunk: bytes) -> None:
        self._chunks.append(chunk)

    def on_message_complete(self) -> None:
        assert self._parser is not None
        if self._status < 200:
            self._status, self._headers = 0, []
        else:
            self.done, self.reusable = True, self._parser.should_keep_alive()
