"""Boils a product's documents down to what a program can depend on, leaving out prose and order."""

import json
from collections.abc import Iterator
from typing import Any

from attrs import frozen

from generator.schemas import Json, ref_name, types_of
from generator.spec import MEDIA_TYPE

Label = tuple[str, str]  # a kind and a name, such as ("field", "price")

BOUNDS = (
    *("minimum", "exclusiveMinimum", "minLength", "minItems"),
    *("maximum", "exclusiveMaximum", "maxLength", "maxItems"),
)
_FACTS = (*BOUNDS, "default", "pattern", "deprecated")
_PROSE = ("x-binance-safe-because", "x-binance-side-effect", "x-binance-source")
_LISTED_APART = ("x-binance-errors", "x-binance-limits", "x-binance-method", "x-binance-variants")


@frozen
class Part:
    """An operation, a model, a field or the like: its facts, and the parts inside it."""

    facts: dict[str, Any]
    parts: "dict[Label, Part]"
    sent: bool = False  # it belongs to a request


def outline(documents: dict[str, Json]) -> Part:
    parts: dict[Label, Part] = {}
    facts: Json = {}
    for document in documents.values():
        parts = dict(_Reader(document).parts()) | parts
        facts |= _extensions(document)
    return Part(facts, parts)


def _extensions(holder: Json) -> Json:
    return {
        key: value
        for key, value in holder.items()
        if key.startswith("x-binance-") and key not in (*_PROSE, *_LISTED_APART)
    }


def _facts(holder: Json) -> Json:
    return {key: holder[key] for key in _FACTS if key in holder} | _extensions(holder)


