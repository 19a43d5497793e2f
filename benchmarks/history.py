"""Speed of cached archives to a frame, and memory of `binancekit download`.

Run it alone: python benchmarks/history.py. It makes a year of 1m klines in the archive's layout,
serves them on loopback, and exits with 1 if a target is missed. On a busy machine, pass --cpu to
measure the CPU time of all threads in place of the wall time.
"""

from __future__ import annotations

import hashlib
import io
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
import zipfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import partial
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import polars as pl

from binancekit import Spot

START, END, ROWS = "2024-01-01", "2025-01-01", 366 * 1440
ROUNDS = 9
SPEED_TARGET, MEMORY_TARGET = 2.0, 1.5
# A child starts with its parent's peak, so a small process in between does the measuring.
PEAK_OF = (
    "import resource, subprocess, sys;"
    "subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def month_csv(month: int) -> bytes:
    first, stop = (
        int(datetime(2024 + m // 12, m % 12 + 1, 1, tzinfo=UTC).timestamp()) * 1000
        for m in (month - 1, month)
    )
    opens = pl.int_range(first, stop, 60_000)

    def noise(seed: int, low: int, high: int, places: int) -> pl.Expr:
        scale: int = 10**places
        return (low + opens.hash(seed) % ((high - low) * scale) / scale).alias(str(seed))

    frame = pl.select(
        opens.alias("open_time"),
        *(noise(seed, 60_000, 61_000, 2) for seed in range(4)),
        noise(4, 1, 90, 5),
        (opens + 59_999).alias("close_time"),
        noise(5, 60_000, 5_000_000, 7),
        noise(6, 100, 3000, 0).cast(pl.Int64),
        noise(7, 1, 40, 5),
        noise(8, 60_000, 2_000_000, 7),
        ignore=0,
    )
    return frame.write_csv(include_header=False, float_precision=8).encode()


def pack(csv: bytes) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("klines.csv", csv)
    return packed.getvalue()


@contextmanager
def archive_host(zips: list[bytes]) -> Iterator[str]:
    """Serves the same year for every symbol."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            found = re.search(r"-1m-2024-([0-9]{2})\.zip(\.CHECKSUM)?$", self.path)
            if not found:
                self.send_error(404)
                return
            body = zips[int(found[1]) - 1]
            self.send_response(200)
            self.end_headers()
            self.wfile.write(hashlib.sha256(body).hexdigest().encode() if found[2] else body)

        def log_message(self, *_: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def seconds(read: Callable[[], pl.DataFrame], clock: Callable[[], float]) -> float:
    began = clock()
    rows = len(read())
    elapsed = clock() - began
    assert rows == ROWS, rows
    return elapsed


def speed_ratio(url: str, folder: Path, csvs: list[Path]) -> float:
    with Spot(base_url=url) as spot:
        series = spot.history.klines("BTCUSDT", "1m", START, END, cache_dir=folder / "cache")
        series.to_polars()  # fills the cache
        readers = [
            series.to_polars,
            lambda: pl.concat(pl.read_csv(path, has_header=False) for path in csvs),
            lambda: pl.scan_csv(csvs, has_header=False).collect(),
        ]
        clock = time.process_time if "--cpu" in sys.argv else time.perf_counter
        rounds = [[seconds(read, clock) for read in readers] for _ in range(ROUNDS)]
    ours, *plain = map(statistics.median, zip(*rounds, strict=True))
    print(
        f"cached year to a frame: {ours * 1000:.0f} ms; Polars alone {min(plain) * 1000:.0f} ms; "
        f"ratio {ours / min(plain):.2f} (target {SPEED_TARGET})"
    )
    return float(ours / min(plain))


def peak_megabytes(url: str, folder: Path, symbols: int, suffix: str) -> float:
    """Of a download with an empty cache."""
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        command = [
            *(sys.executable, "-c", PEAK_OF, sys.executable, "-m", "binancekit", "download"),
            *(f"COIN{index}USDT" for index in range(symbols)),
            *("--interval", "1m", "--from", START, "--to", END, "--base-url", url),
            *("--cache-dir", scratch, "-o", f"{scratch}/klines{suffix}"),
        ]
        peak = int(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def memory_ratio(url: str, folder: Path, suffix: str) -> tuple[float, str]:
    one, ten = (peak_megabytes(url, folder, symbols, suffix) for symbols in (1, 10))
    return ten / one, (
        f"download to {suffix}: {ROWS:,} rows {one:.0f} MB; {10 * ROWS:,} rows {ten:.0f} MB; "
        f"ratio {ten / one:.2f} (target {MEMORY_TARGET})"
    )


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        csvs = [folder / f"{month:02}.csv" for month in range(1, 13)]
        for month, path in enumerate(csvs, 1):
            path.write_bytes(month_csv(month))
        with archive_host([pack(path.read_bytes()) for path in csvs]) as url:
            speed = speed_ratio(url, folder, csvs)
            with ThreadPoolExecutor() as pool:  # these are not timed, so they may overlap
                memory = list(pool.map(partial(memory_ratio, url, folder), (".parquet", ".csv")))
    print(*(line for _, line in memory), sep="\n")
    return int(speed > SPEED_TARGET or max(memory)[0] >= MEMORY_TARGET)


if __name__ == "__main__":
    sys.exit(main())
