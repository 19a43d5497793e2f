"""Orders under faults, held against the simulator's own ledger. `make soak` runs the full size."""

import contextlib
import os
import random
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal

import pytest

from binancekit import BinanceError, OutcomeUnknown
from binancekit_sim import Simulator
from tests.network import Nginx, Relay
from tests.support import FakeClock

FULL_SIZE = bool(os.environ.get("BINANCEKIT_SOAK"))
ROUND = 500  # orders on one simulator


@dataclass(frozen=True)
class Route:
    """One way to place a buy that does not fill."""

    client: str
    path: str
    method: str = "new_order"
    symbol: str = "BTCUSDT"
    quantity: str = "0.002"
    lowest_price: int = 55_000
    tick: str = "0.1"
    market_price: int | None = None
    client_id: str = "new_client_order_id"
    patience: int | None = None
    books: str | None = None  # the simulator's product, if it is not the client's
    trigger: str | None = None  # for a stop, the parameter that takes its trigger price


# One product ends its searches by the default rules, and the other at a time that is set.
USUAL = [Route("Spot", "/api/v3/order"), Route("Usdm", "/fapi/v1/order", patience=8)]
OTHERS = {
    "options": [
        Route(
            "Options",
            "/eapi/v1/order",
            symbol="BTC-301227-60000-C",
            quantity="0.01",
            lowest_price=5,
            tick="5",
            market_price=10_000,
            client_id="client_order_id",
        )
    ],
    "portfolio": [
        Route("Portfolio", "/papi/v1/um/order", "new_um_order", books="usdm"),
        Route("Portfolio", "/papi/v1/cm/order", "new_cm_order", "BTCUSD_PERP", "1", books="coinm"),
        Route("Portfolio", "/papi/v1/margin/order", "new_margin_order", books="margin"),
        Route(
            "Portfolio", "/papi/v1/um/algo/order", "new_um_algo_order",
            client_id="client_algo_id", books="usdm", trigger="trigger_price",
        ),
        Route(
            "Portfolio", "/papi/v1/cm/conditional/order", "new_cm_conditional_order", "BTCUSD_PERP",
            "1", client_id="new_client_strategy_id", books="coinm", trigger="stop_price",
        ),
    ],
}  # fmt: skip
FAULTS = [
    ("reset_before", {}),
    ("reset_after", {}),
    ("hang_before", {}),
    ("hang_after", {}),
    ("garble_after", {}),
    ("error_before", {"status": 502, "body": "<html>Bad Gateway</html>"}),
    ("error_after", {"status": 500, "body": ""}),
    ("error_before", {"status": 400, "code": -1007}),
    ("error_after", {"status": 408, "code": -1007}),
    ("rate_limit", {"retry_after": 0.5}),
    ("clock jump", {}),
]
# What the client said, and how often the order was booked.
EXPECTED = {("placed", 1), ("recovered", 1), ("not found", 0), ("failed", 0)}
RARE = {
    # After the exchange's clock has jumped back, a search may end before the order's window does.
    ("unknown", 0),
    # A hang's short time-out bounds the look-ups too, and on a busy machine they may all miss it.
    ("settled", 1),
}


