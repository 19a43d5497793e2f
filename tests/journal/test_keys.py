"""An idempotency key acts once, whatever became of the first call."""

import asyncio
import importlib
import inspect
import pickle
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest

from binancekit import ApiError, AsyncSpot, ConnectionFailed, OutcomeUnknown, ReplaceFailed, Spot
from binancekit.client import context_of
from binancekit_api.products import PRODUCTS
from tests.support import LIMIT_BUY, keys_for, sent

ORDER = "POST /api/v3/order"
ITEM = {"symbol": "BTCUSDT", "side": "BUY", "type": "LIMIT", **LIMIT_BUY}


def buy(client, key="entry", **changes):
    return client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY | changes, idempotency_key=key)


def leave_in_doubt(sim, client, fault, key="entry"):
    sim.inject(fault, on=ORDER)
    sim.inject("lag", on="GET /api/v3/order", times=None)
    with pytest.raises(OutcomeUnknown) as caught:
        buy(client, key)
    sim.clear_faults()
    return caught.value


def test_a_key_returns_the_first_result_after_a_restart(sim, start):
    first = buy(start())
    sim.clear_requests()
    again = start(recv_window=9000)
    assert buy(again, price=Decimal("58000.00"), quantity=0.01) == first
    assert buy(again.raw).data == first
    assert not sim.requests
    with pytest.raises(ValueError, match=r"other arguments: quantity$"):
        buy(again, quantity="0.02")
    with pytest.raises(ValueError, match="new_order"):
        again.cancel_open_orders("BTCUSDT", idempotency_key="entry")
    assert buy(again, "another").order_id != first.order_id
    assert again.unsettled() == []


def test_a_key_in_doubt_is_settled_and_not_resent(sim, start):
    error = leave_in_doubt(sim, start(reconcile_timeout=0), "reset_after")
    later = start()
    [listed] = later.unsettled()
    assert (listed.client_order_id, listed.idempotency_key) == (error.client_order_id, "entry")
    order = buy(later)
    assert order.recovered
    assert buy(start()) == order
    assert later.unsettled() == []
    assert not later.release("entry")
    assert not later.release(error)
    assert len(sent(sim, "POST")) == 1


def test_a_lost_order_holds_its_key_until_released(sim, start):
    spot = start(reconcile_timeout=0)
    error = leave_in_doubt(sim, spot, "reset_before")
    with pytest.raises(OutcomeUnknown) as again:
        buy(start())
    assert again.value.not_found
    assert str(again.value).endswith("after the request's window had ended")
    assert sim.orders() == []
    assert spot.release(pickle.loads(pickle.dumps(again.value)))
    # An old error must not free the key from a newer attempt.
    leave_in_doubt(sim, spot, "reset_before")
    assert not spot.release(error)
    assert spot.release("entry")
    assert buy(spot).order_id == sim.orders()[0]["orderId"]


def test_a_call_without_a_key_is_listed_until_settled(sim, on_file):
    leave_in_doubt(sim, on_file(reconcile_timeout=0), "reset_after", key=None)
    later = on_file()
    [unknown] = later.unsettled()
    assert later.settle(unknown).order_id == sim.orders()[0]["orderId"]
    assert later.unsettled() == []


def test_a_key_whose_call_failed_is_free(sim, on_file):
    with pytest.raises(ConnectionFailed):
        buy(on_file(base_url="http://127.0.0.1:1"))
    spot = on_file()
    with pytest.raises(ApiError, match="PRICE_FILTER"):
        buy(spot, price="58000.001")
    assert spot.unsettled() == []
    sim.inject("error_before", on=ORDER, status=400, code=-1021)
    assert buy(spot) == buy(spot)
    assert len(sim.orders()) == 1


