"""What the site is built from."""

import re
from importlib import import_module

import pytest

from generator.manual.pages import ManualError, collect, navigation
from generator.manual.reference import Reference
from tests.support import ROOT


@pytest.fixture
def project(tmp_path):
    (tmp_path / "docs" / "guides").mkdir(parents=True)
    (tmp_path / "docs" / "index.md").write_text("# Start\n## Guides\n| [A](guides/a.md) | x |\n")
    (tmp_path / "bot.py").write_text("print(1)\n")
    return tmp_path


def test_the_index_lists_every_page():
    assert [next(iter(tab)) for tab in navigation(ROOT)][:2] == ["Start", "Guides"]


def test_a_page_that_the_index_lacks_is_named(project):
    (project / "docs" / "new.md").write_text("# New\n")
    with pytest.raises(ManualError, match=r"does not list new\.md"):
        navigation(project)


def test_a_file_outside_docs_becomes_a_page_and_code_is_left_alone(project):
    code = "`f[0](x)`\n```python\nf[0](x)\n```\n"
    (project / "docs" / "guides" / "a.md").write_text(f"[It](../../bot.py)\n{code}")
    files = collect(project)
    assert files["guides/a.md"].decode() == f"[It](../project/bot.py.md)\n{code}"
    assert b"```python\nprint(1)\n" in files["project/bot.py.md"]


def test_a_link_to_no_file_is_named(project):
    (project / "docs" / "guides" / "a.md").write_text("[It](gone.md)")
    with pytest.raises(ManualError, match=r"a\.md links to gone\.md"):
        collect(project)


def test_each_import_in_the_reference_works():
    text = "".join(Reference([]).pages.values())
    imports = re.findall(r"<code>from (\S+) import (\w+)</code>", text)
    assert {"LiveFill", "Change", "Transport"} <= {name for _, name in imports}
    assert [name for module, name in imports if not hasattr(import_module(module), name)] == []
