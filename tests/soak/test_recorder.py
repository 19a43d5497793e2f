"""Two days of recording, in simulated time; and the real program, killed and short of disk."""

import gc
import gzip
import json
import os
import random
import signal
import subprocess
import sys
import time
from itertools import pairwise

import pytest

from binancekit_sim import Simulator
from tests.recording.bench import START, Bench, files_in
from tests.virtual import VirtualClock

pytestmark = pytest.mark.slow
BOOKS, PERIOD = (200, 59.99) if os.environ.get("BINANCEKIT_SOAK") else (4, 299.99)
HOUR = 3600


@pytest.mark.timeout(3600)
def test_two_days_of_rotations_kills_drops_and_a_full_disk(monkeypatch, tmp_path):
    roll, blocks = random.Random(3), []
    output = tmp_path / "{date}" / "{hour}.jsonl.gz"

    def measure():
        gc.collect()
        blocks.append(sys.getallocatedblocks())

    with VirtualClock(start=START + 0.5) as clock:
        bench = Bench(monkeypatch, clock, [f"C{n}USDT" for n in range(BOOKS)], PERIOD)
        for hour in range(0, 48, 3):  # some fall on a rotation, and some on a round of events
            bench.later(hour * HOUR + roll.choice([HOUR - 0.6, 17 * PERIOD, 1000]), bench.drop)
        for fault in ["kill", "full", "kill", "kill", "full", "kill", "kill", "kill"]:
            result = bench.record(output, roll.uniform(0.2, 3) * HOUR, fault=fault)
            assert fault == "kill" or result.exit_code == 1
            clock.sleep(roll.choice([1, 400, 1.2 * HOUR]))
        left = START + 48 * HOUR - 1 - clock.time()
        assert left > 24 * HOUR
        for hours in (20, 0):  # at one minute of the hour, since a book keeps its file's last diffs
            bench.later(left - hours * HOUR - 600, measure)
        assert bench.record(output, left).exit_code == 0
    found = bench.check(tmp_path)
    print(
        f"\n{len(files_in(tmp_path))} files, {found.events:,} events, {found.lost:,} in gaps, "
        f"{found.books:,} books checked; memory blocks {blocks} over 20 hours"
    )
    assert found.topics == 2 * BOOKS
    assert len(files_in(tmp_path)) >= 44
    assert 0 < found.lost < found.events / 5
    assert found.events + found.lost >= 2 * BOOKS * (48 * HOUR // PERIOD - 2)
    assert blocks[1] - blocks[0] < 500 + 10 * BOOKS


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals and a limit on a file's size")
def test_the_real_program_survives_a_kill_a_full_disk_and_a_stop(tmp_path):
    path = tmp_path / "a.jsonl.gz"

    def start(limit=-1):
        program = (
            f"import resource as r; r.setrlimit(r.RLIMIT_FSIZE, ({limit}, {limit}));"
            "from binancekit.cli import main; main()"
        )
        words = ["stream", "btcusdt@trade", "--book", "BTCUSDT", "-o", path, "--base-url", sim.url]
        return subprocess.Popen(
            [sys.executable, "-B", "-c", program, *words], stderr=subprocess.PIPE
        )

    def size():
        return path.stat().st_size if path.exists() else 0

    with Simulator(tick=0.02) as sim:
        for number, code in ((signal.SIGKILL, -9), (None, 1), (signal.SIGTERM, 130)):
            enough = size() + 8000
            with start(-1 if number else enough) as process:
                while number and size() < enough and process.poll() is None:
                    time.sleep(0.01)
                if number:
                    process.send_signal(number)
                assert process.wait() == code, process.stderr.read()
    lines = list(map(json.loads, gzip.decompress(path.read_bytes()).splitlines()))
    gaps = [x["gap"] for x in lines if "gap" in x and "btcusdt@trade" in x["gap"]["topics"]]
    trades = [x["data"] for x in lines if x.get("stream") == "btcusdt@trade"]
    assert len(gaps) == 2
    for before, after in pairwise(trades):
        assert after["t"] > before["t"]
        if after["t"] > before["t"] + 1:
            assert any(before["E"] - 1500 <= gap["start"] <= before["E"] for gap in gaps)
