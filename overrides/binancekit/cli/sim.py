"""`binancekit sim`."""

from __future__ import annotations

import contextlib
import sys
import time
from pathlib import Path
from typing import Annotated

import typer

_AMOUNT = "[PRODUCT:]NAME=VALUE"
_FILE = "[PRODUCT=]FILE"


def sim(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free port.")] = 9000,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None, typer.Option(help="A host name under which control routes answer.")
    ] = None,
    seed: Annotated[int, typer.Option(help="The same seed gives the same market.")] = 0,
    start_time: Annotated[
        int | None, typer.Option(help="Epoch milliseconds. The clock then moves only by ticks.")
    ] = None,
    tick: Annotated[
        float, typer.Option(min=0, help="Seconds between market moves; 0 for none.")
    ] = 0.1,
    limits: Annotated[bool, typer.Option(help="Enforce rate limits and order caps.")] = True,
    examples: Annotated[
        bool, typer.Option("--examples", help="Answer what is not simulated from the spec.")
    ] = False,
    replies_first: Annotated[
        bool, typer.Option("--replies-first", help="Send an account's events after the reply.")
    ] = False,
    event_delay: Annotated[
        float, typer.Option(min=0, help="Seconds by which an account's events come late.")
    ] = 0,
    symbols: Annotated[
        list[str] | None, typer.Option(metavar=_FILE, help="List an exchangeInfo file's symbols.")
    ] = None,
    price: Annotated[
        list[str] | None, typer.Option(metavar=_AMOUNT, help="Set a symbol's price.")
    ] = None,
    balance: Annotated[
        list[str] | None, typer.Option(metavar=_AMOUNT, help="Set an asset's balance.")
    ] = None,
    replay: Annotated[
        list[str] | None,
        typer.Option(
            metavar=_FILE,
            help="Play recordings or folders, once one of their streams is subscribed.",
        ),
    ] = None,
    speed: Annotated[float, typer.Option(min=0, help="The replay's pace; 0 is at once.")] = 1,
) -> None:
    """Run a local exchange. The first line of output is its URL."""
    from binancekit_sim import Simulator

    with Simulator(
        seed=seed,
        host=host,
        port=port,
        tick=tick or None,
        examples=examples,
        limits=limits,
        start_time=start_time,
        allow_hosts=allow_host or (),
        replies_first=replies_first,
        event_delay=event_delay,
    ) as simulator:
        for text in symbols or ():
            simulator.add_symbols(*_read_file(text))
        for text in price or ():
            simulator.set_price(*_read_amount("--price", text))
        for text in balance or ():
            simulator.set_balance(*_read_amount("--balance", text))
        if replay:
            files, products = zip(*map(_read_file, replay), strict=True)
            simulator.replay([*files], speed or None, product=products[0], wait_for_subscriber=True)
        with contextlib.suppress(KeyboardInterrupt):
            print(simulator.url, flush=True)
            print(f"API key {simulator.api_key}, secret {simulator.secret}", file=sys.stderr)
            while True:
                time.sleep(3600)


def _read_file(text: str) -> tuple[Path, str]:
    """Return the path and the product."""
    product, marked, file = text.partition("=")
    return (Path(file), product) if marked else (Path(text), "spot")


def _read_amount(option: str, text: str) -> tuple[str, str, str]:
    """Return the name, the value and the product."""
    target, marked, value = text.partition("=")
    product, _, name = target.rpartition(":")
    if not (marked and name):
        raise ValueError(f"{option} takes {_AMOUNT}, not {text!r}")
    return name, value, product or "spot"
