"""gzip and Zstandard. A file of either may be many members, each of which unpacks alone."""

from __future__ import annotations

import sys
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, Any

from attrs import frozen

from binancekit.support.extras import require

_READ_BYTES = 1 << 15
_GZIP_FORMAT = 16 + zlib.MAX_WBITS


class CutShort(Exception):
    """The file ends in the middle of a member."""


class Damaged(Exception):
    """The bytes are not those that were packed."""


@frozen
class Codec:
    pack: Callable[[bytes], bytes]
    """Return one whole member."""
    magic: bytes
    _unpacker: Callable[[], Any]
    _error: type[Exception]

    def unpack(self, file: IO[bytes]) -> Iterator[tuple[bytes, int]]:
        """Yield each piece of the content, with how many bytes of whole members have been read."""
        unpacker, read, whole = None, 0, 0
        while packed := file.read(_READ_BYTES):
            read += len(packed)
            # After a power cut, a file may end in zeros.
            while packed := packed if unpacker else packed.lstrip(b"\0"):
                unpacker = unpacker or self._unpacker()
                try:
                    content, packed = unpacker.decompress(packed), b""
                except self._error as error:
                    raise Damaged(str(error)) from None
                if unpacker.eof:
                    packed, unpacker = unpacker.unused_data, None
                    whole = read - len(packed)
                yield content, whole
        if unpacker:
            raise CutShort


def _gzip() -> Codec:
    pack = partial(zlib.compress, level=6, wbits=_GZIP_FORMAT)
    return Codec(pack, b"\x1f\x8b\x08", partial(zlib.decompressobj, _GZIP_FORMAT), zlib.error)


def _zstd() -> Codec:
    zstd = require("compression.zstd" if sys.version_info >= (3, 14) else "backports.zstd", "zstd")
    pack = partial(zstd.compress, options={zstd.CompressionParameter.checksum_flag: 1})
    return Codec(pack, b"\x28\xb5\x2f\xfd", zstd.ZstdDecompressor, zstd.ZstdError)


_BY_SUFFIX = {".gz": _gzip, ".zst": _zstd}
# pzstd starts a file with a frame that readers skip.
_BY_HEAD = {b"\x1f\x8b": _gzip, b"\x28\xb5\x2f\xfd": _zstd, b"\x50\x2a\x4d\x18": _zstd}
COMPRESSED_SUFFIXES = tuple(_BY_SUFFIX)


def codec_named(suffix: str) -> Codec | None:
    make = _BY_SUFFIX.get(suffix.lower())
    return make() if make else None


def codec_of(head: bytes) -> Codec | None:
    """The codec of a file that starts with these bytes, or None if it is not compressed."""
    return next((make() for magic, make in _BY_HEAD.items() if head.startswith(magic)), None)
