"""A request as a transport takes it, and a reply as it hands one back."""

from __future__ import annotations

import io
import zlib
from collections.abc import Iterable
from typing import NamedTuple

from binancekit.core.effects import Response
from binancekit.errors import DecodeError
from binancekit.wire.decoding import MAX_REPLY_BYTES, too_large

Headers = Iterable[tuple[bytes, bytes]]


class Request(NamedTuple):
    """Nearly every operation takes its parameters in the query, and so has no body."""

    method: str
    target: str
    headers: Headers
    timeout: float
    body: bytes = b""


class Body:
    """Collects a reply, and stops inflating it at the size limit."""

    def __init__(self, status: int, headers: Headers) -> None:
        self._status = status
        self._headers = {
            name.decode("latin-1").lower(): value.decode("latin-1") for name, value in headers
        }
        packed = self._headers.get("content-encoding", "").lower() in ("gzip", "deflate")
        self._inflater = zlib.decompressobj(zlib.MAX_WBITS | 32) if packed else None
        self._body = io.BytesIO()
        self._bytes_left = MAX_REPLY_BYTES

    def add(self, chunk: bytes) -> None:
        if self._inflater:
            if self._inflater.eof:  # zlib would keep everything that follows the end.
                return
            try:
                chunk = self._inflater.decompress(chunk, self._bytes_left + 1)
            except zlib.error as error:
                raise DecodeError(f"the reply does not decompress: {error}") from None
        self._bytes_left -= len(chunk)
        if self._bytes_left < 0:
            self._body.close()  # Free it, since the error keeps this object alive.
            raise too_large()
        self._body.write(chunk)

    def response(self) -> Response:
        return Response(self._status, self._headers, self._body.getvalue())

    def response_of(self, whole: bytes) -> Response:
        """The same as `add` and `response`, but a plain body is not copied."""
        if self._inflater is None and len(whole) <= self._bytes_left:
            return Response(self._status, self._headers, whole)
        self.add(whole)
        return self.response()
