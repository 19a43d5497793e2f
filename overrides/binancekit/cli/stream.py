"""`binancekit stream`."""

from __future__ import annotations

import contextlib
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, BinaryIO

import typer

from binancekit.cli.exits import describe, note
from binancekit.cli.options import BaseUrl, Env, Keys, StreamProduct, open_client
from binancekit.cli.text import json_line
from binancekit.cli.watching import Count, Seconds, watch
from binancekit.errors import DecodeError

if TYPE_CHECKING:
    from binancekit.streams.events import Gap

_TAIL_BYTES = 2**22


def stream(
    topics: Annotated[
        list[str], typer.Argument(metavar="TOPIC...", help="Stream names, such as btcusdt@trade.")
    ],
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

    Each line is a frame as the exchange sent it, or a gap, and binancekit.decode_event reads it.
    """
    from binancekit.streams.events import Gap, gap_between

    output = None if output == Path("-") else output
    paused_at = _end_of_recording(output, product) if output else None
    events = gaps = 0
    with (
        open_client(product, env, base_url, keys) as client,
        client.subscribe(*topics, raw=True) as frames,
        output.open("ab") if output else contextlib.nullcontext(sys.stdout.buffer) as file,
    ):
        if paused_at is not None:
            pause = gap_between(
                frames.topics, paused_at, time.time(), "disconnected", "not recording"
            )
            _write(file, pause.to_json())
            gaps += 1
        if output:
            note(f"{'Recording' if paused_at is None else 'Adding'} to {output}")
        try:
            for item in watch(frames, count, seconds):
                item = item if isinstance(item, Gap) else _readable(item, product, frames.topics)
                if isinstance(item, Gap):
                    _write(file, item.to_json())
                    gaps += 1
                else:
                    _write(file, item)
                    events += 1
        finally:
            if output:
                note(f"events: {events}, gaps: {gaps}")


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
        if not rest and lines[-1].startswith((b'{"stream"', b'{"gap"')):
            # Copying a file updates its time, so use the last event's time if that is earlier.
            millis = getattr(decode_event(product, lines[-1]), "event_time", None)
            return min(status.st_mtime, millis / 1000) if millis else status.st_mtime
    raise ValueError(
        f"{path} exists, and does not end in a whole line of a {product} recording; "
        "choose another file"
    )
