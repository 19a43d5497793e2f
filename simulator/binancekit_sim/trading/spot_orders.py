"""From the parameters of a new spot order to a checked ticket."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from ..errors import (
    Refusal,
    bad_order_type,
    invalid,
    missing,
    missing_either,
    not_required,
    not_simulated,
)
from ..market.market import Market
from ..values import SATOSHI, ZERO, Json
from .desk import Ticket

_LIMIT = ("timeInForce", "quantity", "price")
_STOP = ("stopPrice", "trailingDelta")
_TERMS = (*_LIMIT, *_STOP, "quoteOrderQty", "icebergQty")
# For each order type, the terms that it needs, and the others that it takes.
_SHAPES = {
    "LIMIT": (_LIMIT, ("icebergQty",)),
    "LIMIT_MAKER": (("quantity", "price"), ("icebergQty",)),
    "MARKET": ((), ("quantity", "quoteOrderQty")),
    "STOP_LOSS": (("quantity",), _STOP),
    "TAKE_PROFIT": (("quantity",), _STOP),
    "STOP_LOSS_LIMIT": (_LIMIT, (*_STOP, "icebergQty")),
    "TAKE_PROFIT_LIMIT": (_LIMIT, (*_STOP, "icebergQty")),
}
_WHEN_ZERO = {
    "price": "Invalid price.",
    "stopPrice": "Invalid stop price.",
    "quantity": "Invalid quantity.",
    "quoteOrderQty": "Invalid quantity.",
    "icebergQty": None,
}


@dataclass(slots=True, eq=False, kw_only=True)
class SpotTicket(Ticket):
    """`working_time` is -1 while the order waits for its stop, or for another order to fill."""

    quote_quantity: Decimal = ZERO
    stop_price: Decimal | None = None
    trailing_delta: int | None = None
    trailing_time: int = -1
    working_time: int = -1
    # The price at which money is set aside for a purchase that has no limit, and must wait.
    expected_price: Decimal = ZERO
    strategy_id: int | None = None
    strategy_type: int | None = None
    # Margin alone sets these three. The first order of a list holds the loans of all.
    side_effect: str = "NO_SIDE_EFFECT"
    repays_at_cancel: bool = True
    loans: Mapping[str, Decimal] | None = None
    former_client_id: str = ""
    expiry_reason: str = ""
    order_list: "OrderList | None" = None
    # The other order of an OCO pair, until one of the two starts to trade.
    rival: "SpotTicket | None" = None
    on_first_fill: Callable[[], None] | None = None
    amendments: tuple[Json, ...] = ()
    preventions: list["Prevention"] = field(default_factory=list)
    # The books in which a routed order may fill, and where it was last worked.
    route: Sequence[Market] = ()
    working_floor: str = "SOR"

    @property
    def is_stop(self) -> bool:
        return self.stop_price is not None or self.trailing_delta is not None

    @property
    def waits_for_rise(self) -> bool:
        """Whether a stop lies above the market."""
        return self.is_buy == self.type.startswith("STOP_LOSS")

    @property
    def spent_asset(self) -> str:
        return self.market.listing.quote if self.is_buy else self.market.listing.base

    @property
    def received_asset(self) -> str:
        return self.market.listing.base if self.is_buy else self.market.listing.quote

    @property
    def list_id(self) -> int:
        return self.order_list.id if self.order_list else -1

    def size_to_book(self) -> None:
        """Work out the quantity of an order that names a quote amount."""
        if self.quote_quantity:
            self.quantity = self.market.quantity_for(self, self.quote_quantity)

    def is_stopped_at(self, price: Decimal) -> bool:
        if self.stop_price is None:
            return False
        return price >= self.stop_price if self.waits_for_rise else price <= self.stop_price


@dataclass(slots=True, eq=False)
class OrderList:
    """In an OTO, the first order works, and the rest wait for it to fill."""

    contingency: str
    client_id: str
    orders: list[SpotTicket]
    id: int = -1

    @property
    def market(self) -> Market:
        return self.orders[0].market

    @property
    def is_open(self) -> bool:
        return any(order.is_open for order in self.orders)


@dataclass(slots=True)
class Prevention:
    """A match between two orders of one account that was not allowed to happen."""

    id: int
    taker: SpotTicket
    maker: SpotTicket


def read_order(market: Market, params: Json, spelt: Callable[[str], str] = str) -> SpotTicket:
    """`spelt` gives the name under which the caller sent a parameter, for refusals to quote."""
    if "pegPriceType" in params or "pegOffsetType" in params or "pegOffsetValue" in params:
        raise not_simulated("A pegged order")
    if "quoteNotionalLimit" in params:
        raise not_simulated("A quote notional limit")
    _check_shape(params, spelt)
    _check_values(params, spelt)
    order = SpotTicket(
        params["side"] == "BUY",
        params.get("price"),
        params.get("quantity", ZERO),
        params.get("timeInForce", "GTC"),
        self_trade_mode=_self_trade_mode(market.listing.info, params),
        peak=params.get("icebergQty", ZERO),
        market=market,
        type=params["type"],
        client_id=params.get("newClientOrderId", ""),
        quote_quantity=params.get("quoteOrderQty", ZERO),
        stop_price=params.get("stopPrice"),
        trailing_delta=int(params["trailingDelta"]) if "trailingDelta" in params else None,
        expected_price=params.get("stopPrice", market.tape.last_price),
        strategy_id=params.get("strategyId"),
        strategy_type=params.get("strategyType"),
        side_effect=params.get("sideEffectType", "NO_SIDE_EFFECT"),
        repays_at_cancel=params.get("autoRepayAtCancel", True),
    )
    order.size_to_book()
    return order


def check_precision(name: str, value: Decimal) -> None:
    if value % SATOSHI:
        raise Refusal(-1111, f"Parameter '{name}' has too much precision.")


def _self_trade_mode(info: Json, params: Json) -> str:
    mode = params.get("selfTradePreventionMode", info.get("defaultSelfTradePreventionMode", "NONE"))
    if mode not in info.get("allowedSelfTradePreventionModes", [mode]):
        raise Refusal(-1013, "This symbol does not allow the specified self-trade prevention mode.")
    if mode in ("DECREMENT", "TRANSFER"):
        raise not_simulated(f"The self-trade prevention mode {mode}")
    return str(mode)


def _check_shape(params: Json, spelt: Callable[[str], str]) -> None:
    if params["type"] not in _SHAPES:
        raise bad_order_type()
    needed, optional = _SHAPES[params["type"]]
    for name in needed:
        if name not in params:
            raise missing(spelt(name))
    for name in _TERMS:
        if name in params and name not in needed and name not in optional:
            raise not_required(spelt(name))
    if "quantity" in params and "quoteOrderQty" in params:
        raise not_required("quoteOrderQty")
    for first, second in (("quantity", "quoteOrderQty"), _STOP):
        if first in optional and first not in params and second not in params:
            raise missing_either(spelt(first), spelt(second))


def _check_values(params: Json, spelt: Callable[[str], str]) -> None:
    for name, complaint in _WHEN_ZERO.items():
        if name in params:
            check_precision(spelt(name), params[name])
            if complaint and not params[name]:
                raise Refusal(-1013, complaint)
    # Some lists declare it as a decimal, but it counts whole basis points.
    if params.get("trailingDelta", 0) % 1:
        raise invalid(spelt("trailingDelta"))
