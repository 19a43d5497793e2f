"""Compares plain JSON with a bundled schema. The client's models forgive what this must report."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from importlib.resources import files
from typing import Any

import msgspec

from binancekit.cli.verify.discretion import Discretion
from binancekit.cli.verify.report import Difference

Json = dict[str, Any]

_TYPES = {
    type(None): "null",
    bool: "boolean",
    int: "integer",
    Decimal: "number",
    str: "string",
    list: "array",
    dict: "object",
}
_DECIMAL = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?")


class Document:
    """A product's OpenAPI or AsyncAPI document. One that is not bundled is empty."""

    def __init__(self, product: str, kind: str) -> None:
        path = files("binancekit_api") / "specs" / product / f"{kind}.json"
        self.root: Json = msgspec.json.decode(path.read_bytes()) if path.is_file() else {}
        # Each entry holds on to its source, so that no other object can take that id.
        self._flattened: dict[int, tuple[Json, Json]] = {}

    def resolve(self, node: Json) -> Json:
        """Follow a `$ref`, and merge the parts of an `allOf`."""
        if "$ref" not in node and "allOf" not in node:
            return node
        if id(node) not in self._flattened:
            self._flattened[id(node)] = node, self._flatten(node)
        return self._flattened[id(node)][1]

    def _flatten(self, node: Json) -> Json:
        parts = list(node.get("allOf", ()))
        if "$ref" in node:
            target = self.root
            for step in node["$ref"].split("/")[1:]:
                target = target[step]
            parts.append(target)
        own = {key: value for key, value in node.items() if key not in ("$ref", "allOf")}
        merged: Json = {}
        for part in (*map(self.resolve, parts), own):
            joined: Json = {}
            if "properties" in part:
                joined["properties"] = merged.get("properties", {}) | part["properties"]
            if "required" in part:
                joined["required"] = [*merged.get("required", ()), *part["required"]]
            merged |= part | joined
        return merged


class Comparison:
    """Paths are written with `[]` for any item of a list, and `*` for any key of a map."""

    def __init__(self, document: Document, discretion: Discretion) -> None:
        self._resolve = document.resolve
        self._discretion = discretion

    def differences(self, value: object, schema: Json, path: str = "") -> Iterator[Difference]:
        schema = self._resolve(schema)
        if "anyOf" in schema:
            yield from self._union(value, schema, path)
        elif problem := _type_problem(value, schema):
            yield Difference("mistyped_field", path, problem)
        elif isinstance(value, dict):
            yield from self._object(value, schema, path)
        elif isinstance(value, list):
            yield from self._array(value, schema, path)
        elif value not in (None, "") and (known := _constants(schema)) and value not in known:
            yield Difference("unknown_enum_value", path, self._discretion.constant(value))

    def _union(self, value: object, schema: Json, path: str) -> Iterator[Difference]:
        members = [self._resolve(member) for member in schema["anyOf"]]
        tag = schema.get("x-binance-tag")
        if tag is None or not isinstance(value, dict):
            fitting = [m for m in members if not _type_problem(value, m)] or members
            yield from min((list(self.differences(value, m, path)) for m in fitting), key=len)
            return
        for member in members:
            if value.get(tag) in _constants(self._resolve(member["properties"].get(tag, {}))):
                yield from self.differences(
                    value, member, f"{path.removesuffix('[]')}[{value[tag]}]"
                )
                return
        if tag not in value:
            yield Difference("missing_field", _join(path, tag))
        elif problem := _type_problem(value[tag], {"type": "string"}):
            yield Difference("mistyped_field", _join(path, tag), problem)
        else:
            named = self._discretion.constant(value[tag])
            yield Difference("unknown_enum_value", _join(path, tag), named)

    def _object(self, value: Json, schema: Json, path: str) -> Iterator[Difference]:
        required, unclaimed = schema.get("required", ()), set(value)
        for name, field in schema.get("properties", {}).items():
            sent = [key for key in (name, *field.get("x-binance-former-names", ())) if key in value]
            if not sent and name in required:
                yield Difference("missing_field", _join(path, name))
            for key in sent:
                unclaimed.discard(key)
                # The exchange leaves some optional fields blank where it might leave them out.
                if value[key] != "" or name in required or _type_problem("0", self._resolve(field)):
                    yield from self.differences(value[key], field, _join(path, key))
        others = schema.get("additionalProperties", "type" not in schema)
        for key in unclaimed:
            if isinstance(others, dict):
                yield from self.differences(value[key], others, _join(path, "*"))
            elif not others:
                name = self._discretion.field(key)
                yield Difference("unknown_field", _join(path, name), _TYPES[type(value[key])])

    def _array(self, value: list[object], schema: Json, path: str) -> Iterator[Difference]:
        cells: Json | list[Json] = schema.get("prefixItems") or schema.get("items", {})
        if isinstance(cells, dict):
            for item in value:
                yield from self.differences(item, cells, f"{path}[]")
            return
        for index, (item, cell) in enumerate(zip(value, cells, strict=False)):
            yield from self.differences(item, cell, f"{path}[{index}]")
        for index in range(len(value), schema.get("minItems", 0)):
            yield Difference("missing_field", f"{path}[{index}]")
        if len(value) > len(cells):
            kind = _TYPES[type(value[len(cells)])]
            yield Difference("unknown_field", f"{path}[{len(cells)}]", kind)


def _type_problem(value: object, schema: Json) -> str | None:
    actual, expected = _TYPES[type(value)], schema.get("type")
    if expected is None:
        return None
    allowed = [expected] if isinstance(expected, str) else expected
    if actual not in allowed and not (actual == "integer" and "number" in allowed):
        return f"{actual}, where the spec has {' or '.join(allowed)}"
    if isinstance(value, str) and schema.get("format") == "decimal":
        return None if _DECIMAL.fullmatch(value) else "text, where the spec has a decimal"
    return None


def _constants(schema: Json) -> list[object]:
    if "const" in schema:
        return [schema["const"]]
    constants: list[object] = schema.get("enum") or schema.get("x-extensible-enum") or []
    return constants


def _join(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name
