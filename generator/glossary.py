"""Gives a field that has no description the one that the glossary has for its name."""

from collections.abc import Mapping

from generator.schemas import Field, Json, walk


def describe_fields(schemas: Mapping[str, Json], glossary: Mapping[str, str]) -> None:
    def described(wire: str, declaration: Json) -> Json:
        meaning = glossary.get(Field(wire, declaration, False, declaration).name)
        if meaning is None or "description" in declaration:
            return declaration
        return declaration | {"description": meaning}  # a YAML anchor may share the original

    for schema in schemas.values():
        for _, node in walk(schema):
            if "properties" in node:
                node["properties"] = {k: described(k, v) for k, v in node["properties"].items()}
            if "prefixItems" in node:
                node["prefixItems"] = [described("", item) for item in node["prefixItems"]]
