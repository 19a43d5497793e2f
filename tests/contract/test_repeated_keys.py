"""Every operation that changes state answers a repeated key from the journal."""

import uuid

import pytest

from binancekit import ApiError, JournalError
from binancekit.cli.options import client_class
from generator.naming import python_name
from tests.contract.catalog import ENDPOINTS
from tests.contract.scene import Refused
from tests.contract.test_client import arguments

CHANGING = [e for e in ENDPOINTS if e.definition["x-binance-repeat"] != "safe"]


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("endpoint", CHANGING, ids=str)
def test_a_repeated_key_returns_the_first_result(scene, endpoint, tmp_path):
    sim = scene.sim
    client = client_class(endpoint.product)(
        sim.api_key,
        sim.secret,
        base_url=sim.url,
        clock=scene.clock,
        limits=f"memory:{uuid.uuid4()}",
        journal=f"file:{tmp_path / 'bot.db'}",
        max_order_wait=86400,
    )

    def send_twice(endpoint, values):
        method = getattr(client.raw, python_name(endpoint.id))
        given = arguments(endpoint, values) | {"idempotency_key": uuid.uuid4().hex}
        try:
            first = method(**given)
        except ApiError as error:
            raise Refused(error) from None
        if isinstance(first.data, list) and any(isinstance(i, ApiError) for i in first.data):
            return first  # errors do not compare equal; tests/journal has batches with them
        sim.clear_requests()
        if "'***'" in repr(first.data):
            with pytest.raises(JournalError, match="held a secret"):
                method(**given)
        else:
            again = method(**given)
            assert (again.data, again.body) == (first.data, first.body)
        assert not sim.requests
        return first

    with client:
        scene.succeed(endpoint, send_twice)
