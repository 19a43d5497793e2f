"""Sorts the lines of a recording into tables: one for each kind of event, and one of gaps."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from typing import Any, get_args

import msgspec
import polars as pl
from attrs import frozen

from binancekit.errors import DecodeError
from binancekit.frames.models import TIME
from binancekit.recording.columns import frame_pattern, frame_text, has_levels, pattern_of, table_of
from binancekit.recording.lines import Line, read_line
from binancekit.streams.events import Gap, catalog
from binancekit.streams.snapshots import BookSnapshot
from binancekit.support.registry import generated
from binancekit_api.base import Unknown
from binancekit_api.products import StreamProductName

_MOST_PATTERNS = 4  # for one kind of event in one block; the rest are decoded one by one
_LINES = {"line": pl.Int64, "topic": pl.String, "text": pl.String}
_GAPS: dict[str, Any] = {
    "topic": pl.String,
    "symbol": pl.String,
    "start": TIME,
    "end": TIME,
    "reason": pl.String,
    "detail": pl.String,
    "ongoing": pl.Boolean,
}
_UNKNOWN: dict[str, Any] = {"received": TIME, "topic": pl.String, "data": pl.String}


@frozen
class _Kind:
    table: str
    model: Any
    is_list: bool = False


_SNAPSHOTS = _Kind("snapshots", BookSnapshot)


class Tabulator:
    def __init__(self, product: str, exact: bool) -> None:
        self._product, self._exact = product, exact
        self._tags = {model: tag for tag, model in generated(product, "streams").EVENTS.items()}

    def tables_of(self, texts: list[str], first_line: int) -> dict[str, pl.DataFrame]:
        """The rows of these lines, in their order. A line that cannot be read is a DecodeError."""
        text = pl.col("text")
        lines = pl.DataFrame({"text": texts}, {"text": pl.String}).select(
            line=pl.int_range(first_line, first_line + pl.len()),
            topic=text.str.slice(len('{"stream":"'), 210).str.splitn('"', 2).struct[0],
            text=text,
        )
        topics: dict[_Kind | None, list[str]] = defaultdict(list)
        for topic in lines.filter(text.str.starts_with('{"stream":"'))["topic"].unique():
            topics[_kind_of(self._product, topic)].append(topic)
        parts: dict[str, list[pl.DataFrame]] = defaultdict(list)
        odd = pl.repeat(True, len(lines), eager=True)
        for kind, names in topics.items():
            if kind and len(plain := self._plain(kind, lines.filter(pl.col("topic").is_in(names)))):
                with suppress(pl.exceptions.PolarsError):  # the decoder will say what is wrong
                    table = table_of(plain, kind.model, kind.is_list, self._exact)
                    parts[kind.table].append(table)
                    odd.scatter(plain["line"] - first_line, False)
        for name, table in self._decoded(lines.filter(odd).select("line", "text").iter_rows()):
            parts[name].append(table)
        return {name: _in_order(tables) for name, tables in parts.items()}

    def _plain(self, kind: _Kind, lines: pl.DataFrame) -> pl.DataFrame:
        """The lines that are just as their model says."""
        matches = pl.repeat(False, len(lines), eager=True)
        untried = ~matches
        for _ in range(_MOST_PATTERNS):
            if not untried.any():
                break
            at = untried.arg_true()[0]
            if line := read_line(lines["text"][at]):
                sample = msgspec.json.decode(bytes(line.data) or b"null")
                sample = sample[0] if isinstance(sample, list) and sample else sample
                if event := pattern_of(kind.model, sample, self._tags.get(kind.model)):
                    matches |= lines["text"].str.contains(frame_pattern(event, kind.is_list))
            untried = (untried & ~matches).scatter(at, False)
        return lines.filter(matches)

    def _decoded(self, lines: Iterable[tuple[Any, ...]]) -> Iterable[tuple[str, pl.DataFrame]]:
        events: dict[_Kind, list[tuple[int, str, str]]] = defaultdict(list)
        gaps: list[tuple[object, ...]] = []
        unknown: list[tuple[object, ...]] = []
        for number, text in lines:
            if not text.strip():
                continue
            try:
                line, decoded = self._decode(text)
                for event in decoded:
                    if isinstance(event, Gap):
                        gaps += _gap_rows(event)
                    elif isinstance(event, Unknown):
                        data = msgspec.json.encode(event.raw).decode()
                        unknown.append((line.received, line.stream, data))
                    else:
                        (topic,), time = line.topics, line.time if line.snapshot else line.received
                        row = number, topic, frame_text(topic, event, time, self._exact)
                        events[self._kind_for(topic, type(event))].append(row)
            except (DecodeError, ValueError) as error:
                raise DecodeError(f"line {number}: {error}") from None
        for kind, rows in events.items():
            frame = pl.DataFrame(rows, _LINES, orient="row")
            yield kind.table, table_of(frame, kind.model, False, self._exact)
        for name, others, schema in (("gaps", gaps, _GAPS), ("unknown", unknown, _UNKNOWN)):
            if others:
                yield name, pl.DataFrame(others, schema, orient="row")

    def _decode(self, text: str) -> tuple[Line, list[Any]]:
        line = read_line(text)
        if line is None:
            raise DecodeError(f"it is not a combined frame, a gap or a snapshot: {text[:60]!r}")
        if line.binancekit_recording not in (None, 1):
            raise DecodeError("only version 1 of a recording can be read")
        decoded = catalog(self._product).decode(text.encode()) if line.topics else []
        return line, decoded if isinstance(decoded, list) else [decoded]

    def _kind_for(self, topic: str, model: type) -> _Kind:
        if model is BookSnapshot:
            return _SNAPSHOTS
        usual = _kind_of(self._product, topic)
        return _Kind(usual.table if usual and usual.model is model else _table_name(model), model)


def no_gaps() -> pl.DataFrame:
    return pl.DataFrame(schema=_GAPS)


def likeliest_product(texts: Iterable[str], preferred: str | None) -> str:
    """The product whose models fit these lines best, for a recording that names none."""
    samples = {line.stream: line for line in map(read_line, texts) if line and line.stream}

    def misfits(product: str) -> int:
        total = 0
        for topic, line in samples.items():
            kind, event = _kind_of(product, topic), msgspec.json.decode(bytes(line.data) or b"{}")
            event = event[0] if isinstance(event, list) and event else event
            if kind is None or not isinstance(event, dict):
                total += 100
                continue
            fields = msgspec.structs.fields(kind.model)
            total += sum(field.required and field.encode_name not in event for field in fields)
            total += len(event.keys() - {field.encode_name for field in fields})
        return total

    return min(filter(None, [preferred, *get_args(StreamProductName)]), key=misfits)


@cache
def _kind_of(product: str, topic: str) -> _Kind | None:
    stream = catalog(product).names.find(topic)
    if stream is None:
        return None
    (model,) = get_args(stream.event) or (stream.event,)
    # On futures, one model carries both a book's top and its changes, which must not be mixed.
    table = stream.name if has_levels(model) else _table_name(model)
    return _Kind(table, model, model is not stream.event)


def _table_name(model: type) -> str:
    return re.sub(r"(?<=.)(?=[A-Z])", "_", model.__name__.removesuffix("Event")).lower()


def _gap_rows(gap: Gap) -> Iterable[tuple[object, ...]]:
    for topic in gap.topics:
        subject, at, _ = topic.partition("@")
        symbol = subject.upper() if at and not topic.startswith("!") else None
        yield topic, symbol, gap.start, gap.end, gap.reason, gap.detail, gap.ongoing


def _in_order(parts: list[pl.DataFrame]) -> pl.DataFrame:
    table = pl.concat(parts).sort("line", maintain_order=True) if parts[1:] else parts[0]
    return table.drop("line", strict=False)
