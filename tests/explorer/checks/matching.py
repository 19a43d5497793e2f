"""Finds the ledger's record of what the client shows."""

from tests.explorer.exchange.records import units


def market_of(world, shown):
    return next((each for each in world.venue.markets if each.label == shown.market), None)


def order_of(world, shown):
    wanted = shown.symbol, shown.order_id, shown.is_algo
    orders = world.ledger.orders.get(market_of(world, shown), ())
    return next((each for each in orders if (each.symbol, each.id, each.is_stop) == wanted), None)


def trades_like(world, fill):
    """A routed order's allocations have no trade id, so they are known by their other fields."""
    return [
        trade
        for trade in world.ledger.trades.get((market_of(world, fill), fill.symbol), ())
        if trade.order.id == fill.order_id
        and (trade.id == fill.trade_id or trade.order.is_routed)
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
