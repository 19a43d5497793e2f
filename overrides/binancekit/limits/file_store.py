"""Shares budgets between the processes of one machine, through a JSON file."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import msgspec
from filelock import FileLock, Timeout

from binancekit.clock import Clock
from binancekit.limits.shared_store import (
    FORMAT_VERSION,
    Change,
    SharedStore,
    StoreUnavailable,
    decode_record,
)
from binancekit.support.file_urls import path_of

_LOCK_SECONDS = 0.5
_inherited_locks: list[FileLock | None] = []


class _Contents(msgspec.Struct):
    version: int = msgspec.field(name="binancekit_limits")
    records: dict[str, msgspec.Raw] = {}


class FileStore(SharedStore):
    def __init__(self, url: str, clock: Clock | None = None) -> None:
        path = path_of(url)
        if path is None:
            raise ValueError("limits='file:' needs a path, such as file:~/.cache/binance-limits")
        self._path = path / "limits.json" if path.is_dir() else path
        super().__init__(str(self._path), clock)
        self._file_lock: FileLock | None = None
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._check()
        except (OSError, StoreUnavailable) as error:
            raise ValueError(f"cannot use {self._path} for limits: {error}") from None

    def _check(self) -> None:
        """Refuse a file that is not ours. Windows cannot replace a file while it is being read."""
        if not self._path.exists():
            return
        # If the lock stays taken, the first update makes this check.
        with suppress(Timeout), self._new_lock().acquire(poll_interval=0.001):
            self._read()

    def after_fork(self) -> None:
        super().after_fork()
        # Collecting the parent's lock could release it, so it is kept and never used.
        _inherited_locks.append(self._file_lock)
        self._file_lock = None

    def read_mode(self) -> bytes | None:
        try:
            return Path(f"{self._path}.mode").read_bytes()
        except FileNotFoundError:
            return None
        except OSError as error:
            raise StoreUnavailable(str(error)) from None

    def write_mode(self, mode: bytes) -> None:
        """It takes no lock, so that a stuck program cannot hold up a halt."""
        draft = Path(f"{self._path}.mode.{os.urandom(4).hex()}")
        try:
            with draft.open("wb") as file:
                file.write(mode)
                file.flush()
                os.fsync(file.fileno())
            os.replace(draft, f"{self._path}.mode")
        except OSError as error:
            with suppress(OSError):
                draft.unlink()
            raise StoreUnavailable(str(error)) from None

    def _new_lock(self) -> FileLock:
        # The system frees this lock when its holder dies.
        return FileLock(f"{self._path}.lock", timeout=_LOCK_SECONDS)

    def _transact(self, keys: Sequence[str], change: Change, urgent: bool) -> None:
        self._file_lock = self._file_lock or self._new_lock()
        try:
            with self._file_lock.acquire(poll_interval=0.001):
                contents = self._read()
                stored = [contents.records.get(key) for key in keys]
                records = change([decode_record(raw) for raw in stored])
                for key, record in zip(keys, records, strict=True):
                    contents.records[key] = msgspec.Raw(msgspec.json.encode(record))
                draft = Path(f"{self._path}.new")
                draft.write_bytes(msgspec.json.encode(contents))
                os.replace(draft, self._path)
        except (OSError, Timeout, msgspec.DecodeError) as error:
            raise StoreUnavailable(str(error)) from None

    def _read(self) -> _Contents:
        try:
            data = self._path.read_bytes()
        except FileNotFoundError:
            data = b""
        if not data.strip(b"\0 \r\n"):  # new, or emptied by a power cut
            return _Contents(FORMAT_VERSION)
        try:
            contents = msgspec.json.decode(data, type=_Contents)
        except msgspec.DecodeError:
            raise StoreUnavailable("it is not a limit store, and was left as it is") from None
        if contents.version != FORMAT_VERSION:
            raise StoreUnavailable(f"it has format {contents.version}; upgrade binancekit")
        return contents
