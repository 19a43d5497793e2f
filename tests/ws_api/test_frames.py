import json

import pytest

from binancekit.config.credentials import Credentials
from binancekit.core.effects import Call
from binancekit.ws_api.frames import read_frame, request_frame, response_to
from binancekit_api.spot.ws_api import OPERATIONS

# The key, secret and signatures are the examples in the exchange's WebSocket API documentation.
KEYS = Credentials(
    "vmPUZE6mv9SD5VNHk4HlWFsOr6aKE2zvsw0MuIgwCIPy6utIco14y7Ju91duEh8A",
    "NhqPtmdSJYdKjVHjA7PZj4Mge3R5YNiP1e3UZjInClVN65XAbvqqM6A7H5fATj0j",
)


def sent(params, **flags):
    call = Call(OPERATIONS["new_order"], params, 1, 1645423376532)
    frame = request_frame(call, 7, KEYS, **{"logged_on": False, "booleans_as_text": False} | flags)
    return json.loads(frame)["params"]


def response(frame):
    return response_to(read_frame(json.dumps(frame)), lambda: 1000)


@pytest.mark.parametrize(
    ("symbol", "side", "price", "quantity", "window", "signature"),
    [
        (
            *("BTCUSDT", "SELL", "52000.00", "0.01000000", 100),
            "aa1b5712c094bc4e57c05a1a5c1fd8d88dcd628338ea863fec7b88e59fe2db24",
        ),
        (
            *("１２３４５６", "BUY", "0.10000000", "1.00000000", 5000),
            "b33892ae8e687c939f4468c6268ddd4c40ac1af18ad19a064864c47bae0752cd",
        ),
    ],
)
def test_the_documented_signatures(symbol, side, price, quantity, window, signature):
    order = {"symbol": symbol, "side": side, "type": "LIMIT", "timeInForce": "GTC"}
    order |= {"quantity": quantity, "price": price, "recvWindow": window}
    added = {"timestamp": 1645423376532, "apiKey": KEYS.api_key, "signature": signature}
    assert sent(order) == order | added


def test_after_logon_only_the_timestamp_is_added():
    assert sent({"a": 1, "empty": ""}, logged_on=True) == {"a": 1, "timestamp": 1645423376532}


def test_flags_are_text_on_futures_only():
    assert sent({"flag": True})["flag"] is True
    assert sent({"flag": True}, booleans_as_text=True)["flag"] == "true"
    assert sent({"returnRateLimits": False}, booleans_as_text=True)["returnRateLimits"] is False


def test_rate_limits_become_headers():
    limits = [
        {"rateLimitType": "REQUEST_WEIGHT", "interval": "MINUTE", "intervalNum": 1, "count": 70},
        {"rateLimitType": "ORDERS", "interval": "SECOND", "intervalNum": 10, "count": 3},
        {"rateLimitType": "ORDERS", "interval": "DAY", "intervalNum": 1, "count": 9},
    ]
    assert response({"status": 200, "result": {}, "rateLimits": limits}).headers == {
        "x-mbx-used-weight-1m": "70",
        "x-mbx-order-count-10s": "3",
        "x-mbx-order-count-1d": "9",
    }


def test_odd_rate_limits_do_not_spoil_the_result():
    reply = response({"status": 200, "result": [1], "rateLimits": [{"count": None}]})
    assert (reply.status, reply.headers, reply.body) == (200, {}, b"[1]")


@pytest.mark.parametrize(("times", "wait"), [({"serverTime": 3500}, "2.5"), ({}, "5.0")])
def test_retry_after_is_an_epoch_time(times, wait):
    error = {"code": -1003, "msg": "no", "data": {"retryAfter": 6000, **times}}
    assert response({"status": 418, "error": error}).headers == {"retry-after": wait}
