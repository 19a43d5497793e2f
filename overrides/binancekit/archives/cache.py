"""Verified archive files on disk.

A file counts as cached only once its receipt is written, which is the last step and atomic.
"""

from __future__ import annotations

import hashlib
import math
import os
import re
import threading
from concurrent.futures import CancelledError
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

import httpx
import msgspec
import platformdirs
from filelock import FileLock

from binancekit.archives.disk import blamed_on, sha256_of, write_atomically
from binancekit.archives.host import Host, Withheld
from binancekit.archives.layout import File
from binancekit.archives.source import open_csv
from binancekit.clock import Clock
from binancekit.errors import ConnectionFailed
from binancekit.http.faults import Fault
from binancekit.support.backoff import backoff
from binancekit.wire.times import DAY

_VERSION = "archives-v1"
# Unzipping costs more than parsing, so a CSV up to this size is kept unpacked.
_UNPACK_UP_TO = 12 << 20
# The exchange corrects recent files most often, so they are checked more often.
_YOUNG_FOR, _RECHECK_YOUNG, _RECHECK_OLD = 35 * DAY, DAY, 30 * DAY


class WrongChecksum(Exception):
    """The file on the host does not match its published checksum."""


class _Receipt(msgspec.Struct):
    published: str  # the zip's SHA-256
    checked: int
    unpacked: bool
    stored: str  # the SHA-256 of what is on disk
    size: int
    modified: int


def cache_root(override: str | os.PathLike[str] | None = None) -> Path:
    chosen = override or os.environ.get("BINANCEKIT_CACHE_DIR")
    return Path(chosen).expanduser() if chosen else platformdirs.user_cache_path("binancekit")


class Cache:
    def __init__(self, root: Path, host: Host, clock: Clock, retries: int, recheck: bool) -> None:
        self._folder = root / _VERSION / quote(host.origin, safe="")
        self._host, self._clock, self._retries, self._recheck = host, clock, retries, recheck
        self.stopped = threading.Event()

    def holds(self, file: File) -> bool:
        return self._beside(file, ".json").exists()

    def fetch(self, file: File) -> Path | None:
        """The verified file, or None if the host has none."""
        receipt = self._receipt(file)
        if receipt and not self._is_due(file, receipt):
            return self._stored(file, receipt.unpacked)
        failures = mismatches = 0
        while True:
            try:
                with blamed_on(self._beside(file, ".zip")):
                    return self._refresh(file)
            except Withheld:
                if receipt is None:
                    raise
                return self._stored(file, receipt.unpacked)
            except WrongChecksum:
                mismatches += 1  # try once more: the file may be mid-revision or badly resumed
                if mismatches > 1:
                    raise
            except (Fault, httpx.HTTPError, TimeoutError) as error:
                if receipt and not self._recheck:  # we may be offline, so use the verified copy
                    return self._stored(file, receipt.unpacked)
                if failures >= self._retries or self.stopped.is_set():
                    raise ConnectionFailed(
                        f"could not download {file.name} from {self._host.origin} "
                        f"({type(error).__name__}: {error}); archives=False uses REST alone"
                    ) from None
                self._clock.sleep(backoff(0.5, math.inf, failures))
                failures += 1

    def discard(self, file: File) -> None:
        with suppress(OSError), FileLock(self._beside(file, ".lock")):  # it may be read-only
            for suffix in (".json", ".csv", ".zip"):
                self._beside(file, suffix).unlink(missing_ok=True)

    def _beside(self, file: File, suffix: str) -> Path:
        return (self._folder / file.path).with_suffix(suffix)

    def _stored(self, file: File, unpacked: bool) -> Path:
        return self._beside(file, ".csv" if unpacked else ".zip")

    def _now(self) -> int:
        return int(self._clock.time() * 1000)

    def _is_due(self, file: File, receipt: _Receipt) -> bool:
        young = receipt.checked - file.end < _YOUNG_FOR
        period = _RECHECK_YOUNG if young else _RECHECK_OLD
        return self._recheck or not 0 <= self._now() - receipt.checked < period

    def _receipt(self, file: File) -> _Receipt | None:
        """Return the file's receipt, or None if the file is missing or changed."""
        try:
            receipt = msgspec.json.decode(self._beside(file, ".json").read_bytes(), type=_Receipt)
            path = self._stored(file, receipt.unpacked)
            status = path.stat()
        except (OSError, msgspec.DecodeError):
            return None
        untouched = (status.st_size, status.st_mtime_ns) == (receipt.size, receipt.modified)
        return receipt if untouched or sha256_of(path) == receipt.stored else None

    def _refresh(self, file: File) -> Path | None:
        published = self._published(file)
        if published is None and self._receipt(file) is None:
            return None
        lock = self._beside(file, ".lock")
        lock.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(lock):
            receipt = self._receipt(file)  # another process may have just fetched it
            if published and (receipt is None or receipt.published != published):
                receipt = self._download(file, published)
            if receipt is None:
                return None
            receipt.checked = self._now()
            write_atomically(self._beside(file, ".json"), msgspec.json.encode(receipt))
            self._stored(file, not receipt.unpacked).unlink(missing_ok=True)
            return self._stored(file, receipt.unpacked)

    def _published(self, file: File) -> str | None:
        with self._host.get(f"{file.path}.CHECKSUM") as response:
            if response is None:
                return None
            head = b""
            for chunk in response.iter_bytes():
                head += chunk
                if len(head) > 4096:
                    break
        found = re.match(rb"\s*([0-9a-f]{64})\b", head.lower())
        if not found:
            raise WrongChecksum
        return found[1].decode()

    def _download(self, file: File, published: str) -> _Receipt:
        partial = self._beside(file, ".partial")
        offset = partial.stat().st_size if partial.exists() else 0
        with self._host.get(file.path, offset, large=True) as response:
            if response is None and not offset:
                raise Withheld  # its checksum shows that there is one
            if response is not None:
                with partial.open("ab" if response.status_code == 206 else "wb") as sink:
                    for chunk in response.iter_bytes():
                        sink.write(chunk)
                        if self.stopped.is_set():
                            raise CancelledError
                    sink.flush()
                    os.fsync(sink.fileno())
        try:
            if sha256_of(partial) != published:
                raise WrongChecksum
            return self._store(file, partial, published)
        finally:
            partial.unlink(missing_ok=True)

    def _store(self, file: File, verified: Path, published: str) -> _Receipt:
        with open_csv(verified) as stream:
            text = stream.read(_UNPACK_UP_TO + 1)
        unpacked = len(text) <= _UNPACK_UP_TO
        path = self._stored(file, unpacked)
        if unpacked:
            write_atomically(path, text)
        else:
            verified.replace(path)
        stored, status = hashlib.sha256(text).hexdigest() if unpacked else published, path.stat()
        return _Receipt(published, 0, unpacked, stored, status.st_size, status.st_mtime_ns)
