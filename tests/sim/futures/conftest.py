import pytest

from tests.sim.futures.trader import PRODUCTS, Trader, exchange


@pytest.fixture(params=PRODUCTS)
def trader(request):
    with exchange() as (sim, wire):
        yield Trader(sim, wire, request.param)


@pytest.fixture
def usdm():
    with exchange() as (sim, wire):
        yield Trader(sim, wire, "usdm")


@pytest.fixture
def coinm(usdm):
    return Trader(usdm.sim, usdm.wire, "coinm")
