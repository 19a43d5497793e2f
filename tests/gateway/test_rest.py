import json
import socket
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import parse_qsl, urlencode

import pytest

from binancekit import Coinm, Spot, Usdm
from binancekit.gateway import bounds
from tests.gateway.rig import BOTS, ORDER, Bot, eventually, now, on_a_thread, sign

PLACE = "POST /api/v3/order"


def code(reply):
    return reply.status_code, reply.json()["code"]


def sent(sim, path):
    return [request for request in sim.requests if request.path == path]


def raw(url, request):
    with socket.create_connection(("127.0.0.1", int(url.rpartition(":")[2]))) as connection:
        connection.sendall(request)
        return connection.recv(65536)


def test_without_a_file_our_clients_sign_with_the_real_key(sim):
    with on_a_thread(sim) as gateway:
        keys = {"api_key": sim.api_key, "secret": sim.secret, "base_url": gateway.url}
        with Spot(**keys) as spot, Usdm(**keys) as usdm, Coinm(**keys) as coinm:
            assert spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.001").status == "FILLED"
            assert usdm.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01").order_id
            assert coinm.klines("BTCUSD_PERP", "1h", limit=1)
        assert code(Bot(gateway.url, key=sim.api_key, secret="wrong").order()) == (400, -1022)


def test_keys_signatures_and_windows_are_checked_as_at_the_exchange(sim, gateway, trader):
    assert code(Bot(gateway.url, "nobody").order()) == (401, -2015)
    assert code(Bot(gateway.url, key=sim.api_key, secret=sim.secret).order()) == (401, -2015)
    assert code(Bot(gateway.url, "trader", secret="secret-of-other").order()) == (400, -1022)
    assert code(trader.order(headers={"X-MBX-APIKEY": ""})) == (401, -2014)
    assert code(trader.send("POST", f"/api/v3/order?{urlencode(ORDER)}")) == (400, -1102)
    assert code(trader.order(timestamp=now() - 6000)) == (400, -1021)
    assert code(trader.order(timestamp=now() + 60_000)) == (400, -1021)
    assert code(trader.order(recvWindow=60_001)) == (400, -1131)
    assert not sim.orders()
    assert trader.order(timestamp=now() * 1000).status_code == 200


def test_the_exchanges_clock_decides_even_after_it_has_moved(sim, trader):
    assert trader.order().status_code == 200
    sim.step_clock(600)
    assert trader.order(timestamp=now() + 600_000).status_code == 200


def test_what_is_checked_is_what_is_sent(sim, trader):
    query, body = (
        "symbol=BTCUSDT&side=BUY&quantity=0.001",
        f"type=MARKET&quantity=9&timestamp={now()}",
    )
    signature = sign(trader.secret, query + body).upper()
    reply = trader.send("POST", f"/api/v3/order?{query}", f"{body}&signature={signature}")
    assert reply.json()["origQty"] == "0.00100000"
    twice = f"{urlencode(ORDER)}&%71uantity=9&timestamp={now()}"
    reply = trader.send("POST", f"/api/v3/order?{twice}&signature={sign(trader.secret, twice)}")
    assert code(reply) == (400, -1101)
    assert len(sim.orders()) == 1


def test_a_list_may_be_named_in_lower_case_as_ccxt_does(sim, trader):
    resting = ORDER | {"type": "LIMIT", "timeInForce": "GTC", "price": "50000", "quantity": "0.01"}
    ids = f"[{trader.call('POST', '/fapi/v1/order', resting).json()['orderId']}]"
    which = {"symbol": "BTCUSDT", "orderidlist": ids}
    both = which | {"orderIdList": ids}
    assert code(trader.call("DELETE", "/fapi/v1/batchOrders", both)) == (400, -1101)
    assert trader.call("DELETE", "/fapi/v1/batchOrders", which).json()[0]["status"] == "CANCELED"


def test_no_text_stops_the_log(gateway, trader):
    odd = '{"symbol": "\\ud800\\n"}'
    trader.send("POST", "/api/v3/order", odd, {"Content-Type": "application/json"})
    assert eventually(gateway.lines)[0]["symbol"] == "\ud800\n"


