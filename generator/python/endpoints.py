"""Drives openapi-python-client, which parses the operations and renders their methods.

It is shown parameters alone, since datamodel-code-generator has the replies. It drops vendor
extensions, so each endpoint is joined to its `Call` again.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from attrs import frozen
from jinja2 import Environment
from openapi_python_client import Project
from openapi_python_client.config import Config, ConfigFile, MetaType
from openapi_python_client.parser import GeneratorData
from openapi_python_client.parser.errors import GeneratorError
from openapi_python_client.parser.properties import LiteralEnumProperty, ModelProperty, Property
from openapi_python_client.parser.properties.boolean import BooleanProperty
from openapi_python_client.parser.properties.int import IntProperty
from openapi_python_client.parser.properties.list_property import ListProperty
from openapi_python_client.parser.properties.protocol import PropertyProtocol

from generator.naming import constant_name
from generator.python.code import argument_type
from generator.schemas import Field, Json, Schemas
from generator.source import SpecError, reject
from generator.spec import Call, Spec

_KINDS: dict[type, str] = {
    BooleanProperty: "boolean",
    IntProperty: "integer",
    ListProperty: "list",
    LiteralEnumProperty: "enum",
    ModelProperty: "object",
}


@frozen
class Argument:
    """A parameter, the item of a list, or a field of an item."""

    field: Field
    kind: str
    annotation: str
    default: Any = None  # the exchange's
    item: "Argument | None" = None
    fields: tuple["Argument", ...] = ()

    @property
    def mandatory(self) -> bool:
        """Whether the caller has to pass it."""
        return self.field.required and self.default is None

    @property
    def required_unless(self) -> str | None:
        other: str | None = self.field.declaration.get("x-binance-required-unless")
        return other


@frozen
class Endpoint:
    """A call, with its arguments split as in its method's signature."""

    call: Call
    summary: str
    description: str
    positional: tuple[Argument, ...]
    keyword: tuple[Argument, ...]

    @property
    def arguments(self) -> tuple[Argument, ...]:
        return self.positional + self.keyword

    @property
    def changes_state(self) -> bool:
        return bool(self.call.extension("repeat") != "safe")

    @property
    def constant(self) -> str:
        return constant_name(self.call.id)


def parse(spec: Spec, calls: list[Call], templates: Path) -> tuple[list[Endpoint], Environment]:
    """Return the endpoints, and the tool's Jinja environment with our templates in it."""
    config = Config.from_sources(
        ConfigFile(literal_enums=True, post_hooks=[]),
        MetaType.NONE,
        document_source=spec.product,
        file_encoding="utf-8",
        overwrite=False,
        output_path=None,
    )
    data = GeneratorData.from_dict(_document(spec, calls), config=config)
    if isinstance(data, GeneratorError):
        raise SpecError([_problem(spec, data)])
    collections = data.endpoint_collections_by_tag.values()
    errors = [*data.errors, *(error for each in collections for error in each.parse_errors)]
    reject(_problem(spec, error) for error in errors)
    parsed = {
        (endpoint.method, endpoint.path.get_untrusted_value()): endpoint
        for collection in collections
        for endpoint in collection.endpoints
    }
    endpoints = []
    for call in calls:
        found = parsed[_route(call)]
        arguments = list(_arguments(spec.schemas, found.query_parameters, call.arguments))
        summary, description = found.summary, found.description
        texts = summary.get_untrusted_value(), description.get_untrusted_value()
        endpoints.append(Endpoint(call, *texts, *_split(arguments)))
    return endpoints, Project(openapi=data, config=config, custom_template_path=templates).env


def _problem(spec: Spec, error: GeneratorError) -> str:
    return f"{spec.product}: openapi-python-client: {error.header} {error.detail}"


def _route(call: Call) -> tuple[str, str]:
    return ("post", f"/{call.path}") if call.method == "WS" else (call.method.lower(), call.path)


def _document(spec: Spec, calls: list[Call]) -> Json:
    paths: Json = {}
    for call in calls:
        method, path = _route(call)
        paths.setdefault(path, {})[method] = {
            "operationId": call.id,
            "summary": call.data["summary"],
            "description": call.data.get("description", ""),
            "parameters": [
                {"name": p.wire, "in": "query", "required": p.required, "schema": p.schema}
                for p in call.parameters
            ],
            "responses": {},
        }
    named = spec.schemas.named
    # The tool copies an object where it is referred to, so inner ones must be complete by then.
    inner_first = sorted(
        spec.request_schemas, key=lambda n: len(spec.schemas.reachable([named[n]]))
    )
    schemas = {name: spec.schemas.resolve(named[name]) for name in inner_first}
    return {
        "openapi": "3.1.0",
        "info": {"title": spec.product, "version": "0"},
        "paths": paths,
        "components": {"schemas": schemas},
    }


def _arguments(
    schemas: Schemas, parsed: list[Property], fields: dict[str, Field]
) -> Iterator[Argument]:
    by_name = {each.name.get_untrusted_value(): each for each in parsed}
    for name, field in fields.items():
        yield _argument(schemas, by_name[name], field)


def _argument(schemas: Schemas, parsed: PropertyProtocol, field: Field) -> Argument:
    schema = schemas.resolve(field.schema)
    kind = _KINDS.get(type(parsed), "string")
    item, fields = None, []
    if schemas.is_decimal(field.schema):
        kind = "decimal"
    elif schemas.is_time(field.schema):
        kind = "time"
    elif isinstance(parsed, LiteralEnumProperty) and parsed.value_type is int:
        kind = "integer"
    elif isinstance(parsed, ListProperty):
        named = {"x-binance-name": field.name}
        inner = Field(field.wire, schema["items"], True, named)
        item = _argument(schemas, parsed.inner_property, inner)
    elif isinstance(parsed, ModelProperty):
        properties = [*(parsed.required_properties or ()), *(parsed.optional_properties or ())]
        fields = list(_arguments(schemas, properties, schemas.fields(schema)))
    annotation = argument_type(schemas, field.schema)
    return Argument(field, kind, annotation, schema.get("default"), item, tuple(fields))


def _split(arguments: list[Argument]) -> tuple[tuple[Argument, ...], tuple[Argument, ...]]:
    """Required arguments are positional. So is an optional leading symbol, unless one follows."""
    positional = [each for each in arguments if each.mandatory or each.required_unless]
    if not positional and arguments and arguments[0].field.wire == "symbol":
        positional = arguments[:1]
    return tuple(positional), tuple(each for each in arguments if each not in positional)
