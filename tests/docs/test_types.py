"""Every Python block of the manual passes mypy, in one run."""

import re
import symtable
import sys

import pytest

from tests.docs.blocks import NOTEBOOKS, PAGES, blocks, file_name
from tests.support import ROOT, run

pytestmark = [pytest.mark.slow, pytest.mark.timeout(300)]


def modules(page):
    """A module for each block, which imports what it leaves to the earlier blocks of its page."""
    homes = {}
    for number, block in enumerate(blocks(page, "python"), 1):
        stem = re.sub(r"\W", "_", page.relative_to(ROOT).with_suffix("").as_posix())
        module = (file_name(block) or f"{stem}_block_{number}").removesuffix(".py")
        symbols = symtable.symtable(block, module, "exec").get_symbols()
        bound = {each.get_name() for each in symbols if each.is_assigned() or each.is_imported()}
        borrowed = (homes.keys() - bound) & set(re.findall(r"\w+", block))
        yield module, "".join(f"from {homes[x]} import {x}; " for x in borrowed) + "\n" + block
        homes |= dict.fromkeys(bound, module)


def test_every_block_type_checks(tmp_path):
    found = [module for page in (*PAGES, *NOTEBOOKS) for module in modules(page)]
    for name, source in found:
        (tmp_path / f"{name}.py").write_text(source)
    # Examples need no annotations, but the bodies of their functions are still checked.
    relaxed = "allow_untyped_defs", "allow_untyped_calls", "allow_incomplete_defs"
    lines = [f"{name} = True" for name in (*relaxed, "implicit_reexport", "strict")]
    (tmp_path / "mypy.ini").write_text("\n".join(["[mypy]", *lines]))
    cache = f"--cache-dir={ROOT / '.mypy_cache' / 'manual'}"
    report = run(sys.executable, "-m", "mypy", cache, ".", cwd=tmp_path)
    assert f"no issues found in {len(found)} source files" in report
