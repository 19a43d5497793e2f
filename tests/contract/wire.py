"""How the spec says that values look in a query. Shares no code with client or simulator."""

import json
import re

from jsonschema import Draft202012Validator


def text(value):
    return value if isinstance(value, str) else json.dumps(value, separators=(",", ":"))


def encode(parameter, value):
    """The parameter's texts: one, or one for each time that it is repeated."""
    if parameter.encoding == "json":
        return [json.dumps(_with_text_fields(value), separators=(",", ":"))]
    if not isinstance(value, list):
        return [text(value)]
    texts = [text(item) for item in value]
    return [",".join(texts)] if parameter.encoding == "comma" else texts


def encode_query(endpoint, values):
    query = {}
    for name, value in values.items():
        parameter = endpoint.parameters[name]
        if _is_indexed(parameter, value):
            for index, item in enumerate(value):
                query |= {f"{name}[{index}].{key}": [text(field)] for key, field in item.items()}
        else:
            query[name] = encode(parameter, value)
    return query


def _is_indexed(parameter, value):
    is_list = parameter.encoding == "indexed" and isinstance(value, list)
    return is_list and all(isinstance(item, dict) and item for item in value)


def _with_text_fields(value):
    if not isinstance(value, list):
        return value
    return [{k: text(v) for k, v in i.items()} if isinstance(i, dict) else i for i in value]


def is_invalid(parameter, value):
    """Whether the value still breaks the schema as text, in which 5 and "5" are the same."""
    texts = encode(parameter, value)
    if not texts or "" in texts:
        return False  # may be read as absent
    if _is_indexed(parameter, value):
        received = value
    elif parameter.encoding == "json":
        received = json.loads(texts[0])
    elif parameter.encoding == "comma":
        received = texts[0].split(",")
    else:
        received = texts if parameter.encoding == "repeat" or len(texts) > 1 else texts[0]
    return not Draft202012Validator(parameter.schema).is_valid(_read(parameter.schema, received))


def _read(schema, value):
    kind = schema.get("type")
    if isinstance(value, list):
        return [_read(schema.get("items", {}), item) for item in value]
    if isinstance(value, dict):
        return {k: _read(schema.get("properties", {}).get(k, {}), v) for k, v in value.items()}
    value = text(value)
    if kind == "boolean" and value.lower() in ("true", "false"):
        return value.lower() == "true"
    if kind in ("integer", "number") and re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", value):
        return float(value) if "." in value else int(value)
    return value
