"""Schemas are fully typed, named, and fit to become Python classes."""

import re
from collections import Counter
from collections.abc import Iterator

from generator.lint.names import clashes, missing
from generator.naming import member_name
from generator.schemas import (
    EVENT_TAG,
    Field,
    Json,
    Schemas,
    members_of,
    ref,
    shape_of,
    types_of,
    walk,
)
from generator.spec import Spec

# What models.py imports, and so cannot define.
_RESERVED = (
    *("Any", "ClassVar", "Decimal", "Literal", "Masked", "Model", "Number", "OpenEnum"),
    *("Sequence", "Time", "TypeAlias", "Unknown"),
)
NEEDS_FORMAT = "needs `format: decimal`, or a `pattern` if it is text"
_FORMAT_TYPES = {"decimal": {"string", "number"}, "int64": {"integer"}, "int32": {"integer"}}
_CLASS_ATTRIBUTES = (
    *("essential_fields", "former_names", "has_renamed_optional", "secret_fields", "skippable"),
)
# A field or parameter whose name ends in one of these holds a number.
_AMOUNT = re.compile(
    r"(?!is_)(\w+_)?(price|qty|quantity|amount|amt|rate|balance|volume|fee|commission|pnl|profit"
    r"|interest|notional|equity|principal|apr|apy|percent|ltv)"
)


def check(spec: Spec) -> Iterator[str]:
    schemas = spec.schemas
    for name in spec.used_schemas:
        place = spec.source.entries("schemas")[name].place
        yield from _named(spec, name, place)
        yield from _written(schemas, schemas.named[name], place, name)
        if name in spec.success_schemas:
            yield from _decodable(schemas, schemas.named[name], place)
    for call in spec.calls:
        for parameter in call.parameters:
            yield from _written(schemas, parameter.schema, f"{call.place}: {parameter.wire}")
            yield from _amount(schemas, parameter, f"{call.place}: {parameter.wire}")
        for variant in call.variants:
            if variant.schema:
                yield from _written(schemas, variant.schema, f"{call.place}: reply")
                yield from _decodable(schemas, variant.schema, f"{call.place}: reply", batch=True)
    for channel in spec.channels:
        for payload in channel.payloads:
            yield from _written(schemas, payload, f"{channel.place}: payload")
            yield from _decodable(schemas, payload, f"{channel.place}: payload")


def _named(spec: Spec, name: str, place: str) -> Iterator[str]:
    schemas = spec.schemas
    schema = schemas.named[name]
    shape = shape_of(schema)
    if name in _RESERVED or not re.fullmatch(r"[A-Z][A-Za-z0-9]*", name):
        yield f"{place}: cannot be the name of a Python class"
    if name.removeprefix("Async") == spec.traits["className"]:
        yield f"{place}: duplicate name: the product's client has it, and would hide this model"
    if name.removesuffix("Input") != name and name.removesuffix("Input") in spec.request_schemas:
        yield f"{place}: duplicate name: the bundles use it for a request's form of another schema"
    if shape != "scalar" and "description" not in schema:
        yield f"{place}: needs a description"
    if shape == "enum":
        yield from clashes(place, ((value, member_name(value)) for value in schemas.values(schema)))
    elif shape == "tagged":
        yield from _tagged(schemas, schema, place)
    elif shape in ("object", "row"):
        yield from _fields(schemas, name, place)
        if name in spec.request_schemas and name in spec.reply_schemas:
            yield f"{place}: is used in both requests and replies, whose Python types differ"


def _fields(schemas: Schemas, name: str, place: str) -> Iterator[str]:
    schema = schemas.named[name]
    fields = schemas.fields(schema)
    if not fields and name != "Empty":
        yield f"{place}: free-form object; list its properties"
    yield from missing(f"{place}.required", sorted(schemas.required(schema)), fields, "a property")
    reserved = ["recovered", "to_dict", "to_json", "tag_attributes", *_CLASS_ATTRIBUTES]
    reserved += schema.get("x-binance-aliases", ())
    named_keys = [*schema.get("x-binance-aliases", {}).values(), schema.get("x-binance-balances")]
    yield from missing(place, named_keys, fields, "a property")
    if schema.get("x-binance-topic-symbol"):
        reserved.append("symbol")
    for field in fields.values():
        yield from _amount(schemas, field, f"{place}.{field.wire}")
    if "prefixItems" in schema:
        given = [item.get("x-binance-name") for item in schema["prefixItems"]]
        if not all(given):
            yield f"{place}: every position needs x-binance-name"
        yield from clashes(place, ((each, each) for each in given if each), reserved)
        return
    yield from clashes(place, ((field.wire, field.name) for field in fields.values()), reserved)
    for key, field in fields.items():
        named = "x-binance-name" in field.declaration or (key == EVENT_TAG and schemas.tags(schema))
        if len(key) == 1 and not named:
            yield f"{place}.{key}: a one-letter key needs x-binance-name"
    for part in schema.get("allOf", ()):
        if "$ref" in part and schemas.shape(part) != "object":
            yield f"{place}.allOf: only an object can be extended"