def test_a_batch_keeps_each_order_and_each_refusal(sim, on_file):
    usdm = on_file("Usdm")
    orders = [ITEM, ITEM | {"price": "58000.001"}]
    placed, refused = usdm.new_batch_orders(orders, idempotency_key="grid")
    same, error = on_file("Usdm").new_batch_orders(orders, idempotency_key="grid")
    assert (same, type(error), str(error)) == (placed, ApiError, str(refused))
    usdm.new_batch_orders(orders[1:], idempotency_key="all refused")
    assert usdm.new_batch_orders([ITEM], idempotency_key="all refused")[0].order_id
    assert len(sim.orders("usdm")) == 2


def test_a_batch_in_doubt_is_settled_order_by_order(sim, on_file):
    usdm = on_file("Usdm", reconcile_timeout=0)
    sim.inject("reset_after", on="POST /fapi/v1/batchOrders")
    sim.inject("lag", on="GET /fapi/v1/order", times=3)
    usdm.new_batch_orders([ITEM] * 3, idempotency_key="grid")
    first, second, _ = usdm.unsettled()
    found = usdm.settle(first)
    assert usdm.release(second)
    results = usdm.new_batch_orders([ITEM] * 3, idempotency_key="grid")
    assert results[0] == found
    assert isinstance(results[1], OutcomeUnknown)
    assert results[2].recovered
    assert (usdm.unsettled(), len(sim.orders("usdm"))) == ([], 3)


def test_half_a_replacement_is_raised_again(sim, on_file):
    spot = on_file()
    errors = []
    for _ in range(2):
        with pytest.raises(ReplaceFailed) as caught:
            spot.cancel_replace(
                **ITEM, cancel_replace_mode="ALLOW_FAILURE", cancel_order_id=99, idempotency_key="r"
            )
        error = caught.value
        errors.append((str(error), error.placed, str(error.canceled), error.data))
    assert errors[0] == errors[1]
    assert len(sim.orders()) == 1


@pytest.mark.parametrize("lost", [False, True])
def test_lists_cancels_and_withdrawals_take_keys(sim, on_file, lost):
    spot, wallet = on_file(), on_file("Wallet")
    order = buy(spot)
    legs = {"above_price": "62000", "below_stop_price": "58000"}
    calls = {
        "POST /api/v3/orderList/oco": lambda: spot.new_oco(
            "BTCUSDT", "SELL", "0.01", "LIMIT_MAKER", "STOP_LOSS", **legs, idempotency_key="list"
        ),
        "DELETE /api/v3/order": lambda: spot.cancel_order(
            "BTCUSDT", order_id=order.order_id, idempotency_key="cancel"
        ),
        "POST /sapi/v1/capital/withdraw/apply": lambda: wallet.withdraw(
            coin="USDT", address="0x" + "ab" * 20, amount="50", idempotency_key="payout"
        ),
    }
    for route, call in calls.items():
        if lost:
            sim.inject("reset_after", on=route)
        assert call() == call()
        assert len(sent(sim, *route.split())) == 1


def test_a_call_with_no_look_up_stays_in_doubt(sim, on_file):
    usdm = on_file("Usdm")
    sim.inject("reset_after", on="POST /fapi/v1/leverage")
    for _ in range(2):
        with pytest.raises(OutcomeUnknown):
            usdm.set_leverage("BTCUSDT", 5, idempotency_key="five")
    assert usdm.release(*usdm.unsettled())
    results = [usdm.set_leverage("BTCUSDT", 5, idempotency_key="five") for _ in range(2)]
    assert results[0] == results[1]
    assert len(sent(sim, "POST")) == 2


def test_a_key_holds_across_rest_and_the_websocket_api(sim, path):
    options = {"base_url": sim.url, "journal": f"file:{path}"}

    async def again():
        async with AsyncSpot(sim.api_key, sim.secret, **options) as spot:
            api = spot.ws_api()
            return await buy(api), await buy(api, "second"), await buy(spot, "second")

    with Spot(sim.api_key, sim.secret, **options) as spot:
        first = buy(spot.ws_api())
        assert buy(spot) == first
    same, second, same_as_second = asyncio.run(again())
    assert (same, second) == (first, same_as_second)
    assert len(sim.orders()) == 2