class Round:
    def __init__(self, sim, url, build, seed, routes):
        self.sim, self.dice, self.routes = sim, random.Random(seed), routes
        self.hang = 0.02 if url == sim.url else 0.1
        options = {"api_key": sim.api_key, "secret": sim.secret, "base_url": url}
        options |= {"clock": FakeClock(sim.step_clock), "limits": f"memory:{os.urandom(8).hex()}"}
        options |= {"recv_window": 2000, "max_order_wait": 60}
        self.clients = {
            name: build(name, reconcile_timeout=seconds, **options)
            for name, seconds in {route.client: route.patience for route in routes}.items()
        }
        for route in routes:
            if route.market_price:
                sim.set_price(route.symbol, route.market_price, route.client.lower())

    def run(self, orders, disturb):
        told = {}
        for number in range(orders):
            # The price names the order in the ledger, whatever id the client gave it.
            route = self.dice.choice(self.routes)
            price = route.lowest_price + number * Decimal(route.tick)
            told[price] = self.place(route, price)
            self.sim.clear_faults()
            if number % 100 == 50:
                disturb()
        for client in self.clients.values():
            client.close()
        rows = []
        for product in {route.books or route.client.lower() for route in self.routes}:
            rows += self.sim.orders(product) + self.sim.account_state(product)["openAlgoOrders"]
        ledger = Counter(Decimal(row["price"]) for row in rows)
        return Counter((outcome, ledger[price]) for price, outcome in told.items())

    def place(self, route, price):
        client, dice = self.clients[route.client], self.dice
        timeout = self.spoil(route) if dice.random() < 0.2 else None
        try:
            order = getattr(client, route.method)(
                route.symbol,
                "BUY",
                "STOP" if route.trigger else "LIMIT",
                time_in_force=dice.choice(["GTC", "IOC"]),
                price=price,
                quantity=route.quantity,
                timeout=timeout,
                **{route.trigger: 70_000} if route.trigger else {},
                **{route.client_id: dice.choice([None, f"mine-{price * 10:.0f}"])},
            )
        except OutcomeUnknown as unknown:
            if timeout and not unknown.not_found:
                return settle(client, unknown)
            return doubt(unknown)
        except BinanceError:
            return "failed"
        assert order.price == price
        return "recovered" if order.recovered else "placed"

    def spoil(self, route):
        """Arm one fault for the next order, and return that order's time-out."""
        fault, options = self.dice.choice(FAULTS)
        if fault == "clock jump":
            self.sim.step_clock(self.dice.choice([-8, -0.5, 0.5, 8]))
            return None
        self.sim.inject(fault, on=f"POST {route.path}", **options)
        if self.dice.random() < 0.5:
            self.sim.inject("lag", times=self.dice.randint(1, 3))
        return self.hang if fault.startswith("hang") else None


def doubt(unknown):
    return "not found" if unknown.not_found else "unknown"


def settle(client, unknown):
    try:
        client.settle(unknown)
    except OutcomeUnknown as still:
        return doubt(still)
    return "settled"


def soak(build, orders, through_tls, seed, routes=USUAL):
    outcomes = Counter()
    for done in range(0, orders, ROUND):
        with contextlib.ExitStack() as stack:
            sim = stack.enter_context(Simulator(tick=None, limits=False))
            url, disturb = sim.url, lambda: None
            if through_tls:
                nginx = stack.enter_context(Nginx(sim.url))
                url, disturb = stack.enter_context(Relay(nginx.url, delay=0.001)).url, nginx.reload
            round = Round(sim, url, build, seed + done, routes)
            outcomes += round.run(min(ROUND, orders - done), disturb)
    print(f"\n{orders} orders (what the client said, times booked): {dict(outcomes)}")
    assert set(outcomes) - RARE == EXPECTED


def test_no_duplicate_and_no_false_failure(build):
    soak(build, 200, through_tls=False, seed=7)


# Each size is run twice, by a blocking and by an async client.
@pytest.mark.slow
@pytest.mark.timeout(3600)
@pytest.mark.parametrize(
    ("through_tls", "small", "full"),
    [(False, 2000, 45_000), (True, 300, 5000)],
    ids=["plain", "tls"],
)
def test_the_same_at_length(request, build, through_tls, small, full):
    seed = sum(request.node.name.encode()) * 100_000
    soak(build, full if FULL_SIZE else small, through_tls, seed)


@pytest.mark.slow
@pytest.mark.timeout(3600)
@pytest.mark.parametrize("product", OTHERS)
def test_the_same_on_other_products(request, build, product):
    seed = sum(request.node.name.encode()) * 100_000
    soak(build, 10_000 if FULL_SIZE else 500, False, seed, OTHERS[product])
