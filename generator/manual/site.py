"""Runs Zensical over the collected pages, and makes its search work from a folder."""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

import yaml

from generator.manual.pages import ManualError, Navigation, collect, navigation
from generator.manual.reference import Reference
from generator.paths import PROJECT

_HERE = Path(__file__).parent
_REFERENCE = "reference.md"
# A page on disk may not start a worker from a file, but may start one from text that it holds.
_WORKER = """\
if (location.protocol === "file:") {
  window.Worker = class extends Worker {
    constructor() { super(URL.createObjectURL(new Blob([%s]))) }
  }
}
"""


def build(out: Path, products: Sequence[str], project: Path = PROJECT) -> Path:
    """Write `out/manual`, and return it. A build that fails leaves the old one as it was."""
    if find_spec("zensical") is None:
        raise ManualError("The manual is built with Zensical: `make docs` installs it.")
    files = collect(project)
    sections = navigation(project)
    reference = Reference(products)
    files |= {name: text.encode() for name, text in reference.pages.items()}
    files[_REFERENCE] += reference.overview.encode()
    files["manual.css"] = (_HERE / "manual.css").read_bytes()
    sections.append({"API reference": [_REFERENCE, *reference.navigation]})
    with tempfile.TemporaryDirectory() as folder:
        built = _run_zensical(Path(folder), files, sections)
        [worker] = built.glob("assets/javascripts/workers/search.*.js")
        source = json.dumps(worker.read_text(encoding="utf-8"))
        (built / "iframe-worker.js").write_text(_WORKER % source, encoding="utf-8")
        shutil.rmtree(out / "manual", ignore_errors=True)
        return shutil.copytree(built, out / "manual")


def _run_zensical(folder: Path, files: dict[str, bytes], sections: Navigation) -> Path:
    for name, content in files.items():
        (folder / "docs" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "docs" / name).write_bytes(content)
    settings = yaml.safe_load((_HERE / "site.yml").read_bytes()) | {"nav": sections}
    (folder / "mkdocs.yml").write_text(yaml.safe_dump(settings), encoding="utf-8")
    command = [sys.executable, "-m", "zensical", "build", "--strict"]
    result = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if result.returncode:
        report = re.sub(r"\x1b\[[\d;]*m", "", result.stdout + result.stderr)  # drop its colours
        raise ManualError(f"{report}The manual was not built.")
    return folder / "site"
