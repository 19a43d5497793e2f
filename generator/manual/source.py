"""Reads what introspection does not give: docstring sections, attributes, typing-only imports."""

import ast
import functools
import importlib
import inspect
import itertools
import re
import sys
from typing import NamedTuple


class Docstring(NamedTuple):
    prose: str
    entries: dict[str, str]
    """What its `Args:`, `Keyword Args:` or `Attributes:` section says of each name."""


class Attribute(NamedTuple):
    annotation: str
    doc: str
    module: str


def docstring(thing: object) -> Docstring:
    text = inspect.cleandoc(thing.__doc__ or "")
    prose, *sections = re.split(r"(?m)^(?:Args|Keyword Args|Attributes):\n", text)
    found = re.findall(r"(?m)^    \**(\w+): (.*(?:\n+        .*)*)", "".join(sections))
    return Docstring(prose.strip(), {name: " ".join(said.split()) for name, said in found})


def attributes(kind: type) -> dict[str, Attribute]:
    """What a class and its bases declare or set on `self`, with the string under each."""
    found: dict[str, Attribute] = {}
    for owner in (*reversed(kind.__mro__), *getattr(kind, "__orig_bases__", ())):
        if isinstance(owner, type) and owner is not kind and owner not in kind.__mro__:
            found |= attributes(owner)  # a TypedDict's bases are not in its MRO
        elif node := _class_node(owner):
            for statement, following in itertools.pairwise([*node.body, None]):
                said = following.value if isinstance(following, ast.Expr) else None
                doc = str(said.value) if isinstance(said, ast.Constant) else ""
                for name, annotation in _declared(statement):
                    found[name] = Attribute(annotation, doc, owner.__module__)
    return {name: each for name, each in found.items() if not name.startswith("_")}


def resolve(module: str, dotted: str) -> object:
    """What a name in one of the module's annotations stands for, or None."""
    first, *rest = dotted.split(".")
    found = vars(sys.modules[module]).get(first)
    if found is None and (imported := _imports(module).get(first)):
        found = getattr(importlib.import_module(imported[0]), imported[1], None)
    for name in rest:
        found = getattr(found, name, None)
    return found


def _declared(statement: ast.stmt | None) -> list[tuple[str, str]]:
    match statement:
        case ast.AnnAssign(target=ast.Name(id=name), annotation=annotation):
            return [(name, ast.unparse(annotation))]
        case ast.Assign(targets=[ast.Name(id=name)]):
            return [(name, "")]
        case ast.FunctionDef(name="__init__", args=arguments):
            given = [*arguments.args, *arguments.kwonlyargs]
            types = {each.arg: ast.unparse(each.annotation) for each in given if each.annotation}
            return [
                (node.attr, types.get(node.attr, ""))
                for node in ast.walk(statement)
                if isinstance(node, ast.Attribute)
                and isinstance(node.ctx, ast.Store)
                and ast.unparse(node.value) == "self"
            ]
    return []


def _class_node(owner: object) -> ast.ClassDef | None:
    if not (isinstance(owner, type) and owner.__module__.startswith("binancekit")):
        return None
    return _classes(owner.__module__).get(owner.__name__)


@functools.cache
def _tree(module: str) -> ast.Module:
    return ast.parse(inspect.getsource(sys.modules[module]))


@functools.cache
def _classes(module: str) -> dict[str, ast.ClassDef]:
    return {node.name: node for node in _tree(module).body if isinstance(node, ast.ClassDef)}


@functools.cache
def _imports(module: str) -> dict[str, tuple[str, str]]:
    if module.startswith("binancekit_api."):  # these import everything, and are slow to parse
        return {}
    return {
        alias.asname or alias.name: (node.module, alias.name)
        for node in ast.walk(_tree(module))
        if isinstance(node, ast.ImportFrom) and node.module and node.module.startswith("binancekit")
        for alias in node.names
    }
