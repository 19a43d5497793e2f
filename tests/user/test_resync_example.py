import os
import subprocess
import sys

from binancekit import Spot
from tests.support import LIMIT_BUY, ROOT


def test_the_example_learns_of_a_fill_that_fell_in_a_gap(sim):
    with Spot(sim.api_key, sim.secret, base_url=sim.url) as spot:
        order_id = spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY).order_id
    env = {k: v for k, v in os.environ.items() if not k.startswith("BINANCE_")}
    env |= {"BINANCE_API_KEY": sim.api_key, "BINANCE_SECRET": sim.secret}
    env |= {"BINANCE_BASE_URL": sim.url}
    command = [sys.executable, "-u", ROOT / "examples" / "resync_orders.py", "60"]
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as example:
        try:
            assert example.stdout.readline().startswith(f"BTCUSDT {order_id} NEW")
            sim.stall_streams()
            sim.set_price("BTCUSDT", 57000)
            sim.drop_streams()
            assert example.stdout.readline().startswith("gap:")
            assert example.stdout.readline().startswith(f"BTCUSDT {order_id} FILLED")
        finally:
            example.kill()
