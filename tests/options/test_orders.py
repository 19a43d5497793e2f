"""Orders on options: lost replies, rules, limits, history and the journal."""

from decimal import Decimal

import pytest

from binancekit import ApiError, InvalidOrder, OutcomeUnknown
from tests.options.terms import CALL, LONG, ORDER, START, UNTIL_EXPIRY, place
from tests.support import sent


def test_an_id_above_2_to_the_53_survives_a_lost_reply(sim, options):
    sim.inject("reset_after", on=f"POST {ORDER}")
    sim.inject("lag", times=2)
    order = place(options)
    [booked] = sim.orders("options")
    assert order.recovered
    assert (order.order_id, order.client_order_id) == (booked["orderId"], booked["clientOrderId"])
    assert order.order_id != int(float(order.order_id))
    assert str(order.order_id) in order.to_json()


def test_a_lost_request_is_not_sent_again(sim, options):
    sim.inject("reset_before", on=f"POST {ORDER}")
    with pytest.raises(OutcomeUnknown) as caught:
        place(options, client_order_id="mine")
    assert (caught.value.client_order_id, caught.value.not_found) == ("mine", True)
    assert sim.orders("options") == []


def test_an_internal_error_of_the_options_service_is_no_refusal(sim, options):
    sim.inject("error_after", on=f"POST {ORDER}", status=400, code=-4078)
    assert place(options).recovered


def test_a_sale_is_recovered_though_its_quantity_is_shown_negative(sim, options):
    sim.inject("reset_after", on=f"POST {ORDER}")
    sim.inject("set_field", on=f"GET {ORDER}", times=None, field="quantity", value="-0.10")
    assert place(options, "SELL", 2500, client_order_id="mine").recovered


def test_an_older_order_with_the_same_client_id_is_not_taken_for_this_one(sim, options):
    place(options, client_order_id="mine", time_in_force="IOC")
    sim.inject("reset_before", on=f"POST {ORDER}")
    with pytest.raises(OutcomeUnknown):
        place(options, client_order_id="mine", time_in_force="IOC")


@pytest.mark.parametrize("fault", ["reset_before", "reset_after"])
def test_a_lost_cancel_is_sent_again_only_by_the_exchanges_id(sim, options, fault):
    order = place(options, client_order_id="mine")
    sim.inject(fault, on=f"DELETE {ORDER}")
    cancelled = options.cancel_order(LONG, client_order_id="mine")
    assert (cancelled.status, cancelled.create_time) == ("CANCELED", order.create_time)
    repeats = [request.query for request in sent(sim, "DELETE")[1:]]
    assert len(repeats) == (fault == "reset_before")
    assert all(f"orderId={order.order_id}" in q and "mine" not in q for q in repeats)


def test_an_unsettled_cancel_names_the_client_id(sim, options):
    place(options, client_order_id="mine")
    sim.inject("reset_after", on=f"DELETE {ORDER}")
    sim.inject("lag", times=None)
    with pytest.raises(OutcomeUnknown) as caught:
        options.cancel_order(LONG, client_order_id="mine")
    assert caught.value.client_order_id == "mine"


def test_batches_are_recovered_item_by_item(sim, options):
    terms = {"symbol": LONG, "side": "BUY", "type": "LIMIT", "quantity": "0.1"}
    sim.inject("reset_after", on="POST /eapi/v1/batchOrders")
    orders = options.new_batch_orders([terms | {"price": price} for price in (1500, 1505)])
    assert [(order.price, order.recovered) for order in orders] == [(1500, True), (1505, True)]
    sim.inject("reset_before", on="DELETE /eapi/v1/batchOrders")
    ids = [order.client_order_id for order in orders]
    ended = options.cancel_batch_orders(LONG, client_order_ids=ids)
    assert [order.status for order in ended] == ["CANCELED"] * 2
    assert [row["status"] for row in sim.orders("options")] == ["CANCELED"] * 2


def test_an_idempotency_key_places_one_order_across_runs(sim, connect, tmp_path):
    journal = f"file:{tmp_path / 'bot.db'}"
    first, second = (
        place(connect("Options", journal=journal), price=2100, idempotency_key="entry")
        for _ in range(2)
    )
    assert first.order_id == second.order_id
    assert len(sim.orders("options")) == 1


def test_the_order_limit_is_never_broken(sim, connect):
    sim.set_limit("options-orders-10s", 3)
    options = connect("Options", max_order_wait=60)
    options.exchange_info()
    for _ in range(7):
        place(options)
    assert {request.status for request in sim.requests} == {200}
    assert options.server_time().server_time >= START + 20_000


def test_a_price_limit_binds_one_side_and_ticks_count_from_zero(sim, options):
    rules = options.rules(LONG)
    limits = rules.filters["PRICE_FILTER"]
    low, high = limits.min_price - 5, limits.max_price + 5
    for side, allowed, refused in (("BUY", low, high), ("SELL", high, low)):
        rules.check(side=side, type="LIMIT", price=allowed, quantity="0.1")
        assert place(options, side, allowed).status == "NEW"
        with pytest.raises(InvalidOrder, match="PRICE_FILTER"):
            rules.check(side=side, type="LIMIT", price=refused, quantity="0.1")
        with pytest.raises(ApiError):
            place(options, side, refused)
    sim.inject(
        "set_field",
        on="GET /eapi/v1/exchangeInfo",
        field="optionSymbols.filters.minPrice",
        value="793.112",
    )
    assert options.rules(LONG, refresh=True).round_price("1502") == 1500


def test_rules_follow_the_listings_and_the_limits(sim, options, clock):
    ceiling = options.rules(LONG).filters["PRICE_FILTER"].max_price
    sim.list_option("BTC-301227-90000-P")
    assert options.rules("BTC-301227-90000-P").info.strike_price == 90_000
    sim.set_price(LONG, 3000, "options")
    clock.sleep(60)
    assert options.rules(LONG).filters["PRICE_FILTER"].max_price > ceiling
    assert options.rules(CALL).tick_size == 5
    sim.step_clock(UNTIL_EXPIRY)
    for refresh in (True, False):
        with pytest.raises(ValueError, match="has no symbol"):
            options.rules(CALL, refresh=refresh)


def test_history_has_every_fill_order_and_bill_once(sim, blocking):
    options, ids = blocking, []
    for side, price in [("BUY", 2100), ("SELL", 1900)] * 3:
        ids.append(place(options, side, price).order_id)
        sim.step_clock(1)
    span = START, START + 6000
    fills = list(options.history.my_trades(LONG, *span, page_size=4))
    assert [fill.order_id for fill in fills] == ids
    assert [o.order_id for o in options.history.finished_orders(LONG, *span, page_size=4)] == ids
    bills = list(options.history.bills("USDT", *span, page_size=4))
    [usdt] = options.account().assets
    assert sum(bill.amount for bill in bills) == usdt.margin_balance - Decimal(100_000)
    assert len(list(options.history.klines(LONG, "1h", START - 86_400_000, START))) == 24
