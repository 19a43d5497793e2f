"""Builds the package in an empty directory, then puts it in place."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from generator.bundle import bundle_files
from generator.paths import TEMPLATES
from generator.python import API, NOTICE, OVERLAY, list_files, python_files
from generator.python.registry import Listed
from generator.source import Source, reject
from generator.spec import Spec

# Stated here, so that the output does not depend on where it is written.
_RUFF_OPTIONS = (
    *("--isolated", "--no-cache", "--quiet", "--no-respect-gitignore"),
    *("--line-length=100", "--target-version=py311"),
    f"--config=lint.isort.known-first-party=['{API}', '{OVERLAY}']",
)
_FOR_PYTEST = "PYTEST_DONT_REWRITE keeps pytest from warning that this was imported before it."


def build(specs: list[Spec], every: list[Source], out: Path, *, whole: bool) -> None:
    """Replace what belongs to `specs` under `out`, and the list of `every` product.

    The client classes go into the overlay, if `out` has one beside it.
    """
    out.mkdir(parents=True, exist_ok=True)
    # Beside the target, since a rename cannot cross file systems.
    with tempfile.TemporaryDirectory(prefix=".build-", dir=out) as name:
        scratch = Path(name)
        _write(scratch / API, dict(_shared_files()))
        _write(scratch, list_files([Listed(source) for source in every]))
        for spec in specs:
            _write(scratch / API / "specs" / spec.product, bundle_files(spec))
            _write(scratch, python_files(spec))
        _ruff("check", "--fix-only", "--select=I,F401,RUF022,RUF036,UP", name)
        _ruff("format", name)
        if (overlay := out.parent / "overrides" / OVERLAY).is_dir():
            _place_among_hand_written(scratch / OVERLAY, overlay, whole=whole)
        parts = [path.name for path in (scratch / API).iterdir() if path.name != "specs"]
        parts += [f"specs/{spec.product}" for spec in specs]
        for index, part in enumerate(["."] if whole else parts):
            _swap(scratch / API / part, out / API / part, scratch / f"old-{index}")


def _place_among_hand_written(built: Path, overlay: Path, *, whole: bool) -> None:
    files = {overlay / path.relative_to(built): path for path in built.rglob("*.py")}
    reject(
        f"{target.stem} cannot name a product: {target.relative_to(overlay.parent)} is taken"
        for target in files
        if target.with_suffix("").is_dir() or (target.exists() and not _is_generated(target))
    )
    for path in overlay.rglob("*.py") if whole else ():
        if path not in files and _is_generated(path):
            path.unlink()
    for target, path in files.items():
        path.replace(target)
    generated = (path for path in overlay.rglob("*.py") if _is_generated(path))
    names = sorted(path.relative_to(overlay.parent).as_posix() for path in generated)
    marks = "".join(f"/{name} linguist-generated\n" for name in names)
    _write(
        overlay.parent,
        {".gitattributes": f"# {NOTICE}\n/.gitattributes linguist-generated\n{marks}"},
    )


def _is_generated(path: Path) -> bool:
    return NOTICE in path.read_text(encoding="utf-8").partition("\n")[0]


def _shared_files() -> Iterator[tuple[str, str]]:
    yield (
        "__init__.py",
        f'"""Models, descriptors and typed methods. {NOTICE}\n\n{_FOR_PYTEST}\n"""\n',
    )
    yield "py.typed", ""
    for path in sorted((TEMPLATES / "runtime").glob("*.py")):
        yield path.name, path.read_text(encoding="utf-8")
    for path in sorted((Path(__file__).parent / "portable").glob("*.py")):
        yield f"portable/{path.name}", path.read_text(encoding="utf-8")


def _write(directory: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (directory / name).parent.mkdir(parents=True, exist_ok=True)
        (directory / name).write_text(text, encoding="utf-8", newline="\n")


def _ruff(command: str, *arguments: str) -> None:
    subprocess.run([sys.executable, "-m", "ruff", command, *_RUFF_OPTIONS, *arguments], check=True)


def _swap(new: Path, target: Path, old: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if target.is_dir():
        target.rename(old)
    new.replace(target)
