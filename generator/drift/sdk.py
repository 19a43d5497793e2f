"""Reads a package of the official SDK into a `Surface`. Its source is parsed, never run."""

import ast
from collections.abc import Iterator
from pathlib import Path

from generator.drift.surface import ANY_KEY, Entry, Surface, event_key, stream_key

# Attributes that the SDK's own generator adds to its models.
_PLUMBING = ("additional_properties", "one_of_schemas", "discriminator_value_class_map", "__")
_UNION_MEMBERS = ("oneof_schema_", "anyof_schema_", "actual_instance")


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

    def paths(self, annotation: ast.AST, within: tuple[str, ...] = ()) -> set[str]:
        """The fields of every model that an annotation names."""
        paths: set[str] = set()
        for model in self.named_in(annotation):
            if model.name not in within:
                paths |= self._paths_of(model, (*within, model.name))
        if paths and "Dict[" in ast.unparse(annotation):
            return {f"{ANY_KEY}.{path}" for path in paths}
        return paths

    def _paths_of(self, model: ast.ClassDef, within: tuple[str, ...]) -> set[str]:
        paths = {path for base in model.bases for path in self.paths(base, within)}
        for name, annotation in _attributes(model):
            inner = self.paths(annotation, within)
            if name.startswith(_UNION_MEMBERS):
                paths |= inner
            else:
                paths |= {name, *(f"{name}.{path}" for path in inner)}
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
    return key, Entry(_parameters(function, models), _reply(values, models))


def _method(function: _Function, models: Models) -> tuple[str, Entry]:
    values = _named_values(function)
    envelope = _reply(values, models)
    fields = {path.removeprefix("result.") for path in envelope if path.startswith("result.")}
    parameters = _parameters(function, models) - {"id"}  # the frame's, not the method's
    return f"ws {_text(values['method']).lstrip('/')}", Entry(parameters, fields)


def _stream(function: _Function, models: Models) -> tuple[str, Entry]:
    values = _named_values(function)
    address = _text(values["ws_streams_placeholder"]).lstrip("/")
    return stream_key(address), Entry(fields=_reply(values, models))


def _events(models: Models) -> Iterator[tuple[str, Entry]]:
    for union in models.classes.values():
        if union.name.endswith("EventsResponse"):
            for event in models.named_in(union):
                if event is not union:
                    yield event_key(event.name), Entry(fields=models.paths(ast.Name(event.name)))


def _reply(values: dict[str, ast.expr], models: Models) -> set[str]:
    """A call with an empty reply names no model."""
    return models.paths(values["response_model"]) if "response_model" in values else set()


def _parameters(function: _Function, models: Models) -> set[str]:
    names = set()
    for argument in [*function.args.args[1:], *function.args.kwonlyargs]:
        inner = models.paths(argument.annotation) if argument.annotation else set()
        names |= {argument.arg, *(f"{argument.arg}.{path}" for path in inner)}
    return names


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
