"""The lines of a text file of any size, however a shell or an editor saved it."""

from __future__ import annotations

import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO, cast

from binancekit.errors import DecodeError
from binancekit.support.byte_order import marked_encoding


def lines_of(path: Path) -> Iterator[bytes]:
    """Each line in UTF-8, with a line feed unless the file ends without one."""
    with ExitStack() as stack:
        buffered = stack.enter_context(path.open("rb"))
        file: IO[bytes] = buffered
        try:
            head = buffered.peek(4)
            if head.startswith(b"\x1f\x8b"):
                unzipped = stack.enter_context(gzip.GzipFile(fileobj=buffered))
                file, head = cast(IO[bytes], unzipped), unzipped.peek(4)
            encoding = marked_encoding(head) or "utf-8"
            if encoding == "utf-8" and b"\0" in head[:2]:
                encoding = "utf-16-be" if head[0] == 0 else "utf-16-le"
            for line in stack.enter_context(io.TextIOWrapper(file, encoding, errors="replace")):
                yield line.strip("\ufeff\x1a").encode()
        except (gzip.BadGzipFile, zlib.error, EOFError) as error:
            raise DecodeError(f"{path.name} is damaged or cut short ({error})") from None
