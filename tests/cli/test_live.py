import json
import re
import threading
import time
from decimal import Decimal

import pytest

from binancekit import Gap, decode_event
from binancekit.cli.book import ladder
from binancekit_sim import Simulator


@pytest.fixture
def sim():
    with Simulator(tick=0.02) as simulator:
        yield simulator


def when_written(path, action):
    def wait():
        deadline = time.monotonic() + 30
        while not (path.exists() and path.stat().st_size) and time.monotonic() < deadline:
            time.sleep(0.01)
        action()

    threading.Thread(target=wait, daemon=True).start()


def events_in(path, product="spot"):
    return [decode_event(product, line) for line in path.read_bytes().splitlines()]


def test_a_drop_is_recorded_and_every_line_reads_back(run, sim, tmp_path):
    path = tmp_path / "trades.jsonl"
    when_written(path, sim.drop_streams)
    result = run("stream BTCUSDT@trade --count 30 -o", path)
    kinds = [type(event).__name__ for event in events_in(path)]
    assert (result.exit_code, len(kinds), kinds.count("Gap")) == (0, 31, 1)
    assert "events: 30, gaps: 1" in result.stderr


def test_a_second_run_adds_to_the_file_after_a_gap(run, tmp_path):
    path = tmp_path / "trades.jsonl"
    for _ in range(2):
        run("stream btcusdt@trade --count 1 -o", path)
    before, gap, _ = events_in(path)
    assert (gap.topics, gap.detail) == (("btcusdt@trade",), "not recording")
    assert gap.start <= before.event_time


@pytest.mark.parametrize(
    "content", [b"my notes\n", b'{"a":1}\n', b"my notes", b'{"a":1}\n{"stream":']
)
def test_another_file_is_left_alone(run, tmp_path, content):
    path = tmp_path / "notes"
    path.write_bytes(content)
    assert run("stream btcusdt@trade --count 1 -o", path).exit_code == 2
    assert path.read_bytes() == content


def test_a_silent_stream_ends_on_time_with_a_hint(run):
    result = run("stream nosuch@trade --seconds 0.1")
    assert (result.exit_code, result.stdout) == (0, "")
    assert "misspelt" in result.stderr


@pytest.mark.parametrize("product", ["spot", "usdm"])
def test_a_recording_replays_byte_for_byte(run, tmp_path, product):
    path = tmp_path / "trades.jsonl"
    line = f"stream btcusdt@aggTrade --product {product} --count 5"
    run(line, "-o", path)
    with Simulator(tick=None) as other:
        other.replay(path, None, product=product, wait_for_subscriber=True)
        replayed = run(line, "--seconds", 20, "--base-url", other.url)
    unstamped = re.compile(rb',"received":[0-9]+').sub
    assert unstamped(b"", replayed.stdout_bytes) == unstamped(b"", path.read_bytes())
    assert replayed.stdout.count('"received"') == 5


def test_a_book_in_a_pipe(run):
    lines = run("book btcusdt --levels 3 --count 2").stdout.splitlines()
    first, second = map(json.loads, lines)
    assert (first["symbol"], len(first["bids"]), len(first["asks"])) == ("BTCUSDT", 3, 3)
    assert Decimal(first["bids"][0][0]) < Decimal(first["asks"][0][0])
    assert first["lastUpdateId"] < second["lastUpdateId"]


def test_a_book_on_a_terminal(run, terminal):
    printed = run("book BTCUSDT --product usdm --levels 2 --count 1").stdout
    assert "in sync" in printed
    assert "spread" in printed


def test_a_book_out_of_sync_shows_no_prices():
    gap = Gap(("BTCUSDT",), 1000, 2000, "out_of_sync", "[red]closed\x1b[2J", ongoing=True)
    assert ladder("BTCUSDT", gap, 5).plain == (
        "BTCUSDT  OUT OF SYNC since 00:00:01 UTC\n[red]closed\\x1b[2J"
    )
