"""Checks a caller's arguments and turns them into exact values that any transport can send."""

from __future__ import annotations

import numbers
import re
import string
from collections.abc import Callable, Iterable, Mapping
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal, InvalidOperation
from enum import Enum
from functools import cache, partial
from typing import Any

import msgspec

from binancekit_api.descriptors import Operation, Param

# Values are str, int, bool, and lists and dicts of those, under the exchange's names.
Params = dict[str, Any]
_Encode = Callable[[str, object], object]

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MILLISECOND = timedelta(milliseconds=1)
_MAX_EXPONENT = 40
_RECV_WINDOW_DECIMALS = 3
_is_plain_decimal = re.compile(r"[0-9]{1,40}(?:\.[0-9]{1,40})?").fullmatch
_is_integer = re.compile(r"-?[0-9]{1,40}").fullmatch
# The exchange spells symbols and assets in capitals, and refuses any other spelling.
_SYMBOLS = ("symbol", "symbols", "pair", "isolated_symbol", "underlying")
_ASSETS = ("asset", "assets", "coin", "margin_asset", "from_asset", "to_asset")
UPPER_CASE = frozenset(_SYMBOLS + _ASSETS)
_ASCII_CAPITALS = str.maketrans(string.ascii_lowercase, string.ascii_uppercase)
_SET_BY_CLIENT = ("timestamp", "signature")


def to_decimal(name: str, value: object) -> Decimal:
    """Return a finite Decimal. A float is read as Python prints it, so 0.1 is exactly 0.1."""
    if isinstance(value, bool) or not isinstance(value, Decimal | str | numbers.Real):
        raise TypeError(f"{name} must be a Decimal, str, int or float, not {_type_of(value)}")
    try:
        number = value if isinstance(value, Decimal) else Decimal(str(value))
    except InvalidOperation:
        raise ValueError(f"{name} is not a number: {value!r}") from None
    if not number.is_finite():
        raise ValueError(f"{name} must be finite, not {value}")
    if abs(number.adjusted()) > _MAX_EXPONENT:
        raise ValueError(f"{name} is out of range: {value}")
    return number


def to_millis(name: str, value: object) -> int:
    """Read epoch milliseconds, an aware datetime, a date, or ISO text (UTC unless it says so)."""
    moment = to_moment(name, value)
    return (moment - EPOCH) // _MILLISECOND if isinstance(moment, datetime) else moment


def to_moment(name: str, value: object) -> int | datetime:
    if isinstance(value, str):
        value = _time_from_text(name, value.strip())
    if isinstance(value, datetime):
        if value.utcoffset() is None:
            raise ValueError(f"{name} is a naive datetime; give it a time zone, such as UTC")
        return value
    if isinstance(value, date):
        return datetime(value.year, value.month, value.day, tzinfo=UTC)
    if isinstance(value, int | float | Decimal | numbers.Real) and 1e9 <= float(value) < 1e10:
        raise ValueError(f"{name} is {value}, which looks like seconds; give milliseconds")
    try:
        return _integer(name, value)
    except TypeError:
        raise TypeError(
            f"{name} must be epoch milliseconds or an aware datetime, a date or ISO text, "
            f"not {_type_of(value)}"
        ) from None


def _time_from_text(name: str, text: str) -> int | datetime:
    try:
        # Eight digits are a date, such as 20240301.
        if _is_integer(text) and len(text) != len("20240301"):
            return int(text)
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise ValueError(
            f"{name} is {text!r}; write a time like 2024-03-01 or 2024-03-01T12:00:00+02:00"
        ) from None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def in_capitals(text: str) -> str:
    """Only ASCII letters change, since a symbol in another script has one spelling."""
    return text.upper() if text.isascii() else text.translate(_ASCII_CAPITALS)


def to_recv_window(value: object) -> int | str:
    """Return the milliseconds as an int, or as decimal text if there is a fraction."""
    if type(value) is int:
        return value
    whole, _, fraction = _decimal("recv_window", value).partition(".")
    fraction = fraction.rstrip("0")
    if len(fraction) > _RECV_WINDOW_DECIMALS:
        raise ValueError(f"recv_window has at most {_RECV_WINDOW_DECIMALS} decimals, not {value}")
    return f"{whole}.{fraction}" if fraction else int(whole)


def encode_arguments(
    operation: Operation, arguments: Mapping[str, object], extra: Mapping[str, object] | None = None
) -> Params:
    """`arguments` and `extra` are keyed by the exchange's names. None means absent."""
    known, required = _encoders(operation)
    params = {}
    for wire, value in arguments.items():
        if value is not None:
            name, encode = known[wire]
            params[wire] = encode(name, value)
    for wire, value in extra.items() if extra else ():
        if value is None:
            continue
        if not isinstance(wire, str) or not wire:
            raise TypeError(f"a parameter's name must be text, not {wire!r}")
        if wire in params:
            raise TypeError(f"{wire} was given both as an argument and in extra")
        if operation.signed and wire in _SET_BY_CLIENT:
            raise ValueError(f"{wire} is set by the client")
        params[wire] = (known[wire][1] if wire in known else _encode_by_type)(wire, value)
    if "recvWindow" in params and "recvWindow" in known:
        params["recvWindow"] = to_recv_window(params["recvWindow"])
    for wire in required:
        if wire not in params:
            raise TypeError(f"{known[wire][0]} is required")
    for wire, other in _alternatives(operation):
        if wire not in params and other not in params:
            raise TypeError(f"{known[wire][0]} or {known[other][0]} is required")
    return params


