"""Builds the names of market streams."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, Generic, TypeVar

from binancekit_api.descriptors import Param, Stream

E = TypeVar("E", covariant=True)

_LOWER_CASE = ("symbol", "underlying", "pair", "contractType")
# Anything else could end the name, or the URL that carries it.
_PLAIN = re.compile(r"[\w.-]+")


class Topic(str, Generic[E]):
    """The name of a stream whose events are of type `E`."""

    __slots__ = ()


def build(stream: Stream, values: Mapping[str, object]) -> Topic[Any]:
    """Fill in a stream's address. `values` is keyed by slot, and None means absent."""
    name = stream.address
    for slot in stream.params:
        value = values.get(slot.wire)
        if value is None and not slot.required:
            name = name.replace(f"@{{{slot.wire}}}", "")
        elif slot.wire in stream.retired:
            _text(slot, value)
            name = name.replace(f"@{{{slot.wire}}}", "")
        else:
            text = _text(slot, value)
            is_upper = stream.upper_case and slot.wire == "symbol"
            name = name.replace(f"{{{slot.wire}}}", text.upper() if is_upper else text)
    return Topic(name)


def _text(slot: Param, value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise TypeError(f"{slot.name} must be a string, not {value!r}")
    text = str(value).lower() if slot.wire in _LOWER_CASE else str(value)
    if slot.choices:
        if text not in slot.choices:
            raise ValueError(f"{slot.name} must be one of {', '.join(slot.choices)}, not {value!r}")
    elif not _PLAIN.fullmatch(text):
        raise ValueError(f"{slot.name} must be letters, digits, '_', '.' or '-', not {value!r}")
    return text
