import shutil
import tempfile
from pathlib import Path

import pytest
from filelock import FileLock

from binancekit_sim import Simulator
from tests.released.record import PORT

RELEASES = sorted(file.parent for file in Path(__file__).parent.glob("*/surface.json.gz"))


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request, tmp_path):
    """A copy of what one release wrote."""
    return shutil.copytree(request.param, tmp_path / "release")


@pytest.fixture
def same_host():
    """A simulator at the address that stored files name. Parallel tests take turns at it."""
    turn = FileLock(Path(tempfile.gettempdir(), f"binancekit-tests-{PORT}.lock"))
    with turn, Simulator(port=PORT, tick=None) as sim:
        yield sim
