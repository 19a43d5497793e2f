"""Buys at the market with a generated client. docs/tools/other-languages.md says how to run it."""

import os
import time

from signing import Signer
from spot import Client
from spot.api.trade import new_order
from spot.models import ErrorInfo, OrderTypeInput, SideInput

signer = Signer(os.environ["BINANCE_API_KEY"], os.environ["BINANCE_SECRET"])
client = Client(os.environ["BINANCE_BASE_URL"], timeout=10, httpx_args={"auth": signer})
order = new_order.sync(
    client=client,
    symbol="BTCUSDT",
    side=SideInput("BUY"),
    type_=OrderTypeInput("MARKET"),
    quantity="0.001",
    timestamp=int(time.time() * 1000),
)
if order is None or isinstance(order, ErrorInfo):
    # After a time-out or a 5xx the order may exist: look it up before you send it again.
    raise SystemExit(order)
print(order.client_order_id, order.status)
