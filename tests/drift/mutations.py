"""The spec's examples, and every way to spoil one field of a message."""

import copy
import json
import warnings
from contextlib import contextmanager
from functools import partial
from importlib import resources
from typing import NamedTuple

import msgspec

from binancekit import DecodeError, SchemaWarning, Unknown, decode_event, decode_response
from binancekit.products import operations_of
from binancekit.wire.decoding import decoder_for
from binancekit.wire.drift import STRICT, forget_warnings, without_client
from binancekit.wire.tolerant import fields_of

DROPPED = object()


class Place(NamedTuple):
    path: tuple
    owner: msgspec.Struct
    field: msgspec.structs.FieldInfo

    @property
    def essential(self):
        return self.field.name in self.owner.essential_fields


@contextmanager
def schema_warnings():
    """Gives the warnings of a block, as if the process had seen no drift before it."""
    forget_warnings()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", SchemaWarning)
        yield caught


def bundle(product, name):
    file = resources.files("binancekit_api") / "specs" / product / f"{name}.json"
    return json.loads(file.read_bytes()) if file.is_file() else {}


def reply_examples(product):
    """Yields each operation's name with each of its examples."""
    paths = bundle(product, "openapi")["paths"]
    for operation in operations_of(product).values():
        response = paths[operation.path][operation.method.lower()]["responses"]["200"]
        media = response["content"]["application/json"]
        named = [each["value"] for each in media.get("examples", {}).values()]
        for example in named or [media["example"]]:
            yield operation.name, example


def event_examples(product):
    def find(node):
        if isinstance(node, dict):
            if "payload" in node:
                yield from (example["payload"] for example in node.get("examples", ()))
            else:
                for child in node.values():
                    yield from find(child)

    found = {json.dumps(example): example for example in find(bundle(product, "asyncapi"))}
    for example in found.values():
        wrapped = isinstance(example, dict) and {"id", "stream", "event"} & example.keys()
        if not wrapped:
            yield example


def messages(product):
    """Yields each example with the function that decodes it from JSON."""
    for name, example in reply_examples(product):
        yield name, example, _reply_decoder(product, name, example)
    for example in event_examples(product):
        yield "event", example, partial(decode_event, product)


def _reply_decoder(product, name, example):
    """A client knows from the call's parameters which form the reply has."""
    wanted = decode_response(product, name, json.dumps(example), strict=True)
    for reply in operations_of(product)[name].replies:
        decode = decoder_for(reply.type)
        try:
            if decode(json.dumps(example).encode(), STRICT) == wanted:
                break
        except DecodeError:
            continue
    return lambda body, strict=False: decode(body.encode(), without_client(strict))


def places(sent, decoded, path=()):
    """Yields every field that `sent` has, at any depth."""
    if isinstance(decoded, msgspec.Struct) and not isinstance(decoded, Unknown):
        for index, field in enumerate(fields_of(type(decoded))):
            key = index if isinstance(sent, list) else field.encode_name
            if key in (range(len(sent)) if isinstance(sent, list) else sent):
                yield Place((*path, key), decoded, field)
                yield from places(sent[key], getattr(decoded, field.name), (*path, key))
    elif isinstance(decoded, list | dict):
        for key in range(len(sent)) if isinstance(sent, list) else sent:
            yield from places(sent[key], decoded[key], (*path, key))


def changed(message, path, value):
    """A copy with one field replaced or dropped. A row is cut short at a dropped position."""
    result = parent = copy.deepcopy(message)
    for key in path[:-1]:
        parent = parent[key]
    if value is not DROPPED:
        parent[path[-1]] = value
    elif isinstance(parent, list):
        del parent[path[-1] :]
    else:
        del parent[path[-1]]
    return result


def spoiled(message, path):
    """The message without the field, and with a value of a type that the field cannot take."""
    value = message
    for key in path:
        value = value[key]
    wrong = "surprise" if isinstance(value, dict | list) else [{"surprise": 1}]
    return changed(message, path, DROPPED), changed(message, path, wrong)


def all_paths(value, path=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield (*path, key)
            yield from all_paths(value[key], (*path, key))


def all_spoiled(message):
    for path in all_paths(message):
        yield from spoiled(message, path)
        yield changed(message, path, None)


def example(product, name):
    return next(found for operation, found in reply_examples(product) if operation == name)


def event(product, tag):
    found = (each for each in event_examples(product) if isinstance(each, dict))
    return next(each for each in found if each.get("e") == tag)
