"""Every definition has the right form, and every reference leads somewhere."""

import re
from collections.abc import Iterator
from functools import cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any

import jsonschema_rs
from jsonschema import Draft202012Validator

from generator.lint.names import missing
from generator.schemas import Json, ref_name, shape_of, walk
from generator.source import Entry, Source
from generator.yaml_io import load_yaml

_COMPONENTS = ("schemas", "parameters", "responses", "links", "messages")
_USERS = ("operations", "x-binance-methods", "channels")
_HEADERS = (
    "x-binance-product",
    "x-binance-limits",
    "x-binance-errors",
    "x-binance-account",
    "x-binance-export",
    "x-binance-panic",
    "x-binance-glossary",
    "tags",
)
_SECTIONS = (*_COMPONENTS, *_USERS, *_HEADERS)
_REFERENCE = re.compile(r"#/components/(\w+)/([^/]+)")


@cache
def _shapes() -> Json:
    return dict(load_yaml(Path(__file__).with_name("shapes.yaml")))


def _shape(section: str) -> Json:
    return _shapes() | {"$ref": f"#/$defs/{section}"}


@cache
def _quick_validator(section: str) -> jsonschema_rs.Draft202012Validator:
    return jsonschema_rs.Draft202012Validator(_shape(section))


def _faults(section: str, definition: Any) -> list[str]:
    """The quick validator passes what is sound. The slow one words faults better."""
    if _quick_validator(section).is_valid(definition):
        return []
    errors = Draft202012Validator(_shape(section)).iter_errors(definition)
    return [f"{error.json_path[1:]}: {error.message}" for error in errors]


def check_shapes(source: Source) -> Iterator[str]:
    for section, entries in source.sections.items():
        if section not in (*_SECTIONS, "openapi", "asyncapi"):
            yield from (f"{entry.place}: unknown section {section}" for entry in entries.values())
            continue
        for entry in entries.values():
            yield from (entry.place + fault for fault in _faults(section, entry.data))
    for key, entry in source.entries("operations").items():
        if not re.fullmatch(r"(GET|POST|PUT|DELETE) /[\w./-]+", key):
            yield f"{entry.place}: must be get, post, put or delete on a path without variables"
    if not source.entries("asyncapi"):
        for section in ("channels", "x-binance-methods"):
            for entry in source.entries(section).values():
                yield f"{entry.place}: the product has no asyncapi.yaml"


def check_references(source: Source) -> Iterator[str]:
    """Follow references from what the product offers. Unused components may dangle."""
    pending = [entry for section in _USERS for entry in source.entries(section).values()]
    pending.append(
        Entry(f"{source.product}: error replies", {"$ref": "#/components/schemas/Error"})
    )
    seen = set()
    while pending:
        entry = pending.pop()
        for reference in _references(entry.data):
            match = _REFERENCE.fullmatch(reference)
            target = source.entries(match[1]).get(match[2]) if match else None
            if target is None:
                yield f"{entry.place}: unresolved reference {reference}"
            elif reference not in seen:
                seen.add(reference)
                pending.append(target)
    yield from _cycles(source)
    ids = {entry.data["operationId"] for entry in source.entries("operations").values()}
    for entry in source.entries("x-binance-methods").values():
        yield from missing(f"{entry.place}.rest", [entry.data.get("rest")], ids, "an operation")
    parameters = source.data("parameters")
    for section in ("operations", "x-binance-methods"):
        for entry in source.entries(section).values():
            for parameter in entry.data.get("parameters", ()):
                target = parameters.get(ref_name(parameter)) if "$ref" in parameter else None
                if target and not {"name", "$ref"} & target.keys():
                    yield f"{entry.place}: {ref_name(parameter)!r} is a stream's slot"


def _references(node: Any) -> Iterator[str]:
    if isinstance(node, list):
        for item in node:
            yield from _references(item)
    elif isinstance(node, dict):
        for key, value in node.items():
            if key == "$ref" and isinstance(value, str):
                if not value.startswith("#/servers/"):
                    yield value
            else:
                yield from _references(value)


def _cycles(source: Source) -> Iterator[str]:
    """Only an object's field may lead back to the object."""
    for section in _COMPONENTS:
        entries = source.entries(section)
        graph = {
            name: [ref_name(node) for node in _made_of(section, entry.data) if "$ref" in node]
            for name, entry in entries.items()
        }
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            cycle = error.args[1]
            yield f"{entries[cycle[0]].place}: is defined by itself ({' <- '.join(cycle)})"


def _made_of(section: str, definition: Json) -> list[Json]:
    if section != "schemas":
        return [definition]
    if shape_of(definition) == "object":
        return [definition, *definition.get("allOf", ())]
    return [node for _, node in walk(definition)]
