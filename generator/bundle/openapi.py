"""A product's OpenAPI 3.1 document."""

from typing import Any

from generator.bundle.schemas import Publisher
from generator.schemas import Json, ref
from generator.spec import MEDIA_TYPE, Call, Spec, component

SIGNING: list[Json] = [
    {
        "name": "timestamp",
        "required": True,
        "description": "When the request was made, in milliseconds since the Unix epoch.",
        "schema": {"type": "integer", "format": "int64"},
        "example": 1766000000000,
    },
    {
        "name": "signature",
        "required": True,
        "description": "Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.",
        "schema": {"type": "string"},
        "example": "0" * 64,
    },
]
_REFUSALS = {
    "4XX": ("Refused", "The request was refused. 429 and 418 mean that a rate limit was broken."),
    "5XX": ("Failed", "The exchange failed. A call that changes something may still have run."),
}
_API_KEY = {
    "type": "apiKey",
    "in": "header",
    "name": "X-MBX-APIKEY",
    "description": "The API key. Signed operations also take `timestamp` and `signature`.",
}
_NO_ITEMS = {"description": "Stands for an empty list.", "type": "object", "maxProperties": 0}
_COPIED = ("operationId", "tags", "summary", "description", "externalDocs", "deprecated")


def bundle_openapi(spec: Spec) -> Json:
    publisher = Publisher(spec.schemas)
    paths: Json = {}
    for call in spec.operations:
        paths.setdefault(call.path, {})[call.method.lower()] = _operation(spec, publisher, call)
    error = {MEDIA_TYPE: {"schema": publisher.reply(ref("Error"))}}
    tags = {tag for call in spec.operations for tag in call.data["tags"]}
    return {
        "openapi": "3.1.0",
        **spec.openapi,
        "tags": [tag for name, tag in spec.source.data("tags").items() if name in tags],
        "paths": paths,
        "components": {
            "securitySchemes": {"apiKey": _API_KEY},
            "responses": {
                name: {"description": text, "content": error} for name, text in _REFUSALS.values()
            },
            "schemas": publisher.components,
        },
        "x-binance-product": spec.traits,
        "x-binance-limits": spec.limits,
        "x-binance-errors": spec.errors,
    }


def _operation(spec: Spec, publisher: Publisher, call: Call) -> Json:
    declared = [parameter.declaration for parameter in call.parameters]
    responses = {
        status: _response(
            spec, publisher, response, call.reply if status == "200" else ref("Error")
        )
        for status, response in call.responses.items()
    }
    if call.extension("whole-list"):
        responses["200"]["content"][MEDIA_TYPE]["schema"] = publisher.reply(call.wire_reply)
    if call.extension("may-be-empty"):
        media = responses["200"]["content"][MEDIA_TYPE]
        media["schema"] = {"anyOf": [*media["schema"].get("anyOf", [media["schema"]]), _NO_ITEMS]}
    for status, (name, _) in _REFUSALS.items():
        responses.setdefault(status, {"$ref": f"#/components/responses/{name}"})
    return {
        **{key: call.data[key] for key in _COPIED if key in call.data},
        **publisher.extensions(call),
        "security": [] if call.security == "NONE" else [{"apiKey": []}],
        "parameters": [
            _parameter(publisher, parameter)
            for parameter in (declared + SIGNING if call.signed else declared)
        ],
        "responses": responses,
    }


def _parameter(publisher: Publisher, declared: Json) -> Json:
    parameter = {"name": declared["name"], "in": "query"} | declared
    encoding = declared.get("x-binance-encoding")
    if encoding == "upper":
        parameter["schema"] = {"type": "string", "enum": ["TRUE", "FALSE"]}
        parameter["schema"] |= _upper(declared["schema"], "default")
        return parameter | _upper(declared, "example")
    parameter["schema"] = publisher.request(declared["schema"])
    if encoding == "json":
        media = {key: parameter.pop(key) for key in ("schema", "example") if key in parameter}
        parameter["content"] = {MEDIA_TYPE: media}
    elif encoding == "indexed":  # OpenAPI has no such style, and this is the nearest
        parameter |= {"style": "deepObject", "explode": True}
    elif encoding:
        parameter |= {"style": "form", "explode": encoding == "repeat"}
    return parameter


def _upper(holder: Json, key: str) -> dict[str, Any]:
    return {key: str(holder[key]).upper()} if key in holder else {}


def _response(spec: Spec, publisher: Publisher, response: Json, default: Json) -> Json:
    media = {"schema": default} | response["content"][MEDIA_TYPE]
    media["schema"] = publisher.reply(media["schema"])
    published = response | {"content": {MEDIA_TYPE: media}}
    if links := response.get("links"):
        published["links"] = {
            name: component(spec.source, "links", link) for name, link in links.items()
        }
    return published
