import uuid

import pytest

from binancekit.streams import pacing
from tests.background import clients
from tests.book.venue import Venue, VirtualVenue
from tests.virtual_sim import clock, reaching, real_time, sim, simulated_time, virtual  # noqa: F401


@pytest.fixture
def venue(virtual):  # noqa: F811
    running = VirtualVenue() if virtual else Venue()
    yield running
    running.stop()


@pytest.fixture(params=["blocking", "async"])
def client_at(request, virtual, monkeypatch):  # noqa: F811
    """Builds clients, and checks afterwards that they left no thread or task."""
    monkeypatch.setattr(pacing, "_connect_pacers", {})
    with clients(request.param) as make:

        def build(server, name="Spot", **options):
            return make(name, options | reaching(server) | {"limits": f"memory:{uuid.uuid4()}"})

        yield build
