"""`max_position` never counts too little, and frees what no longer counts."""

import asyncio

import pytest

from binancekit import ApiError, Blocked, Guard, OutcomeUnknown, Usdm
from binancekit_sim import Simulator
from tests.guard.helpers import blocked, limit, market

RULE = {"max_position": {"BTCUSDT": "0.05"}}


def assert_room(client, room, side="BUY"):
    """`room` is in thousandths. An order of that size is left open."""
    price = 59_000 if side == "BUY" else 61_000
    with blocked("max_position", "over the limit"):
        limit(client, f"0.{room + 2:03}", price, side)
    return limit(client, f"0.{room:03}", price, side)


def test_it_needs_an_account_that_is_in_sync(guarded, sim, clock):
    usdm = guarded(**RULE)
    with blocked("max_position", "live_account"):
        market(usdm, "0.01")
    with usdm.live_account():
        market(usdm, "0.01")
        sim.drop_streams()
        clock.sleep(0.1)
        with blocked("max_position", "out of sync"):
            market(usdm, "0.01")
        market(usdm, "0.01", "SELL", reduce_only=True)


@pytest.mark.parametrize("delay", [0, 0.3])
@pytest.mark.parametrize("name", ["Spot", "Margin", "Usdm"])
def test_tasks_cannot_pass_the_limit_together(guarded, sim, clock, name, delay):
    async def main():
        async with guarded(f"Async{name}", **RULE) as client, client.live_account("BTCUSDT"):
            sim.delay_events(delay, name.lower())
            results = []
            for _ in range(20):
                volley = (market(client, "0.01") for _ in range(4))
                results += await asyncio.gather(*volley, return_exceptions=True)
                await asyncio.sleep(0.05)
            return results

    if name != "Usdm":
        sim.set_balance("BTC", 0, name.lower())
    assert sum(not isinstance(result, Blocked) for result in clock.run(main())) == 5


@pytest.mark.parametrize("name", ["Spot", "Margin", "Usdm"])
def test_round_trips_do_not_add_up(guarded, sim, clock, name):
    if name != "Usdm":
        sim.set_balance("BTC", "0.001", name.lower())
    client = guarded(name, **RULE)
    with client.live_account("BTCUSDT"):
        clock.sleep(1)
        for side in ["BUY", "SELL"] * 4:
            market(client, "0.04", side)
            clock.sleep(0.1)
        assert_room(client, 49)


def test_a_short_sale_on_margin_counts_before_its_debt_is_read(guarded, sim, clock):
    sim.set_balance("BTC", 0, "margin")
    margin = guarded("Margin", **RULE)
    with margin.live_account("BTCUSDT"):
        market(margin, "0.04", "SELL", side_effect_type="MARGIN_BUY")
        for wait in (0, 0.2, 2, 70):
            clock.sleep(wait)
            with blocked("max_position", "short"):
                market(margin, "0.02", "SELL", side_effect_type="MARGIN_BUY")
        market(margin, "0.005", "SELL", side_effect_type="MARGIN_BUY")


def test_stops_and_amendments_count(guarded, sim, clock):
    usdm = guarded(**RULE)
    with usdm.live_account("BTCUSDT"):
        usdm.new_algo_order("BTCUSDT", "BUY", "STOP_MARKET", quantity="0.02", trigger_price=61_000)
        order = limit(usdm, "0.01")
        with blocked("max_position"):
            usdm.amend_order("BTCUSDT", "BUY", "0.031", 59_000, order_id=order.order_id)
        usdm.amend_order("BTCUSDT", "BUY", "0.02", 59_000, order_id=order.order_id)
        sim.set_price("BTCUSDT", 61_500, "usdm")
        clock.sleep(1)
        assert_room(usdm, 10)


def test_the_orders_of_a_list_count_once_if_only_one_can_trade(guarded, sim, clock):
    sim.set_balance("BTC", 0)
    spot = guarded("Spot", **RULE)
    with spot.live_account("BTCUSDT"):
        prices = {"above_stop_price": 61_000, "below_price": 59_000}
        spot.new_oco("BTCUSDT", "BUY", "0.03", "STOP_LOSS", "LIMIT_MAKER", **prices)
        clock.sleep(0.1)
        assert_room(spot, 20)


