"""Each kind of order in each product, with the calls that place, cancel and sweep it."""

from attrs import frozen

from binancekit.support.registry import operations_of
from tests.options.terms import LONG
from tests.support import LIMIT_BUY

CM = "BTCUSD_PERP"
CONTRACT = LIMIT_BUY | {"quantity": 1}
STOP = {"side": "SELL", "type": "STOP_MARKET", "trigger_price": "55000"}


@frozen
class Kind:
    product: str
    infix: str  # as in new_{infix}order
    sweep: str
    terms: dict
    client_id: str = "new_client_order_id"

    @property
    def name(self):
        return f"{self.product}-{self.infix}".rstrip("-_")

    def connect(self, connect, sim, **options):
        if self.product == "options":
            sim.set_price(LONG, 2000, "options")
        return connect(self.product.title(), **options)

    def operation(self, verb):
        return operations_of(self.product)[
            self.sweep if verb == "sweep" else f"{verb}_{self.infix}order"
        ]

    def route(self, verb):
        operation = self.operation(verb)
        return f"{operation.method} {operation.path}"

    def place(self, client, client_id=None, **changes):
        named = {self.client_id: client_id} if client_id else {}
        return getattr(client, f"new_{self.infix}order")(**self.terms | named | changes)

    def cancel_all(self, client, **options):
        return getattr(client, self.sweep)(self.terms["symbol"], **options)

    def id_of(self, order):
        wire = self.operation("new").reconcile.finds.id
        return getattr(order, wire.replace("Id", "_id"))

    def open_ids(self, client):
        listed = getattr(client, self.operation("sweep").sweep.list)(self.terms["symbol"])
        return [self.id_of(order) for order in listed]


def limit(symbol="BTCUSDT", terms=LIMIT_BUY):
    return {"symbol": symbol, "side": "BUY", "type": "LIMIT", **terms}


def stop(symbol, quantity):
    return STOP | {"symbol": symbol, "quantity": quantity}


CONDITIONAL = {"symbol": CM, "side": "SELL", "strategy_type": "STOP_MARKET", "quantity": 1}
OPTION = limit(LONG, {"price": 1500, "quantity": "0.1"})
RENAMING = [
    Kind("spot", "", "cancel_open_orders", limit()),
    Kind("margin", "", "cancel_open_orders", limit()),
    Kind("portfolio", "margin_", "cancel_margin_open_orders", limit()),
]
FUTURES = [
    Kind("usdm", "", "cancel_open_orders", limit()),
    Kind("coinm", "", "cancel_open_orders", limit(CM, CONTRACT)),
    Kind("portfolio", "um_", "cancel_um_open_orders", limit()),
    Kind("portfolio", "cm_", "cancel_cm_open_orders", limit(CM, CONTRACT)),
]
KINDS = [
    *RENAMING,
    *FUTURES,
    Kind("options", "", "cancel_open_orders", OPTION, "client_order_id"),
    Kind("usdm", "algo_", "cancel_open_algo_orders", stop("BTCUSDT", "0.01"), "client_algo_id"),
    Kind("coinm", "algo_", "cancel_open_algo_orders", stop(CM, 1), "client_algo_id"),
    Kind(
        "portfolio",
        "um_algo_",
        "cancel_um_open_algo_orders",
        stop("BTCUSDT", "0.01"),
        "client_algo_id",
    ),
    Kind(
        "portfolio",
        "cm_conditional_",
        "cancel_cm_open_conditional_orders",
        CONDITIONAL | {"stop_price": 55000},
        "new_client_strategy_id",
    ),
]
