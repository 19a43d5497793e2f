import uuid

import pytest

from binancekit import Options
from binancekit_sim import Simulator
from tests.options.terms import LONG, START


@pytest.fixture
def sim():
    with Simulator(tick=None, start_time=START) as simulator:
        simulator.set_price(LONG, 2000, "options")
        yield simulator


@pytest.fixture
def options(connect):
    return connect("Options")


@pytest.fixture
def blocking(sim, clock):
    keys, budget = (sim.api_key, sim.secret), f"memory:{uuid.uuid4()}"
    with Options(*keys, base_url=sim.url, clock=clock, strict=True, limits=budget) as client:
        yield client
