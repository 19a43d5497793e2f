"""One file of a recording, held by one recorder. It always ends after a whole line.

Each write to a compressed file is a member of its own, so any tool can read the file while it
grows, and a kill can tear only the last write.
"""

from __future__ import annotations

import io
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Self

from attrs import frozen

from binancekit.recording.lines import STARTS, read_line
from binancekit.support.compression import Codec, CutShort, Damaged, codec_named, codec_of

_TAIL_BYTES = 2**23  # twice the longest line
_PACKED_TAIL_BYTES = 2**20
_MOST_MENDED_BYTES = 2**24


@frozen
class Tail:
    """The last whole lines of a file, and when it was last written, in epoch milliseconds."""

    lines: list[bytes]
    modified: int


class RecordingFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._codec = codec_named(path.suffix)
        path.parent.mkdir(parents=True, exist_ok=True)
        self._is_regular = path.is_file() or not path.exists()  # it may be a pipe or a device
        self._file = io.FileIO(path, "a+" if self._is_regular else "a")
        if self._is_regular and not _lock(self._file.fileno()):
            self._file.close()
            raise OSError(f"another recorder is writing {path}")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def mend(self) -> Tail | None:
        """Cut off what a crash has torn. Return None if no line is left."""
        status = os.fstat(self._file.fileno())
        if not self._is_regular or not status.st_size:
            return None
        head = self._read(0, 4)
        if self._codec is None or not self._codec.magic.startswith(head):
            self._codec = codec_of(head)  # the content decides, whatever the name says
        if self._codec:
            start, text, sound, rest = self._packed_tail(self._codec, status.st_size)
        else:
            start = max(status.st_size - _TAIL_BYTES, 0)
            text, newline, rest = self._read(start, _TAIL_BYTES).rpartition(b"\n")
            text, sound = text + newline, status.st_size - len(rest)
        *lines, unended = text.split(b"\n")
        *saved, torn = rest.rstrip(b"\0").split(b"\n")
        if read_line(torn):  # only its line feed is missing
            saved, torn = [*saved, torn], b""
        lines = [line for line in [*lines[bool(start) :], *saved] if line.strip()]
        # A fragment alone proves nothing, unless it plainly begins as one of our lines.
        if lines:
            is_ours = read_line(lines[-1]) and any(torn.startswith(s[: len(torn)]) for s in STARTS)
        else:
            is_ours = not start and (not torn or torn.startswith(STARTS))
        if not is_ours or (unended and not read_line(unended)):
            raise self._refusal("does not end in a line of a recording")
        if sound < status.st_size:
            self._file.truncate(sound)
        if saved or unended:
            self.append(b"\n".join([*([b""] if unended else []), *saved, b""]))
        return Tail(lines, status.st_mtime_ns // 10**6) if lines else None

    def first_line(self) -> bytes:
        head = self._read(0, 2**20)
        if self._codec:
            pieces, head = self._codec.unpack(io.BytesIO(head)), b""
            with suppress(CutShort, Damaged, StopIteration):
                while b"\n" not in head:
                    head += next(pieces)[0]
        return head.partition(b"\n")[0]

    def append(self, lines: bytes) -> None:
        """Write all of the lines, or none."""
        unwritten = memoryview(self._codec.pack(lines) if self._codec else lines)
        size = self._file.seek(0, os.SEEK_END) if self._is_regular else 0
        try:
            while unwritten:
                unwritten = unwritten[os.write(self._file.fileno(), unwritten) :]
        except OSError as error:
            with suppress(OSError):  # the next start mends it otherwise
                self._file.truncate(size)
            error.filename = str(self.path)
            raise

    def sync(self) -> None:
        if self._is_regular:
            os.fsync(self._file.fileno())

    def close(self) -> None:
        self._file.close()

    def _read(self, offset: int, size: int) -> bytes:
        self._file.seek(offset)
        return self._file.read(size)

    def _packed_tail(self, codec: Codec, size: int) -> tuple[int, bytes, int, bytes]:
        """Return the text's offset, the text, the last member's end, and a torn one's text.

        The search starts near the end, since a file may hold a year.
        """
        offset = max(size - _PACKED_TAIL_BYTES, 0)
        window = self._read(offset, _PACKED_TAIL_BYTES)
        at = window.find(codec.magic)
        while offset and at >= 0:
            with suppress(ValueError):  # the magic bytes may be there by chance
                tail = self._unpack_from(codec, offset + at, size)
                if tail[2] > offset + at:
                    return tail
            at = window.find(codec.magic, at + 1)
        return self._unpack_from(codec, 0, size)

    def _unpack_from(self, codec: Codec, start: int, size: int) -> tuple[int, bytes, int, bytes]:
        text, open_bytes, sound, dropped = bytearray(), 0, start, 0
        self._file.seek(start)
        try:
            for content, whole in codec.unpack(self._file):
                text += content
                open_bytes = 0 if start + whole > sound else open_bytes + len(content)
                sound = start + whole
                if len(text) > 3 * _MOST_MENDED_BYTES:
                    dropped += _MOST_MENDED_BYTES
                    del text[:_MOST_MENDED_BYTES]
        except CutShort:
            pass
        except Damaged:
            # A power cut may leave a member's start and then zeros. Other damage is not ours.
            rest = self._read(sound, _PACKED_TAIL_BYTES)
            if size - sound > len(rest) or not rest.endswith(b"\0") or sound == start:
                raise self._refusal("is damaged") from None
            del text[len(text) - open_bytes :]
            open_bytes = 0
        if open_bytes > _MOST_MENDED_BYTES:
            raise self._refusal("was cut short by another program")
        closed = len(text) - open_bytes
        return dropped, bytes(text[:closed]), sound, bytes(text[closed:])

    def _refusal(self, fault: str) -> ValueError:
        return ValueError(f"{self.path} exists, and {fault}; choose another file")


def _lock(descriptor: int) -> bool:
    """Lock the file itself, so that every name for it meets the lock, and a kill frees it."""
    try:
        if sys.platform == "win32":
            import msvcrt

            os.lseek(descriptor, 2**50, os.SEEK_SET)  # past any data, which readers still need
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True
