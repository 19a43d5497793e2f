"""The truth about one account, at every moment so far. The checks hold the client to it."""

from collections import Counter, defaultdict

from tests.explorer.exchange.records import ONE, Holding, Income, Order, Refusal, State, Trade

MARKET_PRICE = 100 * ONE
_FUNDS = 1_000_000 * ONE + 12_332_655


class Ledger:
    def __init__(self, markets, clock):
        self.orders = {market: [] for market in markets}
        self.by_id = {}
        self.trades = defaultdict(list)  # by market and symbol
        self.income = {market: [] for market in markets}
        self.balances = {market: {} for market in markets}
        self.positions = {market: defaultdict(list) for market in markets}
        self.delisted = {}  # each market and symbol, with the code that refuses it
        self.listener = None
        self._clock = clock
        self._last_ids = Counter()
        for market in markets:
            for symbol in market.symbols:
                assets = market.assets(symbol)
                for asset in assets if market.kind == "cash" else assets[1:]:
                    self.balances[market][asset] = [Holding(clock() - 10**10, _FUNDS, 0)]

    def all_orders(self):
        return [order for orders in self.orders.values() for order in orders]

    def all_trades(self):
        return [trade for trades in self.trades.values() for trade in trades]

    def place(self, market, symbol, side, kind, quantity, price=0, client_id=None, **details):
        """`kind` is LIMIT, MARKET, GTX or STOP. The order is not matched yet."""
        if (market, symbol) in self.delisted:
            raise Refusal(self.delisted[market, symbol], "Invalid symbol.")
        is_stop = kind == "STOP"
        if client_id and any(
            each.is_open and each.now.client_id == client_id and each.is_stop == is_stop
            for each in self.orders[market]
        ):
            raise Refusal(-2010 if market.kind == "cash" else -4116, "Duplicate order sent.")
        # Ids are unique only within a symbol of one market. A stop's are unique in the account.
        number = self._next_id("stop" if is_stop else ("order", market.label, symbol))
        number += 2**62 * (market.kind == "options")
        state = State(self._clock(), "NEW", quantity, price, 0, client_id or self.new_name())
        type_ = {"GTX": "LIMIT", "STOP": "STOP_MARKET"}.get(kind, kind)
        lasts = "GTX" if kind == "GTX" else "GTC"
        order = Order(market, symbol, number, side, type_, lasts, [state], is_stop, **details)
        self.orders[market].append(order)
        self.by_id[market, symbol, number, is_stop] = order
        self.listener.order_changed(order, "NEW")
        self._lock_funds(order, quantity)
        return order

    def fill(self, order, quantity):
        market, before = order.market, order.now
        quantity = min(quantity, before.quantity - before.executed)
        price = before.price or MARKET_PRICE + order.id % 7 * ONE
        series = "allocation" if order.is_routed else "trade"
        number = self._next_id((series, market.label, order.symbol), 1 if order.is_routed else 3)
        is_maker = order.type == "LIMIT" and not order.is_routed
        trade = Trade(order, number, self._clock(), price, quantity, 0, "", 0, is_maker)
        changed = (self._swap_assets if market.kind == "cash" else self._move_position)(trade)
        order.trades.append(trade)
        self.trades[market, order.symbol].append(trade)
        executed = before.executed + quantity
        status = "FILLED" if executed == before.quantity else "PARTIALLY_FILLED"
        self._advance(order, "TRADE", trade, status=status, executed=executed)
        self.listener.holdings_changed(market, changed, order.symbol, "ORDER")

    def cancel(self, order, new_name=None, status="CANCELED"):
        """On spot and margin, a cancel gives the order a new client id."""
        before = order.now
        renames = order.market.kind == "cash" and status == "CANCELED"
        name = (new_name or self.new_name()) if renames else before.client_id
        self._advance(order, status, status=status, client_id=name)
        self._lock_funds(order, before.executed - before.quantity)

    def amend(self, order, quantity, price, new_name=None):
        """Futures cancel an order that would be left with nothing, or cross though post-only."""
        before = order.now
        if order.market.kind == "cash":
            if not before.executed < quantity < before.quantity:
                raise Refusal(-2038, "Order amend (quantity increase) is not supported.")
            name = new_name or self.new_name()
            self._advance(order, "REPLACED", quantity=quantity, client_id=name)
            self._lock_funds(order, quantity - before.quantity)
        elif (quantity, price) == (before.quantity, before.price):
            raise Refusal(-5027, "No need to modify the order.")
        elif quantity <= before.executed or (
            order.time_in_force == "GTX" and crosses(order.side, price)
        ):
            self.cancel(order)
        else:
            self._advance(order, "AMENDMENT", quantity=quantity, price=price)
            if crosses(order.side, price):
                self.fill(order, quantity)

    def trigger(self, stop):
        self._advance(stop, "", status="TRIGGERING")
        placed = self.place(stop.market, stop.symbol, stop.side, "MARKET", stop.now.quantity)
        self._advance(stop, "", status="TRIGGERED", placed_id=placed.id)
        self.fill(placed, stop.now.quantity)
        self._advance(stop, "", status="FINISHED")

    def transfer(self, market, asset, amount):
        self._add(market, asset, amount)
        self._earn(market, "", "TRANSFER", asset, amount)
        self.listener.transferred(market, asset, amount)
        self.listener.holdings_changed(market, [asset], None, "DEPOSIT")

    def delist(self, market, symbol, code):
        """Its orders expire, and its position is settled with no trade."""
        for order in self.orders[market]:
            if order.symbol == symbol and order.is_open:
                self.cancel(order, status="EXPIRED")
        history = self.positions[market].get(symbol)
        if history and history[-1].amount:
            asset = market.assets(symbol)[1]
            history.append(Holding(self._clock(), 0, 0))
            self._add(market, asset, ONE)
            kind = "EXERCISE_PNL" if market.kind == "options" else "DELIVERED_SETTELMENT"
            self._earn(market, symbol, kind, asset, ONE)
            self.listener.holdings_changed(market, [asset], symbol, "ORDER")
        self.delisted[market, symbol] = code

    def new_name(self):
        return f"auto{self._next_id('name')}"

    def _advance(self, order, execution, trade=None, **changes):
        order.states.append(order.now._replace(time=self._clock(), **changes))
        self.listener.order_changed(order, execution, trade)

    def _lock_funds(self, order, quantity):
        if order.market.kind == "cash" and order.type == "LIMIT":
            asset, amount = _cost(order, quantity, order.now.price)
            self._add(order.market, asset, -amount, amount)
            self.listener.holdings_changed(order.market, [asset], None, "ORDER")

    def _swap_assets(self, trade):
        order, market = trade.order, trade.order.market
        base, quote = market.assets(order.symbol)
        paid, cost = _cost(order, trade.quantity, trade.price)
        got, gain = base, trade.quantity
        if order.side == "SELL":
            got, gain = quote, trade.quantity * trade.price // ONE
        trade.fee, trade.fee_asset = gain // 1000, got
        self._add(market, paid, *((0, -cost) if order.type == "LIMIT" else (-cost, 0)))
        self._add(market, got, gain - trade.fee)
        return [base, quote]

    def _move_position(self, trade):
        """Profit is worked out as on a linear contract, since the client never computes it."""
        market, symbol = trade.order.market, trade.order.symbol
        history, asset = self.positions[market][symbol], market.assets(symbol)[1]
        _, held, entry = history[-1] if history else (0, 0, 0)
        change = trade.quantity if trade.order.side == "BUY" else -trade.quantity
        if held * change < 0:
            closed = min(abs(held), abs(change)) * (1 if held > 0 else -1)
            trade.profit = closed * (trade.price - entry) // ONE
            entry = trade.price if abs(change) > abs(held) else entry
        else:
            entry = (held * entry + change * trade.price) // (held + change)
        history.append(Holding(trade.time, held + change, entry if held + change else 0))
        trade.fee, trade.fee_asset = trade.quantity * trade.price // ONE // 2000, asset
        kinds = {"COMMISSION": -trade.fee, "REALIZED_PNL": trade.profit}
        if market.kind == "options":
            kinds = {"FEE": -trade.fee, "CONTRACT": -change * trade.price // ONE}
        for kind, amount in kinds.items():
            if amount:
                self._earn(market, symbol, kind, asset, amount, trade.id)
        self._add(market, asset, sum(kinds.values()))
        return [asset]

    def _add(self, market, asset, free, locked=0):
        history = self.balances[market][asset]
        history.append(
            Holding(self._clock(), history[-1].amount + free, history[-1].other + locked)
        )

    def _earn(self, market, symbol, kind, asset, amount, trade_id=None):
        row = Income(self._clock(), self._next_id("income"), symbol, kind, asset, amount, trade_id)
        self.income[market].append(row)

    def _next_id(self, series, stride=1):
        self._last_ids[series] += stride
        return self._last_ids[series]


def crosses(side, price):
    return price > MARKET_PRICE if side == "BUY" else price < MARKET_PRICE


def _cost(order, quantity, price):
    base, quote = order.market.assets(order.symbol)
    return (quote, quantity * price // ONE) if order.side == "BUY" else (base, quantity)
