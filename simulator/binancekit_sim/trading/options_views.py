"""An options account's orders, fills and funds, as replies and events show them."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from ..market.market import Market
from ..market.options_listings import QUOTE
from ..market.options_venue import OptionsVenue, option_of
from ..market.options_views import greeks
from ..values import ZERO, Json, fixed
from .desk import Fill, Ticket
from .options_funds import Holding, OptionsFunds


@dataclass(slots=True, eq=False, kw_only=True)
class OptionsTicket(Ticket):
    price: Decimal
    reduce_only: bool = False
    is_mmp: bool = False


@dataclass(slots=True, kw_only=True)
class OptionsFill(Fill):
    # Unlike the trade's id, this is unique across options.
    id: int


def order(ticket: OptionsTicket) -> Json:
    option = option_of(ticket.market)
    return {
        "orderId": ticket.id,
        "symbol": option.symbol,
        "price": option.price(ticket.price),
        "quantity": option.quantity(ticket.quantity),
        "executedQty": option.quantity(ticket.executed),
        "side": ticket.side,
        "type": ticket.type,
        "timeInForce": ticket.time_in_force,
        "reduceOnly": ticket.reduce_only,
        "createTime": ticket.time,
        "updateTime": ticket.update_time,
        "status": ticket.status,
        "avgPrice": _average_price(ticket),
        "clientOrderId": ticket.client_id,
        "mmp": ticket.is_mmp,
        "selfTradePreventionMode": ticket.self_trade_mode,
        **option.traits,
    }


def own_trade(fill: OptionsFill) -> Json:
    ticket, trade, option = fill.order, fill.trade, option_of(fill.order.market)
    return {
        "id": fill.id,
        "tradeId": trade.id,
        "orderId": ticket.id,
        "symbol": option.symbol,
        "price": option.price(trade.price),
        "quantity": option.quantity(trade.quantity),
        "fee": fixed(-fill.commission),
        "realizedProfit": fixed(fill.profit),
        "side": ticket.side,
        "type": ticket.type,
        "liquidity": "MAKER" if fill.is_maker else "TAKER",
        "time": trade.time,
        **option.traits,
    }


def position(funds: OptionsFunds, holding: Holding) -> Json:
    option = option_of(holding.market)
    return {
        "symbol": option.symbol,
        "side": holding.side,
        "quantity": option.quantity(holding.quantity),
        "entryPrice": fixed(holding.entry_price),
        "markPrice": option.price(holding.market.fair_price),
        "markValue": fixed(holding.value),
        "unrealizedPNL": fixed(holding.gain),
        "strikePrice": fixed(option.strike),
        "expiryDate": option.expiry,
        "time": holding.time,
        "bidQuantity": option.quantity(funds.ordered[option.symbol, True]),
        "askQuantity": option.quantity(funds.ordered[option.symbol, False]),
        **option.traits,
    }


def asset(funds: OptionsFunds) -> Json:
    return {
        "asset": QUOTE,
        "marginBalance": fixed(funds.balance),
        "equity": fixed(funds.balance + _positions_value(funds)),
        "available": fixed(funds.available),
        "initialMargin": fixed(funds.initial_margin),
        "maintMargin": fixed(funds.maintenance_margin),
        "unrealizedPNL": fixed(sum((h.gain for h in funds.holdings.values()), ZERO)),
        "adjustedEquity": fixed(funds.balance),
    }


def account_greeks(venue: OptionsVenue, funds: OptionsFunds) -> list[Json]:
    totals: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for holding in funds.holdings.values():
        for name, value in greeks(venue, holding.market).items():
            totals[holding.market.listing.pair][name] += value * float(holding.quantity)
    return [
        {"underlying": pair, **{name: f"{value:z.8f}" for name, value in sums.items()}}
        for pair, sums in totals.items()
    ]


def order_update(
    ticket: OptionsTicket, funds: OptionsFunds, execution: str, fill: Fill | None
) -> Json:
    option = option_of(ticket.market)
    return {
        "s": option.symbol,
        "c": ticket.client_id,
        "S": ticket.side,
        "o": ticket.type,
        "f": ticket.time_in_force,
        "q": option.quantity(ticket.quantity),
        "p": option.price(ticket.price),
        "ap": _average_price(ticket),
        "x": execution,
        "X": ticket.status,
        "i": ticket.id,
        "l": option.quantity(fill.trade.quantity if fill else ZERO),
        "z": option.quantity(ticket.executed),
        "L": option.price(fill.trade.price if fill else ZERO),
        "N": QUOTE,
        "n": fixed(-fill.commission if fill else ZERO),
        "T": fill.trade.time if fill else ticket.update_time,
        "t": fill.trade.id if fill else 0,
        "b": option.quantity(funds.ordered[option.symbol, True]),
        "a": option.quantity(funds.ordered[option.symbol, False]),
        "m": bool(fill and fill.is_maker),
        "R": ticket.reduce_only,
        "ot": ticket.type,
        "rp": fixed(fill.profit if fill else ZERO),
        "V": ticket.self_trade_mode,
    }


def position_update(funds: OptionsFunds, market: Market) -> Json:
    holding = funds.holdings.get(market.symbol, Holding(market, ZERO, ZERO, 0))
    quantity = market.listing.quantity(holding.quantity)
    prices = {"p": fixed(holding.value), "a": fixed(holding.entry_price)}
    return {"s": market.symbol, "c": quantity, **prices}


def account_summary(funds: OptionsFunds) -> Json:
    row = asset(funds)
    return {
        "eq": row["equity"],
        "aeq": row["adjustedEquity"],
        "b": row["marginBalance"],
        "m": fixed(_positions_value(funds)),
        "u": row["unrealizedPNL"],
        "i": row["initialMargin"],
        "M": row["maintMargin"],
    }


def _positions_value(funds: OptionsFunds) -> Decimal:
    return sum((holding.value for holding in funds.holdings.values()), ZERO)


def _average_price(ticket: Ticket) -> str:
    return fixed(ticket.executed_quote / ticket.executed if ticket.executed else ZERO)
