import uuid

import pytest

from binancekit.streams import pacing
from tests.background import clients
from tests.book.venue import Venue
from tests.ws_api.harness import stall  # noqa: F401


@pytest.fixture
def venue():
    running = Venue()
    yield running
    running.stop()


@pytest.fixture(params=["blocking", "async"])
def client_at(request, monkeypatch):
    """Builds clients, and checks afterwards that they left no thread or task."""
    monkeypatch.setattr(pacing, "_connect_pacers", {})
    with clients(request.param) as make:

        def build(url, name="Spot", **options):
            return make(name, options | {"base_url": url, "limits": f"memory:{uuid.uuid4()}"})

        yield build
