"""A look-up finds the call's own order, whatever has become of its client id, and no other."""

import pytest

from binancekit import ApiError, OutcomeUnknown
from binancekit.core.listing import Listing
from binancekit.support.registry import operations_of
from tests.trading.kinds import FUTURES, KINDS, RENAMING
from tests.trading.test_compound_calls import sell_oco
from tests.trading.test_doubt import unknown_from

SPOT, USDM = RENAMING[0], FUTURES[0]


def each(kinds):
    quick = ("spot", "usdm")
    cases = [
        pytest.param(kind, id=kind.name, marks=() if kind.product in quick else pytest.mark.slow)
        for kind in kinds
    ]
    return pytest.mark.parametrize("kind", cases)


def lose(sim, connect, kind, fault, client_id=None):
    """The error of an order whose sender learnt nothing, as if it had been killed."""
    sim.inject(fault, on=kind.route("new"))
    lookup = operations_of(kind.product)[kind.operation("new").reconcile.lookup]
    sim.inject("error_before", on=f"GET {lookup.path}", times=None)
    error = unknown_from(kind.place, kind.connect(connect, sim, reconcile_timeout=0), client_id)
    sim.clear_faults()
    return error


@each(KINDS)
def test_a_later_namesake_is_neither_taken_nor_in_the_way(sim, connect, clock, kind):
    booked = lose(sim, connect, kind, "reset_after", "mine")
    other = kind.connect(connect, sim)
    [first] = kind.open_ids(other)
    clock.sleep(20)
    kind.cancel_all(other)
    clock.sleep(100)
    lost = lose(sim, connect, kind, "reset_before", "mine")
    clock.sleep(3600)
    kind.place(other, "mine")
    assert unknown_from(kind.connect(connect, sim).settle, lost).not_found
    assert kind.id_of(other.settle(booked)) == first


@each(RENAMING)
@pytest.mark.parametrize("client_id", [None, "mine"])
def test_an_order_that_a_cancel_renamed_is_never_not_found(sim, connect, clock, kind, client_id):
    error = lose(sim, connect, kind, "reset_after", client_id)
    restarted = kind.connect(connect, sim)
    [order_id] = kind.open_ids(restarted)
    clock.sleep(30)
    kind.cancel_all(restarted)
    stranger = kind.connect(connect, sim, reconcile_timeout=0)
    assert not unknown_from(stranger.settle, error).not_found  # it may be a twin
    order = restarted.settle(error)
    assert (order.order_id, order.client_order_id) == (order_id, error.client_order_id)


def test_a_twin_that_we_cancelled_is_known_to_be_another(sim, connect, clock):
    error = lose(sim, connect, SPOT, "reset_before")
    spot = connect()
    SPOT.place(spot)
    SPOT.cancel_all(spot)
    assert unknown_from(spot.settle, error).not_found


def test_namesakes_of_our_own_inside_the_window_are_not_taken(sim, connect):
    error = lose(sim, connect, USDM, "reset_before", "mine")
    usdm = connect("Usdm")
    for _ in range(2):
        USDM.place(usdm, "mine")
        USDM.cancel_all(usdm)
    assert unknown_from(usdm.settle, error).not_found


@pytest.mark.parametrize("client_id", [None, "mine"])
def test_an_order_that_another_program_amended_is_found(sim, connect, client_id):
    error = lose(sim, connect, SPOT, "reset_after", client_id)
    other = connect()
    [order_id] = SPOT.open_ids(other)
    other.amend_order("BTCUSDT", "0.005", order_id=order_id)
    SPOT.place(other, quantity="0.004")
    assert connect().settle(error).order_id == order_id


def test_an_order_that_only_the_list_shows_is_found(sim, connect):
    sim.inject("reset_after", on=USDM.route("new"))
    sim.inject("lag", on="GET /fapi/v1/order", times=None)
    assert USDM.place(connect("Usdm")).recovered


def test_not_found_needs_the_list(sim, connect, clock):
    error = lose(sim, connect, USDM, "reset_before")
    usdm = connect("Usdm", reconcile_timeout=0)
    clock.sleep(60)
    sim.inject("error_before", on="GET /fapi/v1/allOrders")
    assert not unknown_from(usdm.settle, error).not_found
    assert unknown_from(usdm.settle, error).not_found
    clock.sleep(91 * 86_400)  # by when the exchange has forgotten any order
    assert not unknown_from(usdm.settle, error).not_found


def test_an_order_list_is_dated_by_its_orders(sim, connect, clock):
    spot = connect(reconcile_timeout=0)
    errors = []
    for fault in ("reset_after", "reset_before"):
        sim.inject(fault, on="POST /api/v3/orderList/oco")
        sim.inject("error_before", on="GET /api/v3/orderList")
        errors.append(unknown_from(sell_oco, spot, list_client_order_id="mine"))
        clock.sleep(120)
    spot.cancel_open_orders("BTCUSDT")  # which gives the list a new time
    assert spot.settle(errors[0]).recovered
    assert unknown_from(spot.settle, errors[1]).not_found


