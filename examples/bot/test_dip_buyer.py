"""The `binance_*` fixtures come with binancekit, and need no setup."""

from decimal import Decimal

import pytest

from binancekit import OutcomeUnknown

from .dip_buyer import DipBuyer


@pytest.fixture
def binance_client_options(binance_client_options):
    return {**binance_client_options, "reconcile_timeout": 0.5}


@pytest.fixture
def bot(binance_spot):
    return DipBuyer(binance_spot, "BTCUSDT", target=Decimal(59000), quantity=Decimal("0.01"))


@pytest.fixture
def events(binance_spot, bot):
    with binance_spot.subscribe(bot.topic) as subscription:
        yield subscription


def test_it_waits_for_the_dip(binance_sim, bot, events):
    binance_sim.set_price("BTCUSDT", 59500)
    assert bot.run([events.get(timeout=5)]) is None
    binance_sim.set_price("BTCUSDT", 58900)
    assert bot.run(events).status == "FILLED"


def test_a_lost_reply_buys_once(binance_sim, bot, events):
    binance_sim.inject("reset_after", on="POST /api/v3/order")
    binance_sim.set_price("BTCUSDT", 58900)
    assert bot.run(events).recovered
    assert [order["status"] for order in binance_sim.orders()] == ["FILLED"]


def test_a_lost_request_is_not_sent_again(binance_sim, bot, events):
    binance_sim.inject("reset_before", on="POST /api/v3/order")
    binance_sim.set_price("BTCUSDT", 58900)
    with pytest.raises(OutcomeUnknown):
        bot.run(events)
    assert binance_sim.orders() == []


def test_a_dip_during_a_dropped_stream_is_not_missed(binance_sim, bot, events, caplog):
    binance_sim.stall_streams()  # so that the next trade reaches nobody
    binance_sim.set_price("BTCUSDT", 58900)
    binance_sim.drop_streams()
    assert bot.run(events).status == "FILLED"
    assert "missed some trades: disconnected" in caplog.text
