"""Writes entries as CSV or Parquet. The file appears whole, or not at all."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import IO

from binancekit.archives.disk import blamed_on
from binancekit.export.entries import Entry
from binancekit.support.extras import require
from binancekit.support.open_files import refuse_if_open_elsewhere
from binancekit.wire.times import moment_of

Writer = Callable[[Iterable[Entry], IO[bytes]], None]

_ROW_GROUP = 20_000
_TIMES = ("time", "complete_time")
# Where a spreadsheet may start a cell, and would take what follows for a formula. Some split a CSV
# at semicolons or tabs, and honour no quotes there. The last four signs are the full-width ones.
_FORMULA = re.compile(r'(?:^|(?<=[;\t\r\n]))(?=[\s"]*[=+\-@\uff1d\uff0b\uff0d\uff20])')
_NEEDS_QUOTES = re.compile(r'[",;\s]')


def writer_for(path: Path) -> Writer:
    refuse_if_open_elsewhere(path)
    match path.suffix.lower():
        case ".csv":
            return _write_csv
        case ".parquet":
            require("polars", "arrow")
            require("pyarrow.parquet", "arrow")
            return _write_parquet
    raise ValueError(f"{path.name} must end in .parquet or .csv")


def write_whole(path: Path, write: Writer, entries: Iterable[Entry]) -> None:
    """Only its owner can read the file. The caller holds a lock."""
    draft = path.with_name(f".{path.name}.binancekit-draft")
    draft.unlink(missing_ok=True)
    try:
        with (
            blamed_on(path),
            open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as sink,
        ):
            write(entries, sink)
            sink.flush()
            os.fsync(sink.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _write_csv(entries: Iterable[Entry], sink: IO[bytes]) -> None:
    names = Entry.__struct_fields__
    sink.write(f"{','.join(names)}\n".encode())
    for entry in entries:
        sink.write(f"{','.join(_cell(name, getattr(entry, name)) for name in names)}\n".encode())


def _cell(name: str, value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case int() if name in _TIMES:
            return moment_of(value).isoformat(timespec="milliseconds").replace("+00:00", "Z")
        case Decimal():
            digits = format(value, "f")
            return digits.rstrip("0").rstrip(".") if "." in digits else digits
        case str():
            text = _FORMULA.sub("'", value)
            return '"{}"'.format(text.replace('"', '""')) if _NEEDS_QUOTES.search(text) else text
    return str(value)


def _write_parquet(entries: Iterable[Entry], sink: IO[bytes]) -> None:
    from binancekit.frames.models import frame_of

    parquet, rest = require("pyarrow.parquet", "arrow"), iter(entries)
    schema = frame_of([], True, Entry).to_arrow().schema
    with parquet.ParquetWriter(sink, schema, compression="zstd") as writer:
        while group := list(islice(rest, _ROW_GROUP)):
            try:
                frame = frame_of(group, True, Entry)
            except ValueError as error:
                raise ValueError(f"{str(error).partition(';')[0]}; export to CSV") from None
            writer.write_table(frame.to_arrow())
