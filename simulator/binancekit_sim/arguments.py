"""Checks arguments that came as JSON against a function's annotations."""

import inspect
from collections.abc import Callable, Mapping
from types import UnionType
from typing import Any, Union, get_args, get_origin


def check_arguments(name: str, function: Callable[..., Any], given: Mapping[str, Any]) -> None:
    signature = inspect.signature(function)
    try:
        bound = signature.bind(**given)
    except TypeError as error:
        raise TypeError(f"{name}: {error}") from None
    for key, value in bound.arguments.items():
        if not _fits(value, signature.parameters[key].annotation):
            raise TypeError(f"{name}: {key} cannot be of type {type(value).__name__}")


def _fits(value: Any, annotation: Any) -> bool:
    origin = get_origin(annotation)
    if origin in (Union, UnionType):
        return any(_fits(value, member) for member in get_args(annotation))
    if annotation is Any:
        return True
    if isinstance(value, bool):
        return annotation is bool
    return isinstance(value, int | float if annotation is float else origin or annotation)
