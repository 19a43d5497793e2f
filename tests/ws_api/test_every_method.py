"""Each generated method makes a round trip through the simulator."""

import importlib

import pytest

from binancekit import ApiError
from generator.naming import python_name
from tests.contract.catalog import ENDPOINTS
from tests.contract.scene import Refused, Scene
from tests.contract.test_client import arguments
from tests.ws_api.harness import calls, keys

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

PRODUCTS = "spot", "usdm", "coinm"
REST = {(e.product, python_name(e.id)): e for e in ENDPOINTS}


def operations(product):
    return importlib.import_module(f"binancekit_api.{product}.ws_api").OPERATIONS


@pytest.fixture
def scene(product):
    with Scene(product) as scene:
        scene.trade()
        yield scene


@pytest.fixture
def sim(scene):
    return scene.sim


@pytest.fixture
def clock(scene):
    return scene.clock


@pytest.mark.parametrize("product", PRODUCTS)
def test_the_methods_that_rest_has_too(scene, client, product):
    def send(endpoint, values):
        try:
            return getattr(ws, name)(**arguments(endpoint, values))
        except ApiError as error:
            raise Refused(error) from None

    with client(product.title(), max_order_wait=86400).ws_api() as ws:
        for name, operation in operations(product).items():
            if (product, name) in REST:
                _, reply = scene.succeed(REST[product, name], send)
                assert calls(scene.sim, operation.path)[-1].status == 200
                assert not getattr(reply, "recovered", False), name


@pytest.mark.parametrize("product", PRODUCTS)
def test_the_methods_of_the_session(sim, client, product):
    exchange = client(product.title(), **keys(sim, "Ed25519"))
    with exchange.ws_api(logon=False) as ws:
        assert ws.logon().api_key == ws.session_status().api_key == "Ed25519-key"
        assert ws.logout().api_key is None
        if product == "spot":
            assert ws.session_subscriptions() == []
            ws.unsubscribe_user_data()
            with exchange.user_events(), client().user_events():
                pass
    answered = {request.path for request in sim.requests if request.status == 200}
    own = {op.path for name, op in operations(product).items() if (product, name) not in REST}
    assert own <= answered