@cache
def _alternatives(operation: Operation) -> tuple[tuple[str, str], ...]:
    return tuple((p.wire, p.required_unless) for p in operation.params if p.required_unless)


@cache
def _encoders(operation: Operation) -> tuple[dict[str, tuple[str, _Encode]], tuple[str, ...]]:
    """Each parameter's Python name and encoder, by the exchange's name; and the required ones."""
    known = {param.wire: (param.name, _encoder(param)) for param in operation.params}
    return known, tuple(param.wire for param in operation.params if param.required)


def _type_of(value: object) -> str:
    return type(value).__name__


def _encoder(param: Param) -> _Encode:
    if param.kind in ("list", "object"):
        return partial(_list if param.kind == "list" else _object, param)
    if param.name in UPPER_CASE and param.kind == "string":
        return _capitals
    if param.kind == "enum":
        return partial(_choice, frozenset(param.choices))
    return _SCALARS[param.kind]


def _encode(param: Param, name: str, value: object) -> object:
    return _encoder(param)(name, value)


def _capitals(name: str, value: object) -> str:
    return in_capitals(_text(name, value))


def _choice(choices: frozenset[str], name: str, value: object) -> str:
    """Accept "buy" for "BUY". Nothing is put in lower case, since "1M" is not "1m"."""
    if type(value) is str and value in choices:
        return value
    text = _text(name, value)
    return in_capitals(text) if text not in choices and in_capitals(text) in choices else text


def _decimal(name: str, value: object) -> str:
    if type(value) is str and _is_plain_decimal(value):
        return value
    return format(to_decimal(name, value), "f")


def _integer(name: str, value: object) -> int:
    if type(value) is int:
        return value
    if isinstance(value, bool) or not isinstance(value, str | Decimal | numbers.Real):
        raise TypeError(f"{name} must be an integer, not {_type_of(value)}")
    if isinstance(value, str) and not _is_integer(value):
        raise ValueError(f"{name} must be an integer, not {value!r}")
    number = to_decimal(name, value)
    # Past 2**53 a float has already lost digits, and would name some other order.
    if number != number.to_integral_value() or (isinstance(value, float) and abs(value) > 2**53):
        raise ValueError(f"{name} must be an exact integer, not {value!r}")
    return int(number)


def _text(name: str, value: object) -> str:
    if type(value) is not str:
        value = value.value if isinstance(value, Enum) else value
        if isinstance(value, bool) or not isinstance(value, str | int):
            raise TypeError(f"{name} must be text, not {_type_of(value)}")
        value = str(value)
    # The exchange reads an empty value as absent, which can widen a call to every symbol.
    if not value:
        raise ValueError(f"{name} is empty; pass None to leave it out")
    if not value.isascii() and any("\ud800" <= char <= "\udfff" for char in value):
        raise ValueError(f"{name} is not valid Unicode")
    return value


def _boolean(name: str, value: object) -> bool:
    if isinstance(value, bool):
        return value
    if isinstance(value, str) and value.lower() in ("true", "false"):
        return value.lower() == "true"
    raise TypeError(f"{name} must be True or False, not {value!r}")


_SCALARS: dict[str, _Encode] = {
    "string": _text,
    "decimal": _decimal,
    "integer": _integer,
    "boolean": _boolean,
    "time": to_millis,
}


def _list(param: Param, name: str, value: object) -> list[object]:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise TypeError(f"{name} must be a list, not {_type_of(value)}")
    items = list(value)
    if not items:
        raise ValueError(f"{name} is empty")
    if param.max_items is not None and len(items) > param.max_items:
        raise ValueError(f"{name} holds {len(items)} items; the exchange takes {param.max_items}")
    assert param.item is not None
    return [_encode(param.item, f"{name}[{index}]", item) for index, item in enumerate(items)]


def _object(param: Param, name: str, value: object) -> Params:
    if isinstance(value, msgspec.Struct):
        value = msgspec.structs.asdict(value)
    if not isinstance(value, Mapping):
        raise TypeError(f"{name} must be a dict, not {_type_of(value)}")
    if not param.fields:
        return {str(key): _encode_by_type(f"{name}.{key}", item) for key, item in value.items()}
    names = [field.name for field in param.fields]
    for key in value:
        if key not in names:
            import difflib  # It is imported here so that correct calls never load it.

            close = difflib.get_close_matches(str(key), names, 1)
            hint = f"; did you mean {close[0]!r}?" if close else ""
            raise TypeError(f"{name} has no parameter {key!r}{hint}")
    for field in param.fields:
        if field.required and value.get(field.name) is None:
            raise TypeError(f"{name}.{field.name} is required")
        if field.required_unless and value.get(field.name) is None:
            other = next(each.name for each in param.fields if each.wire == field.required_unless)
            if value.get(other) is None:
                raise TypeError(f"{name}.{field.name} or {name}.{other} is required")
    return {
        field.wire: _encode(field, f"{name}.{field.name}", value[field.name])
        for field in param.fields
        if value.get(field.name) is not None
    }


def _encode_by_type(name: str, value: object) -> object:
    """Encode a value that the spec does not describe, by its Python type."""
    if isinstance(value, bool):
        return value
    if isinstance(value, str | Enum):
        return value if value == "" else _text(name, value)
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, date):
        return to_millis(name, value)
    if isinstance(value, Mapping):
        return {
            str(k): _encode_by_type(f"{name}.{k}", v) for k, v in value.items() if v is not None
        }
    if isinstance(value, list | tuple):
        return [_encode_by_type(name, item) for item in value]
    return _decimal(name, value)