class _Reader:
    def __init__(self, document: Json) -> None:
        self._document = document
        self._schemas: Json = document["components"]["schemas"]
        self._sent: set[str] = set()  # the models that requests use

    def parts(self) -> Iterator[tuple[Label, Part]]:
        document = self._document
        for path, methods in document.get("paths", {}).items():
            for method, operation in methods.items():
                yield ("operation", f"{method.upper()} {path}"), self._operation(operation)
        for name, operation in document.get("operations", {}).items():
            if method := operation.get("x-binance-method"):
                yield ("WebSocket API method", method), self._method(name, operation)
        for name, channel in document.get("channels", {}).items():
            if name not in ("wsApi", "combined", "subscriptions"):  # these follow from the others
                yield ("channel", name), self._channel(channel)
        for name, schema in self._schemas.items():
            if self._has_a_class(name):
                yield ("model", name), self._value(schema, sent=name in self._sent)
        servers = document["servers"]
        for each in servers.values() if isinstance(servers, dict) else servers:
            url = (
                each.get("url") or f"{each['protocol']}://{each['host']}{each.get('pathname', '')}"
            )
            yield ("server", f"{url} ({each.get('x-binance-env', 'any')})"), Part({}, {})
        for name, bucket in document.get("x-binance-limits", {}).items():
            yield ("rate limit", name), Part(bucket, {})
        for error in document.get("x-binance-errors", ()):
            facts = {key: value for key, value in error.items() if key != "meaning"}
            yield ("error", str(error["code"])), Part(facts, {})

    def _operation(self, operation: Json) -> Part:
        parameters = {}
        for each in operation["parameters"]:
            schema = each.get("content", {}).get(MEDIA_TYPE, each)["schema"]
            value = self._value(schema, sent=True, required=each.get("required", False))
            value.facts.update(_facts(each))
            parameters["parameter", each["name"]] = value
        reply = operation["responses"]["200"]["content"][MEDIA_TYPE]["schema"]
        facts = {"name": operation["operationId"], "tag": operation["tags"][0]}
        return Part(facts | self._terms(operation, reply), parameters)

    def _method(self, name: str, operation: Json) -> Part:
        messages = self._document["channels"]["wsApi"]["messages"]
        request = messages[f"{name}Request"]["payload"]["properties"]["params"]
        reply = messages[f"{name}Reply"]["payload"]["properties"]["result"]
        fields = self._fields(request, sent=True)
        parameters = {("parameter", key): part for (_, key), part in fields.items()}
        return Part({"name": name} | self._terms(operation, reply), parameters)

    def _terms(self, operation: Json, reply: Json) -> Json:
        facts = {"reply": self._type(reply), "deprecated": operation.get("deprecated")}
        for rule in operation.get("x-binance-variants", [])[:-1]:
            facts[f"reply when {json.dumps(rule['when'])}"] = self._type(rule["schema"])
        return facts | _extensions(operation)

    def _channel(self, channel: Json) -> Part:
        optional = channel.get("x-binance-optional", ())
        parts = {
            ("parameter", name): self._value(slot, sent=True, required=name not in optional)
            for name, slot in channel.get("parameters", {}).items()
        }
        for name, message in channel["messages"].items():
            parts["message", name] = Part({"type": self._type(message["payload"])}, {})
        return Part({"address": channel.get("address")} | _extensions(channel), parts)

    def _value(self, schema: Json, *, sent: bool, required: bool | None = None) -> Part:
        while "$ref" in schema and not self._has_a_class(name := ref_name(schema)):
            schema = self._schemas[name] | {k: v for k, v in schema.items() if k != "$ref"}
        facts = _facts(schema)
        facts |= {"type": self._type(schema, sent=sent), "required": required}
        facts["closed"] = "enum" in schema or None
        tag = [schema["const"]] if "const" in schema else []
        values = schema.get("enum") or schema.get("x-extensible-enum") or tag
        parts = {("value", str(value)): Part({}, {}) for value in values}
        return Part(facts, parts | self._fields(schema, sent=sent), sent)

    def _fields(self, schema: Json, *, sent: bool) -> dict[Label, Part]:
        positions = schema.get("prefixItems") or schema.get("items")
        if isinstance(positions, list):
            return {
                ("field", str(at)): self._value(item, sent=sent, required=at < schema["minItems"])
                for at, item in enumerate(positions)
            }
        layers = list(self._layers(schema))
        required = {key for layer in layers for key in layer.get("required", ())}
        return {
            ("field", key): self._value(declared, sent=sent, required=key in required)
            for layer in layers
            for key, declared in layer.get("properties", {}).items()
        }

    def _layers(self, schema: Json) -> Iterator[Json]:
        """An object after those that it extends, so that a field may move between them freely."""
        for base in schema.get("allOf", ()):
            yield from self._layers(self._schemas[ref_name(base)] if "$ref" in base else base)
        yield schema

    def _has_a_class(self, name: str) -> bool:
        """A name for a plain value, such as Timestamp, leaves no trace in a client."""
        marks = ("enum", "x-extensible-enum", "anyOf", "allOf", "$ref")
        schema = self._schemas[name]
        return any(mark in schema for mark in marks) or bool(
            {"object", "array"} & {*types_of(schema)}
        )

    def _type(self, schema: Json, *, sent: bool = False) -> str:
        if "$ref" in schema:
            name = ref_name(schema)
            if sent and name not in self._sent:
                self._sent.add(name)
                self._value(self._schemas[name], sent=True)  # for the models inside it
            is_text = "x-extensible-enum" in self._schemas[name]  # whatever values are known
            plain = is_text or not self._has_a_class(name)
            return self._type(self._schemas[name]) if plain else name
        if "anyOf" in schema:
            return " or ".join(sorted({self._type(m, sent=sent) for m in schema["anyOf"]}))
        for key, word in (("items", "list"), ("additionalProperties", "map")):
            if isinstance(schema.get(key), dict):
                null = " or null" if "null" in types_of(schema) else ""
                return f"{word} of ({self._type(schema[key], sent=sent)}){null}"
        types = " or ".join(sorted(types_of(schema))) or (
            "object" if "allOf" in schema else "string"
        )
        return f"{types} as {schema['format']}" if "format" in schema else types
