"""Other people's clients, changed only in their URLs, trade with and without the gateway."""

import json
from decimal import Decimal

import httpx
import pytest

from tests.roads import ROADS, through_the_gateway
from tests.support import ROOT, run

PEERS = "python-binance", "ccxt", "official-sdk"
PREFIXES = {"spot": "/api/v3", "usdm": "/fapi/v1"}

pytestmark = pytest.mark.slow


def tour(peer, product, sim, road, script=None):
    """What the peer saw, as its script under peers/ reports it."""
    python = ROOT / ".envs" / peer / "bin" / "python"
    if not python.exists():
        pytest.skip(f"{peer} is not installed in .envs; `make test-slow` installs it")
    script = ROOT / "peers" / (script or f"tour_{peer.replace('-', '_')}.py")
    arguments = road.url, product, road.api_key, road.secret, sim.url
    return json.loads(run(python, script, *arguments, timeout=120))


def numbers(row, *keys):
    return [Decimal(str(row[key])) for key in keys]


@pytest.mark.parametrize("way", ROADS)
@pytest.mark.parametrize("product", PREFIXES)
@pytest.mark.parametrize("peer", PEERS)
def test_a_peer_trades_and_streams(peer, product, way, sim):
    def get(path, **params):
        url = f"{sim.url}{PREFIXES[product]}/{path}"
        return httpx.get(url, params=params, trust_env=False).raise_for_status().json()

    with ROADS[way](sim) as road:
        seen = tour(peer, product, sim, road)
    assert seen["complaints"] == ""
    assert [(r.method, r.path, r.status) for r in sim.requests if r.status not in (101, 200)] == []
    assert sorted(seen["symbols"]) == sorted(s["symbol"] for s in get("exchangeInfo")["symbols"])

    booked = {order["orderId"]: order for order in sim.orders(product)}
    assert [order["status"] for order in seen["orders"]] == ["NEW", "NEW", "CANCELED", "CANCELED"]
    for order in seen["orders"]:
        kept = booked[order["orderId"]]
        assert kept["status"] == "CANCELED"
        assert numbers(order, "price", "origQty") == numbers(kept, "price", "origQty")
        assert numbers(kept, "price", "origQty") == [59000, Decimal("0.01")]

    event = seen["trade"]
    if event["e"] == "aggTrade":
        (trade,) = get("aggTrades", symbol="BTCUSDT", fromId=event["a"], limit=1)
        assert numbers(event, "p", "q", "T") == numbers(trade, "p", "q", "T")
    else:
        trades = {trade["id"]: trade for trade in get("trades", symbol="BTCUSDT", limit=1000)}
        assert numbers(event, "p", "q", "T") == numbers(trades[event["t"]], "price", "qty", "time")

    filled = booked[seen["fill"]["i"]]
    assert filled["status"] == "FILLED"
    assert numbers(seen["fill"], "z") == numbers(filled, "executedQty") == [Decimal("0.01")]

    if peer == "ccxt":
        assert len(set(seen["book"]["updates"])) > 5
        # One snapshot, so the rest came from diffs.
        snapshots = [r for r in sim.requests if r.path.endswith("/depth")]
        assert ["limit=1000" in r.query for r in snapshots] == [True, False]
        depth = get("depth", symbol="BTCUSDT", limit=1000)
        for side in ("bids", "asks"):
            assert depth[side]
            assert [numbers(level, 0, 1) for level in seen["book"][side]] == [
                numbers(level, 0, 1) for level in depth[side]
            ]


def test_ccxt_with_the_guides_urls_buys_once_though_each_reply_is_lost(sim):
    prefixes = PREFIXES | {"coinm": "/dapi/v1"}
    for prefix in prefixes.values():
        sim.inject("reset_after", on=f"POST {prefix}/order")
    with through_the_gateway(sim) as gateway:
        seen = tour("ccxt", ",".join(prefixes), sim, gateway, "ccxt_behind_gateway.py")
    assert [each.status for each in sim.requests if each.method == "POST"] == [None] * 3
    for product in prefixes:
        (order,) = sim.orders(product)
        assert seen[product] == [order["orderId"], "closed", True]
