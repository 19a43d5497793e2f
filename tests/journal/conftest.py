import contextlib
import uuid

import pytest

from binancekit import Spot
from tests.redis_server import RedisServer


@pytest.fixture(scope="session")
def redis_server():
    with RedisServer() as server:
        yield server


@pytest.fixture
def path(tmp_path):
    return tmp_path / "bot.db"


@pytest.fixture
def on_file(connect, path):
    """Builds clients that share a SQLite journal, as the runs of one program would."""
    return lambda name="Spot", **options: connect(name, journal=f"file:{path}", **options)


@pytest.fixture
def open_spot(sim, path):
    with contextlib.ExitStack() as stack:

        def open_spot(journal=f"file:{path}", **options):
            options |= {"base_url": sim.url, "journal": journal}
            return stack.enter_context(Spot(sim.api_key, sim.secret, **options))

        yield open_spot


@pytest.fixture(params=["sqlite", "redis"])
def start(request, connect, path):
    """The same, once with each kind of journal."""
    shared = {"journal": f"file:{path}", "account_name": uuid.uuid4().hex}
    if request.param == "redis":
        shared["journal"] = request.getfixturevalue("redis_server").url
    return lambda name="Spot", **options: connect(name, **shared | options)
