"""Portfolio margin has the whole overlay, though its host has no clock and no rules."""

import re
from contextlib import closing
from datetime import timedelta
from decimal import Decimal
from http.client import HTTPConnection

import httpx
import pytest

from binancekit import ApiError, InvalidOrder, OutcomeUnknown, Portfolio
from tests.support import LIMIT_BUY, sent

CM = "BTCUSD_PERP"
ORDERS = {
    "um": ("usdm", "BTCUSDT", LIMIT_BUY),
    "cm": ("coinm", CM, LIMIT_BUY | {"quantity": 1}),
    "margin": ("margin", "BTCUSDT", LIMIT_BUY),
}
STOP_PATH = "/papi/v1/cm/conditional/order"


@pytest.fixture
def portfolio(connect):
    return connect("Portfolio")


def place(client, market, **more):
    _, symbol, terms = ORDERS[market]
    return getattr(client, f"new_{market}_order")(symbol, "BUY", "LIMIT", **terms | more)


def place_stop(client):
    return client.new_cm_conditional_order(CM, "SELL", "STOP_MARKET", quantity=1, stop_price=59000)


def used(client):
    return {entry.bucket: entry.used for entry in client.usage()}


def test_the_clock_and_the_rules_come_from_each_markets_host(sim, build):
    asked = []

    def answer(request):
        asked.append(request.url.host + request.url.path)
        with closing(HTTPConnection(sim.url.removeprefix("http://"))) as connection:
            connection.request("GET", request.url.raw_path.decode(), headers=request.headers)
            reply = connection.getresponse()
            return httpx.Response(reply.status, headers=reply.getheaders(), content=reply.read())

    keys = {"api_key": sim.api_key, "secret": sim.secret}
    portfolio = build("Portfolio", **keys, transport=httpx.MockTransport(answer))
    sim.step_clock(600)
    assert portfolio.account().account_status == "NORMAL"
    for market, (_, symbol, _) in ORDERS.items():
        assert portfolio.rules(symbol, market).symbol == symbol
    assert list(dict.fromkeys(asked)) == [
        "fapi.binance.com/fapi/v1/time",
        "papi.binance.com/papi/v1/account",
        "fapi.binance.com/fapi/v1/exchangeInfo",
        "dapi.binance.com/dapi/v1/exchangeInfo",
        "api.binance.com/api/v3/exchangeInfo",
    ]


def test_borrowed_calls_are_charged_to_their_own_host(connect, portfolio, clock):
    clock.align(60, 1)
    place(portfolio, "um")
    with pytest.raises(InvalidOrder):
        portfolio.rules("BTCUSDT", "MARGIN").check(side="BUY", type="MARKET", quantity="1e-9")
    assert (used(portfolio)["portfolio-weight"], used(portfolio)["portfolio-orders-1m"]) == (1, 1)
    assert used(connect("Spot"))["spot-weight"] == 20
    assert used(connect("Usdm"))["futures-weight"] > 0
    with pytest.raises(ValueError, match="one of um, cm, margin"):
        portfolio.rules("BTCUSDT", "spot")


def test_it_waits_rather_than_pass_its_weight(sim, portfolio, clock):
    clock.align(60, 1)
    for _ in range(61):
        portfolio.margin_all_orders("BTCUSDT")  # which weighs 100
    assert sum(clock.slept) > 50
    assert {request.status for request in sim.requests} == {200}


@pytest.mark.parametrize("market", ORDERS)
def test_a_lost_order_and_its_lost_cancel(sim, portfolio, market):
    product, symbol, _ = ORDERS[market]
    sim.inject("reset_after", on=f"POST /papi/v1/{market}/order")
    order = place(portfolio, market)
    assert re.fullmatch(r"[\w-]{22,32}", order.client_order_id)
    sim.inject("error_after", on=f"DELETE /papi/v1/{market}/order")
    cancel = getattr(portfolio, f"cancel_{market}_order")
    cancelled = cancel(symbol, orig_client_order_id=order.client_order_id)
    assert (order.recovered, cancelled.recovered) == (True, True)
    assert [(o["orderId"], o["status"]) for o in sim.orders(product)] == [
        (order.order_id, "CANCELED")
    ]


