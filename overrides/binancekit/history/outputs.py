"""The files that a download writes. A manifest tells the next run what each one holds."""

from __future__ import annotations

import io
import os
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, Literal

import msgspec
import polars as pl

from binancekit.archives.disk import blamed_on, sha256_of, write_atomically
from binancekit.support.extras import require
from binancekit.support.open_files import refuse_if_open_elsewhere

_METADATA_KEY = "binancekit"
_ROW_GROUP = 50_000


class Coverage(msgspec.Struct):
    """What a file holds of one symbol: every row with start <= time < end."""

    start: int
    end: int
    rows: int = 0
    holes: list[tuple[int, int]] = []
    unread: list[tuple[int, int]] = []
    """The parts of `holes` whose archive file was refused or withheld, so rows may exist."""


class Contents(msgspec.Struct):
    origin: str
    product: str
    kind: str
    interval: str | None
    exact: bool


class Manifest(msgspec.Struct):
    """The file holds its symbols one after another, in the order of `symbols`."""

    version: Literal[1]
    contents: Contents
    symbols: dict[str, Coverage]


class _Sidecar(msgspec.Struct):
    version: Literal[1]
    by_sha256: dict[str, Manifest]


class Output(ABC):
    """Replaces `path` with a finished draft, so it is never partial. The caller holds a lock."""

    def __init__(self, path: Path, draft: Path | None = None) -> None:
        self.path = path
        self._draft = draft or path.with_name(f".{path.name}.binancekit-draft")

    @abstractmethod
    def manifest(self) -> Manifest | None:
        """Return the file's manifest, or None if it has none or was changed since."""

    @abstractmethod
    def write(self, frame: pl.DataFrame) -> None: ...

    @abstractmethod
    def copy(self, rows: int) -> None:
        """Copy the next rows of the existing file to the draft."""

    @abstractmethod
    def _begin(self, sink: IO[bytes], empty: pl.DataFrame, stack: ExitStack) -> None: ...

    @abstractmethod
    def _finish(self, sink: IO[bytes], manifest: Manifest) -> None: ...

    @contextmanager
    def rewrite(self, empty: pl.DataFrame, manifest: Manifest) -> Iterator[None]:
        """`empty` has the columns. `manifest` may be filled in until the block ends."""
        refuse_if_open_elsewhere(self.path)
        before = self._stamp()
        self._draft.unlink(missing_ok=True)
        try:
            with blamed_on(self.path), self._draft.open("xb") as sink:
                with ExitStack() as stack:
                    self._begin(sink, empty, stack)
                    yield
                    if self._stamp() != before:
                        raise OSError(f"{self.path} changed during the download, and was left so")
                    self._finish(sink, manifest)
                sink.flush()
                os.fsync(sink.fileno())
            if before:
                self._draft.chmod(self.path.stat().st_mode)
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self._draft.replace(self.path)
        finally:
            self._draft.unlink(missing_ok=True)

    def _stamp(self) -> tuple[int, int] | None:
        return (
            (self.path.stat().st_size, self.path.stat().st_mtime_ns) if self.path.exists() else None
        )


