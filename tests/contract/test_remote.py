"""`make contract BASE_URL=...`: the read-only operations, against that host."""

import contextlib

import pytest

from binancekit.config.credentials import Credentials
from binancekit.config.variables import options_from_env
from tests.contract.catalog import DOCUMENTS
from tests.contract.remote import READS, URL, RemoteHost
from tests.contract.scene import example_queries

pytestmark = pytest.mark.timeout(0)  # a costly read is followed by a long pause
BAD_CREDENTIALS = (-1021, -1022, -2008, -2014, -2015)


@pytest.fixture(scope="module")
def host(request):
    if hasattr(request.config, "workerinput"):
        pytest.fail("run this without -n: parallel workers would not share one pace")
    options = options_from_env({"base_url": URL})
    keys = {name: options.get(name) for name in ("api_key", "secret", "private_key", "passphrase")}
    with contextlib.closing(RemoteHost(URL, Credentials(**keys), use_proxy=True)) as host:
        yield host


def test_host_serves_some_product(host):
    assert any(map(host.serves, DOCUMENTS)), f"{URL} serves none of {', '.join(DOCUMENTS)}"


@pytest.mark.parametrize("endpoint", READS, ids=str)
def test_read_keeps_its_contract(host, endpoint):
    if not host.may_call(endpoint):
        pytest.skip("needs BINANCE_API_KEY, and BINANCE_SECRET or BINANCE_PRIVATE_KEY")
    if not host.serves(endpoint.product):
        pytest.skip(f"the host does not serve {endpoint.product}")
    for query in example_queries(endpoint)[:4]:
        response = host.call(endpoint, query)
        if response.status_code == 200:
            return
        assert response.json()["code"] not in BAD_CREDENTIALS, response.text
    # The account need not have the example's order, nor the host its symbol.
    assert response.status_code == 400, response.text
    pytest.skip(f"{endpoint} refused the spec's example: {response.text}")
