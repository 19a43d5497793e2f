"""Decodes messages that differ from the spec in a known way, at close to msgspec's own speed.

A field is irregular if msgspec alone cannot read it. Each model with such a field gets a twin: a
copy in which that field takes any JSON. msgspec decodes into the twins, and Python then converts
only the irregular fields.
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


class _RestorePlan(NamedTuple):
    """How to get from a twin back to its model."""

    model: Struct
    # Each irregular field comes with the twin's attribute for every key that it may arrive under.
    irregular: list[tuple[FieldInfo, dict[str, str]]]
    nested: list[str]  # These fields hold more twins.
    # This is the drift to report when a field that has one key, and may become None, is missing.
    when_missing: dict[str, Drift]


class RelaxedDecoder:
    """Decodes `kind` through twins. It raises TypeError if msgspec cannot decode that type."""

    def __init__(self, kind: object, irregular_fields: Iterable[tuple[Struct, str]]) -> None:
        self.irregular_fields = frozenset(irregular_fields)
        self._twins: dict[Struct, Struct] = {}
        self._plans: dict[type, _RestorePlan] = {}
        self._decode = msgspec.json.Decoder(self._relax(kind), float_hook=Decimal).decode

    def decode(self, body: bytes, conversion: Conversion) -> object:
        """Raises msgspec's errors, or Mismatch, for a message that differs in a new way."""
        return self._restore(self._decode(body), conversion)

    def _restore(self, value: Any, conversion: Conversion) -> object:
        plan = self._plans.get(type(value))
        if plan is None:
            if type(value) is list:
                return [self._restore(item, conversion) for item in value]
            if type(value) is dict:
                return {key: self._restore(item, conversion) for key, item in value.items()}
            return value
        model, irregular, nested, when_missing = plan
        values = asdict(value)
        for field, attributes in irregular:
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

    def _relax(self, kind: object) -> Any:
        """The same type, with twins in place of the models that need them."""
        if is_model(kind):
            if kind not in self._twins:
                self._twins[kind] = kind  # This ends the recursion if a model holds itself.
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
        irregular = {f.name for f in fields if (model, f.name) in self.irregular_fields}
        irregular |= {f.name for f in fields if former_names(model, f)}
        required = [f.name for f in fields if f.required]
        if len(required) > 1 and irregular.issuperset(required):
            return model  # Its twin would accept any object at all.
        plan = _RestorePlan(model, [], [], {})
        declared: list[tuple[str, object, object]] = []
        for field in fields:
            if field.name in irregular:
                former = enumerate(former_names(model, field))
                attributes = {field.encode_name: field.name}
                attributes |= {key: f"{field.name}__{index}" for index, key in former}
                plan.irregular.append((field, attributes))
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
        if not plan.irregular and not plan.nested:
            return model
        if config.array_like:  # A row may lack only the positions after its last required one.
            last = max(
                (i for i, f in enumerate(fields) if f.required and f.name not in irregular),
                default=0,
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
