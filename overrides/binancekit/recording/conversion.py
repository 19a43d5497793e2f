"""Converts recordings into a folder of Parquet tables, in bounded memory."""

from __future__ import annotations

import hashlib
import os
import re
import zlib
from collections import Counter, deque
from collections.abc import Callable, Container, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import msgspec
import polars as pl
import pyarrow.parquet
from attrs import Factory, define
from filelock import FileLock, Timeout

from binancekit.archives.disk import blamed_on
from binancekit.errors import DecodeError
from binancekit.recording.ledger import Converted, Ledger
from binancekit.recording.lines import read_line
from binancekit.recording.runs import Runs
from binancekit.recording.tables import Tabulator, likeliest_product, no_gaps
from binancekit.support.text_lines import blocks_of
from binancekit.wire.times import moment_of

_BLOCK_CHARACTERS = 4 << 20
_MOST_WORKERS = 4
_SAMPLE_LINES = 1000
# Parquet's writer keeps every row group's description in memory until the file is closed.
_BLOCKS_PER_PART = 256
_UNFINISHED = (-1, -1)  # in place of the size and time of a file that has more runs to convert


@define
class Outcome:
    path: Path
    lines: int = 0
    rows: Counter[str] = Factory(Counter)
    is_torn: bool = False
    """Whether its last line is unfinished, and was left for a later run."""
    error: Exception | None = None


class Conversion:
    def __init__(self, folder: Path, product: str | None, exact: bool) -> None:
        self._folder, self._given_product, self._exact = folder, product, exact
        self._ledger = Ledger(folder)
        self._unchanged: dict[tuple[str, tuple[int, int]], list[Converted]] = {}

    @property
    def product(self) -> str | None:
        """The product of the folder's tables."""
        return next((entry.product for entry in self._ledger.entries.values()), None)

    def run(self, paths: list[Path], progress: Callable[[str, float], None]) -> list[Outcome]:
        outcomes = []
        with blamed_on(self._folder), self._opened():
            for path in paths:
                outcomes.append(outcome := Outcome(path))
                try:
                    self._convert(outcome, lambda share: progress(str(outcome.path), share))
                except (DecodeError, ValueError, FileNotFoundError, PermissionError) as error:
                    outcome.error = error
                progress(str(path), 1.0)
        return outcomes

    @contextmanager
    def _opened(self) -> Iterator[None]:
        ledger = self._ledger
        if self._folder.is_file() or self._folder.suffix.lower() in (".parquet", ".csv"):
            raise ValueError(
                f"{self._folder} must be a folder, since each kind of event is a table"
            )
        ledger.folder.mkdir(parents=True, exist_ok=True)
        try:
            held = FileLock(ledger.folder / "lock").acquire(0)
        except Timeout:
            raise OSError(f"another conversion is writing {self._folder}") from None
        with held:
            ledger.load()
            ledger.sweep()
            entries = ledger.entries.values()
            if any(entry.exact != self._exact for entry in entries):
                has = "floats" if self._exact else "exact numbers"
                raise ValueError(f"{self._folder} holds {has}; match --exact, or choose another")
            for entry in entries:
                for seen in entry.seen.items():
                    self._unchanged.setdefault(seen, []).append(entry)
            try:
                yield
            finally:
                ledger.sweep()

    def _convert(self, outcome: Outcome, progress: Callable[[float], None]) -> None:
        path, status = outcome.path, outcome.path.stat()
        if not path.is_file():
            raise ValueError(f"{path} is a pipe or a device; save the recording to a file first")
        place, stamp = str(path.resolve()), (status.st_size, status.st_mtime_ns)
        known = self._unchanged.get((place, stamp))
        if known and all(map(self._ledger.is_whole, known)):
            return
        found: dict[str, Converted] = {}
        with closing(Runs(partial(blocks_of, path, _BLOCK_CHARACTERS, progress))) as runs:
            while sample := runs.next_lines(_SAMPLE_LINES):
                entry, outdated = self._resume(runs, path, sample, found)
                found[entry.name] = entry
                # An older recording has no labels, but another may begin where a known one ends.
                is_new = not entry.length
                if is_new or not self._starts_known_run(runs):
                    entry.seen = entry.seen | {place: _UNFINISHED}
                    self._add(outcome, entry, outdated, runs.rest_of_run(at_its_start=is_new))
        for entry in found.values():
            entry.seen = entry.seen | {place: stamp}
            self._ledger.save(entry)

    def _add(
        self,
        outcome: Outcome,
        entry: Converted,
        outdated: list[Converted],
        blocks: Iterator[tuple[str, int]],
    ) -> None:
        tabulator = Tabulator(entry.product, self._exact)
        with closing(_Parts(self._ledger.folder)) as parts:
            if not entry.parts:  # so that a query of gaps works when there are none
                parts.write("gaps", no_gaps())
            try:
                for tables in _in_parallel(tabulator, _lines_in(blocks, entry, outcome)):
                    for name, table in tables.items():
                        parts.write(name, table)
            except DecodeError as error:
                raise DecodeError(f"{outcome.path}: {error}") from None
        self._publish(entry, outdated, parts)
        outcome.rows += parts.rows

    def _starts_known_run(self, runs: Runs) -> bool:
        return bool(self._ledger.beginning_with(_digest_of(runs.peek())))

    def _resume(
        self, runs: Runs, path: Path, sample: list[str], passed: Container[str]
    ) -> tuple[Converted, list[Converted]]:
        """Go past what the tables hold of this run. Return its record, and those it replaces.

        `passed` names the records of this file's earlier runs.
        """
        digest, start, outdated = _digest_of(sample[0]), runs.position, []
        for old in self._ledger.beginning_with(digest):
            is_same = runs.skip(old.length, old.crc)
            if is_same and self._ledger.is_whole(old):
                return msgspec.structs.replace(old), []
            runs.go_back(start)
            was_edited = str(path.resolve()) in old.seen and old.name not in passed
            if is_same or was_edited:  # if it is the same, its tables were deleted
                outdated.append(old)
        name = _name_for(sample, digest)
        while name in self._ledger.entries:
            name += "x"
        return Converted(1, name, self._product_of(path, sample), self._exact, digest), outdated

    def _product_of(self, path: Path, sample: list[str]) -> str:
        first = read_line(sample[0])
        product = (first and first.product) or self._given_product
        product = product or likeliest_product(sample, self.product)
        if self.product not in (None, product):
            raise ValueError(
                f"{path} is a {product} recording, and {self._folder} holds {self.product} tables. "
                "Give each product a folder of its own"
            )
        return product

    def _publish(self, entry: Converted, outdated: list[Converted], parts: _Parts) -> None:
        first = len(entry.parts)
        drafts = {
            f"{table}/{entry.name}-{number:06}.parquet": draft
            for number, (table, draft) in enumerate(parts.drafts, first)
        }
        self._ledger.announce(list(drafts))
        for old in outdated:
            self._ledger.forget(old)
        for name, draft in drafts.items():
            (self._folder / name).parent.mkdir(exist_ok=True)
            draft.replace(self._folder / name)
        entry.parts = [*entry.parts, *drafts]
        self._ledger.save(entry)


