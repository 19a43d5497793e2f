"""The names that the overlay gives its clients, which would hide a generated method."""

import ast
from collections.abc import Iterator
from functools import cache

from generator.paths import PROJECT

_OVERLAY = PROJECT / "overrides" / "binancekit"
_SET_BY_TEMPLATES = ("product", "operations", "buckets", "history")


@cache
def taken_names(*, socket: bool) -> frozenset[str]:
    """Read from the source, since the overlay cannot be imported before the rest is generated."""
    patterns = ["ws_api/callers.py"] if socket else ["client.py", "features/*.py"]
    files = (path for pattern in patterns for path in _OVERLAY.glob(pattern))
    nodes = (node for path in files for node in ast.parse(path.read_bytes()).body)
    classes = (node for node in nodes if isinstance(node, ast.ClassDef))
    return frozenset((*_SET_BY_TEMPLATES, *(name for each in classes for name in _members(each))))


def _members(owner: ast.ClassDef) -> Iterator[str]:
    for node in ast.walk(owner):
        match node:
            case ast.Attribute(value=ast.Name(id="self"), ctx=ast.Store(), attr=name):
                yield name
            case ast.FunctionDef(name=name) | ast.AsyncFunctionDef(name=name) if node in owner.body:
                yield name
