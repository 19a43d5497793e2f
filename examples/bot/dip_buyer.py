"""A bot that buys once, when the price falls to a target. It shows failure handling, not strategy.

Run it with BINANCE_API_KEY and BINANCE_SECRET set, and BINANCE_BASE_URL pointing at a simulator:

    python examples/bot/dip_buyer.py BTCUSDT 59990 0.001
"""

import logging
import os
import sys
from decimal import Decimal

from binancekit import Gap, OutcomeUnknown, Spot

log = logging.getLogger("dip_buyer")


class DipBuyer:
    def __init__(self, spot: Spot, symbol: str, target: Decimal, quantity: Decimal) -> None:
        self.spot = spot
        self.symbol = symbol
        self.target = target
        self.quantity = quantity
        self.topic = spot.topics.trade(symbol)

    def run(self, events):
        """Watch `events`, a subscription to `self.topic`, and return the one order."""
        for event in events:
            if not isinstance(event, Gap):
                price = event.price
            elif event.ongoing:
                continue
            else:
                # The dip may have come while the stream was down, so ask for the price.
                log.warning("missed some trades: %s", event.reason)
                price = self.spot.ticker_price(self.symbol).price
            if price <= self.target:
                return self.buy()
        return None

    def buy(self):
        try:
            # If the reply is lost, the client looks the order up and returns it.
            return self.spot.new_order(self.symbol, "BUY", "MARKET", quantity=self.quantity)
        except OutcomeUnknown as unknown:
            # Sending it again could buy twice. Look once more, and failing that, stop.
            log.warning("order %s may have been placed", unknown.client_order_id)
            return self.spot.settle(unknown)


if __name__ == "__main__":
    if len(sys.argv) != 4 or not os.getenv("BINANCE_BASE_URL"):
        sys.exit(__doc__)
    with Spot.from_env() as spot:
        bot = DipBuyer(spot, sys.argv[1], Decimal(sys.argv[2]), Decimal(sys.argv[3]))
        with spot.subscribe(bot.topic) as events:
            print(bot.run(events))
