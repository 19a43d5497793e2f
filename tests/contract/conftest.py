import contextlib
import functools
import gc
from pathlib import Path

import pytest

from binancekit_sim.gateway.calls import HANDLERS
from tests.contract.catalog import ENDPOINTS, FULL_SIZE
from tests.contract.remote import URL
from tests.contract.scene import Scene

HERE = Path(__file__).parent


def kind_of(endpoint):
    encodings = frozenset(parameter.encoding for parameter in endpoint.parameters.values())
    return endpoint.product, endpoint.method, endpoint.signed, encodings - {None}


# The first operation of each kind is a quick test, so `make test` hardly grows with the spec.
QUICK = set({kind_of(endpoint): endpoint for endpoint in reversed(ENDPOINTS)}.values())


@pytest.hookimpl(tryfirst=True)  # The marks must be in place before `-m` reads them.
def pytest_collection_modifyitems(config, items):
    """test_remote.py runs when a host is given, and the rest of this directory when none is."""

    def wanted(item):
        return HERE not in item.path.parents or (item.path.name == "test_remote.py") == bool(URL)

    config.hook.pytest_deselected(items=[item for item in items if not wanted(item)])
    items[:] = filter(wanted, items)
    for item in items:
        if HERE in item.path.parents and not URL and hasattr(item, "callspec"):
            endpoint = item.callspec.params.get("endpoint")
            if endpoint and endpoint not in QUICK:
                item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="module", autouse=True)
def rare_collections():
    """The specs make a large heap, which the garbage collector would walk again and again."""
    usual = gc.get_threshold()
    gc.set_threshold(50_000, *usual[1:])
    yield
    gc.set_threshold(*usual)


@pytest.fixture(scope="module")
def scene_type():
    return Scene


@pytest.fixture(scope="session")
def traded_scenes():
    """By type and product, a scene that has been traded on."""
    with contextlib.ExitStack() as stack:

        @functools.cache
        def traded_scene(scene_type, product):
            scene = stack.enter_context(scene_type(product))
            scene.trade()
            return scene

        yield traded_scene


@pytest.fixture(scope="module")
def shared_scene(traded_scenes, scene_type):
    return functools.partial(traded_scenes, scene_type)


@pytest.fixture
def scene(endpoint, shared_scene, scene_type):
    """An operation that changes something gets a simulator to itself."""
    shared = shared_scene(endpoint.product)  # starting one registers the handlers
    modelled = (endpoint.product, endpoint.id) in HANDLERS
    if endpoint.definition["x-binance-repeat"] == "safe" or not modelled:
        yield shared
    else:
        with scene_type(endpoint.product) as scene:
            yield scene


@pytest.fixture
def count():
    """How many values to try for each parameter."""
    return 3 if FULL_SIZE else 1
