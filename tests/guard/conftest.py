import pytest

from tests.virtual_sim import clock, real_time, sim, simulated_time, virtual  # noqa: F401


@pytest.fixture(autouse=True)
def on_simulated_time(simulated_time):  # noqa: F811
    pass