def test_a_futures_id_has_at_most_32_characters(sim, portfolio):
    assert place(portfolio, "um", new_client_order_id="x" * 32).client_order_id == "x" * 32
    with pytest.raises((ApiError, ValueError), match="32"):
        place(portfolio, "um", new_client_order_id="x" * 33)
    assert len(sim.orders("usdm")) == 1


def test_one_id_may_name_an_order_in_each_market(sim, portfolio):
    place(portfolio, "um", new_client_order_id="both")
    sim.inject("reset_after", on="POST /papi/v1/margin/order")
    assert place(portfolio, "margin", new_client_order_id="both").recovered


def test_a_lost_margin_order_gets_its_fills_and_a_list_its_legs(sim, portfolio):
    sim.inject("reset_after", on="POST /papi/v1/margin/order")
    order = portfolio.new_margin_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    assert sum(fill.qty for fill in order.fills) == Decimal("0.01")
    sim.inject("reset_after", on="POST /papi/v1/margin/order/oco")
    stop_limit = {"stop_limit_price": "57900", "stop_limit_time_in_force": "GTC"}
    oco = portfolio.new_margin_oco("BTCUSDT", "SELL", "0.01", "62000", "58000", **stop_limit)
    sim.inject("reset_after", on="DELETE /papi/v1/margin/orderList")
    cancelled = portfolio.cancel_margin_order_list("BTCUSDT", order_list_id=oco.order_list_id)
    assert (oco.recovered, cancelled.recovered, len(sim.orders("margin"))) == (True, True, 3)


def test_a_lost_stop_that_waits_takes_one_query(sim, portfolio):
    sim.inject("reset_after", on=f"POST {STOP_PATH}")
    stop = place_stop(portfolio)
    assert (stop.recovered, stop.strategy_status) == (True, "NEW")
    assert not sent(sim, "GET", "orderHistory")
    sim.inject("reset_after", on=f"DELETE {STOP_PATH}")
    cancelled = portfolio.cancel_cm_conditional_order(CM, strategy_id=stop.strategy_id)
    assert (cancelled.recovered, cancelled.strategy_status) == (True, "CANCELED")


def test_a_lost_stop_that_has_triggered_is_found_by_the_second(sim, portfolio):
    sim.inject("reset_after", on=f"POST {STOP_PATH}")
    sim.inject("error_before", on="GET /papi/v1/cm/conditional/openOrder", times=None)
    with pytest.raises(OutcomeUnknown) as caught:
        place_stop(portfolio)
    assert not caught.value.not_found  # though the history, alone, says that there is none
    sim.clear_faults()
    sim.set_price(CM, 58000, "coinm")
    stop = portfolio.settle(caught.value)
    assert (stop.strategy_status, stop.order_id) == ("FINISHED", sim.orders("coinm")[0]["orderId"])
    assert len(sent(sim, "POST")) == 1


def test_a_stop_is_absent_only_when_both_queries_say_so(sim, portfolio):
    sim.inject("reset_before", on=f"POST {STOP_PATH}")
    with pytest.raises(OutcomeUnknown) as caught:
        place_stop(portfolio)
    assert caught.value.not_found
    assert len(sent(sim, "GET", "orderHistory")) == len(sent(sim, "GET", "openOrder")) > 0


@pytest.mark.parametrize(
    ("fault", "options"), [("reset_after", {}), ("omit_field", {"field": "complete"})]
)
def test_an_algo_order_whose_cancel_is_lost_or_unreadable(sim, connect, fault, options):
    portfolio = connect("Portfolio", strict=False)
    sim.inject("reset_after", on="POST /papi/v1/um/algo/order")
    terms = {"quantity": "0.01", "trigger_price": 59000}
    stop = portfolio.new_um_algo_order("BTCUSDT", "SELL", "STOP_MARKET", **terms)
    sim.inject(fault, on="DELETE /papi/v1/um/algo/order", **options)
    assert portfolio.cancel_um_algo_order(algo_id=stop.algo_id).complete
    assert (stop.recovered, sim.account_state("usdm")["openAlgoOrders"]) == (True, [])


def test_a_lost_loan_is_never_repeated(sim, portfolio):
    sim.inject("reset_after", on="POST /papi/v1/marginLoan")
    with pytest.raises(OutcomeUnknown):
        portfolio.borrow("USDT", 5)
    assert portfolio.balance(asset="USDT").cross_margin_borrowed == 5


