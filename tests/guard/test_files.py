from decimal import Decimal

import pytest

from binancekit import Guard, Usdm
from tests.guard.helpers import blocked, market

RULES = 'symbols = ["ethusdt"]\nmax_price_deviation = 0.05\n[max_order_value]\nUSDT = 5_000\n'


@pytest.fixture
def file(tmp_path):
    return tmp_path / "guard.toml"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_is_read_exactly(file, encoding):
    file.write_text(RULES, encoding, newline="\r\n")
    guard = Guard.from_file(file)
    assert (guard.symbols, guard.max_price_deviation) == ({"ETHUSDT"}, Decimal("0.05"))
    assert guard.max_order_value == {"USDT": 5000}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "has no rule"),
        ("max_postion = {}", "'max_postion' is not a rule"),
        ("max_order_value = 5000", "a limit for each name"),
        ("max_order_value = {USDT = nan}", "finite"),
        ("max_order_value = {USDT = -1}", "negative"),
        ("max_position = {BTCUSDT = 1, btcusdt = 9}", "two spellings"),
        ('max_position = {"BTC/USDT" = 1}', "not how the exchange spells"),
        ("[max_position]\nBTCUSDT = 1\nmax_orders_per_minute = 5", "move it above"),
        ("[max_position]\nBTCUSDT = 1\nmax_order_per_minute = 5", "move it above"),
        ('symbols = ["BTCUSDT"]\nmax_position = {BTCUSTD = 1}', "not among symbols"),
        ("[max_position]", "lists no symbol"),
        ("max_price_deviation = 5", "share below 1"),
        ("max_orders_per_minute = true", "whole number"),
        ('symbols = "BTCUSDT"', "must be a list"),
        ("symbols = [", "guard.toml"),
    ],
)
def test_a_fault_is_named(file, text, words):
    file.write_text(text)
    with pytest.raises(ValueError, match=words):
        Guard.from_file(file)


def test_the_environment_gives_clients_a_guard(file, monkeypatch, sim):
    file.write_text(RULES)
    keys = {"api_key": sim.api_key, "secret": sim.secret, **sim.network.options}
    monkeypatch.setenv("BINANCE_GUARD", str(file))
    assert Guard.from_env().symbols == {"ETHUSDT"}
    with Usdm.from_env(**keys, guard=None) as usdm, blocked("symbols"):
        market(usdm, "0.01")
    monkeypatch.setenv("BINANCE_GUARD", "")
    with pytest.raises(ValueError, match="set but empty"):
        Usdm.from_env(**keys)
