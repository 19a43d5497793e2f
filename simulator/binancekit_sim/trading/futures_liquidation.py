"""Positions that the exchange closes itself: by liquidation, or by auto-deleveraging."""

from decimal import Decimal
from typing import TYPE_CHECKING

from ..values import SATOSHI
from .desk import Closure
from .futures_orders import FuturesTicket
from .positions import Position

if TYPE_CHECKING:
    from .futures import FuturesDesk

_CLEARANCE_FEE = Decimal("0.0125")
# The `er` of an order that a liquidation ended.
_LIQUIDATED = 5


def force_close(desk: "FuturesDesk", closure: Closure) -> FuturesTicket:
    market, is_liquidation = closure.market, closure.kind == "LIQUIDATION"
    position = _position(desk, closure)
    quantity = closure.quantity_of(abs(position.amount))
    if is_liquidation:
        # The last in line go first, so that no other order is trimmed on the way.
        for resting in reversed(desk.open_orders(market)):
            assert isinstance(resting, FuturesTicket)
            resting.expiry_reason = _LIQUIDATED
            market.cancel(resting, "EXPIRED")
        for algo in list(desk.algos.open[market.symbol].values()):
            desk.algos.end(algo, "EXPIRED")
    serial = len(desk.blotters[market.symbol].orders) % 10**6
    order = FuturesTicket(
        position.amount < 0,
        market.fair_price,
        quantity,
        "IOC" if is_liquidation else "GTC",
        market=market,
        type="LIMIT",
        client_id=f"autoclose-{desk.clock.now()}{serial:06d}"
        if is_liquidation
        else "adl_autoclose",
        position_side=position.side,
        forced=closure.kind,
        fill_execution=closure.execution,
    )
    desk.book(order)
    market.execute(order)
    if is_liquidation:
        fee = (order.executed_value * _CLEARANCE_FEE).quantize(SATOSHI)
        desk.funds.clear_with_insurance(position, fee)
    return order


def _position(desk: "FuturesDesk", closure: Closure) -> Position:
    positions = desk.funds.holding(closure.market).positions.values()
    held = [p for p in positions if p.amount and closure.position_side in (None, p.side)]
    if not held:
        raise ValueError(f"The account has no such position on {closure.market.symbol}")
    if len(held) > 1:
        raise ValueError("The account holds both LONG and SHORT; name one in position_side")
    return held[0]
