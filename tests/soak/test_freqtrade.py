"""Stock freqtrade loses the reply to an entry. Alone it buys twice, and behind the gateway once."""

import contextlib
import os
import sqlite3
import subprocess
import time
from decimal import Decimal

import pytest

from tests.gateway.rig import bots_file, in_a_process
from tests.support import ROOT

# Its environment is large, and each case waits out real time-outs, so only `make soak` runs these.
__test__ = bool(os.environ.get("BINANCEKIT_SOAK"))
pytestmark = [pytest.mark.slow, pytest.mark.timeout(600)]

PYTHON = ROOT / ".envs" / "freqtrade" / "bin" / "python"
ENTRIES = {"spot": "POST /api/v3/order", "usdm": "POST /fapi/v1/order"}
DUST = Decimal("0.00001")  # the smallest lot on spot, where the fee leaves a part of one
_PATIENCE = 240


class Freqtrade:
    def __init__(self, folder, product, url, api_key, secret):
        if not PYTHON.exists():
            pytest.skip("freqtrade is not installed in .envs; `make soak` installs it")
        self._folder, self._log = folder, folder / "freqtrade.log"
        script = ROOT / "peers" / "freqtrade_bot.py"
        with self._log.open("w") as log:
            self._process = subprocess.Popen(
                [PYTHON, script, url, product, api_key, secret],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )

    def close(self):
        self._process.kill()
        self._process.wait()

    def log(self):
        return self._log.read_text(errors="replace")

    def rows(self, query):
        """From its own database, which is what it believes."""
        address = f"{(self._folder / 'trades.sqlite').as_uri()}?mode=ro"
        try:
            with contextlib.closing(sqlite3.connect(address, uri=True)) as database:
                return database.execute(query).fetchall()
        except sqlite3.OperationalError:  # it has yet to make the tables
            return []

    def wait_for(self, query):
        deadline = time.monotonic() + _PATIENCE
        while not self.rows(query):
            is_hopeful = self._process.poll() is None and time.monotonic() < deadline
            assert is_hopeful, self.log()[-5000:]
            time.sleep(0.2)

    def enter_and_leave(self):
        self.wait_for("SELECT 1 FROM orders WHERE ft_order_side = 'stoploss'")
        (self._folder / "leave").touch()
        self.wait_for("SELECT 1 FROM trades WHERE NOT is_open")
        # On futures it cancels the stop only after it has closed the trade.
        self.wait_for("SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM orders WHERE ft_is_open)")


def round_trip(sim, product, fault, folder, address):
    """The exchange's ids of the buys, freqtrade's ids of them, and the BTC that it left behind."""
    sim.set_balance("BTC", 0)
    sim.announce_delisting("ETHUSDT", int(time.time() * 1000) + 86_400_000)
    if fault:
        sim.inject(fault, on=ENTRIES[product])
    with contextlib.closing(Freqtrade(folder, product, *address)) as bot:
        bot.enter_and_leave()
    assert "LeftLoopback" not in bot.log()
    assert "binancekit:" not in bot.log()  # so the gateway refused nothing
    calls = [(f"{each.method} {each.path}", each.status) for each in sim.requests]
    assert [route for route, status in calls if status is None] == [ENTRIES[product]] * bool(fault)
    assert [route for route, status in calls if status in (418, 429, 501)] == []
    orders = sim.orders(product)
    assert {order["symbol"] for order in orders} == {"BTCUSDT"}  # it read the delist schedule
    buys = [order for order in orders if order["side"] == "BUY"]
    assert {order["status"] for order in buys} == {"FILLED"}
    known = bot.rows("SELECT order_id FROM orders WHERE ft_order_side = 'buy'")
    state = sim.account_state(product)
    assert state["openOrders"] == state["openAlgoOrders"] == []
    if product == "spot":
        left = Decimal(state["balances"]["BTC"]["free"])
    else:
        left = sum(Decimal(position["quantity"]) for position in state["positions"])
    print(f"\n{product}, {fault}: bought {len(buys)} times, and left {left} BTC with no stop")
    return [order["orderId"] for order in buys], [int(id) for (id,) in known], left


@pytest.mark.parametrize("fault", ["reset_after", "hang_after"])
@pytest.mark.parametrize("product", ENTRIES)
def test_alone_it_buys_twice_and_forgets_half(product, fault, sim, tmp_path):
    address = sim.url, sim.api_key, sim.secret
    bought, known, left = round_trip(sim, product, fault, tmp_path, address)
    assert len(bought) == 2
    assert known == bought[1:]
    assert left > Decimal("0.015")


@pytest.mark.parametrize("fault", ["reset_after", "hang_after"])
@pytest.mark.parametrize("product", ENTRIES)
def test_behind_the_gateway_it_buys_once(product, fault, sim, tmp_path):
    """Nothing differs from the test above but the URLs."""
    with in_a_process(sim) as gateway:
        address = gateway.url, sim.api_key, sim.secret
        bought, known, left = round_trip(sim, product, fault, tmp_path, address)
    assert len(bought) == 1
    assert known == bought
    assert left < DUST


@pytest.mark.parametrize("product", ENTRIES)
def test_the_rights_to_read_and_trade_are_enough(product, sim, tmp_path):
    with in_a_process(sim, "--config", bots_file(tmp_path / "bots.toml")) as gateway:
        address = gateway.url, "key-of-trader", "secret-of-trader"
        bought, known, left = round_trip(sim, product, None, tmp_path, address)
    assert len(bought) == 1
    assert known == bought
    assert left < DUST
