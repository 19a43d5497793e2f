"""Hashes and all-or-nothing writes, for the cache and for downloads."""

import errno
import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_DISK_FAULTS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EROFS)


@contextmanager
def blamed_on(path: Path) -> Iterator[None]:
    """Give a failed write a file's name, which the system leaves out."""
    try:
        yield
    except OSError as error:
        in_text = re.search(r"\(os error (\d+)\)", str(error))  # as Polars words it
        number = error.errno or (int(in_text[1]) if in_text else 0)
        if error.filename or number not in _DISK_FAULTS:
            raise
        raise OSError(number, os.strerror(number), str(path)) from None


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` with `data` in one step. The caller holds a lock on it."""
    draft = path.with_name(f".{path.name}.part")
    draft.unlink(missing_ok=True)
    with draft.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)


def draft_outside(folder: Path) -> Path:
    """A name for unfinished work, where the folder's readers will not meet it after a kill."""
    beside = folder.parent
    is_usable = os.access(beside, os.W_OK) and not os.path.ismount(folder)
    return (beside if is_usable else folder) / f".{folder.name}.binancekit-draft"
