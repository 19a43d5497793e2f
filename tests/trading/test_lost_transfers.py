"""Sub-account transfers, conversions and algo orders are never repeated, and are found by id."""

from decimal import Decimal
from urllib.parse import parse_qsl

import httpx
import pytest

from binancekit import ApiError, OutcomeUnknown
from tests.support import FakeClock, Scripted, sent

A, B = "a+1@example.com", "b@example.com"
TRANSFER = "POST /sapi/v1/sub-account/universalTransfer"
ACCEPT = "POST /sapi/v1/convert/acceptQuote"
ID = "0123456789abcdef" * 2


@pytest.fixture
def master(sim, connect):
    sim.add_sub_account(A, "a-key", "a-secret")
    sim.add_sub_account(B)
    sim.set_balance("USDT", 100, api_key="a-key")
    return connect("SubAccount")


def top_up(master, **options):
    return master.transfer("SPOT", "SPOT", "USDT", 20, **{"to_email": B} | options)


def scripted(build, name, *replies, **options):
    """A client whose first call gets no answer, and whose look-ups get `replies`."""
    clock = FakeClock()
    transport = Scripted(httpx.Response(503), *replies, clock=clock)
    keys = {"api_key": "key", "secret": "secret", "reconcile_timeout": 0}
    return build(name, transport=transport, clock=clock, **keys | options), transport


@pytest.mark.parametrize(
    "route",
    [{}, {"from_email": A, "client_tran_id": "rent"}, {"from_email": A, "to_email": None}],
)
def test_a_lost_transfer_is_found_whichever_way_it_went(sim, master, route):
    sim.inject("reset_after", on=TRANSFER)
    receipt = top_up(master, **route)
    [row] = master.transfers(from_email=route.get("from_email")).rows
    assert (receipt.tran_id, receipt.client_tran_id) == (row.tran_id, row.client_tran_id)
    assert (receipt.recovered, row.amount, len(sent(sim, "POST"))) == (True, 20, 1)


def test_an_earlier_transfer_with_the_id_is_not_this_one(sim, master):
    earlier = top_up(master, client_tran_id="rent")
    sim.inject("reset_before", on=TRANSFER)
    with pytest.raises(OutcomeUnknown) as caught:
        top_up(master, client_tran_id="rent")
    assert caught.value.client_order_id == "rent"
    sim.inject("error_after", on=TRANSFER)
    assert top_up(master, client_tran_id="rent").tran_id != earlier.tran_id
    assert master.assets(B).balances[0].free == 40


def transfer_page(status):
    row = {"tranId": 5, "clientTranId": "rent", "status": status, "createTimeStamp": 2**42}
    return {"result": [row | {"asset": "USDT", "amount": "20.0"}], "totalCount": 1}


def test_a_transfer_under_way_is_watched_until_it_is_done(build):
    pages = map(transfer_page, ("PROCESS", "SUCCESS"))
    client, _ = scripted(build, "SubAccount", *pages, reconcile_timeout=5)
    assert top_up(client, client_tran_id="rent").tran_id == 5


@pytest.mark.parametrize(
    ("reply", "error"),
    [
        (transfer_page("FAILURE"), ApiError),
        (transfer_page("PROCESS"), OutcomeUnknown),
        (transfer_page("UNHEARD_OF"), OutcomeUnknown),
        (transfer_page(None), OutcomeUnknown),
        ({"result": None}, OutcomeUnknown),
        ([], OutcomeUnknown),
    ],
)
def test_only_a_failed_row_shows_that_nothing_moved(build, reply, error):
    client, _ = scripted(build, "SubAccount", reply)
    with pytest.raises(error) as caught:
        top_up(client, client_tran_id="rent")
    assert type(caught.value) is error


def test_a_transfer_without_an_id_stays_unknown(sim, master):
    sim.inject("reset_after", on="POST /sapi/v1/sub-account/margin/transfer")
    with pytest.raises(OutcomeUnknown):
        master.transfer_margin(A, "USDT", 30, 1)
    assert len(sent(sim, "POST")) == 1
    assert master.assets(A).balances[0].free == 70


def test_a_lost_acceptance_is_found_by_its_quote(sim, connect, clock):
    convert = connect("Convert")
    quote = convert.new_quote("USDT", "BTC", from_amount=50)
    sim.inject("reset_after", on=ACCEPT)
    order = convert.accept_quote(quote.quote_id)
    assert (order.order_id, order.order_status, order.recovered) == (10**18 + 1, "SUCCESS", True)

    unaccepted = convert.new_quote("USDT", "BTC", from_amount=50)
    sim.inject("reset_before", on=ACCEPT)
    with pytest.raises(OutcomeUnknown) as caught:
        convert.accept_quote(unaccepted.quote_id)
    assert caught.value.client_order_id == unaccepted.quote_id
    assert len(sent(sim, "POST", "/acceptQuote")) == 2