def test_each_bot_has_only_its_rights(sim, gateway):
    transfer = {"type": "MAIN_UMFUTURE", "asset": "USDT", "amount": "1"}
    calls = [
        ("read", "GET", "/api/v3/account"),
        ("trade", "POST", "/api/v3/order", ORDER),
        ("trade", "POST", "/fapi/v1/leverage", {"symbol": "BTCUSDT", "leverage": 2}),
        ("unlisted", "POST", "/sapi/v9/new/thing"),
        ("manage_keys", "POST", "/sapi/v1/margin/apiKey", {"apiName": "a"}),
        ("move_money", "POST", "/sapi/v1/asset/transfer", transfer),
    ]
    for name, may in BOTS.items():
        for right, *call in calls:
            assert (Bot(gateway.url, name).call(*call).status_code != 401) == (right in may)


@pytest.mark.parametrize(
    "paths",
    [["/api/v3/ORDER", "/api/v3/order/", "/api//v3/order", "/api/v3/order;a", "/sim/orders"]],
)
def test_no_spelling_makes_a_listed_operation_unlisted(sim, gateway, paths):
    for path in paths:
        assert Bot(gateway.url, "pioneer").call("POST", path, ORDER).status_code == 404
    assert Bot(gateway.url, "pioneer").call("POST", "/api/v3/%6frder", ORDER).status_code == 401
    assert not sim.orders()


@pytest.mark.parametrize("fault", ["reset_after", "hang_after", "error_after"])
def test_a_lost_reply_is_looked_up(sim, gateway, trader, monkeypatch, fault):
    monkeypatch.setattr(bounds, "TRY_SECONDS", 0.3 if fault == "hang_after" else 30)
    sim.inject(fault, on=PLACE)
    reply = trader.order(newClientOrderId="mine")
    assert (reply.json()["status"], len(reply.json()["fills"])) == ("FILLED", 1)
    assert len(sim.orders()) == 1
    [line] = eventually(gateway.lines)
    assert (line["bot"], line["newClientOrderId"], line["recovered"]) == ("trader", "mine", True)


def test_the_search_goes_on_after_the_bot_is_told_unknown(sim, gateway, trader, monkeypatch):
    monkeypatch.setattr(bounds, "ANSWER_SECONDS", 0.2)
    sim.inject("error_after", on=PLACE)
    sim.inject("error_before", on="GET /api/v3/order", times=None)
    assert code(trader.order()) == (504, -1007)
    sim.clear_faults()
    [line] = eventually(gateway.lines)
    assert line["recovered"] and line["unheard"] and len(sim.orders()) == 1


@pytest.mark.parametrize("is_over", [False, True])
def test_a_resend_under_the_same_id_gets_the_first_order(
    sim, gateway, trader, monkeypatch, is_over
):
    monkeypatch.setattr(bounds, "ANSWER_SECONDS", 0.2)
    sim.inject("error_after", on=PLACE)
    sim.inject("error_before", on="GET /api/v3/order", times=None)
    assert code(trader.order(newClientOrderId="mine")) == (504, -1007)
    if not is_over:
        assert code(trader.order(newClientOrderId="mine")) == (504, -1007)
    monkeypatch.setattr(bounds, "ANSWER_SECONDS", 30)
    sim.clear_faults()
    if is_over:
        eventually(gateway.lines)
    assert trader.order(newClientOrderId="mine").json()["orderId"] == sim.orders()[0]["orderId"]
    assert len(sim.orders()) == 1
    trader.order(newClientOrderId="mine")  # it has heard now, so this is a new order
    assert len(sim.orders()) == 2


def test_an_unheard_order_that_was_cancelled_can_be_placed_anew(sim, gateway, trader, monkeypatch):
    resting = {"type": "LIMIT", "timeInForce": "GTC", "price": "50000", "newClientOrderId": "mine"}
    with monkeypatch.context() as patch:
        patch.setattr(bounds, "ANSWER_SECONDS", 0)
        assert code(trader.order(**resting)) == (504, -1007)
    eventually(gateway.lines)
    trader.call("DELETE", "/api/v3/order", {"symbol": "BTCUSDT", "origClientOrderId": "mine"})
    trader.order(**resting)
    assert [order["status"] for order in sim.orders()] == ["CANCELED", "NEW"]


def test_an_item_in_doubt_does_not_hide_the_rest_of_its_batch(sim, gateway, trader, monkeypatch):
    monkeypatch.setattr(bounds, "BATCH_SECONDS", 0.5)
    items = [ORDER | {"quantity": "0.01"}, ORDER | {"quantity": "99999"}]
    sim.inject("error_after", on="POST /fapi/v1/batchOrders")
    found, lost = trader.call(
        "POST", "/fapi/v1/batchOrders", {"batchOrders": json.dumps(items)}
    ).json()
    assert (found["status"], lost["code"]) == ("FILLED", -1007)
    looked = len(sent(sim, "/fapi/v1/order"))
    eventually(lambda: len(sent(sim, "/fapi/v1/order")) > looked + 1)


