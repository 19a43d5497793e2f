import uuid

import pytest

import binancekit
from binancekit import Guard
from tests.virtual import VirtualClock
from tests.virtual_sim import VirtualSimulator


@pytest.fixture
def clock():
    with VirtualClock() as virtual:
        yield virtual


@pytest.fixture
def sim(clock):
    with VirtualSimulator(clock) as simulator:
        for product in ("spot", "usdm"):
            simulator.set_price("BTCUSDT", 60_000, product)
        yield simulator


@pytest.fixture
def guarded(sim):
    """Builds a client by class name, with a guard of these rules."""
    clients, budget = [], f"memory:{uuid.uuid4()}"

    def build(name="Usdm", options=(), **rules):
        given = {"guard": Guard(**rules), "limits": budget, **sim.network.options, **dict(options)}
        clients.append(getattr(binancekit, name)(sim.api_key, sim.secret, **given))
        return clients[-1]

    yield build
    for client in clients:
        if not type(client).__name__.startswith("Async"):
            client.close()
