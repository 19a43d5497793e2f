"""Cuts a reply down to the fields that an operation has."""

from collections.abc import Iterator
from typing import Any

from ..values import Json
from .parameters import resolve


def declared(value: Any, schemas: list[Json], document: Json) -> Any:
    """`value` without the keys that none of `schemas` names, at any depth."""
    if not isinstance(value, list | dict):
        return value
    parts = [part for schema in schemas for part in _parts(schema, document)]
    if isinstance(value, list):
        items = [part["items"] for part in parts if "items" in part]
        return [declared(item, items, document) for item in value]
    fields = [part["properties"] for part in parts if "properties" in part]
    if not fields:  # a map
        return value
    return {
        key: declared(item, named, document)
        for key, item in value.items()
        if (named := [each[key] for each in fields if key in each])
    }


def _parts(schema: Json, document: Json) -> Iterator[Json]:
    yield (schema := resolve(schema, document))
    for member in (*schema.get("allOf", ()), *schema.get("anyOf", ())):
        yield from _parts(member, document)