def test_an_error_page_that_quotes_the_request_gives_nothing_away(sim, trader):
    page = f"blocked: key {sim.api_key} at /api/v3/account?timestamp=1&signature={'ab' * 32}"
    sim.inject("error_before", on="GET /api/v3/account", status=403, body=page)
    assert trader.call("GET", "/api/v3/account").text.endswith(
        "*** at /api/v3/account?timestamp=1&signature=***"
    )


def test_an_order_expires_when_the_bot_said(sim, trader):
    signed = now() - 20_000
    assert trader.order(timestamp=signed, recvWindow=50_000).status_code == 200
    params = dict(parse_qsl(sent(sim, "/api/v3/order")[0].query))
    assert int(params["timestamp"]) + int(params["recvWindow"]) == signed + 50_000


def test_idempotency_keys_are_apart_for_each_bot(sim, tmp_path, trader):
    key = {"Idempotency-Key": "k" * 200}
    assert code(trader.order(headers=key)) == (400, -1020)
    with on_a_thread(sim, tmp_path / "bots.toml", journal=f"file:{tmp_path}/journal") as gateway:
        bots = [Bot(gateway.url, name) for name in ("trader", "trader", "other")]
        first, again, others = (bot.order(headers=key).json() for bot in bots)
        assert first == again != others
        assert bots[0].order(headers=key, quantity="0.002").status_code == 400
    repeat = gateway.lines()[1]
    assert repeat["repeated"] and repeat["clientOrderId"] == first["clientOrderId"]
    assert "newClientOrderId" not in repeat
    assert len(sim.orders()) == 2


def test_exchange_info_is_cached_and_nothing_private_is(sim, trader):
    for _ in range(3):
        assert trader.send("GET", "/api/v3/exchangeInfo").json()["symbols"]
        assert trader.send("GET", "/api/v3/depth?symbol=BTCUSDT").json()["bids"]
        assert trader.call("GET", "/api/v3/account").json()["balances"]
    counts = [len(sent(sim, f"/api/v3/{name}")) for name in ("exchangeInfo", "depth", "account")]
    assert counts == [1, 3, 3]


def test_no_bot_can_close_the_listen_key(sim, trader):
    key = trader.send("POST", "/fapi/v1/listenKey").json()
    assert code(trader.send("DELETE", "/api/v3/userDataStream")) == (400, -1102)
    assert trader.send("DELETE", "/fapi/v1/listenKey").json() == {}
    assert trader.send("POST", "/fapi/v1/listenKey").json() == key


def test_web_pages_other_hosts_and_large_requests_are_refused(sim, gateway, trader):
    for header in ({"Origin": gateway.url}, {"Sec-Fetch-Site": "none"}, {"Host": "a.invalid"}):
        assert trader.order(headers=header).status_code == 403
    proxied = f"GET {sim.url}/api/v3/ping HTTP/1.1\r\nHost: localhost\r\n\r\n"
    assert b" 400 " in raw(gateway.url, proxied.encode())
    assert trader.send("POST", "/api/v3/order", "a" * (bounds.BODY_BYTES + 1)).status_code == 413
    assert not sim.requests


def test_health_and_metrics(sim, gateway, trader):
    trader.order()
    assert trader.send("GET", "/health").json() == {"status": "ok"}
    text = trader.send("GET", "/metrics").text
    assert (
        'requests_total{bot="trader",product="spot",operation="new_order",status="200"} 1' in text
    )
    assert 'change_seconds_bucket{bot="trader",le="+Inf"} 1' in text


def test_a_drain_finishes_orders_and_takes_no_more(sim, gateway, trader, monkeypatch):
    monkeypatch.setattr(bounds, "TRY_SECONDS", 0.5)
    sim.inject("hang_after", on=PLACE)
    with ThreadPoolExecutor() as pool:
        order = pool.submit(trader.order)
        eventually(sim.orders)
        gateway.run(gateway.drain()).result()
        assert order.result().json()["status"] == "FILLED"
    with pytest.raises(ConnectionRefusedError):
        raw(gateway.url, b"")
