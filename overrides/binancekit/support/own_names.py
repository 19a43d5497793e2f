"""Makes Python's error for a wrong argument name the client, and not one of its base classes."""

from __future__ import annotations

from types import FunctionType
from typing import cast, get_overloads, overload


def name_methods_after(kind: type, name: str) -> None:
    """Give a class its own copy of each public method that it inherits."""
    inherited: dict[str, object] = {}
    for base in reversed(kind.__mro__[1:]):
        inherited.update(vars(base))
    for key, method in inherited.items():
        is_public = not key.startswith("_") or key == "__init__"
        if is_public and isinstance(method, FunctionType) and key not in vars(kind):
            setattr(kind, key, _copy(method, f"{name}.{key}"))
            for form in get_overloads(method):  # these are kept by name, apart from the function
                overload(_copy(cast(FunctionType, form), f"{name}.{key}"))


def _copy(function: FunctionType, qualified_name: str) -> FunctionType:
    copy = FunctionType(
        function.__code__,
        function.__globals__,
        function.__name__,
        function.__defaults__,
        function.__closure__,
    )
    copy.__qualname__, copy.__module__ = qualified_name, function.__module__
    copy.__doc__, copy.__annotations__ = function.__doc__, function.__annotations__
    copy.__kwdefaults__ = function.__kwdefaults__
    vars(copy).update(vars(function))
    return copy
