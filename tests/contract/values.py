"""Seeded values from schemathesis, one parameter at a time.

A whole generated query nearly always has an unknown symbol, and its refusal then proves nothing
about the other parameters. Parameters with the same schema share one pool, which keeps this quick.
"""

import json
import random
from functools import cache

import schemathesis
from hypothesis import Phase, given, settings
from schemathesis import GenerationMode

from tests.contract.catalog import JSON
from tests.contract.wire import is_invalid

_NOTES = ("description", "default", "example", "examples", "title", "deprecated")


def draw(strategy, count):
    drawn = []

    @settings(max_examples=count, phases=[Phase.generate])
    @given(strategy)
    def collect(value):
        drawn.append(value)

    collect()
    return drawn


def valid_values(endpoint, parameter, count):
    """Exactly `count`, with no empty text or list, and with every field of an object."""
    pool = _pool(_key(parameter.schema, filled=True), GenerationMode.POSITIVE, count)
    return (_shuffled(pool, endpoint, parameter) * count)[:count]


def invalid_values(endpoint, parameter, count):
    """Up to `count`. Free text has none."""
    if _bare(parameter.schema, filled=False) == {"type": "string"}:
        return []
    pool = _pool(_key(parameter.schema, filled=False), GenerationMode.NEGATIVE, count)
    invalid = (v for v in _shuffled(pool, endpoint, parameter) if is_invalid(parameter, v))
    return [value for _, value in zip(range(count), invalid, strict=False)]


def _shuffled(pool, endpoint, parameter):
    return random.Random(f"{endpoint} {parameter.name}").sample(pool, len(pool))


def _key(schema, filled):
    return json.dumps(_bare(schema, filled), sort_keys=True)


def _bare(schema, filled):
    bare = {k: v for k, v in schema.items() if k not in _NOTES and not k.startswith("x-")}
    if "items" in bare:
        bare["items"] = _bare(bare["items"], filled)
    if "properties" in bare:
        bare["properties"] = {k: _bare(v, filled) for k, v in bare["properties"].items()}
    if not filled:
        return bare
    if "properties" in bare:
        return bare | {"required": list(bare["properties"]), "additionalProperties": False}
    if bare.get("type") == "array":
        return {"minItems": 1, "uniqueItems": True} | bare
    return {"minLength": 1} | bare if bare.get("type") == "string" else bare


@cache
def _pool(key, mode, count):
    # As a JSON body, a value comes back unserialised.
    body = {"required": True, "content": {JSON: {"schema": json.loads(key)}}}
    holder = schemathesis.openapi.from_dict(
        {
            "openapi": "3.1.0",
            "info": {"title": "One value", "version": "1"},
            "paths": {"/": {"post": {"requestBody": body, "responses": {}}}},
        }
    )
    cases = draw(holder["/"]["POST"].as_strategy(mode), 3 + 3 * count)
    bodies = [case.body for case in cases if not isinstance(case.body, bytes)]
    return json.loads(json.dumps(bodies), parse_float=_number)


def _number(text):
    """JSON Schema counts 5.0 as an integer, but a query would not."""
    return int(text[:-2]) if text.endswith(".0") else float(text)
