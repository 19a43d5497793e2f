"""`binancekit sim`."""

from __future__ import annotations

import contextlib
import signal
import sys
import time
from typing import Annotated

import typer


def sim(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free port.")] = 9000,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    seed: Annotated[int, typer.Option(help="The same seed gives the same market.")] = 0,
    examples: Annotated[
        bool, typer.Option("--examples", help="Answer what is not simulated from the spec.")
    ] = False,
) -> None:
    """Run a local exchange. The first line of output is its URL."""
    from binancekit_sim import Simulator

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with Simulator(seed=seed, host=host, port=port, examples=examples) as simulator:
        print(simulator.url, flush=True)
        print(f"API key {simulator.api_key}, secret {simulator.secret}", file=sys.stderr)
        with contextlib.suppress(KeyboardInterrupt):
            while True:
                time.sleep(3600)