def test_callers_that_race_for_a_key_get_one_order(sim, path):
    options = {"base_url": sim.url, "journal": f"file:{path}"}
    clients = [Spot(sim.api_key, sim.secret, **options) for _ in range(3)]
    with ThreadPoolExecutor(6) as pool:
        ids = set(
            pool.map(lambda n: (n // 6, buy(clients[n % 3], f"{n // 6}").order_id), range(30))
        )
    for client in clients:
        client.close()
    assert len(ids) == len(sim.orders()) == 5


def test_a_cancelled_task_leaves_its_order_in_doubt(sim, path):
    async def main():
        options = {"base_url": sim.url, "journal": f"file:{path}"}
        async with AsyncSpot(sim.api_key, sim.secret, **options) as spot:
            sim.inject("hang_after", on=ORDER)
            task = asyncio.create_task(buy(spot))
            while not sim.orders():
                await asyncio.sleep(0.005)
            assert await spot.unsettled() == []  # its own call is still under way
            task.cancel()
            await asyncio.wait([task])
            assert len(await spot.unsettled()) == 1
            assert (await buy(spot)).recovered

    asyncio.run(main())
    assert len(sim.orders()) == 1


def test_accounts_do_not_share_keys(sim, on_file):
    sim.add_account("other-key", secret="other-secret")
    assert buy(on_file()) != buy(on_file(api_key="other-key", secret="other-secret"))
    assert len(sim.orders()) == 2


def test_bookmarks_outlive_their_client(start):
    def bookmarks(name):
        client = start(name)
        return context_of(getattr(client, "target", client)).bookmarks

    bookmarks("Spot").save_now("fills", {"BTCUSDT": "1", "ETHUSDT": "2", "币安": ""})
    bookmarks("Spot").save_now("fills", {"BTCUSDT": "3", "ETHUSDT": None})
    assert bookmarks("Spot").load_now("fills") == {"BTCUSDT": "3", "币安": ""}
    assert bookmarks("Usdm").load_now("fills") == {}


def test_bad_arguments_send_nothing(sim, path, monkeypatch):
    plain = Spot(sim.api_key, sim.secret, base_url=sim.url)
    for call in (lambda: buy(plain), plain.unsettled, lambda: plain.release("entry")):
        with pytest.raises(ValueError, match="journal="):
            call()
    for url in ("bot.db", "file", "file:", f"file:{path.parent}", "redis://host:port", "memory:"):
        with pytest.raises(ValueError):
            Spot(journal=url)
    with pytest.raises(TypeError, match="URL"):
        Spot(journal=path)
    for name, value in (keys_for(sim) | {"BINANCE_JOURNAL": path.as_uri()}).items():
        monkeypatch.setenv(name, value)
    with Spot.from_env() as spot:
        for key in ("", "x" * 201, "a\nb", "\ud800", 42):
            with pytest.raises((ValueError, TypeError), match="idempotency_key"):
                buy(spot, key)
        assert spot.unsettled() == []
    assert path.exists()
    assert not sim.requests


@pytest.mark.parametrize("product", PRODUCTS)
def test_exactly_the_methods_that_change_state_take_a_key(product):
    package = f"binancekit_api.{product}"
    for name in ("rest", "raw", "ws_api"):
        if not importlib.util.find_spec(f"{package}.{name}"):
            continue
        module = importlib.import_module(f"{package}.{name}")
        table = module if name == "ws_api" else importlib.import_module(f"{package}.operations")
        for operation in table.OPERATIONS.values():
            for methods in (module.Methods, module.AsyncMethods):
                parameters = inspect.signature(getattr(methods, operation.name)).parameters
                assert ("idempotency_key" in parameters) == (operation.repeat != "safe")
