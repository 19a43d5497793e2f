"""Refusals that only futures give. USD-M and COIN-M word them alike, but number some apart."""

from ..errors import Refusal
from ..market.market import Market

_COINM_CODES = {-4131: -4113, -4161: -4150, -4164: -4178, -5026: -4198, -5027: -4197}


def refusal(market: Market, usdm_code: int, message: str) -> Refusal:
    codes = _COINM_CODES if market.listing.is_inverse else {}
    return Refusal(codes.get(usdm_code, usdm_code), message)


def duplicate_client_id() -> Refusal:
    return Refusal(-4116, "ClientOrderId is duplicated.")


def too_precise() -> Refusal:
    return Refusal(-1111, "Precision is over the maximum defined for this asset.")


def wrong_position_side() -> Refusal:
    return Refusal(-4061, "Order's position side does not match user's setting.")


def over_the_cap() -> Refusal:
    return Refusal(-2027, "Exceeded the maximum allowable position at current leverage.")


def unsupported_combination() -> Refusal:
    return Refusal(-1014, "Unsupported order combination.")