def test_each_side_has_its_own_limit_in_hedge_mode(guarded, clock):
    usdm = guarded(**RULE)
    usdm.set_position_mode(True)
    with usdm.live_account("BTCUSDT"):
        market(usdm, "0.05", position_side="LONG")
        market(usdm, "0.05", "SELL", position_side="SHORT")
        clock.sleep(0.1)
        for side, leg in [("BUY", "LONG"), ("SELL", "SHORT")]:
            with blocked("max_position"):
                market(usdm, "0.002", side, position_side=leg)
        market(usdm, "0.05", position_side="SHORT")


def test_a_refusal_and_a_cancel_free_their_quantity(guarded):
    usdm = guarded(**RULE)
    with usdm.live_account("BTCUSDT"):
        with pytest.raises(ApiError):
            limit(usdm, "0.05", "59000.00001")
        usdm.cancel_order("BTCUSDT", order_id=assert_room(usdm, 50).order_id)
        assert_room(usdm, 50)


def lose_an_order(sim, usdm):
    with usdm.live_account("BTCUSDT"):
        sim.inject("reset_before", on="POST /fapi/v1/order")
        with pytest.raises(OutcomeUnknown):
            limit(usdm, "0.04")


def test_an_order_in_doubt_counts_until_it_can_no_longer_act(guarded, sim, clock):
    usdm = guarded(options={"reconcile_timeout": 0}, **RULE)
    lose_an_order(sim, usdm)
    with usdm.live_account("BTCUSDT"):
        with blocked("max_position", "0.04 in flight or in doubt"):
            limit(usdm, "0.02")
        clock.sleep(200)
        assert_room(usdm, 50)


@pytest.mark.slow
def test_a_journal_carries_a_doubt_across_a_restart(tmp_path):
    def start():
        options = {"journal": f"file:{tmp_path}/journal.db", "reconcile_timeout": 0}
        return Usdm(sim.api_key, sim.secret, base_url=sim.url, guard=Guard(**RULE), **options)

    with Simulator(tick=None) as sim:
        with start() as usdm:
            lose_an_order(sim, usdm)
        with start() as usdm, usdm.live_account(), blocked("max_position", "0.04 in flight"):
            limit(usdm, "0.02")


def test_an_amendment_is_not_taken_for_an_earlier_order_with_its_client_id(guarded, sim, clock):
    usdm = guarded(**RULE)
    with usdm.live_account("BTCUSDT"):
        limit(usdm, "0.04", new_client_order_id="bid")
        clock.sleep(0.1)
        sim.delay_events(3, "usdm")
        sim.set_price("BTCUSDT", 58_900, "usdm")
        limit(usdm, "0.01", 58_000, new_client_order_id="bid")
        with blocked("max_position"):
            usdm.amend_order("BTCUSDT", "BUY", "0.04", 58_000, orig_client_order_id="bid")


def test_an_amendment_does_not_reduce_because_its_client_id_once_did(guarded, sim, clock):
    usdm = guarded(max_order_value={"USDT": 1000})
    with usdm.live_account("BTCUSDT"):
        market(usdm, "0.01")
        limit(usdm, "0.01", 61_000, "SELL", reduce_only=True, new_client_order_id="ask")
        clock.sleep(0.1)
        sim.delay_events(3, "usdm")
        usdm.cancel_open_orders("BTCUSDT")
        limit(usdm, "0.01", 61_000, "SELL", new_client_order_id="ask")
        with blocked("max_order_value"):
            usdm.amend_order("BTCUSDT", "SELL", 1, 61_000, orig_client_order_id="ask")


def test_an_amendment_by_client_id_counts_once_when_it_is_answered(guarded, clock):
    usdm = guarded(**RULE)
    with usdm.live_account("BTCUSDT"):
        limit(usdm, "0.02", new_client_order_id="bid")
        for price in range(58_000, 58_005):
            usdm.amend_order("BTCUSDT", "BUY", "0.02", price, orig_client_order_id="bid")
        assert_room(usdm, 30)
