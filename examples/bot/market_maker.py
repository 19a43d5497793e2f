"""A market maker that keeps one quote on each side of the mark price, inside guard rails.

It shows those rails, and not a strategy that earns money. It needs one-way mode, and the symbol to
itself. Ctrl-C closes its position. If it is killed, the exchange cancels its quotes, and the next
run carries on with the position.

Run it with BINANCE_API_KEY and BINANCE_SECRET set, and BINANCE_BASE_URL pointing at a simulator:

    python examples/bot/market_maker.py SYMBOL QUOTE_SIZE MAX_POSITION LEAST_EQUITY
    python examples/bot/market_maker.py BTCUSDT 0.01 0.03 1000
"""

import logging
import os
import sys
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from binancekit import ApiError, BinanceError, Guard, OutcomeUnknown, Usdm
from binancekit.account import MarginCall

DISTANCE = Decimal("0.001")  # of each quote from the mark price
log = logging.getLogger("market_maker")


@dataclass
class MarketMaker:
    symbol: str
    size: Decimal
    limit: Decimal
    least_equity: Decimal

    def __post_init__(self):
        self.guard = Guard(
            symbols=[self.symbol],
            max_position={self.symbol: self.limit},
            max_order_value={"USDT": 5_000},
            max_price_deviation="0.01",
            max_orders_per_minute=120,
        )

    def run(self, usdm):
        """`usdm` has this guard, and a journal. However the quoting ends, nothing stays open."""
        try:
            for _ in self.rounds(usdm):
                pass
        finally:
            self.guard.mode = "halted"
            usdm.flatten(self.symbol)

    def rounds(self, usdm):
        """Tend the quotes and yield, about once a second, until the account is in danger."""
        with (
            usdm.dead_mans_switch(self.symbol, seconds=15) as switch,
            usdm.live_account(self.symbol, risk=True, reader="market-maker") as account,
        ):
            while not self.has_margin_call(account):
                try:
                    equity = account.risk().equity
                    if equity is None or equity < self.least_equity:
                        break
                    self.settle_doubts(usdm)
                    may_quote = switch.is_armed and self.guard.mode == "active"
                    mark = usdm.premium_index(symbol=self.symbol).mark_price
                    for side in ("BUY", "SELL"):
                        self.tend(usdm, account, side, mark, may_quote)
                except BinanceError as error:  # out of sync, blocked or refused: try next round
                    log.warning("%s", error)
                    with suppress(BinanceError):
                        usdm.cancel_open_orders(self.symbol)
                yield
            log.warning("The account is in danger, so quoting stops")
            usdm.cancel_everything(self.symbol)  # while the switch still covers the quotes

    def has_margin_call(self, account):
        """Wait a second for news, and read all that there is."""
        timeout = 1
        with suppress(TimeoutError):
            while not isinstance(account.get(timeout), MarginCall):
                timeout = 0
            return True
        return False

    def settle_doubts(self, usdm):
        """An order in doubt, from this run or a killed one, may be a quote. Raises if one stays."""
        for unknown in usdm.unsettled():
            try:
                usdm.settle(unknown)
            except OutcomeUnknown as still:
                if not still.not_found:
                    raise
                usdm.release(still)
            except ApiError:
                pass  # it was refused

    def tend(self, usdm, account, side, mark, may_quote):
        sign = 1 if side == "BUY" else -1
        price = usdm.rules(self.symbol).round_price(mark * (1 - sign * DISTANCE))
        for quote in account.open_orders(self.symbol):
            if quote.side == side:
                if may_quote and abs(quote.price - price) < mark * DISTANCE / 2:
                    return
                try:
                    usdm.cancel_order(self.symbol, order_id=quote.order_id)
                except ApiError:
                    return  # it has probably filled, and the news is on its way
        # The position may be a moment old. The guard counts fills that it does not show yet.
        if may_quote and sign * account.position(self.symbol).quantity + self.size <= self.limit:
            usdm.new_order(
                self.symbol, side, "LIMIT", time_in_force="GTX", price=price, quantity=self.size
            )


if __name__ == "__main__":
    if len(sys.argv) != 5 or not os.getenv("BINANCE_BASE_URL"):
        sys.exit(__doc__)
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    maker = MarketMaker(sys.argv[1], *map(Decimal, sys.argv[2:]))
    with (
        suppress(KeyboardInterrupt),
        Usdm.from_env(guard=maker.guard, journal="file:market_maker.db") as client,
    ):
        maker.run(client)
