"""Decodes messages that differ from the spec in a known way, at close to msgspec's own speed.

A field is irregular if msgspec alone cannot read it. Each model with such a field gets a twin: a
copy in which that field takes any JSON. msgspec decodes into the twins, and Python then converts
only the irregular fields. A tag that the spec lacks gets a struct too, which becomes an `Unknown`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import partial, reduce
from operator import or_
from types import GenericAlias, NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

import msgspec
from msgspec.structs import FieldInfo, astuple, force_setattr

from binancekit.wire.drift import Drift
from binancekit.wire.tolerant import (
    MAX_INT_DIGITS,
    Conversion,
    NewTags,
    Struct,
    fields_of,
    former_names,
    is_essential,
    is_model,
)
from binancekit_api.base import Unknown

_ABSENT = object()
# Plain assignment to `__class__` is refused, since models are frozen.
_set_class = vars(object)["__class__"].__set__

Restore = Callable[[Any, Conversion], Any]


class _Irregular(NamedTuple):
    name: str
    field: FieldInfo
    attributes: dict[str, str]  # the twin's attribute for each key that the field may come under
    scalar: object  # int, str or bool, if the field holds one and has one key
    when_missing: Drift | None  # set if the field has one key, and may become None


class RelaxedDecoder:
    """Decodes `kind` through twins. It raises TypeError if msgspec cannot decode that type."""

    def __init__(
        self, kind: object, irregular_fields: Iterable[tuple[Struct, str]], new_tags: NewTags
    ) -> None:
        self.irregular_fields, self.new_tags = frozenset(irregular_fields), new_tags
        self._twins: dict[Struct, Struct] = {}
        self.restorers: dict[type, Restore] = {list: self._restore_list, dict: self._restore_dict}
        self.read = msgspec.json.Decoder(self._relax(kind), float_hook=Decimal).decode

    def decode(self, body: bytes, conversion: Conversion) -> object:
        """Raises msgspec's errors, or Mismatch, for a message that differs in a new way."""
        return self._restore(self.read(body), conversion)

    def _restore(self, value: object, conversion: Conversion) -> object:
        restore = self.restorers.get(type(value))
        return restore(value, conversion) if restore else value

    def _restore_list(self, items: list[object], conversion: Conversion) -> list[object]:
        known = self.restorers
        return [known[type(i)](i, conversion) if type(i) in known else i for i in items]

    def _restore_dict(self, items: dict[str, object], conversion: Conversion) -> object:
        return {key: self._restore(item, conversion) for key, item in items.items()}

    def _restorer(
        self, model: Struct, irregular: list[_Irregular], nested: list[str], in_place: bool
    ) -> Restore:
        """Return the function that turns a twin into its model. `nested` fields hold more twins."""

        def restore(twin: Any, conversion: Conversion) -> object:
            for name, field, attributes, scalar, when_missing in irregular:
                value = getattr(twin, name)
                if type(value) is scalar:
                    continue
                if value is _ABSENT and when_missing and not conversion.strict:
                    value = conversion.drifts[when_missing] = None
                    conversion.is_odd = True
                elif scalar is int and _is_digits(value):
                    value, conversion.is_odd = int(value), True
                else:
                    value = _read(conversion, model, field, attributes, twin)
                force_setattr(twin, name, value)
            for name in nested:
                force_setattr(twin, name, self._restore(getattr(twin, name), conversion))
            if in_place:
                _set_class(twin, model)
                return twin
            return model(**{name: getattr(twin, name) for name in model.__struct_fields__})

        return restore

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
        if origin not in (list, dict):
            relaxed += tuple(self._new_members(arguments))
        if relaxed == arguments:
            return kind
        return GenericAlias(origin, relaxed) if origin in (list, dict) else reduce(or_, relaxed)

    def _new_members(self, members: Sequence[object]) -> Iterable[Struct]:
        """A struct for each tag that has been seen, and that this union lacks."""
        configs = [member.__struct_config__ for member in members if is_model(member)]
        for (tag_field, tag), keys in self.new_tags.items():
            tags = [config.tag for config in configs if config.tag_field == tag_field]
            if tags and tag not in tags:
                member = msgspec.defstruct(
                    Unknown.__name__,
                    [
                        (f"key{index}", Any, msgspec.field(name=key, default=_ABSENT))
                        for index, key in enumerate(keys)
                    ],
                    tag=tag,
                    tag_field=tag_field,
                    forbid_unknown_fields=True,  # `raw` must lack nothing
                    gc=False,
                )
                self.restorers[member] = partial(_to_unknown, {tag_field: tag}, keys)
                yield member

    def _twin(self, model: Struct) -> Struct:
        fields, config = fields_of(model), model.__struct_config__
        names = {f.name for f in fields if (model, f.name) in self.irregular_fields}
        names |= {f.name for f in fields if former_names(model, f)}
        required = [f.name for f in fields if f.required]
        if len(required) > 1 and names.issuperset(required):
            return model  # Its twin would accept any object at all.
        irregular: list[_Irregular] = []
        nested: list[str] = []
        declared: list[tuple[str, object, object]] = []
        for field in fields:
            if field.name in names:
                irregular.append(_describe(model, field))
                for key, attribute in irregular[-1].attributes.items():
                    declared.append((attribute, Any, msgspec.field(name=key, default=_ABSENT)))
                continue
            kind = self._relax(field.type)
            if kind is not field.type:
                nested.append(field.name)
            same = msgspec.field(name=field.encode_name, default=field.default)
            declared.append((field.name, kind, same))
        if not irregular and not nested:
            return model
        if config.array_like:  # A row may lack only the positions after its last required one.
            last = max(
                (i for i, f in enumerate(fields) if f.required and f.name not in names), default=0
            )
            declared[:last] = [(name, kind, msgspec.field()) for name, kind, _ in declared[:last]]
        # A subclass with no new field can become its model where it lies, which spares a copy.
        in_place = len(declared) == len(fields) and not config.array_like
        twin = msgspec.defstruct(
            model.__name__,
            declared,
            bases=(model,) if in_place else None,
            kw_only=not config.array_like,
            array_like=config.array_like,
            tag=config.tag,
            tag_field=config.tag_field,
            gc=config.gc,
        )
        self.restorers[twin] = self._restorer(model, irregular, nested, in_place)
        return twin


