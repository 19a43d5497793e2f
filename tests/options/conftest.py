import pytest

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
