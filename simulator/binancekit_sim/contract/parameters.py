"""Checks parameters against the spec, and turns them into Python values.

Values come as text from REST and as JSON values from the WebSocket API. Decimals become Decimal,
and no default is filled in: handlers take those from the exchange's documents.
"""

import json
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

from ..errors import Refusal, bad_order_type, invalid, missing
from ..values import Json

Reader = Callable[[Any], Any]

_AUTHENTICATION = ("timestamp", "recvWindow", "signature")
# Undocumented, but ccxt and python-binance both cancel batches under these spellings.
_ALIASES = {name.lower(): name for name in ("orderIdList", "origClientOrderIdList")}
_INTEGER = re.compile(r"^-?[0-9]{1,20}$")
_DECIMAL = re.compile(r"^([0-9]{1,20})(\.[0-9]{1,20})?$")
_PEM = re.compile(r"-----BEGIN [ -~\r\n]+")
_INDEXED = re.compile(r"(\w+)\[([0-9]{1,3})\]\.(\w+)")
_BAD_ENUM = {
    "timeInForce": (-1115, "Invalid timeInForce."),
    "side": (-1117, "Invalid side."),
    "interval": (-1120, "Invalid interval."),
    "symbolStatus": (-1122, "Invalid symbolStatus."),
    "cancelRestrictions": (-1145, "Invalid cancelRestrictions"),
}


def resolve(node: Json, document: Json) -> Json:
    """Follow a $ref; keys beside it win."""
    if "$ref" not in node:
        return node
    target = document
    for part in node["$ref"].split("/")[1:]:
        target = target[part]
    return {**resolve(target, document), **{k: v for k, v in node.items() if k != "$ref"}}


class Parameters:
    """The parameters of an operation, or the fields of a batch item."""

    def __init__(self, listed: list[Json], document: Json) -> None:
        self.required: list[str] = []
        self.defaults: Json = {}
        self.repeatable: set[str] = set()
        self._indexed: list[str] = []
        self._readers: dict[str, Reader] = {}
        parameters = [resolve(entry, document) for entry in listed]
        # A few unsigned operations take recvWindow too, and nothing else would check it.
        signed = any(parameter["name"] == "timestamp" for parameter in parameters)
        for parameter in parameters:
            name = parameter["name"]
            if (signed and name in _AUTHENTICATION) or parameter.get("in", "query") != "query":
                continue
            holder = parameter.get("content", {}).get("application/json", parameter)
            schema = resolve(holder["schema"], document)
            encoding = parameter.get("x-binance-encoding", "json")
            self._readers[name] = _reader(name, schema, encoding, document)
            if parameter.get("required"):
                self.required.append(name)
            if "default" in schema:
                self.defaults[name] = schema["default"]
            if encoding == "repeat":
                self.repeatable.add(name)
            elif encoding == "indexed":
                self._indexed.append(name)

    def read(self, sent: Mapping[str, Any]) -> Json:
        for name in self._indexed:
            sent = {**sent, name: _indexed_items(name, sent) or None}
        for name in self.required:
            if sent.get(name) in (None, ""):
                raise missing(name)
        values = {}
        for spelling, value in sent.items():
            name = _ALIASES.get(spelling, spelling)
            if reader := self._readers.get(name):
                if value in (None, ""):
                    raise Refusal(-1105, f"Parameter '{name}' was empty.")
                values[name] = reader(value)
        return values


def _indexed_items(name: str, sent: Mapping[str, Any]) -> list[Json]:
    """Gather a list that was sent as `name[0].field=value`."""
    items: dict[int, Json] = {}
    for key, value in sent.items():
        if (match := _INDEXED.fullmatch(key)) and match[1] == name:
            items.setdefault(int(match[2]), {})[match[3]] = value
    return [items.get(index, {}) for index in range(max(items, default=-1) + 1)]


def _matching(name: str, pattern: re.Pattern[str], value: Any) -> str:
    text = str(value)
    if not pattern.fullmatch(text):
        raise Refusal(
            -1100,
            f"Illegal characters found in parameter '{name}'; legal range is '{pattern.pattern}'.",
        )
    return text


