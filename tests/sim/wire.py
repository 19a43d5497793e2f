"""A bare HTTP caller with its own signing, so that these tests owe nothing to our client."""

import hmac
import json
import time
from urllib.parse import urlencode

import httpx
from websockets.sync.client import connect

ORDER = {"spot": "/api/v3/order", "usdm": "/fapi/v1/order"}
BID = {
    "symbol": "BTCUSDT",
    "side": "BUY",
    "type": "LIMIT",
    "timeInForce": "GTC",
    "quantity": "0.01",
    "price": "59000",
}
BUY = {"symbol": "BTCUSDT", "side": "BUY", "type": "MARKET", "quantity": "0.01"}


def sign(payload, secret="sim-secret"):
    return hmac.digest(secret.encode(), payload.encode(), "sha256").hex()


def now():
    return int(time.time() * 1000)


def receive(socket):
    return json.loads(socket.recv(timeout=5))


class Wire:
    def __init__(self, sim):
        self.url = sim.url
        headers = {"X-MBX-APIKEY": sim.api_key}
        self.http = httpx.Client(base_url=sim.url, headers=headers, trust_env=False, verify=False)

    def get(self, path, **params):
        return self.http.get(path, params=params).raise_for_status().json()

    def signed(self, method, path, params=(), **more):
        query = urlencode({"timestamp": now(), **dict(params), **more})
        return self.http.request(method, f"{path}?{query}&signature={sign(query)}")

    def socket(self, path):
        return connect(self.url.replace("http", "ws") + path, proxy=None, close_timeout=0.2)
