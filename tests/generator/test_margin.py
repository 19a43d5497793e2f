"""Margin replies whose types differ from spot's."""

import json

from binancekit import decode_response

ORDER = {
    "symbol": "BTCUSDT",
    "orderId": 7310,
    "clientOrderId": "undo-3",
    "price": "60000",
    "origQty": "0.002",
    "executedQty": "0.002",
    "cummulativeQuoteQty": "120",
    "status": "CANCELED",
    "timeInForce": "GTC",
    "type": "LIMIT",
    "side": "BUY",
}


def test_an_id_sent_as_text_is_an_integer():
    reply = ORDER | {"orderId": "7310", "origClientOrderId": "lever-3"}
    order = decode_response("margin", "DELETE /sapi/v1/margin/order", json.dumps(reply))
    assert order.order_id == 7310


def test_a_fill_may_have_no_commission():
    fill = {"price": "60000", "qty": "0.002", "commission": None, "commissionAsset": None}
    reply = ORDER | {"status": "FILLED", "transactTime": 1766000000000, "fills": [fill]}
    order = decode_response("margin", "POST /sapi/v1/margin/order", json.dumps(reply))
    assert order.fills[0].commission is None
