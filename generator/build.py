"""Builds the package in an empty directory, then puts it in place."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from generator.bundle import bundle_files
from generator.paths import TEMPLATES
from generator.python import NOTICE, python_files
from generator.spec import Spec

PACKAGE = "binancekit_api"
# Stated here, so that the output does not depend on where it is written.
_RUFF_OPTIONS = (
    *("--isolated", "--no-cache", "--quiet", "--no-respect-gitignore"),
    *("--line-length=100", "--target-version=py311"),
    f"--config=lint.isort.known-first-party=['{PACKAGE}']",
)


def build(specs: list[Spec], out: Path, *, whole: bool) -> None:
    """Replace the whole package under `out`, or only what belongs to `specs`."""
    out.mkdir(parents=True, exist_ok=True)
    # Beside the target, since a rename cannot cross file systems.
    with tempfile.TemporaryDirectory(prefix=".build-", dir=out) as scratch:
        built, target = Path(scratch, PACKAGE), out / PACKAGE
        shared = dict(_shared_files())
        _write(built, shared)
        for spec in specs:
            _write(built / "specs" / spec.product, bundle_files(spec))
            _write(built / spec.product, python_files(spec))
        _ruff("check", "--fix-only", "--select=I,F401,RUF022,RUF036,UP", str(built))
        _ruff("format", str(built))
        owned = [part for spec in specs for part in (spec.product, f"specs/{spec.product}")]
        for index, part in enumerate(["."] if whole else [*shared, *owned]):
            _swap(built / part, target / part, Path(scratch, f"old-{index}"))


def _shared_files() -> Iterator[tuple[str, str]]:
    yield "__init__.py", f'"""Models, descriptors and typed methods. {NOTICE}"""\n'
    yield "py.typed", ""
    for path in sorted((TEMPLATES / "runtime").glob("*.py")):
        yield path.name, path.read_text(encoding="utf-8")


def _write(directory: Path, files: dict[str, str]) -> None:
    directory.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (directory / name).write_text(text, encoding="utf-8", newline="\n")


def _ruff(command: str, *arguments: str) -> None:
    subprocess.run([sys.executable, "-m", "ruff", command, *_RUFF_OPTIONS, *arguments], check=True)


def _swap(new: Path, target: Path, old: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if target.is_dir():
        target.rename(old)
    new.replace(target)
