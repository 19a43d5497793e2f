import sqlite3
from contextlib import closing

import pytest

from binancekit import ApiError

COUNTDOWN = "POST /fapi/v1/countdownCancelAll"
OPTION = "BTC-301227-60000-C"


@pytest.fixture
def is_open(sim, connect):
    connect("Usdm").new_order(
        "BTCUSDT", "BUY", "LIMIT", time_in_force="GTC", price=59000, quantity="0.01"
    )
    return lambda: bool(sim.account_state("usdm")["openOrders"])


def leave(switch, run, error=None):
    end = getattr(switch, "__aexit__", None) or switch.__exit__
    run(end(error, None, None))


@pytest.mark.parametrize("error", [None, KeyboardInterrupt])
def test_orders_outlive_only_a_normal_end(clock, connect, run, kind, is_open, error):
    switch = run(connect(f"{kind}Usdm").dead_mans_switch("BTCUSDT", seconds=9).start())
    clock.sleep(40)
    assert is_open()
    assert switch.is_armed
    leave(switch, run, error)
    assert not switch.is_armed
    clock.sleep(11)
    assert is_open() == (error is None)


def test_a_second_switch_on_one_symbol_is_refused(connect, run, kind):
    client = connect(f"{kind}Usdm")
    first = run(client.dead_mans_switch("BTCUSDT", seconds=9).start())
    with pytest.raises(ValueError, match="on BTCUSDT already"):
        run(client.dead_mans_switch("ETHUSDT", "BTCUSDT", seconds=9).start())
    assert first.is_armed
    leave(first, run)
    leave(run(client.dead_mans_switch("BTCUSDT", seconds=9).start()), run)


def test_closing_the_client_lets_the_countdown_run_out(clock, connect, run, kind, is_open):
    client = connect(f"{kind}Usdm")
    switch = run(client.dead_mans_switch("BTCUSDT", seconds=9).start())
    run(client.close())
    leave(switch, run)
    clock.sleep(11)
    assert not is_open()


@pytest.mark.parametrize("fault", ["reset_before", "hang_before", "error_before", "rate_limit"])
def test_failed_renewals_are_repeated_in_time(sim, clock, connect, run, is_open, fault):
    switch = run(connect("AsyncUsdm").dead_mans_switch("BTCUSDT", seconds=30).start())
    sim.inject(fault, on=COUNTDOWN, times=2)
    clock.sleep(45)
    assert is_open()
    assert switch.is_armed


def test_an_outage_shows_and_leaves_nothing_in_the_journal(
    sim, clock, connect, is_open, tmp_path, caplog
):
    client = connect("Usdm", journal=f"file:{tmp_path}/journal")
    with client.dead_mans_switch("BTCUSDT", seconds=9) as switch:
        sim.inject("reset_before", on=COUNTDOWN, times=None)
        clock.sleep(12)
        assert not switch.is_armed
        assert not is_open()
        sim.clear_faults()
        clock.sleep(4)
        assert switch.is_armed
    assert "may have run out" in caplog.text
    assert client.unsettled() == []
    with closing(sqlite3.connect(tmp_path / "journal")) as journal:
        assert not [line for line in journal.iterdump() if line.startswith("INSERT")]


def test_options_are_covered_by_underlying(sim, clock, connect):
    client = connect("Options")
    price = client.mark_price(symbol=OPTION)[0].low_price_limit
    client.new_order(OPTION, "BUY", "LIMIT", "0.1", price=price)
    switch = client.dead_mans_switch("BTCUSDT", seconds=6).start()
    clock.sleep(20)
    assert client.open_orders()
    switch.close()
    clock.sleep(8)
    assert not client.open_orders()


def test_a_switch_that_cannot_start_raises(connect, run, kind):
    with pytest.raises(ApiError, match="-1121"):
        run(connect(f"{kind}Usdm").dead_mans_switch("BTCUSTD").start())


@pytest.mark.parametrize(
    ("name", "symbols", "seconds"),
    [("Usdm", [], 30), ("Coinm", ["BTCUSD_PERP"], 0), ("Options", ["BTCUSDT"], 4)],
)
def test_bad_arguments_are_refused(connect, name, symbols, seconds):
    with pytest.raises(ValueError, match=r"seconds|symbol"):
        connect(name).dead_mans_switch(*symbols, seconds=seconds)
