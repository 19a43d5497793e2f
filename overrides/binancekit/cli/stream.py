"""`binancekit stream`."""

from __future__ import annotations

import contextlib
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, BinaryIO, get_args

import typer

from binancekit.cli.exits import describe, note
from binancekit.cli.options import BaseUrl, Env, Keys, StreamProduct, names_in, open_client
from binancekit.cli.text import json_line
from binancekit.cli.watching import Count, Seconds, Source, watch
from binancekit.errors import DecodeError
from binancekit_api.products import BookProductName

if TYPE_CHECKING:
    from binancekit.streams.events import Gap
    from binancekit.streams.snapshots import BookSnapshot

_TAIL_BYTES = 2**22


def stream(
    topics: Annotated[
        list[str] | None,
        typer.Argument(metavar="[TOPIC...]", help="Stream names, such as btcusdt@trade."),
    ] = None,
    books: Annotated[
        list[str] | None,
        typer.Option(
            "--book", metavar="SYMBOL", help="Record this order book: its diffs and snapshots."
        ),
    ] = None,
    limit: Annotated[
        int, typer.Option(metavar="N", help="Levels on each side of a book's snapshot.")
    ] = 1000,
    product: StreamProduct = "spot",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Add to this file, not stdout."),
    ] = None,
    count: Count = None,
    seconds: Seconds = None,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Record market streams as JSON Lines, gaps included.

    Each line is a frame as the exchange sent it, a gap or a book's snapshot, and
    binancekit.decode_event reads it. binancekit.replay_books turns the file into books.
    """
    from binancekit.streams.events import Gap, gap_between

    symbols = names_in(books)
    if not (topics or symbols):
        raise ValueError("name a topic, such as btcusdt@trade, or a book, with --book BTCUSDT")
    if symbols and product not in get_args(BookProductName):
        raise ValueError(f"{product} has no order books to record")
    output = None if output == Path("-") else output
    paused_at = _end_of_recording(output, product) if output else None
    written = dict.fromkeys(["events", "gaps", *(["snapshots"] if symbols else [])], 0)
    with (
        open_client(product, env, base_url, keys) as client,
        _subscribed(client, topics or [], symbols, limit) as (frames, all_topics),
        output.open("ab") if output else contextlib.nullcontext(sys.stdout.buffer) as file,
    ):
        if paused_at is not None:
            pause = gap_between(all_topics, paused_at, time.time(), "disconnected", "not recording")
            _write(file, pause.to_json())
            written["gaps"] += 1
        if output:
            note(f"{'Recording' if paused_at is None else 'Adding'} to {output}")
        try:
            for item in watch(frames, count, seconds):
                if isinstance(item, bytes):
                    _write(file, item)
                    written["events"] += 1
                else:
                    _write(file, item.to_json())
                    written["gaps" if isinstance(item, Gap) else "snapshots"] += 1
        finally:
            if output:
                note(", ".join(f"{kind}: {number}" for kind, number in written.items()))


class _Readable:
    """A subscription's frames, each of which can be read back."""

    def __init__(self, frames: Source[bytes | Gap], product: str, topics: tuple[str, ...]) -> None:
        self._frames, self._product, self._topics = frames, product, topics

    def get(self, *, timeout: float) -> bytes | Gap:
        item = self._frames.get(timeout=timeout)
        return _readable(item, self._product, self._topics) if isinstance(item, bytes) else item


@contextlib.contextmanager
def _subscribed(
    client: Any, topics: list[str], symbols: list[str], limit: int
) -> Iterator[tuple[Source[bytes | Gap | BookSnapshot], tuple[str, ...]]]:
    """The lines to record, and all of their topics."""
    from binancekit.book.recorder import BookRecorder
    from binancekit.client import context_of

    recorder = BookRecorder(context_of(client), symbols, limit) if symbols else None
    with client.subscribe(*topics, *(recorder.topics if recorder else ()), raw=True) as raw:
        frames = _Readable(raw, client.product, raw.topics)
        yield (recorder.reading(frames) if recorder else frames), raw.topics


def _write(file: BinaryIO, document: bytes) -> None:
    file.write(json_line(document))
    file.flush()  # so that a reader is never behind, and a kill leaves whole lines


def _readable(frame: bytes, product: str, topics: tuple[str, ...]) -> bytes | Gap:
    """The frame, or a Gap in place of one that could not be read back."""
    from binancekit.streams.events import decode_event, gap_between

    try:
        decode_event(product, frame)
    except DecodeError as error:
        own = tuple(topic for topic in topics if f'"{topic}"'.encode() in frame[:700])
        return gap_between(own or topics, time.time(), time.time(), "malformed", describe(error))
    return frame


def _end_of_recording(path: Path, product: str) -> float | None:
    """When an earlier recording in this file stopped, in epoch seconds."""
    from binancekit.streams.events import decode_event

    if not path.is_file() or not (status := path.stat()).st_size:
        return None
    with path.open("rb") as file:
        file.seek(max(status.st_size - _TAIL_BYTES, 0))
        *lines, rest = file.read().split(b"\n")
    with contextlib.suppress(DecodeError):
        if not rest and lines[-1].startswith((b'{"stream"', b'{"gap"', b'{"snapshot"')):
            # Copying a file updates its time, so use the last event's time if that is earlier.
            millis = getattr(decode_event(product, lines[-1]), "event_time", None)
            return min(status.st_mtime, millis / 1000) if millis else status.st_mtime
    raise ValueError(
        f"{path} exists, and does not end in a whole line of a {product} recording; "
        "choose another file"
    )
