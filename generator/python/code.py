"""Python source for values and for types."""

from collections.abc import Iterable
from typing import Any

from attrs import frozen

from generator.schemas import NAMED_SHAPES, Json, Schemas, members_of, shape_of, types_of

_SCALARS = {"string": "str", "integer": "int", "boolean": "bool"}


@frozen
class Code:
    """An expression, as opposed to a string."""

    text: str


def python(value: Any) -> str:
    """The expression for a value."""
    if isinstance(value, Code):
        return value.text
    if isinstance(value, dict):
        return "{" + ", ".join(f"{python(k)}: {python(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(python, value))}]"
    if isinstance(value, tuple):
        return f"({', '.join(map(python, value))}{',' if len(value) == 1 else ''})"
    return repr(value)


def construct(name: str, /, *positional: Any, **optional: Any) -> Code:
    """A call of the class `name`, without the keywords that are None, False or empty."""
    given = (
        f"{key}={python(value)}"
        for key, value in optional.items()
        if value is not False and value not in (None, "", (), {})
    )
    return Code(f"{name}({', '.join([*map(python, positional), *given])})")


def docstring(text: str) -> str:
    """Make text safe between triple quotes."""
    return text.rstrip().replace("\\", "\\\\").replace('"', '\\"')


def union(members: Iterable[str]) -> str:
    return " | ".join(sorted(dict.fromkeys(members), key=lambda member: member == "None"))


def is_null(schema: Json) -> bool:
    return types_of(schema) == ["null"]


def scalar_types(schema: Json) -> list[str]:
    """The JSON types other than null, which a `const` need not state."""
    if "type" not in schema and "const" in schema:
        return [{bool: "boolean", int: "integer"}.get(type(schema["const"]), "string")]
    if schema.get("format") == "int64" and "integer" in types_of(schema):
        return ["integer"]  # an id that comes as text must still equal the same id elsewhere
    return [name for name in types_of(schema) if name != "null"]


def reply_type(schemas: Schemas, schema: Json, *, error: str = "models.Error") -> str:
    """What `schema` decodes to, outside models.py. `error` stands for a batch's failed item."""
    resolved, name = schemas.resolve(schema), schemas.name(schema)
    shape = shape_of(resolved)
    if name == "Error":
        members = [error]
    elif name and shape in NAMED_SHAPES:
        members = [f"models.{name}"]
    elif shape == "union":
        members = [reply_type(schemas, member, error=error) for member in members_of(resolved)]
    elif shape == "list":
        members = [f"list[{reply_type(schemas, resolved['items'], error=error)}]"]
    elif shape == "map":
        members = [f"dict[str, {reply_type(schemas, resolved['additionalProperties'])}]"]
    elif schemas.is_decimal(schema):
        members = ["Decimal"]
    elif schemas.is_time(schema):
        members = ["Timestamp"]
    else:
        members = [_SCALARS[each] for each in scalar_types(resolved)]
    return union([*members, "None"] if "null" in types_of(resolved) else members)


def argument_type(schemas: Schemas, schema: Json) -> str:
    """What a method accepts for `schema`."""
    resolved, name = schemas.resolve(schema), schemas.name(schema)
    match shape_of(resolved):
        case "enum" if name:
            return f"models.{name} | str"
        case "object":
            return f"models.{name} | Mapping[str, Any]"
        case "list":
            return f"Sequence[{argument_type(schemas, resolved['items'])}]"
        case "map":
            return f"Mapping[str, {argument_type(schemas, resolved['additionalProperties'])}]"
        case "union":
            members = [member for member in members_of(resolved) if not is_null(member)]
            return union(argument_type(schemas, member) for member in members)
    if schemas.is_decimal(schema):
        return "Number"
    if schemas.is_time(schema):
        return "Time"
    return reply_type(schemas, schema).removesuffix(" | None")
