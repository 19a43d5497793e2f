"""The form in which the spec and the SDK are compared."""

import re

from attrs import Factory, define

# The JSON types of each value, by a dotted path that passes over lists. No type means any.
Types = dict[str, set[str]]
ANY_KEY = "*"  # in a path, the keys of a map
SIGNED = "signed"  # in place of a security type, where the SDK names none


@define
class Entry:
    """One call, stream or event. Only a call has more than fields."""

    parameters: Types = Factory(dict)
    fields: Types = Factory(dict)
    required: set[str] = Factory(set)  # parameters
    choices: dict[str, set[str]] = Factory(dict)  # of the parameters that are enums
    always_sent: set[str] = Factory(set)  # fields. The SDK does not tell
    security: str | None = None
    weight: str | None = None  # this and the rest as `costs.py` writes them
    orders: str | None = None
    other_limits: str | None = None  # which the SDK gives in prose, if at all


# Keyed by "GET /path", "ws METHOD", `stream_key` or `event_key`.
Surface = dict[str, Entry]


def stream_key(address: str) -> str:
    """Each side has its own names for the slots after the first "@", so those are blanked."""
    subject, at, rest = address.replace("<", "{").replace(">", "}").partition("@")
    return f"stream {subject}{at}" + re.sub(r"\{\w+\}", "{}", rest)


def event_key(name: str) -> str:
    """The SDK has the class OrderTradeUpdate for the event ORDER_TRADE_UPDATE."""
    return f"event {fold(name)}"


def fold(name: str) -> str:
    """The SDK's arguments are in snake case, which loses the exchange's capitals."""
    return name.replace("_", "").lower()


def merge(into: Types, more: Types, under: str = "") -> None:
    for path, types in more.items():
        into.setdefault(f"{under}.{path}" if under else path, set()).update(types)
