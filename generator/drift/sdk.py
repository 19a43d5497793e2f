"""Reads a package of the official SDK into a `Surface`. Its source is parsed, never run."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from generator.drift.costs import sdk_costs
from generator.drift.surface import (
    ANY_KEY,
    SIGNED,
    Entry,
    Surface,
    Types,
    event_key,
    merge,
    stream_key,
)
from generator.spec import SIGNED as SIGNED_TYPES

# Attributes that the SDK's own generator adds to its models.
_PLUMBING = ("additional_properties", "one_of_schemas", "discriminator_value_class_map", "__")
_UNION_MEMBERS = ("oneof_schema_", "anyof_schema_", "actual_instance")
_JSON_TYPES = {"str": "string", "int": "integer", "float": "number", "bool": "boolean"}
_SECURITY = re.compile(r"Security Type: (NONE|MARKET_DATA|USER_STREAM|USER_DATA|TRADE|MARGIN)\b")


class UnreadableSdk(Exception):
    """The package is not laid out as expected, so finding no news in it would mean nothing."""


class Models:
    """The classes of one `models` directory."""

    def __init__(self, directory: Path) -> None:
        self.classes = {
            node.name: node
            for module in _modules(directory)
            for node in module.body
            if isinstance(node, ast.ClassDef)
        }

    def named_in(self, annotation: ast.AST) -> list[ast.ClassDef]:
        names = (node.id for node in ast.walk(annotation) if isinstance(node, ast.Name))
        return [self.classes[name] for name in names if name in self.classes]

    def types(self, annotation: ast.AST) -> set[str]:
        """The JSON types of a plain value, or of a list's. A model's fields have their own."""
        names = (node.id for node in ast.walk(annotation) if isinstance(node, ast.Name))
        plain = {_JSON_TYPES.get(name.removeprefix("Strict").lower(), "") for name in names} - {""}
        return set() if "Dict[" in ast.unparse(annotation) else plain

    def choices(self, annotation: ast.AST) -> set[str]:
        return {
            str(node.value.value)
            for enum in self.named_in(annotation)
            for node in enum.body
            if isinstance(node, ast.Assign) and isinstance(node.value, ast.Constant)
        }

    def paths(self, annotation: ast.AST, within: tuple[str, ...] = ()) -> Types:
        """The fields of every model that an annotation names."""
        paths: Types = {}
        for model in self.named_in(annotation):
            if model.name not in within:
                under = ANY_KEY if "Dict[" in ast.unparse(annotation) else ""
                merge(paths, self._paths_of(model, (*within, model.name)), under)
        return paths

    def _paths_of(self, model: ast.ClassDef, within: tuple[str, ...]) -> Types:
        paths: Types = {}
        for base in model.bases:
            merge(paths, self.paths(base, within))
        for name, annotation in _attributes(model):
            if name.startswith(_UNION_MEMBERS):
                merge(paths, self.paths(annotation, within))
            else:
                merge(paths, {name: self.types(annotation)})
                merge(paths, self.paths(annotation, within), name)
        return paths


def read_sdk(package: Path) -> Surface:
    surface: Surface = {}
    for part, folder, read in (
        ("rest_api", "api", _rest),
        ("websocket_api", "api", _method),
        ("websocket_streams", "streams", _stream),
    ):
        models = Models(package / part / "models")
        surface.update(_events(models))
        for function in _calls(package / part / folder):
            try:
                key, entry = read(function, models)
            except LookupError as error:
                raise UnreadableSdk(f"{package / part}: {function.name} has no {error}") from None
            surface[key] = entry
    if not surface:
        raise UnreadableSdk(f"{package}: no operations found")
    return surface


_Function = ast.FunctionDef | ast.AsyncFunctionDef


def _rest(function: _Function, models: Models) -> tuple[str, Entry]:
    values = _named_values(function)
    key = f"{_text(values['method'])} {_text(values['path'])}"
    signed = "is_signed" in values and ast.literal_eval(values["is_signed"])
    return key, _call(function, models, _reply(values, models), signed=signed)


def _method(function: _Function, models: Models) -> tuple[str, Entry]:
    values = _named_values(function)
    fields = {
        path.removeprefix("result."): types
        for path, types in _reply(values, models).items()
        if path.startswith("result.")
    }
    names = (node.attr for node in ast.walk(function) if isinstance(node, ast.Attribute))
    entry = _call(function, models, fields, signed="send_signed_message" in names)
    entry.parameters.pop("id", None)  # the frame's, not the method's
    return f"ws {_text(values['method']).lstrip('/')}", entry


def _stream(function: _Function, models: Models) -> tuple[str, Entry]:
    values = _named_values(function)
    name = values.get("ws_streams_placeholder_preserve_case") or values["ws_streams_placeholder"]
    address = _text(name).lstrip("/")
    return stream_key(address), Entry(fields=_reply(values, models))


def _events(models: Models) -> Iterator[tuple[str, Entry]]:
    for union in models.classes.values():
        if union.name.endswith("EventsResponse"):
            for event in models.named_in(union):
                if event is not union:
                    yield event_key(event.name), Entry(fields=models.paths(ast.Name(event.name)))


def _reply(values: dict[str, ast.expr], models: Models) -> Types:
    """A call with an empty reply names no model."""
    return models.paths(values["response_model"]) if "response_model" in values else {}


def _call(function: _Function, models: Models, fields: Types, *, signed: bool) -> Entry:
    docstring = ast.get_docstring(function) or ""
    entry = Entry(fields=fields, security=_security(docstring, signed))
    entry.weight, entry.orders = sdk_costs(docstring)
    arguments = function.args.args[1:]
    entry.required = {a.arg for a in arguments[: len(arguments) - len(function.args.defaults)]}
    for argument in [*arguments, *function.args.kwonlyargs]:
        annotation = argument.annotation or ast.Constant(None)
        entry.parameters[argument.arg] = models.types(annotation)
        entry.choices[argument.arg] = models.choices(annotation)
        merge(entry.parameters, models.paths(annotation), argument.arg)
    return entry


def _security(docstring: str, signed: bool) -> str:
    """What the docstring says, and what the code does if that is something else."""
    if not (stated := _SECURITY.search(docstring)):
        return SIGNED if signed else "NONE"
    if signed == (stated[1] in SIGNED_TYPES):
        return stated[1]
    return f"{stated[1]} but {'signed' if signed else 'unsigned'}"


def _modules(directory: Path) -> Iterator[ast.Module]:
    return (ast.parse(file.read_bytes(), file) for file in sorted(directory.glob("*.py")))


def _calls(directory: Path) -> Iterator[_Function]:
    for module in _modules(directory):
        for owner in module.body:
            for node in owner.body if isinstance(owner, ast.ClassDef) else ():
                if isinstance(node, _Function) and not node.name.startswith("_"):
                    yield node


def _attributes(model: ast.ClassDef) -> Iterator[tuple[str, ast.expr]]:
    """Each field, under the name that the exchange gives it."""
    for node in model.body:
        if isinstance(node, ast.AnnAssign):
            alias = _named_values(node).get("alias")
            name = _text(alias) if alias else ast.unparse(node.target)
            if not name.startswith(_PLUMBING):
                yield name, node.annotation


def _named_values(root: ast.AST) -> dict[str, ast.expr]:
    """Keyword arguments, dictionary entries, and the first argument of each plain function."""
    values: dict[str, ast.expr] = {}
    keywords: dict[str, ast.expr] = {}
    for node in ast.walk(root):
        match node:
            case ast.keyword(arg=str(name), value=value):
                keywords[name] = value
            case ast.Call(func=ast.Name(id=name), args=[first, *_]):
                values.setdefault(name, first)
            case ast.Dict(keys=keys, values=items):
                for key, item in zip(keys, items, strict=True):
                    if isinstance(key, ast.Constant):
                        values.setdefault(str(key.value), item)
    return values | keywords


def _text(node: ast.expr) -> str:
    """The literal that an expression such as `"/time".replace(...)` starts with."""
    match node:
        case ast.Constant(value=str(text)):
            return text
        case ast.Call(func=ast.Attribute(value=value)):
            return _text(value)
    raise LookupError(f"text in {ast.unparse(node)}")
