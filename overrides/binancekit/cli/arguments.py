"""Turns command-line words into a method's arguments. No number passes through a float."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from binancekit.cli.files import decode_text, read_text
from binancekit.wire.encoding import UPPER_CASE, in_capitals
from binancekit.wire.times import parse_time
from binancekit_api.descriptors import Param

# Arguments show in the process list and the shell's history, so these come from a file.
SECRET_PARAMS = ("api_key", "listen_key", "code")


def is_positional(param: Param) -> bool:
    return (param.required and param.default is None) or param.required_unless is not None


def read_argument(param: Param, given: Any) -> object:
    """`given` is a word, a list of words for a repeated option, or a flag's bool."""
    if param.name in SECRET_PARAMS:
        if not given.startswith("@"):
            raise ValueError(f"{param.name} is a secret: give @FILE, or @- to read it from stdin")
        return _content(given).strip()
    if param.kind == "object":
        return _value(param, _parse_object(param.name, _content(given)))
    if param.item is None:
        return _value(param, given)
    words = [given] if isinstance(given, str) else given
    return [_value(param.item, item) for word in words for item in _items(param, _content(word))]


def _content(word: str) -> str:
    if word == "@-":
        return decode_text(sys.stdin.buffer.read())
    return read_text(Path(word[1:]), "file") if word.startswith("@") else word


def _items(param: Param, text: str) -> Sequence[object]:
    assert param.item is not None
    if text.lstrip().startswith("["):
        return list(_parse_json(param.name, text))
    if param.item.kind != "object":
        return text.replace(",", " ").split()
    if text.lstrip().startswith("{"):
        return [_parse_object(param.name, text)]
    return [_parse_object(param.name, line) for line in text.splitlines() if line.strip()]


def _parse_object(name: str, text: str) -> object:
    if text.lstrip().startswith("{"):
        return _parse_json(name, text)
    pairs = [part.partition("=") for part in text.split(",")]
    if not all(marked for _, marked, _ in pairs):
        raise ValueError(f"{name} takes name=value,name=value or JSON, or @FILE")
    return _without_repeats((key.strip(), value.strip()) for key, _, value in pairs)


def _parse_json(name: str, text: str) -> Any:
    try:
        return json.loads(text, parse_float=Decimal, object_pairs_hook=_without_repeats)
    except (json.JSONDecodeError, RecursionError) as error:
        raise ValueError(f"{name} is not valid JSON: {error}") from None


def _without_repeats(pairs: Iterable[tuple[str, object]]) -> dict[str, object]:
    values: dict[str, object] = {}
    for key, value in pairs:
        if key in values:
            raise ValueError(f"{key} is given twice in one item")
        values[key] = value
    return values


def _value(param: Param, value: object) -> object:
    if isinstance(value, dict) and param.fields:
        return _without_repeats(_field(param, key, item) for key, item in value.items())
    if not isinstance(value, str):
        return value
    if param.kind == "time":
        return parse_time(param.name, value)
    if param.name in UPPER_CASE:
        return in_capitals(value)
    # 1m and 1M differ, so case is corrected only when exactly one choice matches.
    alike = [choice for choice in param.choices if choice.lower() == value.lower()]
    return alike[0] if len(alike) == 1 else value


def _field(param: Param, key: str, value: object) -> tuple[str, object]:
    for field in param.fields:
        if key.replace("-", "_") in (field.name, field.wire):
            return field.name, _value(field, value)
    return key, value  # the encoder refuses it, and suggests a name
