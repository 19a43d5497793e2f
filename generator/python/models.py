"""Drives datamodel-code-generator.

It is handed schemas that already have Python's names and shapes. What JSON Schema cannot say
(wire names, tags, masks) goes to the templates in templates/models as data.
"""

import hashlib
import json
import os
import warnings
from collections import defaultdict
from importlib.metadata import version
from pathlib import Path
from typing import Any

from generator.naming import member_name
from generator.paths import CACHE
from generator.python.code import Code, construct, python, scalar_types
from generator.python.model_extras import field_list, methods
from generator.python.prose import in_python
from generator.schemas import NAMED_SHAPES, Field, Json, members_of, ref, shape_of, types_of
from generator.spec import Spec

_BASE = "binancekit_api.base"
_IMPORTS = [
    *(f"{_BASE}.{name}" for name in ("Masked", "OpenEnum", "Unknown")),
    *(f"typing.{name}" for name in ("TYPE_CHECKING", "ClassVar", "Literal")),
    "msgspec",
]
_NULL = {"type": "null"}
_NO_MARKS: Json = {
    "essential_fields": (),
    "former_names": {},
    "has_renamed_optional": False,
    "skippable": False,
}
_MARK_TYPES = {
    "essential_fields": "tuple[str, ...]",
    "former_names": "dict[str, tuple[str, ...]]",
    "has_renamed_optional": "bool",
    "skippable": "bool",
}
_RECOVERED = {
    "type": "boolean",
    "description": "True if the call's reply was lost, and this was found by looking the order up.",
}
_TOPIC_SYMBOL = {
    "anyOf": [{"type": "string"}, _NULL],
    "description": "Taken from the stream's name, since the event has none.",
}


def model_names(spec: Spec) -> list[str]:
    named = spec.schemas.named
    return [
        name
        for name in spec.used_schemas
        if "$ref" not in named[name] and shape_of(named[name]) in NAMED_SHAPES
    ]


def model_classes(spec: Spec, templates: Path) -> str:
    """The source of a product's models, with their imports."""
    plan = _Plan(spec)
    document = {
        "openapi": "3.1.0",
        "info": {"title": spec.product, "version": "0"},
        "paths": {},
        "components": {"schemas": {name: plan.definition(name) for name in model_names(spec)}},
    }
    # The generator takes most of a build's time, so its last answer for each product is kept.
    files = [path.read_text(encoding="utf-8") for path in (Path(__file__), *templates.iterdir())]
    inputs = [document, plan.template_data, sorted(files), version("datamodel-code-generator")]
    key = hashlib.sha256(json.dumps(inputs).encode()).hexdigest()
    kept = CACHE / f"{spec.product}.txt"
    kept_key, _, source = (kept.read_text("utf-8") if kept.exists() else "").partition("\n")
    if kept_key != key:
        source = _generate(document, plan.template_data, templates)
        CACHE.mkdir(exist_ok=True)
        unfinished = kept.with_suffix(f".{os.getpid()}")
        unfinished.write_text(f"{key}\n{source}", encoding="utf-8")
        unfinished.replace(kept)
    return source


def _generate(document: Json, template_data: defaultdict[str, Json], templates: Path) -> str:
    from datamodel_code_generator import DataModelType, InputFileType, PythonVersion, generate

    with warnings.catch_warnings():
        # It cannot see the tags that the template adds, nor that arguments are never decoded.
        warnings.filterwarnings("ignore", "msgspec cannot decode the union")
        warnings.filterwarnings("ignore", "Jinja2 will become optional")
        source = generate(
            document,
            input_file_type=InputFileType.OpenAPI,
            output_model_type=DataModelType.MsgspecStruct,
            target_python_version=PythonVersion.PY_311,
            base_class=f"{_BASE}.Model",
            additional_imports=_IMPORTS,
            custom_template_dir=templates,
            extra_template_data=template_data,
            custom_file_header="# Classes by datamodel-code-generator.",
            use_schema_description=True,
            use_field_description=True,
            disable_timestamp=True,
            formatters=[],
        )
    return str(source)


