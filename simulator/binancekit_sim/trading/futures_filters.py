"""A contract's filters. Unlike spot's, the grids start at the minimum and each has its own code."""

from decimal import Decimal

from ..errors import Refusal
from ..market.market import Market
from ..values import Json, places_of
from .futures_errors import refusal, too_precise


def check_quantity(market: Market, quantity: Decimal, *, at_market: bool) -> None:
    _check_precision(quantity, market.listing.info["quantityPrecision"])
    if not quantity:
        raise Refusal(-4003, "Quantity less than or equal to zero.")
    rule = market.listing.filters.get("MARKET_LOT_SIZE" if at_market else "LOT_SIZE")
    if not rule:
        return
    if quantity < rule["minQty"]:
        raise Refusal(-4004, "Quantity less than min quantity.")
    if quantity > rule["maxQty"]:
        raise Refusal(-4005, "Quantity greater than max quantity.")
    if rule["stepSize"] and (quantity - rule["minQty"]) % rule["stepSize"]:
        raise Refusal(-4023, "Qty not increased by step size.")


def check_price(market: Market, price: Decimal, *, is_trigger: bool = False) -> None:
    _check_precision(price, market.listing.info["pricePrecision"])
    if not price:
        if is_trigger:
            raise Refusal(-4006, "Stop price less than zero.")
        raise Refusal(-4001, "Price less than 0.")
    rule = market.listing.filters.get("PRICE_FILTER")
    if not rule:
        return
    if price < rule["minPrice"]:
        raise Refusal(-4013, "Price less than min price.")
    if rule["maxPrice"] and price > rule["maxPrice"]:
        if is_trigger:
            raise Refusal(-4007, "Stop price greater than max price.")
        raise Refusal(-4002, "Price greater than max price.")
    if rule["tickSize"] and (price - rule["minPrice"]) % rule["tickSize"]:
        raise Refusal(-4014, "Price not increased by tick size.")


def check_band(market: Market, is_buy: bool, price: Decimal | None) -> None:
    """PERCENT_PRICE bounds one side. A market order is judged by the best price that it meets."""
    band: Json | None = market.listing.filters.get("PERCENT_PRICE")
    if not band:
        return
    bound = market.fair_price * band["multiplierUp" if is_buy else "multiplierDown"]
    best = market.book.best(not is_buy) if price is None else None
    judged = best.price if best else price
    if judged is None or (judged <= bound if is_buy else judged >= bound):
        return
    if price is None:
        message = "The counterparty's best price does not meet the PERCENT_PRICE filter limit."
        raise refusal(market, -4131, message)
    if is_buy:
        raise Refusal(-4016, f"Limit price can't be higher than {bound.normalize():f}.")
    raise Refusal(-4024, f"Limit price can't be lower than {bound.normalize():f}.")


def check_notional(market: Market, quantity: Decimal, price: Decimal, code: int = -4164) -> None:
    least = market.listing.filters.get("MIN_NOTIONAL", {}).get("notional", 0)
    if quantity * (market.listing.contract_size or price) < least:
        message = (
            f"Order's notional must be no smaller than {least} (unless you choose reduce only)."
        )
        raise refusal(market, code, message)


def _check_precision(value: Decimal, places: int) -> None:
    if places_of(value) > places:
        raise too_precise()
