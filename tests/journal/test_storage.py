"""What a journal holds, when it is written, for how long, and what it costs those without one."""

import sys

import httpx
import pytest
import redis

from binancekit import ApiError, JournalError, OutcomeUnknown, Spot
from binancekit.journal.store import RETENTION_SECONDS
from tests.journal.test_failures import execute
from tests.journal.test_keys import buy, leave_in_doubt
from tests.support import Scripted, keys_for, run


def test_the_entry_holds_the_signed_timestamp_before_the_request_leaves(path):
    seen = []

    def exchange(request):
        with Spot("key", "secret", journal=f"file:{path}", transport=Scripted({})) as other:
            [entry] = other.unsettled()
        signed = httpx.QueryParams(request.content.decode()).merge(request.url.params)
        assert (entry.client_order_id, entry.sent_at) == (
            signed["newClientOrderId"],
            int(signed["timestamp"]),
        )
        seen.append(entry)
        return httpx.Response(400, json={"code": -1021, "msg": "Too late."})

    options = {"journal": f"file:{path}", "transport": Scripted(exchange)}
    with Spot("key", "secret", **options) as spot, pytest.raises(ApiError):
        buy(spot, None)
    assert len(seen) == 2
    assert execute(path, "SELECT * FROM entries") == []


def test_no_secret_is_stored(sim, path, on_file):
    usdm = on_file("Usdm")
    token = usdm.new_listen_key(idempotency_key="token").listen_key
    with pytest.raises(JournalError, match=r"has taken effect.*held a secret"):
        usdm.new_listen_key(idempotency_key="token")
    spot = on_file(reconcile_timeout=0)
    buy(spot, "placed")
    leave_in_doubt(sim, spot, "reset_after")
    sim.inject("reset_before", on="POST /api/v3/order")
    with pytest.raises(OutcomeUnknown):
        params = {"symbol": "BTCUSDT", "subAccountApiKey": "hush", "memo": f"is {sim.secret}"}
        spot.request("POST", "/api/v3/order", params, signed=True)
    assert len(spot.unsettled()) == 2
    stored = b"".join(file.read_bytes() for file in path.parent.iterdir())
    assert b"BTCUSDT" in stored
    for secret in (sim.api_key, sim.secret, token, "hush", "signature"):
        assert secret.encode() not in stored
    assert {file.stat().st_mode & 0o777 for file in path.parent.iterdir()} == {0o600}


def test_a_file_forgets_settled_keys_and_never_a_doubt(sim, path, on_file, clock):
    spot = on_file(reconcile_timeout=0)
    buy(spot, "old")
    leave_in_doubt(sim, spot, "reset_before", "lost")
    clock.sleep(RETENTION_SECONDS - 60)
    buy(spot, "recent")
    names = "SELECT substr(name, 5) FROM entries ORDER BY name"
    assert execute(path, names) == [("lost",), ("old",), ("recent",)]
    clock.sleep(120)
    buy(spot, "new")
    assert execute(path, names) == [("lost",), ("new",), ("recent",)]


def test_redis_forgets_settled_keys_and_never_a_doubt(sim, connect, redis_server, clock):
    with redis.Redis.from_url(redis_server.url, decode_responses=True) as store:

        def kept():
            return {key.rpartition(":")[2] for key in store.scan_iter("*:settled:*")}

        store.flushall()
        spot = connect(journal=redis_server.url, account_name="main", reconcile_timeout=0)
        buy(spot, "old")
        buy(spot, None)
        leave_in_doubt(sim, spot, "reset_before", "lost")
        clock.sleep(RETENTION_SECONDS - 60)
        buy(spot, "recent")
        assert kept() == {"old", "recent"}
        clock.sleep(120)
        buy(spot, "new")
        assert kept() == {"recent", "new"}
        assert not any(
            "key:old" in field
            for key in store.scan_iter("*:expiries")
            for field in store.hkeys(key)
        )
        assert {store.ttl(key) for key in store.scan_iter()} == {-1}  # its own clock drops nothing
    assert [unknown.idempotency_key for unknown in spot.unsettled()] == ["lost"]


FORK = """
import os, sys, warnings
from binancekit import Spot
from tests.support import LIMIT_BUY

def buy(key):
    return spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, idempotency_key=str(key))

warnings.simplefilter("ignore", DeprecationWarning)
spot = Spot.from_env(journal=sys.argv[1], account_name="forks")
first = buy("first")
children = []
while len(children) < 3 and (child := os.fork()):
    children.append(child)
orders = [buy(key) for key in range(10)]
assert buy("first") == first
if child:
    assert [os.waitpid(child, 0)[1] for child in children] == [0] * 3
    assert ([buy(key) for key in range(10)], spot.unsettled()) == (orders, [])
spot.close()
"""


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["file", "redis"])
def test_forked_children_share_the_keys(sim, path, request, kind):
    url = f"file:{path}" if kind == "file" else request.getfixturevalue("redis_server").url
    run(sys.executable, "-c", FORK, url, **keys_for(sim))
    assert len(sim.orders()) == 11


def test_a_client_with_no_journal_imports_none_of_it(sim):
    program = (
        "import sys; from binancekit import Spot;"
        "Spot.from_env().new_order('BTCUSDT', 'BUY', 'MARKET', quantity='0.01');"
        "print(*sys.modules)"
    )
    modules = run(sys.executable, "-c", program, **keys_for(sim)).split()
    assert not {"binancekit.journal", "sqlite3", "redis", "concurrent.futures"} & {*modules}


def test_a_gift_card_in_doubt_cannot_be_redeemed_from_the_journal(sim, path, on_file):
    cards = on_file("GiftCard")
    sim.inject("reset_before", on="POST /sapi/v1/giftcard/redeemCode")
    with pytest.raises(OutcomeUnknown):
        cards.redeem_card("UNSPENTCARD00042", idempotency_key="gift")
    assert [unknown.params["code"] for unknown in cards.unsettled()] == ["***"]
    assert b"UNSPENTCARD" not in b"".join(file.read_bytes() for file in path.parent.iterdir())
