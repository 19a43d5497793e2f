"""One account on an exchange in this process. Replies and events are checked against the spec."""

from decimal import Decimal
from functools import cache

import jsonschema

from binancekit_sim.contract.catalog import load_catalog, read_bundle
from binancekit_sim.contract.parameters import resolve
from binancekit_sim.exchange import Exchange
from binancekit_sim.gateway.dispatch import Request, dispatch
from binancekit_sim.registration import register_models

START = 1_750_064_400_000  # an hour after a funding time


def open_exchange(*, limits=True):
    register_models()
    return Exchange(seed=0, examples=False, limits=limits, start_time=START)


@cache
def _operation(product, name):
    operations = (found for listed in load_catalog().routes.values() for found in listed)
    return next(found for found in operations if (found.product, found.id) == (product, name))


@cache
def _reply_check(operation):
    schema = {**operation.reply["schema"], "components": operation.document["components"]}
    return jsonschema.Draft202012Validator(schema).validate


def _event_types(schema):
    field = schema["properties"]["e"]
    return field.get("x-extensible-enum", [field.get("const")])


@cache
def _event_check(product, kind):
    document = read_bundle(product, "asyncapi")
    [channel] = [c for c in document["channels"].values() if c.get("x-binance-kind") == "user"]
    schemas = (resolve(message["payload"], document) for message in channel["messages"].values())
    [schema] = [schema for schema in schemas if kind in _event_types(schema)]
    return jsonschema.Draft7Validator({**schema, "components": document["components"]}).validate


class Trader:
    def __init__(self, exchange, name, product="spot", *, validates=True):
        self.exchange, self.product, self.validates = exchange, product, validates
        self.account = exchange.accounts.get(name) or exchange.add_account(name, b"secret")
        self._events = []
        if product in self.account.desks:
            self.desk = self.account.desks[product]
            self.desk.listeners.append(self._events.append)

    def send(self, operation_id, /, **params):
        """Returns the whole reply. The symbol is BTCUSDT unless given, and None leaves one out."""
        operation = _operation(self.product, operation_id)
        params = {"symbol": "BTCUSDT", "timestamp": self.exchange.clock.now(), **params}
        sent = {name: str(value) for name, value in params.items() if value is not None}
        reply = dispatch(self.exchange, Request(operation, sent, "here", None, b"", self.account))
        if reply.status == 200 and self.validates:
            _reply_check(operation)(reply.body)
        return reply

    def call(self, operation_id, /, **params):
        reply = self.send(operation_id, **params)
        assert reply.status == 200, reply.body
        return reply.body

    def refusal(self, operation_id, /, **params):
        reply = self.send(operation_id, **params)
        assert reply.status == 400, reply.body
        return reply.body["code"], reply.body["msg"]

    def limit(self, side, quantity, price, **more):
        return self.call("newOrder", **limit(side, quantity, price, **more))

    def query(self, order):
        return self.call("getOrder", orderId=order["orderId"])

    def statuses(self, order_list):
        return [self.query(order)["status"] for order in order_list["orders"]]

    def balance(self, asset):
        account = self.call("account")
        rows = account.get("balances") or account["userAssets"]
        return next((Decimal(r["free"]), Decimal(r["locked"])) for r in rows if r["asset"] == asset)

    def fund(self, **amounts):
        """Leave the account with these free balances and no other, and forget its events."""
        for asset in list(self.desk.funds.balances):
            self.desk.set_balance(asset, Decimal(amounts.get(asset, 0)))
        self._events.clear()

    def events(self):
        """Those since the last call."""
        events, self._events[:] = self._events[:], []
        for event in events if self.validates else ():
            _event_check(self.product, event["e"])(event)
        return events

    def story(self):
        """The events since the last call, a word each."""
        return [event.get("x") or event.get("l") or event["e"] for event in self.events()]

    def move_price(self, *prices):
        for price in prices:
            self.exchange.venue("spot").set_price("BTCUSDT", Decimal(price))


def limit(side, quantity, price, **more):
    terms = {"type": "LIMIT", "timeInForce": "GTC", "quantity": quantity, "price": price}
    return {"side": side, **terms, **more}
