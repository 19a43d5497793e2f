"""The exchange's refusals. Codes and texts are its own, since clients match on them."""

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


def rejected_key() -> Refusal:
    return Refusal(-2015, "Invalid API-key, IP, or permissions for action.", 401)


def no_such_order() -> Refusal:
    return Refusal(-2013, "Order does not exist.")


def not_simulated(what: str) -> Refusal:
    return Refusal(-1020, f"{what} is not simulated.", 501)
