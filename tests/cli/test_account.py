"""`binancekit account`."""

import json
from decimal import Decimal

import pytest

from binancekit import Gap
from binancekit.account import options
from binancekit.cli import account as command
from binancekit.cli.account_screen import AccountScreen
from tests.account.desks import Desk, drain


@pytest.fixture
def quick_start(monkeypatch):
    usual = options.Timing
    monkeypatch.setattr(options, "Timing", lambda _, *rest: usual(0.2, *rest))


def test_a_pipe_gets_the_holdings_and_then_each_change(
    run, sim, quick_start, monkeypatch, tmp_path
):
    monkeypatch.setenv("BINANCE_JOURNAL", f"file:{tmp_path / 'bot.db'}")
    desk = Desk(sim, "usdm")
    with desk.client() as usdm:
        order = desk.rest(usdm)

    def fill_first(live, seconds):
        desk.fill(order)
        live.wait(order, 30)
        return drain(live)

    monkeypatch.setattr(command, "_changes", fill_first)
    lines = list(map(json.loads, run("account --product usdm").stdout.splitlines()))
    assert lines[0]["order"]["order_id"] == order.order_id
    [fill] = [line["fill"] for line in lines if "fill" in line]
    assert (Decimal(fill["price"]), fill["realized_pnl"]) == (59000, "0.00000000")
    assert fill["client_order_id"] == order.client_order_id
    assert Decimal(next(line["risk"] for line in lines if "risk" in line)["equity"]) > 0
    assert list(tmp_path.iterdir()) == []


def test_a_terminal_gets_tables(run, terminal, quick_start):
    printed = run("account btcusdt --seconds 0.1").stdout
    assert all(words in printed for words in ("in sync", "no open orders", "Balances", "USDT"))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("--seconds 0", "--seconds"),
        ("--product margin --isolated", "exactly one symbol"),
        ("usdm", "write --product usdm"),
    ],
)
def test_bad_arguments(run, line, cause):
    result = run(f"account {line}")
    assert (result.exit_code, cause in result.stderr) == (2, True)


def test_the_screen_fits_and_shows_no_holdings_when_out_of_sync(sim):
    desk = Desk(sim, "usdm")
    with desk.client() as usdm, desk.live(usdm, risk=True, read_lag=0.2) as account:
        for _ in range(9):
            desk.rest(usdm)
        account.wait(desk.market(usdm), 30)
        desk.await_truth(account)
        screen = AccountScreen("usdm", account, has_risk=True)
        for change in [*drain(account), Gap(("user",), 0, 1000, "unexplained", "odd\x1b[2J")]:
            screen.note(change)
        shown = screen.draw(80, 24).plain
        assert len(shown.splitlines()) < 24
        assert all(words in shown for words in ("Positions", "equity", " of 9", "odd\\x1b[2J"))
    shown = screen.draw(80, 24).plain
    assert "OUT OF SYNC the live account is closed" in shown
    assert ("Positions" in shown, "Latest fills" in shown) == (False, True)


def test_a_stop_for_the_whole_position_is_not_shown_as_zero(sim):
    desk = Desk(sim, "usdm")
    with desk.client() as usdm:
        desk.market(usdm)
        usdm.new_algo_order(
            "BTCUSDT", "SELL", "STOP_MARKET", trigger_price=50000, close_position=True
        )
        with desk.live(usdm, risk=True, read_lag=0.2) as account:
            shown = AccountScreen("usdm", account, has_risk=True).draw(100, 24).plain
    assert "STOP_MARKET 50000 all" in " ".join(shown.split())


def test_a_missing_secret_is_named_by_its_variable(run, monkeypatch):
    monkeypatch.delenv("BINANCE_SECRET")
    result = run("account")
    assert (result.exit_code, "BINANCE_SECRET" in result.stderr) == (2, True)
