"""Collects the pages of docs/, with the files of the project that they link to."""

import json
import posixpath
import re
from functools import partial
from pathlib import Path
from typing import TypeAlias

Navigation: TypeAlias = list["str | dict[str, str | Navigation]"]

# Code is matched too, and first, so that what looks like a link inside it is left alone.
_CODE_OR_LINK = re.compile(r"(?ms)^```.*?^```|`[^`\n]*`|\]\((?!\w+:)([^)#\s]+)(#[^)\s]*)?\)")
_LANGUAGES = {".py": "python", ".ts": "typescript", ".json": "json", ".yaml": "yaml"}
UNSEARCHED = "---\nsearch:\n  exclude: true\n---\n"


class ManualError(Exception):
    """The manual cannot be built, and the message says why."""


def collect(project: Path) -> dict[str, bytes]:
    """Every file that the site needs, by its path there."""
    project = project.resolve()
    files: dict[str, bytes] = {}
    waiting = sorted((project / "docs").rglob("*.md"))

    def relink(page: Path, match: re.Match[str]) -> str:
        if match[1] is None:
            return match[0]
        target = (page.parent / match[1]).resolve()
        if not (target.is_file() and target.is_relative_to(project)):
            raise ManualError(f"{page.relative_to(project)} links to {match[1]}: no such file")
        waiting.append(target)
        folder = posixpath.dirname(_place(project, page)) or "."
        return f"]({posixpath.relpath(_place(project, target), folder)}{match[2] or ''})"

    while waiting:
        path = waiting.pop()
        place = _place(project, path)
        if place in files:
            continue
        if path.suffix == ".md":
            text = path.read_text(encoding="utf-8")
            files[place] = _CODE_OR_LINK.sub(partial(relink, path), text).encode()
        elif path.suffix == ".ipynb":
            files[place] = _notebook_page(path).encode()
            files[posixpath.join(posixpath.dirname(place), path.name)] = path.read_bytes()
        elif place.endswith(".md"):
            code = f"````{_LANGUAGES.get(path.suffix, 'text')}\n{path.read_text('utf-8')}````\n"
            title = path.relative_to(project).as_posix()
            files[place] = f"{UNSEARCHED}# `{title}`\n\n{code}".encode()
        else:
            files[place] = path.read_bytes()
    return files


def navigation(project: Path) -> Navigation:
    """A tab for each section of docs/index.md, with the pages that its table links to."""
    docs = project / "docs"
    start, *sections = re.split(r"(?m)^## ", (docs / "index.md").read_text(encoding="utf-8"))
    tabs: Navigation = [{"Start": ["index.md", *_listed(start)]}]
    tabs += [{section.partition("\n")[0]: _listed(section)} for section in sections]
    linked = re.findall(r"\]\(([^)#]+)", "".join([start, *sections]))
    pages = {path.relative_to(docs).as_posix() for path in docs.rglob("*.md")}
    if missing := pages - {"index.md", *linked}:
        raise ManualError(f"docs/index.md does not list {', '.join(sorted(missing))}")
    return tabs


def _listed(section: str) -> Navigation:
    rows = re.findall(r"(?m)^\| \[([^]]+)\]\(([^)#]+)\)", section)
    return [{title: path.replace("../", "project/")} for title, path in rows]


def _place(project: Path, path: Path) -> str:
    """A file from outside docs/ becomes a page, since a browser would only download it."""
    if not path.is_relative_to(project / "docs"):
        name = path.relative_to(project).as_posix()
        return f"project/{name}" if path.suffix == ".md" else f"project/{name}.md"
    name = path.relative_to(project / "docs").as_posix()
    return name.removesuffix(".ipynb") + "-notebook.md" if path.suffix == ".ipynb" else name


def _notebook_page(path: Path) -> str:
    parts = []
    for cell in json.loads(path.read_bytes())["cells"]:
        source = "".join(cell["source"])
        parts.append(f"```python\n{source}\n```" if cell["cell_type"] == "code" else source)
        for output in cell.get("outputs", ()):
            data = output.get("data", {})
            if picture := data.get("image/png"):
                encoded = "".join(picture).replace("\n", "")
                parts.append(f'<img alt="A chart" src="data:image/png;base64,{encoded}">')
            elif text := "".join(output.get("text") or data.get("text/plain", ())):
                parts.append(f"```text\n{text.rstrip()}\n```")
    parts.insert(1, f'<a href="{path.name}" download>Download this notebook</a>')
    return "\n\n".join(parts) + "\n"
