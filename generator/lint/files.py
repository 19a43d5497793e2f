"""No file in the spec's folder is passed over in silence."""

from collections.abc import Iterator
from pathlib import Path

from generator.source import Source

_COMMON = "common"  # not every product includes each of its files
_SUFFIXES = (".yaml", ".yml", ".json")


def unread(spec_dir: Path, source: Source) -> Iterator[str]:
    for path in _documents(spec_dir / source.product):
        if path not in source.files:
            yield _fault(spec_dir, path, "x-binance-include does not name it")


def stray(spec_dir: Path, products: list[str]) -> Iterator[str]:
    """The files that lie outside every product."""
    for folder in sorted(spec_dir.iterdir()):
        for path in _documents(folder) if folder.name not in products else ():
            if folder.name != _COMMON or path.suffix != ".yaml":
                yield _fault(spec_dir, path, "its folder has no openapi.yaml")


def _documents(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("[!.]*") if path.suffix.lower() in _SUFFIXES)


def _fault(spec_dir: Path, path: Path, cause: str) -> str:
    cause = cause if path.suffix == ".yaml" else "its name must end in .yaml"
    return f"{path.relative_to(spec_dir.parent).as_posix()}: is not read, since {cause}"
