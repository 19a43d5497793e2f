"""Reads a request in the exchange's own form into a method's arguments. No I/O.

The request is then encoded anew from these, so what is checked is exactly what is sent.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping
from datetime import timedelta
from functools import cache
from typing import Any
from urllib.parse import unquote_plus

from binancekit.middleware.replies import BadRequest
from binancekit.wire.encoding import EPOCH
from binancekit_api.descriptors import Operation, Param

Pairs = list[tuple[str, str]]
Given = dict[str, Any]
"""Text by the exchange's names. A repeated parameter has a list, and a frame has any JSON."""

CREDENTIALS = ("timestamp", "signature", "apiKey")
_MOST_PARAMETERS = 1000
_SMALL_TIME = 10**10
_is_name = re.compile(r"[A-Za-z0-9_.\[\]-]{1,100}").fullmatch
_is_integer = re.compile(r"-?[0-9]{1,20}").fullmatch
_is_decimal = re.compile(r"-?[0-9]{1,40}(\.[0-9]{1,40})?").fullmatch
_indexed = re.compile(r"(\w+)\[([0-9]{1,3})\]\.(\w+)").fullmatch


def pairs_of(form: bytes) -> Pairs:
    """Split a query or a form's body."""
    try:
        text = form.decode()
        pairs = [part.partition("=")[::2] for part in text.split("&") if part]
        if "%" in text or "+" in text:
            pairs = [(_unescape(name), _unescape(value)) for name, value in pairs]
    except UnicodeDecodeError:
        raise BadRequest(-1100, "the parameters are not UTF-8") from None
    if len(pairs) > _MOST_PARAMETERS:
        raise BadRequest(-1101, "there are too many parameters")
    return pairs


def merged(operation: Operation | None, query: Pairs, body: Pairs) -> Given:
    """As at the exchange, the query outranks the body, and an empty value counts as absent."""
    repeatable = _repeatable(operation) if operation else ()
    return _by_name(body, repeatable) | _by_name(query, repeatable)


def arguments_of(operation: Operation, given: Mapping[str, Any]) -> tuple[Given, Given]:
    """The values that the spec describes, as a method takes them, and the others."""
    known = _params(operation)
    arguments: Given = {}
    others: Given = {}
    rows: dict[str, dict[int, Given]] = {}
    for name, value in given.items():
        if name not in known and not _is_name(name):
            raise BadRequest(-1100, f"{name[:40]!r} is not a parameter's name")
        place = _indexed(name) if "[" in name else None
        if name not in known and (wire := _lists_in_lower_case(operation).get(name)):
            if wire in given:
                raise BadRequest(-1101, f"{wire} is given in two spellings")
            name = wire
        if name in known:
            arguments[name] = _value(known[name], value)
        elif place and place[1] in known:
            rows.setdefault(place[1], {}).setdefault(int(place[2]), {})[place[3]] = value
        elif name not in CREDENTIALS:
            _refuse_near_miss(name, known)
            others[name] = value
    for name, items in rows.items():
        if name in arguments:
            raise BadRequest(-1101, f"{name} is given in two forms")
        arguments[name] = _value(known[name], [items[index] for index in sorted(items)])
    return arguments, others


def read_json(text: str | bytes) -> Any:
    """Numbers with a fraction stay text, so that no digit is lost."""
    try:
        return json.loads(text, parse_float=str, parse_constant=str, object_pairs_hook=_once_each)
    except (ValueError, RecursionError):
        raise BadRequest(-1100, "the JSON cannot be read") from None


def _once_each(pairs: list[tuple[str, Any]]) -> Given:
    if len(found := dict(pairs)) < len(pairs):
        raise BadRequest(-1101, "a JSON object has the same key twice")
    return found


def _unescape(text: str) -> str:
    return unquote_plus(text, errors="strict") if "%" in text or "+" in text else text


def _by_name(pairs: Pairs, repeatable: Iterable[str]) -> Given:
    given: Given = {}
    for name, value in pairs:
        if not value:
            continue
        if name in repeatable:
            given.setdefault(name, []).append(value)
        elif name in given:
            raise BadRequest(-1101, f"{name[:40]!r} is given twice")
        else:
            given[name] = value
    return given


@cache
def _params(operation: Operation) -> dict[str, Param]:
    return {param.wire: param for param in operation.params}


@cache
def _lists_in_lower_case(operation: Operation) -> dict[str, str]:
    """ccxt writes `orderidlist`. It is checked and sent under the spec's name."""
    return {param.wire.lower(): param.wire for param in operation.params if param.kind == "list"}


@cache
def _repeatable(operation: Operation) -> frozenset[str]:
    return frozenset(param.wire for param in operation.params if param.encoding == "repeat")


def _refuse_near_miss(name: str, known: Iterable[str]) -> None:
    """A server might read `QUANTITY` or `quantity[0]` as the parameter that we checked."""
    stem = re.split(r"[.\[]", name.lower())[0]
    for wire in (*known, *CREDENTIALS):
        if stem == wire.lower():
            raise BadRequest(-1103, f"{name} is not a parameter; write {wire}")


def _value(param: Param, value: Any) -> Any:
    if param.kind in ("list", "object") and isinstance(value, str):
        value = value.split(",") if param.encoding == "comma" else read_json(value)
        if value is None:  # a method would leave it out, which can widen a call
            raise BadRequest(-1100, f"{param.wire} may not be null")
    if param.kind == "list" and param.item is not None and isinstance(value, list):
        return [_value(param.item, item) for item in value]
    if param.kind == "object" and param.fields and isinstance(value, dict):
        return _fields(param, value)
    if isinstance(value, str) and param.kind in ("integer", "time", "decimal"):
        is_decimal = param.kind == "decimal" or param.wire == "recvWindow"
        if not (_is_decimal if is_decimal else _is_integer)(value):
            raise BadRequest(-1100, f"{param.wire} has characters that a number may not")
        value = value if is_decimal else int(value)
    if param.kind == "time" and type(value) is int and 0 <= value < _SMALL_TIME:
        # A method refuses a number that looks like seconds, and the exchange takes it.
        return EPOCH + timedelta(milliseconds=value)
    return value


def _fields(param: Param, item: Given) -> Given:
    """An item of a batch, by the names that a method takes."""
    fields = {field.wire: field for field in param.fields}
    if unknown := item.keys() - fields.keys() - {*CREDENTIALS, "recvWindow"}:
        raise BadRequest(
            -1103, f"{min(unknown)[:40]!r} is not a field of {param.wire or 'an item'}"
        )
    return {
        fields[wire].name: _value(fields[wire], value)
        for wire, value in item.items()
        if wire in fields and value not in ("", None)
    }
