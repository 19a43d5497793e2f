"""Reads a product's published documents into a `Surface`."""

import json
from collections.abc import Iterator
from pathlib import Path

from generator.drift.surface import ANY_KEY, Entry, Surface, event_key, stream_key
from generator.schemas import Json
from generator.spec import MEDIA_TYPE


def read_bundles(directory: Path) -> Surface:
    surface = dict(_rest(json.loads((directory / "openapi.json").read_bytes())))
    if (sockets := directory / "asyncapi.json").exists():
        document = json.loads(sockets.read_bytes())
        surface.update(_methods(document))
        surface.update(_channels(document))
    return surface


def _rest(document: Json) -> Iterator[tuple[str, Entry]]:
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            parameters = {p["name"]: _schema_of(p) for p in operation.get("parameters", [])}
            request = _paths(document, {"properties": parameters})
            reply = _paths(document, _schema_of(operation["responses"]["200"]))
            yield f"{method.upper()} {path}", Entry(request, reply)


def _methods(document: Json) -> Iterator[tuple[str, Entry]]:
    def part(owner: Json, name: str) -> set[str]:
        payload = _resolve(document, owner["messages"][0])["payload"]
        return _paths(document, payload["properties"].get(name, {}))

    for operation in document["operations"].values():
        if method := operation.get("x-binance-method"):
            entry = Entry(part(operation, "params"), part(operation["reply"], "result"))
            yield f"ws {method}", entry


def _channels(document: Json) -> Iterator[tuple[str, Entry]]:
    for channel in document["channels"].values():
        for message in channel["messages"].values():
            payload = message["payload"]
            if "x-binance-kind" in channel:
                tag = next(
                    part["properties"]["e"]
                    for part in _parts(document, payload)
                    if "e" in part.get("properties", {})
                )
                for name in tag.get("x-extensible-enum") or [tag["const"]]:
                    yield event_key(name), Entry(fields=_paths(document, payload))
            elif channel.get("address"):
                for address in _spellings(channel):
                    yield stream_key(address), Entry(fields=_paths(document, payload))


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


def _paths(document: Json, schema: Json) -> set[str]:
    paths = set()
    for part in _parts(document, schema):
        children = dict(part.get("properties", {}))
        if isinstance(part.get("additionalProperties"), dict):
            children[ANY_KEY] = part["additionalProperties"]
        for child in list(children.values()):  # the client reads these keys too
            children |= dict.fromkeys(child.get("x-binance-former-names", ()), child)
        for name, child in children.items():
            paths |= {name, *(f"{name}.{inner}" for inner in _paths(document, child))}
    return paths
