"""Finds the ledger's record of what the client shows."""

from tests.explorer.exchange.records import units


def market_of(world, shown):
    return next((each for each in world.venue.markets if each.label == shown.market), None)


def order_of(world, shown):
    place = market_of(world, shown), shown.symbol
    return world.ledger.by_id.get((*place, shown.order_id, shown.is_algo))


def trades_like(world, fill):
    """A routed order's allocations have no trade id, so they are known by their other fields."""
    order = world.ledger.by_id.get((market_of(world, fill), fill.symbol, fill.order_id, False))
    return [
        trade
        for trade in (order.trades if order else ())
        if (trade.id == fill.trade_id or trade.order.is_routed)
        and (trade.time, trade.quantity) == (fill.time, units(fill.quantity))
    ]


def shows_state(order, shown, state):
    price = shown.stop_price if order.is_stop else shown.price
    amounts = units(shown.quantity or "0"), units(price or "0")
    return (
        state is not None
        and (shown.status, *amounts) == (state.status, state.quantity, state.price)
        and (order.is_stop or units(shown.executed_quantity) == state.executed)
    )


def brief(shown):
    kind = "stop" if shown.is_algo else "order"
    state = f"{shown.status}, {shown.executed_quantity} of {shown.quantity}"
    return f"{kind} {shown.symbol} #{shown.order_id} as {state}"
