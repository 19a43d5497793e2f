"""What a new process loads to build a client."""

import sys

import pytest

from tests.support import run


@pytest.mark.slow
@pytest.mark.parametrize(("key", "loaded"), [("", False), ("'key', 'secret', ", True)])
def test_only_a_client_with_a_key_loads_the_look_ups_of_orders(key, loaded):
    build = f"from binancekit import Spot; Spot({key}base_url='http://127.0.0.1:9')"
    modules = run(sys.executable, "-c", f"{build}; import sys; print(*sys.modules)").split()
    assert ("binancekit.core.reconciler" in modules) == loaded