def _describe(model: Struct, field: FieldInfo) -> _Irregular:
    attributes = {field.encode_name: field.name}
    attributes |= {key: f"{field.name}__{n}" for n, key in enumerate(former_names(model, field))}
    if len(attributes) > 1:
        return _Irregular(field.name, field, attributes, None, None)
    missing = Drift.of(model, field.name, field.encode_name, "missing")
    is_spare = field.required and not is_essential(model, field)
    return _Irregular(
        field.name, field, attributes, _scalar(field.type), missing if is_spare else None
    )


def _scalar(kind: object) -> object:
    members = [member for member in get_args(kind) if member is not NoneType]
    origin = get_origin(kind)
    if origin is Annotated or (origin in (Union, UnionType) and len(members) == 1):
        return _scalar(members[0])
    return kind if kind in (int, str, bool) else None


def _is_digits(value: object) -> bool:
    return type(value) is str and value.isdecimal() and len(value) < MAX_INT_DIGITS


def _read(
    conversion: Conversion, model: Struct, field: FieldInfo, keys: dict[str, str], twin: object
) -> object:
    sent = ((key, getattr(twin, attribute)) for key, attribute in keys.items())
    given = {key: value for key, value in sent if value is not _ABSENT}
    value = conversion.read_field(model, field, given, "$")
    conversion.is_odd |= conversion.irregular
    return value


def _to_unknown(
    tag: dict[str, str], keys: tuple[str, ...], member: msgspec.Struct, conversion: Conversion
) -> Unknown:
    conversion.is_odd = True
    raw: dict[str, object] = {**tag}
    for key, value in zip(keys, astuple(member)):  # noqa: B905 - a keyword would double its cost
        if value is not _ABSENT:
            raw[key] = value
    return Unknown(raw)
