"""Prints what openapi-python-client's clients read from the simulator, through typed fields."""

import json
import os
import time

import spot
import usdm
from signing import Signer
from spot.api.account import my_trades
from spot.api.general import exchange_info
from spot.api.market import depth, klines, ticker_price, ticker_price_as_list
from spot.api.trade import cancel_open_orders, new_oco, new_order
from spot.models import KlineIntervalInput, OrderResponseTypeInput, OrderTypeInput, SideInput
from usdm.api.trade import new_batch_orders

url = os.environ["BINANCE_BASE_URL"]
signed = {"auth": Signer(os.environ["BINANCE_API_KEY"], os.environ["BINANCE_SECRET"])}
client, futures = spot.Client(url, httpx_args=signed), usdm.Client(url, httpx_args=signed)


def call(endpoint, **arguments):
    return endpoint.sync(client=client, symbol="BTCUSDT", **arguments)


def now():
    return int(time.time() * 1000)


def prices(**arguments):
    return {t.symbol: t.price for t in ticker_price_as_list.sync("api", client=client, **arguments)}


book = call(depth, limit=5)
seen = {
    "filters": [
        [each.filter_type, each.tick_size, each.step_size, each.max_qty, each.min_notional]
        for each in call(exchange_info).symbols[0].filters
    ],
    "one": call(ticker_price).price,
    "several": prices(symbols='["BTCUSDT","ETHUSDT"]'),
    "all": prices(),
    "klines": call(klines, interval=KlineIntervalInput("1h"), end_time=1700000000000, limit=3),
    "bids": book.bids,
    "asks": book.asks,
    "orders": [],
}
for reply in ("ACK", "RESULT", "FULL"):
    order = call(
        new_order,
        side=SideInput("BUY"),
        type_=OrderTypeInput("MARKET"),
        quantity="0.00123",
        new_client_order_id=f"tour:/{reply}",
        new_order_resp_type=OrderResponseTypeInput(reply),
        timestamp=now(),
    )
    fills = [fill.price for fill in order.fills or ()]
    seen["orders"].append(
        [order.order_id, order.client_order_id, order.cummulative_quote_qty, fills]
    )
seen["trades"] = [[t.order_id, t.price, t.qty] for t in call(my_trades, timestamp=now())]
placed = call(
    new_oco,
    side=SideInput("SELL"),
    quantity="0.001",
    above_type=OrderTypeInput("LIMIT_MAKER"),
    above_price="70000.10",
    below_type=OrderTypeInput("STOP_LOSS"),
    below_stop_price="50000.10",
    timestamp=now(),
)
seen["lists"] = [
    [each.list_order_status, [[order.order_id, order.status] for order in each.order_reports]]
    for each in (placed, *call(cancel_open_orders, timestamp=now()))
]
replies = new_batch_orders.sync(client=futures, batch_orders=os.environ["BATCH"], timestamp=now())
seen["batch"] = [[each.price, each.code] for each in replies]
print(json.dumps(seen, default=lambda unset: None))
