"""How long an order stays in doubt, and how steps of a clock bear on that."""

import pickle

import httpx
import pytest

from binancekit import OutcomeUnknown
from binancekit.core.departure import Departure
from tests.support import FakeClock, Scripted, sent
from tests.trading.test_compound_calls import ITEM, STOP, sell_oco
from tests.trading.test_lost_replies import BARE, NO_SUCH_ORDER, PATHS, buy, each_product


def unknown_from(call, *args, **kwargs):
    with pytest.raises(OutcomeUnknown) as caught:
        call(*args, **kwargs)
    return caught.value


def seconds_since(client, error):
    return (client.server_time().server_time - error.sent_at) / 1000


@each_product
@pytest.mark.parametrize(("window", "wait"), [(None, 10), (1500, 6.5)])
def test_an_order_that_met_a_closing_connection_is_not_found(sim, connect, product, window, wait):
    client = connect(product, recv_window=window)
    sim.inject("reset_before", on=f"POST {PATHS[product]}")
    error = unknown_from(buy, client)
    assert error.not_found
    assert wait <= seconds_since(client, error) < wait + 3
    assert (len(sent(sim, "POST")), sim.orders(product.lower())) == (1, [])
    assert pickle.loads(pickle.dumps(error)).not_found
    assert unknown_from(client.settle, error).not_found


def test_batches_stops_and_lists_are_not_found_too(sim, connect):
    usdm, spot = connect("Usdm"), connect()
    for route in ("/fapi/v1/batchOrders", "/fapi/v1/algoOrder", "/api/v3/orderList/oco"):
        sim.inject("reset_before", on=f"POST {route}")
    calls = [
        lambda: usdm.new_batch_orders([ITEM, ITEM]),
        lambda: [unknown_from(usdm.new_algo_order, "BTCUSDT", "SELL", "STOP_MARKET", **STOP)],
        lambda: [unknown_from(sell_oco, spot)],
    ]
    for call in calls:
        for error in call():
            assert error.not_found
            assert 10 <= seconds_since(spot, error) < 20


@pytest.mark.parametrize(
    ("failure", "options", "wait", "not_found"),
    [
        (httpx.ReadTimeout("slow"), {}, 30, True),
        (httpx.Response(502), {}, 30, True),
        (httpx.Response(400, json={"code": -1007, "msg": "Timeout."}), {}, 30, True),
        (httpx.ReadError("reset"), {"reconcile_timeout": 30}, 30, True),
        (httpx.ReadError("reset"), {"reconcile_timeout": 8}, 8, False),
        (httpx.ReadError("reset"), {"recv_window": 60_000}, 30, False),
    ],
)
def test_the_full_wait_is_kept(build, failure, options, wait, not_found):
    clock = FakeClock()
    transport = Scripted(failure, lambda _: httpx.Response(400, json=NO_SUCH_ORDER), clock=clock)
    client = build(api_key="k", secret="s", transport=transport, clock=clock, **options)
    started = clock.monotonic()
    assert unknown_from(buy, client).not_found is not_found
    assert clock.monotonic() - started >= wait - 0.001


@pytest.mark.parametrize("later", [httpx.Response(503), {}], ids=["failing", "unreadable"])
def test_only_a_late_no_such_order_counts(build, later):
    clock = FakeClock()
    early = httpx.Response(400, json=NO_SUCH_ORDER)
    transport = Scripted(httpx.ReadError("reset"), early, later, clock=clock)
    client = build(api_key="k", secret="s", transport=transport, clock=clock)
    assert not unknown_from(buy, client).not_found
    assert sum(clock.slept) > 20


def test_an_order_that_shows_late_is_still_found(build):
    clock = FakeClock()

    def lagging(_):
        return BARE if sum(clock.slept) > 7 else httpx.Response(400, json=NO_SUCH_ORDER)

    transport = Scripted(httpx.ReadError("reset"), lagging, clock=clock)
    assert buy(build(api_key="k", secret="s", transport=transport, clock=clock)).recovered


def test_an_error_that_was_stored_without_the_flag_has_it_false():
    error = OutcomeUnknown("lost", operation="new_order", params={}, sent_at=1)
    assert "not_found" not in vars(error)
    assert pickle.loads(pickle.dumps(error)).not_found is False


def market_buy(client):
    return client.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01", new_client_order_id="mine")


@pytest.fixture(params=["ours", "the exchange's"])
def step(request, sim, clock):
    """Moves our wall clock against the exchange's, by stepping one or the other."""

    def step(seconds):
        if request.param == "ours":
            time = clock.time
            clock.time = lambda: time() + seconds
        else:
            sim.step_clock(-seconds)

    return step


@each_product
@pytest.mark.parametrize("seconds", [0.3, 0.9, -0.3, 3600, -3600])
def test_an_order_under_the_callers_id_survives_a_step(sim, connect, step, product, seconds):
    client = connect(product)
    client.account()
    step(seconds)
    # A stamp that is an hour off is refused first, and the fault must not strike that request.
    if abs(seconds) > 1:
        client.account()
    sim.inject("reset_after", on=f"POST {PATHS[product]}")
    order = market_buy(client)
    assert (order.recovered, order.status) == (True, "FILLED")
    assert len(sim.orders(product.lower())) == 1


@pytest.mark.parametrize("same_client", [True, False])
@pytest.mark.parametrize("later", [3600, -3600])
def test_settle_survives_steps(sim, connect, step, same_client, later):
    client = connect(reconcile_timeout=0)
    client.account()
    step(0.3)
    sim.inject("reset_after", on="POST /api/v3/order")
    sim.inject("error_before", on="GET /api/v3/order")
    error = pickle.loads(pickle.dumps(unknown_from(market_buy, client)))
    step(later)
    assert (client if same_client else connect()).settle(error).status == "FILLED"


def test_a_step_does_not_let_an_earlier_order_pass_for_this_one(sim, connect, clock, step):
    client = connect(reconcile_timeout=1)
    client.account()
    market_buy(connect())
    clock.sleep(0.8)
    step(0.3)
    sim.inject("reset_before", on="POST /api/v3/order")
    assert not unknown_from(market_buy, client).not_found


def test_an_order_is_not_called_overdue_while_its_stamp_could_still_be_taken(sim, connect):
    client = connect(reconcile_timeout=12)
    client.account()
    sim.step_clock(-8)
    sim.inject("reset_before", on="POST /api/v3/order")
    error = unknown_from(buy, client)
    assert not error.not_found
    assert unknown_from(client.settle, error).not_found


def test_a_slow_reading_of_the_clock_is_made_again():
    departure = Departure(sent_at=10_500, monotonic=0.0)  # it really left at 10,000
    departure.check(11_700, asked=1.0, answered=1.7)
    assert (departure.can_be_checked, departure.may_follow(10_001)) == (True, False)
    departure.check(12_005, asked=2.0, answered=2.01)
    assert (departure.can_be_checked, departure.may_follow(10_001)) == (False, True)
