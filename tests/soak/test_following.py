"""Followed series against the simulator's own record, through drops, skips and pauses."""

import contextlib
import os
import random
import time
from collections import Counter

import pytest

from binancekit_sim import Simulator
from tests.history.following import ask, followed, on_the_wire

pytestmark = pytest.mark.slow

FAULTS = 200 if os.environ.get("BINANCEKIT_SOAK") else 12
START = 1_750_075_200_000
SYMBOLS = ["BTCUSDT", "ETHUSDT"]
KINDS = ["drop", "skip", "mute", "pause"]


@pytest.fixture
def sim():
    with Simulator(tick=None, start_time=START + 20_000, limits=False) as simulator:
        yield simulator


def record(sim, method, symbol, first):
    """Every row from `first` on, as REST sends it, without the kline that is still open."""
    path, cursor, key = {
        "klines": ("klines", "startTime", 0),
        "agg_trades": ("aggTrades", "fromId", "a"),
        "trades": ("historicalTrades", "fromId", "id"),
    }[method]
    query = {"symbol": symbol, "limit": 1000} | ({"interval": "1m"} if method == "klines" else {})
    rows, start = [], first[key]
    while page := ask(sim, f"/api/v3/{path}", **query, **{cursor: start}):
        rows += page
        start = page[-1][key] + 1
    return rows[:-1] if method == "klines" else rows


def without_symbol(row):
    if isinstance(row, dict):
        return {key: value for key, value in row.items() if key != "symbol"}
    return list(row[:-1])


def test_followed_rows_equal_the_exchanges_record(sim, build):
    client, chance = build(base_url=sim.url), random.Random(14)
    # Hours of faults pass in seconds here, and their repairs would wait for the usual budget.
    sim.set_limit("spot-weight", 1_000_000)
    client.exchange_info()
    options = {"last": 20, "queue_size": 40, "max_reconnect_delay": 0.05}
    with contextlib.ExitStack() as stack:
        series = {
            method: stack.enter_context(followed(client, method, SYMBOLS, *more, **options))
            for method, more in {"klines": ["1m"], "agg_trades": [], "trades": []}.items()
        }
        found = {(method, symbol): [] for method in series for symbol in SYMBOLS}

        def read(seconds):
            for method, each in series.items():
                with contextlib.suppress(TimeoutError):
                    while True:
                        row = each.get(timeout=seconds)
                        found[method, row.symbol].append(without_symbol(on_the_wire(row)))

        def run_market(steps):
            for _ in range(steps):
                sim.step_clock(chance.choice([0.3, 7, 31, 60]))
                sim.step_market(chance.randint(1, 3))

        while not all(found.values()):
            read(0.05)
        faults = [KINDS[number % len(KINDS)] for number in range(FAULTS)]
        chance.shuffle(faults)
        for fault in faults:
            if fault == "drop":
                sim.drop_streams(chance.choice([1001, None]))
            elif fault == "skip":
                for topic in ("*@kline_1m", "*@aggTrade", "*@trade"):
                    sim.skip_events(topic, chance.randint(1, 5))
            elif fault == "mute":
                sim.mute_topic(chance.choice(["*", "btcusdt@*"]))
            run_market(25 if fault == "pause" else 3)  # a long pause overflows the queues
            sim.unmute_topic()
            read(0.02)
            run_market(2)
            read(chance.choice([0, 0.05]))

        sim.clear_faults()
        run_market(3)
        truth = {key: record(sim, *key, rows[0]) for key, rows in found.items()}
        deadline = time.monotonic() + 15
        while any(len(found[key]) < len(truth[key]) for key in found):
            assert time.monotonic() < deadline, series
            read(0.1)
        read(0.1)
        for key in found:
            assert found[key] == truth[key], key
        assert not any(each.report for each in series.values())
    print(dict(Counter(faults)), {key: len(rows) for key, rows in found.items()})
