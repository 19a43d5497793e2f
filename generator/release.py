"""`make release VERSION=X.Y.Z`: makes every change that a release needs, short of committing it."""

import argparse
import re
import subprocess
import sys
from collections.abc import Callable
from datetime import UTC, date, datetime
from pathlib import Path

from generator.paths import PROJECT

_VERSION_FILE = Path("overrides/binancekit/__init__.py")
_VERSION_LINE = re.compile(r'^__version__ = "(.+)"$', re.MULTILINE)
_CHANGELOG = Path("CHANGELOG.md")


class ReleaseError(Exception):
    """The project is not ready for this release."""


def notes_of(changelog: str, version: str) -> str:
    """The text of a version's section in the changelog."""
    found = re.search(
        rf"^## {re.escape(version)}(?: [^\n]*)?\n(.*?)(?=^## |\Z)", changelog, re.M | re.S
    )
    if not found or not found[1].strip():
        raise ReleaseError(f"{_CHANGELOG} has no text under '## {version}'; write it first")
    return found[1].strip()


def prepare(project: Path, version: str, today: date, run: Callable[..., str]) -> None:
    """`run` runs a command in the project, and returns its output. Checks come before changes."""
    source = (project / _VERSION_FILE).read_text(encoding="utf-8")
    changelog = (project / _CHANGELOG).read_text(encoding="utf-8")
    [current] = _VERSION_LINE.findall(source)
    if _numbers(version) < _numbers(current):
        raise ReleaseError(f"{version} is older than {current}")
    if (project / "tests" / "released" / version).exists():
        raise ReleaseError(f"{version} is released already: tests/released/{version} exists")
    notes_of(changelog, version)
    if run("git", "status", "--porcelain"):
        raise ReleaseError("commit or remove your changes first")
    run(sys.executable, "-m", "generator.diff")  # fails on a break that nobody has acknowledged

    source = _VERSION_LINE.sub(f'__version__ = "{version}"', source)
    changelog = re.sub(
        rf"(?m)^## {re.escape(version)}( .*)?$", f"## {version} ({today})", changelog
    )
    (project / _VERSION_FILE).write_text(source, encoding="utf-8")
    (project / _CHANGELOG).write_text(changelog, encoding="utf-8")
    run("make", "generate")
    run(sys.executable, "-m", "tests.released.record", version)
    run(sys.executable, "-m", "generator.diff", "--record", version)


def _numbers(version: str) -> list[int]:
    if not re.fullmatch(r"[0-9]+\.[0-9]+\.[0-9]+", version):
        raise ReleaseError(f"a version looks like 1.2.3, not {version!r}")
    return [int(part) for part in version.split(".")]


def _run(*command: str) -> str:
    result = subprocess.run(command, cwd=PROJECT, stdout=subprocess.PIPE, text=True)
    if result.returncode:
        raise ReleaseError(f"{result.stdout[-2000:]}This failed: {' '.join(command)}")
    return result.stdout


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m generator.release")
    parser.add_argument("version")
    parser.add_argument("--notes", action="store_true", help="only print its changelog section")
    options = parser.parse_args()
    version = options.version
    try:
        if options.notes:
            print(notes_of((PROJECT / _CHANGELOG).read_text(encoding="utf-8"), version))
            return
        prepare(PROJECT, version, datetime.now(UTC).date(), _run)
    except ReleaseError as error:
        sys.exit(str(error))
    print(f"Review the changes, then:\n  git add --all\n  git commit -m 'Release {version}'")
    print(f"  git tag v{version}")


if __name__ == "__main__":
    main()
