"""How much room a plain install takes, and that packing changes no code."""

import ast
import inspect
import sys

import pytest

from generator.paths import GENERATED
from hatch_build import compact
from tests.support import ROOT, run

MAX_INSTALL_MIB = 85


def meaning(source):
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            node.value.value = inspect.cleandoc(str(node.value.value))
    return ast.dump(tree)


@pytest.mark.parametrize("name", ["rest.py", "raw.pyi", "models.py", "operations.py", "errors.py"])
def test_a_packed_module_has_the_same_code_and_docstrings(name):
    source = (GENERATED / "binancekit_api" / "c2c" / name).read_text(encoding="utf-8")
    assert meaning(compact(source)) == meaning(source)
    assert len(compact(source)) < len(source)


def mib_on_disk(folder):
    return int(run("du", "-sk", folder).split()[0]) / 1024


@pytest.mark.slow
@pytest.mark.timeout(600)
def test_a_plain_install_is_small(tmp_path):
    """What pip adds to a new environment, with bytecode and the newest dependencies."""
    run(sys.executable, "-m", "venv", tmp_path)
    empty = mib_on_disk(tmp_path)
    run(tmp_path / "bin" / "pip", "install", "--quiet", ROOT, timeout=600)
    added = mib_on_disk(tmp_path) - empty
    print(f"A plain install adds {added:.1f} MiB")
    assert added <= MAX_INSTALL_MIB
