"""`binancekit stream`."""

from __future__ import annotations

import math
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, get_args

import typer

from binancekit.cli.exits import ExitCode, describe, fail, note
from binancekit.cli.options import BaseUrl, Env, Keys, StreamProduct, open_client
from binancekit.cli.watching import SUSPICIOUS_SILENCE, Count, Seconds
from binancekit.errors import BinanceError
from binancekit_api.products import BookProductName

if TYPE_CHECKING:
    from binancekit.clock import Clock
    from binancekit.recording.recorder import Recorder
    from binancekit.recording.session import Session

_NAMES_SHOWN = 10


def stream(
    topics: Annotated[
        list[str] | None,
        typer.Argument(metavar="[TOPIC...]", help="Stream names, such as btcusdt@trade, or @FILE."),
    ] = None,
    books: Annotated[
        list[str] | None,
        typer.Option(
            "--book",
            metavar="SYMBOL",
            help="Record this order book, or those in @FILE: diffs and snapshots.",
        ),
    ] = None,
    limit: Annotated[
        int, typer.Option(metavar="N", help="Levels on each side of a book's snapshot.")
    ] = 1000,
    product: StreamProduct = "spot",
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Add to this file, not stdout. {date} and {hour} rotate it; .gz and .zst pack it.",
        ),
    ] = None,
    count: Count = None,
    seconds: Seconds = None,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Record market streams as JSON Lines, gaps included.

    Each line is a frame with the time at which it was received, a gap or a book's snapshot.
    `binancekit to-parquet` makes tables of them, and binancekit.replay_books makes books.
    """
    from binancekit.cli.lists import symbols_in, topics_in
    from binancekit.client import context_of
    from binancekit.config.settings import check_seconds
    from binancekit.recording.downtime import downtime
    from binancekit.recording.fetcher import books_of, fetch_snapshot
    from binancekit.recording.naming import Naming
    from binancekit.recording.outputs import Files, Output, Pipe
    from binancekit.recording.recorder import Recorder
    from binancekit.recording.session import Session
    from binancekit.streams.subscription import receiver_of, report_outages

    names, symbols = topics_in(topics), symbols_in(books)
    if not (names or symbols):
        raise ValueError("name a topic, such as btcusdt@trade, or a book, with --book BTCUSDT")
    if symbols and product not in get_args(BookProductName):
        raise ValueError(f"{product} has no order books to record")
    if seconds is not None:
        check_seconds("--seconds", seconds)
    naming = None if output is None or output == Path("-") else Naming(output)
    with ExitStack() as stack:
        client = stack.enter_context(open_client(product, env, base_url, keys))
        context, earlier, stop = context_of(client), None, threading.Event()
        clock, depths = context.clock, books_of(context, symbols, limit)
        subscription = client.subscribe(*names, *(depth.topic for depth in depths), raw=True)
        sink: Output = Pipe(sys.stdout.buffer, product)
        if naming:
            sink = files = Files(naming, product, int(clock.time() * 1000))
            stack.callback(files.close)
            earlier = files.earlier
            if later := naming.paths_after(int(clock.time() * 1000)):
                note(
                    f"warning: {later[0]} is from a later time, so the clock is or was wrong. "
                    "No gap covers the time since that file was written"
                )
        recorder = Recorder(product, depths, sink, clock)
        stack.enter_context(subscription)
        if naming:
            stack.enter_context(_stopping_between_lines(stop))
            stack.callback(_note_totals, recorder)
            note(f"{'Adding' if earlier else 'Recording'} to {output}")
        if earlier:
            now = math.ceil(clock.time() * 1000)
            recorder.on_downtime(downtime(earlier, subscription.topics, now))
        fetch = partial(fetch_snapshot, context, limit)
        session = Session(
            recorder,
            receiver_of(subscription),
            fetch,
            clock,
            only_books=not names,
            report_outages=partial(report_outages, subscription),
            count=count,
        )
        _run(session, recorder, subscription.topics, clock, seconds or math.inf, stop)
    if stop.is_set():
        raise KeyboardInterrupt
    if failed := [f"{depth.symbol} ({describe(depth.error)})" for depth in depths if depth.error]:
        raise fail(ExitCode.PARTLY_DONE, f"no snapshot of {', '.join(failed)}")


def _run(
    session: Session,
    recorder: Recorder,
    topics: tuple[str, ...],
    clock: Clock,
    seconds: float,
    stop: threading.Event,
) -> None:
    began = clock.monotonic()
    review_after = min(seconds, SUSPICIOUS_SILENCE)
    try:
        while not (session.is_done or stop.is_set()):
            session.step(max(began + min(seconds, review_after) - clock.monotonic(), 0.001))
            if (elapsed := clock.monotonic() - began) >= review_after:
                _note_silent([topic for topic in topics if topic not in recorder.heard])
                review_after = math.inf
            if elapsed >= seconds:
                break
    except BinanceError:
        recorder.finish()
        raise
    session.finish()


def _note_silent(topics: list[str]) -> None:
    if topics:
        more = f" and {len(topics) - _NAMES_SHOWN} more" if topics[_NAMES_SHOWN:] else ""
        note(
            f"warning: nothing has come yet on {', '.join(topics[:_NAMES_SHOWN])}{more}. "
            "A misspelt or delisted symbol's stream stays silent"
        )


def _note_totals(recorder: Recorder) -> None:
    kinds = ["events", "gaps", *(["snapshots"] if recorder.books else [])]
    note(", ".join(f"{kind}: {recorder.written[kind]}" for kind in kinds))


@contextmanager
def _stopping_between_lines(stop: threading.Event) -> Iterator[None]:
    """Ctrl-C or SIGTERM sets `stop`, so that what has come is written. A second one interrupts."""

    def on_signal(*_: object) -> None:
        if stop.is_set():
            raise KeyboardInterrupt
        stop.set()

    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for number in (signal.SIGINT, signal.SIGTERM):
                stack.callback(signal.signal, number, signal.signal(number, on_signal))
        yield
