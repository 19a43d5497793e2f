"""The exchange's refusals. Codes and texts are its own, since clients match on them."""

from .clock import HOUR
from .values import Json


class Refusal(Exception):
    """Raised anywhere under a handler; becomes the error reply."""

    def __init__(
        self,
        code: int,
        message: str,
        status: int = 400,
        *,
        data: Json | None = None,
        retry_at: int | None = None,
    ) -> None:
        super().__init__(message)
        self.code = code
        self.status = status
        self.retry_at = retry_at
        self.body: Json = {"code": code, "msg": message}
        if data is not None:
            self.body["data"] = data


def missing(name: str) -> Refusal:
    return Refusal(
        -1102, f"Mandatory parameter '{name}' was not sent, was empty/null, or malformed."
    )


def missing_either(first: str, second: str) -> Refusal:
    return Refusal(-1102, f"Param '{first}' or '{second}' must be sent, but both were empty/null!")


def not_required(name: str) -> Refusal:
    return Refusal(-1106, f"Parameter '{name}' sent when not required.")


def invalid(name: str) -> Refusal:
    return Refusal(-1130, f"Data sent for parameter '{name}' is not valid.")


def bad_combination() -> Refusal:
    return Refusal(-1128, "Combination of optional parameters invalid.")


def start_after_end() -> Refusal:
    return Refusal(-1023, "Start time is greater than end time.")


def range_too_long(most: int) -> Refusal:
    """`most` is in milliseconds."""
    return Refusal(-1127, f"More than {round(most / HOUR)} hours between startTime and endTime.")


def bad_order_type() -> Refusal:
    return Refusal(-1116, "Invalid orderType.")


def rejected_key() -> Refusal:
    return Refusal(-2015, "Invalid API-key, IP, or permissions for action.", 401)


def no_such_order() -> Refusal:
    return Refusal(-2013, "Order does not exist.")


def unknown_order(code: int = -2011) -> Refusal:
    """For a change to an order that is not open. A query gives `no_such_order`."""
    return Refusal(code, "Unknown order sent.")


def wrong_client_id() -> Refusal:
    return Refusal(-2039, "Client order ID is not correct for this order ID.")


def not_simulated(what: str) -> Refusal:
    return Refusal(-1020, f"{what} is not simulated.", 501)
