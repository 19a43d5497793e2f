"""The descriptors of a product's `x-binance-panic`."""

from generator.naming import python_name, snake_case
from generator.python.code import Code, construct
from generator.schemas import Json
from generator.spec import Spec

OPERATION_KEYS = ("read", "cancel", "cancelAll", "close", "set", "renew")
_CLASSES = {
    "orders": "OpenOrders",
    "positions": "Positions",
    "countdown": "Countdown",
    "symbolsFrom": "SymbolSource",
    "priceLimits": "PriceLimits",
}


def panic_kinds(spec: Spec) -> set[str]:
    return {entry["is"] for entry in spec.source.data("x-binance-panic").values()}


def panic_context(spec: Spec) -> Json:
    entries = spec.source.data("x-binance-panic").values()
    timers = [_descriptor(each["is"], each) for each in entries if each["is"] == "countdown"]
    steps = (_descriptor(each["is"], each) for each in entries if each["is"] != "countdown")
    return {"steps": tuple(steps), "countdown": timers[0] if timers else None}


def _descriptor(kind: str, data: Json) -> Code:
    stated: Json = {}
    for key, value in data.items():
        if key in OPERATION_KEYS:
            value = python_name(value)
        elif key in _CLASSES:
            value = _descriptor(key, value)
        elif key == "only":
            value = {name: tuple(values) for name, values in value.items()}
        if key != "is":
            stated[snake_case(key)] = tuple(value) if isinstance(value, list) else value
    return construct(_CLASSES[kind], **stated)
