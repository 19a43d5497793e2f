from tests.virtual_sim import clock, real_time, sim, simulated_time, virtual  # noqa: F401
from tests.ws_api.harness import client  # noqa: F401
