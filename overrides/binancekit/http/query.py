"""Builds a call's path and query. It encodes before it signs, so the signed bytes are sent."""

from __future__ import annotations

import re
from functools import cache
from urllib.parse import quote

import msgspec

from binancekit.config.credentials import Credentials
from binancekit.core.effects import Call
from binancekit_api.descriptors import Operation

_needs_no_escape = re.compile(r"[A-Za-z0-9._~-]*").fullmatch


def request_target(call: Call, credentials: Credentials) -> str:
    operation = call.operation
    encodings = _encodings(operation)
    pairs = []
    for name, value in call.params.items():
        if isinstance(value, list) and encodings.get(name) == "repeat":
            pairs += [f"{_escape(name)}={_escape(_text(item, None))}" for item in value]
        elif isinstance(value, list) and encodings.get(name) == "indexed":
            pairs += [
                f"{_escape(f'{name}[{index}].{key}')}={_escape(_text(field, None))}"
                for index, item in enumerate(value)
                for key, field in item.items()
            ]
        elif value != "":
            text = value if type(value) is str else _text(value, encodings.get(name))
            pairs.append(f"{name if name in encodings else _escape(name)}={_escape(text)}")
    if not operation.signed:
        return f"{operation.path}?{'&'.join(pairs)}" if pairs else operation.path
    pairs.append(f"timestamp={call.signed_time}")
    query = "&".join(pairs)
    return f"{operation.path}?{query}&signature={_escape(credentials.sign(query.encode()))}"


@cache
def _encodings(operation: Operation) -> dict[str, str | None]:
    return {param.wire: param.encoding for param in operation.params}


def _escape(text: str) -> str:
    return text if _needs_no_escape(text) else quote(text, safe="")


def _text(value: object, encoding: str | None) -> str:
    if isinstance(value, bool):
        return str(value).upper() if encoding == "upper" else str(value).lower()
    if isinstance(value, list) and encoding == "comma":
        return ",".join(_text(item, None) for item in value)
    if isinstance(value, list):
        return msgspec.json.encode([_batch_item(item) for item in value]).decode()
    return msgspec.json.encode(value).decode() if isinstance(value, dict) else str(value)


def _batch_item(item: object) -> object:
    """The exchange wants every value of a batch item as a string."""
    return {k: _text(v, None) for k, v in item.items()} if isinstance(item, dict) else item
