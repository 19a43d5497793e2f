import json

import pytest

from binancekit import Spot, Usdm


@pytest.fixture(autouse=True)
def _trading(sim, monkeypatch):
    monkeypatch.setattr("binancekit.panic.everywhere.READ_LAG_MS", 0)
    monkeypatch.setattr("binancekit.panic.button._FIRST_PAUSE", 0.001)
    keys = {"api_key": sim.api_key, "secret": sim.secret, "base_url": sim.url}
    with Spot(**keys) as spot, Usdm(**keys) as usdm:
        spot.new_order("BTCUSDT", "BUY", "LIMIT", time_in_force="GTC", price=59000, quantity="0.01")
        usdm.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")


def left(sim):
    return len(sim.account_state("spot")["openOrders"]), len(sim.account_state("usdm")["positions"])


@pytest.mark.parametrize("symbols", ["", "BTCUSDT"])
def test_it_shows_its_plan_and_clears_every_product(run, sim, symbols):
    result = run(f"flatten {symbols}")
    assert (result.exit_code, left(sim)) == (0, (0, 0)), result.stderr
    assert "usdm: close position BTCUSDT LONG 0.01" in result.stderr
    assert "algo: not checked" in result.stderr
    assert json.loads(result.stdout)["spot"]["canceled"][0]["symbol"] == "BTCUSDT"


@pytest.mark.parametrize(
    ("flags", "code", "remains"),
    [
        ("--dry-run --product spot,usdm", 0, (1, 1)),
        ("--cancel-only --product spot,usdm", 0, (0, 1)),
        ("--product usdm", 0, (1, 0)),
        ("--product usdm,algo", 8, (1, 0)),
        ("BTCUSTD", 8, (1, 1)),
        ("--product wallet", 2, (1, 1)),
    ],
)
def test_flags(run, sim, flags, code, remains):
    assert (run(f"flatten {flags}").exit_code, left(sim)) == (code, remains)


def test_a_wrong_key_is_no_success(run, monkeypatch):
    monkeypatch.setenv("BINANCE_SECRET", "wrong")
    assert run("flatten").exit_code == 3


def test_a_live_account_is_asked_first(run, sim, monkeypatch):
    monkeypatch.setattr("binancekit.cli.flatten.is_live", lambda _: True)
    assert run("flatten --product usdm").exit_code == 7
    monkeypatch.setattr("binancekit.cli.flatten.can_ask", lambda: True)
    assert (run("flatten --product usdm", input="n\n").exit_code, left(sim)) == (7, (1, 1))
    assert (run("flatten --product usdm", input="y\n").exit_code, left(sim)) == (0, (1, 0))
