"""Smart order routing: the exchange trades in several books, and allocates what it gets."""

from collections.abc import Iterator
from decimal import Decimal
from heapq import merge
from itertools import accumulate

from ..market.market import Market
from ..market.records import Order, Trade
from ..values import ZERO
from .spot_orders import SpotTicket

NO_TRADE_ID = -1
Offer = tuple[Decimal, Decimal, Market]


def _offers(order: SpotTicket) -> Iterator[Offer]:
    """The levels of all its books that the order accepts, best first."""

    def levels(market: Market) -> Iterator[Offer]:
        return ((lv.price, lv.quantity, market) for lv in market.book.levels(not order.is_buy))

    for offer in merge(*map(levels, order.route), key=lambda o: o[0], reverse=not order.is_buy):
        if order.price and (offer[0] > order.price if order.is_buy else offer[0] < order.price):
            return
        yield offer


def cost_of(order: SpotTicket) -> Decimal:
    """The quote amount that the order would move now, as far as its books go."""
    cost, wanted = ZERO, order.remaining
    for price, quantity, _ in _offers(order):
        cost += min(wanted, quantity) * price
        wanted -= quantity
        if wanted <= 0:
            break
    return cost


def route(order: SpotTicket) -> None:
    """Allocate one level at a time. What is left goes to the order's own book."""
    assert order.owner
    offered = accumulate(quantity for _, quantity, _ in _offers(order))
    may_start = order.time_in_force != "FOK" or any(total >= order.quantity for total in offered)
    while may_start and order.is_open and (offer := next(_offers(order), None)):
        price, quantity, market = offer
        taker = Order(order.is_buy, price, min(quantity, order.remaining), "IOC")
        market.submit(taker)
        order.executed += taker.executed
        order.executed_quote += taker.executed_quote
        order.status = "PARTIALLY_FILLED" if order.remaining else "FILLED"
        ids = NO_TRADE_ID, NO_TRADE_ID
        made = Trade(NO_TRADE_ID, market.clock.now(), price, taker.executed, not order.is_buy, *ids)
        order.owner.filled(order, made, False)
    if order.is_open:
        if order.price is not None and order.time_in_force == "GTC":
            order.working_floor = "EXCHANGE"
        order.market.submit(order)
