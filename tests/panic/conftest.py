import inspect

import pytest

import binancekit
from tests.virtual import VirtualClock
from tests.virtual_sim import VirtualSimulator


@pytest.fixture
def clock():
    with VirtualClock() as virtual:
        yield virtual


@pytest.fixture
def sim(clock):
    with VirtualSimulator(clock) as simulator:
        yield simulator


@pytest.fixture
def run(clock):
    """The result of a blocking call, or of an async one."""
    return lambda result: clock.run(result) if inspect.isawaitable(result) else result


@pytest.fixture
def connect(sim, run):
    clients = []

    def build(name, **options):
        kind = getattr(binancekit, name)
        clients.append(kind(sim.api_key, sim.secret, **sim.network.options | options))
        return clients[-1]

    yield build
    for client in clients:
        run(client.close())


@pytest.fixture(params=["", "Async"], ids=["blocking", "async"])
def kind(request):
    return request.param
