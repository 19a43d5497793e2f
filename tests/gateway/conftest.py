import pytest

from tests.gateway.rig import Bot, bots_file, on_a_thread


@pytest.fixture
def gateway(sim, tmp_path):
    with on_a_thread(sim, bots_file(tmp_path / "bots.toml")) as gateway:
        yield gateway


@pytest.fixture
def trader(gateway):
    return Bot(gateway.url, "trader")
