"""COIN-M, margin and wallet have the whole overlay."""

import pytest

from binancekit import OutcomeUnknown
from tests.support import LIMIT_BUY, sent

ORDERS = {
    "Coinm": ("/dapi/v1/order", "BTCUSD_PERP", LIMIT_BUY | {"quantity": 1}),
    "Margin": ("/sapi/v1/margin/order", "BTCUSDT", LIMIT_BUY),
}


def used(client):
    return {entry.bucket: entry.used for entry in client.usage()}


@pytest.mark.parametrize("product", ORDERS)
def test_a_lost_order_and_its_lost_cancel(sim, connect, product):
    path, symbol, terms = ORDERS[product]
    client = connect(product)
    client.rules(symbol).check(side="BUY", type="LIMIT", **terms)
    sim.inject("reset_after", on=f"POST {path}")
    order = client.new_order(symbol, "BUY", "LIMIT", **terms)
    sim.inject("error_after", on=f"DELETE {path}")
    cancelled = client.cancel_order(symbol, orig_client_order_id=order.client_order_id)
    assert (order.recovered, cancelled.recovered, cancelled.order_id) == (
        True,
        True,
        order.order_id,
    )
    assert [row["status"] for row in sim.orders(product.lower())] == ["CANCELED"]


def test_a_lost_margin_order_list(sim, connect):
    sim.inject("reset_after", on="POST /sapi/v1/margin/order/oco")
    stop_limit = {"stop_limit_price": "57900", "stop_limit_time_in_force": "GTC"}
    oco = connect("Margin").new_oco("BTCUSDT", "SELL", "0.01", "62000", "58000", **stop_limit)
    assert (oco.recovered, len(oco.orders), len(sim.orders("margin"))) == (True, 2, 2)


def test_a_lost_transfer_is_never_repeated(sim, connect):
    wallet = connect("Wallet")
    sim.inject("reset_after", on="POST /sapi/v1/asset/transfer")
    with pytest.raises(OutcomeUnknown) as caught:
        wallet.transfer("MAIN_UMFUTURE", "USDT", 5)
    assert len(sent(sim, "POST")) == 1
    with pytest.raises(ValueError, match="cannot be looked up"):
        wallet.settle(caught.value)


def test_the_two_futures_products_share_a_budget(connect, clock):
    clock.align(60, 1)
    usdm, coinm = connect("Usdm"), connect("Coinm")
    usdm.ticker_24hr()
    assert used(coinm)["futures-weight"] == 40


def test_each_sapi_endpoint_has_its_own_budget(sim, connect, clock):
    clock.align(60, 1)
    wallet = connect("Wallet")
    wallet.api_restrictions()
    wallet.api_restrictions()
    wallet.deposits()
    assert used(wallet)["sapi-ip GET /sapi/v1/account/apiRestrictions"] == 2
    assert used(wallet)["sapi-ip GET /sapi/v1/capital/deposit/hisrec"] == 1
