"""Rewrites schemas as plain named objects, lists and scalars, with no unions or inheritance."""

from collections.abc import Iterator
from typing import Any

from .names import capitalised, constant_names, field_name, type_name

Json = dict[str, Any]

_FOLDER = "#/components/schemas/"
_KEPT = ("description", "deprecated", "x-binance-name", "x-binance-secret", "x-extensible-enum")
_KEPT_IN_REQUESTS = ("default", "minimum", "maximum", "pattern", "minItems", "maxItems")
_INTEGER_FORMAT = {"format": "int64"}  # without a format, Go and Java take 32 bits


def name_of(schema: Json) -> str:
    return str(schema.get("$ref", "")).removeprefix(_FOLDER)


class Flattener:
    """Converts the schemas of one document, and gathers the named ones that result."""

    def __init__(self, exact: Json) -> None:
        self._exact: dict[str, Json] = exact
        self.named: dict[str, Json] = {}

    def members(self, schema: Json) -> Iterator[Json]:
        """Each thing that a value may be, other than null, or `{}` in place of an empty list."""
        resolved = self.resolve(schema)
        if "anyOf" not in resolved:
            if resolved.get("type") != "null":
                yield schema
            return
        for member in resolved["anyOf"]:
            if member.get("maxProperties") != 0:
                yield from self.members(member)

    def resolve(self, schema: Json) -> Json:
        while "$ref" in schema:
            beside = {key: value for key, value in schema.items() if key != "$ref"}
            schema = self._exact[name_of(schema)] | beside
        return schema

    def kind(self, schema: Json) -> str | None:
        """The one JSON type of a schema that is no union, or None if it allows several."""
        resolved = self.resolve(schema)
        if "allOf" in resolved:
            return "object"
        declared = resolved.get("type", [])
        types = {declared} if isinstance(declared, str) else set(declared) - {"null"}
        return types.pop() if len(types) == 1 else None

    def convert(self, schema: Json, name: str, *, request: bool = False) -> Json:
        """`name` is for an object that has none of its own."""
        resolved = self.resolve(schema)
        members = list(self.members(schema))
        kinds = {self.kind(member) for member in members}
        kept = (*_KEPT, *_KEPT_IN_REQUESTS) if request else _KEPT
        notes = {key: resolved[key] for key in kept if key in resolved}
        if len(kinds) != 1 or None in kinds:
            return notes
        members = [each for index, each in enumerate(members) if each not in members[:index]]
        names = {name_of(member) for member in members}
        name = name_of(schema) or (len(names) == 1 and names.pop()) or name
        if kinds == {"object"}:
            return self._object(members, name, notes, request)
        if "null" in resolved.get("type", ()):
            notes["nullable"] = True
        if kinds == {"array"}:
            return notes | {"type": "array", "items": self._items(members, name, request)}
        scalar = self.resolve(members[0])
        if request and "enum" in scalar and name_of(schema) and kinds == {"string"}:
            return self._enum(name_of(schema))
        return notes | _scalar(scalar, str(kinds.pop()), request)

    def _items(self, lists: list[Json], name: str, request: bool) -> Json:
        items: list[Json] = []
        for each in map(self.resolve, lists):
            listed: Json | list[Json] = each.get("prefixItems") or each.get("items", {})
            items += listed if isinstance(listed, list) else [listed]
        item = items[0] if all(each == items[0] for each in items) else {"anyOf": items}
        converted = self.convert(item, f"{name}Item", request=request)
        # A row's first position would otherwise describe them all.
        for key in ("description", "x-binance-name") if len(items) > 1 else ():
            converted.pop(key, None)
        return converted

    def _enum(self, name: str) -> Json:
        exact = self._exact[name]
        plain = {key: exact[key] for key in ("description", "type", "enum") if key in exact}
        self.named[name] = plain | {"x-enum-varnames": constant_names(name, exact["enum"])}
        return {"$ref": _FOLDER + name}

    def _object(self, members: list[Json], name: str, notes: Json, request: bool) -> Json:
        parts = [part for member in members for part in self._parts(member)]
        fields: dict[str, list[Json]] = {}
        for part in parts:
            for key, declared in part.get("properties", {}).items():
                fields.setdefault(key, []).append(declared)
        if not fields:
            values = parts[0].get("additionalProperties")
            values = self.convert(values, f"{name}Value") if isinstance(values, dict) else True
            return notes | {"type": "object", "additionalProperties": values}
        reference = {"$ref": _FOLDER + type_name(name, self._exact)}
        if name_of(reference) not in self.named:
            described = self._exact.get(name, notes).get("description", "")
            self.named[name_of(reference)] = flat = {"type": "object"} | _summary(
                described, members
            )
            flat["properties"] = {
                key: self._field(declared, name + capitalised(_readable(key, declared)), request)
                for key, declared in fields.items()
            }
            flat["x-binance-names"] = {key: _readable(key, each) for key, each in fields.items()}
            # Go refuses a reply with a new field, or a lost one, if any field is required.
            if request and (required := [k for part in parts for k in part.get("required", ())]):
                flat["required"] = list(dict.fromkeys(required))
        return reference

    def _field(self, declared: list[Json], name: str, request: bool) -> Json:
        if len(declared) == 1:
            return self.convert(declared[0], name, request=request)
        merged = self.convert({"anyOf": declared}, name, request=request)
        resolved = [self.resolve(each) for each in declared]
        if "$ref" in merged:
            return merged
        if tags := [each["const"] for each in resolved if "const" in each]:
            merged["x-extensible-enum"] = tags
        return {key: resolved[0][key] for key in _KEPT if key in resolved[0]} | merged

    def _parts(self, schema: Json) -> Iterator[Json]:
        resolved = self.resolve(schema)
        for parent in resolved.get("allOf", ()):
            yield from self._parts(parent)
        yield resolved


def _readable(key: str, declared: list[Json]) -> str:
    return field_name(declared[0].get("x-binance-name", key))


def _summary(description: str, members: list[Json]) -> Json:
    names = [name for name in map(name_of, members) if name and not name.startswith("Unknown")]
    if len(names) > 1:
        description = f"{description} It has the fields of one of: {', '.join(names)}.".strip()
    return {"description": description} if description else {}


def _scalar(schema: Json, kind: str, request: bool) -> Json:
    plain: Json = {"type": kind}
    if schema.get("format") == "decimal":  # Go would make this format a float
        plain["x-binance-decimal"] = True
    if kind == "integer":
        return plain | _INTEGER_FORMAT
    if kind == "number":
        return plain | {"format": "double"}
    values = schema.get("enum", [schema["const"]] if "const" in schema else None)
    if values and kind == "string":
        plain["enum" if request else "x-extensible-enum"] = values
    return plain
