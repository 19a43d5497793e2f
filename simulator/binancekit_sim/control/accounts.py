"""Controls that show an account's truth, trade against it, and make its news late."""

from collections.abc import Sequence
from decimal import Decimal

from ..exchange import Exchange
from ..trading.delays import READS, Replica, in_milliseconds
from ..trading.desk import Closure, Fill, checked_quantity
from ..trading.futures import FuturesDesk
from ..trading.futures_events import margin_call
from ..values import Json, Number, fixed, parse_amount
from .payouts import PayoutControls


class AccountControls(PayoutControls):
    def ledger(
        self, product: str = "spot", *, isolated: str | None = None, api_key: str | None = None
    ) -> list[Json]:
        """Every fill of an account, or of its `isolated` pair, oldest first. It never lags.

        Each has `symbol`, `tradeId`, `orderId`, `clientOrderId`, `side`, `positionSide`, `price`,
        `qty`, `commission`, `commissionAsset`, `realizedPnl`, `maker` and `time`. Amounts are
        strings.
        """

        def read(exchange: Exchange) -> list[Json]:
            blotters = self._desk(exchange, product, api_key, isolated).blotters.values()
            return [_ledger_row(fill) for blotter in blotters for fill in blotter.fills]

        return sorted(self._change(read), key=lambda row: row["time"])

    def account_state(
        self, product: str = "spot", *, isolated: str | None = None, api_key: str | None = None
    ) -> Json:
        """An account's true `openOrders`, `openAlgoOrders`, `balances` and `positions`.

        Balances are by asset, with `free`, `locked` and on margin `borrowed`, or on futures
        `wallet`. A position has `symbol`, `positionSide`, a signed `quantity` and `entryPrice`.
        """
        return self._change(lambda ex: self._desk(ex, product, api_key, isolated).state())

    def fill_order(
        self,
        symbol: str,
        order_id: int,
        quantity: Number | None = None,
        product: str = "spot",
        *,
        api_key: str | None = None,
    ) -> Json:
        """Trade `quantity` of a resting order, or all its rest, at its price. Returns the order.

        It fills ahead of any other order. The trade is public, so it can set off stops.
        """
        amount = _optional_amount(quantity)

        def fill(exchange: Exchange) -> Json:
            account = self._desk(exchange, product, api_key)
            market = account.venue.listed(symbol)
            for desk in account.family():
                order = desk.blotters[symbol].open.get(order_id)
                if order and market.book.holds(order):
                    market.fill(order, checked_quantity(market, amount, order.remaining))
                    return desk.describe(order)
            raise ValueError(f"The account has no order {order_id} on the book of {symbol}")

        return self._publish(fill)

    def add_sor_group(self, symbols: Sequence[str]) -> None:
        """Let routed orders on these spot symbols, of one base asset, fill in all their books.

        Each price level that such an order takes is one allocation. One symbol is enough.
        """

        def add(exchange: Exchange) -> None:
            venue = exchange.venue("spot")
            group = [venue.listed(symbol) for symbol in dict.fromkeys(symbols)]
            if len({market.listing.base for market in group}) != 1:
                raise ValueError("symbols must be a list of symbols with the same base asset")
            if any(market in other for market in group for other in venue.sor_groups):
                raise ValueError("A symbol can be in only one group")
            venue.sor_groups.append([venue.market(market.symbol) for market in group])

        self._change(add)

    def lag_reads(
        self,
        seconds: float,
        product: str = "spot",
        kinds: Sequence[str] | None = None,
        *,
        api_key: str | None = None,
    ) -> None:
        """Make reads show the account as it was `seconds` ago. With 0 they are current again.

        `kinds` chooses among orders, trades, income, balances and positions; the default is all.

        Each kind keeps its own lag, so that reads can disagree, and `account` counts as balances.
        An order younger than the lag is not found. Orders and cancels act on the present. Lags and
        delays run on the simulator's clock, to within about 50 ms, so `step_clock` passes them.
        """
        lag = in_milliseconds("seconds", seconds)
        chosen = list(READS if kinds is None else kinds)
        if not chosen or any(kind not in READS for kind in chosen):
            raise ValueError(f"kinds must be a list of some of {', '.join(READS)}, not {kinds!r}")

        def change(exchange: Exchange) -> None:
            desk = self._desk(exchange, product, api_key)
            replica = desk.replica or Replica(desk.clock, desk.snapshot)
            replica.set_lag(chosen, lag)
            desk.replica = replica if replica.lags else None

        self._change(change)

    def delay_events(
        self, seconds: float, product: str = "spot", *, api_key: str | None = None
    ) -> None:
        """Send an account's events that much later, in order. With 0, those held go at once."""
        delay = in_milliseconds("seconds", seconds)
        self._change(lambda ex: self._desk(ex, product, api_key).outbox.set_delay(delay))

    def liquidate(
        self,
        symbol: str,
        product: str,
        *,
        quantity: Number | None = None,
        position_side: str | None = None,
        isolated: bool = False,
        execution: str = "CALCULATED",
        api_key: str | None = None,
    ) -> Json:
        """End the open orders and close a position, or `quantity` of it, at the mark price.

        On futures, `execution` is the `x` of the fill's event. Returns the exchange's order.

        Move the price first. The order fills in one trade, and is listed in `forceOrders` too.

        On futures, open orders expire with `er` 5. The exchange's order has the client id
        `autoclose-...`. Its events have the type LIQUIDATION, while REST shows LIMIT and IOC. The
        taker's fee is followed by INSURANCE_CLEAR, of 1.25% of the value or what brings the wallet
        to 0. The documents name the execution type CALCULATED but show no such event, so test with
        TRADE too.

        On margin, open orders are cancelled, and a limit order sells the base asset or buys what is
        owed. The debts are repaid as far as the money goes, and then a fee of 2% is taken. A cross
        account gets `marginLevelChange` before and after.
        """
        amount = _optional_amount(quantity)

        def close(exchange: Exchange) -> Json:
            desk = self._desk(exchange, product, api_key, symbol if isolated else None)
            market = desk.venue.listed(symbol)
            closure = Closure("LIQUIDATION", market, amount, position_side, execution)
            return desk.describe(desk.force_close(closure))

        return self._publish(close)

    def send_margin_call(self, symbol: str, product: str, *, api_key: str | None = None) -> None:
        """Warn of a futures position's liquidation, whatever its margin is."""

        def warn(exchange: Exchange) -> None:
            desk = self._desk(exchange, product, api_key)
            if not isinstance(desk, FuturesDesk):
                raise ValueError(f"product must be usdm or coinm, not {product!r}")
            legs = desk.funds.holding(desk.venue.listed(symbol)).positions.values()
            if not (held := [leg for leg in legs if leg.amount]):
                raise ValueError(f"The account has no position on {symbol}")
            desk.publish(margin_call(desk.clock.now(), held))

        self._publish(warn)

    def deleverage(
        self,
        symbol: str,
        product: str,
        *,
        quantity: Number | None = None,
        position_side: str | None = None,
        execution: str = "TRADE",
        api_key: str | None = None,
    ) -> Json:
        """Auto-deleverage a futures position, or `quantity` of it. Returns the exchange's order.

        Open orders stay, but for reduce-only ones beyond the position. The client id is always
        `adl_autoclose`. There is no fee, so a close at the entry price leaves no income row.
        """
        amount = _optional_amount(quantity)

        def close(exchange: Exchange) -> Json:
            desk = self._desk(exchange, product, api_key)
            closure = Closure("ADL", desk.venue.listed(symbol), amount, position_side, execution)
            return desk.describe(desk.force_close(closure))

        return self._publish(close)


def _optional_amount(quantity: Number | None) -> Decimal | None:
    return None if quantity is None else parse_amount("quantity", quantity)


def _ledger_row(fill: Fill) -> Json:
    order, trade = fill.order, fill.trade
    return {
        "symbol": order.market.symbol,
        "tradeId": trade.id,
        "orderId": order.id,
        "clientOrderId": fill.client_id,
        "side": order.side,
        "positionSide": order.position_side,
        "price": fixed(trade.price),
        "qty": fixed(trade.quantity),
        "commission": fixed(fill.commission),
        "commissionAsset": fill.commission_asset,
        "realizedPnl": fixed(fill.profit),
        "maker": fill.is_maker,
        "time": trade.time,
        **({} if fill.allocation_id is None else {"allocId": fill.allocation_id}),
    }
