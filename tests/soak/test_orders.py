"""Orders under faults, held against the simulator's own ledger."""

import random
from collections import Counter
from decimal import Decimal

import pytest

from binancekit import BinanceError, OutcomeUnknown
from binancekit_sim import Simulator

PATHS = {"Spot": "/api/v3/order", "Usdm": "/fapi/v1/order"}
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


@pytest.fixture
def sim():
    with Simulator(tick=None, limits=False) as simulator:
        yield simulator


def spoil(sim, product, dice):
    """Arm one fault for the next order, and return that order's time-out."""
    fault, options = dice.choice(FAULTS)
    if fault == "clock jump":
        sim.step_clock(dice.choice([-8, 8]))
        return None
    sim.inject(fault, on=f"POST {PATHS[product]}", **options)
    if dice.random() < 0.5:
        sim.inject("lag", times=dice.randint(1, 3))
    return 0.02 if fault.startswith("hang") else None


@pytest.mark.timeout(600)
@pytest.mark.parametrize("orders", [200, pytest.param(10_000, marks=pytest.mark.slow)])
def test_no_duplicate_and_no_false_failure(sim, connect, orders):
    dice = random.Random(7)
    clients = {name: connect(name, reconcile_timeout=3, max_order_wait=60) for name in PATHS}
    told = {}
    for number in range(orders):
        product = dice.choice(list(PATHS))
        # The price names the order in the ledger, whatever id the client gave it.
        price = Decimal(55_000) + Decimal(number) / 10
        timeout = spoil(sim, product, dice) if dice.random() < 0.2 else None
        try:
            order = clients[product].new_order(
                "BTCUSDT",
                "BUY",
                "LIMIT",
                time_in_force=dice.choice(["GTC", "IOC"]),
                price=price,
                quantity="0.002",
                new_client_order_id=dice.choice([None, f"mine-{number}"]),
                timeout=timeout,
            )
            assert order.price == price
            told[price] = "recovered" if order.recovered else "placed"
        except OutcomeUnknown:
            told[price] = "unknown"
        except BinanceError:
            told[price] = "failed"
        sim.clear_faults()
    ledger = Counter(Decimal(row["price"]) for name in PATHS for row in sim.orders(name.lower()))
    outcomes = Counter((outcome, ledger[price]) for price, outcome in told.items())
    print(f"(what the client said, times booked): {dict(outcomes)}")
    # A clock that has jumped back can make a booked order look older than its call.
    assert outcomes.pop(("unknown", 1), 0) <= orders // 200
    assert set(outcomes) == {("placed", 1), ("recovered", 1), ("unknown", 0), ("failed", 0)}
