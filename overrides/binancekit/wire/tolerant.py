"""Converts plain JSON to models, even if the exchange adds, retypes, renames or omits fields."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from decimal import Decimal, InvalidOperation
from enum import Enum
from functools import cache, reduce
from operator import or_
from types import GenericAlias, MappingProxyType, NoneType, UnionType
from typing import Annotated, Any, Literal, TypeGuard, TypeVar, Union, get_args, get_origin

import msgspec
from msgspec.structs import FieldInfo

from binancekit.wire.drift import Drift, Problem
from binancekit_api.base import Model, Unknown

Struct = type[msgspec.Struct]
# For each tag that a union lacks, by its key and its value: the other keys that came with it.
NewTags = Mapping[tuple[str, str], tuple[str, ...]]
_Container = TypeVar("_Container")

_BOOLEANS = {"true": True, "false": False, "1": True, "0": False}
MAX_INT_DIGITS = 40
# A list with more unreadable items is broken, and each of them costs time and memory.
_MAX_SKIPPED_ITEMS = 10_000
_MAX_NEW_TAGS = _MAX_NEW_KEYS = 32


class Mismatch(Exception):
    """A value that does not fit its type.

    It is `fatal` if a model lost an essential field because of it. An enclosing field must then
    fail too, since setting that field to None would hide an order or a balance.
    """

    def __init__(self, problem: str, path: str) -> None:
        super().__init__(problem, path)
        self.problem = problem
        self.path = path
        self.fatal = False
        self.field: FieldInfo | None = None  # This is the outermost field that holds the value.


class Conversion:
    """Converts one message, and notes how it differs from its models."""

    # The defaults stand here since every odd frame makes a Conversion, which must be quick.
    irregular_fields: frozenset[tuple[Struct, str]] = frozenset()
    """msgspec alone cannot read these fields, even if only because a number came as text."""
    irregular = False
    """Whether the field being read is one of them."""
    is_odd = False
    """Whether a relaxed decoder met anything that msgspec alone could not have read."""
    new_tags: NewTags = MappingProxyType({})
    checks_each_value = False
    """Whether the message may hold a NaN, which msgspec would take for a number."""

    def __init__(self, strict: bool) -> None:
        self.strict = strict
        self.drifts: dict[Drift, None] = {}

    def convert(self, value: object, kind: Any, path: str = "$") -> object:
        if kind is Any or kind is object:
            return value
        origin, arguments = _origin_and_arguments(kind)
        if origin is None:
            if is_model(kind):
                return self._model(value, kind, path)
            self.irregular |= not _has_usual_json_type(value, kind)
            return _scalar(value, kind, path)
        if origin is Annotated:
            return self.convert(value, arguments[0], path)
        if origin is Literal:
            return self.convert(value, type(arguments[0]), path)
        if origin is list:
            return self._list(_expect(value, list, path), arguments[0], path)
        if origin is dict:
            entries = _expect(value, dict, path).items()
            return {key: self._item(item, arguments[1], f"{path}.{key}") for key, item in entries}
        assert origin in (Union, UnionType)
        return self._one_of(value, arguments, path)

    def read_field(
        self, model: Struct, field: FieldInfo, given: Mapping[str, object], path: str
    ) -> object:
        """Read one field from `given`, the members of its object. Errors name it by `path`."""
        key = field.encode_name
        self.irregular = False
        if key not in given:
            for former in former_names(model, field):
                if former in given:
                    key, self.irregular = former, True
                    break
        item = given.get(key)
        try:
            if item is None:
                return self._absent(model, field, key in given, path)
            return self.convert(item, field.type, path)
        except Mismatch as error:
            error.field = field
            error.fatal |= is_essential(model, field)
            if self.strict or error.fatal:
                raise
            self._note_drift(model, field, "mistyped")
            return _default(field)

    def _absent(self, model: Struct, field: FieldInfo, null: bool, path: str) -> object:
        nullable = NoneType in _origin_and_arguments(field.type)[1]
        if not field.required or (nullable and null):
            return _default(field)
        if not nullable and (self.strict or is_essential(model, field)):
            raise Mismatch("a required field is missing", path)
        self._note_drift(model, field, "missing")
        return None

    def _note_drift(self, model: Struct, field: FieldInfo, problem: Problem) -> None:
        self.irregular = True
        if not self.strict:
            self.drifts[_drift(model, field.name, field.encode_name, problem)] = None

    def _list(self, items: list[object], kind: object, path: str) -> list[object]:
        models = _models_in(kind)
        skippable = bool(models) and all(getattr(m, "skippable", False) for m in models)
        converted = []
        failures: list[Mismatch] = []
        for index, item in enumerate(items):
            try:
                converted.append(self._item(item, kind, f"{path}[{index}]"))
            except Mismatch as error:
                if self.strict or not skippable or len(failures) == _MAX_SKIPPED_ITEMS:
                    raise
                failures.append(error)
        if failures and not converted:  # An empty list would claim that there are no symbols.
            raise failures[0]
        for failure in failures:
            self._note_drift(models[0], failure.field or fields_of(models[0])[0], "skipped")
        return converted

    def _item(self, value: object, kind: object, path: str) -> object:
        try:
            return self.convert(value, kind, path)
        except Mismatch as error:
            error.fatal |= any(getattr(m, "essential_fields", ()) for m in _models_in(kind))
            raise

    def _model(self, value: object, model: Struct, path: str) -> object:
        if isinstance(value, model):
            return value
        if not (self.checks_each_value or hides_renames(model)):
            try:
                # Most parts of a large reply match the spec, and msgspec converts those faster.
                return msgspec.convert(value, model)
            except (msgspec.ValidationError, TypeError):
                pass
        fields = fields_of(model)
        row = model.__struct_config__.array_like
        if row:
            keys = (field.encode_name for field in fields)
            given = dict(zip(keys, _expect(value, list, path), strict=False))
        else:
            given = _expect(value, dict, path)
        outer_irregular, values = self.irregular, {}
        for index, field in enumerate(fields):
            place = f"{path}[{index}]" if row else f"{path}.{field.encode_name}"
            values[field.name] = self.read_field(model, field, given, place)
            if self.irregular and (model, field.name) not in self.irregular_fields:
                self.irregular_fields |= {(model, field.name)}
        if _has_no_known_field(given, model) and not self.strict:
            raise Mismatch(f"none of the fields of {model.__name__} is present", path)
        self.irregular = outer_irregular
        return model(**values)

    def _one_of(self, value: object, members: tuple[object, ...], path: str) -> object:
        if value is None and NoneType in members:
            return None
        members = tuple(member for member in members if member is not NoneType)
        models = [m for m in members if is_model(m) and not m.__struct_config__.array_like]
        if models and isinstance(value, dict):
            return self._best_model(value, models, path)
        if type(value) in members:
            return value
        if isinstance(value, list):
            members = tuple(member for member in members if get_origin(member) is list) or members
        return self._closest(value, members, path)

    def _closest(self, value: object, members: Sequence[object], path: str) -> object:
        """Convert to the first member that fits, or else to the one with the least drift."""
        if len(members) == 1:
            return self.convert(value, members[0], path)
        fits = []
        for member in members:
            trial = Conversion(self.strict)
            trial.checks_each_value = self.checks_each_value
            try:
                fits.append((trial, trial.convert(value, member, path)))
            except Mismatch as error:
                failure = error
                continue
            if not trial.drifts:
                break
        if not fits:
            raise failure
        trial, result = min(fits, key=lambda fit: len(fit[0].drifts))
        self.drifts |= trial.drifts
        self.irregular = True
        return result

    def _best_model(self, value: dict[str, object], models: list[Struct], path: str) -> object:
        tag_field = models[0].__struct_config__.tag_field
        if tag_field is not None:
            tag = value.get(tag_field)
            for model in models:
                if model.__struct_config__.tag == tag:
                    return self._model(value, model, path)
            self.irregular |= not (isinstance(tag, str) and self._note_tag(tag_field, tag, value))
            if not isinstance(tag, str) and not self.strict:
                drift = _drift(models[0], tag_field, tag_field, "untagged")
                self.drifts[drift._replace(model=Unknown.__name__)] = None
            return Unknown(raw=value)
        if len(models) == 1:
            return self._model(value, models[0], path)

        def fit(model: Struct) -> tuple[int, ...]:
            fields = fields_of(model)
            present = sum(field.encode_name in value for field in fields)
            lacking = sum(field.encode_name not in value for field in fields if field.required)
            # A full ticker that lacks one field must not be taken for a mini ticker.
            return 0 if self.strict else present - lacking, not lacking, present, -len(fields)

        fits = {model: fit(model) for model in models}
        best = max(fits.values())
        # Models with the same keys differ in nested values, so only decoding tells them apart.
        return self._closest(value, [model for model in models if fits[model] == best], path)

    def _note_tag(self, tag_field: str, tag: str, value: dict[str, object]) -> bool:
        """Return whether the object is plain enough for a struct of its own."""
        known = self.new_tags.get((tag_field, tag))
        keys = tuple(key for key in dict.fromkeys([*(known or ()), *value]) if key != tag_field)
        if keys == known:
            return True
        fits = len(self.new_tags) < _MAX_NEW_TAGS and len(keys) < _MAX_NEW_KEYS
        if fits := fits and all(text.isidentifier() for text in (tag, *keys)):
            self.new_tags = {**self.new_tags, (tag_field, tag): keys}
        return fits


def union_of(kinds: Sequence[object]) -> Any:
    """Join types into a union. List types merge into one, so each item is matched on its own."""
    items = [get_args(kind)[0] for kind in kinds if get_origin(kind) is list]
    members = [kind for kind in kinds if get_origin(kind) is not list]
    return reduce(or_, members + ([GenericAlias(list, reduce(or_, items))] if items else []))


@cache
def fields_of(model: Struct) -> tuple[FieldInfo, ...]:
    return msgspec.structs.fields(model)


def is_model(kind: object) -> TypeGuard[Struct]:
    return isinstance(kind, type) and issubclass(kind, msgspec.Struct)


def former_names(model: Struct, field: FieldInfo) -> tuple[str, ...]:
    return model.former_names.get(field.name, ()) if issubclass(model, Model) else ()


@cache
def promised_fields(model: Struct) -> frozenset[str]:
    """The fields that are None only in a message that differs from the spec."""
    required = (field for field in fields_of(model) if field.required)
    return frozenset(
        field.name for field in required if NoneType not in _origin_and_arguments(field.type)[1]
    )


@cache
def hides_renames(kind: object) -> bool:
    """Whether msgspec could overlook a value in this type that came under its former name."""
    if not is_model(kind):
        return any(map(hides_renames, get_args(kind)))
    if issubclass(kind, Model):
        return bool(kind.has_renamed_optional)
    return any(hides_renames(field.type) for field in fields_of(kind))


_drift = cache(Drift.of)


def _origin_and_arguments(kind: object) -> tuple[object, tuple[Any, ...]]:
    return (None, ()) if isinstance(kind, type) else (get_origin(kind), get_args(kind))


def _models_in(kind: object) -> list[Struct]:
    return [member for member in _origin_and_arguments(kind)[1] or (kind,) if is_model(member)]


def is_essential(model: Struct, field: FieldInfo) -> bool:
    """Whether a model is useless without the field. All fields of a hand-written struct are."""
    return not issubclass(model, Model) or field.name in model.essential_fields


def _has_no_known_field(given: Mapping[str, object], model: Struct) -> bool:
    """Whether the object is, say, an error, which must not become a model full of None."""
    fields = fields_of(model)
    keys = (key for field in fields for key in (field.encode_name, *former_names(model, field)))
    return not any(key in given for key in keys) and sum(field.required for field in fields) > 1


def _default(field: FieldInfo) -> object:
    if field.default_factory is not msgspec.NODEFAULT:
        return field.default_factory()
    return None if field.required else field.default


def _expect(value: object, container: type[_Container], path: str) -> _Container:
    if not isinstance(value, container):
        raise Mismatch(f"expected {'an array' if container is list else 'an object'}", path)
    return value


def _has_usual_json_type(value: object, kind: type) -> bool:
    if type(value) is str and value.strip():
        return kind is Decimal or issubclass(kind, str)
    return type(value) is kind or (type(value) is int and kind is Decimal)


def _scalar(value: object, kind: type, path: str) -> object:
    if type(value) is kind:
        return value
    if not isinstance(value, str | int | Decimal):
        raise Mismatch(f"expected {kind.__name__}", path)
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if issubclass(kind, str | Enum):
        return kind(text)
    if not text.strip():
        return None  # Blank text means "no value", and zero would be an invented number.
    if kind is bool and text.lower() in _BOOLEANS:
        return _BOOLEANS[text.lower()]
    try:
        number = Decimal(text)
    except InvalidOperation:
        raise Mismatch(f"expected {kind.__name__}", path) from None
    if kind in (Decimal, float) and number.is_finite():
        return kind(number)
    if kind is int and number.is_finite() and number.adjusted() < MAX_INT_DIGITS:
        whole = int(number)
        if whole == number:
            return whole
    raise Mismatch(f"expected {kind.__name__}", path)
