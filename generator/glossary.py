"""Completes the descriptions of fields from a product's glossary."""

import re
from collections.abc import Mapping

from generator.naming import snake_case
from generator.schemas import NAMED_SHAPES, Field, Json, Schemas, walk

TERM = re.compile(r"\$[a-z]+")
_TIME_UNIT = "In epoch milliseconds."
# With these and its own name, a description can be written without knowing anything.
_EMPTY_WORDS = (
    "a an the of its it is in this that s key field value data info kind type state status todo tbd"
)


def describe_fields(named: Mapping[str, Json], glossary: Mapping[str, str]) -> None:
    """A field has its own description, or else its name's, or else that of its enum or model.

    A term such as `$size` stands for the glossary's entry of that name, which is a unit.
    """
    schemas = Schemas(named)

    def described(wire: str, declaration: Json) -> Json:
        field = Field(wire, declaration, False, declaration)
        meaning = declaration.get("description") or glossary.get(field.name)
        kind = schemas.name(declaration)
        if meaning is None and kind and schemas.shape(declaration) in NAMED_SHAPES:
            about = named[kind].get("description", "")
            meaning = None if is_filler(about, field) else about
        if meaning is None:
            return declaration
        meaning = TERM.sub(lambda term: glossary.get(term[0], term[0]), meaning.strip())
        if schemas.is_time(declaration) and "epoch" not in meaning:
            meaning += f" {_TIME_UNIT}"
        return declaration | {"description": meaning}  # a YAML anchor may share the original

    for schema in named.values():
        for _, node in walk(schema):
            if "properties" in node:
                node["properties"] = {k: described(k, v) for k, v in node["properties"].items()}
            if "prefixItems" in node:
                node["prefixItems"] = [described("", item) for item in node["prefixItems"]]


def is_filler(text: str, field: Field) -> bool:
    own = _words(f"{_EMPTY_WORDS} {field.wire} {field.name}")
    return _words(text.removesuffix(_TIME_UNIT)) <= own


def _words(text: str) -> set[str]:
    return {part for word in re.findall(r"[^\W_]+", text) for part in snake_case(word).split("_")}