@pytest.mark.parametrize("selects_on", ["time", "updateTime"])
def test_a_crowded_list_is_read_whole_whichever_time_it_selects_on(selects_on):
    operations, day = operations_of("spot"), 86_400_000
    rows = [{"time": at, "updateTime": at} for at in range(0, 5000, 2)]
    rows += [{"time": 7, "updateTime": 2 * day + 5}]
    finds = operations["new_order"].reconcile.finds
    listing = Listing([operations["all_orders"]], finds, {"symbol": "A"}, (0, 6000, 3 * day))
    seen = []
    while not listing.is_over:
        _, query = listing.next_read()
        assert query["endTime"] - query["startTime"] <= day
        page = [row for row in rows if query["startTime"] <= row[selects_on] <= query["endTime"]]
        listing.take(page[: query["limit"]])
        seen += page[: query["limit"]]
    assert listing.is_whole
    assert {id(row) for row in seen} == {id(row) for row in rows}


def amend(kind, client, **terms):
    method = getattr(client, f"amend_{kind.infix}order")
    return method(kind.terms["symbol"], "BUY", quantity=kind.terms["quantity"], **terms)


@each(FUTURES)
def test_an_amendment_that_cancels_its_order_is_settled(sim, connect, clock, kind):
    client = kind.connect(connect, sim)
    order = kind.place(client, time_in_force="GTX")
    sim.inject("reset_after", on=kind.route("amend"))
    ended = amend(kind, client, price="61000", order_id=order.order_id)
    assert (ended.status, ended.recovered, clock.slept) == ("CANCELED", True, [])


@pytest.mark.parametrize("kind", [SPOT, USDM], ids=["spot", "usdm"])
@pytest.mark.parametrize("by", ["order_id", "orig_client_order_id"])
def test_a_lost_amendment_is_settled_once_its_order_ends(sim, connect, clock, kind, by):
    client = kind.connect(connect, sim, reconcile_timeout=1)
    order = kind.place(client, "mine")
    named = {by: order.order_id if by == "order_id" else "mine"}
    sim.inject("reset_before", on=kind.route("amend"))
    with pytest.raises(OutcomeUnknown) as caught:
        if kind is SPOT:
            client.amend_order("BTCUSDT", "0.005", **named)
        amend(kind, client, price="57000", **named)
    clock.sleep(60)
    kind.cancel_all(client)
    with pytest.raises(ApiError, match="the order is CANCELED, and the amendment is not in force"):
        client.settle(caught.value)


def test_a_lost_cancel_takes_no_later_namesake_for_its_order(sim, connect, clock):
    usdm = connect("Usdm", reconcile_timeout=0)
    sim.inject("reset_before", on=USDM.route("cancel"))
    error = unknown_from(usdm.cancel_order, "BTCUSDT", orig_client_order_id="mine")
    clock.sleep(3600)
    other = connect("Usdm")
    USDM.place(other, "mine")
    USDM.cancel_all(other)
    unknown_from(usdm.settle, error)


def test_a_lost_cancel_of_an_order_that_the_exchange_forgot_is_not_found(sim, connect):
    usdm = connect("Usdm")
    order_id = USDM.place(usdm).order_id
    sim.inject("lag", on="GET /fapi/v1/order", times=None)
    sim.inject("reset_after", on=USDM.route("cancel"))
    assert unknown_from(usdm.cancel_order, "BTCUSDT", order_id=order_id).not_found
    order_id = USDM.place(usdm).order_id
    sim.inject("reset_before", on=USDM.route("cancel"))
    assert usdm.cancel_order("BTCUSDT", order_id=order_id).status == "CANCELED"  # it is listed


@pytest.mark.parametrize("verb", ["cancel", "amend"])
def test_a_call_by_a_client_id_that_another_cancel_took_away_is_not_found(sim, connect, verb):
    spot = connect(reconcile_timeout=0)
    SPOT.place(spot, "mine")
    sim.inject("reset_before", on=SPOT.route(verb))
    sim.inject("error_before", on="GET /api/v3/order")
    terms = {"orig_client_order_id": "mine"} | ({"new_qty": "0.005"} if verb == "amend" else {})
    error = unknown_from(getattr(spot, f"{verb}_order"), "BTCUSDT", **terms)
    SPOT.cancel_all(connect())
    assert unknown_from(connect().settle, error).not_found


def test_a_later_withdrawal_under_the_same_id_is_not_taken(sim, connect, clock):
    def withdraw(wallet):
        return wallet.withdraw("USDT", "an-address", "20", withdraw_order_id="rent")

    wallet = connect("Wallet", reconcile_timeout=0)
    sim.inject("reset_before", on="POST /sapi/v1/capital/withdraw/apply")
    error = unknown_from(withdraw, wallet)
    clock.sleep(3600)
    withdraw(connect("Wallet"))
    unknown_from(wallet.settle, error)
