"""Hashes and all-or-nothing writes, for the cache and for downloads."""

import hashlib
import os
from pathlib import Path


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
