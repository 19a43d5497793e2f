"""Every example and default matches its schema, read strictly."""

from collections.abc import Iterator
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from generator.lint.schemas import NEEDS_FORMAT, is_free_text
from generator.schemas import Json, Schemas, members_of, ref_name, shape_of
from generator.spec import MEDIA_TYPE, Spec, examples_in

_PLAIN_DECIMAL = r"^-?[0-9]+(\.[0-9]+)?$"
_FRACTION = {"type": "string", "pattern": r"^-?[0-9]+\.[0-9]+$"}


def check(spec: Spec) -> Iterator[str]:
    named = {name: _strict(spec.schemas, spec.schemas.named[name]) for name in spec.used_schemas}
    for place, schema, value in _examples(spec):
        validator = Draft202012Validator(_strict(spec.schemas, schema) | {"$defs": named})
        for error in validator.iter_errors(value):
            for cause in _causes(error):
                yield f"{place}{cause.json_path[1:]}: {_message(cause)[-300:]}"


def _message(fault: ValidationError) -> str:
    if fault.validator_value == _PLAIN_DECIMAL:
        return f"{fault.instance!r} is not a plain decimal"
    if fault.validator_value == _FRACTION:
        return f"{fault.instance!r} looks like a decimal, so its schema {NEEDS_FORMAT}"
    return fault.message


def _examples(spec: Spec) -> Iterator[tuple[str, Json, Any]]:
    for call in spec.calls:
        for example in call.examples:
            yield f"{call.place}: example", call.reply, example
        for status, response in call.responses.items():
            media = response["content"][MEDIA_TYPE]
            if status != "200" and "schema" in media:
                for example in examples_in(media):
                    yield f"{call.place}: {status} example", media["schema"], example
        for parameter in call.parameters:
            place, schema = f"{call.place}: {parameter.wire}", parameter.schema
            for example in examples_in(parameter.declaration):
                yield f"{place}: example", schema, example
            if "default" in (resolved := spec.schemas.resolve(schema)):
                yield f"{place}: default", schema, resolved["default"]
    for channel in spec.channels:
        for key, message in channel.messages.items():
            for example in message["examples"]:
                yield f"{channel.place}: {key} example", message["payload"], example["payload"]


def _strict(schemas: Schemas, schema: Json) -> Json:
    """Refuse undeclared fields, decimals with an exponent or no digits, and decimals as text."""
    strict = {key: value for key, value in schema.items() if key not in ("allOf", "oneOf")}
    if "$ref" in schema:
        return strict | {"$ref": f"#/$defs/{ref_name(schema)}"}
    if schema.get("format") == "decimal":
        strict["pattern"] = _PLAIN_DECIMAL
    elif is_free_text(schema):
        strict["not"] = _FRACTION
    if members := members_of(schema):
        strict["anyOf"] = [_strict(schemas, member) for member in members]
    if "prefixItems" in schema:
        strict["prefixItems"] = [_strict(schemas, item) for item in schema["prefixItems"]]
        strict.setdefault("minItems", len(schema["prefixItems"]))
    for keyword in ("items", "additionalProperties"):
        if isinstance(schema.get(keyword), dict):
            strict[keyword] = _strict(schemas, schema[keyword])
    if shape_of(schema) == "object":
        fields = schemas.fields(schema)
        strict["properties"] = {key: _strict(schemas, f.schema) for key, f in fields.items()}
        strict["required"] = [key for key, field in fields.items() if field.required]
        strict.setdefault("type", "object")
        strict.setdefault("additionalProperties", False)
    return strict


def _causes(error: ValidationError) -> list[ValidationError]:
    """For a union, the faults against the member that comes nearest."""
    if not error.context:
        return [error]
    by_member: dict[Any, list[ValidationError]] = {}
    for fault in error.context:
        by_member.setdefault(fault.relative_schema_path[0], []).append(fault)

    def distance(faults: list[ValidationError]) -> tuple[bool, int]:
        wrong_kind = any(
            fault.validator == "const" or (fault.validator == "type" and not fault.relative_path)
            for fault in faults
        )
        return wrong_kind, len(faults)

    return [cause for fault in min(by_member.values(), key=distance) for cause in _causes(fault)]
