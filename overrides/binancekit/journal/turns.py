"""A lock among processes, which the system frees when its holder dies."""

from __future__ import annotations

import os
import sys
import time
from contextlib import suppress

LOCK_SECONDS = 2.5
POLL_SECONDS = 0.001


class Turns:
    """It keeps its file open, since filelock would cost several times what a transaction does."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._descriptor: int | None = None

    def __enter__(self) -> None:
        deadline = time.monotonic() + LOCK_SECONDS
        while not self._take():
            if time.monotonic() > deadline:
                raise TimeoutError("it is locked by another process")
            time.sleep(POLL_SECONDS)

    def __exit__(self, *_: object) -> None:
        assert self._descriptor is not None
        _unlock(self._descriptor)

    def close(self) -> None:
        descriptor, self._descriptor = self._descriptor, None
        if descriptor is not None:
            os.close(descriptor)

    def _take(self) -> bool:
        if self._descriptor is None:
            self._descriptor = os.open(self._path, os.O_CREAT | os.O_RDWR, 0o600)
        try:
            _lock(self._descriptor)
        except (BlockingIOError, PermissionError):
            return False
        with suppress(OSError):
            if os.path.samestat(os.fstat(self._descriptor), os.stat(self._path)):
                return True
        self.close()  # the file was removed, so others are locking a new one
        return False


if sys.platform == "win32":
    import msvcrt

    def _lock(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)

    def _unlock(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_UNLCK, 1)

else:
    import fcntl

    def _lock(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)

    def _unlock(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_UN)
