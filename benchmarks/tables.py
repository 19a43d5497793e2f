"""Speed and memory of `binancekit to-parquet`, beside Polars reading the same lines.

Run it alone: python -m benchmarks.tables. It exits with 1 if a target is missed. On a busy machine,
pass --cpu to measure the CPU time of all threads in place of the wall time.
"""

from __future__ import annotations

import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import polars as pl

from benchmarks.history import PEAK_OF
from binancekit.recording.conversion import Conversion

LINES, ROUNDS = 200_000, 3
SPEED_TARGET, MEMORY_TARGET = 3.0, 1.5


def recording(share_of_diffs: float) -> str:
    """Trades and diffs of 200 symbols, as the recorder writes them."""
    roll, lines = random.Random(1), []

    def level() -> tuple[str, str]:
        return f"{60_000 + roll.randrange(9999) / 100:.8f}", f"{roll.randrange(10**5) / 10**4:.8f}"

    def side() -> str:
        return ",".join('["{}","{}"]'.format(*level()) for _ in range(roll.randrange(12)))

    for number in range(LINES):
        symbol, now = f"COIN{roll.randrange(200)}USDT", 1_767_225_600_000 + number
        if roll.random() < share_of_diffs:
            topic, kind = "depth@100ms", "depthUpdate"
            rest = f'"U":{number},"u":{number},"b":[{side()}],"a":[{side()}]'
        else:
            topic, kind, (price, quantity) = "trade", "trade", level()
            rest = f'"t":{number},"p":"{price}","q":"{quantity}","T":{now},"m":true,"M":true'
        event = f'{{"e":"{kind}","E":{now},"s":"{symbol}",{rest}}}'
        lines.append(f'{{"stream":"{symbol.lower()}@{topic}","data":{event},"received":{now}}}\n')
    return "".join(lines)


def speed_ratio(title: str, path: Path) -> float:
    clock = time.process_time if "--cpu" in sys.argv else time.perf_counter

    def convert() -> int:
        with tempfile.TemporaryDirectory(dir=path.parent) as tables:
            [outcome] = Conversion(Path(tables), "spot", False).run([path], lambda *_: None)
        return 0 if outcome.error else outcome.lines

    def seconds(read: Callable[[], int]) -> float:
        began = clock()
        assert read() == LINES
        return clock() - began

    readers = convert, lambda: len(pl.read_ndjson(path))
    rounds = [list(map(seconds, readers)) for _ in range(ROUNDS)]
    ours, plain = map(statistics.median, zip(*rounds, strict=True))
    print(
        f"to-parquet of {LINES:,} {title}: {ours:.2f} s; Polars' read_ndjson {plain:.2f} s; "
        f"ratio {ours / plain:.2f} (target {SPEED_TARGET})"
    )
    return float(ours / plain)


def peak_megabytes(path: Path) -> float:
    with tempfile.TemporaryDirectory(dir=path.parent) as tables:
        command = [sys.executable, "-m", "binancekit", "to-parquet", str(path), "-o", tables]
        peak = int(subprocess.check_output([sys.executable, "-c", PEAK_OF, *command]))
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        path, speeds = Path(scratch) / "recording.jsonl", []
        for title, share in (("trades", 0.0), ("trades and diffs", 0.5)):
            path.write_text(text := recording(share), "utf-8")
            speeds.append(speed_ratio(title, path))
        one = peak_megabytes(path)
        with path.open("a", encoding="utf-8") as file:
            file.writelines([text] * 9)
        ten = peak_megabytes(path)
    print(
        f"to-parquet of {LINES:,} lines {one:.0f} MB; {10 * LINES:,} lines {ten:.0f} MB; "
        f"ratio {ten / one:.2f} (target {MEMORY_TARGET})"
    )
    return int(max(speeds) > SPEED_TARGET or ten / one > MEMORY_TARGET)


if __name__ == "__main__":
    sys.exit(main())
