"""A published schema as the rows of a table, with nested objects beneath their field."""

import json
from collections.abc import Iterator
from typing import Any

from attrs import frozen

from generator.schemas import Json, Schemas, members_of, types_of

_TYPE_NAMES = {"string": "text", "array": "list"}


@frozen
class Row:
    """A field or, with no `type`, the heading of one of several forms."""

    depth: int
    key: str
    meaning: str
    type: str = ""
    name: str = ""
    required: bool = True
    values: str = ""


def rows(schemas: Schemas, schema: Json, depth: int = 0) -> Iterator[Row]:
    resolved = schemas.resolve(schema)
    if members := members_of(resolved):
        forms = [(member, list(rows(schemas, member, depth))) for member in members]
        forms = [(member, inner) for member, inner in forms if inner]
        for member, inner in forms:
            if len(forms) > 1:
                about = schemas.resolve(member).get("description", "")
                yield Row(depth, type_of(schemas, member), about)
            yield from inner
        return
    for keyword in ("items", "additionalProperties"):
        if isinstance(resolved.get(keyword), dict):
            yield from rows(schemas, resolved[keyword], depth)
    positions = resolved.get("items")
    if isinstance(positions, list):  # draft 7's spelling of a row
        fields = [(f"[{at}]", item, at < resolved["minItems"]) for at, item in enumerate(positions)]
    else:
        fields = [(key, f.schema, f.required) for key, f in schemas.fields(schema).items()]
    for key, field, required in fields:
        full = schemas.resolve(field)
        name = field.get("x-binance-name", "").strip("_").replace("_", " ")
        meaning = full.get("description", "")
        yield Row(depth, key, meaning, type_of(schemas, field), name, required, _values(full))
        yield from rows(schemas, field, depth + 1)


def type_of(schemas: Schemas, schema: Json) -> str:
    resolved = schemas.resolve(schema)
    if members := members_of(resolved):
        kinds = list(dict.fromkeys(type_of(schemas, member) for member in members))
        return " or ".join(kinds) if len(kinds) <= 3 else "one of the forms below"
    if schemas.is_time(schema):
        return "time in ms"
    if isinstance(resolved.get("items"), dict):
        return f"list of {type_of(schemas, resolved['items'])}"
    if "items" in resolved or schemas.shape(schema) == "object":
        return schemas.name(schema) or ("list" if "items" in resolved else "object")
    names = _TYPE_NAMES
    if schemas.is_decimal(schema):
        names = {"string": "decimal text", "number": "decimal number"}
    return " or ".join(names.get(kind, kind) for kind in types_of(resolved)) or "any"


def _values(schema: Json) -> str:
    notes = [
        f"{label} {', '.join(map(_code, values if isinstance(values, list) else [values]))}."
        for key, label in (
            ("const", "Always"),
            ("enum", "One of"),
            ("x-extensible-enum", "Known values:"),
            ("default", "Default"),
            ("minimum", "At least"),
            ("maximum", "At most"),
        )
        if (values := schema.get(key)) is not None
    ]
    return " ".join(notes)


def _code(value: Any) -> str:
    return f"`{value if value and isinstance(value, str) else json.dumps(value)}`"
