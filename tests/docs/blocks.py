"""The code blocks of the manual. A Python block that starts with `# NAME.py` is a file to save."""

import json
import re

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
NOTEBOOKS = sorted((ROOT / "docs").rglob("*.ipynb"))
# These are run by .ci/run itself, and by the installation test.
SET_UP_COMMANDS = ("make ", "pip ", "git ", "cd ")


def blocks(page, language):
    if page.suffix == ".ipynb":
        cells = json.loads(page.read_bytes())["cells"]
        return ["".join(cell["source"]) + "\n" for cell in cells if cell["cell_type"] == "code"]
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def file_name(block):
    named = re.match(r"# (\w+\.py)\n", block)
    return named and named[1]


def files(page):
    return {file_name(block): block for block in blocks(page, "python") if file_name(block)}


def programs(page):
    found = blocks(page, "python")
    return [block for block in found if "def test_" not in block and not file_name(block)]


def commands(page):
    return [block for block in blocks(page, "sh") if not block.startswith(SET_UP_COMMANDS)]
