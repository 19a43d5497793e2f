"""The lines of a text file of any size, however a shell or an editor saved it."""

from __future__ import annotations

import codecs
import io
import json
import os
from collections.abc import Callable, Generator, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

from binancekit.errors import DecodeError
from binancekit.support.byte_order import marked_encoding
from binancekit.support.compression import CutShort, Damaged, codec_of

_READ_BYTES = 1 << 18
_LONGEST_LINE = 1 << 24
_OTHER_FORMATS = {
    b"PK\x03\x04": "a zip; unpack it first",
    b"\xfd7zXZ": "packed with xz; unpack it first",
    b"BZh": "packed with bzip2; unpack it first",
    b"PAR1": "Parquet, not lines of text",
}


def json_line(document: bytes) -> bytes:
    """The same JSON on one line, with each control character as a \\u escape."""
    text = document.decode("utf-8-sig", errors="replace").strip()
    if not text.isprintable():
        text = "".join(
            char if char.isprintable() else " " if char in "\t\r\n" else json.dumps(char)[1:-1]
            for char in text
        )
    return text.encode() + b"\n"


def lines_of(path: Path) -> Iterator[bytes]:
    """Each line in UTF-8, with a line feed unless the file ends without one."""
    for block in blocks_of(path, _READ_BYTES):
        yield from io.BytesIO(block.encode())


def blocks_of(
    path: Path, size: int, progress: Callable[[float], None] | None = None
) -> Generator[str, None, None]:
    """The text in blocks of whole lines, each of about `size` characters.

    `progress` is told what fraction of the file has been read.
    """
    pieces: list[str] = []
    length = 0
    with path.open("rb") as file:
        for text in _decoded(_content(file, path.name)):
            pieces.append(text.replace("\ufeff", "").replace("\x1a", ""))
            length += len(text)
            if length >= size and "\n" in text:
                pieces[-1], _, rest = pieces[-1].rpartition("\n")
                block, pieces, length = "".join([*pieces, "\n"]), [rest], len(rest)
                yield block
                if progress:
                    progress(file.tell() / max(os.fstat(file.fileno()).st_size, 1))
            elif length > size + _LONGEST_LINE:
                raise DecodeError(f"{path.name} has a line of over {_LONGEST_LINE:,} characters")
    if rest := "".join(pieces):
        yield rest


def _decoded(content: Iterator[bytes]) -> Iterator[str]:
    head = next(filter(None, content), b"")
    encoding = marked_encoding(head) or "utf-8"
    if encoding == "utf-8" and b"\0" in head[:2]:
        encoding = "utf-16-be" if head[0] == 0 else "utf-16-le"
    characters = codecs.getincrementaldecoder(encoding)(errors="replace")
    decoder = io.IncrementalNewlineDecoder(characters, translate=True)
    yield from map(decoder.decode, chain([head], content))
    yield decoder.decode(b"", final=True)


def _content(file: io.BufferedReader, name: str) -> Iterator[bytes]:
    head = file.peek(8)
    for magic, what in _OTHER_FORMATS.items():
        if head.startswith(magic):
            raise DecodeError(f"{name} is {what}")
    if (codec := codec_of(head)) is None:
        yield from iter(partial(file.read1, _READ_BYTES), b"")
        return
    whole = 0
    try:
        for content, whole in codec.unpack(file):  # noqa: B007
            yield content
    except Damaged as error:
        raise DecodeError(f"{name} is damaged or cut short ({error})") from None
    except CutShort:
        # A member may be under way at the end of a file that is still growing.
        if not whole:
            raise DecodeError(f"{name} is damaged or cut short") from None
