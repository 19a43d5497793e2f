import asyncio
import subprocess
import sys

import pytest

CALLS = {
    "spot": "account",
    "usdm": "account",
    "coinm": "account",
    "margin": "open_orders",
    "wallet": "funding_assets",
}
UNRELATED = """
import sys

def test_nothing_is_loaded():
    ours = {name for name in sys.modules if name.startswith("binancekit")}
    the_list = {"binancekit_api", "binancekit_api.products", "binancekit_api.traits"}
    assert ours == {"binancekit", "binancekit.pytest_plugin", *the_list}
    assert not {"aiohttp", "httpx", "msgspec", "cryptography", "asyncio"} & sys.modules.keys()
"""


@pytest.mark.parametrize("product", CALLS)
def test_every_client_reaches_the_exchange(request, binance_sim, product):
    blocking = getattr(request.getfixturevalue(f"binance_{product}"), CALLS[product])
    awaited = getattr(request.getfixturevalue(f"binance_async_{product}"), CALLS[product])
    assert blocking() == asyncio.run(awaited())
    assert {entry.status for entry in binance_sim.requests} == {200}


@pytest.mark.parametrize("run", range(2))
def test_each_test_has_its_own_exchange_and_budget(binance_sim, binance_spot, run):
    assert binance_sim.orders() == []
    assert not any(usage.used for usage in binance_spot.usage())
    binance_spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    assert any(usage.used for usage in binance_spot.usage())


@pytest.mark.parametrize("binance_sim_options", [{"start_time": 1_700_000_000_000}])
def test_a_client_follows_a_fixed_clock(binance_spot, binance_sim_options):
    order = binance_spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    assert order.transact_time == binance_sim_options["start_time"]


def test_a_run_that_uses_no_fixture_imports_nothing_heavy(tmp_path, monkeypatch):
    (tmp_path / "test_unrelated.py").write_text(UNRELATED)
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    command = [sys.executable, "-m", "pytest", "-p", "binancekit"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
