"""Orders for stocks, whose ids are text and whose replies are only acknowledgements."""

import json
import re
import threading
from contextlib import suppress

import httpx
import pytest

from binancekit import ApiError, OutcomeUnknown, RateLimited, Stocks
from binancekit.stocks import OrderReportEvent
from binancekit.user.expectations import Expectations
from tests.peer_socket import frame, socket_server, wait_for_close
from tests.support import FakeClock, Scripted

BUY = {"price": "240.00", "quantity": "3", "trading_session": "RTH"}
MINE = "mine-" + "0" * 27
LOST = httpx.ReadError("reset")


class Broker:
    """Keeps orders as the exchange's pages describe. A fault spoils the next POST."""

    def __init__(self, clock):
        self.clock, self.orders, self.posts = clock, [], []
        self.before = self.after = None

    def __call__(self, request):
        action, params = request.url.path.rpartition("/")[2], dict(request.url.params)
        if request.method == "GET":
            return self._open() if action == "open-orders" else self._find(params)
        self.posts.append(action)
        before, after, self.before, self.after = self.before, self.after, None, None
        if before is not None:
            return before
        reply = self._place(params) if action == "place" else self._cancel(params)
        return reply if after is None else after

    def _place(self, params):
        now = int(self.clock.time() * 1000)
        order = {name: params[name] for name in ("symbol", "side", "orderType", "clientOrderId")}
        order |= {"orderId": f"5e0c-{len(self.orders)}", "quote": "USDC", "status": "ACCEPTED"}
        order |= {"limitPrice": params.get("price"), "qty": params.get("quantity")}
        self.orders.append(order | {"createdAt": now, "updatedAt": now, "trades": []})
        return {"status": "S", "orderId": order["orderId"], "clientOrderId": order["clientOrderId"]}

    def _cancel(self, params):
        self._find(params)["status"] = "CANCELED"
        return {"status": "S", "orderId": params["orderId"]}

    def _open(self):
        live = (order for order in self.orders if order["status"] == "ACCEPTED")
        return [{k: v for k, v in order.items() if k != "clientOrderId"} for order in live]

    def _find(self, params):
        key = "orderId" if "orderId" in params else "clientOrderId"
        found = (order for order in reversed(self.orders) if order[key] == params[key])
        return next(found, refusal(486218))


def refusal(code):
    return httpx.Response(400, json={"code": code, "msg": "no"})


@pytest.fixture
def broker():
    return Broker(FakeClock())


@pytest.fixture
def connect(build, broker):
    def connect(**options):
        keys = {"api_key": "key", "secret": "secret", "base_url": "http://127.0.0.1:1"}
        transport = Scripted(broker, clock=broker.clock)
        return build("Stocks", transport=transport, clock=broker.clock, **keys, **options)

    return connect


def buy(stocks, **more):
    return stocks.new_order("AAPL", "BUY", "LIMIT", **BUY, **more)


def test_an_order_gets_a_client_id_that_the_exchange_takes(connect):
    assert re.fullmatch(r"[a-zA-Z0-9_-]{32,36}", buy(connect()).client_order_id)


@pytest.mark.parametrize("client_id", [None, MINE])
@pytest.mark.parametrize("reply", [LOST, httpx.Response(502), refusal(486404)])
def test_a_booked_order_is_found_and_not_resent(connect, broker, reply, client_id):
    broker.after = reply
    order = buy(connect(), client_order_id=client_id)
    assert (order.recovered, order.order_id, order.status) == (True, "5e0c-0", "ACCEPTED")
    assert broker.posts == ["place"]


def test_a_lost_request_is_reported_and_not_resent(connect, broker):
    broker.before = LOST
    with pytest.raises(OutcomeUnknown) as caught:
        buy(connect(), client_order_id=MINE)
    assert (caught.value.client_order_id, caught.value.not_found) == (MINE, True)
    assert broker.posts == ["place"]


def test_an_older_order_with_the_same_client_id_is_not_taken_for_this_one(connect, broker):
    stocks = connect()
    buy(stocks, client_order_id=MINE)
    broker.before = LOST
    with pytest.raises(OutcomeUnknown):
        buy(stocks, client_order_id=MINE)


