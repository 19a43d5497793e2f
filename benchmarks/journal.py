"""The time that each kind of journal adds to an order.

Run it alone: python -m benchmarks.journal. The server sends a ready-made reply on loopback. The
journals are kept in the temporary folder, so set TMPDIR to the disk that you mean to measure.
"""

from __future__ import annotations

import itertools
import os
import shutil
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median

from benchmarks import payloads
from benchmarks.job import API_KEY, PRICE, QUANTITY, SECRET, SYMBOL
from benchmarks.lab import QUICK, Lab
from benchmarks.units import duration
from binancekit import Spot

ROUNDS, CALLS = 7, 100
Work = Callable[[], object]


@contextmanager
def durable_redis(folder: Path) -> Iterator[str]:
    """A server that has each write on disk before it answers, as a journal needs."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [
        *("redis-server", "--bind", "127.0.0.1", "--port", str(port), "--dir", str(folder)),
        *("--save", "", "--appendonly", "yes", "--appendfsync", "always"),
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            if not any("Ready to accept" in line for line in server.stdout or ()):
                raise SystemExit("redis-server did not start")
            yield f"redis://127.0.0.1:{port}/0"
        finally:
            server.kill()


def placing(spot: Spot, keys: Iterator[str | None]) -> Work:
    return lambda: spot.new_order(
        SYMBOL,
        "BUY",
        "LIMIT",
        time_in_force="GTC",
        price=PRICE,
        quantity=QUANTITY,
        idempotency_key=next(keys),
    )


def flushing(descriptor: int) -> Work:
    def flush() -> None:
        os.write(descriptor, bytes(4096))
        os.fsync(descriptor)

    return flush


def medians(works: dict[str, Work]) -> dict[str, float]:
    """Seconds per call. The works take turns, so that a busy moment falls on them all."""
    seconds: dict[str, list[float]] = {name: [] for name in works}
    for _ in range(ROUNDS):
        for name, work in works.items():
            for _ in range(CALLS):
                began = time.perf_counter()
                work()
                seconds[name].append(time.perf_counter() - began)
    return {name: median(each) for name, each in seconds.items()}


def main() -> None:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        payloads.write(folder, folder, QUICK.frames, QUICK.symbols)
        origin = stack.enter_context(Lab(QUICK, folder)).origin
        journals = {"SQLite": f"file:{folder / 'journal.db'}"}
        if shutil.which("redis-server"):
            journals["Redis"] = stack.enter_context(durable_redis(folder))

        plain = stack.enter_context(Spot(API_KEY, SECRET, base_url=origin))
        plain.exchange_info()  # whose limits then never hold an order back
        scratch = stack.enter_context((folder / "flushed").open("wb"))
        works = {
            "plain": placing(plain, itertools.repeat(None)),
            "disk": flushing(scratch.fileno()),
        }
        for name, url in journals.items():
            spot = stack.enter_context(Spot(API_KEY, SECRET, base_url=origin, journal=url))
            works[name] = placing(spot, itertools.repeat(None))
            works[f"{name}, new key"] = placing(spot, map(str, itertools.count()))
            works[f"{name}, repeated key"] = placing(spot, itertools.repeat("again"))
        took = medians(works)

    print(
        f"an order with no journal: {duration(took['plain'])}; "
        f"one write flushed to this disk: {duration(took['disk'])}"
    )
    for name in journals:
        print(
            f"a journal in {name} adds {duration(took[name] - took['plain'])} to an order, "
            f"or {duration(took[f'{name}, new key'] - took['plain'])} with a key; "
            f"a repeated key is answered in {duration(took[f'{name}, repeated key'])}"
        )
    if "Redis" not in journals:
        print("a journal in Redis was not measured, since redis-server is not installed")


if __name__ == "__main__":
    main()
