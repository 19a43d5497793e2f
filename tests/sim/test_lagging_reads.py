"""Whatever happens to an account, a lagging read equals the read that was made that long ago."""

import random
from collections import deque
from decimal import Decimal

import pytest

from binancekit_sim.trading.delays import READS, Replica
from tests.sim.trader import Trader, limit, open_exchange

LAG = 3
SPOT_READS = "openOrders allOrders myTrades openOrderLists allOrderLists"
FUTURES_READS = "openOrders allOrders myTrades income openAlgoOrders allAlgoOrders"
ACCOUNTS = {
    "spot": ("spot", "BTCUSDT", "0.1", f"{SPOT_READS} account", {}),
    "cross": ("margin", "BTCUSDT", "0.1", SPOT_READS, {}),
    "isolated": ("margin", "BTCUSDT", "0.1", SPOT_READS, {"isIsolated": "TRUE"}),
    "usdm": ("usdm", "BTCUSDT", "0.1", FUTURES_READS, {}),
    "coinm": ("coinm", "BTCUSD_PERP", "60", FUTURES_READS, {}),
}


@pytest.mark.parametrize("name", ACCOUNTS)
def test_a_lagging_read_is_an_earlier_read(name):
    product, symbol, size, reads, more = ACCOUNTS[name]
    exchange, roll = open_exchange(limits=False), random.Random(1)
    trader = Trader(exchange, "alice", product, validates=False)
    desk, where = trader.desk, {"symbol": symbol, **more}
    if more:
        for asset in ("BTC", "USDT"):
            desk.isolated(desk.venue.market(symbol)).set_balance(asset, Decimal(10**6))
    replica = Replica(exchange.clock, desk.snapshot)
    replica.set_lag(READS, LAG * 60_000 - 30_000)

    def read(through):
        desk.replica = through
        return [trader.call(operation, **where) for operation in reads.split()]

    def place_stop():
        if desk.venue.is_futures:
            stop = {"algoType": "CONDITIONAL", "type": "STOP_MARKET", "triggerPrice": 60_150}
            trader.send("newAlgoOrder", side="BUY", quantity=size, **stop, **where)
        else:
            pair = {"price": 59_850, "stopPrice": 60_150, "stopLimitPrice": 60_160}
            pair.update(side="BUY", quantity=size, stopLimitTimeInForce="GTC")
            trader.send("newOcoV1" if product == "spot" else "newOco", **pair, **where)

    def place():
        order = limit(roll.choice(["BUY", "SELL"]), size, roll.randrange(59_800, 60_200))
        trader.call("newOrder", **order, **where)

    def move():
        desk.venue.set_price(symbol, Decimal(roll.randrange(59_800, 60_200)))

    def cancel():
        trader.send("cancelOpenOrders", **where)

    earlier = deque([read(None)] * LAG, maxlen=LAG)
    for _ in range(60):
        desk.replica = replica
        roll.choice([place, place, place_stop, move, move, cancel])()
        exchange.clock.ring()
        earlier.append(read(None))
        exchange.clock.step(60)
        assert read(replica) == earlier[0]
    assert earlier[-1][2]
