"""schemathesis against the gateway: every operation at full size, and else one of each kind."""

import re

import pytest
from schemathesis import GenerationMode

from tests.contract.catalog import ENDPOINTS, FULL_SIZE
from tests.contract.conformance import check_operation, is_refusal
from tests.contract.conftest import QUICK
from tests.contract.host import Host
from tests.contract.scene import Scene
from tests.contract.values import draw
from tests.gateway.rig import on_a_thread

pytestmark = pytest.mark.slow


def _is_stricter_on_purpose(response):
    message = response.json()["msg"]
    # The exchange documents three decimals at most, which neither schema nor simulator enforces.
    if "recvWindow" in message and re.search(r"recvWindow=[0-9]+\.[0-9]{4}", response.request.url):
        return True
    return "is not a field of" in message  # no item of a batch is sent unless all of it is checked


class Gateway(Host):
    """A refusal keeps to the contract too, so each of the gateway's own is put to the exchange."""

    def __init__(self, url, exchange, clock):
        super().__init__(url, exchange.credentials, now=clock.time)
        self._exchange, self._clock = exchange, clock

    def send(self, endpoint, case):
        response = super().send(endpoint, case)
        if response.status_code == 429:  # unlike this simulator, the gateway keeps to the limits
            self._clock.sleep(int(response.headers["retry-after"][0]))
            response = super().send(endpoint, case)
        if b'"msg":"binancekit: ' in response.content and not _is_stricter_on_purpose(response):
            assert is_refusal(self._exchange.send(endpoint, case)), (
                f"only the gateway refuses {endpoint} with {case.query}: {response.text}"
            )
        return response


class BehindGateway(Scene):
    def open_host(self):
        exchange = super().open_host()
        self.callback(exchange.close)
        gateway = self.enter_context(on_a_thread(self.sim, clock=self.clock))
        return Gateway(gateway.url, exchange, self.clock)


@pytest.fixture(scope="module")
def scene_type():
    return BehindGateway


@pytest.mark.parametrize("endpoint", [e for e in ENDPOINTS if FULL_SIZE or e in QUICK], ids=str)
def test_operation_keeps_its_contract(scene, endpoint, count):
    assert isinstance(scene, BehindGateway)
    check_operation(scene, endpoint, count)
    for case in draw(endpoint.operation.as_strategy(GenerationMode.POSITIVE), 2 * count):
        scene.host.check(endpoint, case)
