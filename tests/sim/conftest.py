import pytest

from binancekit_sim import Simulator
from tests.sim.wire import Wire


@pytest.fixture
def sim():
    with Simulator(tick=None) as simulator:
        yield simulator


@pytest.fixture
def wire(sim):
    caller = Wire(sim)
    with caller.http:
        yield caller
