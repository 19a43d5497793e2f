"""Writes `llms.txt`: the manual's contents for language models, and its pages as plain Markdown."""

import re
import shutil
from pathlib import Path

from generator.manual.pages import UNSEARCHED, collect

_FOLDER = "markdown"
_UNLISTED = """\
| [Overview](index.md) | What to know first |
| [API reference](reference.md) | How to look up a method, a field or an error code |
"""
_ROW = re.compile(r"(?m)^\| \[([^]]+)\]\(([^)]+)\) \| (.*) \|$")


def write_llms_txt(project: Path, out: Path, documents: dict[str, str]) -> None:
    """`documents` has the titles of the spec's files, by their paths under `out`."""
    files = collect(project)
    shutil.rmtree(out / _FOLDER, ignore_errors=True)
    for name, content in files.items():
        (out / _FOLDER / name).parent.mkdir(parents=True, exist_ok=True)
        (out / _FOLDER / name).write_bytes(content.removeprefix(UNSEARCHED.encode()))
    start, *sections = re.split(r"(?m)^## ", files["index.md"].decode())
    title, summary = start.split("\n\n")[:2]
    lines = [title, "", f"> {' '.join(summary.split())}"]
    for section in (f"Start\n{_UNLISTED}{start}", *sections):
        if rows := _ROW.findall(section):
            lines += ["", f"## {section.splitlines()[0]}", ""]
            lines += [f"- [{name}]({_FOLDER}/{path}): {about}" for name, path, about in rows]
    lines += ["", "## Optional", "", *(f"- [{name}]({path})" for path, name in documents.items())]
    (out / "llms.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
