"""A futures bot that buys once, and keeps a stop and a take-profit, of which one cancels the other.

Kill it at any moment and run it again with the same NAME: it carries on, and never buys twice. It
shows failure handling, not strategy. It needs one-way mode, and the symbol to itself.

Run it with BINANCE_API_KEY and BINANCE_SECRET set, and BINANCE_BASE_URL pointing at a simulator:

    python examples/bot/bracket.py NAME BTCUSDT QUANTITY STOP TARGET
    python examples/bot/bracket.py first BTCUSDT 0.01 59950 60050
"""

import os
import sys
import time
from contextlib import suppress
from dataclasses import dataclass

from binancekit import ApiError, OutcomeUnknown, Usdm
from binancekit.account import LiveFill, LivePosition

WOULD_TRIGGER_AT_ONCE = -2021


@dataclass
class Bracket:
    usdm: Usdm  # with a journal
    name: str
    symbol: str
    quantity: str
    stop: str
    target: str

    def run(self, read_lag=1.0):
        """Yield each fill, until the position is closed."""
        started = self.usdm.server_time().server_time
        with self.usdm.live_account(self.symbol, reader=self.name, read_lag=read_lag) as account:
            was_flat = not account.position(self.symbol).quantity
            entry = account.wait(self.once("entry", self.usdm.new_order, "BUY", "MARKET"))
            closed_earlier = was_flat and entry.update_time < started
            exits = []
            if entry.executed_quantity and not closed_earlier:
                exits = list(self.protect())
                for change in account:
                    if isinstance(change, LiveFill):
                        yield change
                    elif self.is_flat(change):
                        break
            self.usdm.cancel_open_algo_orders(self.symbol)
            for order in exits:
                account.wait(order)  # its fills may come just after the position
            with suppress(TimeoutError):
                while True:
                    if isinstance(change := account.get(timeout=0), LiveFill):
                        yield change

    def is_flat(self, change):
        return (
            isinstance(change, LivePosition)
            and change.symbol == self.symbol
            and not change.quantity
        )

    def protect(self):
        place = self.usdm.new_algo_order
        try:
            for kind, price in (("STOP_MARKET", self.stop), ("TAKE_PROFIT_MARKET", self.target)):
                yield self.once(kind, place, "SELL", kind, trigger_price=price, reduce_only=True)
        except ApiError as refusal:
            if refusal.code != WOULD_TRIGGER_AT_ONCE:
                raise
            yield self.once("close", self.usdm.new_order, "SELL", "MARKET", reduce_only=True)

    def once(self, step, place, side, kind, **more):
        """Place an order, or return the one that an earlier run placed for this step."""
        more |= {"quantity": self.quantity, "idempotency_key": f"{self.name}-{step}"}
        while True:
            try:
                return place(self.symbol, side, kind, **more)
            except OutcomeUnknown as unknown:
                if unknown.not_found:  # its request has expired, and the exchange has no such order
                    self.usdm.release(unknown)
                else:
                    time.sleep(1)  # the key makes the next call a look-up


if __name__ == "__main__":
    if len(sys.argv) != 6 or not os.getenv("BINANCE_BASE_URL"):
        sys.exit(__doc__)
    with Usdm.from_env(journal="file:bracket.db") as usdm:
        for fill in Bracket(usdm, *sys.argv[1:]).run():
            print(fill.side, fill.quantity, "at", fill.price, "trade", fill.trade_id, flush=True)
