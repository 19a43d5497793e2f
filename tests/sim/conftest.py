import pytest

from tests.sim.trader import Trader, open_exchange
from tests.sim.wire import Wire


@pytest.fixture
def wire(sim):
    caller = Wire(sim)
    with caller.http:
        yield caller


@pytest.fixture
def alice():
    return Trader(open_exchange(), "alice")


@pytest.fixture
def bob(alice):
    return Trader(alice.exchange, "bob")
