"""Keep a table of open orders from account events, and bring it up to date after each Gap.

Run it with BINANCE_API_KEY and BINANCE_SECRET set; BINANCE_BASE_URL points it at a simulator.
It only reads, and stops after the number of seconds given as its argument.
"""

import sys
import time

from binancekit import Gap, Spot
from binancekit.spot import ExecutionReportEvent, Order

OPEN = ("PENDING_NEW", "NEW", "PARTIALLY_FILLED")


class Orders:
    """The latest known state of each order, by symbol and id."""

    def __init__(self, spot: Spot) -> None:
        self._spot = spot
        self._known: dict[tuple[str, int], Order | ExecutionReportEvent] = {}

    @property
    def open(self) -> set[tuple[str, int]]:
        return {key for key, order in self._known.items() if order.status in OPEN}

    def update(self, order: Order | ExecutionReportEvent) -> None:
        # Events queue up during a resync, so one may be older than what REST has just shown.
        key = order.symbol, order.order_id
        known = self._known.get(key)
        if known is None or progress(order) > progress(known):
            self._known[key] = order
            print(*key, order.status, f"filled {order.executed_qty} of {order.orig_qty}")

    def resync(self) -> None:
        """An order that both began and ended inside a Gap shows only in `all_orders(symbol)`."""
        still_open = self._spot.open_orders()
        for order in still_open:
            self.update(order)
        for symbol, order_id in self.open - {(o.symbol, o.order_id) for o in still_open}:
            self.update(self._spot.get_order(symbol, order_id=order_id))


def progress(order: Order | ExecutionReportEvent) -> tuple[object, ...]:
    changed_at = order.update_time if isinstance(order, Order) else order.transact_time
    return order.status not in OPEN, order.executed_qty, changed_at


def main(seconds: float) -> None:
    end = time.monotonic() + seconds
    with Spot.from_env() as spot, spot.user_events() as events:
        orders = Orders(spot)
        orders.resync()  # after subscribing, so that nothing falls between the two
        while (left := end - time.monotonic()) > 0:
            try:
                event = events.get(timeout=left)
            except TimeoutError:
                break
            if isinstance(event, ExecutionReportEvent):
                orders.update(event)
            elif isinstance(event, Gap):
                print("gap:", event.detail)
                if not event.ongoing:
                    orders.resync()
        print(len(orders.open), "open")


if __name__ == "__main__":
    main(float(sys.argv[1]) if len(sys.argv) > 1 else 2.0)
