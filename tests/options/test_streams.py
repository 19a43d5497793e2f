"""Options' market streams, books and account events."""

import json

import pytest

from binancekit import Gap, OutOfSync, decode_event
from binancekit.user import expectations
from binancekit_api.options.streams import STREAMS
from tests.options.terms import CALL, LONG, UNTIL_EXPIRY, place
from tests.streams.scripted import until
from tests.ws_api.harness import push, sockets


@pytest.fixture
def options(blocking):
    return blocking


def kind_of(event):
    return type(event[0] if isinstance(event, list) else event).__name__


def test_every_modelled_stream_brings_its_event(sim, options):
    topics = options.topics
    expected = {
        topics.book_ticker(LONG): "BookTickerEvent",
        topics.partial_depth(LONG, "5", "100ms"): "DepthEvent",
        topics.diff_depth(LONG, "500ms"): "DepthEvent",
        topics.trade("BTCUSDT"): "TradeEvent",
        topics.ticker(LONG): "TickerEvent",
        topics.expiry_tickers("BTCUSDT", "301227"): "TickerEvent",
        topics.kline(LONG, "1m"): "KlineEvent",
        topics.mark_price("BTCUSDT"): "MarkPriceEvent",
        topics.all_index_prices(): "IndexPriceEvent",
        topics.new_symbol(): "NewSymbolEvent",
    }
    assert len(expected) == len(STREAMS) - 1  # open interest is not modelled
    for number, (topic, kind) in enumerate(expected.items()):
        assert "BTC" not in topic  # the exchange would stay silent
        with options.subscribe(topic) as events:
            sim.set_price(LONG, 2100 + 100 * number, "options")
            sim.list_option(f"BTC-301227-{70_000 + number}-C")
            assert kind_of(events.get(timeout=5)) == kind


def test_a_lone_event_on_a_stream_of_lists_is_a_list_of_one():
    mark = {"e": "indexPrice", "E": 1, "s": "BTCUSDT", "p": "60000"}
    frame = json.dumps({"stream": "!index@arr", "data": mark})
    assert [event.index_price for event in decode_event("options", frame, strict=True)] == [60_000]


def test_a_connection_carries_at_most_200_topics(sim, options):
    unlisted = [options.topics.book_ticker(f"BTC-301227-{n}-P") for n in range(1, 401)]
    with options.subscribe(*unlisted, options.topics.book_ticker(LONG)) as events:
        sim.set_price(LONG, 2100, "options")
        assert events.get(timeout=5).symbol == LONG
        assert len(sockets(sim)) == 3


def test_a_book_equals_the_simulators_through_a_drop(sim, options):
    with options.order_book(LONG, limit=100, reconnect_delay=0.01) as book:
        for fault in (lambda: None, sim.drop_streams):
            fault()
            sim.step_market(8)
            for _ in range(2):  # subscribing again moves the simulator's update id
                truth = options.depth(LONG, limit=100)
                until(lambda goal=truth.last_update_id: book.in_sync and book.update_id >= goal)
            assert book.bids() == [(level.price, level.quantity) for level in truth.bids]
            assert book.asks() == [(level.price, level.quantity) for level in truth.asks]


def test_a_fill_and_an_exercise_arrive_typed(sim, options):
    with options.user_events() as events:
        order = place(options, price=800, symbol="BTC-261225-60000-C")
        placed, filled, funds, summary, greeks = (events.get(timeout=5) for _ in range(5))
        assert [e.order.order_id for e in (placed, filled)] == [order.order_id] * 2
        assert funds.positions[0].quantity == filled.order.last_qty == order.quantity
        assert summary.margin_balance == funds.balances[0].margin_balance
        assert greeks.greeks[0].delta > 0
        sim.expire_listen_keys()
        assert isinstance(events.get(timeout=5), Gap)
    sim.step_clock(UNTIL_EXPIRY - 60)
    options.server_time()
    with options.user_events() as events:
        sim.step_clock(60)
        assert events.get(timeout=5).positions[0].quantity == 0


def test_an_order_whose_event_never_comes_gives_a_gap(sim, options, monkeypatch):
    monkeypatch.setattr(expectations, "EVENT_ALLOWANCE", 0.01)
    with options.user_events(reconnect_delay=0.01) as events:
        sim.skip_events("user", product="options")
        place(options)
        assert events.get(timeout=5).reason == "silent"


def test_an_event_in_an_envelope_is_read_like_a_bare_one(sim, options):
    with options.user_events(reconnect_delay=0.01) as events:
        expired = {"e": "listenKeyExpired", "E": "1766003600000"}
        push(sim, json.dumps({"stream": "key", "data": expired}).encode())
        assert events.get(timeout=5).reason == "expired"


def test_an_expired_options_book_stays_out_of_sync_and_the_others_go_on(sim, options):
    with options.order_book([LONG, CALL], limit=50, reconnect_delay=0.01) as books:
        sim.step_clock(UNTIL_EXPIRY)
        sim.drop_streams()
        until(lambda: not books[CALL].in_sync)
        books.wait_in_sync(5, symbol=LONG)
        until(lambda: any(request.status == 400 for request in sim.requests))
        with pytest.raises(OutOfSync):
            books[CALL].bids()
        assert books[LONG].mid == 2000


def test_followed_klines_equal_those_of_rest(sim, options):
    with options.history.klines(LONG, "1m", last=2, follow=True) as series:
        klines = [series.get(timeout=5) for _ in range(2)]
        for _ in range(2):
            sim.step_market()
            sim.step_clock(60)
            sim.step_market()
            klines.append(series.get(timeout=5))
    assert klines == options.klines(LONG, "1m", start_time=klines[0].open_time, limit=4)


def test_a_book_needs_a_speed(options):
    with pytest.raises(TypeError, match="speed"):
        options.order_book(LONG, speed=None)
