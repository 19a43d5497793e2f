"""What a request does or finds in one market, whatever the product calls its fields."""

from tests.explorer.exchange.ledger import crosses
from tests.explorer.exchange.records import DAY, OPEN, Refusal, as_of, units

_CLIENT_IDS = ("origClientOrderId", "clientOrderId", "clientAlgoId", "newClientStrategyId")
_NEW_CLIENT_IDS = ("newClientOrderId", *_CLIENT_IDS[1:])


def new_client_id(params):
    return _first(params, _NEW_CLIENT_IDS)


def _first(params, names):
    return next((params[name] for name in names if name in params), None)


class Desk:
    """Reads show the account as it was at `moment`. Writes act on it as it is."""

    def __init__(self, ledger, market, request, now, moment):
        self.ledger, self.market, self.now, self.moment = ledger, market, now, moment
        self.params, self._request = request.params, request
        self.symbol = symbol = self.params.get("symbol")
        if symbol is not None and symbol not in market.symbols:
            raise Refusal(-1121, "Invalid symbol.")
        if code := ledger.delisted.get((market, symbol)):
            raise Refusal(code, "Invalid symbol." if code == -1121 else "Invalid symbol status.")

    def place(self, is_stop=False, is_routed=False):
        params = self.params
        kind = (
            "STOP" if is_stop else "GTX" if params.get("timeInForce") == "GTX" else params["type"]
        )
        price = units(_first(params, ("price", "triggerPrice", "stopPrice")) or "0")
        if kind in ("GTX", "LIMIT_MAKER") and crosses(params["side"], price):
            raise Refusal(-5022 if kind == "GTX" else -2010, "Order would immediately match.")
        terms = params["side"], kind, units(params["quantity"]), price, new_client_id(params)
        details = {"is_routed": is_routed, "sending": self._request, "name": self._request.name}
        order = self.ledger.place(self.market, self.symbol, *terms, **details)
        self._request.acted_on = [order]
        if kind == "MARKET":
            self.ledger.fill(order, order.now.quantity // 4)
            self.ledger.fill(order, order.now.quantity)
        return order

    def cancel(self, is_stop=False):
        order = self._open_order(is_stop, Refusal(-2011, "Unknown order sent."))
        self.ledger.cancel(order, self.params.get("newClientOrderId"))
        self._request.acted_on = [order]
        return order

    def cancel_all(self, is_stop=False):
        orders = self._request.acted_on = [order for order, _ in self.open_orders(is_stop)]
        if not orders and self.market.kind == "cash":
            raise Refusal(-2011, "Unknown order sent.")
        for order in orders:
            self.ledger.cancel(order)
        return orders

    def amend(self):
        params, order = self.params, self._open_order(False, _no_such_order())
        quantity = units(params.get("newQty") or params["quantity"])
        price = units(params.get("price", "0"))
        self.ledger.amend(order, quantity, price, params.get("newClientOrderId"))
        self._request.acted_on = [order]
        return order

    def find(self, is_stop=False):
        """The order that the request names, with its state. A reused name finds the newest."""
        number = _first(self.params, ("orderId", "algoId", "strategyId"))
        name = _first(self.params, _CLIENT_IDS)
        found = [
            (order, state)
            for order, state in self.orders(is_stop)
            if (order.id == int(number) if number else state.client_id == name)
        ]
        if not found:
            raise _no_such_order()
        return max(found, key=lambda each: (each[1].status in OPEN, each[0].id))

    def orders(self, is_stop=False):
        return [
            (order, as_of(order.states, self.moment))
            for order in self.ledger.orders[self.market]
            if order.is_stop == is_stop
            and self.symbol in (None, order.symbol)
            and order.created <= self.moment
            and not (order.is_forgotten(self.now) and order.now.time <= self.moment)
        ]

    def open_orders(self, is_stop=False):
        return [each for each in self.orders(is_stop) if each[1].status in OPEN]

    def past_orders(self, is_stop=False):
        """Orders are listed by when they were made."""
        rows = [(each[0].created, each[0].id, each) for each in self.orders(is_stop)]
        cursor = _first(self.params, ("orderId", "algoId"))
        return self._page(rows, cursor, self.market.trade_window, self.market.name != "spot")

    def trades(self, routed=False):
        params, market = self.params, self.market
        cursor, order_id = _first(params, ("fromId", "fromAllocationId")), params.get("orderId")
        has_times = "startTime" in params or "endTime" in params
        if (
            has_times
            and market.kind != "options"
            and (cursor or (order_id and market.name == "spot"))
        ):
            raise Refusal(-1128, "Combination of optional parameters invalid.")
        oldest = self.now - market.keeps_trades if market.keeps_trades else 0
        if market.kind == "options" and int(params.get("startTime", oldest)) < oldest:
            raise Refusal(-6073, "Only the last three months can be queried.")
        rows = [
            (trade.time, trade.id, trade)
            for symbol in ([self.symbol] if self.symbol else market.symbols)
            for trade in self.ledger.trades[market, symbol]
            if oldest <= trade.time <= self.moment
            and trade.order.is_routed == routed
            and (order_id is None or trade.order.id == int(order_id))
        ]
        recent_only = market.kind == "futures" or (market.name != "spot" and not order_id)
        return self._page(rows, cursor, market.trade_window, recent_only)

    def income(self):
        params = self.params
        start = int(params.get("startTime", self.now - 7 * DAY))
        oldest = self.now - self.market.keeps_trades
        rows = [
            (row.time, row.id, row)
            for row in self.ledger.income[self.market]
            if max(oldest, 0 if "recordId" in params else start) <= row.time <= self.moment
            and self.symbol in (None, row.symbol)
            and params.get("incomeType") in (None, row.type)
        ]
        return self._page(rows, params.get("recordId"), None, False, usual_size=100)

    def balances(self, market=None):
        histories = self.ledger.balances[market or self.market].items()
        return [(asset, as_of(history, self.moment) or history[0]) for asset, history in histories]

    def positions(self):
        histories = self.ledger.positions[self.market].items()
        found = [(symbol, as_of(history, self.moment)) for symbol, history in histories]
        return [(symbol, held) for symbol, held in found if held and held.amount]

    def _open_order(self, is_stop, refusal):
        try:
            order, _ = self.find(is_stop)
        except Refusal:
            raise refusal from None
        if not order.is_open:
            raise refusal
        return order

    def _page(self, rows, cursor, window, recent_only, usual_size=500):
        """The oldest rows from a cursor or a start, and otherwise the newest."""
        params = self.params
        start, end = (int(params[name]) if name in params else None for name in _SPAN)
        if window and start is not None and end is not None and end - start > window:
            raise Refusal(-1127, "More than the allowed time between startTime and endTime.")
        from_oldest = cursor is not None or start is not None
        if window and recent_only and cursor is None:
            if start is None:
                start = (end or self.now) - window
            end = end or start + window
        rows = [
            row
            for time, number, row in sorted(rows, key=lambda each: each[:2])
            if (start or 0) <= time <= (end or time) and number >= int(cursor or 0)
        ]
        size = int(params.get("limit", usual_size))
        return rows[:size] if from_oldest else rows[-size:]


_SPAN = ("startTime", "endTime")


def _no_such_order():
    return Refusal(-2013, "Order does not exist.")
