"""The bytes of a CSV, whether it is plain or zipped, and however it is encoded."""

from __future__ import annotations

import codecs
import gzip
import io
import zipfile
import zlib
from collections.abc import Generator, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, cast

from attrs import frozen

from binancekit.errors import ArchiveError
from binancekit.support.byte_order import marked_encoding

_LONGEST_LINE = 1 << 16


@frozen
class Block:
    """Whole lines in UTF-8, the first of which has the number `line`."""

    line: int
    data: bytes


def blocks(path: Path, size: int, skip: int = 0) -> Generator[Block, None, None]:
    """The file in blocks of about `size` bytes, after its first `skip` lines."""
    with open_csv(path) as raw:
        stream = _lines_of(raw)
        for _ in range(skip):
            stream.readline(_LONGEST_LINE)
        line, previous = skip + 1, b""
        while text := stream.read(size):
            line += previous.count(b"\n")  # counted late, so a file of one block skips the work
            rest = stream.readline(_LONGEST_LINE)
            previous = _as_bytes(text) + _as_bytes(rest)
            if len(rest) >= _LONGEST_LINE:
                at = line + previous.count(b"\n", 0, -1)
                raise ArchiveError(path.name, "the line is too long for a CSV of market data", at)
            yield Block(line, previous)


def _as_bytes(text: str | bytes) -> bytes:
    return text.encode() if isinstance(text, str) else text


def _lines_of(raw: IO[bytes]) -> IO[bytes] | IO[str]:
    """The stream itself where it is UTF-8 with line feeds, or else a decoding one."""
    head = raw.read(4096)
    raw.seek(0)
    encoding = marked_encoding(head)
    if encoding is None and head.count(0) > len(head) // 3:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if encoding is None and (b"\n" in head or b"\r" not in head):
        raw.read(len(codecs.BOM_UTF8) if head.startswith(codecs.BOM_UTF8) else 0)
        return raw
    return io.TextIOWrapper(raw, encoding or "utf-8-sig", errors="replace")


@contextmanager
def open_csv(path: Path) -> Iterator[IO[bytes]]:
    """A zip's entry is only ever streamed, so its name never becomes a path."""
    try:
        with ExitStack() as stack:
            file: IO[bytes] = stack.enter_context(path.open("rb"))
            magic = file.read(4)
            file.seek(0)
            if magic in (b"PK\x03\x04", b"PK\x05\x06"):
                archive = stack.enter_context(zipfile.ZipFile(file))
                file = stack.enter_context(archive.open(_only_entry(archive, path.name)))
            elif magic.startswith(b"\x1f\x8b"):
                file = cast(IO[bytes], stack.enter_context(gzip.GzipFile(fileobj=file)))
            elif magic in (b"PAR1", b"\xd0\xcf\x11\xe0"):
                raise ArchiveError(path.name, "this is Parquet or a workbook, not a zip or a CSV")
            yield file
    except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError) as error:
        raise ArchiveError(path.name, f"the zip is damaged or cut short ({error})") from None
    except NotImplementedError as error:
        raise ArchiveError(path.name, f"{error}; unpack the zip first") from None


def _only_entry(archive: zipfile.ZipFile, name: str) -> zipfile.ZipInfo:
    entries = [
        entry
        for entry in archive.infolist()
        if entry.filename.lower().endswith(".csv") and not entry.filename.startswith("__MACOSX/")
    ]
    if "[Content_Types].xml" in archive.namelist():
        raise ArchiveError(name, "this is a workbook; save it as CSV")
    # Some of the exchange's zips hold the same file twice, once under a long path.
    if len({(entry.CRC, entry.file_size) for entry in entries}) != 1:
        raise ArchiveError(name, f"the zip holds {len(entries)} CSV files, and must hold one")
    if entries[0].flag_bits & 1:
        raise ArchiveError(name, "the zip needs a password; unpack it first")
    return entries[0]
