"""Each field of each example in the spec is dropped, and then retyped."""

import json
from contextlib import suppress
from decimal import Decimal

import httpx
import pytest

from binancekit import (
    DecodeError,
    HistoryUnavailable,
    InvalidOrder,
    OrderBook,
    OutcomeUnknown,
    OutOfSync,
    Rules,
    Spot,
    Unknown,
    decode_event,
    decode_response,
    to_polars,
)
from binancekit.products import PRODUCTS
from tests.drift.mutations import (
    all_spoiled,
    event,
    example,
    messages,
    places,
    schema_warnings,
    spoiled,
)
from tests.support import LIMIT_BUY, FakeClock, Scripted

pytestmark = pytest.mark.filterwarnings("ignore::binancekit.SchemaWarning")
LOOPBACK = "http://127.0.0.1"
MARKETS = ["spot", "usdm", "coinm"]
# The small products go together, so that each group has enough cases to show that the test ran.
GROUPS = {name: [name] for name, traits in PRODUCTS.items() if traits.featured}
GROUPS["others"] = [name for name in PRODUCTS if name not in GROUPS]


def messages_of(group):
    for product in GROUPS[group]:
        for name, message, decode in messages(product):
            yield f"{product}.{name}", message, decode


def outcome(decode, body, **options):
    with schema_warnings() as caught:
        try:
            return decode(body, **options), [str(each.message) for each in caught]
        except DecodeError:
            return DecodeError, []


@pytest.mark.slow
@pytest.mark.parametrize("group", GROUPS)
def test_a_spoiled_field_costs_a_warning_unless_it_is_essential(group):
    cases = 0
    for name, message, decode in messages_of(group):
        whole = decode(json.dumps(message), strict=True)
        assert outcome(decode, json.dumps(message)) == (whole, [])
        for place in places(message, whole):
            dropped, retyped = spoiled(message, place.path)
            for case in (dropped, retyped):
                body, cases = json.dumps(case), cases + 1
                result, warned = outcome(decode, body)
                where = f"{name} {place.path}: {body}"
                # The second time, the decoder has learned the shape and takes its faster path.
                assert outcome(decode, body) == (result, warned), where
                if isinstance(place.path[-1], int) and case is dropped:
                    assert result is DecodeError or warned or not place.field.required, where
                elif place.essential:
                    assert result is DecodeError or "left out" in " ".join(warned), where
                elif case is dropped and not place.field.required:
                    assert result is not DecodeError, where
                    assert not warned, where
                else:
                    assert result is not DecodeError, where
                    assert len(warned) == 1, where
                    assert f".{place.field.name} " in warned[0], where
                    assert_only_this_is_lost(message, whole, result, place)
    assert cases > 500


def assert_only_this_is_lost(message, whole, result, lost):
    if lost.field.name == "event_type":
        [first, *_] = result[lost.path[0] :] if isinstance(result, list) else [result]
        assert isinstance(first, Unknown)
        return
    before = {place.path: place for place in places(message, whole)}
    for place in places(message, result):
        value = getattr(place.owner, place.field.name)
        if place.path == lost.path:
            assert value is None
        elif place.path != lost.path[: len(place.path)]:
            assert value == getattr(before[place.path].owner, place.field.name)


@pytest.mark.slow
@pytest.mark.parametrize("group", GROUPS)
def test_a_frame_has_a_null_for_a_lost_field(group):
    lost = 0
    for _, message, decode in messages_of(group):
        whole = decode(json.dumps(message))
        if not isinstance(whole, list) or len(set(map(type, whole))) != 1:
            continue
        for place in places(message, whole):
            with suppress(DecodeError):
                rows = decode(json.dumps(spoiled(message, place.path)[1]))
                if len(place.path) > 2 or place.field.name in ("unused", "event_type"):
                    to_polars([row for row in rows if not isinstance(row, Unknown)])
                elif not place.essential:
                    frame, lost = to_polars(rows), lost + 1
                    assert frame[place.field.name][place.path[0]] is None
                    assert frame.schema == to_polars(whole).schema
    assert lost > 50


@pytest.mark.parametrize("product", MARKETS)
def test_rules_are_right_or_say_that_they_cannot_be(product):
    def answers(info):
        rules = Rules(decode_response(product, "exchange_info", json.dumps(info)).symbols[0])
        repr(rules)
        questions = [
            lambda: rules.tick_size,
            lambda: rules.step_size,
            lambda: rules.round_price("61000.123456789"),
            lambda: rules.round_quantity("3.123456789", market=True),
            lambda: rules.check(side="BUY", type="LIMIT", price="61000.123456789", quantity=1),
            lambda: rules.check(side="BUY", type="LIMIT", price=61000, quantity="1e12"),
            lambda: rules.check(side="BUY", type="LIMIT", price=61000, quantity=1),
        ]
        for question in questions:
            try:
                yield question()
            except (InvalidOrder, DecodeError) as error:
                yield type(error)

    info = example(product, "exchange_info")
    right = list(answers(info))
    assert DecodeError not in right
    filters = len(info["symbols"][0]["filters"])
    for case in all_spoiled(info):
        if case.get("symbols") == []:
            continue
        with suppress(DecodeError):
            given = list(answers(case))
            # A list that is merely shorter is not drift: a symbol may lack any filter.
            kept = case["symbols"][0].get("filters")
            if not isinstance(kept, list) or len(kept) == filters:
                for answer, expected in zip(given, right, strict=True):
                    assert answer in (expected, DecodeError), case


