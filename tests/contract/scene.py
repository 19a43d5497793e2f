"""A simulator on which the spec's examples succeed, and the queries that do so."""

import contextlib
from decimal import Decimal
from difflib import SequenceMatcher

import pytest

from binancekit.config.credentials import Credentials
from binancekit_sim import Simulator
from tests.contract.catalog import ENDPOINTS, find
from tests.contract.host import Host
from tests.support import StillClock

# Parameters that name something which must exist, and the reply field that gives it.
_HANDLES = {
    "orderId": "orderId",
    "orderIdList": "orderId",
    "orderIds": "orderId",
    "cancelOrderId": "orderId",
    "orderListId": "orderListId",
    "algoId": "algoId",
    "listenKey": "listenKey",
}
_START = 1_798_113_600_000  # 2026-12-24 12:00 UTC, when the examples' contracts had yet to expire
_PORTFOLIO_ORDERS = {"usdm": "newUmOrder", "coinm": "newCmOrder", "margin": "newMarginOrder"}


class Refused(Exception):
    """A 4xx reply to one of the queries tried."""


def example_queries(endpoint, known=None):
    """The fewest parameters; with every example; with one example more; with one fewer."""
    parameters = endpoint.parameters.values()
    full = {p.name: p.example for p in parameters if p.example is not None} | (known or {})
    least = {p.name: full[p.name] for p in parameters if p.required or p.has_alternative}
    optional = [name for name in full if name not in least]
    queries = [least if endpoint.method == "GET" else least | (known or {}), full, least]
    queries += [least | {name: full[name]} for name in optional]
    queries += [{k: v for k, v in full.items() if k != name} for name in optional]
    return [query for index, query in enumerate(queries) if query not in queries[:index]]


def variant_values(endpoint):
    """For each form of the reply, the values that ask for it."""
    for variant in endpoint.definition.get("x-binance-variants", ()):
        values = {}
        for name, test in variant.get("when", {}).items():
            if test == "present" or isinstance(test, dict):
                test = endpoint.parameters[name].example
            elif isinstance(test, list):
                test = test[0]
            if test is not None:
                values[name] = test
        if values:
            yield values


def _maker_of(endpoint, field):
    """The operation, nearest by path, that creates what `field` names."""
    makers = [
        other
        for other in ENDPOINTS
        if (other.product, other.method) == (endpoint.product, "POST")
        and other.id.startswith("new")
        and not _HANDLES.keys() & other.parameters.keys()
        and isinstance(other.example, dict)
        and other.example.get(field, -1) != -1
    ]

    def nearness(other):
        likeness = SequenceMatcher(a=other.path, b=endpoint.path).ratio()
        same_market = other.path.split("/")[:4] == endpoint.path.split("/")[:4]
        return other.id == "newOrder", same_market, likeness

    return max(makers, key=nearness, default=None)


