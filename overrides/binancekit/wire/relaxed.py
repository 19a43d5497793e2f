"""Decodes messages that are odd in a known way at close to msgspec's own speed.

Each model with an odd field gets a twin in which that field takes any JSON. msgspec decodes into
the twins, and Python then converts the odd fields alone.
"""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from functools import reduce
from operator import or_
from types import GenericAlias, UnionType
from typing import Any, NamedTuple, Union, get_args, get_origin

import msgspec
from msgspec.structs import FieldInfo, asdict

from binancekit.wire.drift import Drift
from binancekit.wire.tolerant import (
    Conversion,
    Struct,
    fields_of,
    former_names,
    is_essential,
    is_model,
)

_ABSENT = object()


class _Plan(NamedTuple):
    """How to get from a twin back to its model."""

    model: Struct
    odd: list[tuple[FieldInfo, dict[str, str]]]  # with the twin's attribute for each of its keys
    nested: list[str]  # the fields that hold more twins
    when_missing: dict[str, Drift]  # for the odd fields that have one key, and may become None


class RelaxedDecoder:
    """Raises TypeError where msgspec cannot decode `kind` at all."""

    def __init__(self, kind: Any, odd_fields: Iterable[tuple[Struct, str]]) -> None:
        self.odd_fields = frozenset(odd_fields)
        self._twins: dict[Struct, Struct] = {}
        self._plans: dict[type, _Plan] = {}
        self._decode = msgspec.json.Decoder(self._relax(kind), float_hook=Decimal).decode

    def decode(self, body: bytes, conversion: Conversion) -> Any:
        """Raises msgspec's errors, or Mismatch, for a message that is odd in another way."""
        return self._restore(self._decode(body), conversion)

    def _restore(self, value: Any, conversion: Conversion) -> Any:
        plan = self._plans.get(type(value))
        if plan is None:
            if type(value) is list:
                return [self._restore(item, conversion) for item in value]
            if type(value) is dict:
                return {key: self._restore(item, conversion) for key, item in value.items()}
            return value
        model, odd, nested, when_missing = plan
        values = asdict(value)
        for field, attributes in odd:
            name = field.name
            if values[name] is _ABSENT and name in when_missing and not conversion.strict:
                values[name] = conversion.drifts[when_missing[name]] = None
                continue
            given = {}
            for key, attribute in attributes.items():
                if (item := values.pop(attribute)) is not _ABSENT:
                    given[key] = item
            values[name] = conversion.read_field(model, field, given, "$")
        for name in nested:
            values[name] = self._restore(values[name], conversion)
        return model(**values)

    def _relax(self, kind: Any) -> Any:
        """The same type, with twins in place of the models that need them."""
        if is_model(kind):
            if kind not in self._twins:
                self._twins[kind] = kind  # a model may contain itself
                self._twins[kind] = self._twin(kind)
            return self._twins[kind]
        origin, arguments = get_origin(kind), get_args(kind)
        if origin not in (list, dict, Union, UnionType):
            return kind
        relaxed = tuple(map(self._relax, arguments))
        if relaxed == arguments:
            return kind
        return GenericAlias(origin, relaxed) if origin in (list, dict) else reduce(or_, relaxed)

    def _twin(self, model: Struct) -> Struct:
        fields, config = fields_of(model), model.__struct_config__
        odd = {f.name for f in fields if (model, f.name) in self.odd_fields}
        odd |= {f.name for f in fields if former_names(model, f)}
        required = [f.name for f in fields if f.required]
        if len(required) > 1 and odd.issuperset(required):
            return model  # its twin would take any object at all
        plan = _Plan(model, [], [], {})
        declared: list[tuple[str, Any, Any]] = []
        for field in fields:
            if field.name in odd:
                former = enumerate(former_names(model, field))
                attributes = {field.encode_name: field.name}
                attributes |= {key: f"{field.name}__{index}" for index, key in former}
                plan.odd.append((field, attributes))
                if len(attributes) == 1 and field.required and not is_essential(model, field):
                    drift = Drift.of(model, field.name, field.encode_name, "missing")
                    plan.when_missing[field.name] = drift
                for key, attribute in attributes.items():
                    declared.append((attribute, Any, msgspec.field(name=key, default=_ABSENT)))
                continue
            kind = self._relax(field.type)
            if kind is not field.type:
                plan.nested.append(field.name)
            same = msgspec.field(name=field.encode_name, default=field.default)
            declared.append((field.name, kind, same))
        if not plan.odd and not plan.nested:
            return model
        if config.array_like:  # a row may lack only the positions after its last required one
            last = max(
                (i for i, f in enumerate(fields) if f.required and f.name not in odd), default=0
            )
            declared[:last] = [(name, kind, msgspec.field()) for name, kind, _ in declared[:last]]
        twin = msgspec.defstruct(
            model.__name__,
            declared,
            kw_only=not config.array_like,
            array_like=config.array_like,
            tag=config.tag,
            tag_field=config.tag_field,
            gc=False,
        )
        self._plans[twin] = plan
        return twin