def read_integer(name: str, value: Any) -> int:
    number = int(_matching(name, _INTEGER, value))
    if not -(2**63) <= number < 2**63:
        raise Refusal(-1018, f"Parameter '{name}' overflowed.")
    return number


def read_decimal(name: str, value: Any) -> Decimal:
    return Decimal(_matching(name, _DECIMAL, value))


def _read_boolean(name: str, value: Any) -> bool:
    text = str(value).lower()
    if text not in ("true", "false"):
        raise invalid(name)
    return text == "true"


def _read_text(name: str, value: Any) -> str:
    # Bytes that were not UTF-8 arrive as surrogates, which no reply could echo.
    # Only a key in PEM form has lines.
    if not isinstance(value, str) or not (value.isprintable() or _PEM.fullmatch(value)):
        raise Refusal(-1100, f"Illegal characters found in parameter '{name}'.")
    return value


def _read_json(name: str, value: Any, kind: type) -> Any:
    if isinstance(value, str):
        try:
            value = json.loads(value, parse_float=str)
        except (ValueError, RecursionError):
            raise Refusal(-1135, f"JSON sent for parameter '{name}' is not valid") from None
    if not isinstance(value, kind):
        raise invalid(name)
    return value


def _reader(name: str, schema: Json, encoding: str, document: Json) -> Reader:
    kind = schema.get("type")
    if kind == "array":
        return _list_reader(name, schema, encoding, document)
    if kind == "object":
        return _object_reader(name, schema, document)
    convert: Callable[[str, Any], Any] = _read_text
    if kind == "integer":
        convert = read_integer
    elif kind == "number" or schema.get("format") == "decimal":
        convert = read_decimal
    elif kind == "boolean":
        convert = _read_boolean
    choices = schema.get("enum")
    pattern = re.compile(schema["pattern"]) if "pattern" in schema else None
    low, high = schema.get("minimum"), schema.get("maximum")
    if convert is _read_text:
        low, high = schema.get("minLength"), schema.get("maxLength")
    least = Decimal("-Infinity" if low is None else str(low))
    most = Decimal("Infinity" if high is None else str(high))

    def read(sent: Any) -> Any:
        value = convert(name, sent)
        if choices and value not in choices:
            raise _bad_choice(name, choices)
        if pattern:
            _matching(name, pattern, sent)
        size = len(value) if convert is _read_text else value
        if not least <= size <= most:
            if size < least and name.lower().endswith("strategytype"):
                raise Refusal(-1134, f"{name} was less than {least}.")
            raise invalid(name)
        return value

    return read


def _bad_choice(name: str, choices: list[Any]) -> Refusal:
    if name == "type" and "LIMIT" in choices:
        return bad_order_type()
    if name == "type" and "MINI" in choices:
        return Refusal(-1139, "Invalid ticker type.")
    return Refusal(*_BAD_ENUM[name]) if name in _BAD_ENUM else invalid(name)


def _list_reader(name: str, schema: Json, encoding: str, document: Json) -> Reader:
    item_schema = resolve(schema.get("items", {}), document)
    read_item = _reader(name, item_schema, "json", document)

    def read_batch_item(item: Any) -> Any:
        # One bad item fails alone, so its refusal is handed to the handler in its place.
        if not isinstance(item, dict):
            raise invalid(name)
        try:
            return read_item(item)
        except Refusal as refusal:
            return refusal

    each = read_batch_item if item_schema.get("type") == "object" else read_item

    def read(sent: Any) -> list[Any]:
        if isinstance(sent, str) and encoding != "json":
            sent = sent.split(",") if encoding == "comma" else [sent]
        items = _read_json(name, sent, list)
        if not schema.get("minItems", 0) <= len(items) <= schema.get("maxItems", len(items)):
            raise invalid(name)
        return [each(item) for item in items]

    return read


def _object_reader(name: str, schema: Json, document: Json) -> Reader:
    if isinstance(values := schema.get("additionalProperties"), dict):
        read = _reader(name, values, "", document)
        return lambda sent: {key: read(each) for key, each in _read_json(name, sent, dict).items()}
    fields = Parameters(
        [
            {"name": key, "schema": value, "required": key in schema.get("required", ())}
            for key, value in schema.get("properties", {}).items()
        ],
        document,
    )
    return lambda sent: fields.read(_read_json(name, sent, dict))
