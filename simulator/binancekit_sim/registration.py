"""Handlers and streams register themselves when their modules are imported."""

import importlib
import pkgutil
from functools import cache

from . import handlers, streams


@cache
def register_models() -> None:
    for package in (handlers, streams):
        for module in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
            importlib.import_module(module.name)
