"""The `binance_*` fixtures come with binancekit, and need no setup."""

import os
import subprocess
import sys

import pytest

from . import bracket

PLAN = "first", "BTCUSDT", "0.01", "59000", "61000"


@pytest.fixture
def binance_client_options(binance_client_options, tmp_path):
    return {**binance_client_options, "journal": f"file:{tmp_path / 'bracket.db'}"}


@pytest.fixture
def start(binance_usdm):
    return lambda: bracket.Bracket(binance_usdm, *PLAN).run(read_lag=0.05)


def trades(sim):
    return [(fill["side"], fill["tradeId"]) for fill in sim.ledger("usdm")]


def stops(sim):
    return len(sim.account_state("usdm")["openAlgoOrders"])


def test_the_target_cancels_the_stop_and_a_second_run_does_nothing(binance_sim, start):
    binance_sim.inject("reset_after", on="POST /fapi/v1/order")
    bot = start()
    assert (next(bot).side, stops(binance_sim)) == ("BUY", 2)
    binance_sim.set_price("BTCUSDT", 61500, "usdm")
    assert [fill.realized_pnl > 0 for fill in bot] == [True]
    assert list(start()) == []
    assert (len(trades(binance_sim)), stops(binance_sim)) == (2, 0)


def test_a_stop_that_fires_during_an_outage_cancels_the_target(binance_sim, start):
    bot = start()
    entry = next(bot)
    binance_sim.stall_streams()
    binance_sim.set_price("BTCUSDT", 58500, "usdm")
    binance_sim.drop_streams()
    assert [(fill.side, fill.trade_id) for fill in (entry, *bot)] == trades(binance_sim)
    assert (len(trades(binance_sim)), stops(binance_sim)) == (2, 0)


def test_it_sells_if_the_price_passed_the_stop_before_that_was_placed(binance_sim, start):
    binance_sim.set_price("BTCUSDT", 58500, "usdm")
    assert [fill.side for fill in start()] == ["BUY", "SELL"]
    binance_sim.set_price("BTCUSDT", 60000, "usdm")
    assert (list(start()), stops(binance_sim)) == ([], 0)


@pytest.mark.slow
def test_it_survives_a_kill(binance_sim, start, tmp_path):
    env = {name: value for name, value in os.environ.items() if not name.startswith("BINANCE_")}
    env |= {"BINANCE_API_KEY": binance_sim.api_key, "BINANCE_SECRET": binance_sim.secret}
    env |= {"BINANCE_BASE_URL": binance_sim.url}
    command = [sys.executable, bracket.__file__, *PLAN]
    with subprocess.Popen(command, cwd=tmp_path, env=env, stdout=subprocess.PIPE) as process:
        first_line = process.stdout.readline()
        process.kill()
    assert first_line.startswith(b"BUY")
    binance_sim.set_price("BTCUSDT", 58500, "usdm")
    entry, stop = trades(binance_sim)
    # The fill that was in hand at the kill may come again.
    assert [(fill.side, fill.trade_id) for fill in start()] in ([stop], [entry, stop])
    assert (trades(binance_sim), stops(binance_sim)) == ([entry, stop], 0)
