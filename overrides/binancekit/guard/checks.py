"""The rules that one order meets or breaks by itself. No I/O."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from decimal import Decimal
from types import MappingProxyType

from msgspec import Struct

from binancekit.core.terms import Terms
from binancekit.errors import Blocked
from binancekit.guard.intent import OrderIntent
from binancekit.guard.markets import Listing
from binancekit.guard.rules import Guard
from binancekit.support.exact import EXACT, QUOTIENT

_ZERO = Decimal(0)


class Order(Struct, gc=False):
    """An order that may add exposure, with what has been learnt of its market."""

    operation: str
    terms: Terms
    listing: Listing | None = None
    market_price: Decimal | None = None
    after: Terms | None = None  # the order whose fill places this one

    @property
    def price_when_placed(self) -> Decimal | None:
        """Where the market will be then. The first order of a list may have to wait for it."""
        first, market = self.after, self.market_price
        if first is None or first.price is None or market is None:
            return market
        return min(first.price, market) if first.side == "BUY" else max(first.price, market)

    def blocked(self, rule: str, why: str, bound: Decimal | None = None) -> Blocked:
        return blocked(self.operation, rule, why, bound)


def blocked(operation: str, rule: str, why: str, bound: Decimal | None = None) -> Blocked:
    return Blocked(f"{operation} was blocked by {rule}: {why}", rule=rule, bound=bound)


def plain(amount: Decimal) -> str:
    return format(amount.normalize(QUOTIENT), "f")


def value_needs_price(terms: Terms, listing: Listing) -> bool:
    """Only a buy's limit bounds what it is worth. A sale may trade far above its own."""
    is_bounded = terms.has_limit and terms.side == "BUY"
    return not (listing.contract_size or is_bounded or terms.quantity is None)


def value_of(order: Order) -> Decimal:
    """The most that the order is worth in its quote asset, whichever of its sizes counts."""
    terms = order.terms
    assert order.listing is not None
    if terms.quantity is None:
        return terms.quote_quantity or _ZERO
    each = order.listing.contract_size
    if each is None:
        each = terms.price or _ZERO
        if not (terms.has_limit and terms.side == "BUY"):
            each = max(each, terms.stop_price or _ZERO, order.market_price or _ZERO)
            each = max(each, order.price_when_placed or _ZERO)
    return max(EXACT.multiply(terms.quantity, each), terms.quote_quantity or _ZERO)


def quantity_of(order: Order) -> Decimal | None:
    """How much the order trades. For one that is sized in the quote asset, an estimate."""
    terms = order.terms
    if terms.quote_quantity is None:
        return terms.quantity
    if order.market_price is None:
        return None
    lowest = min(order.market_price, terms.price or order.market_price)
    lowest = min(lowest, terms.stop_price or lowest)
    return max(QUOTIENT.divide(terms.quote_quantity, lowest), terms.quantity or _ZERO)


def check_symbol(guard: Guard, order: Order) -> None:
    if guard.symbols is not None and order.terms.symbol not in guard.symbols:
        listed = ", ".join(sorted(guard.symbols)[:10]) or "none"
        more = " and more" if len(guard.symbols) > 10 else ""
        raise order.blocked("symbols", f"{order.terms.symbol} is not among {listed}{more}")


def quote_asset_of(order: Order) -> str:
    assert order.listing is not None
    return order.listing.quote_asset or ""


def check_value(limits: Mapping[str, Decimal], order: Order) -> None:
    symbol, asset = order.terms.symbol, quote_asset_of(order)
    if (limit := limits.get(asset)) is None:
        why = f"{symbol} is quoted in {asset or 'an unknown asset'}, which has no limit listed"
        raise order.blocked("max_order_value", why)
    if (value := value_of(order)) > limit:
        why = f"this {symbol} order is worth {plain(value)} {asset}; the limit is {plain(limit)}"
        raise order.blocked("max_order_value", why, limit)


def check_price(share: Decimal, order: Order) -> None:
    """A stop's limit is measured from its trigger, since that is where the market will be."""
    terms, market = order.terms, order.price_when_placed
    if terms.price is None or market is None:
        return
    later = terms.stop_price or market
    if terms.side == "BUY":
        reference = max(market, later)
        bound = EXACT.fma(reference, share, reference)
        is_through = terms.price > bound
    else:
        reference = min(market, later)
        bound = EXACT.subtract(reference, EXACT.multiply(reference, share))
        is_through = terms.price < bound
    if is_through:
        why = (
            f"a {terms.side} of {terms.symbol} at {plain(terms.price)} is more than "
            f"{plain(EXACT.multiply(share, 100))}% through {plain(reference)}; "
            f"the furthest is {plain(bound)}"
        )
        raise order.blocked("max_price_deviation", why, bound)


def ask(check: Callable[[OrderIntent], object], product: str, order: Order) -> None:
    terms = order.terms
    intent = OrderIntent(
        product,
        order.operation,
        terms.symbol,
        terms.side or "",
        terms.type,
        terms.quantity,
        terms.quote_quantity,
        terms.price,
        terms.stop_price,
        terms.position_side,
        value_of(order),
        quote_asset_of(order),
        MappingProxyType(terms.params),
    )
    answer = check(intent)
    # Whoever wrote either of these meant a check, so the order must not slip through.
    if answer is False:
        raise order.blocked("check", "the function returned False")
    if answer is not None and hasattr(answer, "__await__"):
        raise order.blocked("check", "the function must answer at once, and not be awaited")


def check_rate(guard: Guard, operation: str, count: int, now: float) -> None:
    recent, limit = guard.recent, guard.max_orders_per_minute or 0
    while recent and recent[0] <= now - 60:
        recent.popleft()
    if len(recent) + count > limit:
        why = f"{len(recent)} orders passed in the last minute, and {count} more is over {limit}"
        raise blocked(operation, "max_orders_per_minute", why, Decimal(limit))
