"""Reads the files of a recording: plain or compressed, one or many."""

import gzip
import importlib
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path

_SUFFIXES = (".jsonl", ".ndjson", ".gz", ".zst")


def files_in(path: Path) -> Iterator[Path]:
    """The file itself, or a folder's recordings in order of name."""
    if not path.is_dir():
        yield path
        return
    for entry in sorted(path.iterdir()):
        if not entry.name.startswith(".") and (entry.is_dir() or entry.suffix in _SUFFIXES):
            yield from files_in(entry)


def unpacked(data: bytes) -> bytes:
    if data.startswith(b"\x1f\x8b"):
        try:
            return gzip.decompress(data)
        except (OSError, EOFError, zlib.error) as error:
            raise ValueError(f"The recording is damaged or cut short: {error}") from None
    if not data.startswith(b"\x28\xb5\x2f\xfd"):
        return data
    home = "compression" if sys.version_info >= (3, 14) else "backports"
    try:
        zstd = importlib.import_module(f"{home}.zstd")
    except ModuleNotFoundError:
        raise ValueError('A .zst recording needs the zstd extra: pip install ".[zstd]"') from None
    try:
        return bytes(zstd.decompress(data))
    except zstd.ZstdError as error:
        raise ValueError(f"The recording is damaged or cut short: {error}") from None
