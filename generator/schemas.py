"""Questions about a product's schemas."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

from attrs import evolve, frozen

from generator.naming import python_name

Json = dict[str, Any]
Shape = Literal["object", "row", "tagged", "enum", "union", "list", "map", "scalar"]

EVENT_TAG = "e"
# The shapes that keep their name in Python. Any other named schema is written out where it is used.
NAMED_SHAPES = ("object", "row", "tagged", "enum")


def ref(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def ref_name(node: Json) -> str:
    return str(node["$ref"]).rpartition("/")[2]


def types_of(schema: Json) -> list[str]:
    declared = schema.get("type", [])
    return declared if isinstance(declared, list) else [declared]


def members_of(schema: Json) -> list[Json]:
    return [*schema.get("oneOf", ()), *schema.get("anyOf", ())]


def shape_of(schema: Json) -> Shape:
    """Classify a schema that is not a reference."""
    types = types_of(schema)
    if members_of(schema):
        return "tagged" if "discriminator" in schema else "union"
    if "prefixItems" in schema:
        return "row"
    if "array" in types:
        return "list"
    if "allOf" in schema or "properties" in schema:
        return "object"
    if "object" in types:
        return "map" if isinstance(schema.get("additionalProperties"), dict) else "object"
    return "enum" if "enum" in schema and "string" in types else "scalar"


def children(schema: Json) -> Iterator[tuple[str, Json]]:
    """Yield the schemas written directly inside one, each with its path."""
    for key, child in schema.get("properties", {}).items():
        yield f".{key}", child
    for keyword in ("allOf", "oneOf", "anyOf", "prefixItems"):
        for index, child in enumerate(schema.get(keyword, ())):
            yield f".{keyword}[{index}]", child
    for keyword in ("items", "additionalProperties"):
        if isinstance(schema.get(keyword), dict):
            yield f".{keyword}", schema[keyword]


def walk(schema: Json, path: str = "") -> Iterator[tuple[str, Json]]:
    """Yield a schema and all that is written inside it, without following references."""
    yield path, schema
    for step, child in children(schema):
        yield from walk(child, path + step)


@frozen
class Field:
    """A property, a position in a row, a parameter, or a slot in a stream's name."""

    wire: str
    schema: Json
    required: bool
    declaration: Json  # where its description and extensions are written

    @property
    def name(self) -> str:
        default = "event_type" if self.wire == EVENT_TAG else self.wire
        return python_name(self.declaration.get("x-binance-name", default))

    @property
    def former_names(self) -> tuple[str, ...]:
        return tuple(self.declaration.get("x-binance-former-names", ()))

    @property
    def description(self) -> str:
        return " ".join(self.declaration.get("description", "").split())


@frozen
class Schemas:
    """The named schemas of a product, whose references are known to resolve."""

    named: Mapping[str, Json]

    def resolve(self, schema: Json) -> Json:
        """Follow references. Keywords beside a reference win over its target's."""
        if "$ref" not in schema:
            return schema
        beside = {key: value for key, value in schema.items() if key != "$ref"}
        return self.resolve(self.named[ref_name(schema)]) | beside

    def name(self, schema: Json) -> str | None:
        """The name that a chain of references ends at."""
        if "$ref" not in schema:
            return None
        return self.name(self.named[ref_name(schema)]) or ref_name(schema)

    def shape(self, schema: Json) -> Shape:
        return shape_of(self.resolve(schema))

    def is_time(self, schema: Json) -> bool:
        return self.name(schema) == "Timestamp"

    def is_decimal(self, schema: Json) -> bool:
        return self.resolve(schema).get("format") == "decimal"

    def base(self, name: str) -> str | None:
        """The schema that `name` extends: the first reference in its `allOf`."""
        return next(filter(None, map(self.name, self.named[name].get("allOf", ()))), None)

    def ancestors(self, name: str) -> list[str]:
        base = self.base(name)
        return [base, *self.ancestors(base)] if base else []

    def fields(self, schema: Json) -> dict[str, Field]:
        """An object's fields, inherited ones first, or a row's under their given names."""
        schema = self.resolve(schema)
        if positions := schema.get("prefixItems"):
            needed = schema.get("minItems", len(positions))
            names = (item.get("x-binance-name", str(at)) for at, item in enumerate(positions))
            return {
                name: Field(name, item, at < needed, item)
                for at, (name, item) in enumerate(zip(names, positions, strict=True))
            }
        fields: dict[str, Field] = {}
        for part in schema.get("allOf", ()):
            fields |= self.fields(part)
        for key, child in schema.get("properties", {}).items():
            fields[key] = Field(key, child, False, child)
        required = self.required(schema)
        return {key: evolve(field, required=key in required) for key, field in fields.items()}

    def required(self, schema: Json) -> set[str]:
        schema = self.resolve(schema)
        return set(schema.get("required", ())).union(*map(self.required, schema.get("allOf", ())))

    def essential(self, name: str) -> list[str]:
        """The keys without which an object or a row means nothing, inherited ones first."""
        schema = self.named[name]
        parts = filter(None, map(self.name, schema.get("allOf", ())))
        inherited = [key for part in parts for key in self.essential(part)]
        return list(dict.fromkeys([*inherited, *schema.get("x-binance-essential", ())]))

    def is_skippable(self, name: str) -> bool:
        family = (name, *self.ancestors(name))
        return any(self.named[each].get("x-binance-skippable") for each in family)

    def values(self, schema: Json) -> list[Any]:
        """The values that an `enum` or a `const` allows."""
        schema = self.resolve(schema)
        values = [schema["const"]] if "const" in schema else schema.get("enum", [])
        return [value for value in values if value is not None]

    def tags(self, schema: Json, key: str = EVENT_TAG) -> list[str]:
        """The values of the field `key` that identify this object."""
        field = self.fields(schema).get(key)
        return self.values(field.schema) if field else []

    def models(self, schema: Json) -> list[str]:
        """The objects and rows that a reply or an event consists of, through lists and unions."""
        resolved = self.resolve(schema)
        if shape_of(resolved) in ("object", "row"):
            return list(filter(None, [self.name(schema)]))
        inner = [resolved["items"]] if "items" in resolved else members_of(resolved)
        return list(dict.fromkeys(name for member in inner for name in self.models(member)))

    def reachable(self, roots: Iterable[Json]) -> list[str]:
        """The names that `roots` refer to, directly or not, sorted."""
        seen: set[str] = set()
        pending = list(roots)
        while pending:
            for _, node in walk(pending.pop()):
                if "$ref" in node and (name := ref_name(node)) not in seen:
                    seen.add(name)
                    pending.append(self.named[name])
        return sorted(seen)
