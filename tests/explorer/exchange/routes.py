"""The endpoints that the model serves, with their documented weights."""

from collections.abc import Callable
from typing import NamedTuple

from tests.explorer.exchange import cash, futures, options
from tests.explorer.exchange.records import OPEN, Refusal
from tests.explorer.exchange.wording import DONE

READS = ("order", "open orders", "past orders", "trades", "income", "balances", "positions")
WRITES = ("place", "cancel", "cancel all", "amend", "setting")


class Route(NamedTuple):
    role: str  # what a fault may single out: one of READS or WRITES, "time", "symbols" or "stream"
    weight: int | Callable
    answer: Callable
    market: object = None


def _by(parameter, given, absent):
    return lambda params: given if parameter in params else absent


def _each(word, rows):
    return [word(*row) if type(row) is tuple else word(row) for row in rows]


def _in(market, routes):
    return {name: Route(*route, market) for name, route in routes.items()}


def cash_routes(market, root, cancel_all="openOrders"):
    weights = {
        "/api/v3": (4, _by("symbol", 6, 80), 20, _by("orderId", 5, 20)),
        "/sapi/v1/margin": (10, 10, 200, 10),
        "/papi/v1/margin": (10, 5, 100, 5),
    }
    one, open_, past, trades = weights[root]
    word = cash.listed
    routes = {
        f"POST {root}/order": ("place", 0, lambda d: cash.placed(d.place())),
        f"DELETE {root}/order": ("cancel", 0, lambda d: cash.cancelled(d.cancel())),
        f"DELETE {root}/{cancel_all}": (
            "cancel all",
            0,
            lambda d: _each(cash.cancelled, d.cancel_all()),
        ),
        f"GET {root}/order": ("order", one, lambda d: word(*d.find())),
        f"GET {root}/openOrders": ("open orders", open_, lambda d: _each(word, d.open_orders())),
        f"GET {root}/allOrders": ("past orders", past, lambda d: _each(word, d.past_orders())),
        f"GET {root}/myTrades": ("trades", trades, lambda d: _each(cash.trade_row, d.trades())),
    }
    return _in(market, routes)


def spot_routes(market):
    routes = {
        "GET /api/v3/account": ("balances", 20, cash.spot_account),
        "GET /api/v3/order/amendments": ("past orders", 4, cash.amendments),
        "POST /api/v3/sor/order": ("place", 0, lambda d: cash.placed(d.place(is_routed=True))),
        "PUT /api/v3/order/amend/keepPriority": ("amend", 4, lambda d: cash.amended(d.amend())),
        "GET /api/v3/myAllocations": (
            "trades",
            20,
            lambda d: _each(cash.trade_row, d.trades(True)),
        ),
    }
    return cash_routes(market, "/api/v3") | _in(market, routes)


def margin_routes(cross, isolated):
    """A request with `isIsolated=TRUE` goes to the isolated account."""
    return cash_routes(cross, "/sapi/v1/margin") | {
        "GET /sapi/v1/margin/account": Route("balances", 10, cash.cross_account, cross),
        "GET /sapi/v1/margin/isolated/account": Route(
            "balances", 10, cash.isolated_account, isolated
        ),
    }


def _contract_routes(market, root, positions):
    word, all_or_one = futures.listed, _by("symbol", 1, 40)
    income = 20 if root == "/dapi/v1" else 30
    trades = 20 if root == "/papi/v1/cm" else 5
    return {
        f"POST {root}/order": ("place", 0, lambda d: futures.placed(d.place())),
        f"PUT {root}/order": ("amend", 0, lambda d: futures.order_row(d.amend())),
        f"DELETE {root}/order": ("cancel", 1, lambda d: futures.order_row(d.cancel())),
        f"DELETE {root}/allOpenOrders": ("cancel all", 1, lambda d: (d.cancel_all(), DONE)[1]),
        f"GET {root}/order": ("order", 1, lambda d: word(*d.find())),
        f"GET {root}/openOrders": (
            "open orders",
            all_or_one,
            lambda d: _each(word, d.open_orders()),
        ),
        f"GET {root}/allOrders": ("past orders", 5, lambda d: _each(word, d.past_orders())),
        f"GET {root}/userTrades": (
            "trades",
            trades,
            lambda d: _each(futures.trade_row, d.trades()),
        ),
        f"GET {root}/income": ("income", income, lambda d: [*map(futures.income_row, d.income())]),
        f"GET {positions}/positionRisk": (
            "positions",
            1,
            lambda d: _each(futures.position_row, d.positions()),
        ),
    }


