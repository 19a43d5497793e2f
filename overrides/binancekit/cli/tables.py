"""Prints replies as tables. Cells are plain text, never markup, and no value is cut short."""

from __future__ import annotations

import shutil
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache
from typing import TypeGuard, get_args, get_origin

import msgspec
import typer
from attrs import frozen
from rich.cells import cell_len

from binancekit.cli.exits import describe
from binancekit.cli.text import places_needed, plain_number, printable
from binancekit.support.redaction import MASK
from binancekit.wire.times import moment_of
from binancekit_api.base import Unknown

_GUTTER = "  "
# Beyond this, a second block of columns would push the first off the screen.
_MOST_ROWS_TO_WRAP = 20
_SECRET_KEYS = ("apikey", "secretkey", "listenkey", "listentoken", "token", "signature")

Record = dict[str, object]


@frozen
class _Column:
    name: str
    cells: list[str]
    numeric: bool
    width: int


def print_reply(reply: object) -> None:
    lines = _lines(_plain(reply), shutil.get_terminal_size().columns)
    typer.echo("\n".join(lines).strip("\n"))


def show_time(millis: int) -> str:
    try:
        return moment_of(millis).isoformat(" ", "milliseconds")[:23].removesuffix(".000")
    except OverflowError:
        return str(millis)


def _plain(value: object) -> object:
    """Dicts, lists and scalars, with times spelt out and secrets masked."""
    if isinstance(value, Exception):
        return {"error": describe(value)}
    if isinstance(value, Unknown):
        return _plain(value.raw)
    if isinstance(value, msgspec.Struct):
        return _record(value)
    if isinstance(value, dict):
        return {
            printable(str(key)): MASK if str(key).lower() in _SECRET_KEYS else _plain(item)
            for key, item in value.items()
        }
    return [_plain(item) for item in value] if isinstance(value, list | tuple) else value


def _record(model: msgspec.Struct) -> Record:
    config = model.__struct_config__
    record: Record = {str(config.tag_field): config.tag} if config.tag else {}
    for name, item in msgspec.structs.asdict(model).items():
        if item is None or name == "unused" or (name == "recovered" and not item):
            continue
        if name in getattr(model, "secret_fields", ()):
            record[name] = MASK
        else:
            record[name] = (
                show_time(item) if item and name in _time_fields(type(model)) else _plain(item)
            )
    return record


@cache
def _time_fields(model: type[msgspec.Struct]) -> frozenset[str]:
    return frozenset(field.name for field in msgspec.structs.fields(model) if _is_time(field.type))


def _is_time(annotation: object) -> bool:
    if isinstance(annotation, msgspec.Meta):
        return (annotation.extra or {}).get("unit") == "ms"
    return get_origin(annotation) is not list and any(map(_is_time, get_args(annotation)))


def _holds_records(value: object) -> TypeGuard[list[Record]]:
    return isinstance(value, list) and bool(value) and all(isinstance(v, dict) for v in value)


def _cell(value: object) -> str:
    if isinstance(value, dict):
        return " ".join(f"{name}={_cell(item)}" for name, item in value.items())
    if _holds_records(value):
        return f"({len(value)} in --json)"
    if isinstance(value, list):
        return ", ".join(map(_cell, value))
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal):
        return plain_number(value)
    return "" if value is None else printable(str(value))


def _lines(value: object, width: int, path: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        yield from _record_lines(value, width, path)
    elif not _holds_records(value):
        yield _cell(value) or "(none)"
    elif len(value) == 1:
        yield from _record_lines(value[0], width, path)
    elif any(list(row) == ["error"] for row in value):  # a batch, some of it refused
        for number, row in enumerate(value, start=1):
            yield from _record_lines({f"item {number}": row}, width, path)
    elif _is_sparse(value):
        yield from map(_cell, value)
    else:
        yield from table_lines(value, width)


def _is_sparse(rows: Sequence[Record]) -> bool:
    """Whether a table of these rows would be mostly blank, as with a symbol's filters."""
    names = {name for row in rows for name in row}
    return sum(map(len, rows)) * 2 < len(names) * len(rows)


def _record_lines(record: Record, width: int, path: str) -> Iterator[str]:
    if not record:
        yield "(empty)" if path else "OK"
    nested = {n: v for n, v in record.items() if isinstance(v, dict) or _holds_records(v)}
    names = [name for name in record if name not in nested]
    longest = max(map(cell_len, names), default=0)
    for name in names:
        label = typer.style(_pad(name, longest), bold=True)
        yield f"{label}{_GUTTER}{_cell(record[name])}".rstrip()
    for name, value in nested.items():
        yield ""
        yield typer.style(path + name, bold=True, underline=True)
        yield from _lines(value, width, f"{path}{name}.")


def table_lines(rows: Sequence[Record], width: int) -> Iterator[str]:
    first, *others = (_column(n, rows) for n in dict.fromkeys(n for row in rows for n in row))
    blocks = [[first]]
    for column in others:
        used = sum(shown.width + len(_GUTTER) for shown in blocks[-1])
        if used + column.width > width and len(blocks[-1]) > 1:
            blocks.append([first])
        blocks[-1].append(column)
    shown = blocks if len(rows) <= _MOST_ROWS_TO_WRAP else blocks[:1]
    for block in shown:
        if block is not blocks[0]:
            yield ""
        yield typer.style(_row(block, [column.name for column in block]), bold=True)
        for cells in zip(*(column.cells for column in block), strict=True):
            yield _row(block, cells)
    if hidden := [column.name for block in blocks[len(shown) :] for column in block[1:]]:
        yield typer.style(f"\nNo room for {', '.join(hidden)}: use --json.", dim=True)


def _column(name: str, rows: Sequence[Record]) -> _Column:
    values = [row.get(name) for row in rows]
    cells = [_cell(value) for value in values]
    numeric = all(value is None or type(value) in (int, Decimal) for value in values)
    if numeric:  # line up the decimal points
        places = places_needed(Decimal(cell) for cell in cells if cell)
        cells = [cell and format(Decimal(cell), f".{places}f") for cell in cells]
    return _Column(name, cells, numeric, max(map(cell_len, [name, *cells])))


def _row(columns: Sequence[_Column], cells: Sequence[str]) -> str:
    return _GUTTER.join(
        cell.rjust(column.width) if column.numeric else _pad(cell, column.width)
        for column, cell in zip(columns, cells, strict=True)
    ).rstrip()


def _pad(text: str, width: int) -> str:
    return text + " " * (width - cell_len(text))