@pytest.mark.parametrize("reply", [{"status": "F"}, refusal(486405)])
def test_a_failed_order_raises(connect, broker, reply):
    broker.before = reply
    with pytest.raises(ApiError):
        buy(connect())


@pytest.mark.parametrize(("when", "cancels"), [("after", 1), ("before", 2)])
def test_a_lost_cancel_is_settled(connect, broker, when, cancels):
    stocks = connect()
    order = buy(stocks)
    setattr(broker, when, LOST)
    assert stocks.cancel_order(order.order_id).order_id == order.order_id
    assert (broker.orders[0]["status"], broker.posts.count("cancel")) == ("CANCELED", cancels)


def test_a_key_places_its_order_once_across_a_restart(connect, broker, tmp_path):
    broker.after = LOST
    journal = f"file:{tmp_path}/journal.db"
    first, again = (buy(connect(journal=journal), idempotency_key="dip") for _ in "12")
    assert first.order_id == again.order_id
    assert broker.posts == ["place"]


def test_orders_keep_to_their_budget(connect, broker):
    stocks = connect()
    broker.clock.sleep(61 - broker.clock.time() % 60)
    with suppress(RateLimited):
        for _ in range(201):
            buy(stocks)
    minutes = [order["createdAt"] // 60_000 for order in broker.orders]
    assert 100 < max(map(minutes.count, set(minutes))) <= 200


def test_a_lost_conversion_is_never_resent(connect, broker):
    broker.before = LOST
    with pytest.raises(OutcomeUnknown):
        connect().mint("AAPL", "2")
    assert broker.posts == ["mint"]


def test_spots_rules_are_not_offered_for_stocks():
    assert not hasattr(Stocks, "rules")


@pytest.mark.parametrize("asked", ["aapl@quote", "AAPL@quote"])
def test_a_ticker_is_in_upper_case_in_a_streams_name(asked):
    quote = {"e": "quote", "E": 1, "s": "AAPL", "bp": "1.10", "ap": "1.20", "bs": 3, "as": 4}

    def exchange(socket):
        assert socket.request.path == "/equity/stream?streams=AAPL@quote"
        socket.send(frame("AAPL@quote", quote | {"T": None}))
        wait_for_close(socket)

    with socket_server(exchange) as url, Stocks(base_url=url, strict=True) as stocks:
        assert stocks.topics.quote("aapl") == "AAPL@quote"
        with stocks.subscribe(asked) as quotes:
            assert quotes.get(timeout=20).ask_size == 4


def test_order_reports_come_under_a_key_that_is_renewed_by_asking_again():
    report = {"e": "orderReport", "E": 1, "x": "ORDER_TERMINAL", "i": "5e0c-0", "b": "EQ_AAPL"}
    report |= {"q": "USD", "S": "buy", "o": "limit", "p": 240.1, "s": "filled", "T": 1, "U": 2}
    renewed = threading.Event()

    def key(request):
        if len(transport.requests) > 1:
            renewed.set()
        return {"listenKey": "K"}

    def exchange(socket):
        assert socket.request.path == "/equity/ws/K@orderReport"
        renewed.wait(20)
        socket.send(json.dumps(report))
        wait_for_close(socket)

    transport = Scripted(key)
    with (
        socket_server(exchange) as url,
        Stocks("key", "secret", base_url=url, transport=transport, strict=True) as stocks,
        stocks.user_events(renew_after=0.05) as events,
    ):
        event = events.get(timeout=20)
    assert isinstance(event, OrderReportEvent)
    assert (str(event.price), renewed.is_set()) == ("240.1", True)


def test_a_report_with_no_client_id_still_shows_that_the_stream_is_alive():
    with Stocks(base_url="http://127.0.0.1:1") as stocks:
        lacks_id = stocks._settings.product.traits.user_events_lack_client_id
    expected = Expectations(FakeClock(), events_have_client_id=not lacks_id)
    expected.on_outcome(expected.on_sending(MINE), accepted=True)
    expected.on_event(b'{"e":"orderReport","i":"5e0c-0"}', 1.0)
    assert expected.due_at == float("inf")