@pytest.mark.parametrize(
    ("change", "error"), [({}, ApiError), ({"quoteId": "another"}, OutcomeUnknown)]
)
def test_a_conversion_that_is_found_to_have_failed_raises(build, change, error):
    client, _ = scripted(build, "Convert", {"orderId": 7, "orderStatus": "FAIL"} | change)
    with pytest.raises(error) as caught:
        client.accept_quote("q1")
    assert type(caught.value) is error


def algo_orders(*changes):
    row = {"algoId": 9, "clientAlgoId": ID, "symbol": "BTCUSDT", "side": "BUY", "totalQty": "0.50"}
    return {"total": len(changes), "orders": [row | {"bookTime": 2**42} | c for c in changes]}


def twap(client):
    return client.new_spot_twap_order("BTCUSDT", "BUY", Decimal("0.5"), 600, client_algo_id=ID)


def signed_requests(transport):
    return [r for r in transport.requests if r.url.path.startswith("/sapi/")]


@pytest.mark.parametrize("market", ["spot", "futures"])
@pytest.mark.parametrize(("kind", "pace"), [("twap", 600), ("vp", "LOW")])
def test_an_algo_order_is_looked_for_among_open_and_then_ended_ones(build, market, kind, pace):
    client, transport = scripted(build, "Algo", algo_orders({"clientAlgoId": "x"}), algo_orders({}))
    place = getattr(client, f"new_{market}_{kind}_order")
    receipt = place("BTCUSDT", "BUY", "0.5", pace, client_algo_id=ID)
    assert (receipt.client_algo_id, receipt.success, receipt.recovered) == (ID, True, True)
    placing, *lookups = signed_requests(transport)
    paths = [f"/sapi/v1/algo/{market}/{name}" for name in ("openOrders", "historicalOrders")]
    assert [each.url.path for each in lookups] == paths
    first, last = (dict(parse_qsl(each.url.query.decode())) for each in (placing, lookups[1]))
    assert (last["symbol"], last["side"]) == ("BTCUSDT", "BUY")
    assert int(last["startTime"]) < int(first["timestamp"])


def test_an_open_algo_order_needs_one_look_up(build):
    client, transport = scripted(build, "Algo", algo_orders({}))
    assert twap(client).recovered
    assert len(signed_requests(transport)) == 2


@pytest.mark.parametrize("rows", [[], [{"bookTime": 1}], [{"totalQty": "2"}], [{}, {"algoId": 8}]])
def test_another_algo_order_with_the_id_is_not_this_one(build, rows):
    client, _ = scripted(build, "Algo", algo_orders(*rows), algo_orders(*rows))
    with pytest.raises(OutcomeUnknown):
        twap(client)


def test_an_algo_order_placed_just_before_is_not_this_one(build):
    clock = FakeClock()
    earlier = algo_orders({"bookTime": int(clock.time() * 1000)})
    taken = {"clientAlgoId": ID, "success": True, "code": 0, "msg": "OK"}
    transport = Scripted(taken, httpx.Response(503), earlier, algo_orders(), clock=clock)
    options = {"transport": transport, "clock": clock, "reconcile_timeout": 0}
    client = build("Algo", api_key="key", secret="secret", **options)
    assert not twap(client).recovered
    with pytest.raises(OutcomeUnknown):
        twap(client)


@pytest.mark.parametrize(
    ("name", "call", "reply", "error"),
    [
        ("Algo", twap, {"success": False, "code": -20195, "msg": "Too small."}, ApiError),
        ("Convert", lambda c: c.accept_quote("q"), {"orderStatus": "FAIL"}, ApiError),
        ("SubAccount", lambda c: c.managed_futures_account(A), {"code": "500"}, ApiError),
        ("PortfolioPro", lambda c: c.collect_funds(), {"msg": "busy"}, OutcomeUnknown),
    ],
)
def test_a_refusal_inside_a_200_raises(build, name, call, reply, error):
    client = build(name, api_key="key", secret="secret", transport=Scripted(reply))
    with pytest.raises(error) as caught:
        call(client)
    assert type(caught.value) is error


def test_positions_to_move_are_sent_by_index(sim, connect):
    positions = [
        {"symbol": "BTCUSDT", "quantity": 1e-7, "position_side": "BOTH"},
        {"symbol": "A&B=C", "quantity": 2},
    ]
    with pytest.raises(OutcomeUnknown, match="not simulated"):
        connect("SubAccount").move_positions(A, B, "UM", positions)
    assert parse_qsl(sim.requests[-1].query)[3:8] == [
        ("orderArgs[0].symbol", "BTCUSDT"),
        ("orderArgs[0].quantity", "0.0000001"),
        ("orderArgs[0].positionSide", "BOTH"),
        ("orderArgs[1].symbol", "A&B=C"),
        ("orderArgs[1].quantity", "2"),
    ]
