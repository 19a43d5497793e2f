"""Buys with a generated client, and leaves signing, limits and lost replies to `Transport`."""

import os

from spot import Client
from spot.api.account import my_trades
from spot.api.trade import new_order
from spot.models import ErrorInfo, OrderTypeInput, SideInput

from binancekit import Spot
from binancekit.middleware import Transport

with Spot.from_env() as ours:
    client = Client(os.environ["BINANCE_BASE_URL"], httpx_args={"transport": Transport(ours)})
    order = new_order.sync(
        client=client,
        symbol="BTCUSDT",
        side=SideInput("BUY"),
        type_=OrderTypeInput("MARKET"),
        quantity="0.001",
        timestamp=0,  # the transport puts the exchange's time in its place
    )
    if order is None or isinstance(order, ErrorInfo):
        # With the code -1007 the order may exist: look it up before you send it again.
        raise SystemExit(order)
    print(order.client_order_id, order.status)
    for fill in order.fills:
        print(fill.qty, "at", fill.price)
    trades = my_trades.sync(client=client, symbol="BTCUSDT", order_id=order.order_id, timestamp=0)
    print(len(trades), "in myTrades")