def _stop_routes(word, cancelled, write, one, open_, past):
    all_or_one = _by("symbol", 1, 40)
    return {
        f"POST {write}": ("place", 0, lambda d: word(d.place(is_stop=True))),
        f"DELETE {write}": ("cancel", 1, lambda d: cancelled(d.cancel(True))),
        f"GET {one}": ("order", 1, lambda d: word(*d.find(True))),
        f"GET {open_}": ("open orders", all_or_one, lambda d: _each(word, d.open_orders(True))),
        f"GET {past}": ("past orders", 5, lambda d: _each(word, d.past_orders(True))),
    }


def futures_routes(market, root, newest):
    paths = (
        f"{root}/{name}" for name in ("algoOrder", "algoOrder", "openAlgoOrders", "allAlgoOrders")
    )
    routes = _contract_routes(market, root, newest)
    routes |= _stop_routes(futures.algo_row, futures.algo_cancelled, *paths)
    routes[f"GET {newest}/balance"] = (
        "balances",
        1,
        lambda d: _each(futures.balance_row, d.balances()),
    )
    routes[f"POST {root}/countdownCancelAll"] = ("setting", 10, _countdown)
    return _in(market, routes)


def portfolio_routes(um, cm, margin):
    names = ("order", "algoOrder", "openAlgoOrders", "allAlgoOrders")
    linear = _contract_routes(um, "/papi/v1/um", "/papi/v1/um")
    paths = (f"/papi/v1/um/algo/{name}" for name in names)
    linear |= _stop_routes(futures.algo_row, lambda _: {"complete": True}, *paths)
    linear["GET /papi/v2/um/account"] = ("balances", 5, _wallets)
    inverse = _contract_routes(cm, "/papi/v1/cm", "/papi/v1/cm")
    root, word = "/papi/v1/cm/conditional", futures.conditional_row
    paths = (f"{root}/{name}" for name in ("order", "openOrder", "openOrders", "allOrders"))
    inverse |= _stop_routes(word, word, *paths) | {
        f"GET {root}/openOrder": ("order", 1, lambda d: _conditional(d, waiting=True)),
        f"GET {root}/orderHistory": ("order", 1, lambda d: _conditional(d, waiting=False)),
        "GET /papi/v1/cm/account": ("balances", 5, _wallets),
    }
    balance = Route(
        "balances", 20, lambda d: _each(futures.portfolio_balance, d.balances()), margin
    )
    routes = cash_routes(margin, "/papi/v1/margin", "allOpenOrders")
    return routes | _in(um, linear) | _in(cm, inverse) | {"GET /papi/v1/balance": balance}


def options_routes(market):
    word, all_or_one = options.order_row, _by("symbol", 1, 40)
    routes = {
        "POST /eapi/v1/order": ("place", 0, lambda d: word(d.place())),
        "DELETE /eapi/v1/order": ("cancel", 1, lambda d: word(d.cancel())),
        "DELETE /eapi/v1/allOpenOrders": ("cancel all", 1, lambda d: (d.cancel_all(), DONE)[1]),
        "GET /eapi/v1/order": ("order", 1, lambda d: word(*d.find())),
        "GET /eapi/v1/openOrders": (
            "open orders",
            all_or_one,
            lambda d: _each(word, d.open_orders()),
        ),
        "GET /eapi/v1/historyOrders": ("past orders", 3, _finished_options),
        "GET /eapi/v1/userTrades": ("trades", 5, lambda d: _each(options.trade_row, d.trades())),
        "GET /eapi/v1/bill": ("income", 1, lambda d: [*map(options.bill_row, d.income())]),
        "GET /eapi/v1/marginAccount": ("balances", 3, options.account),
        "GET /eapi/v1/position": (
            "positions",
            5,
            lambda d: _each(options.position_row, d.positions()),
        ),
    }
    return _in(market, routes)


def _finished_options(desk):
    return [options.order_row(*each) for each in desk.past_orders() if each[1].status not in OPEN]


def _wallets(desk):
    return {"assets": _each(futures.balance_row, desk.balances()), "positions": []}


def _conditional(desk, waiting):
    order, state = desk.find(True)
    if (state.status == "NEW") != waiting:
        raise Refusal(-2013, "Order does not exist.")
    return futures.conditional_row(order, state)


def _countdown(desk):
    return {"symbol": desk.symbol, "countdownTime": desk.params["countdownTime"]}