def _amount(schemas: Schemas, field: Field, place: str) -> Iterator[str]:
    if _AMOUNT.fullmatch(field.name) and is_free_text(schemas.resolve(field.schema)):
        yield f"{place}: is named as an amount, so it {NEEDS_FORMAT}"


def is_free_text(schema: Json) -> bool:
    return "string" in types_of(schema) and not {"format", "enum", "const", "pattern"} & set(schema)


def _tagged(schemas: Schemas, union: Json, place: str) -> Iterator[str]:
    key = union["discriminator"]["propertyName"]
    if key == EVENT_TAG:
        yield f"{place}: list events as a channel's messages, not as a tagged union"
    tags: Counter[str] = Counter()
    for member in members_of(union):
        name = schemas.name(member)
        if not name or len(schemas.tags(member, key)) != 1:
            yield f"{place}: {name or 'each member'} must be a named object with a const {key!r}"
        elif any(key in schemas.fields(ref(base)) for base in schemas.ancestors(name)):
            yield f"{place}: {name} must declare {key!r} itself, and its base must not"
        tags.update(schemas.tags(member, key))
    yield from (f"{place}: duplicate tag {tag!r}" for tag, uses in tags.items() if uses > 1)


def _written(schemas: Schemas, root: Json, place: str, name: str | None = None) -> Iterator[str]:
    """Check a schema and those written inside it."""
    for path, schema in walk(root):
        if "$ref" in schema:
            continue
        shape, types = shape_of(schema), types_of(schema)
        has_name = name and re.fullmatch(r"(\.allOf\[\d+\])?", path)
        at = place + path
        if schema.get("additionalProperties") is True:
            yield f"{at}: free-form object; give additionalProperties a schema"
        elif shape == "object" and not has_name and not schemas.fields(schema):
            yield f"{at}: free-form object; name it and list its properties"
        elif shape in ("object", "row", "tagged") and not has_name:
            yield f"{at}: inline {shape}; make it a named schema"
        elif shape == "list" and "items" not in schema:
            yield f"{at}: an array needs items"
        elif shape == "scalar" and not types and "const" not in schema and not (has_name and path):
            yield f"{at}: free-form value; give it a type"
        elif "number" in types and schema.get("format") != "decimal":
            yield f"{at}: a number needs `format: decimal`, or it would become a float"
        elif (form := schema.get("format")) and _FORMAT_TYPES.get(form, {"string"}).isdisjoint(
            types
        ):
            yield f"{at}: `format: {form}` does not go with this type"
        elif shape == "enum" and not all(isinstance(v, str) for v in schemas.values(schema)):
            yield f"{at}: quote the values of a string enum"


def _decodable(schemas: Schemas, root: Json, place: str, batch: bool = False) -> Iterator[str]:
    """A decoder tells a union's members apart by their JSON type, or else needs a tag."""
    for path, schema in walk(root):
        if shape_of(schema) != "union":
            continue
        members = members_of(schema)
        if batch and path == ".items":
            members = [member for member in members if schemas.name(member) != "Error"]
        kinds = Counter(kind for member in members for kind in _json_types(schemas, member))
        for kind, uses in kinds.items():
            if uses > 1:
                yield (
                    f"{place}{path}: a union with two {kind} members cannot be decoded; "
                    "use a discriminator, x-binance-variants or one wider schema"
                )


def _json_types(schemas: Schemas, schema: Json) -> list[str]:
    schema = schemas.resolve(schema)
    if shape_of(schema) == "union":
        return [kind for member in members_of(schema) for kind in _json_types(schemas, member)]
    if shape_of(schema) in ("object", "tagged"):
        return ["object"]
    return types_of(schema) or ["string"]
