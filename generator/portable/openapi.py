"""The portable OpenAPI document, for openapi-generator and its kin."""

import json
from collections.abc import Iterator

from .names import capitalised
from .schemas import Flattener, Json

_MEDIA_TYPE = "application/json"
_LEFT_OUT = ("x-binance-variants", "x-binance-whole-list", "x-binance-may-be-empty")
_SIGNATURE = "Leave it out if a hook signs each request that has a `timestamp`."
# Go falls back on a key of the other case, so an unlisted `M` would overwrite `m`. This key lists
# it under another name: Go reads a tag up to the comma, and other languages never see the key.
IGNORED_TWIN = ("M", "M,ignored")


def portable_openapi(exact: Json) -> Json:
    flattener = Flattener(exact["components"]["schemas"])
    paths: Json = {}
    for path, item in exact["paths"].items():
        for method, operation in item.items():
            for route, form in _forms(flattener, path, operation):
                if paths.setdefault(route, {}).setdefault(method, form) is not form:
                    raise ValueError(f"two operations would be {method.upper()} {route}")
    refusals = {
        name: _response(flattener, response, name)
        for name, response in exact["components"]["responses"].items()
    }
    schemas = {name: _for_rest(schema) for name, schema in sorted(flattener.named.items())}
    components = exact["components"] | {"responses": refusals, "schemas": schemas}
    info = {key: value for key, value in exact["info"].items() if key != "summary"}
    if "license" in info:
        info["license"] = {"name": info["license"]["name"]}
    return exact | {"openapi": "3.0.3", "info": info, "paths": paths, "components": components}


def _forms(flattener: Flattener, path: str, operation: Json) -> Iterator[tuple[str, Json]]:
    """The operation, or two of it where the reply is one object or a list of them."""
    name = operation["operationId"]
    members = list(flattener.members(_schema(operation["responses"]["200"])))
    objects = [member for member in members if flattener.kind(member) == "object"]
    lists = [member for member in members if flattener.kind(member) == "array"]
    if not (objects and lists):
        yield path, _operation(flattener, operation, name, _schema(operation["responses"]["200"]))
        return
    one = _operation(flattener, operation, name, {"anyOf": objects})
    many = _operation(flattener, operation, f"{name}AsList", {"anyOf": lists})
    if selector := _selector(flattener, operation):
        one["parameters"] = [
            each | {"required": True} if each["name"] == selector else each
            for each in one["parameters"]
            if each["name"] != f"{selector}s"
        ]
        many["parameters"] = [each for each in many["parameters"] if each["name"] != selector]
    # A path has one operation for each method, so the second spells the same path as a template.
    prefix = path.split("/")[1]
    slot = {"name": "prefix", "in": "path", "required": True, "description": f"Always `{prefix}`."}
    many["parameters"].insert(0, slot | {"schema": {"type": "string", "default": prefix}})
    many["summary"] = f"{operation['summary']} This form reads a list."
    yield path, one
    yield path.replace(prefix, "{prefix}", 1), many


def _selector(flattener: Flattener, operation: Json) -> str | None:
    """The parameter whose presence, and nothing else, makes the reply a single object."""
    names: set[str | None] = set()
    for variant in operation.get("x-binance-variants", ()):
        kinds = {flattener.kind(member) for member in flattener.members(variant["schema"])}
        present = [name for name, test in variant.get("when", {}).items() if test == "present"]
        if "object" in kinds:
            names.add(present[0] if kinds == {"object"} and len(present) == 1 else None)
    return names.pop() if len(names) == 1 else None


def _operation(flattener: Flattener, exact: Json, name: str, reply: Json) -> Json:
    responses = {
        status: _response(flattener, response, f"{capitalised(name)}Refusal")
        for status, response in exact["responses"].items()
        if status != "200"
    }
    schema = flattener.convert(reply, f"{capitalised(exact['operationId'])}Reply")
    success = {"description": exact["responses"]["200"]["description"]}
    return {key: value for key, value in exact.items() if key not in _LEFT_OUT} | {
        "operationId": name,
        "x-group-parameters": True,  # Java then has a builder, in place of twenty nulls
        "parameters": [_parameter(flattener, each) for each in exact["parameters"]],
        "responses": {"200": success | {"content": {_MEDIA_TYPE: {"schema": schema}}}} | responses,
    }


def _parameter(flattener: Flattener, exact: Json) -> Json:
    parameter = {key: value for key, value in exact.items() if key not in ("content", "example")}
    if exact["name"] == "signature":
        parameter |= {"required": False, "description": f"{exact['description']} {_SIGNATURE}"}
    if "content" in exact:  # generators do not encode these
        media = exact["content"][_MEDIA_TYPE]
        description = f"{exact['description']} Write it as compact JSON"
        if "example" in media:
            description += f", such as `{json.dumps(media['example'], separators=(',', ':'))}`"
        return parameter | {"description": f"{description}.", "schema": {"type": "string"}}
    schema = flattener.convert(exact["schema"], capitalised(exact["name"]), request=True)
    if exact["name"] == "recvWindow":
        schema |= {"type": "integer", "format": "int64"}
    elif schema.get("type") == "number":  # the query is text, so nothing needs a float
        schema = {"type": "string", "x-binance-decimal": True}
    # Generated clients would send a default, and the exchange refuses some in some combinations.
    schema.pop("default", None)
    return parameter | {"schema": schema}


def _response(flattener: Flattener, exact: Json, name: str) -> Json:
    if "$ref" in exact:
        return exact
    schema = flattener.convert(_schema(exact), name)
    return {"description": exact["description"], "content": {_MEDIA_TYPE: {"schema": schema}}}


def _schema(response: Json) -> Json:
    return dict(response["content"][_MEDIA_TYPE]["schema"])


def _for_rest(schema: Json) -> Json:
    plain = {key: value for key, value in schema.items() if key != "x-binance-names"}
    key, renamed = IGNORED_TWIN
    if {key, key.lower()} <= plain.get("properties", {}).keys():
        plain["properties"] = {
            renamed if k == key else k: v for k, v in plain["properties"].items()
        }
    return plain
