"""Tells PyInstaller of the modules that are imported by name, and of the bundled documents."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path


def hook_folders() -> list[str]:
    """PyInstaller finds this through the entry point `pyinstaller40`."""
    return [str(Path(__file__).with_name("hooks"))]


def modules_of(package: str, *, without: tuple[str, ...] = ()) -> list[str]:
    """Every module of a package, found without importing any, since some need an extra."""
    folder = folder_of(package)
    paths = (path.relative_to(folder).with_suffix("").parts for path in folder.rglob("*.py"))
    names = (".".join((package, *parts)) for parts in paths if parts[0] not in without)
    return sorted(name.removesuffix(".__init__") for name in names)


def folder_of(package: str) -> Path:
    spec = find_spec(package)
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent


def installed(*modules: str) -> list[str]:
    return [module for module in modules if find_spec(module.partition(".")[0])]
