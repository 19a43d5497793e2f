"""Replies that leave out what their siblings have still decode."""

import json

import pytest

from binancekit import decode_event, decode_response

ORDER = {
    "symbol": "BTCUSDT",
    "orderId": 7,
    "orderListId": 3,
    "clientOrderId": "gain-1",
    "price": "64000",
    "executedQty": "0",
    "cummulativeQuoteQty": "0",
    "status": "PENDING_NEW",
    "timeInForce": "GTC",
    "type": "LIMIT",
    "side": "SELL",
}


@pytest.mark.parametrize("product", ["spot", "margin"])
def test_a_pending_opo_order_without_a_quantity_does_not_hide_the_open_orders(product):
    pending = ORDER | {"time": 1, "updateTime": 1, "isWorking": False}
    body = json.dumps([pending, pending | {"origQty": "2"}])
    assert [order.orig_qty for order in decode_response(product, "open_orders", body)] == [None, 2]


def test_a_cancelled_list_may_lack_its_orders_former_ids():
    cancelled = {
        "symbol": "BTCUSDT",
        "orderListId": 3,
        "contingencyType": "OTO",
        "listStatusType": "ALL_DONE",
        "listOrderStatus": "ALL_DONE",
        "listClientOrderId": "exit-1",
        "transactionTime": 1,
        "orders": [],
        "orderReports": [ORDER | {"status": "CANCELED"}],
    }
    [report] = decode_response("spot", "cancel_order_list", json.dumps(cancelled)).order_reports
    assert (report.order_id, report.orig_client_order_id) == (7, None)


@pytest.mark.parametrize("product", ["spot", "usdm", "coinm", "margin"])
def test_a_listen_key_may_expire_at_a_quoted_time(product):
    event = decode_event(product, '{"e": "listenKeyExpired", "E": "1766000000000"}')
    assert event.event_time == 1766000000000
