"""The CPU time that a guard adds to an order.

Run it alone: python -m benchmarks.guard. Each client has a live account on the simulator, with a
position and some open orders. The measured orders get a ready-made reply in place of the network,
whose noise is far larger than the guard's cost.
"""

from __future__ import annotations

import itertools
import json
import time
from collections.abc import Callable
from contextlib import ExitStack
from statistics import median

from benchmarks.units import duration
from binancekit import Guard, Usdm
from binancekit.client import context_of
from binancekit.core.drivers import Driver
from binancekit.core.effects import Call, Response
from binancekit_sim import Simulator

ROUNDS, CALLS, OPEN_ORDERS = 41, 100, 4
SYMBOL = "BTCUSDT"


def every_rule() -> Guard:
    return Guard(
        max_order_value={"USDT": 5_000},
        max_position={SYMBOL: 1},
        max_price_deviation="0.05",
        max_orders_per_minute=1_000_000,
        symbols=[SYMBOL],
        check=lambda _: None,
    )


def placing(usdm: Usdm) -> Callable[[], object]:
    """Orders that expire unfilled, so that the account stays as it is."""
    context, ids = context_of(usdm), itertools.count(10**9)
    engine, operation = context.engine, context.engine.operations["new_order"]
    price = round(usdm.ticker_price(SYMBOL).price) - 1000
    terms = {"quantity": "0.01", "price": str(price)}
    real = usdm.raw.new_order(SYMBOL, "BUY", "LIMIT", time_in_force="IOC", extra=terms)
    reply = json.dumps(json.loads(real.body) | {"orderId": "ID", "status": "EXPIRED"}).encode()
    arguments = {"symbol": SYMBOL, "side": "BUY", "type": "LIMIT", "timeInForce": "IOC"} | terms

    def send(call: Call) -> Response:
        if call.operation is not operation:
            return context.send(call)
        return Response(200, {}, reply.replace(b'"ID"', b"%d" % next(ids)))

    engine.order_watchers = []  # no event follows these orders, and the stream would be doubted
    driver = Driver(send, context.clock)
    return lambda: driver.run(engine.flow(engine.prepare(operation, arguments)))


def measure(works: list[Callable[[], object]]) -> list[list[float]]:
    """Seconds of CPU per call, in each round. The works take turns."""
    rounds = []
    for _ in range(ROUNDS):
        rounds.append(took := [])
        for work in works:
            began = time.thread_time()
            for _ in range(CALLS):
                work()
            took.append((time.thread_time() - began) / CALLS)
    return rounds


def main() -> None:
    with ExitStack() as stack:
        sim = stack.enter_context(Simulator(tick=None))
        for bucket in ("futures-orders-10s", "futures-orders-1m"):
            sim.set_limit(bucket, 10**9)
        clients = [
            stack.enter_context(Usdm(sim.api_key, sim.secret, base_url=sim.url, guard=guard))
            for guard in (None, every_rule())
        ]
        clients[0].exchange_info()  # whose limits then never hold an order back
        price = round(clients[0].ticker_price(SYMBOL).price) - 1000
        clients[0].new_order(SYMBOL, "BUY", "MARKET", quantity="0.01")
        for _ in range(OPEN_ORDERS):
            clients[0].new_order(
                SYMBOL, "BUY", "LIMIT", quantity="0.01", price=price, time_in_force="GTC"
            )
        for client in clients:
            stack.enter_context(client.live_account(SYMBOL))
        rounds = measure([placing(client) for client in clients])
    plain = median(without for without, _ in rounds)
    added = median(guarded - without for without, guarded in rounds)
    print(f"a guard with every rule adds {duration(added)} to an order's {duration(plain)} of CPU")


if __name__ == "__main__":
    main()
