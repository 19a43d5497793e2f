"""A product's AsyncAPI 3.0 document: streams, account events and the WebSocket API."""

from generator.bundle import subscriptions
from generator.bundle.openapi import SIGNING
from generator.bundle.schemas import Publisher
from generator.schemas import Field, Json, ref
from generator.spec import MEDIA_TYPE, Call, Channel, Spec

_ID = {"description": "Chosen by the caller, and echoed.", "type": ["string", "integer", "null"]}
_ERROR = {"description": "Why the request was refused."}
_RESULT = {"description": "What the method returns."}
_API_KEY = {
    "name": "apiKey",
    "description": "The API key. A connection that has logged on may leave it out.",
    "schema": {"type": "string"},
}


def bundle_asyncapi(spec: Spec, root: Json) -> Json:
    publisher = Publisher(spec.schemas, draft7=True)
    streams = _servers(root, "streams")
    channels = {channel.id: _channel(publisher, channel, streams) for channel in spec.channels}
    if spec.topics:
        channels["combined"] = _combined(publisher, spec.topics) | streams
    operations = {
        f"receive{name[0].upper()}{name[1:]}": {
            "action": "receive",
            "summary": channel["summary"],
            "channel": {"$ref": f"#/channels/{name}"},
            "messages": _messages(name, *channel["messages"]),
        }
        for name, channel in channels.items()
    }
    if spec.topics:
        channels[subscriptions.CHANNEL] = subscriptions.channel(spec.topics) | streams
        operations |= subscriptions.operations()
    if spec.methods:
        channels["wsApi"] = _ws_api(spec, publisher) | _servers(root, "ws-api")
        operations |= {call.id: _send(publisher, call) for call in spec.methods}
    return {
        "asyncapi": "3.0.0",
        "defaultContentType": MEDIA_TYPE,
        **root,
        "channels": channels,
        "operations": operations,
        "components": {"schemas": publisher.components},
        "x-binance-limits": spec.limits,
    }


def _servers(root: Json, surface: str) -> Json:
    servers = [
        {"$ref": f"#/servers/{name}"}
        for name, server in root["servers"].items()
        if server["x-binance-surface"] == surface
    ]
    return {"servers": servers} if servers else {}


def _messages(channel: str, *names: str) -> list[Json]:
    return [{"$ref": f"#/channels/{channel}/messages/{name}"} for name in names]


def _object(properties: Json, *required: str) -> Json:
    schema = {"type": "object", "properties": properties}
    return schema | {"required": list(required)} if required else schema


def _channel(publisher: Publisher, channel: Channel, streams: Json) -> Json:
    published = (streams if channel.kind == "market" else {}) | channel.data
    if channel.slots:
        published["parameters"] = {slot.wire: _slot(slot) for slot in channel.slots}
    published["messages"] = {
        key: message | {"payload": publisher.reply(message["payload"])}
        for key, message in channel.messages.items()
    }
    return published


def _slot(slot: Field) -> Json:
    """AsyncAPI's parameters are always text."""
    published: Json = {"description": slot.description}
    if "enum" in slot.schema:
        published["enum"] = slot.schema["enum"]
    if "default" in slot.declaration:
        published["default"] = str(slot.declaration["default"])
    if "examples" in slot.declaration:
        published["examples"] = [str(example) for example in slot.declaration["examples"]]
    return published


def _combined(publisher: Publisher, topics: list[Channel]) -> Json:
    payloads: list[Json] = []
    for topic in topics:
        payloads += [payload for payload in topic.payloads if payload not in payloads]
    envelope = {
        "stream": {"description": "The name of the stream.", "type": "string"},
        "data": publisher.reply({"anyOf": payloads}) | {"description": "The stream's event."},
    }
    return {
        "address": "/stream",
        "summary": "Several streams on one socket, named in the query as `streams=a/b`.",
        "messages": {"envelope": {"payload": _object(envelope, "stream", "data")}},
    }


def _ws_api(spec: Spec, publisher: Publisher) -> Json:
    envelope: Json = {"id": _ID, "status": {"description": "As in HTTP.", "type": "integer"}}
    if "RateLimit" in spec.schemas.named:
        envelope["rateLimits"] = publisher.reply(
            {
                "description": "How much of each limit is used.",
                "type": "array",
                "items": ref("RateLimit"),
            }
        )
    correlation = {"correlationId": {"location": "$message.payload#/id"}}
    refusal = envelope | {"error": publisher.reply(ref("Error")) | _ERROR}
    messages: Json = {
        "refusal": {"payload": _object(refusal, "id", "status", "error"), **correlation}
    }
    for call in spec.methods:
        reply = envelope | {"result": publisher.reply(call.wire_reply) | _RESULT}
        messages[f"{call.id}Request"] = {"payload": _request(publisher, call), **correlation}
        messages[f"{call.id}Reply"] = {
            "payload": _object(reply, "id", "status", "result"),
            "examples": [{"payload": {"id": 1, "status": 200, "result": e}} for e in call.examples],
            **correlation,
        }
    return {"address": None, "summary": "Requests and replies on one socket.", "messages": messages}


def _request(publisher: Publisher, call: Call) -> Json:
    declared = [parameter.declaration for parameter in call.parameters]
    required = [parameter.wire for parameter in call.parameters if parameter.required]
    if call.security != "NONE":
        declared.append(_API_KEY)
    if call.signed:
        declared += SIGNING
        required.append("timestamp")  # logging on spares the key and the signature, not this
    params = {
        parameter["name"]: publisher.request(parameter["schema"])
        | {"description": parameter["description"]}
        | ({"examples": [parameter["example"]]} if "example" in parameter else {})
        for parameter in declared
    }
    request = {
        "id": _ID,
        "method": {"description": "What is asked for.", "type": "string", "const": call.path},
        "params": _object(params, *required) | {"description": "The method's arguments."},
    }
    return _object(request, "id", "method", *(["params"] if required else []))


def _send(publisher: Publisher, call: Call) -> Json:
    channel = {"$ref": "#/channels/wsApi"}
    return {
        "action": "send",
        "title": call.path,
        **{key: call.data[key] for key in ("summary", "description") if key in call.data},
        "channel": channel,
        "messages": _messages("wsApi", f"{call.id}Request"),
        "reply": {"channel": channel, "messages": _messages("wsApi", f"{call.id}Reply", "refusal")},
        "x-binance-method": call.path,
        **({"x-binance-rest": call.data["rest"]} if "rest" in call.data else {}),
        **({"x-binance-deprecated": True} if call.data.get("deprecated") else {}),
        **publisher.extensions(call),
    }