class ParquetOutput(Output):
    """Row groups have a fixed size, so the bytes do not depend on how the rows arrived."""

    def __init__(self, path: Path, draft: Path | None = None) -> None:
        super().__init__(path, draft)
        self._arrow = require("pyarrow", "arrow")
        self._parquet = require("pyarrow.parquet", "arrow")
        self._waiting = self._unread = pl.DataFrame()

    def manifest(self) -> Manifest | None:
        try:
            metadata = self._parquet.read_metadata(self.path)
            text = (metadata.metadata or {}).get(_METADATA_KEY.encode(), b"")
            manifest = msgspec.json.decode(text, type=Manifest)
        except (self._arrow.ArrowException, OSError, msgspec.DecodeError):
            return None
        rows = sum(coverage.rows for coverage in manifest.symbols.values())
        return manifest if rows == metadata.num_rows else None

    def write(self, frame: pl.DataFrame) -> None:
        self._waiting = self._waiting.vstack(frame)
        while len(self._waiting) >= _ROW_GROUP:
            self._write_group()

    def copy(self, rows: int) -> None:
        while rows:
            if not len(self._unread):
                self._unread = pl.DataFrame(next(self._groups))
            taken, self._unread = self._unread[:rows], self._unread[rows:]
            self.write(taken)
            rows -= len(taken)

    def _begin(self, sink: IO[bytes], empty: pl.DataFrame, stack: ExitStack) -> None:
        self._waiting = self._unread = empty
        self._writer = stack.enter_context(
            self._parquet.ParquetWriter(
                sink, empty.to_arrow().schema, compression="zstd", use_dictionary=["symbol"]
            )
        )
        if self.path.exists():
            old = stack.enter_context(self._parquet.ParquetFile(self.path))
            self._groups = map(old.read_row_group, range(old.num_row_groups))

    def _write_group(self) -> None:
        group, self._waiting = self._waiting[:_ROW_GROUP], self._waiting[_ROW_GROUP:]
        self._writer.write_table(group.rechunk().to_arrow())

    def _finish(self, sink: IO[bytes], manifest: Manifest) -> None:
        if len(self._waiting):
            self._write_group()
        self._writer.add_key_value_metadata({_METADATA_KEY: msgspec.json.encode(manifest)})


class CsvOutput(Output):
    """The manifest is in a sidecar, under the hash of the file that it describes."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._sidecar = path.with_name(f"{path.name}.binancekit.json")
        self._current: dict[str, Manifest] = {}
        self._old: IO[bytes] = io.BytesIO()

    def manifest(self) -> Manifest | None:
        digest = sha256_of(self.path)
        found = self._recorded().get(digest)
        self._current = {digest: found} if found else {}
        return found

    def write(self, frame: pl.DataFrame) -> None:
        digits = pl.col(pl.Decimal).cast(pl.String).str.strip_chars_end("0").str.strip_suffix(".")
        frame.with_columns(digits).write_csv(
            self._sink, include_header=False, datetime_format="%Y-%m-%dT%H:%M:%S%.3fZ"
        )

    def copy(self, rows: int) -> None:
        self._sink.writelines(islice(self._old, rows))
        self._sink.flush()  # Polars writes to the descriptor, past Python's buffer

    def _recorded(self) -> dict[str, Manifest]:
        try:
            return msgspec.json.decode(self._sidecar.read_bytes(), type=_Sidecar).by_sha256
        except FileNotFoundError:
            return {}
        except msgspec.DecodeError:
            raise ValueError(f"{self._sidecar} is not a record that this version wrote") from None

    def _begin(self, sink: IO[bytes], empty: pl.DataFrame, stack: ExitStack) -> None:
        self._recorded()  # raises if another program's file has the sidecar's name
        self._sink = sink
        empty.write_csv(sink)
        if self.path.exists():
            self._old = stack.enter_context(self.path.open("rb"))
            self._old.readline()

    def _finish(self, sink: IO[bytes], manifest: Manifest) -> None:
        # The old file stays on record, since a crash may come before the new one replaces it.
        sink.flush()
        both = self._current | {sha256_of(self._draft): manifest}
        write_atomically(self._sidecar, msgspec.json.encode(_Sidecar(1, both)))


_FORMATS: dict[str, type[Output]] = {".parquet": ParquetOutput, ".csv": CsvOutput}


def output_for(path: Path) -> Output:
    return _FORMATS[path.suffix.lower()](path)


def locate(name: str) -> tuple[Path, bool]:
    """Return the output's real path, and whether it is a folder."""
    given = Path(name)
    path = given.expanduser().resolve()
    is_folder = path.is_dir() or name.endswith(("/", os.sep)) or not given.suffix
    if is_folder and path.is_file():
        raise ValueError(f"{name} is a file; name a folder, or a file in .parquet or .csv")
    if not is_folder and path.suffix.lower() not in _FORMATS:
        raise ValueError(f"{given.name} must end in .parquet or .csv, or in / for a folder")
    if not is_folder and not path.parent.is_dir():
        raise ValueError(f"the folder {given.parent} does not exist")
    return path, is_folder
