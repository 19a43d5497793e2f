import pytest

from generator.publish import publish
from tests.support import NODE


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The folder of this version, as `make publish` writes it."""
    if not (NODE / "node_modules").is_dir():
        pytest.skip("the Node packages are absent; `make test-slow` installs them if npm is there")
    return publish(tmp_path_factory.mktemp("site"))
