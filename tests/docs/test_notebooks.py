import json
import sys
from pathlib import Path

import pytest

from tests.docs.blocks import NOTEBOOKS
from tests.support import run


@pytest.mark.slow
@pytest.mark.parametrize("notebook", NOTEBOOKS, ids=lambda path: path.name)
def test_a_notebook_executes_and_plots(notebook, tmp_path):
    pytest.importorskip("nbclient", reason="`make test-slow` installs the docs group")
    cells = json.loads(notebook.read_bytes())
    for cell in cells["cells"]:
        cell.get("outputs", []).clear()
    copy = tmp_path / notebook.name
    copy.write_text(json.dumps(cells))
    homes = dict.fromkeys(("BINANCEKIT_CACHE_DIR", "IPYTHONDIR", "JUPYTER_DATA_DIR"), str(tmp_path))
    run(Path(sys.executable).with_name("jupyter-execute"), "--inplace", copy, **homes)
    assert '"image/png"' in copy.read_text()