class Scene(contextlib.ExitStack):
    def __init__(self, product):
        super().__init__()
        sim = Simulator(tick=None, examples=True, limits=False, start_time=_START)
        self.sim = self.enter_context(sim)
        self.clock = StillClock(_START, sim.step_clock)  # so that waits for budget take no time
        self.host = self.open_host()
        self.callback(self.host.close)
        if find(product, "subAccounts"):
            self._open_sub_accounts()
        if routed := find(product, "newSorOrder"):
            self.sim.add_sor_group([routed.parameters["symbol"].example])
        self._new_order = find(product, "newOrder")
        if self._new_order and find(product, "ping"):  # margin trades on the spot market
            self._lift_market(product)
        # Portfolio margin has an order of each kind, on the markets of three other products.
        self._kinds = {
            market: order
            for market, id in _PORTFOLIO_ORDERS.items()
            if (order := find(product, id)) is not None
        }
        for market, order in self._kinds.items():
            self._lift_market(market, order)

    def open_host(self):
        sim = self.sim
        return Host(sim.url, Credentials(sim.api_key, sim.secret), now=self.clock.time)

    def _open_sub_accounts(self):
        """Those that the examples name, with funds in each wallet."""
        for name in ("desk-a", "desk-b"):
            self.sim.add_sub_account(f"{name}@example.com", name, "secret")
            for product in ("spot", "margin", "usdm"):
                self.sim.set_balance("USDT", 10**6, product, api_key=name)

    def _example_order(self, new_order=None):
        parameters = (new_order or self._new_order).parameters
        return [parameters[name].example for name in ("symbol", "price")]

    def _lift_market(self, product, new_order=None):
        """Put the market a little above the example order, a buy, so that it rests."""
        symbol, price = self._example_order(new_order)
        with contextlib.suppress(ValueError):  # a product that is answered from examples alone
            self.sim.set_price(symbol, round(Decimal(price) * Decimal("1.02")), product)

    def trade(self):
        """Leave a resting order and a fill, so that lists have rows to check."""
        for new_order in filter(None, (self._new_order, *self._kinds.values())):
            query, _ = self.succeed(new_order)
            unpriced = {k: v for k, v in query.items() if k not in ("price", "timeInForce")}
            taking = unpriced | {"type": "MARKET"}
            if "type" not in new_order.parameters:  # stocks, which only examples answer
                continue
            if "MARKET" not in new_order.parameters["type"].schema["enum"]:
                taking = query | {"price": str(Decimal(self._example_order()[1]) * 2)}
            assert self.host.call(new_order, taking).status_code == 200

    def _isolate_a_position(self, product):
        symbol, _ = self._example_order()
        # Refused, harmlessly, when the symbol is isolated already.
        self.host.call(find(product, "setMarginType"), {"symbol": symbol, "marginType": "ISOLATED"})
        self.trade()

    def prepare(self, endpoint):
        """Create what the operation acts on, and return the parameters that name it."""
        if endpoint.id == "amendPositionMargin":
            self._isolate_a_position(endpoint.product)
        elif endpoint.id == "referencePriceCalculation":
            self.sim.set_reference_price(*self._example_order())
        elif endpoint.id == "convertDustToBnb":
            self.sim.set_balance("XRP", "0.3")
            return {"asset": ["XRP"]}
        elif endpoint.id == "repay" and (borrow := find(endpoint.product, "borrow")):
            self.succeed(borrow)
        elif endpoint.id == "getCmPastConditionalOrder":
            cancelled = self.succeed(find(endpoint.product, "cancelCmConditionalOrder"))[1]
            return {"strategyId": cancelled.json()["strategyId"]}
        known = {}
        if "quoteId" in endpoint.parameters and find(endpoint.product, "acceptQuote"):
            maker = "newQuote" if endpoint.id == "acceptQuote" else "acceptQuote"
            query, reply = self.succeed(find(endpoint.product, maker))
            return {"quoteId": (query | reply.json())["quoteId"]}
        if {"strategyId", "newClientStrategyId"} <= endpoint.parameters.keys():
            placed = self.succeed(find(endpoint.product, "newCmConditionalOrder"))[1]
            known["strategyId"] = placed.json()["strategyId"]
        for name, parameter in endpoint.parameters.items():
            if name in _HANDLES and (maker := _maker_of(endpoint, _HANDLES[name])):
                wanted = len(parameter.example or [None]) if parameter.encoding else 1
                made = [self.succeed(maker)[1].json()[_HANDLES[name]] for _ in range(wanted)]
                known[name] = made if parameter.encoding else made[0]
        if endpoint.method in ("PUT", "DELETE") and not known:
            beside = (e for e in ENDPOINTS if e.route == f"POST {endpoint.path}")
            is_margin = "/margin/" in endpoint.path
            if maker := next(
                beside, self._kinds.get("margin" if is_margin else "", self._new_order)
            ):
                self.succeed(maker)
        return known

    def succeed(self, endpoint, send=None):
        """Try example queries until `send` is not refused; return that query and the result."""
        refusals = []
        queries = example_queries(endpoint, self.prepare(endpoint))
        for query in [*queries, *(queries[0] | values for values in variant_values(endpoint))]:
            try:
                return query, (send or self._expect_200)(endpoint, query)
            except Refused as refusal:
                refusals.append(f"{query}: {refusal}")
        advice = f"{endpoint} gave no 200. Give the parameters that it needs an `example`. Tried:"
        pytest.fail("\n".join([advice, *refusals]))

    def _expect_200(self, endpoint, query):
        response = self.host.call(endpoint, query)
        if response.status_code != 200:
            raise Refused(response.text)
        return response