def test_a_key_places_once_across_runs(sim, connect, tmp_path):
    for _ in range(2):
        portfolio = connect("Portfolio", journal=f"file:{tmp_path / 'bot.db'}")
        for market in ORDERS:
            place(
                portfolio,
                market,
                idempotency_key=f"{market}-entry-with-a-name-of-over-32-characters",
            )
        portfolio.new_cm_conditional_order(
            CM, "SELL", "STOP_MARKET", quantity=1, stop_price=59000, idempotency_key="stop"
        )
        assert portfolio.unsettled() == []
    assert [request.status for request in sent(sim, "POST")] == [200] * 4


def test_one_stream_has_three_kinds_of_order(sim):
    with (
        Portfolio(sim.api_key, sim.secret, base_url=sim.url, strict=True) as portfolio,
        portfolio.user_events() as events,
    ):
        portfolio.new_um_algo_order(
            "BTCUSDT", "BUY", "STOP_MARKET", quantity=1, trigger_price=70000
        )
        place_stop(portfolio)
        for market in ORDERS:
            place(portfolio, market)
        seen = [events.get(timeout=5) for _ in range(6)]
        assert [(type(event).__name__, getattr(event, "market", None)) for event in seen] == [
            ("AlgoUpdateEvent", "UM"),
            ("ConditionalUpdateEvent", "CM"),
            ("OrderUpdateEvent", "UM"),
            ("OrderUpdateEvent", "CM"),
            ("ExecutionReportEvent", None),
            ("AccountPositionEvent", None),
        ]
        sim.expire_listen_keys()
        while type(events.get(timeout=5)).__name__ != "Gap":
            pass
        assert place(portfolio, "cm").order_id == events.get(timeout=5).order.order_id


def test_history_pages_through_each_market(sim):
    with Portfolio(sim.api_key, sim.secret, base_url=sim.url, strict=True) as portfolio:
        for market, (product, symbol, terms) in ORDERS.items():
            new_order = getattr(portfolio, f"new_{market}_order")
            for _ in range(2):
                new_order(symbol, "BUY", "MARKET", quantity=terms["quantity"])
            trades = getattr(portfolio.history, f"{market}_my_trades")(symbol, timedelta(days=9))
            assert [trade.id for trade in trades] == [row["tradeId"] for row in sim.ledger(product)]
        stop = place_stop(portfolio)
        [listed] = portfolio.history.cm_all_conditional_orders(CM, timedelta(days=9))
        assert listed.client_order_id == stop.new_client_strategy_id
        loans = [portfolio.borrow("USDT", 5).tran_id for _ in range(3)]
        listed = portfolio.history.borrow_history("USDT", timedelta(days=40))
        assert sorted(loan.tx_id for loan in listed) == loans


def test_one_wallet_backs_the_others(sim, portfolio):
    sim.set_balance("USDT", 0, "usdm")
    portfolio.new_um_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    [position] = portfolio.um_position_risk()
    usdt = portfolio.balance(asset="USDT")
    assert position.position_amt == Decimal("0.01")
    assert usdt.um_wallet_balance < 0 < portfolio.account().account_maint_margin
    before = portfolio.balance(asset="BTC")
    portfolio.collect_asset("BTC")
    after = portfolio.balance(asset="BTC")
    assert before.cm_wallet_balance > after.cm_wallet_balance == 0
    assert after.cross_margin_free == after.total_wallet_balance == before.total_wallet_balance


def test_bnb_and_parts_of_a_wallet_move_only_as_far_as_they_go(sim, portfolio):
    for product, amount in (("margin", 5), ("usdm", 0)):
        sim.set_balance("BNB", amount, product)
    portfolio.transfer_bnb(2, "TO_UM")
    with pytest.raises(ApiError, match="insufficient"):
        portfolio.transfer_bnb(3, "FROM_UM")
    sim.set_balance("USDT", 10, "usdm")
    portfolio.collect_asset("USDT", amount=4, future_type="UM")
    held = {row.asset: row.um_wallet_balance for row in portfolio.balance()}
    assert (held["BNB"], held["USDT"]) == (2, 6)
