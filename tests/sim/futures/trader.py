"""One futures account on the wire. Every reply and event is held against the spec."""

import json
from contextlib import contextmanager
from decimal import Decimal
from functools import cache
from urllib.parse import urlencode

import jsonschema

from binancekit_sim import Simulator
from binancekit_sim.contract.catalog import load_catalog, read_bundle
from tests.sim.wire import Wire, receive, sign

HOUR = 3_600_000
DAY = 24 * HOUR
# An hour after a funding time.
START = 20_800 * DAY + HOUR
# Path, symbol, margin asset, and a quantity worth 6,000 dollars.
PRODUCTS = {
    "usdm": ("/fapi", "BTCUSDT", "USDT", Decimal("0.1")),
    "coinm": ("/dapi", "BTCUSD_PERP", "BTC", Decimal(60)),
}


@cache
def _reply_validator(route):
    operation = load_catalog().routes[route][0]
    schema = {**operation.reply["schema"], "components": operation.document["components"]}
    return jsonschema.Draft202012Validator(schema)


@cache
def _event_validator(product):
    document = read_bundle(product, "asyncapi")
    payloads = [m["payload"] for m in document["channels"]["userEvents"]["messages"].values()]
    return jsonschema.Draft7Validator({"anyOf": payloads, "components": document["components"]})


@contextmanager
def exchange(**options):
    with Simulator(tick=None, start_time=START, **options) as sim:
        wire = Wire(sim)
        with wire.http:
            yield sim, wire


class Trader:
    """`size` counts lots of 6,000 dollars, so that one test serves both products."""

    def __init__(self, sim, wire, product, key="sim-key", validates=True):
        self.sim, self.wire, self.product, self.key = sim, wire, product, key
        self.prefix, self.symbol, self.asset, self.lot = PRODUCTS[product]
        self.now = START
        self._validates = validates

    def call(self, method, name, version=1, **params):
        """Sends the symbol unless it is None."""
        path = f"{self.prefix}/v{version}/{name}"
        params = {"symbol": self.symbol, **params, "timestamp": self.now}
        query = urlencode({k: _text(v) for k, v in params.items() if v is not None})
        url, headers = f"{path}?{query}&signature={sign(query)}", {"X-MBX-APIKEY": self.key}
        reply = self.wire.http.request(method, url, headers=headers)
        assert reply.status_code in (200, 400), reply.text
        if reply.status_code == 200 and self._validates:
            _reply_validator(f"{method} {path}").validate(reply.json())
        return reply.json()

    def get(self, name, version=1, **params):
        return self.call("GET", name, version, **params)

    def item(self, side, size=1, price=None, **more):
        kind = {"type": "LIMIT", "timeInForce": "GTC", "price": price} if price else {}
        order = {"symbol": self.symbol, "side": side, "type": "MARKET", **kind}
        return {**order, "quantity": self.lot * size, **more}

    def order(self, side, size=1, price=None, **more):
        item = self.item(side, size, price, newOrderRespType="RESULT", **more)
        return self.call("POST", "order", **item)

    def amend(self, order, size, price, **more):
        change = {"side": order["side"], "quantity": self.lot * size, "price": price, **more}
        return self.call("PUT", "order", orderId=order["orderId"], **change)

    def algo(self, side, kind, trigger=None, size=1, **more):
        params = {"side": side, "type": kind, "triggerPrice": trigger, **more}
        quantity = size and self.lot * size
        return self.call("POST", "algoOrder", algoType="CONDITIONAL", quantity=quantity, **params)

    def query(self, order):
        if "algoId" in order:
            return self.get("algoOrder", algoId=order["algoId"])
        return self.get("order", orderId=order["orderId"])

    def status(self, order):
        found = self.query(order)
        return found.get("status") or found.get("algoStatus") or found["code"]

    def positions(self):
        rows = self.get("positionRisk", 2 if self.product == "usdm" else 1)
        return {row["positionSide"]: row for row in rows if row["symbol"] == self.symbol}

    def size(self, side="BOTH"):
        return Decimal(self.positions()[side]["positionAmt"]) / self.lot

    def balance(self, name="balance"):
        rows = self.get("balance", 3 if self.product == "usdm" else 1)
        return next(Decimal(row[name]) for row in rows if row["asset"] == self.asset)

    def fund(self, dollars):
        amount = Decimal(dollars) / (60000 if self.product == "coinm" else 1)
        self.sim.set_balance(self.asset, amount, self.product, api_key=self.key)

    def move(self, price):
        self.sim.set_price(self.symbol, price, self.product)

    def wait(self, milliseconds):
        self.sim.step_clock(milliseconds / 1000)
        self.now += milliseconds

    def gain(self, quantity, bought_at, sold_at):
        if self.product == "usdm":
            return quantity * (sold_at - bought_at)
        return quantity * 100 * (1 / Decimal(bought_at) - 1 / Decimal(sold_at))

    @contextmanager
    def listening(self):
        """Gives a function that returns the events since it was last called."""
        key = self.call("POST", "listenKey")["listenKey"]
        with self.wire.socket(f"{'/private' * (self.product == 'usdm')}/ws/{key}") as socket:

            def drain():
                socket.send(json.dumps({"method": "LIST_SUBSCRIPTIONS", "id": 1}))
                events = []
                while "e" in (event := receive(socket)):
                    if self._validates:
                        _event_validator(self.product).validate(event)
                    events.append(event)
                return events

            yield drain


def _text(value):
    if isinstance(value, list):
        return json.dumps(value, default=str, separators=(",", ":"))
    return str(value).lower() if isinstance(value, bool) else value
