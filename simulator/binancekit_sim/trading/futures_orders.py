"""From the parameters of a new futures order to a ticket that has passed the filters."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal

from ..clock import MINUTE, SECOND
from ..errors import Refusal, missing, not_required, not_simulated
from ..market.market import Market
from ..values import ZERO, Json
from . import futures_filters as filters
from .desk import Ticket
from .futures_errors import unsupported_combination, wrong_position_side

_END_OF_9999 = 253402300799000
_CONDITIONAL_ONLY = ("stopPrice", "activationPrice", "callbackRate")


@dataclass(slots=True, eq=False, kw_only=True)
class FuturesTicket(Ticket):
    """`reserved` is the value of what is unfilled, and `executed_value` that of the rest."""

    reduce_only: bool = False
    price_match: str = "NONE"
    # The mode as asked for. `self_trade_mode` is the one in effect.
    prevention: str = "NONE"
    good_till: int = 0
    executed_value: Decimal = ZERO
    expiry_reason: int = 0
    # The execution type under which its fills are reported.
    fill_execution: str = "TRADE"
    amendments: list[Json] = field(default_factory=list)
    # Called once the order is filled, cancelled or expired.
    on_done: Callable[[], None] | None = None

    @property
    def can_rest(self) -> bool:
        return self.price is not None and self.time_in_force not in ("IOC", "FOK")

    @property
    def average_price(self) -> Decimal:
        if not self.executed:
            return ZERO
        size = self.market.listing.contract_size
        if size:
            return self.executed * size / self.executed_value
        return self.executed_value / self.executed


def read_order(market: Market, params: Json, *, is_hedged: bool = False) -> FuturesTicket:
    _check_shape(params)
    is_buy, time_in_force = params["side"] == "BUY", params.get("timeInForce", "GTC")
    position_side, reduce_only = read_position_side(params, is_hedged=is_hedged)
    match = params.get("priceMatch", "NONE")
    prevention = params.get("selfTradePreventionMode", "EXPIRE_MAKER")
    order = FuturesTicket(
        is_buy,
        params.get("price") if match == "NONE" else matched_price(market, is_buy, match),
        params["quantity"],
        time_in_force,
        self_trade_mode=prevention if time_in_force in ("GTC", "IOC", "GTD") else "NONE",
        market=market,
        type=params["type"],
        client_id=params.get("newClientOrderId", ""),
        position_side=position_side,
        reduce_only=reduce_only,
        price_match=match,
        prevention=prevention,
    )
    filters.check_quantity(market, order.quantity, at_market=order.price is None)
    if order.price is not None:
        filters.check_price(market, order.price)
    filters.check_band(market, is_buy, order.price)
    if not reduce_only:
        filters.check_notional(market, order.quantity, order.price or market.fair_price)
    return order


def read_position_side(params: Json, *, is_hedged: bool) -> tuple[str, bool]:
    """The position that an order is for, and whether it can only reduce it."""
    side: str = params.get("positionSide", "BOTH")
    if is_hedged == (side == "BOTH"):
        raise wrong_position_side()
    if not is_hedged:
        return side, params.get("reduceOnly", False)
    if "reduceOnly" in params:
        raise not_required("reduceOnly")
    return side, (side == "SHORT") == (params["side"] == "BUY")


def read_good_till(params: Json, now: int) -> int:
    if params.get("timeInForce") != "GTD":
        return 0
    if "goodTillDate" not in params:
        raise missing("goodTillDate")
    time: int = params["goodTillDate"] // SECOND * SECOND
    if not now + 10 * MINUTE < time < _END_OF_9999:
        raise Refusal(
            -5040,
            "The goodTillDate timestamp must be greater than the current time plus 600 seconds "
            f"and smaller than {_END_OF_9999} (UTC 9999-12-31 23:59:59)",
        )
    return time


def matched_price(market: Market, is_buy: bool, match: str) -> Decimal:
    """The price at a depth of the order's own side (QUEUE) or the other (OPPONENT)."""
    side, _, depth = match.partition("_")
    wanted = int(depth or 1)
    levels = list(market.book.levels(is_buy == (side == "QUEUE"), wanted))
    if len(levels) < wanted:
        raise Refusal(-5041, "No depth matches this BBO order.")
    return levels[-1].price


def check_pricing(params: Json, *, has_limit: bool) -> None:
    """An order with a limit takes a price or a priceMatch; any other takes neither."""
    if params.get("timeInForce") in ("RPI", "OTC"):
        raise not_simulated(f"The time in force {params['timeInForce']}")
    if params.get("priceMatch", "NONE") != "NONE":
        if not has_limit:
            raise Refusal(
                -5038, "Price match only supports order type: LIMIT, STOP AND TAKE_PROFIT"
            )
        if "price" in params:
            raise not_required("price")
    elif has_limit and "price" not in params:
        raise missing("price")
    elif not has_limit and "price" in params:
        raise not_required("price")


def _check_shape(params: Json) -> None:
    if params["type"] not in ("LIMIT", "MARKET"):
        raise Refusal(
            -4120,
            "Order type not supported for this endpoint. "
            "Please use the Algo Order API endpoints instead.",
        )
    if params.get("closePosition"):
        raise unsupported_combination()
    if "quantity" not in params:
        raise missing("quantity")
    if params.get("timeInForce") == "GTE_GTC":
        raise not_simulated("The time in force GTE_GTC, on an order that is not conditional,")
    is_limit = params["type"] == "LIMIT"
    check_pricing(params, has_limit=is_limit)
    if is_limit != ("timeInForce" in params):
        raise missing("timeInForce") if is_limit else not_required("timeInForce")
    for name in _CONDITIONAL_ONLY:
        if name in params:
            raise not_required(name)
