"""Books and market streams against the simulator."""

from contextlib import suppress

import pytest

from binancekit import ApiError, Gap
from tests.streams.scripted import until
from tests.virtual_sim import on_simulated_time

pytestmark = on_simulated_time

PRODUCTS = [("Spot", "BTCUSDT"), ("Usdm", "BTCUSDT"), ("Coinm", "BTCUSD_PERP")]


@pytest.mark.parametrize(("name", "symbol"), PRODUCTS)
def test_a_book_equals_the_simulators_through_drops_and_stalls(sim, client_at, name, symbol):
    client = client_at(sim, name)
    with client.order_book(symbol, limit=100) as book:
        for fault in (lambda: None, sim.drop_streams, sim.stall_streams):
            fault()
            sim.step_market(8)
            for _ in range(2):  # on futures, subscribing again moves the simulator's update id
                truth = client.depth(symbol, limit=100)
                until(lambda goal=truth.last_update_id: book.in_sync and book.update_id >= goal)
            assert book.update_id == truth.last_update_id
            assert book.bids() == [(level.price, level.quantity) for level in truth.bids]
            assert book.asks() == [(level.price, level.quantity) for level in truth.asks]


def test_an_unknown_symbol_is_named(sim, client_at):
    books = client_at(sim).order_book("BTCUSDT", "NOSUCH")
    with pytest.raises(ApiError, match=r"NOSUCH.*Invalid symbol") as caught, books:
        pass
    assert caught.value.code == -1121


@pytest.mark.parametrize(("name", "symbol"), PRODUCTS)
def test_market_streams_flow_and_report_a_drop(sim, client_at, name, symbol):
    client = client_at(sim, name)
    topics = client.topics
    names = topics.agg_trade(symbol), topics.diff_depth(symbol), topics.kline(symbol, "1m")
    with client.subscribe(*names) as events:
        sim.drop_streams()
        missing = set(names)
        while missing:
            missing -= set(getattr(events.get(timeout=5), "topics", ()))  # only a Gap has them
        sim.step_market()
        kinds = set()
        while len(kinds) < 3:
            event = events.get(timeout=5)
            assert not isinstance(event, Gap)
            kinds.add(event.event_type)
        assert kinds == {"aggTrade", "depthUpdate", "kline"}


@pytest.mark.parametrize(
    ("name", "symbol", "healed_by"),
    [(*PRODUCTS[0], "subscription"), (*PRODUCTS[1], "connection"), (*PRODUCTS[2], "subscription")],
)
def test_a_muted_book_is_found_and_flows_again(sim, client_at, name, symbol, healed_by):
    client = client_at(sim, name)
    with client.order_book(symbol, limit=100) as book:
        sim.mute_topic("*@depth*", healed_by=healed_by)
        updates = [book.get(timeout=5)]
        # Only a diff gives two books in a row, with no Gap between them.
        while len(updates) < 2 or any(isinstance(update, Gap) for update in updates[-2:]):
            sim.step_market()
            with suppress(TimeoutError):
                updates.append(book.get(timeout=5))
            assert len(updates) < 40
        assert any("no diff came" in getattr(update, "detail", "") for update in updates)
