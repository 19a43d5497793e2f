"""Our clients under other people's mocks and transports."""

import gzip
import sys

import httpx
import pytest
import respx
import vcr

from binancekit import AsyncSpot, Spot
from binancekit_sim import Simulator
from tests.support import LIMIT_BUY, sent

ACK = {
    "symbol": "BTCUSDT",
    "orderId": 7,
    "orderListId": -1,
    "clientOrderId": "a",
    "transactTime": 1,
}


@pytest.fixture
def sim():
    with Simulator(tick=None) as simulator:
        yield simulator


@pytest.fixture
def buy(sim, build):
    def buy(**options):
        spot = build(api_key=sim.api_key, secret=sim.secret, base_url=sim.url, **options)
        return spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, new_order_resp_type="ACK")

    return buy


@pytest.mark.parametrize("using", ["httpcore", "httpx"])
def test_respx_sees_the_order(sim, buy, using):
    with respx.mock(using=using) as mock:
        mock.post(path="/api/v3/order").respond(json=ACK)
        assert (buy().order_id, sim.requests) == (7, [])
    assert buy().order_id == sim.orders()[0]["orderId"]


def test_a_mock_in_the_manner_of_pytest_httpx_sees_the_order(sim, buy, monkeypatch):
    """That plugin pins an older httpx than ours, so this replaces the two methods that it does."""
    mock = httpx.MockTransport(lambda _: httpx.Response(200, json=ACK))
    monkeypatch.setitem(sys.modules, "pytest_httpx", pytest)
    monkeypatch.setattr(httpx.HTTPTransport, "handle_request", mock.handle_request)
    monkeypatch.setattr(httpx.AsyncHTTPTransport, "handle_async_request", mock.handle_async_request)
    assert (buy().order_id, sim.requests) == (7, [])


def test_vcrpy_replays_the_order(sim, buy, tmp_path):
    for _ in range(2):
        with vcr.use_cassette(str(tmp_path / "order.yaml"), match_on=["method", "path"]):
            assert buy().symbol == "BTCUSDT"
    assert len(sent(sim, "POST")) == 1


class Logging(httpx.BaseTransport, httpx.AsyncBaseTransport):
    """Reads each reply, which it has had compressed."""

    def handle_request(self, request):
        with httpx.HTTPTransport() as inner:
            plain = inner.handle_request(request).read()
        chunks = iter([gzip.compress(plain)])
        response = httpx.Response(200, headers={"Content-Encoding": "gzip"}, content=chunks)
        response.read()
        return response

    async def handle_async_request(self, request):
        return self.handle_request(request)


def test_a_transport_may_read_the_reply(sim, buy):
    assert not buy(transport=Logging()).recovered


@pytest.mark.parametrize(
    ("kind", "wrong"),
    [(Spot, httpx.Client), (Spot, httpx.AsyncHTTPTransport), (AsyncSpot, httpx.HTTPTransport)],
)
def test_what_is_no_transport_of_this_kind_is_refused_at_once(kind, wrong):
    with pytest.raises(TypeError, match=f"httpx transport with .*not {wrong.__name__}"):
        kind(transport=wrong())