class _Parts:
    """The drafts of one run's new rows."""

    def __init__(self, folder: Path) -> None:
        self.drafts: list[tuple[str, Path]] = []
        self.rows: Counter[str] = Counter()
        self._folder = folder
        self._writers: dict[str, Any] = {}
        self._groups: Counter[str] = Counter()

    def write(self, table: str, rows: pl.DataFrame) -> None:
        arrow = rows.to_arrow()
        if table not in self._writers:
            draft = self._folder / f"{len(self.drafts)}.draft"
            self.drafts.append((table, draft))
            texts = [name for name, dtype in rows.schema.items() if dtype == pl.String]
            self._writers[table] = pyarrow.parquet.ParquetWriter(
                draft, arrow.schema, compression="zstd", use_dictionary=texts
            )
        if len(rows):
            self._writers[table].write_table(arrow)
            self.rows[table] += len(rows)
        self._groups[table] += 1
        if not self._groups[table] % _BLOCKS_PER_PART:
            self._finish(table)

    def close(self) -> None:
        for table in list(self._writers):
            self._finish(table)

    def _finish(self, table: str) -> None:
        writer = self._writers.pop(table)
        writer.close()
        with open(writer.where, "r+b") as draft:
            os.fsync(draft.fileno())


def _lines_in(
    blocks: Iterator[tuple[str, int]], entry: Converted, outcome: Outcome
) -> Iterator[tuple[list[str], int]]:
    """Yield each block's finished lines with the number of the first, and count them in `entry`."""
    for block, first in blocks:
        texts = block.split("\n")
        unended = texts[-1]
        if unended.lstrip().startswith("{") and not read_line(unended):
            block, outcome.is_torn = block.removesuffix(unended), True
        if outcome.is_torn or not unended:
            texts.pop()
        data = block.encode()
        entry.length, entry.crc = entry.length + len(data), zlib.crc32(data, entry.crc)
        outcome.lines += len(texts) - texts.count("")
        yield texts, first


def _in_parallel(
    tabulator: Tabulator, blocks: Iterator[tuple[list[str], int]]
) -> Iterator[dict[str, pl.DataFrame]]:
    """Polars parses one block's JSON on one core, so a few blocks are worked on at once."""
    workers = min(pl.thread_pool_size(), _MOST_WORKERS)
    pending: deque[Future[dict[str, pl.DataFrame]]] = deque()
    with ThreadPoolExecutor(workers, thread_name_prefix="binancekit-tables") as pool:
        for block in blocks:
            pending.append(pool.submit(tabulator.tables_of, *block))
            if len(pending) > workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()


def _digest_of(line: str) -> str:
    return hashlib.sha256(line.strip().encode()).hexdigest()


def _name_for(sample: list[str], digest: str) -> str:
    """Names sort by time, so that a table's files are read in the order of their rows."""
    time = next((line.time for line in map(read_line, sample) if line and line.time), 0)
    stamp = moment_of(min(max(time, 0), 10**13)).isoformat(timespec="milliseconds")[:23]
    return f"{re.sub('[-:.]', '', stamp)}-{digest[:8]}"