class _Plan:
    def __init__(self, spec: Spec) -> None:
        self._spec = spec
        self._schemas = schemas = spec.schemas
        self.template_data: defaultdict[str, dict[str, Any]] = defaultdict(dict)
        self._tag_keys = {
            schemas.name(member): schemas.named[name]["discriminator"]["propertyName"]
            for name in model_names(spec)
            for member in members_of(schemas.named[name])
        }
        self._recovered = {
            name
            for call in spec.calls
            if (plan := call.extension("reconcile"))
            for each in (call, spec.by_id[plan["lookup"]])
            if each is call or plan["kind"] != "transfer"  # a history's rows are never returned
            for name in spec.reply_models(each)
        }

    def definition(self, name: str) -> Json:
        schema = self._schemas.named[name]
        definition: Json = {
            "description": in_python(self._spec, " ".join(schema["description"].split()))
        }
        match shape_of(schema):
            case "enum":
                values = self._schemas.values(schema)
                members = [member_name(value) for value in values]
                return definition | {"type": "string", "enum": values, "x-enum-varnames": members}
            case "tagged":
                return definition | {"oneOf": [self._type(m, False) for m in members_of(schema)]}
        properties = self._properties(name)
        # All are required here. An optional field is nullable, and the template gives its default.
        struct = {"type": "object", "properties": properties, "required": list(properties)}
        base = self._schemas.base(name)
        return definition | ({"allOf": [ref(base)], **struct} if base else struct)

    def _properties(self, name: str) -> Json:
        schema, ancestors = self._schemas.named[name], self._schemas.ancestors(name)
        request = name in self._spec.request_schemas
        inherited = self._schemas.fields(ref(ancestors[0])) if ancestors else {}
        row = shape_of(schema) == "row"
        properties: Json = {}
        assignments: dict[str, str] = {}
        for key, field in self._schemas.fields(schema).items():
            if key != self._tag_keys.get(name) and field != inherited.get(key):
                properties[field.name] = self._property(field, request)
                assignments[field.name] = _assignment(field, renamed=not row and field.name != key)
        if schema.get("x-binance-topic-symbol"):
            properties["symbol"], assignments["symbol"] = _TOPIC_SYMBOL, " = None"
        if name in self._recovered and self._recovered.isdisjoint(ancestors):
            properties["recovered"], assignments["recovered"] = _RECOVERED, " = False"
        self.template_data[name] = self._class_data(name, row) | {
            "assignments": assignments,
            "field_list": field_list(self._spec, name),
            "methods": list(methods(self._schemas, name)),
        }
        return properties

    def _class_data(self, name: str, row: bool) -> Json:
        # Type checkers do not carry `frozen` over from the base class.
        options = ["frozen=True", "array_like=True" if row else "kw_only=True"]
        constants = []
        if key := self._tag_keys.get(name):
            [tag] = self._schemas.tags(ref(name), key)
            options += [f"tag_field={key!r}", f"tag={tag!r}"]
            attribute = self._schemas.fields(ref(name))[key].name
            constants.append(f"{attribute}: ClassVar[Literal[{tag!r}]] = {tag!r}")
            constants.append(f"tag_attributes: ClassVar[tuple[str, ...]] = {python((attribute,))}")
        base = self._schemas.base(name)
        secrets, inherited = self._secrets(name), self._secrets(base) if base else ()
        if secrets != inherited:
            constants.append(f"secret_fields: ClassVar[tuple[str, ...]] = {python(secrets)}")
        marks = self._marks(base) if base else _NO_MARKS
        for attribute, value in self._marks(name).items():
            if value != marks[attribute]:
                constants.append(f"{attribute}: ClassVar[{_MARK_TYPES[attribute]}] = {value!r}")
        masks = bool(secrets and not inherited)
        return {"struct_options": ", ".join(options), "constants": constants, "masks": masks}

    def _marks(self, name: str) -> Json:
        """The class attributes of `Model` that say how a message may differ from it."""
        schemas = self._schemas
        fields = schemas.fields(ref(name))
        within = (schemas.fields(ref(each)) for each in schemas.reachable([ref(name)]))
        return {
            "essential_fields": tuple(fields[key].name for key in schemas.essential(name)),
            "former_names": {f.name: f.former_names for f in fields.values() if f.former_names},
            "has_renamed_optional": any(
                field.former_names and not field.required
                for each in within
                for field in each.values()
            ),
            "skippable": schemas.is_skippable(name),
        }

    def _secrets(self, name: str) -> tuple[str, ...]:
        return tuple(
            field.name
            for field in self._schemas.fields(ref(name)).values()
            if self._schemas.resolve(field.schema).get("x-binance-secret")
        )

    def _property(self, field: Field, request: bool) -> Json:
        schema = {"type": "string"} if field.name == "event_type" else field.schema
        members = self._members(schema, request)
        if not field.required and _NULL not in members:
            members.append(_NULL)
        meaning = in_python(self._spec, field.description)
        described = {"description": meaning} if meaning else {}
        return _any_of(members) | described

    def _type(self, schema: Json, request: bool) -> Json:
        return _any_of(self._members(schema, request))

    def _members(self, schema: Json, request: bool) -> list[Json]:
        """The alternatives that make up a type, free of names that Python does not keep."""
        resolved, name = self._schemas.resolve(schema), self._schemas.name(schema)
        shape = shape_of(resolved)
        members: list[Json]
        if name and shape in NAMED_SHAPES:
            members = [ref(name), *([{"type": "string"}] if request and shape == "enum" else [])]
        elif shape == "union":
            members = [each for m in members_of(resolved) for each in self._members(m, request)]
        elif shape == "list":
            members = [{"type": "array", "items": self._type(resolved["items"], request)}]
        elif shape == "map":
            values = self._type(resolved["additionalProperties"], request)
            members = [{"type": "object", "additionalProperties": values}]
        elif self._schemas.is_decimal(schema):
            members = [_alias("Number") if request else {"type": "string", "format": "decimal"}]
        elif self._schemas.is_time(schema):
            members = [_alias("Time" if request else "Timestamp")]
        else:
            members = [{"type": each} for each in scalar_types(resolved)]
        return [*members, _NULL] if "null" in types_of(resolved) else members


def _alias(name: str) -> Json:
    return {"type": "string", "customTypePath": f"{_BASE}.{name}"}


def _any_of(members: list[Json]) -> Json:
    return members[0] if len(members) == 1 else {"anyOf": members}


def _assignment(field: Field, *, renamed: bool) -> str:
    if renamed:
        default = None if field.required else Code("None")
        return f" = {construct('msgspec.field', name=field.wire, default=default).text}"
    return "" if field.required else " = None"
