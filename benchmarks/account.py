"""How many events a second the live account takes, and whether open orders slow it down.

Run it alone: python -m benchmarks.account. An event's bytes are decoded, applied to the account,
queued as changes and taken off that queue. The socket is left out.
"""

from __future__ import annotations

import json
import time
from decimal import Decimal
from statistics import median

from benchmarks.units import duration
from binancekit.account.changes import ChangeQueue
from binancekit.account.machine import Machine
from binancekit.account.models import Fill
from binancekit.account.options import Timing
from binancekit.account.place import Place
from binancekit.account.sources import Sources, feeds_of
from binancekit.streams.events import catalog
from binancekit.support.registry import generated
from binancekit.wire.drift import without_client

ROUNDS, ORDERS_IN_A_ROUND, OPEN_ORDERS = 7, 2000, (1_000, 10_000)
EVENTS_IN_A_TICK = 1000
START = 1_760_000_000_000


def order_event(order_id: int, now: int, status: str, filled: int) -> bytes:
    """A USD-M order of two lots. Each event with a `filled` is a trade of one."""
    traded = bool(filled)
    order = {
        "s": "BTCUSDT",
        "c": f"bench-{order_id}",
        "S": "BUY",
        "o": "LIMIT",
        "f": "GTC",
        "q": "2",
        "p": "59000.1",
        "ap": "0",
        "sp": "0",
        "X": status,
        "i": order_id,
        "T": now,
        "x": "TRADE" if traded else status,
        "l": str(int(traded)),
        "z": str(filled),
        "L": "59000.1" if traded else "0",
        "t": order_id * 2 + filled if traded else 0,
        "N": "USDT",
        "n": "0.11" if traded else "0",
        "b": "0",
        "a": "0",
        "m": traded,
        "R": False,
        "wt": "CONTRACT_PRICE",
        "ot": "LIMIT",
        "ps": "BOTH",
        "cp": False,
        "rp": "0",
        "pP": False,
        "si": 0,
        "ss": 0,
        "V": "NONE",
        "pm": "NONE",
        "gtd": 0,
    }
    return json.dumps({"e": "ORDER_TRADE_UPDATE", "E": now, "T": now, "o": order}).encode()


def holdings_event(now: int, lots: int) -> bytes:
    wallet = str(10**6 - lots * Decimal("0.11"))
    balance = {"a": "USDT", "wb": wallet, "cw": wallet, "bc": "0"}
    position = {"s": "BTCUSDT", "pa": str(lots), "ep": "59000.1", "bep": "59000.2", "cr": "0"}
    position |= {"up": "0", "mt": "cross", "iw": "0", "ps": "BOTH"}
    account = {"m": "ORDER", "B": [balance], "P": [position]}
    return json.dumps({"e": "ACCOUNT_UPDATE", "E": now, "T": now, "a": account}).encode()


class StillClocks:
    def exchange(self) -> int:
        return START

    exchange_at_most = exchange

    def wall(self, exchange_time: int) -> float:
        return exchange_time / 1000


class Account:
    """The oldest order fills in two trades, and a new one takes its place, over and over."""

    def __init__(self, open_orders: int) -> None:
        self._queue = queue = ChangeQueue(10 * EVENTS_IN_A_TICK)
        operations = generated("usdm", "operations").OPERATIONS
        self._machine = Machine(
            Sources(feeds_of("usdm"), operations),
            Timing(),
            (),
            Place(START, START),
            StillClocks(),
            lambda change: queue.put(change, START),
        )
        self._machine.contents.has_baseline = True
        self._open, self._oldest = open_orders, 1
        self._take([order_event(n + 1, START, "NEW", 0) for n in range(open_orders)])

    def seconds_per_event(self) -> float:
        frames = []
        for n in range(self._oldest, self._oldest + ORDERS_IN_A_ROUND):
            for filled, status in ((1, "PARTIALLY_FILLED"), (2, "FILLED")):
                frames.append(holdings_event(START + n, 2 * n + filled))
                frames.append(order_event(n, START + n, status, filled))
            frames.append(order_event(n + self._open, START + n, "NEW", 0))
        self._oldest += ORDERS_IN_A_ROUND
        began = time.perf_counter()
        fills = self._take(frames)
        took = time.perf_counter() - began
        held = len(self._machine.contents.open_orders())
        if (fills, held) != (2 * ORDERS_IN_A_ROUND, self._open):
            raise SystemExit(f"the account gave {fills} fills, and holds {held} orders")
        return took / len(frames)

    def _take(self, frames: list[bytes]) -> int:
        machine, queue, fills = self._machine, self._queue, 0
        decode, tolerance = catalog("usdm").decode, without_client(False)
        for first in range(0, len(frames), EVENTS_IN_A_TICK):
            now = time.monotonic()
            for frame in frames[first : first + EVENTS_IN_A_TICK]:
                machine.on_event(decode(frame, tolerance), now)
            machine.advance(now, 0)
            while queue.refill():
                while queue.batch:
                    fills += type(queue.batch.popleft()) is Fill
        return fills


def main() -> None:
    accounts = [Account(size) for size in OPEN_ORDERS]
    # They take turns, so that a busy moment falls on both.
    rounds = [[account.seconds_per_event() for account in accounts] for _ in range(ROUNDS)]
    few, many = map(median, zip(*rounds, strict=True))
    for size, seconds in zip(OPEN_ORDERS, (few, many), strict=True):
        print(
            f"a live account with {size:,} open orders takes {1 / seconds:,.0f} events a second "
            f"({duration(seconds)} each)"
        )
    print(f"ten times the open orders cost {many / few:.2f} times as much for each event")


if __name__ == "__main__":
    main()