@pytest.mark.parametrize("typed", [True, False])
@pytest.mark.parametrize("product", MARKETS)
def test_a_book_is_right_or_says_that_it_cannot_be(product, typed):
    diff = event(product, "depthUpdate") | {"U": 10, "u": 11, "b": [["99", "2"]], "a": []}
    snapshot = example(product, "depth") | {"lastUpdateId": 10}
    snapshot |= {"bids": [["98", "1"]], "asks": [["101", "1"]]}
    snapshot |= {"symbol": diff["s"]} if "symbol" in snapshot else {}

    def best_bid(snapshot, diff):
        snapshot, diff = json.dumps(snapshot), json.dumps(diff)
        book = OrderBook(
            decode_response(product, "depth", snapshot) if typed else snapshot, limit=5
        )
        update = decode_event(product, diff) if typed else diff
        return book.apply(update) and book.best_bid.price

    assert best_bid(snapshot, diff) == 99
    cases = [(case, diff) for case in all_spoiled(snapshot)]
    cases += [(snapshot, case) for case in all_spoiled(diff) if case.get("b") != []]
    for case in cases:
        with suppress(DecodeError, OutOfSync):
            assert best_bid(*case) == 99, case


@pytest.mark.slow
@pytest.mark.parametrize("lost", [False, True], ids=["reply", "look-up"])
@pytest.mark.parametrize("name", ["Spot", "Usdm", "Coinm", "Margin"])
def test_an_order_is_sent_once_and_found_or_unknown(build, name, lost):
    product = name.lower()
    found = example(product, "get_order")
    replies = [reply for op, reply, _ in messages(product) if op == "new_order"]
    placed = max(replies, key=len)
    for case in all_spoiled(found if lost else placed):
        clock = FakeClock()
        script = (httpx.ReadError("reset"), case) if lost else (case, found)
        transport = Scripted(*script, clock=clock)
        options = {"api_key": "k", "secret": "s", "reconcile_timeout": 0, "strict": False}
        client = build(
            name, base_url=LOOPBACK, transport=transport, clock=clock, max_order_wait=60, **options
        )
        with suppress(OutcomeUnknown):
            order = client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
            assert order.order_id in (found["orderId"], placed["orderId"]), case
            assert order.status in (found["status"], placed["status"]), case
        assert [request.method for request in transport.requests].count("POST") == 1


@pytest.mark.parametrize("method", ["my_trades", "agg_trades", "trades"])
def test_history_has_every_row_or_says_that_it_cannot(method):
    clock = FakeClock()
    now = int(clock.time() * 1000) - 60_000
    pages = {
        "myTrades": [example("spot", "my_trades")[0] | {"time": now}],
        "aggTrades": [example("spot", "agg_trades")[0] | {"T": now, "f": 5, "l": 5}],
        "historicalTrades": [example("spot", "historical_trades")[0] | {"id": 5, "time": now}],
    }
    reads = {"my_trades": ["myTrades"], "agg_trades": ["aggTrades"]}.get(method, list(pages)[1:])

    def rows(pages):
        transport = Scripted(lambda request: pages[request.url.path.split("/")[-1]], clock=clock)
        with Spot(
            "k", "s", base_url=LOOPBACK, transport=transport, clock=clock, limits="memory:drift"
        ) as spot:
            return list(getattr(spot.history, method)("BTCUSDT", now - 1000, now + 1000))

    assert isinstance(rows(pages)[0].price, Decimal)
    for path in reads:
        for case in all_spoiled(pages[path][0]):
            with suppress(DecodeError, HistoryUnavailable):
                assert len(rows(pages | {path: [case]})) == 1, case


@pytest.mark.parametrize("typed", [True, False])
def test_an_unreadable_limit_is_not_taken_for_a_lifted_one(build, typed):
    info = example("spot", "exchange_info")
    orders = {"rateLimitType": "ORDERS", "intervalNum": 1, "limit": 900}
    short = orders | {"interval": "SECOND", "intervalNum": 10, "limit": 7}

    def announce(client):
        return client.exchange_info() if typed else client.request("GET", "/api/v3/exchangeInfo")

    for case in [short, *all_spoiled(short)]:
        reply = info | {"rateLimits": [case, orders | {"interval": "DAY"}]}
        client = build(base_url=LOOPBACK, transport=Scripted(reply), strict=False)
        announce(client)
        assert {7, 900} <= {usage.limit for usage in client.usage()}, case
