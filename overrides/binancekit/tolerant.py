"""Plain JSON to models, forgiving whatever the exchange may add or respell."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal, InvalidOperation
from enum import Enum
from functools import cache, reduce
from operator import or_
from types import GenericAlias, NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import msgspec
from msgspec.structs import FieldInfo

from binancekit_api.base import Unknown

_BOOLEANS = {"true": True, "false": False, "1": True, "0": False}
_MAX_INT_DIGITS = 40


class Mismatch(Exception):
    """A value that no tolerance can fit into its model."""

    def __init__(self, problem: str, path: str) -> None:
        super().__init__(problem, path)
        self.problem = problem
        self.path = path


def convert(value: Any, kind: Any, path: str = "$") -> Any:
    origin, arguments = get_origin(kind), get_args(kind)
    if kind is Any or kind is object:
        return value
    if origin is Annotated:
        return convert(value, arguments[0], path)
    if origin in (Union, UnionType):
        return _one_of(value, arguments, path)
    if origin is Literal:
        return convert(value, type(arguments[0]), path)
    if origin is list:
        items = enumerate(_expect(value, list, path))
        return [convert(item, arguments[0], f"{path}[{index}]") for index, item in items]
    if origin is dict:
        entries = _expect(value, dict, path).items()
        return {key: convert(item, arguments[1], f"{path}.{key}") for key, item in entries}
    if _is_model(kind):
        return _model(value, kind, path)
    return _scalar(value, kind, path)


def union_of(kinds: Sequence[Any]) -> Any:
    """One type for several. Lists merge, so that each item is matched on its own."""
    items = [get_args(kind)[0] for kind in kinds if get_origin(kind) is list]
    members = [kind for kind in kinds if get_origin(kind) is not list]
    return reduce(or_, members + ([GenericAlias(list, reduce(or_, items))] if items else []))


@cache
def fields_of(model: type[msgspec.Struct]) -> tuple[FieldInfo, ...]:
    return msgspec.structs.fields(model)


def _is_model(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, msgspec.Struct)


def _expect(value: Any, container: type, path: str) -> Any:
    if not isinstance(value, container):
        raise Mismatch(f"expected {'an array' if container is list else 'an object'}", path)
    return value


def _model(value: Any, model: type[msgspec.Struct], path: str) -> Any:
    try:
        # Usually one corner of a large reply is odd; the rest keeps msgspec's speed.
        return msgspec.convert(value, model)
    except (msgspec.ValidationError, TypeError):
        pass
    fields = fields_of(model)
    if model.__struct_config__.array_like:
        given = dict(zip((f.encode_name for f in fields), _expect(value, list, path), strict=False))
        places = [f"{path}[{index}]" for index in range(len(fields))]
    else:
        given = _expect(value, dict, path)
        places = [f"{path}.{field.encode_name}" for field in fields]
    values = {}
    for field, place in zip(fields, places, strict=True):
        item = given.get(field.encode_name)
        if item is not None:
            values[field.name] = convert(item, field.type, place)
        elif field.required:
            if NoneType not in get_args(field.type):
                raise Mismatch("a required field is missing", place)
            values[field.name] = None
    return model(**values)


def _one_of(value: Any, members: tuple[Any, ...], path: str) -> Any:
    if value is None and NoneType in members:
        return None
    members = tuple(member for member in members if member is not NoneType)
    models = [m for m in members if _is_model(m) and not m.__struct_config__.array_like]
    if models and isinstance(value, dict):
        return _best_model(value, models, path)
    if type(value) in members:
        return value
    if isinstance(value, list):
        members = tuple(member for member in members if get_origin(member) is list) or members
    return _first_that_fits(value, members, path)


def _first_that_fits(value: Any, members: Sequence[Any], path: str) -> Any:
    for member in members[:-1]:
        try:
            return convert(value, member, path)
        except Mismatch:
            continue
    return convert(value, members[-1], path)


def _best_model(value: dict[str, Any], models: list[type[msgspec.Struct]], path: str) -> Any:
    tag_field = models[0].__struct_config__.tag_field
    if tag_field is not None:
        for model in models:
            if model.__struct_config__.tag == value.get(tag_field):
                return _model(value, model, path)
        return Unknown(raw=value)

    def fit(model: type[msgspec.Struct]) -> tuple[bool, int, int]:
        fields = fields_of(model)
        complete = all(field.encode_name in value for field in fields if field.required)
        return complete, sum(field.encode_name in value for field in fields), -len(fields)

    fits = {model: fit(model) for model in models}
    best = max(fits.values())
    # Models with the same keys differ further down, where only decoding tells them apart.
    return _first_that_fits(value, [model for model in models if fits[model] == best], path)


def _scalar(value: Any, kind: type, path: str) -> Any:
    if type(value) is kind:
        return value
    if not isinstance(value, str | int | Decimal):
        raise Mismatch(f"expected {kind.__name__}", path)
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if issubclass(kind, str | Enum):
        return kind(text)
    if not text.strip():
        return None  # the exchange's way to say "no value"; zero would be an invented number
    if kind is bool and text.lower() in _BOOLEANS:
        return _BOOLEANS[text.lower()]
    try:
        number = Decimal(text)
    except InvalidOperation:
        raise Mismatch(f"expected {kind.__name__}", path) from None
    if kind in (Decimal, float):
        return kind(number)
    if kind is int and number.is_finite() and number.adjusted() < _MAX_INT_DIGITS:
        whole = int(number)
        if whole == number:
            return whole
    raise Mismatch(f"expected {kind.__name__}", path)
