"""Reads a product's published documents into a `Surface`."""

import json
from collections.abc import Iterator
from pathlib import Path

from generator.drift.costs import other_costs, spec_costs
from generator.drift.surface import ANY_KEY, Entry, Surface, Types, event_key, merge, stream_key
from generator.schemas import Json, types_of
from generator.spec import MEDIA_TYPE


def read_bundles(directory: Path) -> Surface:
    rest = json.loads((directory / "openapi.json").read_bytes())
    surface = dict(_rest(rest))
    if (sockets := directory / "asyncapi.json").exists():
        document = json.loads(sockets.read_bytes())
        surface.update(_methods(document, rest["x-binance-limits"]))
        surface.update(_channels(document))
    return surface


def _rest(document: Json) -> Iterator[tuple[str, Entry]]:
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            parameters = operation.get("parameters", [])
            request = {
                "properties": {each["name"]: _sent(each) for each in parameters},
                "required": [each["name"] for each in parameters if each.get("required")],
            }
            reply = _schema_of(operation["responses"]["200"])
            entry = _call(document, operation, request, reply, document["x-binance-limits"])
            yield f"{method.upper()} {path}", entry


def _sent(parameter: Json) -> Json:
    upper = parameter.get("x-binance-encoding") == "upper"
    return {"type": "boolean"} if upper else _schema_of(parameter)


def _methods(document: Json, limits: Json) -> Iterator[tuple[str, Entry]]:
    def part(owner: Json, name: str) -> Json:
        schema: Json = _resolve(document, owner["messages"][0])["payload"]["properties"].get(
            name, {}
        )
        return schema

    for operation in document["operations"].values():
        if method := operation.get("x-binance-method"):
            request, reply = part(operation, "params"), part(operation["reply"], "result")
            yield f"ws {method}", _call(document, operation, request, reply, limits)


def _call(document: Json, operation: Json, request: Json, reply: Json, limits: Json) -> Entry:
    entry = _message(document, reply)
    entry.security = operation["x-binance-security"]
    entry.weight, entry.orders = spec_costs(operation["x-binance-cost"], limits)
    entry.other_limits = other_costs(operation["x-binance-cost"], limits)
    entry.parameters = _paths(document, request, request=True)
    entry.required = set(request.get("required", ()))
    for name, schema in request.get("properties", {}).items():
        if choices := {str(v) for part in _parts(document, schema) for v in part.get("enum", ())}:
            entry.choices[name] = choices
    return entry


def _message(document: Json, schema: Json) -> Entry:
    return Entry(fields=_paths(document, schema), always_sent=_always_sent(document, schema))


def _channels(document: Json) -> Iterator[tuple[str, Entry]]:
    for channel in document["channels"].values():
        for message in channel["messages"].values():
            payload = message["payload"]
            if channel.get("x-binance-kind") == "signed":
                continue  # its events have no tag to compare by
            if "x-binance-kind" in channel:
                tag = next(
                    part["properties"]["e"]
                    for part in _parts(document, payload)
                    if "e" in part.get("properties", {})
                )
                for name in tag.get("x-extensible-enum") or [tag["const"]]:
                    entry = _message(document, payload)
                    entry.always_sent.discard("e")  # the SDK's classes leave out the tag
                    yield event_key(name), entry
            elif channel.get("address"):
                for address in _spellings(channel):
                    yield stream_key(address), _message(document, payload)


def _spellings(channel: Json) -> Iterator[str]:
    """The address, and with each optional slot left out or filled in, as the SDK may list it."""
    address = channel["address"]
    yield address
    for slot in channel.get("x-binance-optional", []):
        yield address.replace(f"@{{{slot}}}", "")
        for value in channel["parameters"][slot].get("enum", []):
            yield address.replace(f"{{{slot}}}", value)


def _schema_of(holder: Json) -> Json:
    schema: Json = holder.get("content", {}).get(MEDIA_TYPE, holder)["schema"]
    return schema


def _resolve(document: Json, node: Json) -> Json:
    if "$ref" not in node:
        return node
    target = document
    for step in node["$ref"].split("/")[1:]:
        target = target[step]
    return _resolve(document, target)


def _parts(document: Json, schema: Json) -> Iterator[Json]:
    """The schema, and those that it is made of at the same path."""
    schema = _resolve(document, schema)
    yield schema
    for keyword in ("allOf", "anyOf", "oneOf", "prefixItems", "items"):
        members = schema.get(keyword) or []
        for member in members if isinstance(members, list) else [members]:
            yield from _parts(document, member)


def _children(part: Json) -> Json:
    children = dict(part.get("properties", {}))
    if isinstance(part.get("additionalProperties"), dict):
        children[ANY_KEY] = part["additionalProperties"]
    for child in list(children.values()):  # the client reads these keys too
        children |= dict.fromkeys(child.get("x-binance-former-names", ()), child)
    return children


def _paths(document: Json, schema: Json, *, request: bool = False) -> Types:
    paths: Types = {}
    for part in _parts(document, schema):
        for name, child in _children(part).items():
            types = {
                "decimal" if request and each.get("format") == "decimal" else kind
                for each in _parts(document, child)
                for kind in types_of(each)
            }
            merge(paths, {name: types - {"array", "null"}})
            merge(paths, _paths(document, child, request=request), name)
    return paths


def _always_sent(document: Json, schema: Json) -> set[str]:
    """The paths of the fields that every form of their object requires."""
    schema = _resolve(document, schema)
    if members := schema.get("anyOf"):
        forms = [paths for member in members if (paths := _always_sent(document, member))]
        return set.intersection(*forms) if forms else set()
    paths = set(schema.get("required", ()))
    inner = [schema["items"]] if isinstance(schema.get("items"), dict) else []
    for part in [*schema.get("allOf", ()), *inner]:
        paths |= _always_sent(document, part)
    for name, child in schema.get("properties", {}).items():
        paths |= {f"{name}.{path}" for path in _always_sent(document, child)}
    return paths
