"""Imports of optional libraries."""

from __future__ import annotations

import importlib
from types import ModuleType


def require(module: str, extra: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(
            f"This needs {error.name}, from the {extra!r} extra. "
            f'In a clone of binancekit, run: pip install ".[{extra}]"',
            name=error.name,
        ) from error
